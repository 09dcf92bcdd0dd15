format: 1
id: two-mass-vibration
title: Vibration of two sprung masses
summary: Find both resonances of two masses joined by a spring, and how far each one shakes at the working speed.
topic: Machine dynamics
keywords: two degrees of freedom natural frequency mode shape forced band saw tuned dynamic absorber antiresonance
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §21.2, eq. 5.68–5.86. The formulas are rebuilt from the model that it describes.'
  - The mode shapes, the margin and the spring forces are added. The defaults are an illustrative band saw.
design: "The resonances are at {n_crit1} and {n_crit2}. At {n} the masses shake by {X1} and {X2}."
results: [n_crit1, n_crit2, margin, X1, X2, F_link]

steps:
  - title: Masses and springs
    text: >
      Two masses move along one line, each on its own spring, and a third spring joins them. In a band saw they are the
      two wheels on their supports, joined by the blade. Weight only moves the place where they rest, so it is left out.
    values:
      m1: {label: Mass 1, default: 60 kg, above: 0, help: "With all that moves with it: a saw's upper wheel and its bearings, or a machine that needs an absorber."}
      m2: {label: Mass 2, default: 110 kg, above: 0, help: "The saw's lower wheel, or the mass of the absorber."}
      k1: {label: Spring from mass 1 to the frame, default: 1500 N/mm, min: 0, help: Force per unit of deflection. Enter 0 if there is no such spring.}
      k: {label: Spring between the masses, default: 400 N/mm, above: 0, help: "For a band saw, both runs of the blade together."}
      k2:
        label: Spring from mass 2 to the frame
        help: Enter 0 for an absorber, which hangs on mass 1 alone.
        default: 6000 N/mm
        min: 0
        refuse:
          - when: k1 = 0 and k2 = 0
            message: nothing holds the masses to the frame, so give at least one of them a spring
      coil(x): {hidden: yes, formula: "[[x, 0], [x + 0.5, 0], [x + 0.75, 0.4], [x + 1.25, -0.4], [x + 1.75, 0.4], [x + 2.25, -0.4], [x + 2.5, 0], [x + 3, 0]]"}
    drawings:
      - title: The model; `F1` and `F2` are the forces that shake it
        shapes:
          - {box: [[-0.4, -1.5], [0, 1.5]], style: hatched, when: k1 > 0}
          - {box: [[13, -1.5], [13.4, 1.5]], style: hatched, when: k2 > 0}
          - {line: coil(0), colour: 2, when: k1 > 0}
          - {line: coil(5), colour: 2}
          - {line: coil(10), colour: 2, when: k2 > 0}
          - {box: [[3, -1], [5, 1]], colour: 0}
          - {box: [[8, -1], [10, 1]], colour: 1}
          - {text: [4, 0], label: "`m1`"}
          - {text: [9, 0], label: "`m2`"}
          - {text: [1.5, 1], label: "`k1`", when: k1 > 0}
          - {text: [6.5, 1], label: "`k`"}
          - {text: [11.5, 1], label: "`k2`", when: k2 > 0}
          - {arrow: [[3.3, 1.6], [4.7, 1.6]], label: "`F1`", colour: 0}
          - {arrow: [[8.3, 1.6], [9.7, 1.6]], label: "`F2`", colour: 1}

  - title: Natural frequencies
    text: >
      If one mass were held still, the other would swing at a frequency of its own. With both free, the joining spring
      pushes those two frequencies apart. A shaft that turns at either of the new ones causes resonance.
    values:
      a: {label: "Squared frequency of mass 1, with mass 2 held", formula: (k1 + k) / m1, unit: 1/s^2}
      b: {label: "Squared frequency of mass 2, with mass 1 held", formula: (k2 + k) / m2, unit: 1/s^2}
      R: {label: "Half the gap between the squares, with both free", formula: sqrt(((a - b) / 2)^2 + k^2 / (m1 * m2)), unit: 1/s^2}
      Omega1: {label: Lower natural frequency, formula: sqrt((a + b) / 2 - R), unit: rad/s, ref: "eq. 5.79, 5.80", origin: restored}
      Omega2: {label: Higher natural frequency, formula: sqrt((a + b) / 2 + R), unit: rad/s, ref: "eq. 5.79, 5.80", origin: restored}
      n_crit1: {label: Lower resonant speed, formula: Omega1, unit: rpm}
      n_crit2: {label: Higher resonant speed, formula: Omega2, unit: rpm}
    notes:
      - On a calculator, put the stiffnesses in N/m; 1 N/mm is 1000 N/m.

  - title: Mode shapes
    text: >
      At each natural frequency the masses swing in a fixed proportion, called a mode. In the lower mode they go the same
      way, and in the higher one opposite ways. To shift a resonance, change the spring of the mass that moves most in it.
    values:
      shape1: {label: "Lower mode: motion of mass 2 over that of mass 1", formula: (k1 + k - m1 * Omega1^2) / k, origin: added}
      shape2: {label: "Higher mode: motion of mass 2 over that of mass 1", formula: (k1 + k - m1 * Omega2^2) / k, origin: added}
    plots:
      - title: The two modes, each with its larger motion drawn as 1
        x: {text: Mass and mode, names: '["m₁, lower", "m₂, lower", "m₁, higher", "m₂, higher"]'}
        y: {text: Motion, min: -1, max: 1}
        lines:
          - x: range(1, 4)
            y: concat([1, shape1] / max(1, abs(shape1)), [1, shape2] / max(1, abs(shape2)))
            style: bars

  - title: Working speed
    text: >
      An unbalanced wheel shakes its support once in every turn. That rate must keep its distance from both natural
      frequencies; it may lie below, between or above them.
    values:
      n: {label: Speed of the shaking forces, default: 720 rpm, above: 0, help: "For an unbalance, the speed of its shaft. A force that repeats at 1 Hz counts as 60 rpm."}
      margin_req: {label: Least margin wanted, default: 0.2, min: 0.01, max: 0.5, help: "As a fraction of the natural frequency, so 0.2 is 20 %."}
      margin:
        label: Margin from the nearer resonance
        formula: min(abs(n / Omega1 - 1), abs(n / Omega2 - 1))
        unit: "%"
        origin: added
        refuse:
          - when: margin < 0.000001
            input: n
            message: this is a natural frequency itself, where undamped masses swing without limit
    checks:
      resonance_ok:
        label: The speed is well clear of both resonances
        require: margin >= margin_req
        advice: Change the speed, or the spring of the mass that moves most in the nearer mode.
        inputs: [n, k1, k2, k]
    warnings:
      - when: margin < 0.1
        text: Within 10 % of a resonance, real damping keeps the amplitudes below those computed here.

  - title: Each force alone
    text: >
      The inertia of a shaken mass cancels part of the stiffness of its springs; what is left is the dynamic stiffness. The balance of
      forces on the two masses then gives two equations, solved here for one force at a time. A negative amplitude means
      that the mass moves against the force.
    values:
      F1: {label: Amplitude of the force on mass 1, default: 80 N, min: 0, help: "For a rotor: its mass, times the offset of its mass centre, times the square of its speed in rad/s."}
      F2: {label: Amplitude of the force on mass 2, default: 120 N, min: 0, help: It repeats at the same rate as the first. Enter 0 for an absorber.}
      Z1: {label: Dynamic stiffness at mass 1, formula: k1 + k - m1 * n^2, unit: N/mm}
      Z2: {label: Dynamic stiffness at mass 2, formula: k2 + k - m2 * n^2, unit: N/mm}
      D: {label: "Determinant, which is zero at resonance", formula: Z1 * Z2 - k^2, unit: N^2/mm^2}
      X11: {label: Amplitude of mass 1 from `F1`, formula: F1 * Z2 / D, unit: mm, ref: eq. 5.72–5.78, origin: restored}
      X21: {label: Amplitude of mass 2 from `F1`, formula: F1 * k / D, unit: mm, ref: eq. 5.72–5.78, origin: restored}
      X12: {label: Amplitude of mass 1 from `F2`, formula: F2 * k / D, unit: mm, ref: eq. 5.83–5.85, origin: restored}
      X22: {label: Amplitude of mass 2 from `F2`, formula: F2 * Z1 / D, unit: mm, ref: eq. 5.83–5.85, origin: restored}
    notes:
      - A mass times `n`² comes out in N/m, so divide it by 1000 for N/mm.
      - >
        At {sqrt(b) / 1[rpm]} rpm `Z2` is zero, and `F1` does not move mass 1 at all: mass 2 swings so as to cancel it. A
        tuned absorber is built to work at that speed.

  - title: Both forces
    text: >
      Each mass makes both motions at once. The two forces need not peak at the same moment, so the amplitudes add like
      two arrows with the angle `psi` between them.
    values:
      psi:
        label: Phase of the second force
        help: 0° if both forces peak together, and 180° if they oppose each other. If it drifts, try both and take the worse.
        default: 0 deg
        min: -180
        max: 180
      X_allow: {label: Amplitude limit, default: 0.1 mm, above: 0, help: The farthest that either mass may move from its place of rest.}
      both(x, y):
        label: Two amplitudes added at that angle
        takes: {x: mm, y: mm}
        formula: sqrt((x + y * cos(psi))^2 + (y * sin(psi))^2)
        unit: mm
        ref: eq. 5.86
        origin: restored
      X1: {label: Amplitude of mass 1, formula: "both(X11, X12)", unit: mm}
      X2: {label: Amplitude of mass 2, formula: "both(X21, X22)", unit: mm}
    checks:
      amplitude_ok:
        label: Both masses stay within the limit
        require: max(X1, X2) <= X_allow
        advice: Balance the rotors better, or run farther from resonance.
        inputs: [F1, F2, n]
    plots:
      - title: Amplitude against speed, with the forces held at this size
        when: F1 + F2 > 0
        along: n from 0[rpm] to max(1.4 * Omega2, 1.2 * n)
        x: Speed
        y: {text: Amplitude, log: yes, min: "max(X1, X2) / 100", max: "100 * max(X1, X2)"}
        lines:
          - {label: mass 1, y: X1}
          - {label: mass 2, y: X2}
        marks:
          - {label: "`Omega1`", x: Omega1}
          - {label: "`Omega2`", x: Omega2}
          - {label: working, x: n, y: "max(X1, X2)"}

  - title: Spring forces
    text: >
      The joining spring stretches by the difference between the two motions, and its alternating force can tire it.
      The other two springs pass their forces to the frame.
    values:
      F_link_allow:
        label: Force limit of the joining spring
        help: For the alternating part alone, which comes on top of any steady tension.
        default: 100 N
        above: 0
      X_rel: {label: Stretch of the joining spring, formula: "both(X11 - X21, X12 - X22)", unit: mm, origin: added}
      F_link: {label: Force in the joining spring, formula: k * X_rel, unit: N, origin: added}
      Q1: {label: Force on the frame from `F1`, formula: k1 * X11 + k2 * X21, unit: N, origin: added}
      Q2: {label: Force on the frame from `F2`, formula: k1 * X12 + k2 * X22, unit: N, origin: added}
      Q: {label: Force on the frame from both, formula: sqrt((Q1 + Q2 * cos(psi))^2 + (Q2 * sin(psi))^2), unit: N, origin: added}
    checks:
      link_ok:
        label: The joining spring bears its force
        require: F_link <= F_link_allow
        advice: Balance the rotors better, run farther from resonance, or soften the joining spring.
        inputs: [F1, F2, n, k]

limits:
  - There is no damping, so within about 10 % of a resonance the amplitudes come out too large.
  - Both forces have one frequency. Where their phase drifts, as between two wheels whose blade creeps, try 0° and 180° and take the worse.
  - The springs are linear, and the masses move along one line only.

variants:
  vary:
    m1: 40 to 80 by 5 kg
    m2: 90 to 140 by 10 kg
    k1: 1200 to 2000 by 100 N/mm
    k: 300 to 600 by 50 N/mm
    k2: 5000 to 8000 by 500 N/mm
    n: 600 to 960 by 60 rpm
    F1: 50 to 100 by 10 N
    F2: 80 to 160 by 20 N
    psi: [0 deg, 60 deg, 90 deg, 120 deg]
practice:
  questions: [R, Omega1, Omega2, shape2, margin, Z1, X11, X1]
  tolerances: {X1: 0.3 %}

examples:
  band-saw:
    title: The two wheels of a band saw
    expect: {Omega1: 175.45 rad/s, Omega2: 243.04 rad/s, X1: 0.05768 mm, Q: 235.2 N}
  near-resonance:
    title: The saw, run near its lower resonance
    set: {n: 1600 rpm, psi: 90 deg}
    expect: {X1: 0.486 mm, resonance_ok: no, amplitude_ok: no, link_ok: no}
  absorber:
    title: A machine at resonance, calmed by a tuned absorber
    set: {m2: 15 kg, k: 375 N/mm, k2: 0 N/mm, n: 1500 rpm, F2: 0 N, X_allow: 0.3 mm}
    expect: {X1: 0.00282 mm, X2: 0.2163 mm, resonance_ok: yes}
  held-by-nothing:
    set: {k1: 0 N/mm, k2: 0 N/mm}
    refused: k2
