format: 1
id: bevel-gears
title: Bevel gears
summary: Size a pair of bevel gears, and find the cone angles for the drawing and the forces on both shafts.
topic: Gears
keywords: cone conical straight spiral circular mitre miter intersecting shafts module pitting bending crown wheel pinion
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §20.5, eq. 4.241–4.264. Only eq. 4.247, 4.248 and 4.258 are legible; the others are rebuilt from its words. Eq. 4.226 and 4.229 come from its §20.3, on cylindrical gears.'
  - The cone geometry agrees with the standard straight bevel pair of the KHK Gear Technical Reference, as quoted in a public test suite. The limit of the face width is KHK's too.
  - The tooth form factor is the fit attributed to GOST 21354, as public gear programs give it.
design: "Cut {z_1} and {z_2} teeth of outer module {m_e}, {b} wide, on pitch cones of {delta_1} and {delta_2}."
results: [m_e, b, d_e1, d_e2, R_e, sigma_H, sigma_F1, F_t, F_a1, F_a2]

tables:
  modules: gear-modules

steps:
  - title: Pitch cones
    text: >
      Bevel gears turn like two cones that share an apex and roll on each other without slipping. The numbers of teeth
      decide how the angle between the shafts is split between the cones. Index 1 is the small, driving pinion, and 2 the wheel.
    values:
      P: {label: Power, default: 3 kW, above: 0, help: The power that enters at the pinion.}
      n_1: {label: Pinion speed, default: 960 rpm, above: 0, help: The speed of the driving shaft.}
      u_want: {label: Ratio wanted, default: 2.5, min: 1, max: 10, help: Pinion speed divided by wheel speed. One bevel pair should give no more than 6.}
      z_1: {label: Pinion teeth, type: whole, default: 20, min: 10, max: 100, help: "Fewer teeth are larger and harder to break, but too few are undercut."}
      z_2:
        label: Wheel teeth
        help: The suggestion comes nearest to the ratio wanted.
        type: whole
        suggest: round(u_want * z_1)
        max: 1000
        refuse:
          - {when: z_2 < z_1, message: "the wheel is the larger gear, so it needs at least the pinion's {z_1} teeth"}
      Sigma: {label: Angle between the shafts, default: 90 deg, min: 10, max: 170, help: Typically a right angle. It is the sum of the two cone angles.}
      M_1: {label: Pinion torque, formula: P / n_1, unit: N*m}
      u: {label: Actual ratio, formula: z_2 / z_1}
      delta_1:
        label: Pitch cone angle of the pinion
        help: Between the cone's axis and its side.
        formula: atan2(sin(Sigma), u + cos(Sigma))
        unit: deg
        origin: restored
      delta_2:
        label: Pitch cone angle of the wheel
        formula: Sigma - delta_1
        unit: deg
        origin: restored
        refuse:
          - when: delta_2 >= 90[deg]
            input: Sigma
            message: the wheel's cone angle would be {delta_2}, which makes it a flat or an internal gear; use a smaller shaft angle or ratio
    checks:
      ratio_ok:
        label: One bevel pair can give this ratio
        require: u <= 6
        advice: Lower the ratio, and let a stage of cylindrical gears make up the rest.
        inputs: [u_want, z_2]
    notes:
      - atan2(y, x) is the angle whose tangent is y/x.

  - title: Equivalent spur pair
    text: >
      A bevel tooth shrinks towards the apex. Cut across at the middle of its width, it has the shape of a tooth on a
      spur gear with more teeth. That imaginary gear lets us use the strength formulas of spur gears. The teeth
      may be straight, or circular: curved, and slanted at a spiral angle.
    values:
      beta_m:
        label: Mean spiral angle
        help: Zero for straight teeth. Circular teeth, which run more quietly, usually have 35°.
        default: 0 deg
        min: 0
        max: 45
      alpha: {label: Pressure angle of standard teeth, formula: "20[deg]", unit: deg}
      z_v1: {label: Equivalent teeth of the pinion, formula: z_1 / (cos(delta_1) * cos(beta_m)^3), origin: restored}
      z_v2: {label: Equivalent teeth of the wheel, formula: z_2 / (cos(delta_2) * cos(beta_m)^3), origin: restored}
      Y_F1:
        label: Form factor of a pinion tooth
        help: It turns the load on a tooth into the stress at its root. Fewer teeth have thinner roots.
        formula: 3.47 + 13.2 / z_v1
        origin: added
      Y_F2: {label: Form factor of a wheel tooth, formula: 3.47 + 13.2 / z_v2, origin: added}
      G:
        label: Curvature factor of the pair
        help: The sum of the two equivalent gears' curvatures. Sharply curved flanks touch on a narrower strip.
        formula: cos(delta_1) + cos(delta_2) / u
        origin: restored
      Z_H: {label: Shape factor of the flanks, formula: sqrt(2 / (sin(alpha) * cos(alpha))), origin: restored}
    checks:
      undercut_ok:
        label: The pinion's teeth are not undercut
        require: z_v1 >= 17
        advice: The cutter would dig into the roots. Give the pinion more teeth.
        inputs: [z_1]

  - title: Materials
    text: >
      Teeth wear out in two ways: their flanks pit under the contact pressure (index H), or they crack at the root
      from bending (index F). Each has its own allowable stress.
    values:
      E_1: {label: Young's modulus of the pinion, default: 210 GPa, above: 0, help: 210 GPa for steel.}
      E_2: {label: Young's modulus of the wheel, default: 210 GPa, above: 0, help: 210 GPa for steel; about 175 GPa for nodular iron.}
      sigma_Hlim:
        label: Pitting limit of the weaker gear
        help: For steel of up to 350 HB, about twice the Brinell hardness plus 70, in MPa.
        default: 630 MPa
        above: 0
        origin: illustrative
      S_H: {label: Safety factor against pitting, default: 1.5, min: 1, max: 3, help: The course takes 1.5.}
      sigma_Flim:
        label: Bending limit of the weaker gear
        help: For steel of up to 350 HB, about 1.75 times the Brinell hardness, in MPa.
        default: 490 MPa
        above: 0
        origin: illustrative
      S_F: {label: Safety factor against breakage, default: 2, min: 1, max: 4, help: "Typically larger than that against pitting, since a broken tooth stops the drive at once."}
      sigma_HP: {label: Allowable contact stress, formula: sigma_Hlim / S_H, unit: MPa, ref: eq. 4.229}
      sigma_FP: {label: Allowable bending stress, formula: sigma_Flim / S_F, unit: MPa}
      nu: {label: Poisson's ratio of both gears, formula: 0.3}
      E_red: {label: Combined modulus of the pair, formula: 2 * E_1 * E_2 / (E_1 + E_2), unit: GPa}
      E_H:
        label: Elastic term of Hertz's formula
        help: Textbooks use its square root, the elasticity factor `Z_E`.
        formula: E_red / (2 * pi * (1 - nu^2))
        unit: MPa
        ref: eq. 4.226

  - title: Module
    text: >
      The module is the size of a tooth: the pitch diameter divided by the number of teeth, here at the large end.
      Pitting and bending each ask for a least module. Take the larger, but at least 1.5 mm, and round it up to a standard one.
    values:
      K_be:
        label: Face width over cone distance
        help: The part of the cone's side that carries teeth. More than a third adds only small, weak tooth ends.
        default: 0.285
        min: 0.15
        max: 0.35
      K_H:
        label: Load factor for pitting
        help: It covers shocks, vibration and uneven load. The default allows for a pinion that overhangs its bearings.
        default: 1.45
        min: 1
        max: 5
      K_F: {label: Load factor for bending, default: 1.8, min: 1, max: 5, help: "It covers shocks, vibration and uneven load, as they act on the tooth root."}
      theta_H:
        label: Flank strength against a spur pair
        help: The course gives 0.85 for straight teeth, and 1.3 to 1.85 for circular ones.
        suggest: if(beta_m = 0, 0.85, 1.3)
        min: 0.5
        max: 2
      W:
        label: Torque term of both sizing formulas
        formula: 4 * M_1 * sin(delta_1) / (K_be * (1 - K_be / 2)^2)
        unit: N*m
        origin: restored
      d_e1_req:
        label: Least pinion diameter against pitting
        formula: cbrt(W * K_H * G * E_H * Z_H^2 / (theta_H * sigma_HP^2))
        unit: mm
        ref: eq. 4.263
        origin: restored
      m_H: {label: Least module against pitting, formula: d_e1_req / z_1, unit: mm}
      m_F:
        label: Least module against breakage
        help: The 0.85 says that a bevel pair carries 15 % less than a cylindrical one.
        formula: cbrt(W * K_F * Y_F1 / (0.85 * cos(beta_m) * z_1^2 * sigma_FP))
        unit: mm
        origin: restored
      m_e:
        label: Outer module
        help: The transverse module at the large end of the teeth. Type another to see its stresses.
        suggest: round_up(max(m_H, m_F, 1.5[mm]), modules)
        unit: mm
        above: 0
        refuse:
          - message: the teeth need a module of {max(m_H, m_F)}, beyond the standard series; use more teeth, a stronger steel or less power, or type a module

  - title: Size
    text: >
      The module fixes the diameters at the large end, and the cone distance from there to the apex. Forces and
      stresses are worked out at the middle of the face, where the teeth are smaller.
    values:
      d_e1: {label: Outer pitch diameter of the pinion, formula: m_e * z_1, unit: mm}
      d_e2: {label: Outer pitch diameter of the wheel, formula: m_e * z_2, unit: mm}
      R_e: {label: Outer cone distance, formula: d_e1 / (2 * sin(delta_1)), unit: mm, origin: restored}
      b:
        label: Face width
        help: The length of the teeth along the cone's side. The suggestion is rounded up to a whole millimetre.
        suggest: round_up(K_be * R_e, 1[mm])
        unit: mm
        above: 0
        refuse:
          - {when: b >= R_e, message: "the teeth would reach the apex, which is {R_e} away; keep to a third of that"}
      m_m: {label: Module at mid-face, formula: m_e * (1 - b / (2 * R_e)), unit: mm, origin: restored}
      d_m1: {label: Pinion diameter at mid-face, formula: m_m * z_1, unit: mm}
      v: {label: Speed of the teeth at mid-face, formula: n_1 * d_m1 / 2, unit: m/s}
    checks:
      width_ok:
        label: The face is not too wide
        require: b <= min(R_e / 3, 10 * m_e)
        advice: Long teeth do not bear evenly. Narrow the face, or use fewer and larger teeth.
        inputs: [K_be, b, z_1]
      speed_ok:
        label: The kind of teeth suits the speed
        require: beta_m > 0 or v <= 5[m/s]
        advice: Straight teeth are noisy above 5 m/s. Use circular teeth, with a spiral angle of 35°.
        inputs: [beta_m, n_1]
    drawings:
      - title: The pitch cones; the hatched bands carry the teeth
        shapes:
          - {line: [[0, 0], "polar(1.15 * R_e, 0)"], style: dashed}
          - {line: [[0, 0], "polar(R_e * (cos(delta_2) + 0.12), -Sigma)"], style: dashed}
          - for: side in [delta_1, -delta_1, -Sigma - delta_2]
            line: [[0, 0], "polar(R_e - b, side)"]
            style: faint
          - line: ["polar(R_e - b, delta_1)", "polar(R_e, delta_1)", "polar(R_e, -delta_1)", "polar(R_e - b, -delta_1)"]
            closed: yes
            style: hatched
            colour: 0
          - line: ["polar(R_e - b, -delta_1)", "polar(R_e, -delta_1)", "polar(R_e, -Sigma - delta_2)", "polar(R_e - b, -Sigma - delta_2)"]
            closed: yes
            style: hatched
            colour: 1
          - {point: [0, 0], label: apex}
          - {text: "polar(1.25 * R_e, 0)", label: pinion}
          - {text: "polar(R_e * (cos(delta_2) + 0.18), -Sigma)", label: wheel}

  - title: Blanks
    text: >
      Each gear is first turned as a plain cone, its blank. At the large end a tooth stands one module above the pitch
      cone, and its root lies a little more than that below. Tips and roots both taper towards the apex.
    values:
      c_star: {label: Clearance factor, symbol: c*, default: 0.2, min: 0.1, max: 0.4, help: "The gap between a tooth's tip and the other gear's root, in modules."}
      theta_a: {label: Angle from pitch cone to tips, formula: atan(m_e / R_e), unit: deg, origin: restored}
      theta_f: {label: Angle from pitch cone to roots, formula: atan((1 + c_star) * m_e / R_e), unit: deg, origin: restored}
      delta_a1: {label: Tip cone angle of the pinion, formula: delta_1 + theta_a, unit: deg, ref: eq. 4.247}
      delta_a2: {label: Tip cone angle of the wheel, formula: delta_2 + theta_a, unit: deg, ref: eq. 4.247}
      delta_f1: {label: Root cone angle of the pinion, formula: delta_1 - theta_f, unit: deg, ref: eq. 4.248}
      delta_f2: {label: Root cone angle of the wheel, formula: delta_2 - theta_f, unit: deg, ref: eq. 4.248}
      d_ae1: {label: Outside diameter of the pinion, formula: d_e1 + 2 * m_e * cos(delta_1), unit: mm, origin: restored}
      d_ae2: {label: Outside diameter of the wheel, formula: d_e2 + 2 * m_e * cos(delta_2), unit: mm, origin: restored}
    notes:
      - when: beta_m > 0
        text: Take these as a guide only. The height of circular teeth depends on the machine that cuts them.

  - title: Forces
    text: >
      The tangential force carries the torque, and the sloping flanks also press the gears apart, so both shafts need
      bearings that take thrust. A radial force is positive towards the gear's own axis, an axial one away from the apex.
    values:
      F_t: {label: Tangential force on both gears, formula: 2 * M_1 / d_m1, unit: N, ref: eq. 4.255–4.260, origin: restored}
      F_r1:
        label: Radial force on the pinion
        formula: F_t * (tan(alpha) * cos(delta_1) - sin(beta_m) * sin(delta_1)) / cos(beta_m)
        unit: N
        ref: eq. 4.255–4.260
        origin: restored
      F_a1:
        label: Axial force on the pinion
        formula: F_t * (tan(alpha) * sin(delta_1) + sin(beta_m) * cos(delta_1)) / cos(beta_m)
        unit: N
        ref: eq. 4.255–4.260
        origin: restored
      F_r2:
        label: Radial force on the wheel
        formula: F_t * (tan(alpha) * cos(delta_2) + sin(beta_m) * sin(delta_2)) / cos(beta_m)
        unit: N
        ref: eq. 4.258
        origin: corrected
      F_a2:
        label: Axial force on the wheel
        formula: F_t * (tan(alpha) * sin(delta_2) - sin(beta_m) * cos(delta_2)) / cos(beta_m)
        unit: N
        ref: eq. 4.258
        origin: corrected
    notes:
      - when: Sigma != 90[deg]
        text: The course equates each gear's radial force with the other's axial force. That needs shafts at 90°, so it is not used here.
      - when: beta_m > 0
        text: >
          The hand of the spiral is taken so that the pinion is pushed out of mesh and cannot jam. For the other hand,
          or when the drive reverses, the terms with sin `beta_m` change sign.

  - title: Stresses
    text: >
      Now check the gears as they will be made, with the rounded module and width. The 0.85 in the bending stress
      says that a bevel pair carries 15 % less than a cylindrical one.
    values:
      sigma_H:
        label: Contact stress on the flanks
        formula: Z_H * sqrt(E_H * F_t * K_H * G / (theta_H * b * d_m1))
        unit: MPa
        ref: eq. 4.261, 4.262
        origin: restored
      sigma_F1:
        label: Bending stress in a pinion tooth
        formula: Y_F1 * F_t * K_F / (0.85 * b * m_m * cos(beta_m))
        unit: MPa
        ref: eq. 4.264
        origin: restored
      sigma_F2:
        label: Bending stress in a wheel tooth
        formula: Y_F2 * F_t * K_F / (0.85 * b * m_m * cos(beta_m))
        unit: MPa
        ref: eq. 4.264
        origin: restored
    checks:
      contact_ok:
        label: The flanks resist pitting
        require: sigma_H <= sigma_HP
        advice: Make the gears larger, by the module or by the number of teeth, or use a harder steel with a higher pitting limit.
        inputs: [m_e, z_1, sigma_Hlim]
      bending_ok:
        label: The teeth resist breakage
        require: max(sigma_F1, sigma_F2) <= sigma_FP
        advice: Choose a larger module, which thickens the roots.
        inputs: [m_e, sigma_Flim]

corrections:
  - The usual mean spiral angle is printed as 350. It is 35°.
  - >
    Eq. 4.258 sets `F_r2` = `F_a1` and `F_a2` = `F_r1`, which is true only for shafts at a right angle. Here the wheel's
    forces come from its own cone angle, and hold for any shaft angle.
limits:
  - This is a first sizing, not a rating to ISO 10300. The teeth are unshifted, with a pressure angle of 20°, and taper to the apex (form I).
  - Flat (crown) and internal wheels are not covered.
  - For circular teeth the blanks are approximate, and the 15 % loss of bending strength is kept, to be safe.
  - The pinion drives in one direction. Reversing a spiral pair changes its radial and axial forces.

variants:
  vary:
    P: 1.5 to 5.5 by 0.5 kW
    n_1: [480 rpm, 580 rpm, 720 rpm, 960 rpm]
    u_want: [1.6, 1.8, 2, 2.24, 2.5, 2.8, 3.15]
    z_1: 17 to 22 by 1
    sigma_Hlim: 570 to 690 by 20 MPa
practice:
  questions: [M_1, delta_1, z_v1, d_e1_req, R_e, F_t, F_a1, sigma_H]

examples:
  straight:
    title: Straight teeth at a right angle
    expect: {m_e: 4 mm, b: 31 mm, sigma_H: 415.2 MPa, contact_ok: yes}
  circular:
    title: Circular teeth for a fast drive
    set: {P: 15 kW, n_1: 2900 rpm, beta_m: 35 deg}
    expect: {theta_H: 1.3, m_e: 5 mm, speed_ok: yes}
  acute:
    title: Shafts at 60°
    set: {Sigma: 60 deg, u_want: 2, z_1: 18, K_be: 0.25}
    expect: {delta_1: 19.107 deg, width_ok: yes}
  internal-wheel:
    set: {Sigma: 140 deg}
    refused: Sigma
