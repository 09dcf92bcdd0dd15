format: 1
id: flywheel
title: Flywheel
summary: Find the mean power of a work cycle, the flywheel that holds the speed steady over it, and the size of the rim.
topic: Machine dynamics
keywords: speed fluctuation unevenness turning moment diagram energy reduced inertia press pump engine Artobolevsky
source:
  - >
    "Machine science" (Машинознание), a Bulgarian course text, §21.1.1–21.1.2, eq. 5.1–5.12 and 5.27–5.41. Nearly all
    formulas are rebuilt from its account of Artobolevsky's method. The limits of rim speed are those for pulleys in §18.2.5.
design: >
  The cycle {if(role = "engine", "gives", "takes")} a mean power of {P} and needs
  {if(J_req > 0, "a flywheel", "no flywheel")}. With {J_fly} fitted, the speed
  stays between {n_min} and {n_max}.
results: [P, dA, J_req, J_fly, delta, m_rim]

steps:
  - title: Work cycle
    text: >
      A press or a piston works in bursts, so its torque changes as the main shaft turns. Type one full cycle. A force
      on a slider is replaced by the torque on the main shaft that has the same power, which is called reducing it.
    values:
      n:
        label: Mean speed of the main shaft
        help: Halfway between its highest and its lowest speed.
        default: 300 rpm
        above: 0
      role:
        label: What the table describes
        help: The other side, the motor of a machine or the load of an engine, is taken to have a constant torque.
        default: machine
        options:
          machine: a changing load
          engine: a changing drive
      cycle:
        label: One cycle
        help: >
          Start at 0°; the cycle may last any angle. Two rows at one angle make a step. `M` and `F` · `u` are positive
          when they resist in a machine, and when they drive in an engine. `u` is the slider's speed divided by the
          shaft's in rad/s; where it changes, give a row every 15° to 30°. With no slider, leave `F` and `u` at 0.
        min_rows: 2
        columns:
          phi: {label: Shaft angle, unit: deg}
          M: {label: Torque, unit: N*m}
          F: {label: Force on the slider, default: 0 N}
          u: {label: Slider travel per radian, default: 0 mm}
        default:
          - [0, 100, 0, 0]
          - [60, 900, 0, 0]
          - [120, 900, 0, 0]
          - [180, 100, 0, 0]
          - [360, 100, 0, 0]
        refuse:
          - {when: "cycle[1].phi != 0", message: the first row must be at 0°}
          - for: i in range(1, count(cycle))
            when: i > 1 and cycle[i].phi < cycle[i - 1].phi
            column: phi
            message: this angle is smaller than the one above it; put the rows in order
          - {when: last(cycle).phi <= 0, message: "the last row ends the cycle, so its angle must be above 0°"}
          - when: abs(first(cycle).u) != abs(last(cycle).u)
            message: the cycle repeats, so `u` must have the same size in the first and the last row
          - for: i in range(1, count(cycle))
            when: i > 1 and cycle[i].phi = cycle[i - 1].phi and abs(cycle[i].u) != abs(cycle[i - 1].u)
            column: u
            message: the slider's speed cannot jump, so rows at one angle need the same size of `u`
      m_s:
        label: Mass of the slider
        help: A piston or a ram. It stores energy while it moves and gives it back as it stops. It counts only where `u` is not 0.
        default: 0 kg
        min: 0
      reduced:
        label: The cycle, seen from the main shaft
        ref: eq. 5.7 and 5.11
        origin: restored
        for: row in cycle
        columns:
          phi:
          M_red: {label: Reduced torque, formula: row.M + row.F * row.u, unit: N*m}
          dJ: {label: Slider's inertia, formula: m_s * row.u^2, unit: kg*m^2}
      phi: {hidden: yes, formula: reduced.phi}
      M_red: {hidden: yes, formula: reduced.M_red}
      dJ: {hidden: yes, formula: reduced.dJ}
    notes:
      - Between the rows, `M_red` and `dJ` follow straight lines.

  - title: Mean torque and power
    text: >
      Work is the area under the curve of torque against angle. In steady running each cycle ends at the speed it began
      with, so the constant torque on the other side must do exactly the same work.
    values:
      phi_c: {label: Length of the cycle, formula: last(phi), unit: deg, working: no}
      strips:
        label: The area, strip by strip between the rows
        for: i in range(1, count(phi) - 1)
        columns:
          phi_1: {label: From, formula: "phi[i]", unit: deg}
          phi_2: {label: To, formula: "phi[i + 1]", unit: deg}
          M_1: {label: First torque, formula: "M_red[i]", unit: N*m}
          M_2: {label: Last torque, formula: "M_red[i + 1]", unit: N*m}
          W: {label: Work, formula: (M_1 + M_2) / 2 * (phi_2 - phi_1), unit: J}
      W_cycle: {label: Work of one cycle, formula: sum(strips.W), unit: J, ref: eq. 5.1}
      M_mean: {label: Mean torque, formula: W_cycle / phi_c, unit: N*m, ref: eq. 5.1}
      P: {label: Mean power, formula: M_mean * n, unit: kW}
    notes:
      - The angles count in radians, so that N·m times an angle gives joules.
    plots:
      - title: The torque over one cycle
        x: {text: Shaft angle, unit: deg}
        y: Torque
        lines: [{label: "`M_red`", x: phi, y: M_red}]
        marks: [{label: "`M_mean` = {M_mean}", y: M_mean}]

  - title: Swing of energy
    text: >
      While the drive gives more torque than the load takes, the surplus work `A` speeds the machine up; a deficit
      slows it down. The rotating parts must take in and give back all the energy between the highest point and the
      lowest, apart from what the slider holds.
    values:
      delta_allow:
        label: Speed fluctuation allowed
        help: >
          Highest speed minus lowest, divided by the mean. Compressors and combustion engines 0.007 to 0.012, machine
          tools 0.02 to 0.05, pumps 0.03 to 0.05, presses and shears 0.1 to 0.15.
        default: 0.04
        min: 0.001
        max: 0.3
      surplus:
        label: Driving torque minus load torque
        for: row in reduced
        columns:
          phi:
          M_net: {label: Surplus torque, formula: 'if(role = "machine", M_mean - row.M_red, row.M_red - M_mean)', unit: N*m}
      M_net: {hidden: yes, formula: surplus.M_net}
      E(omega):
        hidden: yes
        takes: {omega: rpm}
        formula: area_extremes(phi, M_net, -dJ * omega^2 / 2)
      phi_max: {label: Angle of the highest speed, formula: E(n * (1 + delta_allow / 2)).x_max, unit: deg, working: no}
      E_max: {label: Energy gained from 0° to there, formula: E(n * (1 + delta_allow / 2)).max, unit: J, working: no, origin: restored}
      phi_min: {label: Angle of the lowest speed, formula: E(n * (1 - delta_allow / 2)).x_min, unit: deg, working: no}
      E_min: {label: Energy gained from 0° to there, formula: E(n * (1 - delta_allow / 2)).min, unit: J, working: no, origin: restored}
      dA: {label: Swing of energy, formula: E_max - E_min, unit: J, ref: eq. 5.30–5.40, origin: corrected}
      places: {hidden: yes, formula: "sort(concat(phi, spaced(0[deg], phi_c, 121)))"}
    notes:
      - when: max(dJ) = 0
        text: >
          `A` is the area under `M_net` from 0° up to an angle. `E_max` and `E_min` are its highest and lowest values,
          which lie where `M_net` changes sign.
      - when: max(dJ) > 0
        text: >
          `A` is the area under `M_net` from 0° up to an angle. The slider holds `dJ` · ω²/2 of it, where ω is the shaft's
          speed. `E_max` is the most that is left at the highest speed allowed, and `E_min` the least at the lowest, so
          the marked angles need not be at the peaks of `A`.
    plots:
      - title: Surplus above the axis, deficit below
        x: {text: Shaft angle, unit: deg}
        y: "`M_net`"
        lines: [{x: phi, y: M_net, style: area}]
      - title: Surplus work since the start of the cycle
        x: {text: Shaft angle, unit: deg}
        y: {text: "`A`", unit: J}
        lines: [{x: places, y: "running_area(phi, M_net, places)"}]
        marks:
          - {label: "fastest, {phi_max}", x: phi_max, y: "first(running_area(phi, M_net, [phi_max]))"}
          - {label: "slowest, {phi_min}", x: phi_min, y: "first(running_area(phi, M_net, [phi_min]))"}

  - title: Inertia needed
    text: >
      The more inertia there is, the less the speed has to change to store that energy. The machine's own parts
      count too, and the flywheel makes up the rest. Energy grows with the square of speed, so a wheel on a shaft twice
      as fast needs a quarter of the inertia.
    values:
      parts:
        label: Rotating parts, without the flywheel
        help: The motor's rotor, pulleys, gears and the crank. `k` is the part's speed divided by the main shaft's.
        min_rows: 1
        columns:
          J: {label: Moment of inertia, unit: kg*m^2, min: 0}
          k: {label: Speed ratio, default: 1, above: 0}
        default:
          - [0.05, 4.8]
          - [0.8, 1]
      k_f:
        label: Speed ratio of the flywheel
        help: Its speed divided by the main shaft's; 1 if it sits on the main shaft.
        default: 1
        above: 0
      J0:
        label: Inertia of the parts, at the main shaft
        formula: sum(row.J * row.k^2 for row in parts)
        unit: kg*m^2
        ref: eq. 5.7
        origin: restored
      J_need:
        label: Inertia needed at the main shaft
        formula: dA / (delta_allow * n^2)
        unit: kg*m^2
        ref: eq. 5.34 and 5.35
        origin: restored
      J_req:
        label: Inertia that the flywheel needs
        formula: max(0, J_need - J0) / k_f^2
        unit: kg*m^2
        ref: eq. 5.41
        origin: restored
    notes:
      - {when: J_req = 0, text: "The machine's own parts are enough, so it needs no flywheel."}

  - title: Speed with the wheel
    text: >
      A real wheel is seldom exactly the size needed. Work the step before backwards to find the fluctuation that the
      chosen one leaves, and from it the highest and lowest speeds.
    values:
      J_fly:
        label: Inertia of the flywheel fitted
        help: Round the suggestion up, or type that of a wheel you have. Try 0 to see the machine without one.
        suggest: J_req
        unit: kg*m^2
        min: 0
      J_total: {label: All the inertia at the main shaft, formula: J0 + J_fly * k_f^2, unit: kg*m^2}
      swing(x):
        hidden: yes
        formula: E(n * (1 + x / 2)).max - E(n * (1 - x / 2)).min
        unit: J
      delta:
        label: Speed fluctuation
        formula: >
          if(swing(0) <= 0, 0, swing(2) >= 2 * J_total * n^2, 2, m_s = 0, dA / (J_total * n^2),
          root(J_total * n^2 * x = swing(x) for x from 0 to 2))
        ref: eq. 5.27
      n_max: {label: Highest speed, formula: n * (1 + delta / 2), unit: rpm}
      n_min: {label: Lowest speed, formula: n * (1 - delta / 2), unit: rpm}
    checks:
      fluctuation_ok:
        label: The speed is steady enough
        require: delta <= delta_allow
        advice: Fit a wheel with more inertia, or put it on a faster shaft.
        inputs: [J_fly, k_f]
    notes:
      - when: m_s > 0 or delta = 0 or delta >= 2
        text: swing(x) is the swing of energy `dA`, found anew for a fluctuation x in place of `delta_allow`.
    warnings:
      - {when: delta >= 2, text: "The machine stalls: it stores too little energy to get through the cycle."}

  - title: Rim
    text: >
      Mass counts most when it is far from the axis, so the wheel is taken as a thin ring. A larger ring is lighter, but
      its rim moves faster and pulls harder on itself. That stress depends only on speed and density, so a thicker rim
      does not lower it.
    values:
      D_rim: {label: Mean diameter of the rim, default: 900 mm, above: 0, help: Halfway between the rim's inner and outer diameters.}
      rho: {label: Density of the rim, default: 7200 kg/m^3, above: 0, help: Typically 7200 kg/m³ for cast iron and 7850 kg/m³ for steel.}
      v_allow: {label: Rim speed allowed, default: 30 m/s, above: 0, help: "As for pulleys: 30 m/s for cast iron, 60 m/s for steel.", ref: §18.2.5}
      m_rim: {label: Mass of the rim, formula: 4 * J_fly / D_rim^2, unit: kg, origin: added}
      A_rim: {label: Cross-section of the rim, formula: m_rim / (rho * pi * D_rim), unit: cm^2, origin: added}
      b_rim: {label: Side of a square of that section, formula: sqrt(A_rim), unit: mm, origin: added}
      v_rim: {label: Highest speed of the rim, formula: k_f * n_max * D_rim / 2, unit: m/s, origin: added}
      sigma_rim: {label: Tensile stress round the rim, formula: rho * v_rim^2, unit: MPa, origin: added}
    checks:
      rim_speed_ok:
        label: The rim is slow enough for its material
        require: v_rim <= v_allow
        advice: Make the rim smaller, or make it of steel and raise the limit.
        inputs: [D_rim, v_allow, k_f]
      rim_size_ok:
        label: The rim is thin enough to count as a ring
        require: b_rim <= D_rim / 5
        advice: Make the diameter larger, or put the wheel on a faster shaft.
        inputs: [D_rim, k_f]

corrections:
  - >
    The source simplifies twice: it neglects small terms in the squares of the highest and lowest speeds, and in
    eq. 5.35 the changing inertia `dJ`. Neither is done here. The two squares differ by exactly 2 · δ · n², and `dJ`
    matters when a slider is heavy and fast.
limits:
  - The parts are rigid and the machine is already running steadily. Torsional vibration and the run-up have workflows of their own.
  - The torque on the other side is constant. An induction motor gives more torque as it slows, so its real fluctuation is smaller.
  - There is one slider, and straight lines join the rows of the cycle.
  - The rim holds all of the wheel's inertia. The spokes and the hub are not checked.

variants:
  from: [press, engine, pump]
  vary:
    n: 240 to 400 by 10 rpm
    delta_allow: 0.02 to 0.05 by 0.005
    D_rim: 800 to 1200 by 50 mm
practice:
  questions: [M_mean, P, J0, J_need, J_req, m_rim, v_rim]

examples:
  press:
    title: A machine with one heavy stroke in each turn
    expect: {P: 11.52 kW, dA: 930.8 J, phi_max: 20 deg, phi_min: 160 deg, J_req: 21.63 kg*m^2, fluctuation_ok: yes}
  engine:
    title: A four-stroke engine, which fires once in two turns
    set:
      role: engine
      n: 400 rpm
      delta_allow: 0.012
      D_rim: 1200 mm
      parts: [[0.6, 1]]
      cycle:
        - [0, 0, 0, 0]
        - [45, 1000, 0, 0]
        - [180, 0, 0, 0]
        - [270, -40, 0, 0]
        - [360, 0, 0, 0]
        - [450, -30, 0, 0]
        - [540, 0, 0, 0]
        - [675, -250, 0, 0]
        - [720, 0, 0, 0]
    expect: {M_mean: 85 N*m}
  pump:
    title: A piston pump with a heavy piston
    set:
      m_s: 40 kg
      cycle:
        - [0, 20, 6000, 0]
        - [30, 20, 6000, 61]
        - [60, 20, 6000, 98]
        - [90, 20, 6000, 100]
        - [120, 20, 6000, 76]
        - [150, 20, 6000, 39]
        - [180, 20, 6000, 0]
        - [180, 20, 500, 0]
        - [225, 20, 500, 58]
        - [270, 20, 500, 100]
        - [315, 20, 500, 83]
        - [360, 20, 500, 0]
    expect: {dA: 633.4 J, J_req: 14.09 kg*m^2, delta: 0.04}
  backwards:
    set: {cycle: [[0, 100, 0, 0], [200, 900, 0, 0], [120, 900, 0, 0], [360, 100, 0, 0]]}
    refused: cycle
