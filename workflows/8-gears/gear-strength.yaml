format: 1
id: gear-strength
title: Strength of spur and helical gears
summary: Find the module and face width at which a pair of gears neither pits nor breaks, and the forces that it puts on its shafts.
topic: Gears
keywords: cylindrical herringbone module face width pitting contact Hertz bending tooth root mesh forces ISO 6336
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §20.3.3–20.3.4, eq. 4.218–4.237.'
  - >
    The form factor replaces a chart that is missing from the text. It is the fit attributed to GOST 21354 and, like the
    two rules for limits from hardness, comes from public gear programs and not from the standard itself. Some have 29.7
    for its 27.9, which is less safe.
design: "Use {z_1} and {z_2} teeth of module {m_n}, {b} wide, on shafts {a_w} apart."
results: [m_n, b, d_1, d_2, a_w, sigma_H, sigma_F1, sigma_F2, F_t, F_r, F_a]

tables:
  modules: gear-modules

steps:
  - title: Load and ratio
    text: >
      The small gear, called the pinion, has the index 1, and the large one, the wheel, has 2. The numbers of teeth fix
      the ratio. The torque will decide how large those teeth must be.
    values:
      P: {label: Power at the pinion, help: The steady power. Shocks are allowed for later., default: 5.5 kW, above: 0}
      n_1: {label: Speed of the pinion, help: The speed of the faster shaft., default: 960 rpm, above: 0}
      u_want: {label: Ratio wanted, help: The pinion's speed over the wheel's., default: 4, min: 1, max: 10}
      z_1: {label: Teeth of the pinion, help: "About 25 is a good start. Fewer teeth are larger and harder to break, but run less smoothly.", type: whole, default: 25, min: 10, max: 100}
      z_2:
        label: Teeth of the wheel
        help: At least as many as the pinion has.
        type: whole
        suggest: round(u_want * z_1)
        min: z_1
        max: 1000
      u: {label: Actual ratio, formula: z_2 / z_1}
      M_1: {label: Torque of the pinion, formula: P / n_1, unit: N*m}
    warnings:
      - {when: abs(u / u_want - 1) > 0.05, text: "These teeth give a ratio of {u}, far from the {u_want} wanted."}

  - title: Form of the teeth
    text: >
      Helical teeth come into mesh gradually, so they are quieter and stronger than straight spur teeth, but they push
      along the shaft. A profile shift moves the cutter outward, which thickens the root and changes the angle at which the teeth press.
    values:
      beta: {label: Helix angle, help: "0 for spur gears, 8 to 20° for helical, and 25 to 40° for herringbone.", default: 0 deg, min: 0, max: 40}
      herringbone: {label: Herringbone teeth, help: "Two opposed helices side by side, whose axial forces cancel.", default: no}
      x_1: {label: Profile shift of the pinion, help: In modules; 0 for standard teeth. The workflow gear-geometry helps to choose it., default: 0, min: -0.5, max: 1}
      x_2: {label: Profile shift of the wheel, help: In modules. The opposite of the pinion's keeps the centre distance., default: 0, min: -0.5, max: 1}
      alpha_n: {label: Pressure angle of the cutter, formula: "20[deg]", unit: deg, working: no}
      alpha_t: {label: Pressure angle in the gear's plane, formula: atan(tan(alpha_n) / cos(beta)), unit: deg, origin: added}
      beta_b: {label: Helix angle at the base circle, formula: asin(sin(beta) * cos(alpha_n)), unit: deg}
      inv_w:
        label: Involute of the working angle
        formula: inv(alpha_t) + 2 * (x_1 + x_2) * tan(alpha_n) / (z_1 + z_2)
        origin: added
        refuse:
          - {when: inv_w <= 0, input: [x_2, x_1], message: "the shifts leave the teeth too thin to mesh without play; raise one of them"}
      alpha_w:
        label: Working pressure angle
        help: The angle with that involute. Find it in a table of involutes, or by trial on a calculator.
        formula: if(x_1 + x_2 = 0, alpha_t, arcinv(inv_w))
        unit: deg
        origin: added
      z_min: {label: Fewest teeth that need no shift, formula: 2 * cos(beta) / sin(alpha_t)^2, ref: eq. 4.190}
    checks:
      undercut_ok:
        label: The cutter does not undercut the roots
        require: min(z_1 + x_1 * z_min, z_2 + x_2 * z_min) >= z_min - 0.1
        advice: Use more teeth, or a larger profile shift.
        inputs: [z_1, x_1, x_2]
    notes:
      - The involute function is inv(α) = tan α − α, with α in radians (eq. 4.183), and arcinv is its inverse.

  - title: Teeth in contact
    text: >
      The contact ratio is the average number of tooth pairs that share the load. It does not depend on the size of the
      teeth, so the lengths here are counted in modules.
    values:
      r(z): {label: Pitch radius of a gear with `z` teeth, formula: z / (2 * cos(beta))}
      a_rel: {label: "Centre distance, in modules", formula: (r(z_1) + r(z_2)) * cos(alpha_t) / cos(alpha_w), origin: added}
      dy: {label: Tip shortening that keeps the clearance, formula: "if(x_1 + x_2 = 0, 0, x_1 + x_2 + r(z_1) + r(z_2) - a_rel)", origin: added}
      g(z, x): {label: Line of action from base circle to tip, formula: sqrt((r(z) + 1 + x - dy)^2 - (r(z) * cos(alpha_t))^2)}
      eps_alpha:
        label: Contact ratio in the gear's plane
        formula: (g(z_1, x_1) + g(z_2, x_2) - a_rel * sin(alpha_w)) * cos(beta) / (pi * cos(alpha_t))
        ref: eq. 4.188
        origin: corrected
    checks:
      sharing_ok:
        label: Enough teeth share the load
        require: eps_alpha / cos(beta_b)^2 >= 1.4
        advice: The bending stress found below may be up to 30 % too low. Use less shift, or more teeth.
        inputs: [x_1, x_2, z_1]

  - title: Materials
    text: >
      Teeth tire in two ways. Contact pressure makes small pits in their flanks (index H, for Hertz), and bending cracks
      their roots (index F). Each has its own limit and safety factor.
    values:
      flanks:
        label: Hardness of the flanks
        help: It sets only the dynamic factors that are suggested. Enter the limits of your steel below.
        default: soft
        options: {soft: up to 350 HB, hard: above 350 HB}
      sigma_Hlim: {label: Pitting limit of the weaker gear, help: "For soft steel, about twice the Brinell hardness plus 70, in MPa.", default: 630 MPa, above: 0, origin: illustrative}
      S_H: {label: Safety factor against pitting, help: The course text takes 1.5., default: 1.5, min: 1, max: 3}
      sigma_Flim1: {label: Bending limit of the pinion, help: &bending "For soft steel, about 1.75 times the Brinell hardness, in MPa. Enter 0.7 of that if both flanks are loaded in turn.", default: 520 MPa, above: 0, origin: illustrative}
      sigma_Flim2: {label: Bending limit of the wheel, help: *bending, default: 490 MPa, above: 0, origin: illustrative}
      S_F: {label: Safety factor against breakage, help: "Higher than for pitting, as a broken tooth stops the drive at once.", default: 2, min: 1, max: 4}
      E_1: {label: Young's modulus of the pinion, help: About 210 GPa for steel., default: 210 GPa, above: 0}
      E_2: {label: Young's modulus of the wheel, help: "About 210 GPa for steel, and 175 GPa for nodular iron.", default: 210 GPa, above: 0}
      sigma_HP: {label: Allowable contact stress, formula: sigma_Hlim / S_H, unit: MPa, ref: eq. 4.229}
      sigma_FP1: {label: Allowable bending stress of the pinion, formula: sigma_Flim1 / S_F, unit: MPa}
      sigma_FP2: {label: Allowable bending stress of the wheel, formula: sigma_Flim2 / S_F, unit: MPa}

  - title: Load factors
    text: >
      A real tooth carries more than the torque alone would give. The machine adds shocks, errors of pitch add blows,
      and bent shafts press one end of the tooth harder. The factors for these multiply, once for pitting and once for bending.
    values:
      K_A: {label: Shocks from motor and machine, help: "Typically 1 for smooth running, 1.25 for moderate shocks and 1.75 for heavy ones.", default: 1, min: 1, max: 3, origin: added}
      K_Halpha: {symbol: K_Hα, label: "Uneven load between teeth, pitting", help: "1 for spur teeth, and up to 1.13 for helical ones.", suggest: "if(beta = 0, 1, 1.13)", min: 1, max: 2}
      K_Hbeta: {symbol: K_Hβ, label: "Uneven load along the face, pitting", help: &face "Higher for wide, overhung or hard gears. The course text's chart for it is lost.", default: 1.05, min: 1, max: 2.5, origin: illustrative}
      K_Hv: {label: "Dynamic factor, pitting", help: &dynamic "For the blows as teeth meet, which grow with speed. The top of the course text's range is suggested.", suggest: 'if(beta = 0 and flanks = "soft", 1.2, 1.1)', min: 1, max: 3}
      K_Falpha: {symbol: K_Fα, label: "Uneven load between teeth, bending", help: 1 takes one pair of teeth to carry the whole load., default: 1, min: 1, max: 2}
      K_Fbeta: {symbol: K_Fβ, label: "Uneven load along the face, bending", help: *face, default: 1.1, min: 1, max: 2.5, origin: illustrative}
      K_Fv: {label: "Dynamic factor, bending", help: *dynamic, suggest: 'if(beta = 0 and flanks = "soft", 1.4, 1.2)', min: 1, max: 3}
      v_max: {label: Speed up to which these factors hold, help: At the pitch circle. Raise it only with dynamic factors to match., suggest: "if(beta = 0, 5[m/s], 10[m/s])", unit: m/s, above: 0}
      K_H: {label: Load factor for pitting, formula: K_A * K_Halpha * K_Hbeta * K_Hv}
      K_F: {label: Load factor for bending, formula: K_A * K_Falpha * K_Fbeta * K_Fv}

  - title: Size against pitting
    text: >
      Two flanks touch like two cylinders, so Hertz's formula gives their pressure. It falls as the pinion's diameter
      grows, whatever the number of teeth. Setting it equal to the allowable stress gives the least diameter.
    values:
      psi_bd: {label: Face width over pinion diameter, help: "Typically 0.8 to 1.4 for soft gears midway between bearings, and less for hard or overhung ones.", default: 1, min: 0.2, max: 2}
      Z_beta: {label: Helix factor, help: "1 in the course text. To compare with ISO 6336, enter 1/√(cos β).", default: 1, min: 0.8, max: 1.2}
      nu: {label: Poisson's ratio, formula: 0.3, working: no}
      E_red: {label: Combined modulus of the two gears, formula: 2 * E_1 * E_2 / (E_1 + E_2), unit: GPa}
      E_H: {label: Elastic term of Hertz's formula, help: Books list its square root as the elasticity factor `Z_E`., formula: E_red / (2 * pi * (1 - nu^2)), unit: MPa, ref: eq. 4.226}
      Z_H: {label: Factor for the flanks' curvature, formula: sqrt(2 * cos(beta_b) / tan(alpha_w)) / cos(alpha_t), ref: eq. 4.225, origin: restored}
      halves: {label: Helices across the face, formula: "if(herringbone, 2, 1)"}
      eps_0: {label: "Overlap of the helix, in pitches", formula: psi_bd * z_1 * tan(beta) / (pi * halves)}
      Z(e):
        label: Load-sharing factor at the overlap `e`
        help: The course text gives it for no overlap and for full overlap. The blend between them is added.
        formula: sqrt(1 - min(e, 1) * (1 - 1 / eps_alpha))
        ref: eq. 4.227
        origin: restored
      Z_all: {label: The contact factors together, formula: Z_H * Z_beta * Z(eps_0)}
      d_1_req:
        label: Least diameter of the pinion
        formula: cbrt(2 * M_1 * K_H * E_H * Z_all^2 * (u + 1) / (psi_bd * u * sigma_HP^2))
        unit: mm
        ref: from eq. 4.228
      m_H: {label: Module needed against pitting, formula: d_1_req * cos(beta) / z_1, unit: mm}
    notes:
      - The course text pairs this elastic term with `Z_H` = 1.76 for spur gears, which makes the stress 29 % too low. It is corrected here.

  - title: Size against breakage
    text: >
      A tooth bends like a short beam fixed at its root. The form factor allows for its shape and for the notch at the
      root. The gear with the larger form factor for its strength decides the module.
    values:
      Y_F1: {label: Form factor of the pinion, formula: 3.47 + (13.2 - 27.9 * x_1) * cos(beta)^3 / z_1 + 0.092 * x_1^2, origin: added}
      Y_F2: {label: Form factor of the wheel, formula: 3.47 + (13.2 - 27.9 * x_2) * cos(beta)^3 / z_2 + 0.092 * x_2^2, origin: added}
      Y_beta: {label: Relief from the helix, formula: "1 - beta / 140[deg]"}
      m_F:
        label: Module needed against breakage
        formula: cbrt(2 * M_1 * K_F * Y_beta * cos(beta)^2 * max(Y_F1 / sigma_FP1, Y_F2 / sigma_FP2) / (psi_bd * z_1^2))
        unit: mm
        ref: from eq. 4.235

  - title: Module and dimensions
    text: >
      Cutters are made in standard modules, so the larger of the two needs is rounded up to one. Teeth that carry power
      are seldom finer than 1.5 mm. All the dimensions follow from the module.
    values:
      m_n:
        label: Normal module
        help: "The size of a tooth, measured square to it. The standard ones run 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12 … 50 mm."
        suggest: round_up(max(m_H, m_F, 1.5[mm]), modules)
        unit: mm
        above: 0
        refuse:
          - message: the teeth need a module of {max(m_H, m_F)}, and the standard ends at 50 mm; use more teeth or a stronger steel, or type a module
      d_1: {label: Pitch diameter of the pinion, formula: m_n * z_1 / cos(beta), unit: mm}
      d_2: {label: Pitch diameter of the wheel, formula: m_n * z_2 / cos(beta), unit: mm}
      a_w: {label: Centre distance, formula: (d_1 + d_2) * cos(alpha_t) / (2 * cos(alpha_w)), unit: mm}
      b: {label: Face width, help: "The whole width in contact, with both helices of a herringbone gear.", suggest: "round_up(psi_bd * d_1, 1[mm])", unit: mm, above: 0}
      v: {label: Speed of the teeth, help: At the pitch circle., formula: n_1 * d_1 / 2, unit: m/s}
    checks:
      speed_ok:
        label: The dynamic factors hold at this speed
        require: v <= v_max
        advice: Enter dynamic factors for this speed and raise their limit, or use helical teeth. Spur teeth end at 15 m/s.
        inputs: [K_Hv, K_Fv, v_max, beta]

  - title: Forces in the mesh
    text: >
      The teeth press square to their flanks, and that force has three parts. The tangential part carries the torque,
      the radial part pushes the gears apart, and the axial part pushes along the shafts.
    values:
      F_t: {label: Tangential force, formula: 2 * M_1 / d_1, unit: N, ref: eq. 4.218–4.220, origin: restored}
      F_r: {label: Radial force, formula: F_t * sin(alpha_w) / cos(alpha_t), unit: N, origin: restored}
      F_a: {label: Axial force, formula: "if(herringbone, 0, F_t * tan(beta))", unit: N, origin: restored}
      F_n: {label: Whole force on the flank, formula: F_t / (cos(alpha_n) * cos(beta)), unit: N, origin: restored}
    notes:
      - The tangential force opposes the rotation of the driving gear, and follows that of the driven one.

  - title: Stresses
    text: >
      Now check the gears as they will be made, with the rounded module and width. Soft gears usually come near the
      pitting limit while their roots have strength to spare.
    values:
      eps_beta: {label: Overlap of the helix at this width, formula: b * sin(beta) / (pi * m_n * halves)}
      Z_eps: {label: Load-sharing factor, formula: Z(eps_beta), ref: eq. 4.227, origin: restored}
      sigma_H:
        label: Contact stress
        formula: Z_H * Z_eps * Z_beta * sqrt(E_H * F_t * K_H * (u + 1) / (b * d_1 * u))
        unit: MPa
        ref: eq. 4.228
        origin: restored
      sigma_F1: {label: Bending stress in the pinion, formula: Y_F1 * Y_beta * F_t * K_F / (b * m_n), unit: MPa, ref: eq. 4.235, origin: restored}
      sigma_F2: {label: Bending stress in the wheel, formula: Y_F2 * Y_beta * F_t * K_F / (b * m_n), unit: MPa, ref: eq. 4.235, origin: restored}
    checks:
      contact_ok:
        label: The flanks do not pit
        require: sigma_H <= sigma_HP
        advice: Use a larger module or a wider face, or a harder steel with a higher pitting limit.
        inputs: [m_n, b, sigma_Hlim]
      bending_1_ok:
        label: The pinion's teeth do not break
        require: sigma_F1 <= sigma_FP1
        advice: Use a larger module, with fewer teeth if the size must stay, or give the pinion a positive shift.
        inputs: [m_n, z_1, x_1, sigma_Flim1]
      bending_2_ok:
        label: The wheel's teeth do not break
        require: sigma_F2 <= sigma_FP2
        advice: Use a larger module, with fewer teeth if the size must stay, or give the wheel a positive shift.
        inputs: [m_n, z_1, x_2, sigma_Flim2]
    plots:
      - title: Stress over its allowable value, at a width of {psi_bd} × `d_1`
        along: m from 0.7 * min(m_n, max(m_H, m_F)) to 1.4 * max(m_n, m_H, m_F)
        x: {text: Module, unit: mm}
        y: {text: Stress / allowed, min: 0, max: 2}
        lines:
          - {label: pitting, y: (m_H / m)^1.5}
          - {label: breakage, y: (m_F / m)^3}
        marks:
          - {label: limit, y: 1}
          - {label: "chosen, {m_n}", x: m_n}

  - title: Layout of the shafts
    text: >
      The shafts are designed next, and need to know where their loads and bearings are. This first layout sets the
      gears side by side between two bearings, A and B. An input or output shaft has a coupling outside them.
    values:
      stage:
        label: Place of this pair in the reducer
        help: A shaft between two stages carries a gear of each, and the forces of both bend it.
        default: only
        options: {only: the one stage, first: a stage follows, middle: between two, last: a stage comes before}
        origin: added
      fed: {hidden: yes, formula: 'stage in ["middle", "last"]'}
      feeds: {hidden: yes, formula: 'stage in ["first", "middle"]'}
      d_prev: {label: Wheel of the stage before, help: Its pitch diameter. It sits on this pinion's shaft., when: fed, suggest: "round_up(0.7 * d_2, 1[mm])", working: no, unit: mm, above: 0, origin: illustrative}
      b_prev: {label: Its face width, help: Typically about 0.7 of this stage's., when: fed, suggest: "round_up(0.7 * b, 1[mm])", unit: mm, above: 0, origin: illustrative}
      d_next: {label: Pinion of the next stage, help: Its pitch diameter. It sits on this wheel's shaft., when: feeds, suggest: "round_up(1.5 * d_1, 1[mm])", working: no, unit: mm, above: 0, origin: illustrative}
      b_next: {label: Its face width, help: Typically in the same proportion as this pinion's., when: feeds, suggest: "round_up(psi_bd * d_next, 1[mm])", unit: mm, above: 0, origin: illustrative}
      gap: {label: Gap beside each gear, help: To the housing's wall or to the next gear; typically 8 to 15 mm., default: 10 mm, min: 0, origin: illustrative}
      w: {label: Room for a bearing, help: Its width; typically 15 to 30 mm., default: 20 mm, above: 0, origin: illustrative}
      c: {label: Overhang of a coupling, help: From the middle of the bearing to the middle of the hub; typically 50 to 100 mm., when: stage != "middle", default: 70 mm, min: w, origin: illustrative}
      s_A: {label: From bearing A to this pair, formula: 'if(stage in ["only", "first"], (w + b) / 2 + gap, (w + b) / 2 + 2 * gap + b_prev)', unit: mm}
      s_B: {label: From this pair to bearing B, formula: 'if(stage in ["only", "last"], (w + b) / 2 + gap, (w + b) / 2 + 2 * gap + b_next)', unit: mm}
      n_2: {label: Speed of the wheel, formula: n_1 / u, unit: rpm}
      M_2: {label: "Torque of the wheel, losses ignored", formula: M_1 * u, unit: N*m}
      F_prev: {label: Tangential force of the stage before, when: fed, formula: 2 * M_1 / d_prev, unit: N}
      F_next: {label: Tangential force of the next stage, when: feeds, formula: 2 * M_2 / d_next, unit: N}
      # Places are measured from each shaft's left end. The power flows along +y, and the pinion turns about +x.
      span: {hidden: yes, formula: s_A + s_B}
      A_1: {hidden: yes, formula: "if(fed, w / 2, c)"}
      A_2: {hidden: yes, formula: w / 2}
      s_prev: {hidden: yes, formula: "if(fed, (w + b_prev) / 2 + gap, -c)"}
      s_next: {hidden: yes, formula: "if(feeds, span - (w + b_next) / 2 - gap, span + c)"}
      disc(d, width): {hidden: yes, takes: {d: mm, width: mm}, formula: "round_up(7850[kg/m^3] * pi * d^2 / 4 * width, 0.1[kg])"}
      loads_1:
        hidden: yes
        for: gear in [no, yes]
        columns:
          x: {formula: "A_1 + if(gear, s_A, s_prev)", unit: mm}
          F_y: {formula: "if(gear, -F_r, fed, F_prev * tan(alpha_n), 0)", unit: N}
          F_z: {formula: "if(gear, -F_t, fed, -F_prev, 0)", unit: N}
          C_y: {formula: "if(gear, -F_a * d_1 / 2, 0)", unit: N*m}
          T: {formula: "if(gear, -M_1, M_1)", unit: N*m}
          m: {formula: "if(gear, disc(d_1, b), fed, disc(d_prev, b_prev), 0)", unit: kg}
      loads_2:
        hidden: yes
        for: gear in [yes, no]
        columns:
          x: {formula: "A_2 + if(gear, s_A, s_next)", unit: mm}
          F_y: {formula: "if(gear, F_r, feeds, -F_next * tan(alpha_n), 0)", unit: N}
          F_z: {formula: "if(gear, F_t, feeds, F_next, 0)", unit: N}
          C_y: {formula: "if(gear, -F_a * d_2 / 2, 0)", unit: N*m}
          T: {formula: "if(gear, M_2, -M_2)", unit: N*m}
          m: {formula: "if(gear, disc(d_2, b), feeds, disc(d_next, b_next), 0)", unit: kg}
    notes:
      - when: stage != "only"
        text: >
          A gear of another stage counts as a spur gear of the size above, which is an estimate until that stage is
          sized. Design a shared shaft from the later stage, whose pinion loads it most.
      - when: stage != "middle"
        text: A coupling passes on torque alone. For a pulley or sprocket, add its pull to the shaft's table of loads.
    drawings:
      - title: The two shafts from above; diameters not to scale
        shapes:
          - {line: [["min(s_prev, 0) / span", 0], [1, 0]], colour: 0}
          - {line: [[0, 0.45], ["max(s_next / span, 1)", 0.45]], colour: 0}
          - {box: [[(s_A - b / 2) / span, -0.12], [(s_A + b / 2) / span, 0.12]], colour: 1}
          - {box: [[(s_A - b / 2) / span, 0.12], [(s_A + b / 2) / span, 0.78]], colour: 1}
          - {text: [s_A / span, -0.2], label: pinion, colour: 1}
          - {text: [s_A / span, 0.86], label: wheel, colour: 1}
          - {when: fed, box: [[(s_prev - b_prev / 2) / span, -0.28], [(s_prev + b_prev / 2) / span, 0.28]], style: dashed, colour: 2}
          - {when: feeds, box: [[(s_next - b_next / 2) / span, 0.3], [(s_next + b_next / 2) / span, 0.6]], style: dashed, colour: 2}
          - {when: fed, text: [s_prev / span, -0.38], label: stage before, colour: 2}
          - {when: feeds, text: [s_next / span, 0.7], label: next stage, colour: 2}
          - {when: not fed, point: [s_prev / span, 0], label: in}
          - {when: not feeds, point: [s_next / span, 0.45], label: out}
          - {for: "y in [0, 0.45]", pivot: [0, y], label: A}
          - {for: "y in [0, 0.45]", pivot: [1, y], label: B}

next:
  - workflow: shaft-design
    title: Design the pinion's shaft
    set: {L: A_1 + span + w / 2, x_A: A_1, x_B: A_1 + span, loads: loads_1, omega: n_1, F_a: F_a, l_hub: b}
  - workflow: shaft-design
    title: Design the wheel's shaft
    set: {L: "A_2 + span + if(feeds, w / 2, c)", x_A: A_2, x_B: A_2 + span, loads: loads_2, omega: n_2, F_a: F_a, l_hub: b}
  - workflow: gear-geometry
    title: Find the sizes for the drawing, and check the tips
    when: 0.05[mm] <= m_n <= 100[mm]
    set: {m_n: m_n, z_1: z_1, z_2: z_2, beta: beta, alpha_n: alpha_n, h_star: 1, given: '"shifts"', x_1: x_1, x_2_given: x_2, b: b / halves}

corrections:
  - >
    The text pairs `Z_H` = 1.76 with an elasticity factor of 0.418 · √`E_red`, which makes the contact stress too low by
    √2. Its own figure for steel, 2.71e5 √Pa, is √2 times that formula. Here the formula is kept, with `Z_H` = 2.49 as
    in ISO 6336; the product is the same as 1.76 × 2.71e5.
  - Its 2.58e5 √Pa for steel on cast iron implies a modulus near 175 GPa, which is nodular iron and not grey. The moduli are inputs here.
  - Eq. 4.188 estimates the contact ratio with a misprinted factor, 1.2 for 3.2. The exact formula is used.
  - A helical tooth is said to be as long as the face width over the cosine of the pressure angle. It is the helix angle.
  - The tangential force on the driving gear is said to follow its rotation. It opposes it.
  - The dynamic factor is said to fall to 1.1 above 15 m/s. Dynamic load grows with speed, so that is not used.
limits:
  - This is a teaching subset of ISO 6336, for external full-depth teeth of 20°, a long life and a steady load. Scuffing and wear are left out.
  - The load factors and material limits are yours to confirm. For idlers, planets and reversing drives, enter 0.7 of the bending limits.
  - >
    Against ISO 6336-3:2006, method B, the bending stress is 10 to 65 % high for unshifted teeth. It is at worst 4 % low
    while enough teeth share the load, and can be 30 % low where that check fails (model-computed).
  - The thickness of the tips is not checked. The workflow gear-geometry does that.
  - >
    The layout of the shafts is a first sketch, with all shafts in one plane and the gears as solid steel discs. It
    takes one direction of the axial force; for the other, change the sign of the couple in the shaft's loads.

variants:
  vary:
    P: [2.2 kW, 3 kW, 4 kW, 5.5 kW, 7.5 kW, 11 kW]
    n_1: [480 rpm, 720 rpm, 960 rpm]
    u_want: [2.5, 3.15, 3.55, 4, 4.5, 5]
    z_1: 20 to 28 by 1
    beta: [0 deg, 10 deg, 12 deg, 15 deg]
    psi_bd: [0.8, 1, 1.2]
    sigma_Hlim: 570 to 690 by 20 MPa
practice:
  questions: [M_1, K_H, d_1_req, Y_F1, F_t, F_r, sigma_H, sigma_F1]

examples:
  spur:
    title: Soft spur gears for 5.5 kW
    expect: {m_n: 2.5 mm, b: 63 mm, sigma_H: 400.1 MPa, sigma_F1: 68.44 MPa}
  helical:
    title: The helical first stage of a reducer
    set: {P: 15 kW, n_1: 1460 rpm, beta: 12 deg, u_want: 3.15, stage: first}
    expect: {z_2: 79, m_n: 2.5 mm, contact_ok: yes}
  herringbone:
    title: Hardened herringbone gears with a shifted pinion
    set: {P: 250 kW, n_1: 740 rpm, z_1: 22, beta: 30 deg, herringbone: yes, x_1: 0.3, flanks: hard, sigma_Hlim: 1400 MPa, sigma_Flim1: 800 MPa, sigma_Flim2: 800 MPa, K_A: 1.25}
    expect: {m_n: 5 mm, F_a: 0 N, sigma_H: 919.6 MPa, sigma_F1: 372.6 MPa}
  thin-teeth:
    set: {z_1: 12, z_2: 14, x_1: -0.5, x_2: -0.5}
    refused: x_2
