format: 1
id: centrifugal-clutch
title: Centrifugal shoe clutch
summary: Find the shoe mass, spring force and switching speeds of a clutch that engages as the motor speeds up, or lets go at overspeed.
topic: Couplings and clutches
keywords: automatic starting soft start overspeed drum lining spring
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §13.4.3, eq. 3.102–3.105.'
design: >-
  Fit {z} shoes of {m}, each with a spring force of {F_s}. The clutch {if(action = "engage", "starts to grip", "lets go fully")}
  at {omega_0}, and carries {M_T} at {omega}.
results: [m, F_s, omega_0, omega_k, M_T, p]

steps:
  - title: Task
    text: >
      Shoes turn with the driving shaft, and centrifugal force pulls them outward against springs. A starting clutch
      uses this to press them on a drum once the motor is nearly up to speed. In an overspeed clutch the springs press
      them on, and speed lifts them off.
    values:
      action:
        label: What rising speed does
        help: Choose "engage" to let a motor start unloaded, or "release" to keep a machine from being driven too fast.
        default: engage
        options: {engage: starting clutch, release: overspeed clutch}
      M: {label: Load torque, default: 50 N*m, above: 0, help: What the driven machine needs in steady work.}
      k: {label: Reserve factor, default: 1.3, min: 1, max: 3, help: Allows for changes in friction and in the load; often 1.2 to 1.5.}
      omega: {label: Running speed, default: 1450 rpm, above: 0, help: The speed of the driving shaft in steady work.}
      omega_s:
        label: Switching speed wanted
        help: Where the shoes just touch. For a starting clutch the course advises 0.7 to 0.8 of the running speed.
        suggest: if(action = "engage", 0.75 * omega, 1.25 * omega)
        unit: rpm
        above: 0
        refuse:
          - when: action = "engage" and omega_s >= omega
            message: a starting clutch must engage below the running speed, {omega}
          - when: action = "release" and omega_s <= omega
            message: an overspeed clutch must let go above the running speed, {omega}
      M_d: {label: Design torque, formula: k * M, unit: N*m}

  - title: Shoe mass
    text: >
      At the switching speed, centrifugal force and spring cancel. So the shoe is pressed on only by the change in
      centrifugal force between that speed and the running speed, and it must be heavy enough for this to carry the torque.
    values:
      z: {label: Number of shoes, type: whole, default: 2, min: 2, max: 8, help: "Equal shoes, evenly spaced, keep the clutch in balance."}
      D: {label: Diameter of the friction surface, default: 200 mm, above: 0, help: The diameter of the drum where the shoes rub on it.}
      r:
        label: Radius to a shoe's centre of mass
        help: Measured from the axis, with the shoe touching the drum.
        default: 75 mm
        above: 0
        refuse:
          - when: action = "engage" and r >= D / 2
            message: the shoes lie inside the drum, so this must be less than {D / 2}
      lever:
        label: Lever ratio of a shoe
        help: The arm of the centrifugal force about the shoe's pivot, divided by the arm of the contact force. It is 1 for shoes that slide straight outward.
        default: 1
        min: 0.2
        max: 2
      mu: {label: Friction coefficient, default: 0.3, min: 0.05, max: 0.6, help: About 0.3 for a dry lining on cast iron or steel.}
      a:
        label: "Torque per unit of contact force, an arm"
        help: The contact force presses one shoe on the drum. Times this length, it gives the torque of all the shoes.
        formula: z * mu * D / 2
        unit: mm
      m_req: {label: Least mass of one shoe, formula: M_d / (a * lever * r * abs(omega^2 - omega_s^2)), unit: kg, ref: from eq. 3.102 and 3.105, origin: added}
      m: {label: Mass of one shoe, suggest: "round_up(m_req, 10[g])", unit: kg, above: 0, help: "With its lining. To check an existing clutch, enter its own mass, and its spring force in the next step."}

  - title: Spring force
    text: >
      The spring is set to balance the centrifugal force at the switching speed wanted. With any other spring the clutch
      switches at another speed: the stronger the spring, the higher.
    values:
      F_s:
        label: Spring force on one shoe
        help: As felt at the contact with the drum, with the shoe touching it. For an existing clutch, enter its own value.
        suggest: lever * m * r * omega_s^2
        unit: N
        above: 0
      omega_0: {label: Switching speed with this spring, formula: sqrt(F_s / (lever * m * r)), unit: rpm, ref: eq. 3.104, origin: restored}

  - title: Torque
    text: >
      The difference between centrifugal force and spring force presses each shoe on the drum, and friction turns it
      into torque. Near the switching speed that torque is too small for the load, so the shoes slip.
    values:
      F_c: {label: "Centrifugal force, felt at the contact", formula: lever * m * r * omega^2, unit: N}
      N:
        label: Contact force of one shoe
        formula: if(action = "engage", max(0, F_c - F_s), max(0, F_s - F_c))
        unit: N
      M_T: {label: Clutch torque at the running speed, formula: a * N, unit: N*m, ref: eq. 3.102 and 3.105, origin: restored}
      omega_k:
        label: Speed at which it just carries the load
        formula: if(action = "engage", sqrt((F_s + M / a) / (lever * m * r)), sqrt(max(0, F_s - M / a) / (lever * m * r)))
        unit: rpm
        origin: added
    checks:
      torque_ok:
        label: The clutch carries the design torque
        require: M_T >= M_d
        advice: >-
          Use {if(action = "engage", "weaker springs, to switch well below", "stronger springs, to switch well above")} the running
          speed. Or use more shoes, or heavier ones with springs to match.
        inputs: [F_s, m, z, omega_s]
    notes:
      - when: action = "release" and F_s < M / a
        text: These springs cannot carry the load even at rest, so `omega_k` is shown as zero.
    plots:
      - title: Torque that the clutch can carry
        along: n from 0[rpm] to 1.3 * max(omega, omega_0)
        x: {text: Speed, unit: rpm}
        y: {text: Torque, unit: N*m}
        lines:
          - {y: "at(M_T, omega = n, m = m, F_s = F_s)"}
        marks:
          - {label: load, y: M}
          - {label: "`omega_0`", x: omega_0, y: 0}
          - {label: "`omega_k`", x: omega_k, y: M, when: omega_k > 0}
          - {label: running speed, x: omega}

  - title: Lining pressure
    text: >
      Too much pressure wears a lining quickly. We spread the greatest contact force over the lining's width times its
      chord. That force comes at the running speed in a starting clutch, and at rest in an overspeed clutch.
    values:
      b: {label: Lining width, default: 40 mm, above: 0, help: Measured along the axis.}
      arc: {label: Angle that one lining spans, default: 90 deg, above: 0, max: "360[deg] / z", help: Seen from the axis. All the linings together must fit in one turn.}
      p_allow: {label: Allowable pressure, default: 0.3 MPa, above: 0, origin: illustrative, help: Ask the lining's maker. The default is only an example.}
      N_max: {label: Greatest contact force, formula: 'if(action = "engage", N, F_s)', unit: N}
      p: {label: Pressure on the lining, formula: N_max / (b * D * sin(arc / 2)), unit: MPa, origin: added}
    checks:
      pressure_ok:
        label: The linings bear the pressure
        require: p <= p_allow
        advice: Use wider or longer linings.
        inputs: [b, arc]

limits:
  - >
    The friction force also has a moment about the shoe's pivot, which is ignored. It raises the torque of a shoe that it
    drags on to the drum (a leading shoe), and lowers that of a trailing one.
  - The figure that defines the lever arms of eq. 3.103 did not survive, so their ratio is an input. Eq. 3.105 is for one shoe, and is multiplied here by their number.
  - As the linings wear, the spring force and the radius `r` change; in a starting clutch both grow.
  - The heat of a start is not computed. The workflow for disc and cone friction clutches shows how to estimate it.

variants:
  vary:
    M: 30 to 90 by 5 N*m
    k: [1.2, 1.3, 1.4, 1.5]
    omega: [960 rpm, 1200 rpm, 1440 rpm]
    z: [2, 3, 4]
    D: 180 to 260 by 20 mm
    mu: [0.25, 0.3, 0.35]
    arc: 60 to 80 by 10 deg
  follow:
    r: round_to(0.38 * D, 5[mm])
practice:
  questions: [a, m_req, F_s, F_c, N, omega_k, p]

examples:
  starting:
    title: A starting clutch for an electric motor
    expect: {m: 1.44 kg, F_s: 1400.7 N, M_T: 65.37 N*m, omega_k: 1373.4 rpm, p: 0.1926 MPa}
  overspeed:
    title: An overspeed clutch with pivoted shoes
    set: {action: release, z: 3, lever: 1.2, r: 120 mm, b: 50 mm}
    expect: {m: 0.39 kg, omega_0: 1812.5 rpm, torque_ok: yes, pressure_ok: yes}
  existing:
    title: An existing clutch whose springs are too strong
    set: {m: 1.2 kg, F_s: 1600 N}
    expect: {omega_0: 1273.2 rpm, M_T: 28.51 N*m, torque_ok: no}
  engages-too-late:
    set: {omega_s: 1600 rpm}
    refused: omega_s
