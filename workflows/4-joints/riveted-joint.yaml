format: 1
id: riveted-joint
title: Riveted joint
summary: Find how many rivets join a flat bar in tension, lay them out, and check that neither the rivets nor the plate give way.
topic: Joints
keywords: rivets lap butt strap splice gusset shear bearing crushing tearing pitch efficiency
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §2.1–2.2, eq. 2.1–2.2.'
  - The course leaves proportions and allowable stresses to a handbook. Those suggested here are customary for mild steel and drilled holes, from memory and unconfirmed.
design: 'Use {z} rivets of {d}{if(joint = "lap", "", " on each side of the butt")}, {n} to a row. The joint can carry {F_allow}.'
results: [z, rows, P, F_allow, eta, hot]

steps:
  - title: The joint
    text: >
      The two plates either overlap, or meet end to end under one or two cover straps. With two straps a rivet must be
      cut in two places before it lets go. The rivets press hardest on whichever is thinner, the plate or what pulls
      against it.
    values:
      joint:
        label: Kind of joint
        help: Two straps keep the pull in one line and need the fewest rivets. A lap is the simplest to make.
        default: double-strap
        options:
          lap: plates overlap
          single-strap: one cover
          double-strap: two covers
      s: {label: Thickness of the plate, default: 10 mm, above: 0, help: The bar that carries the force to the joint.}
      s_1:
        label: Thickness of a strap or second plate
        help: Of one strap; in a lap joint, of the other plate. Together the straps should be at least as thick as the plate.
        default: 6 mm
        above: 0
      i: {label: Planes in which a rivet is cut, formula: 'if(joint = "double-strap", 2, 1)'}
      s_min: {label: Least thickness pulled one way, formula: "min(s, i * s_1)", unit: mm}
    drawings:
      - title: Seen from the edge, not to scale; rivets are hatched
        shapes:
          - {box: [[-12, 0], ['if(joint = "lap", 3, -0.2)', 1.5]], colour: 0}
          - {when: joint = "lap", box: [[-3, 1.5], [12, 3]], colour: 2}
          - {when: joint != "lap", box: [[0.2, 0], [12, 1.5]], colour: 0}
          - {when: joint != "lap", box: [[-7, 1.5], [7, 2.7]], colour: 2}
          - {when: joint = "double-strap", box: [[-7, -1.2], [7, 0]], colour: 2}
          - for: 'x in if(joint = "lap", [0], [-3.5, 3.5])'
            box: [[x - 0.8, 'if(i = 2, -2, -0.8)'], [x + 0.8, 3.7]]
            style: hatched
            colour: 1
          - {arrow: [[-12, 0.75], [-16, 0.75]], label: F}
          - {arrow: [[12, 'if(joint = "lap", 2.25, 0.75)'], [16, 'if(joint = "lap", 2.25, 0.75)']], label: F}

  - title: One rivet
    text: >
      A rivet can fail in two ways. Its shank can be sheared through, or it can press on the side of its hole so hard
      that the metal is crushed, which is called bearing. The weaker way decides how many rivets are needed.
    values:
      F: {label: Tensile force, default: 180 kN, above: 0, help: The greatest steady pull along the bar.}
      d:
        label: Diameter of the driven rivet
        help: Driving swells the rivet to fill its hole, so type the hole's diameter. About 1.5 to 2 times the plate's thickness is usual.
        default: 17 mm
        above: 0
      tau_allow:
        label: Allowable shear stress
        help: For rivets and plate alike. 60 to 140 MPa is usual for mild steel.
        default: 140 MPa
        above: 0
        origin: unconfirmed
      sigma_b_allow:
        label: Allowable bearing stress
        help: About twice the allowable shear stress.
        default: 280 MPa
        above: 0
        origin: unconfirmed
      F_shear: {label: Force allowed on one rivet in shear, formula: i * (pi * d^2 / 4) * tau_allow, unit: kN, ref: eq. 2.1}
      F_bear: {label: Force allowed on one rivet in bearing, formula: d * s_min * sigma_b_allow, unit: kN, ref: eq. 2.1}
      z_req:
        label: Rivets needed
        help: Never fewer than two, since the parts could turn about a single rivet.
        formula: max(2, ceil(F / min(F_shear, F_bear)))
        ref: eq. 2.2
        origin: restored
      hot:
        label: A steel rivet must be driven hot
        help: Only thin steel rivets can be formed cold.
        formula: d > 10[mm]
        ref: §2.1

  - title: Layout
    text: >
      The rivets stand in rows across the bar. Long rows take much metal out of the plate, but with many rows the
      rivets no longer share the force evenly. In a strap joint the whole pattern is repeated on the other side of the butt.
    values:
      z:
        label: Rivets used
        help: In a strap joint, those on one side of the butt. You may take more than are needed, to fill the last row.
        type: whole
        suggest: z_req
        min: 2
      z_row: {label: Rivets in a full row, type: whole, default: 2, min: 1, max: 50, help: A row runs across the width of the bar.}
      w:
        label: Width of the plate and straps
        help: Allow at least three rivet diameters for each rivet in a row.
        default: 180 mm
        above: 0
        refuse:
          - when: w <= z_row * d
            message: a row of holes takes {z_row * d} and leaves no metal; widen the plate or put fewer rivets in a row
      e:
        label: End of the plate to the nearest row
        help: From the centres of the holes. Two rivet diameters is customary.
        suggest: 2 * d
        unit: mm
        above: d / 2
      n: {label: Rivets in the first row, formula: "min(z, z_row)", origin: added}
      rows: {label: Number of rows, formula: ceil(z / z_row), origin: added}
      P: {label: "Pitch, from rivet to rivet in a row", formula: w / n, unit: mm, origin: added}
    checks:
      pitch_ok:
        label: The rivets are far enough apart
        require: P >= 3 * d
        advice: Put fewer rivets in a row, or widen the plate. Three diameters is the customary least pitch.
        inputs: [z_row, w]
      rows_ok:
        label: There are no more than six rows
        require: rows <= 6
        advice: Use thicker rivets, or put more of them in a row.
        inputs: [d, z_row]
    drawings:
      - title: The end of the plate, with rows drawn three diameters apart
        when: z <= 300
        shapes:
          - {line: [[-3 * d * rows - 2 * d, 0], [e, 0], [e, w], [-3 * d * rows - 2 * d, w]], colour: 0}
          - for: k in range(0, z - 1)
            circle: ["-3 * d * (rows - 1 - floor(k / n))", "(mod(k, n) + 0.5 + (n - min(n, z - n * floor(k / n))) / 2) * P"]
            radius: d / 2
            colour: 1
          - {arrow: [[-3 * d * rows - d, w / 2], [-3 * d * rows - d - w / 2, w / 2]], label: F}
          - {dimension: [[e + w / 6, 0], [e + w / 6, w]], label: w}
          - {dimension: [[0, -w / 10], [e, -w / 10]], label: e}

  - title: Stress in the rivets
    text: Each rivet is taken to carry an equal share of the force. The last result shows how thin the rivets could be if only shear mattered.
    values:
      tau: {label: Shear stress in a rivet, formula: 4 * F / (z * i * pi * d^2), unit: MPa, ref: from eq. 2.1}
      sigma_b: {label: Bearing stress in a hole, formula: F / (z * d * s_min), unit: MPa, ref: from eq. 2.1}
      d_req: {label: Least diameter against shear, formula: sqrt(4 * F / (pi * i * z * tau_allow)), unit: mm, origin: added}
    checks:
      shear_ok:
        label: The rivets do not shear
        require: tau <= tau_allow
        advice: Use more rivets, rivets of at least {round_up(d_req, 0.1[mm])}, or two straps.
        inputs: [z, d, joint]
      bearing_ok:
        label: The holes are not crushed
        require: sigma_b <= sigma_b_allow
        advice: Use more rivets, or thicker plates and straps.
        inputs: [z, s, s_1]

  - title: Stress in the plate
    text: >
      The holes weaken the plate. It can tear across the first row, where it still carries the whole force, or each
      rivet can push out the strip of metal behind it.
    values:
      sigma_t_allow:
        label: Allowable tension in the plate
        help: About 160 MPa for mild steel under a steady load.
        default: 160 MPa
        above: 0
        origin: unconfirmed
      sigma_t: {label: Tension across the first row, formula: F / ((w - n * d) * s_min), unit: MPa, origin: added}
      tau_edge: {label: Shear stress behind a rivet, formula: F / (2 * z * (e - d / 2) * s_min), unit: MPa, origin: added}
      s_req: {label: Least thickness at this width, formula: F / ((w - n * d) * sigma_t_allow), unit: mm, origin: added}
      w_req: {label: Least width at this thickness, formula: F / (s_min * sigma_t_allow) + n * d, unit: mm, origin: added}
    checks:
      plate_ok:
        label: The plate does not tear
        require: sigma_t <= sigma_t_allow
        advice: Widen the plate to {round_up(w_req, 1[mm])}, or put fewer rivets in a row.
        inputs: [w, z_row, s, s_1]
      edge_ok:
        label: The rivets do not break out of the end
        require: tau_edge <= tau_allow
        advice: Leave more metal between the end of the plate and the nearest row.
        inputs: [e]
    notes:
      - The course checks only the rivets. This step is added because the drilled plate is often the weakest part.

  - title: Capacity
    text: >
      All four stresses grow in step with the force, so the one nearest its limit sets what the joint can carry. The
      efficiency compares that with the same plate without holes.
    values:
      F_allow:
        label: Force that the joint can carry
        formula: F * min(tau_allow / tau, sigma_b_allow / sigma_b, sigma_t_allow / sigma_t, tau_allow / tau_edge)
        unit: kN
        origin: added
      eta: {label: Efficiency of the joint, formula: F_allow / (w * s * sigma_t_allow), unit: "%", origin: added}
      shares: {hidden: yes, formula: "[tau / tau_allow, sigma_b / sigma_b_allow, sigma_t / sigma_t_allow, tau_edge / tau_allow]"}
      modes: {hidden: yes, formula: '["rivet shear", "bearing", "plate tearing", "end shear"]'}
      full: {hidden: yes, formula: "20 / max(1, shares)"}
    drawings:
      - title: Each stress as a share of its allowable value
        shapes:
          - {for: "k in range(1, 4)", box: [[0, -3 * k], ["full * shares[k]", 1.6 - 3 * k]], style: hatched, colour: k}
          - {for: "k in range(1, 4)", text: [-4.5, 0.8 - 3 * k], label: "{modes[k]}"}
          - {for: "k in range(1, 4)", text: [23, 0.8 - 3 * k], label: "{round(100 * shares[k])} %"}
          - {line: [[full, -13], [full, -0.5]], style: dashed}
          - {text: [full, 0.3], label: 100 %}

limits:
  - The force is steady, passes through the centre of the pattern, and is shared equally. Eccentric groups and leak-tight boiler seams are not covered.
  - Friction between the plates and the bending of a lap joint are ignored.
  - Plate and rivets are of like material, so one allowable shear stress serves both.

variants:
  vary:
    joint: [lap, single-strap, double-strap]
    F: 80 to 200 by 5 kN
    s: [8 mm, 10 mm, 12 mm]
    s_1: [8 mm, 10 mm]
    d: [15 mm, 17 mm, 19 mm, 21 mm]
    w: 160 to 220 by 10 mm
practice:
  questions: [F_shear, F_bear, z_req, tau, sigma_b, sigma_t, F_allow, eta]

examples:
  splice:
    title: A bar spliced with two straps
    expect: {z: 4, F_allow: 190.4 kN, eta: 66.11 %, plate_ok: yes}
  brake-band:
    title: A brake band with a lap joint (Bhandari, example 8.18)
    set: {F: 10 kN, joint: lap, s: 3 mm, s_1: 3 mm, w: 60 mm, d: 8 mm, z: 4, tau_allow: 60 MPa, sigma_b_allow: 120 MPa, sigma_t_allow: 80 MPa}
    expect: {d_req: 7.284 mm, w_req: 57.67 mm, hot: no}
  narrow-plate:
    title: One strap on a plate that is too narrow
    set: {joint: single-strap, s: 8 mm, s_1: 8 mm, w: 140 mm, z_row: 3}
    expect: {z: 6, w_req: 191.6 mm, plate_ok: no, pitch_ok: no}
  no-metal-left:
    set: {w: 30 mm}
    refused: w
