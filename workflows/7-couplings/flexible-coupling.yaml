format: 1
id: flexible-coupling
title: Flexible coupling
summary: Check a pin-and-bush or Oldham coupling from a catalogue for its rating, its working parts and the misalignment of the shafts.
topic: Couplings and clutches
keywords: elastic pin bush rubber ring oldham cross slider misalignment offset compensating catalogue service factor
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §13.1, §13.2.2 and §13.2.3, eq. 3.72 and 3.77. The formulas for the pins, the rings and the Oldham disc are rebuilt from its words.'
design: 'By its rating and its strength, this {if(type = "oldham", "Oldham", "pin-and-bush")} coupling may carry a running torque of {M_max}. The drive needs {M}.'
results: [M_d, F_t, p, sigma_b, M_max]

steps:
  - title: Catalogue rating
    text: >
      Couplings like these are bought ready-made, by the bore and the torque. First raise the running torque by two
      factors, for the harm that a failure would do and for rough running. Then pick a size rated for at least that.
    values:
      type:
        label: Kind of coupling
        help: Rubber rings on pins soften shocks. The sliding disc of an Oldham coupling takes far more offset, but only at low speed.
        default: pin-bush
        options: {pin-bush: soft rings on pins, oldham: a sliding disc}
      M: {label: Running torque, help: What the driven machine takes at full load., default: 120 N*m, above: 0}
      k_1:
        label: Factor for the harm of a failure
        help: From 1, where the machine would only stop, to 1.8, where people could be hurt.
        default: 1.2
        min: 1
        max: 1.8
      k_2:
        label: Factor for rough running
        help: From 1 for a smooth load to 1.5 for shocks or reversing.
        default: 1.25
        min: 1
        max: 1.5
      M_rated: {label: Torque in the catalogue, help: What the maker allows this size to carry continuously., default: 250 N*m, above: 0}
      M_d: {label: Design torque, formula: k_1 * k_2 * M, unit: N*m, ref: eq. 3.72}
    checks:
      rating_ok:
        label: The rating covers the design torque
        require: M_d <= M_rated
        advice: Take a larger size from the catalogue, rated for at least {M_d}.
        inputs: [M_rated]

  - title: Pressure on the rings
    when: type = "pin-bush"
    text: >
      Steel pins in one half of the coupling reach into holes in the other, each inside a stack of soft rings. The pins
      share the torque equally. Each presses on its rings over a rectangle: the pin's diameter by the stack's length.
    values:
      z: {label: Number of pins, help: From the catalogue; usually 4 to 10., type: whole, default: 6, min: 3, max: 24}
      D_0: {label: Diameter of the pin circle, help: Through the centres of the pins., default: 105 mm, above: 0}
      d_p: {label: Pin diameter, help: Where the rings sit on it., default: 14 mm, above: 0}
      i: {label: Rings on one pin, help: Type 1 for a bush made in one piece., type: whole, default: 4, min: 1}
      B: {label: Width of one ring, help: Measured along the pin., default: 7 mm, above: 0}
      bush:
        label: Material of the rings
        help: The course text allows 2 to 2.5 MPa on rubber and 1.8 to 2 MPa on leather. The lower ends are used.
        default: rubber
        columns:
          p_bush: {label: Allowable pressure, unit: MPa}
        options:
          rubber: {p_bush: 2}
          leather: {p_bush: 1.8}
      F_t: {label: Force on one pin, formula: 2 * M_d / (z * D_0), unit: N, origin: restored}
      p: {label: Pressure between pin and rings, formula: F_t / (d_p * i * B), unit: MPa, origin: restored}
    checks:
      pressure_ok:
        label: The rings bear the pressure
        require: p <= p_bush
        advice: Take a larger size, or one with more pins or more rings.
        inputs: [z, i, D_0, d_p]

  - title: Bending of the pins
    when: type = "pin-bush"
    text: >
      Each pin is held at one end only, like a cantilever. The force acts at the middle of the rings, and bends the pin
      most where it leaves its flange.
    values:
      l_p:
        label: Free length of a pin
        help: From the face of its flange to the far end of the rings, so at least as long as the stack.
        default: 33 mm
        min: i * B
      sigma_allow: {label: Allowable bending stress, help: Usually 80 to 90 MPa for steel pins., default: 80 MPa, above: 0}
      arm: {label: Arm of the force, formula: l_p - i * B / 2, unit: mm, origin: restored}
      sigma_b: {label: Bending stress in a pin, formula: 32 * F_t * arm / (pi * d_p^3), unit: MPa, origin: restored}
    checks:
      pin_ok:
        label: The pins bear the bending
        require: sigma_b <= sigma_allow
        advice: Use thicker or shorter pins.
        inputs: [d_p, l_p]

  - title: Pressure on the tongues
    when: type = "oldham"
    text: >
      The middle disc has a tongue across each face, and each slides in a groove of one hub. The torque presses a
      tongue's two ends in opposite directions, hardest at the rim. Each triangle of pressure adds up to a force a third
      of its length in from the rim.
    values:
      D: {label: Diameter of the disc, help: The outer diameter; the tongues run right across it., default: 100 mm, above: 0}
      h: {label: Working height of a tongue, help: How deep it reaches into its groove., default: 14 mm, above: 0}
      lam:
        label: Loaded share of `D` at each end
        symbol: lambda
        help: About 0.3. Take 0.5 only if the tongue has no play in its groove and no bore cuts through its sides.
        default: 0.3
        min: 0.1
        max: 0.5
      p_allow: {label: Allowable pressure, help: From 15 to 20 MPa for oiled steel., default: 15 MPa, above: 0}
      F_t: {label: Force at each end of a tongue, formula: M_d / (D * (1 - 2 * lam / 3)), unit: N, ref: eq. 3.77, origin: restored}
      p: {label: Pressure at the rim, formula: 2 * F_t / (h * lam * D), unit: MPa, ref: eq. 3.77, origin: restored}
    checks:
      pressure_ok:
        label: The tongues bear the pressure
        require: p <= p_allow
        advice: Take a larger size, with a larger disc or higher tongues.
        inputs: [D, h]
    notes:
      - The course text says only that the pressure forms a triangle. A loaded share of 0.3 gives 39 % more pressure than one of 0.5, and so is the safer guess.
    drawings:
      - title: The pressure on one tongue, seen along the shaft
        shapes:
          - {circle: [0, 0], radius: 0.5, style: faint}
          - {box: [[-0.5, -0.08], [0.5, 0.08]], colour: 0, label: tongue}
          - for: side in [-1, 1]
            line: [[0.5 * side, 0.08 * side], [0.5 * side, 0.26 * side], ["(0.5 - lam) * side", 0.08 * side]]
            closed: yes
            colour: 1
          - for: side in [-1, 1]
            arrow: [["(0.5 - lam / 3) * side", 0.5 * side], ["(0.5 - lam / 3) * side", 0.24 * side]]
            label: "`F_t`"
            colour: 2
          - {text: [0.58, 0.17], label: "`p`"}

  - title: Misalignment
    text: >
      Two shafts are never quite in line: their axes are offset sideways, and tilted to each other. A coupling can take
      up only so much of each before it wears fast and strains the bearings.
    values:
      offset: {label: Offset expected, help: "The sideways distance between the two axes, with the machine warm and loaded.", default: 0.2 mm, min: 0}
      tilt: {label: Tilt expected, help: The angle between the two axes., default: 0.3 deg, min: 0}
      offset_allow:
        label: Offset in the catalogue
        help: The most that the maker allows; a few tenths of a millimetre.
        when: type = "pin-bush"
        default: 0.3 mm
        above: 0
      tilt_allow:
        label: Tilt in the catalogue
        help: The most that the maker allows; about one degree.
        when: type = "pin-bush"
        default: 1 deg
        above: 0
      offset_max: {label: Greatest offset allowed, formula: 'if(type = "oldham", 0.04 * D, offset_allow)', unit: mm}
      tilt_max: {label: Greatest tilt allowed, formula: 'if(type = "oldham", 0.5[deg], tilt_allow)', unit: deg}
    checks:
      offset_ok:
        label: The coupling takes up the offset
        require: offset <= offset_max
        advice: 'Align the shafts better, or use {if(type = "oldham", "a larger disc", "an Oldham coupling, which takes far more offset")}.'
        inputs: [offset, type, D]
      tilt_ok:
        label: The coupling takes up the tilt
        require: tilt <= tilt_max
        advice: Align the shafts better, or use a universal joint.
        inputs: [tilt]

  - title: Largest running torque
    text: >
      Every stress grows in proportion to the torque, so each limit can be turned into a running torque. The smallest of
      them is what the coupling may carry in this drive.
    values:
      M_cat: {label: Allowed by the rating, formula: M_rated / (k_1 * k_2), unit: N*m, origin: added}
      M_p: {label: Allowed by the pressure, formula: 'if(type = "oldham", M * p_allow / p, M * p_bush / p)', unit: N*m, origin: added}
      M_b: {label: Allowed by the bending of the pins, when: type = "pin-bush", formula: M * sigma_allow / sigma_b, unit: N*m, origin: added}
      M_max:
        label: Largest running torque
        formula: if(type = "oldham", min(M_cat, M_p), min(M_cat, M_p, M_b))
        unit: N*m
        origin: added
    plots:
      - title: Each checked quantity as a share of its limit
        when: type = "pin-bush"
        x: {names: '["torque", "pressure", "bending", "offset", "tilt"]', min: 0.5, max: 5.5}
        y: {text: Share, unit: "%", min: 0}
        lines:
          - x: "[1, 2, 3, 4, 5]"
            y: "[M_d / M_rated, p / p_bush, sigma_b / sigma_allow, offset / offset_max, tilt / tilt_max]"
            style: bars
        marks: [{label: limit, y: 100}]
      - title: Each checked quantity as a share of its limit
        when: type = "oldham"
        x: {names: '["torque", "pressure", "offset", "tilt"]', min: 0.5, max: 4.5}
        y: {text: Share, unit: "%", min: 0}
        lines: [{x: "[1, 2, 3, 4]", y: "[M_d / M_rated, p / p_allow, offset / offset_max, tilt / tilt_max]", style: bars}]
        marks: [{label: limit, y: 100}]

next:
  - workflow: universal-joint
    title: Take up this tilt with a universal joint
    when: tilt_max < tilt <= 40[deg]
    set: {M: M, alpha: tilt, k: k_1 * k_2}

limits:
  - Misalignment makes some pins carry more than others, and pushes the shafts sideways. Neither effect is computed, nor is torsional vibration.
  - The speed is not checked. The centre of an Oldham disc circles twice in each turn of the shaft, so a heavy steel disc is for slow drives only.
  - At the greatest offset an Oldham tongue has partly left its groove, and the pressure is about 9 % above the computed one.
  - Gear couplings and grid-spring couplings are not covered.

variants:
  vary:
    M: 80 to 160 by 5 N*m
    k_1: [1.1, 1.2, 1.3]
    k_2: [1.1, 1.2, 1.3]
    z: [6, 8]
    D_0: 95 to 120 by 5 mm
    d_p: [12 mm, 14 mm, 16 mm]
    l_p: 30 to 36 by 1 mm
    bush: [rubber, leather]
practice:
  questions: [M_d, F_t, p, sigma_b, M_p]

examples:
  pump:
    title: Rubber rings between a motor and a pump
    expect: {F_t: 571.4 N, p: 1.458 MPa, sigma_b: 40.30 MPa, M_max: 164.6 N*m}
  leather:
    title: Leather rings under shocks, pressed too hard
    set: {bush: leather, M: 130 N*m, k_2: 1.5}
    expect: {p: 1.895 MPa, M_max: 123.5 N*m, rating_ok: yes, pressure_ok: no}
  oldham:
    title: An Oldham coupling for shafts 3 mm out of line
    set: {type: oldham, offset: 3 mm}
    expect: {F_t: 2250 N, p: 10.71 MPa, M_max: 166.7 N*m, offset_ok: yes}
  short-pin:
    set: {l_p: 20 mm}
    refused: l_p
