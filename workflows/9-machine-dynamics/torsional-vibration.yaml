format: 1
id: torsional-vibration
title: Torsional vibration of a drive
summary: Find the critical speed of a motor that drives a pulsating load, the torque between them, and how unevenly each turns.
topic: Machine dynamics
keywords: resonance natural frequency elastic coupling stiffness two inertias twist compressor piston pump fluctuation
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §21.2, eq. 5.46–5.67. The formulas are rebuilt from the model that it describes.'
  - Damping is added; as it tends to zero, the source's results return. The defaults are illustrative.
design: "The critical motor speed is {n_crit}. At {n1} the drive line carries up to {M_peak}."
results: [n_crit, x, M_peak, delta1, delta2]

steps:
  - title: Two inertias
    text: >
      The motor and the machine act as two flywheels joined by a spring that twists, the drive line. To leave the gears out of the
      sums, the machine is replaced by an inertia that has the same kinetic energy at the motor's speed.
    values:
      i: {label: Motor speed over machine speed, default: 2, above: 0, help: The ratio of the gears or belt; 1 for a direct drive.}
      J1:
        label: Inertia on the motor's side
        help: The rotor, from the motor's catalogue, with the coupling half or pulley on it.
        default: 0.12 kg*m^2
        above: 0
      J2:
        label: Inertia of the machine
        help: About the machine's own shaft, with its flywheel if it has one.
        default: 2.4 kg*m^2
        above: 0
      J2_red: {label: Machine's inertia as the motor feels it, formula: J2 / i^2, unit: kg*m^2, ref: eq. 5.7, origin: restored}
      J: {label: Both inertias together, formula: J1 + J2_red, unit: kg*m^2}
    drawings:
      - title: The model, with everything at the motor's speed
        shapes:
          - {box: [[0, -1.2], [1, 1.2]], colour: 0}
          - {box: [[7, -1.8], [8, 1.8]], colour: 2}
          - {line: [[1, 0], [2.2, 0], [2.5, 0.5], [3.1, -0.5], [3.7, 0.5], [4.3, -0.5], [4.9, 0.5], [5.5, -0.5], [5.8, 0], [7, 0]], colour: 1}
          - {text: [0.5, 1.7], label: "motor, `J1`"}
          - {text: [7.5, 2.3], label: "machine, `J2_red`"}
          - {text: [4, 1.1], label: drive line}

  - title: Stiffness
    text: >
      The shafts and the coupling pass the torque along in a chain, so their twists add up and the softest part
      rules. A slower shaft carries more torque and its twist is geared up on the way back to the
      motor, so it counts `i_s`² times.
    values:
      shafts:
        label: Shafts from motor to machine
        help: >
          One row for each length of solid shaft that carries the torque. The ratio is the motor's speed over that
          shaft's, so it is 1 before the gears.
        min_rows: 1
        columns:
          d: {label: Diameter, unit: mm, above: 0}
          l: {label: Length, unit: mm, above: 0}
          i_s: {label: Speed ratio, above: 0}
        default:
          - [38, 150, 1]
          - [50, 400, 2]
      G: {label: Shear modulus of the shafts, default: 80 GPa, above: 0, help: Typically 80 GPa for any steel.}
      coupling: {label: There is an elastic coupling or belt, default: yes, help: Answer no if the shafts are joined rigidly.}
      c_k:
        label: Stiffness of the coupling or belt
        help: >
          Torque per radian of twist, from the maker's catalogue. If it is not on the motor shaft, divide by the square
          of its shaft's speed ratio.
        when: coupling
        default: 600 N*m/rad
        above: 0
      lengths:
        label: Each shaft as the motor feels it
        for: row in shafts
        columns:
          d:
          l:
          i_s:
          c_s: {label: Stiffness, formula: pi * G * row.d^4 / (32 * row.l * row.i_s^2), unit: N*m/rad}
          e_s: {label: Twist per torque, formula: 1 / c_s, unit: rad/(kN*m)}
      e_shafts: {label: Twist per torque of all the shafts, formula: sum(lengths.e_s), unit: rad/(kN*m)}
      c_shafts: {label: Stiffness of the shafts together, formula: 1 / e_shafts, unit: N*m/rad}
      c:
        label: Stiffness of the whole drive line
        formula: if(coupling, 1 / (1 / c_shafts + 1 / c_k), c_shafts)
        unit: N*m/rad
        ref: eq. 5.46–5.48
        origin: restored

  - title: Critical speed
    text: >
      Twist the two ends against each other and let go, and they swing at the natural frequency. At the critical speed
      the pulses of the load arrive at just that rate, and each one adds to the swing. This is resonance.
    values:
      q:
        label: Load pulses per turn of the machine
        help: Typically 1 for a single-acting piston, and 2 for a double-acting one. Sharp pulses also act at multiples of this, called harmonics; try each.
        default: 2
        above: 0
      Omega: {label: Natural angular frequency, formula: sqrt(c * J / (J1 * J2_red)), unit: rad/s, ref: eq. 5.51, origin: restored}
      f_n: {label: Natural frequency, formula: Omega / (2 * pi), unit: Hz}
      n_crit: {label: Critical speed of the motor, formula: Omega * i / q, unit: rpm}

  - title: Tuning
    text: >
      What matters is the pulse frequency divided by the natural one. Well below 1 the line acts as if it were rigid,
      and near 1 it magnifies the pulses. Above √2 it softens them, which is what an elastic coupling is for.
    values:
      n1: {label: Motor speed, default: 1450 rpm, above: 0, help: "The mean speed in service. If there are several, try each."}
      zeta:
        label: Damping ratio
        help: How fast a free swing dies away. Typically 0.01 for steel alone, and 0.05 or more with rubber.
        default: 0.05
        min: 0.001
        max: 0.5
        origin: added
      p: {label: Angular frequency of the pulses, formula: q * n1 / i, unit: rad/s}
      x: {label: Frequency ratio, formula: p / Omega}
      N: {label: "Divisor, which is small near resonance", formula: sqrt((1 - x^2)^2 + (2 * zeta * x)^2), origin: added}
      gain: {label: Magnification of the pulses, formula: sqrt(1 + (2 * zeta * x)^2) / N, origin: added}
    checks:
      resonance_ok:
        label: The speed is well clear of the critical one
        require: x <= 0.7 or x >= sqrt(2)
        advice: >
          Keep the motor speed out of {0.7 * n_crit} to {sqrt(2) * n_crit}, or move that band. A softer coupling or more
          inertia lowers it; a stiffer line raises it.
        inputs: [c_k, J1, J2, n1]
    notes:
      - The source asks only for a ratio that is not near 1. The bounds 0.7 and √2 are those of its §21.3, on elastic mounts.

  - title: Torque in the line
    text: >
      The two inertias share each pulse, and even a rigid line would pass on only the motor's share. The elastic line
      multiplies that by the magnification, and the mean load comes on top. All results are at the motor shaft.
    values:
      M_m: {label: Mean load torque, default: 140 N*m, min: 0, help: "On the machine's shaft, averaged over a turn."}
      M_a: {label: Amplitude of the load torque, default: 180 N*m, min: 0, help: "On the machine's shaft: half the difference between the greatest and the least torque."}
      M_allow: {label: Torque limit of the line, default: 160 N*m, above: 0, help: "That of its weakest part, typically the coupling, taken at the motor shaft."}
      M_rigid: {label: Torque amplitude in a rigid line, formula: (M_a / i) * J1 / J, unit: N*m, ref: eq. 5.55, origin: restored}
      M_dyn: {label: Torque amplitude in this line, formula: M_rigid * gain, unit: N*m, ref: eq. 5.55, origin: restored}
      M_peak: {label: Greatest torque in the line, formula: M_m / i + M_dyn, unit: N*m}
      M_res:
        label: Amplitude if held at the critical speed
        formula: M_rigid * sqrt(1 + 4 * zeta^2) / (2 * zeta)
        unit: N*m
        origin: added
    checks:
      torque_ok:
        label: The line bears the greatest torque
        require: M_peak <= M_allow
        advice: Run farther from the critical speed, or choose a stronger coupling.
        inputs: [c_k, n1, M_allow]
      reversal_ok:
        label: The torque never reverses, so teeth and keys do not hammer
        require: M_dyn <= M_m / i
        advice: Use a coupling soft enough to run well above the critical speed, or put a flywheel on the machine.
        inputs: [c_k, coupling, J2]
    notes:
      - when: x > 1
        text: >
          This drive crosses its critical speed at every start and stop. The quicker it does so, the farther the
          amplitude stays below `M_res`. With the mean load the torque could reach {M_m / i + M_res}; no check covers that.
    plots:
      - title: Torque amplitude against motor speed
        when: M_a > 0
        along: n1 from 0[rpm] to max(3 * n_crit, 1.2 * n1)
        x: Motor speed
        y: {text: Torque amplitude, min: 0}
        lines: [{label: "`M_dyn`", y: M_dyn}]
        marks:
          - {label: critical, x: n_crit}
          - {label: working, x: n1, y: M_dyn}

  - title: Speed fluctuation
    text: >
      The pulses make each end run faster and slower by turns; its fluctuation is the highest speed less the lowest,
      over the mean. Far below the critical speed both ends move as one. Far above it the motor runs smoothly, but its
      inertia no longer helps to steady the machine.
    values:
      delta1_allow:
        label: Fluctuation allowed for the motor
        help: As a fraction, so 0.01 is 1 %. An induction motor's current typically swings widely with small changes of speed.
        default: 0.01
        min: 0.0001
        max: 0.3
      delta2_allow:
        label: Fluctuation allowed for the machine
        help: The source gives 0.007 to 0.012 for compressors, 0.02 to 0.05 for machine tools, 0.03 to 0.05 for pumps, and 0.1 to 0.15 for presses.
        default: 0.02
        min: 0.0001
        max: 0.3
      delta0: {label: Fluctuation with a rigid line, formula: 2 * (M_a / i) / (J * p * n1), unit: "%", ref: eq. 5.62–5.67, origin: restored}
      delta1: {label: Fluctuation of the motor, formula: delta0 * gain, unit: "%", ref: eq. 5.62–5.67, origin: restored}
      delta2:
        label: Fluctuation of the machine
        formula: delta0 * sqrt((1 - x^2 * J / J2_red)^2 + (2 * zeta * x)^2) / N
        unit: "%"
        ref: eq. 5.62–5.67
        origin: restored
    checks:
      motor_ok:
        label: The motor turns evenly enough
        require: delta1 <= delta1_allow
        advice: Use a coupling soft enough to run well above the critical speed.
        inputs: [c_k, coupling, J1]
      machine_ok:
        label: The machine turns evenly enough
        require: delta2 <= delta2_allow
        advice: Put a flywheel on the machine, and keep clear of the critical speed.
        inputs: [J2, c_k]
    plots:
      - title: Fluctuation against motor speed
        when: M_a > 0
        along: n1 from min(0.3 * n_crit, 0.8 * n1) to max(3 * n_crit, 1.2 * n1)
        x: Motor speed
        y: {text: Fluctuation, log: yes}
        lines:
          - {label: motor, y: delta1}
          - {label: machine, y: delta2}
        marks:
          - {label: critical, x: n_crit}
          - {label: working, x: n1}

corrections:
  - >
    The source concludes that, far above resonance, the motor's uneven running is kept from the machine. Its own model
    has the pulses act on the machine, and it is the motor's fluctuation `delta1` that dies away. The formulas here agree
    with a numerical integration of the motion (model-computed).
  - Two references are misprinted. The inertias come from eq. 5.7, not 5.11, and the amplitude goes into eq. 5.53, not 5.80.
limits:
  - There are two inertias. The shafts and gears between them have no mass and no backlash, and the spring is linear.
  - The motor's torque is constant, and the load pulsates as one sine wave. Repeat the calculation for each strong harmonic `q`.
  - The torque on the way through the critical speed is estimated from above by `M_res`, but is not checked.

variants:
  vary:
    n1: [1420 rpm, 1450 rpm, 1470 rpm]
    J1: 0.08 to 0.16 by 0.01 kg*m^2
    J2: 2 to 4 by 0.2 kg*m^2
    c_k: 400 to 900 by 50 N*m/rad
    M_m: 100 to 200 by 10 N*m
    M_a: 120 to 240 by 10 N*m
practice:
  questions: [J2_red, c, Omega, n_crit, x, gain, M_peak, delta1]

examples:
  soft-coupling:
    title: A piston pump behind a soft coupling
    expect: {n_crit: 730.6 rpm, x: 1.985, M_peak: 75.19 N*m, delta2: 1.374 %}
  rigid-coupling:
    title: The same pump coupled rigidly, below its critical speed
    set: {coupling: no, delta1_allow: 0.015}
    expect: {c: 23950 N*m/rad, x: 0.3103, resonance_ok: yes, motor_ok: yes}
  resonant:
    title: A stiffer coupling that lands on resonance
    set: {c_k: 2600 N*m/rad}
    expect: {x: 0.9915, M_peak: 219.9 N*m, resonance_ok: no, torque_ok: no}
