format: 1
id: worm-drive
title: Worm drive
summary: Size a worm and its wheel, find the efficiency, motor power and forces, and see whether the housing stays cool enough.
topic: Gears
keywords: worm gear wheel reducer gearbox bronze lead angle starts self-locking efficiency heat balance oil temperature
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §20.7, eq. 4.281–4.302, and §20.8.3 for the oiling. Only eq. 4.287, 4.288, 4.294 and 4.301 are legible; the others are rebuilt from its words. Eq. 4.226 comes from its §20.3.'
  - The friction coefficient is the AGMA fit for hardened steel on bronze, as public programs quote it from Shigley and Mott.
  - >
    The proportions of the wheel's outside diameter and of the worm's length are lost in the course, and agree with public
    worm-gear programs. The 1.3 of the contact lines is lost too. With it, `q` = `z_2`/4 and the default moduli, the
    constant of the usual centre-distance formula comes to 605 (model-computed), where a public course text has 610.
design: "A {z_1}-start worm drives {z_2} teeth of module {m}, {a} between centres. It takes {P_1}, and the oil reaches {T_oil}."
results: [m, a, d_1, d_2, eta, P_1, T_oil, self_locking, lubrication]

tables:
  modules:
    title: Modules of worms
    source: GOST 2144, first choice, as quoted in a public course text.
    unit: mm
    series: [1.6, 2, 2.5, 3.15, 4, 5, 6.3, 8, 10, 12.5, 16]
  form:
    title: Form factor of a worm wheel's teeth
    source: The usual table of GOST-based textbooks, read from a public worm-gear program.
    columns: {z_v: {label: Equivalent teeth}, Y_F: {label: Form factor}}
    rows:
      - [20, 1.98]
      - [24, 1.88]
      - [26, 1.85]
      - [28, 1.80]
      - [30, 1.76]
      - [32, 1.71]
      - [35, 1.64]
      - [37, 1.61]
      - [40, 1.55]
      - [45, 1.48]
      - [50, 1.45]
      - [60, 1.40]
      - [80, 1.34]
      - [100, 1.30]
      - [150, 1.27]

steps:
  - title: Ratio
    text: >
      A worm is a screw that drives a toothed wheel. Each turn moves the wheel on by as many teeth as the worm has
      threads, or starts, so one pair gives a large ratio. Index 1 is the worm, and 2 the wheel.
    values:
      M_2: {label: Torque on the wheel, default: 300 N*m, above: 0, help: What the driven machine needs at the output shaft.}
      n_1: {label: Worm speed, default: 960 rpm, above: 0, help: Typically the speed of the motor.}
      i_want: {label: Ratio wanted, default: 20, min: 6, max: 200, help: Worm speed divided by wheel speed.}
      z_1:
        label: Starts of the worm
        help: More starts waste less power, but need more teeth on the wheel for the same ratio.
        type: whole
        suggest: if(i_want <= 14, 4, i_want <= 30, 2, 1)
        min: 1
        max: 4
      z_2: {label: Teeth of the wheel, type: whole, suggest: round(z_1 * i_want), min: 10, max: 800, help: "At least 26, and best from 40 to 60."}
      i: {label: Actual ratio, formula: z_2 / z_1, ref: eq. 4.290, origin: restored}
      n_2: {label: Wheel speed, formula: n_1 / i, unit: rpm}
    checks:
      ratio_ok:
        label: The ratio is within 5 % of that wanted
        require: abs(i / i_want - 1) <= 0.05
        advice: Give the wheel about {round(z_1 * i_want)} teeth.
        inputs: [z_2, z_1]
      teeth_ok:
        label: The wheel has enough teeth
        require: z_2 >= 26
        advice: So few teeth would be undercut. Give the worm more starts, and the wheel more teeth to match.
        inputs: [z_1, z_2]

  - title: Module
    text: >
      The steel worm rubs on a softer rim, usually of bronze, and it is the rim's flanks that give way first. The
      module, which is the size of a tooth, is therefore chosen to keep their contact stress within its limit.
    values:
      q:
        label: Worm diameter in modules
        help: About a quarter of the wheel's teeth. A thicker worm bends less, but wastes more power.
        suggest: if(z_2 < 36, 8, z_2 < 45, 10, 12.5)
        min: 6
        max: 25
      E_1: {label: Young's modulus of the worm, default: 210 GPa, above: 0, help: 210 GPa for steel.}
      E_2: {label: Young's modulus of the rim, default: 100 GPa, above: 0, help: Typically 100 GPa for bronze.}
      sigma_HP:
        label: Allowable contact stress of the rim
        help: The course gives none, so take it from the data of your bronze. It is lower where the flanks slide faster.
        default: 160 MPa
        above: 0
        origin: illustrative
      K:
        label: Load factor
        help: 1 for a steady load on a wheel whose rim moves at up to 3 m/s. Otherwise 1.1 to 1.3, or more.
        default: 1
        min: 1
        max: 2.5
      alpha: {label: Axial pressure angle of the worm, formula: "20[deg]", unit: deg}
      nu: {label: Poisson's ratio of worm and rim, formula: 0.3}
      E_red: {label: Combined modulus of the pair, formula: 2 * E_1 * E_2 / (E_1 + E_2), unit: GPa}
      E_H:
        label: Elastic term of Hertz's formula
        help: Textbooks use its square root, the elasticity factor `Z_E`.
        formula: E_red / (2 * pi * (1 - nu^2))
        unit: MPa
        ref: eq. 4.226
      Z_H:
        label: Shape factor of the flanks
        help: From Hertz's formula, for lines of contact that together are 1.3 worm diameters long.
        formula: sqrt(2 / (1.3 * sin(alpha) * cos(alpha)))
        ref: eq. 4.295–4.297
        origin: restored
      m_req:
        label: Least module
        formula: cbrt(2 * M_2 * K * E_H * Z_H^2 / (q * z_2^2 * sigma_HP^2))
        unit: mm
        ref: eq. 4.295–4.297
        origin: restored
      m:
        label: Axial module
        help: The pitch of the worm's thread divided by π. The suggestion is the next standard size.
        suggest: round_up(m_req, modules)
        unit: mm
        above: 0
        refuse:
          - input: [m, M_2]
            message: this torque needs a module of {m_req}, beyond the standard series; use less torque, more teeth or a better bronze, or type a module

  - title: Dimensions
    text: >
      Every size is in proportion to the module. Tips stand one module above the pitch diameter, and roots lie 1.2 modules
      below it. Round the threaded length and the rim's width when you draw the parts.
    values:
      gamma:
        label: Lead angle of the worm
        help: The slope of the thread. It decides the efficiency.
        formula: atan(z_1 / q)
        unit: deg
        ref: eq. 4.281–4.286
        origin: restored
      d_1: {label: Pitch diameter of the worm, formula: q * m, unit: mm, origin: restored}
      d_2: {label: Pitch diameter of the wheel, formula: z_2 * m, unit: mm, origin: restored}
      a: {label: Centre distance, formula: (d_1 + d_2) / 2, unit: mm, origin: restored}
      d_a1: {label: Tip diameter of the worm, formula: d_1 + 2 * m, unit: mm, origin: restored}
      d_f1: {label: Root diameter of the worm, formula: d_1 - 2.4 * m, unit: mm, origin: restored}
      b_1:
        label: Least threaded length of the worm
        formula: if(z_1 <= 2, (11 + 0.06 * z_2) * m, (12.5 + 0.09 * z_2) * m)
        unit: mm
        origin: restored
      d_a2:
        label: Throat diameter of the wheel
        help: The rim is hollowed to wrap round the worm. This is its tip diameter at the bottom of the hollow.
        formula: d_2 + 2 * m
        unit: mm
        origin: restored
      d_f2: {label: Root diameter of the wheel, formula: d_2 - 2.4 * m, unit: mm, origin: restored}
      d_max2: {label: Outside diameter of the wheel, formula: d_a2 + 6 * m / (z_1 + 2), unit: mm, origin: restored}
      b_2: {label: Width of the rim, formula: "if(z_1 <= 3, 0.75 * d_a1, 0.67 * d_a1)", unit: mm, origin: restored}

  - title: Speeds and oiling
    text: >
      The thread slides along the wheel's teeth even faster than the worm's surface moves. A slow worm can dip in the
      oil. A faster one would churn it, so it goes above the wheel, and the fastest need a pump.
    values:
      v_1: {label: Surface speed of the worm, formula: n_1 * d_1 / 2, unit: m/s}
      v_2: {label: Surface speed of the wheel, formula: n_2 * d_2 / 2, unit: m/s}
      v_s: {label: Sliding speed, formula: v_1 / cos(gamma), unit: m/s, ref: eq. 4.287}
      lubrication:
        label: Way of oiling
        formula: if(v_1 <= 4[m/s], "bath-worm-below", v_1 <= 10[m/s], "bath-worm-above", "forced")
        ref: §20.8.3
    checks:
      load_factor_ok:
        label: The load factor suits the speed
        require: v_2 <= 3[m/s] or K >= 1.1
        advice: A wheel that moves faster than 3 m/s adds dynamic load. Raise the load factor to 1.1 or more.
        inputs: [K]
    notes:
      - Make sure that your bronze may carry {sigma_HP} at this sliding speed. If not, go back and lower `sigma_HP`.

  - title: Efficiency
    text: >
      As in any screw, friction acts as if the thread were steeper by the friction angle. A flat thread therefore wastes
      much of the power, and if it is flatter than that angle, the wheel cannot turn the worm: the drive locks itself.
    values:
      f:
        label: Friction coefficient
        help: >
          The suggestion is for a hardened, ground worm on bronze, and falls as faster sliding draws in more oil. Raise it
          for an unground worm, or for a rim of iron or tin-free bronze.
        suggest: 0.012 + 0.103 * exp(-0.11 * (v_s / 5.08[mm/s])^0.45)
        min: 0.005
        max: 0.2
        origin: added
      eta_other:
        label: Efficiency of bearings and oil bath
        help: It allows for the friction in the bearings and for churning the oil.
        default: 0.96
        min: 0.8
        max: 1
        origin: illustrative
      alpha_n: {label: Pressure angle square to the thread, formula: atan(tan(alpha) * cos(gamma)), unit: deg}
      rho: {label: Friction angle, formula: atan(f / cos(alpha_n)), unit: deg}
      eta_mesh: {label: Efficiency of the mesh, formula: tan(gamma) / tan(gamma + rho), ref: eq. 4.302, origin: restored}
      eta: {label: Efficiency of the whole drive, formula: eta_mesh * eta_other, ref: eq. 4.301}
      self_locking: {label: The drive locks itself, formula: "if(gamma <= rho, yes, no)"}
      P_2: {label: Output power, formula: M_2 * n_2, unit: kW}
      P_1: {label: Power that the motor must give, formula: P_2 / eta, unit: kW}
      M_1: {label: Torque on the worm, formula: P_1 / n_1, unit: N*m}
    warnings:
      - when: self_locking
        text: Do not let self-locking hold a load. Vibration lowers the friction and the load creeps, so fit a brake.
    plots:
      - title: A steeper thread wastes less
        along: lead from 1[deg] to 45[deg]
        x: {text: Lead angle, unit: deg, min: 0}
        y: {text: Efficiency of the mesh, min: 0, max: 1}
        lines:
          - {y: tan(lead) / tan(lead + rho)}
          - {label: "self-locking, up to {rho}", along: "lead from 0[deg] to rho", y: tan(lead) / tan(lead + rho), style: area}
        marks: [{label: this worm, x: gamma, y: eta_mesh}]

  - title: Forces
    text: >
      The shafts cross at a right angle, so the force that turns one part pushes the other along its axis. The worm
      gets the large one as thrust, and its bearings must be chosen for it.
    values:
      F_t2: {label: "Tangential on the wheel, axial on the worm", formula: 2 * M_2 / d_2, unit: N, ref: eq. 4.292–4.294, origin: restored}
      F_t1: {label: "Tangential on the worm, axial on the wheel", formula: F_t2 * tan(gamma + rho), unit: N, ref: eq. 4.292–4.294, origin: restored}
      F_r: {label: Radial force on both, formula: F_t2 * tan(alpha), unit: N, ref: eq. 4.294}

  - title: Wheel stresses
    text: >
      Only the wheel's teeth need checking, since the steel thread is much stronger. They curve round the worm, which
      makes them 40 % stronger in bending than straight ones: that is the 1.4 below.
    values:
      sigma_FP:
        label: Allowable bending stress of the rim
        help: The course gives none, so take it from the data of your bronze.
        default: 50 MPa
        above: 0
        origin: illustrative
      sigma_H:
        label: Contact stress on the flanks
        formula: Z_H * sqrt(E_H * F_t2 * K / (d_1 * d_2))
        unit: MPa
        ref: eq. 4.296
        origin: restored
      z_v:
        label: Equivalent teeth of the wheel
        help: A spur gear with this many teeth has about the same tooth shape.
        formula: z_2 / cos(gamma)^3
      Y_F:
        label: Form factor of a tooth
        help: It is read between the rows of a table that runs from 20 to 150 teeth. Beyond them, the end value is taken.
        formula: interpolate(clamp(z_v, 20, 150), form.z_v, form.Y_F)
      sigma_F:
        label: Bending stress at the root
        formula: Y_F * F_t2 * K / (1.4 * b_2 * m * cos(gamma))
        unit: MPa
        ref: eq. 4.298
        origin: restored
    checks:
      contact_ok:
        label: The flanks bear the contact stress
        require: sigma_H <= sigma_HP
        advice: Choose a larger module, or a better bronze.
        inputs: [m, sigma_HP]
      bending_ok:
        label: The teeth resist breakage
        require: sigma_F <= sigma_FP
        advice: Choose a larger module, which thickens the roots.
        inputs: [m, sigma_FP]

  - title: Worm deflection
    text: >
      The worm is a slender shaft, loaded midway between its bearings. If it bends away from the wheel, the teeth no
      longer bear evenly. Its thread is left out, so it counts as a plain beam of the root diameter.
    values:
      l: {label: Span between the worm's bearings, suggest: d_a2, unit: mm, above: 0, help: "Until the housing is drawn, take the wheel's throat diameter."}
      I_f: {label: Second moment of the worm's core, formula: pi * d_f1^4 / 64, unit: mm^4}
      y: {label: Deflection at the mesh, formula: l^3 * sqrt(F_t1^2 + F_r^2) / (48 * E_1 * I_f), unit: um, origin: added}
      y_allow: {label: Allowable deflection, formula: 0.01 * m, unit: um, help: The course allows 0.005 to 0.01 of the module.}
    checks:
      deflection_ok:
        label: The worm is stiff enough
        require: y <= y_allow
        advice: Make the worm thicker with a larger `q`, or bring its bearings closer together.
        inputs: [q, l]

  - title: Heat balance
    text: >
      All the lost power becomes heat. The oil warms until the housing gives that heat off to the air as fast as it is
      made. Oil that is too hot grows thin, and the flanks then seize.
    values:
      k_t:
        label: Heat transfer coefficient
        help: From the housing to the air. It is 8.7 to 17.5 W/(m²·K) in still air, and 20 to 30 with a fan.
        default: 15 W/(m^2*K)
        min: 5
        max: 200
      S:
        label: Cooled area of the housing
        help: The suggestion is a rough guess for a housing without ribs; good ribs may double it. Enter the real area once you know it.
        suggest: 20 * a^2
        unit: m^2
        above: 0
        origin: unconfirmed
      T_0: {label: Air temperature, default: 20 degC, min: -40, max: 60, help: "Round the housing, on the warmest day."}
      T_max:
        label: Highest oil temperature allowed
        help: Usually 60 to 70 °C, and seldom as much as 90 °C.
        default: 70 degC
        min: 40
        max: 120
        refuse:
          - {when: T_max <= T_0, message: "the oil must be allowed to get warmer than the air, {T_0}, or no heat can leave"}
      P_loss: {label: Power lost as heat, formula: P_1 - P_2, unit: W}
      T_oil: {label: Oil temperature, formula: T_0 + P_loss / (k_t * S), unit: degC, ref: eq. 4.300, origin: restored}
      S_req: {label: Least area that keeps the oil cool, formula: P_loss / (k_t * (T_max - T_0)), unit: m^2}
      P_thermal: {label: Input power that this housing allows, formula: k_t * S * (T_max - T_0) / (1 - eta), unit: kW}
    checks:
      heat_ok:
        label: The oil stays cool enough
        require: T_oil <= T_max
        advice: Add ribs to reach {S_req}, or fit a fan or an oil cooler. A worm with more starts makes less heat.
        inputs: [S, k_t, z_1]
    plots:
      - title: A larger housing runs cooler
        along: S from 0.6 * min(S, S_req) to 1.6 * max(S, S_req)
        x: Cooled area
        y: Oil temperature
        lines: [{y: T_oil}]
        marks:
          - {label: "limit, {T_max}", y: T_max}
          - {label: this housing, x: S, y: T_oil}

corrections:
  - The course calls the lead angle γ in some places and ψ in others, and ψ is also its loss, 1 − η. Here the lead angle is always γ.
  - It gives 1.2 to 1.4 for the dynamic factor alone, but 1 to 1.3 for the whole load factor, which includes it. The second is followed.
limits:
  - An Archimedean steel worm drives an unshifted wheel, at a right angle. The centre distance is not brought to a standard one.
  - The heat balance is for running without a break. A drive that rests between short runs may take more than `P_thermal`.
  - At rest the friction coefficient is about 0.15, so starting takes more torque than `M_1`.
  - Wear is not rated.
  - Self-locking is no substitute for a brake, since vibration lowers the friction.

variants:
  vary:
    M_2: 150 to 500 by 10 N*m
    n_1: [720 rpm, 930 rpm, 960 rpm, 1440 rpm]
    i_want: [16, 18, 20, 22, 25, 28, 32, 36, 40]
    sigma_HP: [140 MPa, 150 MPa, 160 MPa]
    k_t: [15 W/(m^2*K), 17 W/(m^2*K), 20 W/(m^2*K)]
practice:
  questions: [m_req, gamma, v_s, eta_mesh, P_1, F_t2, sigma_H, T_oil]

examples:
  reducer:
    title: A two-start reducer of 20 to 1
    expect: {m: 6.3 mm, a: 157.5 mm, eta: 0.8396, T_oil: 58.7 degC, self_locking: no}
  fan-cooled:
    title: A fast four-start worm, cooled by a fan
    set: {i_want: 10, n_1: 1440 rpm, k_t: 25 W/(m^2*K)}
    expect: {z_1: 4, lubrication: bath-worm-above, heat_ok: yes}
  self-locking:
    title: A slow single-start worm that locks itself
    set: {i_want: 50, n_1: 30 rpm}
    expect: {z_1: 1, self_locking: yes}
  beyond-the-modules:
    set: {M_2: 20000 N*m}
    refused: m
