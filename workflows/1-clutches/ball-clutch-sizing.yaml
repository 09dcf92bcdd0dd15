format: 1
id: ball-clutch-sizing
title: Main dimensions of a ball clutch
summary: From torque, speed and starting duty, find the radius, the width and the ball charge of a six-vane centrifugal ball clutch.
topic: Ball clutches and safety clutches
keywords: centrifugal soft start fill shot vane rotor
source:
  - >
    V. Tasev, "Determination of fundamental geometrical dimensions of centrifugal ball joints with six paddle leading
    rotor". The available text breaks off after its list of inputs and ratios.
  - >
    The method is therefore rebuilt from the same author's "Emergency thermal protection of centrifugal ball joints"
    (the pins paper) and "Mantle design of centrifugal ball joints" (the mantle paper).
design: "Make the active radius {R_a} and the width {l_a}, and fill it with {z_balls} balls, {m_fill} in all."
results: [R_a, l_a, K_2, m_fill, z_balls, T_end]

steps:
  - title: Radius for the torque
    text: >
      Six vanes spin a charge of steel balls, which press on the outer ring and drag it round by friction. The torque
      grows with the fifth power of the radius, so choose the proportions first and then solve for the size.
    values:
      M_c: {label: Clutch torque, default: 430 N*m, above: 0, help: The torque at which it slips; usually about 1.2 times the motor's.}
      omega: {label: Motor speed, default: 1470 rpm, above: 0, help: The vanes turn with the motor.}
      K_1: {label: Vane thickness over the radius, default: 0.05, min: 0, max: 0.2, help: The vanes take room from the balls.}
      K_2_aim:
        label: Fill ratio aimed at
        help: The inner radius of the ring of balls over the active radius. A middle value leaves room to adjust the torque either way.
        default: 0.7
        min: 0.4
        max: 0.9
      K_5: {label: Active width over the radius, default: 0.8, min: 0.2, max: 2, help: A wider clutch is smaller across.}
      f:
        label: Friction coefficient of the fill
        help: The papers give none. Measure it, since the torque is proportional to it.
        default: 0.04
        min: 0.01
        max: 0.2
        origin: illustrative
      rho: {label: Density of the steel, default: 7850 kg/m^3, above: 0, help: Of the balls and of the ring.}
      psi: {label: Packing fraction of the balls, default: 0.55, min: 0.5, max: 0.55, help: The share of the fill's volume that is steel.}
      c(k):
        label: Shape factor of a fill with the ratio `k`, the side covers included
        formula: 6 * (pi * (1 - k^3) / 9 - K_1 * (1 - k^2) / 2) * (1.2342 - 0.218 * k)
        ref: pins paper, eq. 4, 7, 8
      M(R, k):
        label: Torque of a clutch with the radius `R` and that fill
        takes: {R: mm}
        formula: c(k) * omega^2 * rho * psi * f * K_5 * R^5
        unit: N*m
      c_aim: {label: Shape factor aimed at, formula: c(K_2_aim)}
      R_torque:
        label: Radius that carries the torque
        formula: (M_c / (c_aim * omega^2 * rho * psi * f * K_5))^(1/5)
        unit: mm
        origin: restored
    warnings:
      - The source, V. Tasev's paper on sizing, breaks off before its equations. The method is rebuilt from his papers on the pins and the mantle.

  - title: Radius for the heat
    text: >
      While the machine runs up, half of the motor's work becomes heat in the clutch. The mantle, its outer ring, must
      hold its share of several starts in a row without getting too hot.
    values:
      t_start: {label: Length of a start, default: 10 s, above: 0, help: The time to bring the machine up to speed.}
      n_b: {label: Starts in a row, type: whole, default: 3, min: 1, help: With no cooling between them. This is one reading of the paper's number of engagements.}
      alpha:
        label: Share of the heat that enters the mantle
        help: The author's guide value is 0.3 to 0.4. It is the less cautious figure; the workflow on fusible pins computes about 0.8 for this clutch.
        default: 0.35
        min: 0.05
        max: 1
      h_m: {label: Mantle thickness, default: 20 mm, above: 0, help: The shell and its liner together.}
      c_m: {label: Specific heat of the mantle, default: 470 J/(kg*K), above: 0, help: About 470 J/(kg·K) for steel.}
      T_0: {label: Starting temperature, default: 20 degC, min: -40, max: 100, help: Before the first start.}
      T_allow:
        label: Allowable temperature
        help: 135 °C where fire or explosion is a risk; otherwise 140 to 160 °C.
        default: 135 degC
        above: T_0
        max: 160
      Q_start: {label: Heat of one start, formula: M_c * omega * t_start / 2, unit: kJ, origin: added}
      H:
        label: Temperature rise times the square of the radius
        formula: alpha * n_b * Q_start / (2 * pi * K_5 * h_m * rho * c_m)
        unit: K*m^2
        origin: added
      R_heat: {label: Radius that holds the heat, formula: sqrt(H / (T_allow - T_0)), unit: mm, origin: added}

  - title: Dimensions
    text: The larger of the two radii decides. The other sizes follow from the proportions.
    values:
      R_a: {label: Active radius, suggest: "round_up(max(R_torque, R_heat), 5[mm])", unit: mm, above: 0, help: The inner radius of the mantle.}
      l_a: {label: Active width, formula: K_5 * R_a, unit: mm}
      b_v: {label: Vane thickness, formula: K_1 * R_a, unit: mm}
      T_end: {label: Mean temperature of the mantle after the starts, formula: T_0 + H / R_a^2, unit: degC, origin: added}
    checks:
      heat_ok:
        label: The mantle stays cool enough
        require: T_end <= T_allow
        advice: Use a thicker mantle or a larger radius, or allow fewer starts.
        inputs: [h_m, R_a, n_b]

  - title: Ball charge
    text: >
      At the chosen radius the charge sets the torque. The fill ratio can lie between 0.4, a deep fill, and 0.9, a thin
      one. The number of balls is a multiple of six, so that the chambers balance.
    values:
      r_b: {label: Ball radius, default: 3 mm, above: 0, help: It changes the number of balls but not their mass.}
      M_most: {label: Torque with the deepest fill, formula: "M(R_a, 0.4)", unit: N*m}
      M_least: {label: Torque with the thinnest fill, formula: "M(R_a, 0.9)", unit: N*m}
      K_2:
        label: Fill ratio that gives the torque
        formula: if(M_c >= M_most, 0.4, M_c <= M_least, 0.9, root(M(R_a, k) = M_c for k from 0.4 to 0.9))
      R_1: {label: Inner radius of the fill, formula: K_2 * R_a, unit: mm}
      m_fill: {label: Mass of the balls, formula: rho * psi * l_a * R_a^2 * (pi * (1 - K_2^2) - 6 * K_1 * (1 - K_2)), unit: kg}
      m_b: {label: Mass of one ball, formula: rho * 4 * pi * r_b^3 / 3, unit: g}
      z_balls: {label: Number of balls, formula: 6 * ceil(m_fill / (6 * m_b))}
    checks:
      fill_ok:
        label: Some charge gives this torque
        require: M_least <= M_c <= M_most
        advice: Change the radius, or the ratio of the width to it.
        inputs: [R_a, K_5]
    plots:
      - title: Torque against the fill ratio
        along: k from 0.4 to 0.9
        x: Fill ratio
        y: {text: Torque, min: 0}
        lines: [{y: "M(R_a, k)"}]
        marks: [{label: "wanted, {M_c}", y: M_c}, {label: chosen, x: K_2, y: "M(R_a, K_2)"}]

  - title: Contact pressure
    text: The outermost balls run in grooves of the mantle. A groove that fits the ball closely spreads the load.
    values:
      beta: {label: Groove radius over ball radius, default: 1.005, min: 1.001, max: 1.01, help: Nearer to 1 is a closer fit.}
      E: {label: Young's modulus, default: 210 GPa, above: 0, help: Of the balls and the liner.}
      p_allow: {label: Allowable contact pressure, default: 700 MPa, min: 500, max: 1000, help: Higher for a harder liner.}
      p_k:
        label: Contact pressure
        formula: 0.3 * (beta - 1)^0.184 * cbrt((R_a * omega * E)^2 * rho * psi * (1 - K_2^3))
        unit: MPa
        ref: mantle paper, eq. 10
    checks:
      contact_ok:
        label: The liner bears the balls
        require: p_k <= p_allow
        advice: Make the clutch smaller and wider, or the groove closer.
        inputs: [K_5, beta, R_a]

next:
  - workflow: ball-clutch-mantle
    title: Check the strength of the outer ring
    set: {M_c: M_c, omega: omega, R_a: R_a, l_a: l_a, K_2: K_2, b_v: b_v, rho: rho, psi: psi, alpha: alpha, E: E, r_b: r_b, beta: beta, p_allow: p_allow}
  - workflow: fusible-pins
    title: Size the fusible pins that protect it in a stall
    set: {M_c: M_c, omega: omega, R_a: R_a, l_a: l_a, K_2: K_2, h_m: h_m, t_start: t_start, alpha_guide: alpha, T_0: T_0, T_allow: T_allow}

corrections:
  - There are none, since no equation of this paper survives. Taking its number of engagements as starts in a row is an interpretation.
limits:
  - "`T_end` is the mantle's mean temperature. Its friction surface runs hotter, as the workflow on fusible pins shows."
  - Wear life is not covered, and the friction coefficient must be measured.

variants:
  vary:
    M_c: 200 to 800 by 10 N*m
    omega: [970 rpm, 1440 rpm, 1470 rpm]
    K_5: 0.6 to 1 by 0.05
    t_start: 6 to 14 by 1 s
practice:
  questions: [R_torque, Q_start, R_heat, T_end, m_fill, p_k]

examples:
  conveyor:
    expect: {R_a: 160 mm, l_a: 128 mm, fill_ok: yes}
  heavy-start:
    title: A long, heavy start, where the heat decides the size
    set: {t_start: 30 s}
    expect: {heat_ok: yes}
