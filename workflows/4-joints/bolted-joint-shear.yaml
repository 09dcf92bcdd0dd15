format: 1
id: bolted-joint-shear
title: Bolts loaded across their axis
summary: Size the bolts of a bracket or a splice that holds by friction or by fitted shanks, with the preload and the torque.
topic: Joints
keywords: screw shear transverse eccentric bolt group bracket splice friction grip slip fitted reamed crushing fastener
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §8.7.3, eq. 2.77–2.85. It treats a single bolt; the sharing of the load within a group is added.'
  - The fitted shanks follow DIN 609. That is confirmed for M8 to M20, and from memory for the other sizes.
  - The typical values in the help are common practice, unless the course text is named.
design: >
  Use {z} × M{d / 1[mm]} in {grade},
  {if(fit = "clearance", "in clearance holes, tightened to the torque below", "with fitted shanks in reamed holes")}.
  The worst bolt carries {F_max}.
results: [d, F_max, F_0, M_tight, sigma_eq, d_0, tau, sigma_cr]
tables:
  threads: metric-threads
  classes: bolt-classes

steps:
  - title: Load and bolt grid
    text: >
      The bolts stand in a full rectangular grid, and the force is vertical. A force that misses the grid's centre
      both pushes the plate down and tries to turn it.
    values:
      F_s:
        label: Force across the bolts
        help: The greatest force on the whole joint, in the plane of the plates.
        default: 6 kN
        above: 0
      n_cols: {label: Bolts side by side, help: The number of columns in the grid., type: whole, default: 2, min: 1, max: 20}
      n_rows: {label: Bolts one above another, help: The number of rows in the grid., type: whole, default: 2, min: 1, max: 20}
      p_x:
        label: Distance between columns
        help: From centre to centre; at least three bolt diameters. With one column it has no effect.
        default: 100 mm
        above: 0
      p_y:
        label: Distance between rows
        help: From centre to centre; at least three bolt diameters. With one row it has no effect.
        default: 80 mm
        above: 0
      e_load:
        label: Arm of the force
        help: From the centre of the grid sideways to the line of the force. Zero for a splice that is pulled straight.
        default: 150 mm
        min: 0
        refuse:
          - when: n_cols * n_rows = 1 and e_load > 0
            message: the plate would turn about a single bolt, so make the arm 0 or add a bolt
      z: {label: Number of bolts, formula: n_cols * n_rows}
      M: {label: Moment about the grid's centre, formula: F_s * e_load, unit: N*m, origin: added}

  - title: The worst bolt
    text: >
      Every bolt takes an equal share of the force. The moment adds a force at right angles to the bolt's radius from
      the centre, and in proportion to that radius. The two add up most at a corner on the side of the load.
    values:
      S_r:
        label: Sum of the bolts' squared radii
        formula: z * ((n_cols^2 - 1) * p_x^2 + (n_rows^2 - 1) * p_y^2) / 12
        unit: mm^2
        origin: added
      q:
        label: Force from the moment, per unit radius
        formula: if(z = 1, 0, M / S_r)
        unit: N/mm
        origin: added
      x_c: {label: "Corner bolt, sideways from the centre", formula: (n_cols - 1) * p_x / 2, unit: mm}
      y_c: {label: "Corner bolt, up from the centre", formula: (n_rows - 1) * p_y / 2, unit: mm}
      F_max:
        label: Force on the worst bolt
        formula: sqrt((F_s / z + q * x_c)^2 + (q * y_c)^2)
        unit: kN
        origin: added
      gap:
        hidden: yes
        formula: if(z = 1, 20[mm], max(x_c, y_c, e_load / 3) / 2)
      r_drawn:
        hidden: yes
        formula: min(gap / 3, if(n_cols > 1, p_x / 4, gap), if(n_rows > 1, p_y / 4, gap))
    drawings:
      - title: The joint, seen along the bolts
        shapes:
          - {box: [[-x_c - gap, -y_c - gap], ["max(x_c, e_load) + gap", y_c + gap]], style: faint}
          - for: k in range(0, z - 1)
            circle: ["mod(k, n_cols) * p_x - x_c", "floor(k / n_cols) * p_y - y_c"]
            radius: r_drawn
            colour: 0
          - {line: [[0, 0], [0, -y_c - 2 * gap]], style: dashed, when: e_load > 0}
          - {dimension: [[0, -y_c - 2 * gap], [e_load, -y_c - 2 * gap]], label: "{e_load}", when: e_load > 0}
          - arrow: [[e_load, "if(e_load > x_c + r_drawn, 0, -y_c - 0.7 * gap)"], [e_load, -y_c - 1.7 * gap]]
            label: "{F_s}"
            colour: 2
          - {pin: [x_c, y_c], label: worst, colour: 1}

  - title: Kind of joint
    text: >
      Bolts in clearance holes never touch the sides: they clamp the plates, and friction carries the load. Fitted
      bolts fill reamed holes and carry it with their shanks. They can be much thinner, but the holes cost more to make.
    values:
      fit:
        label: How the bolts sit
        help: Ordinary bolts go in drilled clearance holes. Choose fitted ones where those would come out too large.
        default: clearance
        options:
          clearance: held by friction
          fitted: held by shanks
      planes:
        label: Faces where the plates could slide
        help: One for two plates that overlap, and two for a plate between two others. Each face carries its share of the load.
        type: whole
        default: 1
        min: 1
        max: 4
      grade:
        label: Property class
        help: The mark on the bolt's head. Class 8.8 is the usual choice in machines.
        from: classes
        default: class-8.8
        columns: [sigma_y]

  - title: Preload
    when: fit = "clearance"
    text: >
      Friction can carry only a small fraction of the force that presses the plates together. So the preload, the force that
      tightening leaves in a bolt, must be many times the load on it. All the bolts are tightened as the worst one needs.
    values:
      mu_joint:
        label: Friction between the plates
        help: The course text gives 0.16 to 0.2 for dry steel or cast iron. Oil and paint lower it.
        default: 0.18
        min: 0.05
        max: 0.6
      k_slip:
        label: Safety against slipping
        help: Take 1.2 to 1.5 for a steady load, and 1.8 to 2 for a varying one.
        default: 1.3
        min: 1
        max: 4
      F_0:
        label: Preload of one bolt
        formula: k_slip * F_max / (mu_joint * planes)
        unit: kN
        ref: eq. 2.77, 2.79
        origin: restored
    notes:
      - Eq. 2.81 of the course text fixes the friction at 0.2 and leaves no safety against slipping. Here both are your choice.

  - title: Thread
    when: fit = "clearance"
    text: >
      The bolt's core, at the bottom of the thread, must bear the preload. Tightening twists it too, so it is sized for
      30 % more force. Take the smallest thread from M6 to M48 whose core is thick enough.
    values:
      n_y:
        label: Safety against yielding
        help: Take 1.5 to 2.5 if a torque wrench is used, and 3 to 5 if it is not.
        default: 2
        min: 1
        max: 10
      sigma_allow: {label: Allowable stress, formula: sigma_y / n_y, unit: MPa}
      d_1_req:
        label: Core diameter needed
        formula: sqrt(4 * 1.3 * F_0 / (pi * sigma_allow))
        unit: mm
        ref: eq. 2.81, 2.82
        origin: restored
      cores:
        hidden: yes
        for: row in [t for t in threads if 6[mm] <= t.d <= 48[mm]]
        columns:
          d:
          P:
          d_1: {label: Core diameter, formula: row.d - 5 * sqrt(3) / 8 * row.P, unit: mm}
      smallest:
        label: Smallest coarse thread that will do
        lookup: cores
        where: row.d_1 >= d_1_req
        otherwise: last
      d:
        label: Nominal diameter
        help: "The number after the M: a bolt M20 is 20 mm across its thread."
        suggest: smallest.d
        unit: mm
        min: 6
        max: 48
      standard:
        label: Pitch, seat and hole for that diameter
        lookup: threads
        where: row.d >= d
        columns: [P, D_face, d_hole]

  - title: Torque and stress
    when: fit = "clearance"
    text: >
      A thread is a ramp wound round the bolt. The wrench drives the nut up that ramp, and also overcomes the friction
      under the nut. Only the torque in the thread twists the core, whose stress can now be checked exactly.
    values:
      mu:
        label: Friction in thread and under nut
        help: About 0.10 to 0.15 for oiled steel, and 0.15 to 0.25 for dry steel.
        default: 0.15
        min: 0.02
        max: 0.4
      d_1: {label: Core diameter, formula: d - 5 * sqrt(3) / 8 * P, unit: mm, ref: ISO 68-1, origin: added}
      d_2: {label: Mean diameter of the flanks, formula: d - 3 * sqrt(3) / 8 * P, unit: mm, ref: ISO 68-1, origin: added}
      psi: {label: Slope of the thread (lead angle), formula: atan(P / (pi * d_2)), unit: deg, ref: eq. 2.44}
      rho: {label: Friction angle of the thread, formula: "atan(mu / cos(30[deg]))", unit: deg, ref: eq. 2.47}
      M_thread: {label: Torque in the thread, formula: F_0 * d_2 / 2 * tan(psi + rho), unit: N*m, ref: eq. 2.49}
      M_tight: {label: Tightening torque, formula: M_thread + mu * F_0 * (D_face + d_hole) / 4, unit: N*m, ref: eq. 2.53}
      sigma_eq:
        label: Equivalent stress in the core
        help: It sums up the stress from stretching and that from twisting.
        formula: sqrt((4 * F_0 / (pi * d_1^2))^2 + 3 * (16 * M_thread / (pi * d_1^3))^2)
        unit: MPa
        ref: eq. 2.66
    checks:
      strength_ok:
        label: The bolt is strong enough
        require: sigma_eq <= sigma_allow
        advice: '{if(d < 48[mm], "Take the next size", "Use more bolts")} or a higher class, or spread the grid. Or let fitted bolts, dowels or a key carry the load.'
        inputs: [d, grade, n_rows, p_x, p_y, fit]

  - title: Shank needed
    when: fit = "fitted"
    text: >
      A fitted bolt can fail in two ways. The plates can shear its shank like scissors, or the shank and the wall of
      the hole can crush each other. Each sets a least diameter.
    values:
      t_min:
        label: Thickness that bears on the shank
        help: Add up the plates that push the shank one way, then those that push it the other way. Type the smaller sum.
        default: 10 mm
        above: 0
      tau_allow:
        label: Allowable shear stress
        help: From 0.2 to 0.4 of the bolt's yield strength; the lower end for a varying load.
        suggest: 0.3 * sigma_y
        unit: MPa
        above: 0
      sigma_cr_allow:
        label: Allowable crushing stress
        help: About 0.8 of the yield strength of the plate or the bolt, whichever is weaker. The default suits a mild steel plate.
        default: 190 MPa
        above: 0
      d_0_shear:
        label: Shank needed against shear
        formula: sqrt(4 * F_max / (pi * planes * tau_allow))
        unit: mm
        ref: eq. 2.84
        origin: restored
      d_0_crush:
        label: Shank needed against crushing
        formula: F_max / (t_min * sigma_cr_allow)
        unit: mm
        ref: eq. 2.85
        origin: restored

  - title: Fitted bolt
    when: fit = "fitted"
    text: >
      The shank is a little thicker than the thread, which then slips through the hole unharmed. Take the smallest bolt
      from M6 to M48 whose shank meets both needs. Keep the thread clear of the faces where the plates meet.
    values:
      shank(d):
        label: Standard shank of a fitted bolt
        help: The rule of DIN 609. It is confirmed for M8 to M20, and from memory for the other sizes.
        takes: {d: mm}
        formula: if(d < 28[mm], d + 1[mm], d + 2[mm])
        unit: mm
        ref: DIN 609
        origin: unconfirmed
      shanks:
        hidden: yes
        for: row in [t for t in threads if 6[mm] <= t.d <= 48[mm]]
        columns:
          d:
          d_0: {label: Shank, formula: shank(row.d), unit: mm}
      smallest_fitted:
        label: Smallest fitted bolt that will do
        lookup: shanks
        where: row.d_0 >= max(d_0_shear, d_0_crush)
        otherwise: last
      d:
        label: Nominal diameter
        help: "The number after the M: a bolt M20 is 20 mm across its thread."
        suggest: smallest_fitted.d
        unit: mm
        min: 6
        max: 48
      d_0:
        label: Diameter of the shank
        help: The hole is reamed to this size. Type your own if your bolt's catalogue differs.
        suggest: shank(d)
        unit: mm
        min: d

  - title: Shear and crushing
    when: fit = "fitted"
    text: >
      Shear acts on the shank's round section, once at each face between the plates. Crushing is taken as even over a
      rectangle, the shank's diameter by the thickness that bears on it.
    values:
      tau: {label: Shear stress in the shank, formula: 4 * F_max / (pi * planes * d_0^2), unit: MPa, ref: eq. 2.83, origin: restored}
      sigma_cr: {label: Crushing stress in the hole, formula: F_max / (d_0 * t_min), unit: MPa, ref: eq. 2.85, origin: restored}
    checks:
      shear_ok:
        label: The shank does not shear
        require: tau <= tau_allow
        advice: Take the next size, or put the plate between two others so that the shank has two faces to shear at.
        inputs: [d, planes, grade]
      crushing_ok:
        label: The shank and the hole are not crushed
        require: sigma_cr <= sigma_cr_allow
        advice: Use a thicker plate, or the next size.
        inputs: [t_min, d]

  - title: Room for the wrench
    text: A wrench must fit over each nut without touching the next one. Three bolt diameters between centres leave enough room.
    values:
      p_min: {label: Least distance between bolts, formula: 3 * d, unit: mm, origin: added}
    checks:
      spacing_ok:
        label: The bolts are far enough apart
        require: (n_cols = 1 or p_x >= p_min) and (n_rows = 1 or p_y >= p_min)
        advice: Set the bolts at least {p_min} apart, or use thinner ones of a higher class.
        inputs: [p_x, p_y, grade]

corrections:
  - >
    Eq. 2.81 sizes the bolt for 6.5 times the force across it. That figure assumes a friction of 0.2 and no safety against
    slipping; with the text's own lower friction of 0.16 it would be 8.1. Here it follows from `mu_joint` and `k_slip`.

limits:
  - The plates are rigid and the bolts equal. The force lies in the plane of the joint, so nothing prises the plates apart.
  - The plates themselves are not checked, neither in the section between the holes nor for the distance to their edges.

variants:
  vary:
    F_s: 3 to 10 by 0.5 kN
    n_rows: [2, 3]
    p_x: 90 to 140 by 10 mm
    p_y: 80 to 120 by 10 mm
    e_load: 100 to 250 by 10 mm
    mu_joint: [0.16, 0.18, 0.2]
    grade: [class-5.8, class-8.8, class-10.9]
practice:
  questions: [M, S_r, F_max, F_0, d_1_req, M_thread, M_tight, sigma_eq]

examples:
  bracket:
    title: A bracket held by friction
    expect: {F_max: 4.778 kN, d: 16 mm, M_tight: 107 N*m, strength_ok: yes}
  fitted-bracket:
    title: A heavier bracket on fitted bolts
    set: {fit: fitted, F_s: 20 kN}
    expect: {F_max: 15.93 kN, d: 10 mm, d_0: 11 mm, shear_ok: yes, crushing_ok: yes}
  splice:
    title: A splice between two cover plates, pulled straight
    set: {fit: fitted, F_s: 90 kN, n_cols: 1, n_rows: 3, p_y: 60 mm, e_load: 0 mm, planes: 2, t_min: 12 mm}
    expect: {F_max: 30 kN, d: 16 mm, sigma_cr: 147.1 MPa, spacing_ok: yes}
  single-bolt:
    set: {n_cols: 1, n_rows: 1}
    refused: e_load
