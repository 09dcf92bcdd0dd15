format: 1
id: friction-clutch
title: Disc and cone friction clutches
summary: Find the number of friction surfaces and the clamping force of a disc or cone clutch, then the time and heat of one start.
topic: Couplings and clutches
keywords: plate multi-disc multiplate disk lining uniform wear pressure slip electromagnetic
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §13.3.1, eq. 3.87–3.91. The cone, the peak pressure and the start are added from standard theory.'
design: >-
  Clamp {i} friction {if(i = 1, "surface", "surfaces")}, from {D_in} to {D_out} in diameter, with {F}. The clutch slips at {M_T}.
results: [i, F, M_T, p_max, t_slip, dT]

steps:
  - title: Torque
    text: >
      A friction clutch presses a driving surface against a driven one, so it can be engaged at any speed. It is sized
      for more than the running torque, because friction varies and the lining wears.
    values:
      type:
        label: Kind of clutch
        help: Discs can be stacked to give many surfaces. A cone wedges into its seat, so one surface needs less force.
        default: disc
        options: {disc: flat plates, cone: conical seat}
      alpha:
        label: Half-angle of the cone
        help: Between the surface and the axis; often 10 to 15°. A slimmer cone needs less force, but may stick.
        when: type = "cone"
        default: 15 deg
        min: 5
        max: 45
      M: {label: Running torque, default: 150 N*m, above: 0, help: What the clutch carries in steady work.}
      k: {label: Reserve factor, default: 1.5, min: 1, max: 4, help: "About 1.3 to 1.5 for a smooth drive, and more where there are shocks."}
      M_d: {label: Design torque, formula: k * M, unit: N*m, ref: eq. 3.89}
      w:
        label: "Wedge factor, axial force over normal force"
        help: The normal force is the one at right angles to the surface. A cone makes it 1/w times the axial force; flat plates leave it as it is.
        formula: if(type = "cone", sin(alpha), 1)
        origin: added

  - title: Friction radius
    text: >
      Friction acts all over a ring, but we can gather it at one radius. A new lining is pressed evenly. In use its
      faster outer edge wears more, until the wear is even and the pressure peaks at the inner edge.
    values:
      D_in: {label: Inner diameter of the lining, default: 90 mm, above: 0, help: "Often 0.5 to 0.7 of the outer diameter for a disc. For a cone, its small end."}
      D_out: {label: Outer diameter of the lining, default: 140 mm, above: D_in, help: "For a cone, its large end."}
      theory:
        label: State of the lining
        help: Uniform wear gives less torque and a higher peak pressure, so it is the cautious choice.
        default: uniform-wear
        options: {uniform-wear: run in, uniform-pressure: new}
      R_m:
        label: Friction radius
        formula: if(theory = "uniform-wear", (D_out + D_in) / 4, (D_out^3 - D_in^3) / (3 * (D_out^2 - D_in^2)))
        unit: mm
        ref: eq. 3.88
        origin: restored
      A: {label: "Area of the ring, seen along the axis", formula: pi * (D_out^2 - D_in^2) / 4, unit: mm^2}
      A_eff:
        label: Area that gives the peak pressure
        help: The clamping force divided by this area is the highest pressure on the lining.
        formula: if(theory = "uniform-wear", pi * D_in * (D_out - D_in) / 2, A)
        unit: mm^2
      b: {label: "Width of the cone, along its slope", when: type = "cone", formula: (D_out - D_in) / (2 * w), unit: mm}

  - title: Friction surfaces
    text: >
      The lining bears only so much pressure, which limits the torque of one surface. In a stack the same force passes
      through every surface, so each one adds that torque again.
    values:
      mu:
        label: Friction coefficient
        help: Ask the lining's maker. About 0.1 suits oiled plates, and 0.3 a dry lining.
        default: 0.1
        min: 0.02
        max: 0.6
      p_allow:
        label: Allowable pressure
        help: Ask the lining's maker. The default suits oiled plates; a dry lining often bears about 0.3 MPa.
        default: 0.8 MPa
        above: 0
      F_allow: {label: Greatest force that the lining bears, formula: p_allow * A_eff, unit: kN}
      i_req: {label: "Surfaces needed, before rounding", formula: M_d * w / (mu * F_allow * R_m)}
      i:
        label: Number of friction surfaces
        help: Count each place where a driving face touches a driven one. A cone clutch has one, or two if it is double.
        type: whole
        suggest: if(type = "disc", ceil(i_req), 1)
        min: 1
        refuse:
          - when: type = "cone" and i > 2
            message: a cone clutch has one friction surface, or two if it is double
      z_1: {label: Driving plates, when: type = "disc", formula: floor(i / 2) + 1}
      z_2: {label: Driven plates, when: type = "disc", formula: ceil(i / 2)}
    checks:
      release_ok:
        label: The cone lets go when the force is removed
        when: type = "cone"
        require: tan(alpha) > mu
        advice: The cone sticks in its seat. Make its half-angle larger than {atan(mu)}.
        inputs: [alpha, mu]
    notes:
      - when: type = "disc"
        text: Driving and driven plates alternate, so a stack has one surface fewer than it has plates.
    warnings:
      - when: i > 12
        text: With more than about 12 surfaces, friction in the splines keeps much of the force from the far plates. Use larger diameters instead.

  - title: Clamping force
    text: >
      Springs, a lever or a magnet press the surfaces together. The force must be enough for the design torque, yet
      not overload the lining.
    values:
      F_req: {label: Force needed for the design torque, formula: M_d * w / (mu * R_m * i), unit: kN, ref: eq. 3.90, origin: restored}
      F: {label: Axial clamping force, suggest: F_req, unit: kN, above: 0, help: "To check an existing clutch, enter the force of its springs."}
      M_T: {label: Torque at which the clutch slips, formula: mu * F * R_m * i / w, unit: N*m, ref: eq. 3.87, origin: restored}
      reserve: {label: Reserve over the running torque, formula: M_T / M}
      p_mean: {label: Mean pressure, formula: F / A, unit: MPa, ref: eq. 3.91, origin: restored}
      p_max: {label: Peak pressure, formula: F / A_eff, unit: MPa, origin: added}
    checks:
      torque_ok:
        label: The clutch carries the design torque
        require: F >= F_req
        advice: 'Clamp with at least {F_req}, or use {if(type = "cone", "a slimmer cone", "more surfaces")}.'
        inputs: [F, i, alpha]
      pressure_ok:
        label: The lining bears the peak pressure
        require: p_max <= p_allow
        advice: >-
          Use {if(F > F_req and F_req <= F_allow, "less force; the design torque does not need so much",
          type = "cone", "larger diameters or a slimmer cone, so that less force will do",
          "more surfaces or larger diameters, so that less force will do")}.
        inputs: [i, D_out, D_in, alpha, F]
    notes:
      - when: theory = "uniform-wear"
        text: The course checks the mean pressure. The inner edge of a run-in lining carries more, so the peak is checked here.

  - title: One start
    text: >
      The clutch slips until the driven side has caught up with the motor, and only the torque left over from the load
      speeds it up. All the work of slipping becomes heat. In the plot, that is `M_T` times the area between the lines.
    values:
      omega: {label: Driving speed, default: 1450 rpm, above: 0, help: "It is taken as constant, while the driven side starts from rest."}
      J: {label: Inertia of the driven side, default: 0.8 kg*m^2, above: 0, help: "The moment of inertia of all that the clutch starts, referred to its shaft."}
      M_load: {label: Resisting torque during the start, default: 60 N*m, min: 0, help: Zero if the machine starts unloaded.}
      t_allow: {label: Allowable slip time, default: 2 s, above: 0, help: Usually 1 to 2 s.}
      m_heat: {label: Mass that takes up the heat, default: 3 kg, above: 0, help: The metal plates or cones next to the friction surfaces.}
      c: {label: Specific heat of that mass, default: 480 J/(kg*K), above: 0, help: About 480 J/(kg·K) for steel.}
      dT_allow: {label: Allowable temperature rise, symbol: ΔT_allow, default: 30 K, above: 0, help: For one start. Allow less if the clutch cannot cool between starts.}
      t_slip: {label: Slip time, when: M_T > M_load, formula: J * omega / (M_T - M_load), unit: s, origin: added}
      W: {label: Heat of one start, when: M_T > M_load, formula: M_T * omega * t_slip / 2, unit: kJ, origin: added}
      dT: {label: Temperature rise, symbol: ΔT, when: M_T > M_load, formula: W / (m_heat * c), unit: K, origin: added}
    checks:
      start_ok:
        label: The start is quick enough
        require: M_T > M_load and t_slip <= t_allow
        advice: Raise the reserve factor or the clamping force, or start the machine unloaded.
        inputs: [k, F, M_load]
      heat_ok:
        label: The clutch stays cool enough
        require: M_T > M_load and dT <= dT_allow
        advice: Start the machine unloaded, lessen its inertia, or give the heat more mass to go into.
        inputs: [M_load, J, m_heat]
    warnings:
      - when: M_T <= M_load
        text: The clutch gives only {M_T} against a load of {M_load}. The machine never starts, and the clutch slips until it burns.
    plots:
      - title: The driven side catches up
        when: M_T > M_load
        along: t from 0[s] to 1.3 * t_slip
        x: Time
        y: {text: Speed, unit: rpm, min: 0}
        lines:
          - {label: driving, y: omega}
          - {label: driven, y: "omega * min(t / t_slip, 1)"}
        marks:
          - {label: slip ends, x: t_slip, y: omega}

corrections:
  - >
    The course checks the mean pressure. Once the lining has run in, its inner edge carries (`D_out` + `D_in`) / (2 `D_in`)
    times as much, 1.28 times with the default diameters, so the peak is checked.
  - Where the course refers to equation 4.87, it means 3.87.
limits:
  - The friction coefficient is constant, and the full force acts from the first instant.
  - Friction in the splines lowers the force on the far plates. Beyond about 12 surfaces, enlarge the diameters instead.
  - A cone that is engaged at rest needs more force than `F`.
  - The temperature rise is a mean, with no cooling. The rubbing surface runs hotter.
  - >
    An electromagnetic plate clutch is calculated in the same way, but powder clutches (eq. 3.92 and 3.93) are not covered.
    The 0.4 MPa that the course quotes for them belongs to an induction of 1 T, not the printed 0.1 T.

variants:
  vary:
    M: 100 to 240 by 10 N*m
    k: [1.3, 1.4, 1.5, 1.6, 1.8]
    D_out: 130 to 180 by 10 mm
    mu: [0.08, 0.1, 0.12]
    omega: [960 rpm, 1450 rpm]
    J: 0.4 to 1.2 by 0.1 kg*m^2
    M_load: 30 to 70 by 10 N*m
  follow:
    D_in: round_to(0.65 * D_out, 5[mm])
practice:
  questions: [R_m, A_eff, i_req, F_req, p_max, t_slip, W, dT]

examples:
  oiled-plates:
    title: A stack of oiled plates
    expect: {i: 7, F: 5.590 kN, p_max: 0.7908 MPa, t_slip: 0.7362 s, dT: 8.734 K}
  dry-plate:
    title: One dry plate with new linings on both sides
    set: {theory: uniform-pressure, mu: 0.3, p_allow: 0.3 MPa, D_in: 140 mm, D_out: 200 mm}
    expect: {i: 2, R_m: 85.88 mm, F: 4.366 kN, pressure_ok: yes}
  cone:
    title: A cone clutch
    set: {type: cone, mu: 0.25, p_allow: 0.3 MPa, D_in: 220 mm, D_out: 240 mm}
    expect: {i: 1, F: 2.026 kN, b: 38.64 mm, release_ok: yes, pressure_ok: yes}
  three-cones:
    set: {type: cone, i: 3}
    refused: i
