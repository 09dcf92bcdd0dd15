format: 1
id: parallel-key
title: Parallel key
summary: Choose a standard key for a shaft and its torque, check its stresses, and get the keyway sizes and tolerances for the drawing.
topic: Joints
keywords: keyway keyseat feather sunk round key hub shaft crushing shear DIN 6885
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, ch. 5, eq. 2.38–2.42, and §1.5 for the fits of keyways. It cites a Bulgarian standard without printing it, so DIN 6885-1 stands in.'
  - The course text gives no allowable stresses. The defaults are usual textbook values for a fixed hub under light shocks, unconfirmed.
design: 'Use {if(count = 1, "one key", "two keys")} of {b / 1[mm]} × {h / 1[mm]} × {l}, in keyways {t_1} deep in the shaft and {t_2} in the hub.'
results: [b, h, l, sigma_cr, tau, M_allow]

tables:
  keys: parallel-keys
  lengths: key-lengths
  grades: iso286-grades
  deviations: iso286-deviations

steps:
  - title: Section of the key
    text: >
      A key is a steel bar that lies partly in the shaft and partly in the hub, so that they turn together. The standard
      gives its width and height from the shaft's diameter alone; the torque decides only its length.
    values:
      d: {label: Shaft diameter, help: At the seat of the hub., default: 40 mm, above: 6, max: 230}
      section:
        label: Standard section
        lookup: keys
        where: row.over < d <= row.up_to
        ref: DIN 6885-1
        columns: {b: , h: , t_1: , t_2: , l_min: }
      y_0: {hidden: yes, formula: d / 2 - t_1}
      edge: {hidden: yes, formula: asin(b / d)}
      y_1: {hidden: yes, formula: d / 2 * cos(edge)}
    warnings:
      - when: b > 36[mm]
        text: The shortest standard length of this key, {l_min}, is unconfirmed. Look it up in the standard.
    drawings:
      - title: The key in the shaft, and the hub's keyway above it
        shapes:
          - {curve: "polar(d / 2, a)", along: "a from 90[deg] + edge to 450[deg] - edge", colour: 0}
          - {line: [[-b / 2, y_1], [-b / 2, d / 2 + t_2], [b / 2, d / 2 + t_2], [b / 2, y_1]], style: faint}
          - {box: [[-b / 2, y_0], [b / 2, y_0 + h]], style: hatched, colour: 1}
          - {dimension: [[-b / 2, y_0 - 0.12 * d], [b / 2, y_0 - 0.12 * d]]}
          - {text: [0, y_0 - 0.22 * d], label: "`b` = {b}"}
          - {dimension: [[-0.6 * d, y_0], [-0.6 * d, y_0 + h]]}
          - {for: "y in [y_0, y_0 + h]", line: [[-0.6 * d, y], [-b / 2, y]], style: faint}
          - {text: [-0.92 * d, y_0 + h / 2], label: "`h` = {h}"}
          - {for: "y in [y_0, d / 2, d / 2 + t_2]", line: [[b / 2, y], [0.65 * d, y]], style: faint}
          - {text: [d, d / 2 - t_1 / 2], label: "`t_1` = {t_1}"}
          - {text: [d, d / 2 + t_2 / 2], label: "`t_2` = {t_2}"}

  - title: Force on the key
    text: >
      The torque reaches the hub as a force on the side of the key. Only the strip that stands out of the shaft presses
      on the hub, so that is where the metal is crushed first.
    values:
      M: {label: Greatest torque, help: "The most that the joint carries, starts and shocks included.", default: 250 N*m, above: 0}
      height:
        label: Rule for the bearing height
        help: Textbooks differ. For a real design choose keyway, the height that truly stands out.
        default: book
        options: {book: 0.4 of the key's height, keyway: what stands out, half: half the key's height}
      k: {label: Bearing height, formula: 'if(height = "book", 0.4 * h, height = "keyway", h - t_1, h / 2)', unit: mm}
      F_t: {label: Force at the shaft's surface, formula: 2 * M / d, unit: kN}
    notes:
      - when: k > h - t_1
        text: Only {h - t_1} of this key stands out of the shaft, so this rule understates the stress. The rule "keyway" is safer.

  - title: Length needed
    text: >
      The key must be long enough that its side is not crushed and its body not sheared through. Rounded ends do not
      bear on the hub, so their length is added.
    values:
      form:
        label: Ends of the key
        help: Rounded ends suit a keyway cut with an end mill, and square ends one cut with a disc cutter. The course text calls the three forms 1, 2 and 3.
        default: rounded
        options: {rounded: both ends round, square: both ends flat, one-rounded: one of each}
      count: {label: Number of keys, help: A second key sits opposite the first. Use it only if one is too long., type: whole, default: 1, min: 1, max: 2}
      hub: {label: Material of the hub, help: It sets the crushing stress that is suggested., default: steel, options: [steel, cast-iron]}
      sigma_allow:
        label: Allowable crushing stress
        help: Of the weakest part; 100 to 120 MPa for steel and 50 to 60 MPa for cast iron. Take far less if the hub slides under load.
        suggest: if(hub = "steel", 100[MPa], 50[MPa])
        unit: MPa
        above: 0
        origin: unconfirmed
      tau_allow: {label: Allowable shear stress of the key, help: About 60 MPa for key steel under light shocks., default: 60 MPa, above: 0, origin: unconfirmed}
      n:
        label: Keys that count as carrying
        help: Two keys never share the load evenly, so they count as one and a half.
        formula: if(count = 1, 1, 1.5)
        origin: added
      x: {label: Length lost at the ends, formula: 'if(form = "rounded", b, form = "one-rounded", b / 2, 0)', unit: mm}
      l_cr: {label: Bearing length against crushing, formula: F_t / (n * k * sigma_allow), unit: mm, ref: from eq. 2.38, origin: restored}
      l_sh: {label: Bearing length against shear, formula: F_t / (n * b * tau_allow), unit: mm, ref: from eq. 2.39, origin: restored}
      l_req: {label: Length needed, formula: "max(l_cr, l_sh) + x", unit: mm, origin: restored}
      l_std:
        label: Next standard length
        lookup: lengths
        where: size >= max(l_req, l_min)
        otherwise: last

  - title: Stresses
    text: Keep the standard length or try another. The stresses fall as the key gets longer, but it must still fit inside the hub.
    values:
      l_hub: {label: Longest key that the hub takes, help: Usually the hub's length less 5 to 10 mm., default: 65 mm, above: 0}
      l: {label: Key length, help: "From end to end, with the rounded parts.", suggest: l_std, unit: mm, above: 0}
      l_p:
        label: Length that bears
        formula: l - x
        unit: mm
        refuse:
          - {when: l_p <= 0, input: l, message: "rounding takes {x} of the length, so the key must be longer than that"}
      sigma_cr: {label: Crushing stress, formula: F_t / (n * k * l_p), unit: MPa, ref: eq. 2.38, origin: restored}
      tau: {label: Shear stress, formula: F_t / (n * b * l_p), unit: MPa, ref: eq. 2.39, origin: restored}
      M_allow: {label: Torque that the joint may carry, formula: "M * min(sigma_allow / sigma_cr, tau_allow / tau)", unit: N*m}
    checks:
      crushing_ok:
        label: The side of the key is not crushed
        require: sigma_cr <= sigma_allow
        advice: Use a longer key, two keys, or a spline joint.
        inputs: [l, count, d]
      shear_ok:
        label: The key is not sheared
        require: tau <= tau_allow
        advice: Use a longer key, two keys, or a spline joint.
        inputs: [l, count, d]
      length_ok:
        label: The key fits in the hub
        require: l <= l_hub
        advice: Lengthen the hub. Square ends or a second key allow a shorter key. Failing that, use a spline joint.
        inputs: [l_hub, form, count, l]
    plots:
      - title: Crushing stress at the standard lengths
        along: L in [size for size in lengths if size > x and size >= min(l_min, l) and size <= 1.5 * max(l, l_hub, l_std)]
        x: Key length
        y: {text: Crushing stress, unit: MPa, min: 0}
        lines: [{y: F_t / (n * k * (L - x)), style: points}]
        marks:
          - {label: allowed, y: sigma_allow}
          - {label: room in the hub, x: l_hub}
          - {label: this key, x: l, y: sigma_cr}

  - title: Keyway tolerances
    text: >
      Every key is made to the tolerance h9, from its nominal width downward, so the keyways decide how tightly it sits.
      A deviation is how far a width may lie from {b}; add it to get a limit for the drawing.
    values:
      seat:
        label: Seat of the key
        help: A tighter seat keeps the key from working loose, but makes the hub harder to remove.
        default: normal
        columns:
          shaft_letter: {type: text, hidden: yes}
          hub_letter: {type: text, hidden: yes}
          hub_grade: {hidden: yes}
        options:
          free: {label: hub often removed, shaft_letter: H, hub_letter: D, hub_grade: 10}
          normal: {label: most drives, shaft_letter: "N", hub_letter: JS, hub_grade: 9}
          tight: {label: vibration or reversing, shaft_letter: P, hub_letter: P, hub_grade: 9}
      zone(letter, grade): {hidden: yes, takes: {letter: text}, formula: "iso_zone(b, letter, grade, grades, deviations)"}
      key_lower: {label: Lower deviation of the key, formula: 'zone("h", 9).lower', working: no, ref: ISO 286}
      shaft_class: {label: Tolerance of the shaft's keyway, formula: "text(shaft_letter, 9)", working: no}
      shaft_upper: {label: Its upper deviation, formula: "zone(shaft_letter, 9).upper", working: no, ref: ISO 286}
      shaft_lower: {label: Its lower deviation, formula: "zone(shaft_letter, 9).lower", working: no, ref: ISO 286}
      hub_class: {label: Tolerance of the hub's keyway, formula: "text(hub_letter, hub_grade)", working: no}
      hub_upper: {label: Its upper deviation, formula: "zone(hub_letter, hub_grade).upper", working: no, ref: ISO 286}
      hub_lower: {label: Its lower deviation, formula: "zone(hub_letter, hub_grade).lower", working: no, ref: ISO 286}
      Y(e): {hidden: yes, takes: {e: um}, formula: "10 * e / (max(shaft_upper, hub_upper, 0) - min(shaft_lower, hub_lower, key_lower))"}
    notes:
      - when: seat = "free"
        text: The course text gives D9 for the hub's keyway. DIN 6885 has D10, which is used here.
    drawings:
      - title: The zones about the nominal width
        shapes:
          - {line: [[-1, 0], [27, 0]], style: dashed}
          - {text: [-2, 0], label: "0"}
          - {box: [[1, Y(shaft_lower)], [7, Y(shaft_upper)]], colour: 0, label: "shaft {shaft_class}"}
          - {box: [[10, Y(key_lower)], [16, 0]], colour: 1, label: key h9}
          - {box: [[19, Y(hub_lower)], [25, Y(hub_upper)]], colour: 2, label: "hub {hub_class}"}

  - title: Round keys instead
    text: >
      At the end of a shaft there is another way: drill along the joint, half in each part, and drive in round pins.
      Each bears on half its diameter, so several may be needed.
    values:
      d_pin: {label: Diameter of a round key, help: From 0.13 to 0.16 of the shaft's diameter., suggest: 0.15 * d, unit: mm, above: 0, ref: eq. 2.40}
      l_pin: {label: Length of a round key, help: From 3 to 4 times its diameter., suggest: 4 * d_pin, unit: mm, above: 0, ref: eq. 2.41}
      z_pin:
        label: Round keys needed
        formula: max(1, ceil(4 * M / (d * d_pin * l_pin * sigma_allow)))
        ref: eq. 2.42
        origin: restored

corrections:
  - The source explains its sample key, 12 × 8 × 60, as 16 mm wide. It is 12 mm wide, and 60 mm is not a standard length.
  - For a free seat the source gives the hub's keyway as D9, where DIN 6885 has D10. For a normal seat it prints JS without the grade, which is 9.
  - >
    The source's bearing height, 0.4·`h`, is up to 12 % more than what stands out of the shaft: 5.6 against 5 mm for a
    22 × 14 key. It stays the default, but the rule "keyway" is the safer one.
limits:
  - The pressure is taken as even along the key. That is too hopeful for a key longer than about 1.5 shaft diameters.
  - The standard also sets a longest key for each section, which is not checked.
  - The keyway weakens the shaft; allow for that when you check the shaft.
  - Woodruff, taper and tangential keys are not covered.

variants:
  vary:
    d: [35 mm, 36 mm, 40 mm, 42 mm, 45 mm, 48 mm, 50 mm, 55 mm]
    M: 150 to 450 by 10 N*m
    form: [rounded, square, one-rounded]
    seat: [free, normal, tight]
    l_hub: 65 to 90 by 5 mm
practice:
  questions: [F_t, l_cr, l_req, sigma_cr, tau, M_allow, z_pin]

examples:
  gear:
    title: A steel gear on a 40 mm shaft
    expect: {b: 12 mm, l: 56 mm, sigma_cr: 88.78 MPa, hub_upper: 21.5 um, z_pin: 2}
  pulley:
    title: A cast-iron pulley that needs two keys
    set: {hub: cast-iron, count: 2, form: square, height: keyway, seat: tight}
    expect: {l_req: 55.56 mm, l: 56 mm, shaft_upper: -18 um, crushing_ok: yes}
  change-wheel:
    title: A change wheel at the end of a shaft
    set: {d: 25 mm, M: 80 N*m, l_hub: 30 mm, form: one-rounded, height: half, seat: free}
    expect: {l_req: 22.29 mm, l: 25 mm, hub_upper: 98 um, hub_lower: 40 um}
  all-ends:
    set: {l: 12 mm}
    refused: l
