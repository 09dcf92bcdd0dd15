format: 1
id: fusible-pins
title: Fusible pins
summary: Choose the alloy, number and diameter of the pins that release a stalled centrifugal ball clutch before it overheats.
topic: Ball clutches and safety clutches
keywords: thermal protection overheating temperature heat shear low-melting
source:
  - V. Tasev, "Emergency thermal protection of centrifugal ball joints", eq. 1–16 and table 1.
  - The paper has no worked example. The defaults are an illustrative conveyor drive of 55 kW at 1470 rpm.
design: "Fit {n} pins of alloy {alloy}, {d} in diameter, on a {D} circle. In a stall they shear after about {t_g}."
results: [d, n, t_g, T_trip, s_hold]

steps:
  - title: Alloy
    text: >
      A stalled ball clutch turns the whole motor power into heat. Its torque passes through pins of a
      low-melting alloy, which weaken as they warm and shear in time. An alloy that weakens fast tells a stall
      from a normal start best.
    values:
      alloy:
        label: Pin alloy
        help: The seven alloys of the paper's table 1. It gives their strength, but not their composition.
        default: VII
        columns:
          tau_20: {label: Shear strength at 20 °C, unit: MPa, ref: table 1, origin: corrected}
          K_i: {label: Strength lost per kelvin, unit: MPa/K, ref: table 1, origin: corrected}
        options:
          I: {tau_20: 23.9, K_i: 0.0835}
          II: {tau_20: 24, K_i: 0.07}
          III: {tau_20: 20.6, K_i: 0.05}
          IV: {tau_20: 10.1, K_i: 0.022}
          V: {tau_20: 11.2, K_i: 0.039}
          VI: {tau_20: 18.8, K_i: 0.064}
          VII: {tau_20: 19.6, K_i: 0.122}
      tau(T):
        label: Shear strength at a temperature from 0 to 140 °C
        takes: {T: degC}
        formula: tau_20 - K_i * (T - 20[degC])
        unit: MPa
        ref: eq. 2
    plots:
      - title: The seven alloys; {alloy} is the solid line
        along: T from 0[degC] to 140[degC]
        x: Temperature
        y: {text: Shear strength, min: 0}
        lines:
          - {label: "{a}", for: a in options(alloy), y: "at(tau(T), alloy = a)", highlight: a = alloy}

  - title: Moment split
    text: >
      The balls rub on the mantle, the outer ring of the clutch, and also on the two side covers. Only the
      mantle's part of the torque heats the pins.
    values:
      M_c:
        label: Clutch torque
        help: The torque at which the clutch slips, usually about 1.2 times the motor's rated torque.
        default: 430 N*m
        above: 0
      K_2:
        label: Fill ratio
        help: >
          The spinning balls form a ring. This is its inner radius divided by the mantle's, so a smaller number
          means more balls.
        default: 0.7
        min: 0.4
        max: 0.9
      K_cov:
        label: Torque of the covers, as a share of the mantle's
        formula: 0.2342 - 0.218 * K_2
        ref: eq. 7
      M_m:
        label: Torque on the mantle
        formula: M_c / (1 + K_cov)
        unit: N*m
        ref: eq. 8
      M_k:
        label: Torque on the covers
        formula: M_c - M_m
        unit: N*m
        ref: eq. 5

  - title: Heat flux
    text: >
      Only a share of the friction heat enters the mantle; the balls take the rest. The paper's guide value for
      that share is {alpha_guide}, but its own formula gives {alpha_calc}. The smaller share is the less cautious one.
    values:
      omega:
        label: Motor speed
        help: In a stall the driven half stands still, so this is the slip speed.
        default: 1470 rpm
        above: 0
      R_a:
        label: Active radius
        help: The inner radius of the mantle, on which the balls rub.
        default: 160 mm
        above: 0
      l_a:
        label: Active width
        help: The width of the mantle between the covers.
        default: 128 mm
        above: 0
      h_m:
        label: Mantle thickness
        help: From the friction surface to the outside. A thicker mantle heats more slowly.
        default: 20 mm
        above: 0
      lambda_m:
        label: Conductivity of the mantle
        help: About 45 W/(m·K) for carbon steel.
        default: 45 W/(m*K)
        above: 0
      a_m:
        label: Diffusivity of the mantle
        help: Conductivity divided by density and specific heat; about 12 mm²/s for carbon steel.
        default: 12.2 mm^2/s
        above: 0
      lambda_f:
        label: Conductivity of the ball fill
        help: Of the packed balls as a whole. It matters only for the computed share.
        default: 14 W/(m*K)
        above: 0
        origin: illustrative
      a_f:
        label: Diffusivity of the ball fill
        help: The default is the paper's. It matters only for the computed share.
        default: 6.77 mm^2/s
        above: 0
      t_start:
        label: Length of a normal start
        help: The time that the clutch slips while it brings the machine up to speed.
        default: 10 s
        above: 0
      alpha_guide:
        label: Guide value of the heat share
        help: The paper advises 0.3 to 0.4.
        default: 0.35
        min: 0.05
        max: 1
      partition:
        label: Heat share to use
        help: The larger share heats the mantle faster, and so is the cautious one.
        default: guide
        options:
          guide: the paper's value
          computed: by eq. 10
      S_m:
        label: Friction surface
        formula: 2 * pi * R_a * l_a
        unit: m^2
      h_f:
        label: Depth of the ball fill
        formula: R_a * (1 - K_2)
        unit: mm
      F_f:
        label: Fourier number of the fill over a start
        help: Time without a dimension. Near 1, the heat has crossed the layer.
        formula: a_f * t_start / h_f^2
      F_m:
        label: Fourier number of the mantle over a start
        formula: a_m * t_start / h_m^2
      A:
        label: First helper of eq. 10
        formula: sqrt(F_m^2 + 1/9)
      G:
        label: Second helper of eq. 10
        formula: (1/3 - A) * (1/3 - F_m + A) / ((1/3 + A) * (1/3 - F_m - A))
      I:
        label: Third helper of eq. 10
        formula: F_f / F_m + (F_m - F_f) / (3 * F_m^2) * (ln(3 * F_m / 2) - ln(G) / (3 * A))
        origin: restored
      alpha_calc:
        label: Computed heat share of the mantle
        help: It follows from the mantle and the fill having one temperature where they touch.
        formula: 1 - 1 / (1 + I * h_f * lambda_m / (h_m * lambda_f))
        ref: eq. 10
        origin: restored
      alpha:
        label: Heat share used
        formula: if(partition = "guide", alpha_guide, alpha_calc)
      q_m:
        label: Heat flux into the mantle
        formula: alpha * M_m * omega / S_m
        unit: kW/m^2
        ref: eq. 9
    warnings:
      - when: partition = "guide" and alpha_guide < alpha_calc
        text: >
          The guide value, {alpha_guide}, is the less cautious heat share: eq. 10 gives {alpha_calc}. If that is
          right, these pins shear only after the surface has passed its limit. Choose "computed" where fire or
          explosion is a risk.
      - when: partition = "guide" and alpha_guide >= alpha_calc
        text: >
          The guide value, {alpha_guide}, is in use; eq. 10 gives a heat share of {alpha_calc}. A guide value
          below that would be the less cautious one.
      - when: partition = "computed"
        text: >
          The computed heat share, {alpha_calc}, is in use, as it should be where fire or explosion is a risk. The
          paper's guide value, {alpha_guide}, is {if(alpha_guide < alpha_calc, "the less cautious one", "higher still")}.

  - title: Mantle temperature
    text: >
      In a stall the friction surface heats first and the depth follows. The pins must have sheared by the time
      `t_g` at which the surface reaches its limit.
    values:
      T_0:
        label: Starting temperature
        help: Of the whole clutch, when the stall begins.
        default: 20 degC
        min: -40
        max: 100
      T_allow:
        label: Limit of the surface
        help: 135 °C where fire or explosion is a risk; otherwise 140 to 160 °C.
        default: 135 degC
        above: T_0
        max: 160
      x_seat:
        label: Depth of the pin's seat
        help: From the friction surface to the pin's heated end. Keep it under about 0.4 of the mantle's thickness.
        default: 8 mm
        min: 0
        max: h_m
      T(x, t):
        label: Temperature at the depth `x` after the time `t`
        takes: {x: mm, t: s}
        formula: T_0 + q_m * h_m / lambda_m * wall_rise(x / h_m, a_m * t / h_m^2)
        unit: degC
        ref: eq. 11
      t_lin:
        label: Time to the limit, with the series left out
        formula: lambda_m * h_m * (T_allow - T_0) / (q_m * a_m) - h_m^2 / (3 * a_m)
        unit: s
        ref: eq. 13
      t_g:
        label: Time to the limit, with the series
        formula: root(T(0[mm], t) = T_allow for t from 0[s] to 2 * lambda_m * h_m * (T_allow - T_0) / (q_m * a_m))
        unit: s
        origin: added
      Fo_m:
        label: Fourier number of the mantle at that time
        formula: a_m * t_g / h_m^2
      T_seat:
        label: Temperature of the seat at that time
        formula: T(x_seat, t_g)
        unit: degC
        ref: eq. 14
    notes:
      - >
        wall_rise(ξ, Fo) is the series of eq. 11: Fo − ξ + ξ²/2 + 1/3 − Σ (2/μ²) · cos(μξ) · exp(−μ² Fo),
        over μ = π, 2π, 3π, …
      - when: Fo_m < 0.5
        text: The Fourier number is under 0.5, so the short form `t_lin` does not hold here. Only `t_g` is used.
    plots:
      - title: The mantle in a stall
        along: t from 0[s] to 1.15 * t_g
        x: Time
        y: Temperature
        lines:
          - {label: friction surface, y: "T(0[mm], t)"}
          - {label: pin seat, y: "T(x_seat, t)"}
        marks:
          - {label: "limit, {T_allow}", y: T_allow}
          - {label: "`t_g` = {t_g}", x: t_g}

  - title: Pin temperature
    text: >
      The pin is a rod that takes in heat at one end only, from a seat that warms at a steady rate. Its shear plane
      lags behind, and its temperature at the time `t_g` sets the strength to design for.
    values:
      l_p:
        label: Pin length
        help: A shorter pin follows the mantle more closely.
        default: 18 mm
        above: 0
      x_shear:
        label: Heated end to shear plane
        help: The distance along the pin from its seat to where it is cut.
        default: 12 mm
        min: 0
        max: l_p
      lambda_p:
        label: Conductivity of the pin
        help: The default is typical of bismuth alloys. The paper gives none.
        default: 18 W/(m*K)
        above: 0
        origin: illustrative
      a_p:
        label: Diffusivity of the pin
        help: The default is typical of bismuth alloys. The paper gives none.
        default: 12 mm^2/s
        above: 0
        origin: illustrative
      alpha_c:
        label: Conductance of the contact
        help: Between the seat and the pin's end. The default is typical of a close metal contact.
        default: 10000 W/(m^2*K)
        above: 0
        origin: illustrative
      K_c:
        label: Allowance for a cooler real pin
        help: A real pin loses heat through its sides. The factor scales its Celsius reading.
        default: 0.85
        min: 0.8
        max: 0.9
      b:
        label: Rate at which the mantle warms
        formula: q_m * a_m / (lambda_m * h_m)
        unit: K/s
        ref: eq. 16
      Bi:
        label: Biot number of the contact
        help: How well the contact conducts, against the pin itself.
        formula: alpha_c * l_p / lambda_p
      mu_1:
        label: First root of μ · tan μ = Bi
        help: It sets how fast the pin settles to a steady lag.
        formula: root(mu * sin(mu) = Bi * cos(mu) for mu from 0 to pi / 2)
      Fo_p:
        label: Fourier number of the pin
        formula: a_p * t_g / l_p^2
      eta:
        label: Place of the shear plane along the pin
        formula: x_shear / l_p
      T_pin:
        label: Temperature at the shear plane
        formula: T_0 + b * l_p^2 / a_p * rod_rise(eta, Fo_p, Bi)
        unit: degC
        ref: eq. 15
        origin: restored
      T_shear:
        label: Temperature to design for
        formula: 0[degC] + K_c * (T_pin - 0[degC])
        unit: degC
    checks:
      seat_ok:
        label: The seat is as warm as this step assumes
        require: T_seat >= T_0 + b * t_g
        advice: The pins would trip late. Bring the seat nearer the friction surface, under about {0.4 * h_m}.
        inputs: [x_seat, h_m]
      range_ok:
        label: The alloy's strength is known at this temperature
        require: 0[degC] <= T_shear <= 140[degC]
        advice: The alloys were tested from 0 to 140 °C only. Change the pin's length or the starting temperature.
        inputs: [T_0, l_p, x_shear]
    notes:
      - >
        rod_rise(η, Fo, Bi) is the series of eq. 15: Fo − 1/Bi − η + η²/2 + Σ (A/μ²) · cos(μ(1 − η)) · exp(−μ² Fo),
        over the roots of μ · tan μ = Bi, with A = ±2 Bi · √(μ² + Bi²) / (μ(μ² + Bi² + Bi)) and the first sign +.
    plots:
      - title: The pin lags behind the mantle
        along: t from 0[s] to 1.15 * t_g
        x: Time
        y: Temperature
        lines:
          - {label: friction surface, y: "T(0[mm], t)"}
          - {label: pin seat, y: "T(x_seat, t)"}
          - {label: shear plane, y: "T_0 + b * l_p^2 / a_p * rod_rise(eta, a_p * t / l_p^2, Bi)"}
        marks:
          - {label: "limit, {T_allow}", y: T_allow}
          - {label: "`t_g` = {t_g}", x: t_g}

  - title: Section and count
    text: >
      At that temperature the pins together must just fail to carry the clutch torque. The diameter is rounded
      down, since a thicker pin would trip late.
    values:
      D:
        label: Diameter of the pin circle
        help: The circle on which the pins are cut; usually the outside of the mantle.
        suggest: 2 * (R_a + h_m)
        unit: mm
        above: 0
      d_max:
        label: Largest pin wanted
        help: It sets the number of pins that is suggested.
        default: 8 mm
        above: 0
      tau_T:
        label: Shear strength when the pins must trip
        formula: tau(T_shear)
        unit: MPa
        refuse:
          - when: tau_T <= 0
            input: alloy
            message: this alloy has no strength left at {T_shear}
      S_total:
        label: Section of all the pins
        formula: 2 * M_c / (D * tau_T)
        unit: mm^2
        ref: eq. 3
      n:
        label: Number of pins
        help: More pins are thinner. If more than 60 are suggested, allow a larger pin or a larger circle.
        type: whole
        suggest: max(2, ceil(S_total / (pi * d_max^2 / 4)))
        min: 1
        max: 60
      S_p:
        label: Section of one pin
        formula: S_total / n
        unit: mm^2
        ref: eq. 3
      d_req:
        label: Diameter for that section
        formula: sqrt(4 * S_p / pi)
        unit: mm
      d:
        label: Pin diameter
        formula: round_down(d_req, 0.1[mm])
        unit: mm
        origin: added
        refuse:
          - when: d = 0
            input: n
            message: each pin would be thinner than 0.1 mm, so use fewer pins
      tau_work:
        label: Stress in these pins at the clutch torque
        formula: 2 * M_c / (D * n * pi * d^2 / 4)
        unit: MPa
        ref: eq. 1
      T_trip:
        label: Pin temperature at which they shear
        formula: 20[degC] + (tau_20 - tau_work) / K_i
        unit: degC
    checks:
      size_ok:
        label: The pins are no larger than wanted
        require: d <= d_max
        advice: Use more pins, or a stronger alloy.
        inputs: [n, alloy, d_max]
      spacing_ok:
        label: The pins fit round the circle
        require: 2 * n * d <= pi * D
        advice: Use a larger circle, or a stronger alloy.
        inputs: [D, alloy, n]

  - title: Normal start
    text: >
      The pins must survive an ordinary start. It makes half the heat of a stall of the same length, and the pins
      then soak to the mantle's mean temperature.
    values:
      s_min:
        label: Least margin wanted
        help: Strength after a start, divided by the working stress.
        default: 1.1
        min: 1
      T_run:
        label: Pin temperature after a start
        formula: T_0 + b * t_start / 2
        unit: degC
        origin: added
      tau_run:
        label: Shear strength after a start
        formula: tau(T_run)
        unit: MPa
      s_hold:
        label: Margin against shearing in a start
        formula: tau_run / tau_work
        origin: added
    checks:
      hold_ok:
        label: The pins hold in a normal start
        require: s_hold >= s_min
        advice: Choose an alloy with a steeper line, a shorter pin, or a larger clutch.
        inputs: [alloy, l_p, x_shear, R_a, t_start]
    compare:
      - title: This clutch with each alloy
        each: alloy
        show: [n, d, s_hold]
    warnings:
      - This is a safety device. Prove it by a stall test before you rely on it.

next:
  - workflow: ball-clutch-mantle
    title: Check the strength of the outer ring
    set: {M_c: M_c, omega: omega, R_a: R_a, l_a: l_a, K_2: K_2, alpha: alpha, lambda_m: lambda_m}

corrections:
  - Table 1 gives the strengths in Pa and Pa/K. They are MPa and MPa/K, for a pin of 24 Pa could not bear its own weight.
  - >
    Eq. 6 defines the cover coefficient as `M_k`/`M_c`, while eq. 8 needs `M_k`/`M_m`. Eq. 8 is followed; the
    difference is at most 2.2 %. The `K_i` in eq. 7 is read as the fill ratio `K_2`. Eq. 3 gives an area, not a length.
  - >
    Eq. 10 is rebuilt from two plates whose surfaces stay equally warm while the power falls linearly. The print has
    `F_f`/`F_m` upside down, A/3 in place of 1/(3A), and no squares in the two Fourier numbers.
  - >
    Rebuilt so, eq. 10 is the fill's share of the heat, but eq. 9 needs the mantle's. With the defaults that is 0.82,
    not the guide value of 0.35, and the surface reaches its limit in 11 s instead of 40 s. Pins sized for 0.35 would
    then shear with the surface at 185 to 200 °C (model-computed). Mixing of the balls lowers the share, though only to
    about 0.4. The guide value stays the default, as in the paper.
  - Eq. 15 has + η where − η is needed for the pin to start at `T_0`. The corrected form agrees with finite differences.

limits:
  - Heat flows in one direction, nothing is cooled, properties are constant, and the pins sit near the middle of the mantle's width.
  - >
    The pin is heated from the mantle's mean temperature, in a single start from `T_0`. A short pin near the surface,
    or a warm restart, may trip early.
  - The paper gives neither the composition nor the melting point of its alloys.
  - A protective device must be proved by a test before anyone relies on it.

variants:
  vary:
    alloy: [I, V, VI, VII]
    M_c: 300 to 560 by 10 N*m
    omega: [970 rpm, 1440 rpm, 1470 rpm]
    R_a: 140 to 190 by 5 mm
    l_a: 110 to 150 by 5 mm
    K_2: 0.6 to 0.8 by 0.05
    t_start: 6 to 10 by 1 s
practice:
  questions: [M_m, S_m, q_m, t_lin, b, T_shear, tau_T, S_total, n, d_req, s_hold]

examples:
  conveyor:
    title: A 55 kW conveyor drive
    expect: {n: 4, d: 7.4 mm, t_g: 40.04 s, s_hold: 1.312, hold_ok: yes}
  fire-risk:
    title: The same drive where fire is a risk, with the computed heat share
    set: {partition: computed, n: 6, D: 350 mm}
    expect: {alpha: 0.8248, t_g: 10.94 s, d: 5.3 mm, hold_ok: no}
  flat-alloy:
    title: An alloy that weakens too slowly to hold a long start
    set: {alloy: IV, t_start: 16 s}
    expect: {n: 6, s_hold: 1.048, hold_ok: no}
  seat-too-deep:
    set: {x_seat: 25 mm}
    refused: x_seat
