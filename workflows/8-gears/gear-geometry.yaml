format: 1
id: gear-geometry
title: Geometry of a gear pair
summary: Turn the module and teeth of a spur or helical pair into its drawing's sizes, with shifts that avoid undercut or fit a centre distance.
topic: Gears
keywords: involute spur helical herringbone profile shift correction addendum modification undercut contact ratio centre center distance diameter tooth thickness cog cogwheel
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §20.2.2–20.3.1, eq. 4.183–4.206.'
  - >
    The course treats a shifted mesh in words only. Its formulas here are the standard involute relations, checked against
    the KHK Gear Technical Reference, tables 4.3 and 4.9. The other examples' results are model-computed.
design: "Cut {z_1} and {z_2} teeth of module {m_n} with shifts of {x_1} and {x_2}, and set the axes {a_w} apart."
results: [a_w, x_1, x_2, d_a1, d_a2, d_f1, d_f2, eps_gamma]

steps:
  - title: Teeth and module
    text: >
      The module sets the size of the teeth, and both gears must share it. Index 1 is the pinion, the smaller gear, and
      2 is the wheel. A helical tooth is cut in the normal section (n), square to the tooth, but meshes in the transverse
      section (t), square to the axis.
    values:
      m_n:
        label: Normal module
        help: A standard size, as the strength calculation gives it; typically 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8 or 10 mm.
        default: 3 mm
        min: 0.05
        max: 100
      z_1:
        label: Teeth of the pinion
        help: Fewer teeth make a smaller drive, but may need a profile shift.
        type: whole
        default: 14
        min: 6
        max: 1000
      z_2:
        label: Teeth of the wheel
        help: The pinion's teeth times the ratio that you want.
        type: whole
        default: 45
        min: 6
        max: 1000
        refuse:
          - when: z_2 < z_1
            message: the wheel is the larger gear, so it needs at least the pinion's {z_1} teeth
      beta:
        label: Helix angle
        help: 0° for spur gears, 8° to 20° for helical ones, and 25° to 40° for a herringbone.
        default: 0 deg
        min: 0
        max: 45
      alpha_n:
        label: Pressure angle of the cutter
        help: The cutter is a rack, a straight bar with teeth, and this is the slope of their flanks. The standard is 20°.
        default: 20 deg
        min: 14
        max: 30
      u: {label: Actual ratio, formula: z_2 / z_1}
      m_t: {label: Transverse module, formula: m_n / cos(beta), unit: mm, ref: eq. 4.198}
      alpha_t: {label: Transverse pressure angle, formula: atan(tan(alpha_n) / cos(beta)), origin: added}
      d_1: {label: Reference diameter of the pinion, help: The circle on which the cutting rack rolls., formula: m_t * z_1, unit: mm, digits: 6, ref: eq. 4.199}
      d_2: {label: Reference diameter of the wheel, formula: m_t * z_2, unit: mm, digits: 6, ref: eq. 4.199}
      d_b1: {label: Base diameter of the pinion, help: The end of a string unwound from this circle traces the flank., formula: d_1 * cos(alpha_t), unit: mm, digits: 6}
      d_b2: {label: Base diameter of the wheel, formula: d_2 * cos(alpha_t), unit: mm, digits: 6}
      a: {label: Centre distance without shift, formula: (d_1 + d_2) / 2, unit: mm, digits: 6, ref: eq. 4.201, origin: restored}
      z_v1: {label: Equivalent teeth of the pinion, help: A spur gear with this many teeth has the same tooth shape., formula: z_1 / cos(beta)^3, ref: eq. 4.204}
      z_v2: {label: Equivalent teeth of the wheel, formula: z_2 / cos(beta)^3, ref: eq. 4.204}

  - title: Undercut
    text: >
      On a gear with few teeth, the cutter, a toothed bar called a rack, digs into the foot of each tooth and weakens it.
      The cure is profile shift: the rack is drawn back from the gear by `x` modules. A negative least shift means that the gear has room to
      spare.
    values:
      h_star:
        label: Addendum factor
        symbol: h*
        help: The height of the rack's tooth above its middle line, in modules. It is 1 for standard teeth.
        default: 1
        min: 0.7
        max: 1.3
      undercut:
        label: Undercut to tolerate
        help: A slight undercut does little harm, and lets a standard spur pinion have 15 teeth without shift.
        default: none
        options: [none, slight]
      z_min:
        label: Fewest teeth that need no shift
        help: It is not rounded. The course prints it for spur gears only.
        formula: 2 * h_star * cos(beta) / sin(alpha_t)^2
        ref: eq. 4.190
      x_min1:
        label: Least shift of the pinion
        formula: if(undercut = "none", h_star * (1 - z_1 / z_min), h_star * (5/6 - z_1 / z_min))
        ref: eq. 4.194, 4.195
        origin: restored
      x_min2:
        label: Least shift of the wheel
        formula: if(undercut = "none", h_star * (1 - z_2 / z_min), h_star * (5/6 - z_2 / z_min))
        ref: eq. 4.194, 4.195
        origin: restored
    notes:
      - when: undercut = "none" and 0 < x_min1 and z_min - z_1 < 0.5
        text: The course rounds `z_min` down to a whole number. Unrounded, this pinion needs a trace of shift; choose "slight" to do without.

  - title: Profile shifts
    text: >
      Shifted teeth are thicker, so the gears sit further apart and press on each other at a steeper angle. Either choose
      both shifts and find the centre distance, or fix the distance and find the wheel's shift. The link between them is
      the involute function, inv(α) = tan α − α, with α in radians.
    values:
      given:
        label: What is given
        help: Choose the centre distance if the housing exists already, or if you want a round figure.
        default: shifts
        options: {shifts: both shifts, centre-distance: the distance}
      x_1:
        label: Shift of the pinion
        help: In modules. The suggestion is the least that avoids undercut, rounded up to a hundredth.
        suggest: clamp(round_up(x_min1, 0.01), 0, 1.5)
        min: -1
        max: 1.5
      x_2_given:
        label: Shift of the wheel
        help: In modules. The pinion's shift with a minus sign keeps the centre distance as it is without shift.
        when: given = "shifts"
        default: 0
        min: -1
        max: 1.5
      a_given:
        label: Centre distance wanted
        help: Typically within about one module of the distance without shift.
        when: given = "centre-distance"
        suggest: round_up(a, 1[mm])
        unit: mm
        above: 0
        refuse:
          - when: a_given <= a * cos(alpha_t)
            message: the base circles would overlap; the distance must be above {a * cos(alpha_t)}, and is best near {a}
      inv_t: {label: Involute of the pressure angle, formula: inv(alpha_t), digits: 5, ref: eq. 4.183}

  - title: Working mesh
    when: given = "shifts"
    text: >
      Without backlash, or play, each tooth just fills a gap of the other gear. That fixes the working pressure angle, and with it
      the distance between the axes.
    values:
      x_sum: {label: Sum of the shifts, formula: x_1 + x_2_given}
      inv_w:
        label: Involute of the working angle
        formula: inv_t + 2 * x_sum * tan(alpha_n) / (z_1 + z_2)
        digits: 5
        origin: added
        refuse:
          - when: inv_w <= 0
            input: x_2_given
            message: with shifts that add up to {x_sum}, the teeth are too thin to mesh without backlash; raise a shift
      alpha_w:
        label: Working pressure angle
        help: The angle with that involute. Find it in a table of involutes, or by trial on a calculator.
        formula: arcinv(inv_w)
        digits: 5
        origin: added
      a_w: {label: Working centre distance, formula: a * cos(alpha_t) / cos(alpha_w), unit: mm, digits: 6, origin: added}

  - title: Working mesh
    when: given = "centre-distance"
    text: >
      The distance between the axes fixes the working pressure angle. The shifts must then add up to just enough for each
      tooth to fill a gap of the other gear without backlash, or play.
    values:
      a_w: {label: Working centre distance, formula: a_given, unit: mm, digits: 6}
      alpha_w: {label: Working pressure angle, formula: acos(a * cos(alpha_t) / a_w), digits: 5, origin: added}
      inv_w: {label: Involute of the working angle, formula: inv(alpha_w), digits: 5, ref: eq. 4.183}
      x_sum: {label: Sum of the shifts, formula: (inv_w - inv_t) * (z_1 + z_2) / (2 * tan(alpha_n)), origin: added}

  - title: Diameters
    text: >
      A shift moves a gear's tip and root circles outward. The axes move apart by a little less than the two shifts
      together, so the tips are trimmed by the difference to keep their clearance.
    values:
      c_star:
        label: Clearance factor
        symbol: c*
        help: The gap between a tip and the other gear's root, in modules. It is 0.25 for standard teeth.
        default: 0.25
        min: 0.1
        max: 0.5
      x_2: {label: Resulting shift of the wheel, formula: x_sum - x_1}
      y: {label: "Spread of the axes, in modules", formula: (a_w - a) / m_n, origin: added}
      dy: {label: "Trim of the tips, in modules", symbol: Delta_y, formula: x_sum - y, origin: added}
      d_w1: {label: Pitch diameter of the pinion, help: The two pitch circles roll on each other without slip., formula: d_1 * a_w / a, unit: mm, digits: 6}
      d_w2: {label: Pitch diameter of the wheel, formula: d_2 * a_w / a, unit: mm, digits: 6}
      d_a1:
        label: Tip diameter of the pinion
        formula: d_1 + 2 * m_n * (h_star + x_1 - dy)
        unit: mm
        digits: 6
        refuse:
          - when: d_a1 <= d_b1 and given = "shifts"
            input: [x_1, x_2_given]
            message: the pinion's tips lie inside its base circle, so its teeth have no involute; bring the shifts nearer to 0
          - when: d_a1 <= d_b1
            input: [x_1, a_given]
            message: the pinion's tips lie inside its base circle, so its teeth have no involute; raise its shift, or bring the distance nearer to {a}
      d_a2:
        label: Tip diameter of the wheel
        formula: d_2 + 2 * m_n * (h_star + x_2 - dy)
        unit: mm
        digits: 6
        refuse:
          - when: d_a2 <= d_b2 and given = "shifts"
            input: [x_1, x_2_given]
            message: the wheel's tips lie inside its base circle, so its teeth have no involute; bring the shifts nearer to 0
          - when: d_a2 <= d_b2
            input: [x_1, a_given]
            message: the wheel's tips lie inside its base circle, so its teeth have no involute; lower the pinion's shift, or bring the distance nearer to {a}
      d_f1: {label: Root diameter of the pinion, formula: d_1 - 2 * m_n * (h_star + c_star - x_1), unit: mm, digits: 6}
      d_f2: {label: Root diameter of the wheel, formula: d_2 - 2 * m_n * (h_star + c_star - x_2), unit: mm, digits: 6}
      h: {label: Depth of the teeth, formula: (d_a1 - d_f1) / 2, unit: mm}
    checks:
      undercut_ok:
        label: Both gears are shifted enough
        require: x_1 >= x_min1 and x_2 >= x_min2
        advice: The rack would undercut the {if(x_1 < x_min1, "pinion", "wheel")}. Give it more shift, or more teeth.
        inputs: [x_1, z_1, x_2_given, a_given]

  - title: Tooth thickness
    text: >
      A positive shift makes a tooth thicker at its foot, but sharper at its tip, and a thin tip chips. So the shift has
      a ceiling as well as a floor. Thicknesses are arcs in the normal section; a negative one means that the flanks meet
      in a point below the tip circle.
    values:
      k_tip:
        label: Least tip thickness, in modules
        help: A rule of thumb is 0.25, or 0.4 for hardened teeth, which are more brittle.
        default: 0.25
        min: 0
        max: 1
      s_n1: {label: Pinion tooth on the reference circle, formula: m_n * (pi / 2 + 2 * x_1 * tan(alpha_n)), unit: mm, origin: added}
      s_n2: {label: Wheel tooth on the reference circle, formula: m_n * (pi / 2 + 2 * x_2 * tan(alpha_n)), unit: mm, origin: added}
      alpha_a1: {label: Pressure angle at the pinion's tip, formula: acos(d_b1 / d_a1), digits: 5, origin: added}
      alpha_a2: {label: Pressure angle at the wheel's tip, formula: acos(d_b2 / d_a2), digits: 5, origin: added}
      beta_a1: {label: Helix angle at the pinion's tip, formula: atan(tan(beta) * d_a1 / d_1), origin: added}
      beta_a2: {label: Helix angle at the wheel's tip, formula: atan(tan(beta) * d_a2 / d_2), origin: added}
      s_a1:
        label: Pinion tooth at its tip
        formula: d_a1 * (s_n1 / (m_n * z_1) + inv_t - inv(alpha_a1)) * cos(beta_a1)
        unit: mm
        origin: added
      s_a2:
        label: Wheel tooth at its tip
        formula: d_a2 * (s_n2 / (m_n * z_2) + inv_t - inv(alpha_a2)) * cos(beta_a2)
        unit: mm
        origin: added
      # For the picture: the tip of a pinion with z teeth and the shift x, trimmed as this one is. All in modules.
      tip_circle(z, x): {hidden: yes, formula: z / cos(beta) + 2 * (h_star + x - dy)}
      tip(z, x):
        hidden: yes
        formula: >
          tip_circle(z, x) * ((pi / 2 + 2 * x * tan(alpha_n)) / z + inv_t - inv(acos(z * cos(alpha_t) / (cos(beta) * tip_circle(z, x)))))
          * cos(atan(sin(beta) * tip_circle(z, x) / z))
    checks:
      tip_ok:
        label: The tips are thick enough
        require: min(s_a1, s_a2) >= k_tip * m_n
        advice: Give the {if(s_a1 <= s_a2, "pinion", "wheel")} less shift, or more teeth.
        inputs: [x_1, x_2_given, a_given, z_1]
    plots:
      - title: The pinion's shift must lie between the lines
        along: z from 6 to max(30, 1.2 * z_1)
        x: Teeth of the pinion
        y: Shift
        lines:
          - {label: tip too thin above, y: "root(tip(z, x) = k_tip for x from dy - h_star to dy + 2 + z / 4)"}
          - {label: undercut below, y: "x_min1 + h_star * (z_1 - z) / z_min"}
        marks:
          - {label: this pinion, x: z_1, y: x_1}

  - title: Contact ratio
    text: >
      The teeth touch along a straight line, the line of action, which is tangent to both base circles. The contact ratio
      is the average number of tooth pairs in contact. It must stay above 1, so that the next pair meets before the last
      one parts.
    values:
      b:
        label: Face width in contact
        help: It adds to the contact ratio of helical teeth only. For a herringbone gear, type the width of one helix.
        default: 30 mm
        above: 0
      eps_min:
        label: Least contact ratio wanted
        help: From 1.1 to 1.2, to leave room for errors in the teeth and the centre distance.
        default: 1.2
        min: 1
        max: 2
      p_b: {label: Pitch along the line of action, formula: pi * m_t * cos(alpha_t), unit: mm}
      L: {label: Line of action between the base circles, formula: a_w * sin(alpha_w), unit: mm}
      g_1: {label: Reach of the pinion's tip along it, help: From where the line touches the pinion's base circle., formula: sqrt(d_a1^2 - d_b1^2) / 2, unit: mm}
      g_2: {label: Reach of the wheel's tip along it, help: From where the line touches the wheel's base circle., formula: sqrt(d_a2^2 - d_b2^2) / 2, unit: mm}
      eps_alpha: {label: Transverse contact ratio, formula: (g_1 + g_2 - L) / p_b, ref: eq. 4.188, origin: corrected}
      eps_beta: {label: Overlap added by the helix, formula: b * sin(beta) / (pi * m_n), ref: eq. 4.205}
      eps_gamma: {label: Total contact ratio, formula: eps_alpha + eps_beta, ref: eq. 4.206}
    checks:
      interference_ok:
        label: Each tip stays on its mate's involute
        require: max(g_1, g_2) <= L
        advice: >
          A tip would dig into the foot of the other gear's tooth. Give the {if(g_2 >= g_1, "pinion", "wheel")} more of the
          shift, or more teeth.
        inputs: [x_1, x_2_given, a_given, z_1]
      contact_ok:
        label: Enough teeth are in contact
        require: eps_alpha >= eps_min or (beta > 0 and eps_gamma >= 2)
        advice: Use a smaller sum of shifts or more teeth. With helical teeth, a wider face helps too.
        inputs: [x_1, x_2_given, a_given, z_1, b]
    notes:
      - when: beta >= 25[deg]
        text: For a herringbone gear, `b` is the width of one helix. Double it if you carry on to the strength of the pair.
      - The course estimates the transverse ratio by a short formula that has a misprint. The exact formula is used here.
      - when: x_1 < x_min1 or x_2 < x_min2 or max(g_1, g_2) > L
        text: Undercut or interference takes away part of the flank, so the true contact ratio is lower than this.

next:
  - workflow: gear-strength
    title: Check the strength of this pair
    when: >
      alpha_n = 20[deg] and h_star = 1 and beta <= 40[deg] and 10 <= z_1 <= 100 and u <= 10
      and -0.5 <= x_1 <= 1 and -0.5 <= x_2 <= 1
    set: {u_want: u, z_1: z_1, z_2: z_2, beta: beta, x_1: x_1, x_2: x_2, m_n: m_n, b: b}

corrections:
  - >
    Eq. 4.188 estimates the contact ratio as 1.88 − 1.2 · (1/`z_1` + 1/`z_2`). The factor should be 3.2, as it is under
    eq. 4.206: for 20 and 40 teeth the print gives 1.79 and the mended form 1.64, against an exact 1.635. The exact
    formula is used.
  - Eq. 4.193 has one expression on both of its sides. Undercut begins where that expression equals the rack's addendum.
  - >
    The course rounds the fewest teeth from 17.097 to 17, and with slight undercut from 14.25 to 14. Here nothing is
    rounded, so 17 unshifted teeth just fail the check; choose "slight" to accept them.
  - >
    The course's pinion of 7 teeth, shifted by 7/17, has a tip only 0.10 modules thick (model-computed). It shows a limit
    of the geometry, and is not a design to use.

limits:
  - Both gears have external teeth, and their tips have no chamfer.
  - The sizes are for no backlash. Eq. 4.187 allows 0.04 to 0.08 modules, to be taken off the thickness of the teeth.
  - With undercut or interference, the true contact ratio is lower than the one computed.
  - For a herringbone gear, the face width is that of one helix. The workflow gear-strength needs that of both.
  - The strength of the teeth is not checked.

variants:
  vary:
    m_n: [2 mm, 2.5 mm, 3 mm, 4 mm, 5 mm, 6 mm]
    z_1: 11 to 15 by 1
    z_2: 28 to 70 by 1
    beta: [0 deg, 8 deg, 10 deg, 12 deg, 15 deg]
    x_2_given: 0 to 0.3 by 0.1
  follow:
    b: 10 * m_n
practice:
  questions: [d_b1, x_min1, inv_w, a_w, d_a1, s_n1, eps_alpha]
  tolerances: {a_w: 0.1 %, d_a1: 0.1 %}

examples:
  small-pinion:
    title: A spur pinion of 14 teeth, shifted clear of undercut
    expect: {x_1: 0.19, a_w: 89.057 mm, d_a1: 49.114 mm, s_a1: 1.661 mm, eps_alpha: 1.524, undercut_ok: yes}
  helical:
    title: A helical pair fitted to a centre distance of 100 mm
    set: {given: centre-distance, m_n: 2.5 mm, z_1: 19, z_2: 58, beta: 12 deg, a_given: 100 mm, x_1: 0.35}
    expect: {x_2: 0.3255, d_a2: 154.69 mm, eps_gamma: 2.243, contact_ok: yes}
  both-shifted:
    title: Both gears shifted, as in table 4.3 of the KHK reference
    set: {z_1: 12, z_2: 24, x_1: 0.6, x_2_given: 0.36}
    expect: {inv_w: 0.034316, a_w: 56.4999 mm, d_a1: 44.84 mm, d_a2: 79.4 mm}
  undercut:
    title: Ten unshifted teeth, too few even if slight undercut will do
    set: {z_1: 10, x_1: 0, undercut: slight}
    expect: {x_min1: 0.2484, undercut_ok: no, interference_ok: no}
  too-close:
    set: {given: centre-distance, a_given: 80 mm}
    refused: a_given
  too-thin:
    set: {x_1: -0.5, x_2_given: -1}
    refused: x_2_given
