format: 1
id: safety-coupling
title: Safety coupling
summary: Size the shear pin or the spring of a torque limiter, so that it holds in normal work and lets go before the machine breaks.
topic: Couplings and clutches
keywords: torque limiter overload protection shear pin ball detent slip friction clutch spring release
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §13.4.1, eq. 3.94–3.96. It describes the ball and friction types in words only; their formulas and the scatter are added.'
design: >
  {if(type != "shear-pin", text("Set the springs to ", round(F_s / 1[N]), " N in all."), z = 1, text("Fit one pin of ", d / 1[mm], " mm."),
  text("Fit two pins of ", d / 1[mm], " mm."))} The coupling lets go between {M_lo} and {M_hi}.
results: [d, F_s, M_work, M_trip, M_lo, M_hi, p]

steps:
  - title: Torque to set
    text: >
      A safety coupling is the weak link of a drive, put there to let go in a jam. It must still pass the peaks of
      normal work, such as a start, so it is set a little above them.
    values:
      M: {label: Running torque, help: What the driven machine takes at full load., default: 300 N*m, above: 0}
      k_p:
        label: Normal peak over running torque
        help: The highest torque of ordinary work, starts included, divided by the running torque.
        default: 1.3
        min: 1
        max: 4
      k:
        label: Margin against a false release
        help: Usually 1.15 to 1.25. More gives fewer needless stops, but protects the machine less.
        default: 1.2
        min: 1
        max: 1.5
      M_work: {label: Peak torque that must pass, formula: k_p * M, unit: N*m, ref: eq. 3.94, origin: restored}
      M_set: {label: Release torque to aim at, formula: k * M_work, unit: N*m, ref: eq. 3.94, origin: restored}

  - title: Kind of coupling
    text: >
      A shear pin is cheap, but must be replaced each time it breaks. Balls that springs press into seats, or plates
      that springs press together, give way unharmed and drive again when the jam is cleared.
    values:
      type:
        label: Kind of coupling
        help: A pin suits rare overloads. Balls suit light drives, and friction plates suit frequent, short shocks.
        default: shear-pin
        options:
          shear-pin: a pin breaks
          ball: balls jump out
          friction: plates slip
      D_1:
        label: Diameter at which the force acts
        help: The circle through the centres of the pins or balls, or the mean diameter of the friction lining.
        default: 100 mm
        above: 0

  - title: Pin needed
    when: type = "shear-pin"
    text: >
      The pin crosses the gap between two discs, and the torque tries to cut it there. It is meant to break, so it is
      sized by its breaking strength, with no safety factor.
    values:
      z:
        label: Number of pins
        help: One or two. Two never share the load quite evenly, so a single pin releases more exactly.
        type: whole
        default: 1
        min: 1
        max: 2
      sigma_B:
        label: Tensile strength of the pin
        help: Use a measured value. A catalogue gives the least strength, and a stronger pin breaks too late.
        default: 600 MPa
        above: 0
      c_tau:
        label: Shear over tensile strength
        help: The course text gives 0.7 to 0.8 for steel pins.
        default: 0.75
        min: 0.7
        max: 0.8
      tau_B: {label: Shear strength of the pin, formula: c_tau * sigma_B, unit: MPa}
      d_req: {label: Pin diameter needed, formula: sqrt(8 * M_set / (pi * z * D_1 * tau_B)), unit: mm, ref: eq. 3.94, origin: restored}

  - title: Breaking torque
    when: type = "shear-pin"
    text: >
      Round the diameter, then work back to the torque that breaks this pin. Its shear strength may lie anywhere from
      0.7 to 0.8 of its tensile strength, so that torque is known only within a band.
    values:
      d:
        label: Pin diameter
        help: Where it is cut; at the bottom of the groove, if it has one.
        suggest: round_up(d_req, 0.1[mm])
        unit: mm
        above: 0
      M_trip: {label: Release torque, formula: z * (pi * d^2 / 4) * tau_B * D_1 / 2, unit: N*m, ref: eq. 3.94, origin: restored}
      M_lo: {label: Lowest release torque, formula: M_trip * 0.7 / c_tau, unit: N*m, origin: added}
      M_hi: {label: Highest release torque, formula: M_trip * 0.8 / c_tau, unit: N*m, origin: added}
    warnings:
      - Real pins may break up to about 20 % above or below the computed torque. Break a few from your batch before you rely on them.

  - title: Room to allow
    when: type = "shear-pin"
    text: >
      For a first layout, the coupling's size follows from the shaft. It is usually 2.5 to 3.5 shaft diameters across
      and 2 to 3 long; the middle values are taken here.
    values:
      d_shaft: {label: Shaft diameter, help: Of the shaft that carries the coupling., default: 45 mm, above: 0}
      D_body: {label: Outer diameter of the coupling, formula: 3 * d_shaft, unit: mm, ref: eq. 3.95}
      L_body: {label: Length of the coupling, formula: 2.5 * d_shaft, unit: mm, ref: eq. 3.96}

  - title: Friction
    when: type != "shear-pin"
    text: >
      The release torque depends on friction, which changes with oil, wear and the time spent at rest. So the coupling
      is set for the expected friction, and then checked at the lowest and the highest.
    values:
      mu:
        label: Friction coefficient
        help: About 0.1 for oiled steel or oiled plates, and 0.3 for a dry lining.
        default: 0.1
        min: 0.02
        max: 0.6
      spread:
        label: Its scatter either way
        help: As a share of the coefficient; 0.15 means up to 15 % more or less.
        default: 0.15
        min: 0
        max: 0.5
      mu_lo: {label: Lowest friction, formula: mu * (1 - spread), origin: added}
      mu_hi: {label: Highest friction, formula: mu * (1 + spread), origin: added}

  - title: Balls in their seats
    when: type = "ball"
    text: >
      The sloping side of each seat wedges its ball out against the spring. Friction holds the ball back twice: on the
      seat, where it takes the friction angle off the slope, and in the hole that guides the ball. What is left gives
      an arm, the torque for each newton of spring force.
    values:
      alpha:
        label: Slope of the seat
        help: Between the shaft's axis and the side of the seat, where the ball touches it. A larger angle lets the ball out more easily.
        default: 50 deg
        min: 15
        max: 70
        refuse:
          - when: tan(alpha - atan(mu_hi)) - mu_hi <= 0
            message: at the highest friction the balls would lock in their seats and never release, so make the angle larger or the friction lower
      R_ball(mu):
        label: Arm of the spring force, at a friction `mu`
        formula: D_1 / (2 * (tan(alpha - atan(mu)) - mu))
        unit: mm
        origin: added

  - title: Friction plates
    when: type = "friction"
    text: >
      The same spring force passes through the whole stack of plates, and every rubbing surface adds its friction at
      the mean radius. That gives an arm, the torque for each newton of spring force.
    values:
      i:
        label: Number of friction surfaces
        help: Count each place where a driving plate touches a driven one. It is one less than the number of plates.
        type: whole
        default: 8
        min: 1
      R_plates(mu):
        label: Arm of the spring force, at a friction `mu`
        formula: mu * i * D_1 / 2
        unit: mm
        origin: added

  - title: Spring force
    when: type != "shear-pin"
    text: >
      The springs are tightened until the coupling lets go at the torque aimed at. Their force then stays the same, so
      the release torque wanders with the friction.
    values:
      R: {label: Arm at the expected friction, formula: 'if(type = "ball", R_ball(mu), R_plates(mu))', unit: mm, origin: added}
      R_lo: {label: Arm at the lowest friction, formula: 'if(type = "ball", R_ball(mu_lo), R_plates(mu_lo))', unit: mm, origin: added}
      R_hi: {label: Arm at the highest friction, formula: 'if(type = "ball", R_ball(mu_hi), R_plates(mu_hi))', unit: mm, origin: added}
      F_s: {label: Force of all the springs together, formula: M_set / R, unit: N, origin: added}
      M_trip: {label: Release torque, formula: M_set, unit: N*m, origin: added}
      M_lo: {label: Lowest release torque, formula: F_s * R_lo, unit: N*m, origin: added}
      M_hi: {label: Highest release torque, formula: F_s * R_hi, unit: N*m, origin: added}

  - title: Lining pressure
    when: type = "friction"
    text: The spring force is spread over the ring of each lining. Too high a pressure wears the lining away when it slips.
    values:
      b: {label: Width of the lining, help: Its outer radius less its inner radius., default: 30 mm, above: 0, below: D_1}
      p_allow:
        label: Allowable pressure
        help: Take it from the lining's maker.
        default: 1.5 MPa
        above: 0
        origin: illustrative
      p: {label: Pressure on the lining, formula: F_s / (pi * D_1 * b), unit: MPa, origin: added}
    checks:
      pressure_ok:
        label: The lining bears the pressure
        require: p <= p_allow
        advice: Add friction surfaces, or use a larger lining.
        inputs: [i, b, D_1]

  - title: Hold and protect
    text: >
      The whole band of release torques must fit between two limits. Its lower end must be above the peaks of normal
      work, and its upper end below the torque that breaks the machine.
    values:
      M_limit:
        label: Torque that the machine survives
        help: That of the weakest part to be protected, converted to the coupling's shaft.
        default: 600 N*m
        above: 0
      band_fits: {hidden: yes, formula: M_hi / M_lo <= M_limit / M_work}
      X(T): {hidden: yes, takes: {T: N*m}, formula: "40 * (T - min(M, M_lo, M_limit)) / (max(M_work, M_hi, M_limit) - min(M, M_lo, M_limit))"}
    checks:
      hold_ok:
        label: The coupling holds in normal work
        require: M_lo >= M_work
        advice: >-
          It could let go for no reason. {if(not band_fits, "No setting meets both limits: see the warning.",
          type = "shear-pin", "Use a thicker pin, or a larger margin.", "Take a larger margin.")}
        inputs: [k, d, spread]
      protect_ok:
        label: The coupling lets go before the machine breaks
        require: M_hi <= M_limit
        advice: >-
          The machine could break first. {if(not band_fits, "No setting meets both limits: see the warning.",
          type = "shear-pin", "Use a thinner pin, or a smaller margin.", "Take a smaller margin.")}
        inputs: [k, d, type, M_limit]
    warnings:
      - when: not band_fits
        text: >
          The band is too wide to fit between the limits. Choose a coupling with less scatter, soften the normal peaks,
          or strengthen the machine to at least {M_work * M_hi / M_lo}.
    drawings:
      - title: The torques on one axis; the coupling lets go in the shaded band
        shapes:
          - {arrow: [[-3, 0], [45, 0]]}
          - {box: [[X(M_lo), 0], [X(M_hi), 2]], style: hatched, colour: 1}
          - {line: [[X(M), 0], [X(M), -2]], colour: 0}
          - {text: [X(M), -3], label: "running, {M}"}
          - {line: [[X(M_work), 0], [X(M_work), -5]], colour: 0}
          - {text: [X(M_work), -6], label: "peak, {M_work}"}
          - {line: [[X(M_limit), 0], [X(M_limit), -8]], colour: 2}
          - {text: [X(M_limit), -9], label: "limit, {M_limit}"}
          - {text: [X((M_lo + M_hi) / 2), 3.5], label: "{M_lo} to {M_hi}"}

corrections:
  - In the third use that the course text lists for eq. 3.94, the number of pins is both given and sought. What is given is their diameter.
limits:
  - >
    A pin's band covers only the range of `c_tau`. Hardened steel shears at about 0.6 of its tensile strength, two pins
    share the load unevenly, and fatigue weakens a pin in service.
  - The springs push harder as the balls lift. That rise is not computed, nor is the contact stress of the balls.
  - The heat of a long slip is not computed.
  - The coupling cannot limit the blow from parts that spin between it and the jam, so place it near the likely jam.

variants:
  vary:
    M: 150 to 500 by 10 N*m
    k_p: 1.2 to 1.8 by 0.1
    k: [1.15, 1.2, 1.25]
    D_1: 90 to 130 by 10 mm
    z: [1, 2]
    sigma_B: 500 to 750 by 50 MPa
  follow:
    M_limit: round_up(1.6 * k_p * M, 50[N*m])
practice:
  questions: [M_set, tau_B, d_req, M_trip, M_lo, M_hi]

examples:
  conveyor:
    title: One shear pin in a conveyor drive
    expect: {d: 5.2 mm, M_trip: 477.8 N*m, hold_ok: yes, protect_ok: yes}
  ball:
    title: A ball coupling in a light feed drive
    set: {type: ball, M: 30 N*m, M_limit: 60 N*m, D_1: 70 mm}
    expect: {F_s: 1171 N, hold_ok: yes, protect_ok: yes}
  slip:
    title: Friction plates with too much scatter
    set: {type: friction, spread: 0.3}
    expect: {F_s: 11700 N, M_lo: 327.6 N*m, M_hi: 608.4 N*m, hold_ok: no, protect_ok: no}
  locked-balls:
    set: {type: ball, alpha: 15 deg, mu: 0.2}
    refused: alpha
