format: 1
id: helical-spring
title: Helical spring
summary: Find the wire, the coil diameter, the number of coils and the lengths of a compression or extension spring.
topic: Screws, springs and pipes
keywords: coil compression extension tension wire rate stiffness index buckling hook valve
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §9.2–9.3, eq. 2.90–2.112.'
design: "Wind {n} active coils of {d} wire on a mean diameter of {D}. The spring is {l_0} long when free, and its rate is {c}."
results: [d, D, n, n_total, F_init, l_0, c, tau_max]

tables:
  wires: spring-wire
  steels:
    title: Strength of spring wire
    source: Shigley's Mechanical Engineering Design, table 10-4, as given in the me-toolbox library.
    columns:
      name: {label: Material, type: text}
      A: {label: Tensile strength of a 1 mm wire, unit: MPa}
      m: {label: Exponent of the strength law}
      d_low: {label: Thinnest wire of this material, unit: mm}
      d_high: {label: Thickest wire of this material, unit: mm}
    rows: |
      name,A,m,d_low,d_high
      music,2211,0.145,0.1,6.5
      hard-drawn,1783,0.19,0.7,12.7
      oil-tempered,1855,0.187,0.5,12.7
      chrome-vanadium,2005,0.168,0.8,11.1
      chrome-silicon,1974,0.108,1.6,9.5
      custom,,0,0.1,50

steps:
  - title: The task
    text: >
      A spring's force grows in step with its deflection. Two forces and the travel between them therefore fix its
      rate: the force that each further millimetre takes.
    values:
      kind:
        label: Kind of spring
        help: A compression spring has gaps between its coils. An extension spring is wound tight, with a loop at each end.
        default: compression
        options: {compression: pushed together, extension: pulled apart}
      F_max:
        label: Force at the end of the stroke
        help: The greatest force in service. It decides the wire.
        default: 500 N
        above: 0
      F_min:
        label: Force at the start of the stroke
        help: The force of the spring as fitted. It is zero if the spring starts slack.
        default: 200 N
        min: 0
        below: F_max
      stroke:
        label: Stroke
        help: How far the end of the spring moves between the two forces.
        default: 20 mm
        above: 0
      c_req:
        label: Rate wanted
        formula: (F_max - F_min) / stroke
        unit: N/mm
        ref: eq. 2.107

  - title: Curvature
    text: >
      The load twists the wire like a shaft. Because this shaft is curved, the stress on the inside of the coil is
      higher than in a straight one, and the tighter the coil, the more so.
    values:
      index:
        label: Spring index
        help: The mean diameter of the coil divided by that of the wire, usually 5 to 9. A small index is hard to wind; a large one is floppy.
        symbol: i
        default: 7
        min: 3
        max: 16
      k:
        label: Stress factor of the coil
        formula: 1 + 1.45 / index
        ref: eq. 2.103
        origin: restored
      k_hook:
        label: Stress factor of an end loop
        help: The first term is for the bending of the loop, the second for the direct pull.
        when: kind = "extension"
        formula: (4 * index^2 - index - 1) / (2 * index * (index - 1)) + 1 / (2 * index)
        origin: added
      k_size:
        label: Factor to size the wire for
        formula: if(kind = "extension", max(k, 0.6 * k_hook), k)
        origin: added
    notes:
      - when: kind = "extension"
        text: >
          A loop is bent, not twisted. Wire yields at about 0.75 of its tensile strength in bending and 0.45 in
          twisting, so the loop's factor counts at 0.45/0.75 = 0.6.

  - title: Wire
    text: >
      Drawing a wire thinner makes it stronger: its strength is `A` divided by its diameter in millimetres to the
      power `m`. The formula for the diameter allows for this, and the next size up is then taken.
    values:
      material:
        label: Wire material
        help: Hard-drawn wire is the cheapest and music wire the strongest in thin sizes. The chrome steels stand shock and heat. With custom, you type the strength.
        default: oil-tempered
        from: steels
        columns:
          m:
          d_low:
          d_high:
      sigma_B_custom:
        label: Tensile strength of your wire
        help: From the maker's data, for about the diameter that you expect.
        when: material = "custom"
        default: 1400 MPa
        above: 0
      k_allow:
        label: Allowable shear / tensile strength
        help: The course takes 0.36. Spring wire begins to yield in shear at about 0.45.
        default: 0.36
        min: 0.15
        max: 0.45
      A:
        label: Tensile strength of a 1 mm wire
        formula: if(material = "custom", sigma_B_custom, first(row.A for row in steels if row.name = material))
        unit: MPa
        working: no
      d_req:
        label: Least wire diameter
        formula: 1[mm] * (8 * k_size * F_max * index / (pi * k_allow * A * 1[mm^2]))^(1 / (2 - m))
        unit: mm
        ref: from eq. 2.104
      d_std:
        label: Next standard wire
        lookup: wires
        where: size >= d_req
        otherwise: last
    compare:
      - title: This spring in each material
        each: material
        show: [A, d_req, d_std]

  - title: Diameters and stress
    text: >
      The wire and the index give the size of the coil. The shear stress at the greatest force is then compared with
      what a wire of this thickness may bear.
    values:
      d:
        label: Wire diameter
        help: The next standard size is suggested. Type another if you have it in stock.
        suggest: d_std
        unit: mm
        min: 0.1
        max: 50
      D: {label: Mean diameter of the coil, formula: index * d, unit: mm}
      D_out: {label: Outside diameter, formula: D + d, unit: mm}
      sigma_B:
        label: Tensile strength of this wire
        formula: A / (d / 1[mm])^m
        unit: MPa
        origin: added
      tau_allow: {label: Allowable shear stress, formula: k_allow * sigma_B, unit: MPa}
      tau_max:
        label: Shear stress at the greatest force
        formula: 8 * k * F_max * D / (pi * d^3)
        unit: MPa
        ref: eq. 2.103
        origin: corrected
      i_min:
        label: Least index advised for this wire
        formula: if(d < 2.75[mm], 5, 4)
      i_max:
        label: Greatest index advised for this wire
        formula: if(d < 2.75[mm], 12, d < 5.5[mm], 10, 9)
    checks:
      stress_ok:
        label: The coils bear the greatest force
        require: tau_max <= tau_allow
        advice: Take a thicker or a stronger wire, or a smaller index.
        inputs: [d, material, index]
      index_ok:
        label: The index suits this wire
        require: i_min <= index <= i_max
        advice: Choose an index from {i_min} to {i_max}.
        inputs: [index]
      wire_ok:
        label: The material's data cover this diameter
        require: d_low <= d <= d_high
        advice: Its strength is known from {d_low} to {d_high} only. Choose another material, or "custom" with the maker's figure.
        inputs: [material, d]
    notes:
      - The course prints the wire's `d` in one numerator of eq. 2.103. The coil's `D` belongs there.

  - title: Coils
    text: >
      Every active coil carries the whole force and adds its own deflection, so more coils make a softer spring. Their
      number is rounded, which leaves the real rate a little off the one wanted.
    values:
      G:
        label: Shear modulus
        help: 77 to 83 GPa for steel wire, 69 GPa for stainless steel and 41 GPa for phosphor bronze.
        default: 78 GPa
        above: 0
      c_1:
        label: Rate of a single coil
        formula: G * d^4 / (8 * D^3)
        unit: N/mm
        ref: eq. 2.102
        origin: restored
      n_req: {label: Coils for the rate wanted, formula: c_1 / c_req, ref: eq. 2.108}
      n:
        label: Active coils
        help: The coils that are free to flex. The suggestion is the nearest half coil, or whole coil from 20 up, and at least 2.
        suggest: max(2, round_to(n_req, if(n_req < 20, 0.5, 1)))
        min: 1
      c: {label: Rate of the spring, formula: c_1 / n, unit: N/mm}
    checks:
      rate_ok:
        label: The rate is within 10 % of that wanted
        require: 0.9 * c_req <= c <= 1.1 * c_req
        advice: >
          This rate takes {n_req} active coils. {if(n_req < 2, "That is too few to wind, so make each coil stiffer with a
          smaller index or a thicker wire.", "Enter a number nearer to that, or change the index.")}
        inputs: [index, n, d]

  - title: Deflections
    text: >
      The rate turns each force into a deflection, measured from the free length. The area under the spring's line is
      the work that it takes to load it.
    values:
      F_init:
        label: Tension wound into the spring
        help: It presses the coils together. Up to about 0.3 of the greatest force can be wound in; it must not exceed the starting force.
        when: kind = "extension"
        suggest: min(0.3 * F_max, F_min)
        unit: N
        min: 0
        max: F_min
        ref: from eq. 2.106
      F_0:
        label: Force at which it begins to move
        formula: if(kind = "extension", F_init, 0[N])
        unit: N
      f_min: {label: Deflection at the start of the stroke, formula: (F_min - F_0) / c, unit: mm}
      f_max: {label: Deflection at the end of the stroke, formula: (F_max - F_0) / c, unit: mm}
      stroke_act: {label: Real stroke between the two forces, formula: f_max - f_min, unit: mm}
      U: {label: Work to load the spring, formula: (F_0 + F_max) * f_max / 2, unit: J, ref: eq. 2.95}

  - title: Lengths
    when: kind = "compression"
    text: >
      The end coils are closed and ground flat to form seats, and do not flex. The others need gaps wide enough for
      the whole deflection and a little more. A long, narrow spring buckles sideways like a strut.
    values:
      n_end:
        label: Dead coils, both ends together
        help: From three quarters of a coil to one coil at each end.
        default: 2
        min: 1.5
        max: 2
      k_gap:
        label: Travel to solid / greatest deflection
        help: The spring is solid when all its coils touch. The course takes 1.1 to 1.2, so that they stay apart in service.
        default: 1.15
        min: 1.05
        max: 1.5
      guided:
        label: Guided by a rod or a sleeve
        help: A guide keeps a slender spring from buckling, at the cost of some friction.
        default: no
      n_total: {label: Coils in all, formula: n + n_end}
      l_solid: {label: Length with all coils touching, formula: (n_total - 0.5) * d, unit: mm, ref: eq. 2.110}
      pitch: {label: Pitch of the free spring, formula: d + k_gap * f_max / n, unit: mm, ref: eq. 2.112}
      l_0: {label: Free length, formula: l_solid + n * (pitch - d), unit: mm, ref: eq. 2.111, origin: corrected}
      l_work: {label: Length at the greatest force, formula: l_0 - f_max, unit: mm}
      slenderness: {label: Slenderness, formula: l_0 / D}
    checks:
      stable_ok:
        label: The spring does not buckle
        require: guided or slenderness < 3
        advice: Guide it on a rod or in a sleeve, or take a larger index, which makes it shorter and wider.
        inputs: [guided, index]
    notes:
      - The course calls eq. 2.111 the loaded length, but it includes the full gaps, so it is the free length.

  - title: Pressed solid
    when: kind = "compression"
    text: >
      Sooner or later a spring is pressed solid, in assembly or by an overload. It must come back to its full length,
      so the stress must stay below the elastic limit. The allowable stress is 0.8 of that limit.
    values:
      F_solid: {label: Force when solid, formula: k_gap * F_max, unit: N, origin: added}
      tau_solid: {label: Shear stress when solid, formula: k_gap * tau_max, unit: MPa, origin: added}
      tau_limit: {label: Elastic limit in shear, formula: tau_allow / 0.8, unit: MPa, ref: from eq. 2.105}
    checks:
      solid_ok:
        label: The spring recovers from being solid
        require: tau_solid <= tau_limit
        advice: Leave less travel to solid, or take a thicker wire.
        inputs: [k_gap, d]
    warnings:
      - when: 0.45 * sigma_B < tau_solid <= tau_limit
        text: >
          Pressed solid, the wire sees more than 0.45 of its tensile strength, where it usually begins to yield. The
          check passes only because `k_allow` is above the course's 0.36; ask the maker for the true limit.
    plots:
      - title: The spring's line
        along: x from 0[mm] to k_gap * f_max
        x: {text: Deflection, unit: mm}
        y: {text: Force, unit: N, min: 0}
        lines: [{y: F_0 + c * x}]
        marks:
          - {label: start of stroke, x: f_min, y: F_min}
          - {label: end of stroke, x: f_max, y: F_max}
          - {label: solid, x: k_gap * f_max, y: F_solid}

  - title: Lengths and loops
    when: kind = "extension"
    text: >
      The coils lie tight together, and a full loop is turned up at each end; lengths are measured inside the loops.
      The load bends each loop, and that is where an extension spring usually breaks.
    values:
      l_0: {label: Free length, formula: (n + 1) * d + 2 * (D - d), unit: mm, origin: added}
      l_work: {label: Length at the greatest force, formula: l_0 + f_max, unit: mm, ref: eq. 2.109}
      sigma_hook: {label: Stress in a loop, formula: 8 * k_hook * F_max * D / (pi * d^3), unit: MPa, origin: added}
      sigma_allow: {label: Allowable stress in bending, formula: tau_allow / 0.6, unit: MPa, origin: added}
    checks:
      hook_ok:
        label: The loops bear the greatest force
        require: sigma_hook <= sigma_allow
        advice: Take a thicker wire.
        inputs: [d, material]
    plots:
      - title: The spring's line
        along: x from 0[mm] to 1.1 * f_max
        x: {text: Deflection, unit: mm}
        y: {text: Force, unit: N, min: 0}
        lines: [{y: F_0 + c * x}]
        marks:
          - {label: start of stroke, x: f_min, y: F_min}
          - {label: end of stroke, x: f_max, y: F_max}

corrections:
  - >
    The curvature factor reads "1 + 1.45 i". Eq. 2.104 contains (i + 1.45), so 1 + 1.45/i is meant. That agrees with
    Wahl's factor to 1 % for an index of 6 to 12, and is 3 % under it at 4 (model-computed).
  - One numerator of eq. 2.103 has the wire diameter in place of the coil diameter.
  - Eq. 2.111 is named the loaded length, but gives the free length.
  - >
    Eq. 2.110 treats the limit force of eq. 2.105 as the force when solid, yet by eq. 2.112 the spring is solid at only
    1.1 to 1.2 times `F_max`. The limit force is read here as that at the elastic limit.
  - The course advises no index for wires of 2.5 to 6 mm. A range of 4 to 10 is added, and used from 2.75 to 5.5 mm.

limits:
  - The load is steady or changes seldom, at room temperature. Fatigue, surge and relaxation are not checked.
  - The slenderness limit of 3 is for flat, fixed seats. If the seats can tilt, stay under 2.6.
  - For springs set one inside another (eq. 2.119 and 2.120), forces and rates add. Design each for its share.
  - Round wire and cylindrical coils only; no torsion, disc or conical springs.

variants:
  vary:
    F_max: 400 to 900 by 20 N
    F_min: 100 to 240 by 20 N
    stroke: 12 to 26 by 2 mm
    index: [6.5, 7, 7.5, 8]
    material: [hard-drawn, oil-tempered, chrome-vanadium]
practice:
  questions: [c_req, k, tau_allow, tau_max, c_1, n_req, f_max, l_0]

examples:
  compression:
    title: A compression spring for 500 N
    expect: {d: 5 mm, n: 9.5, tau_max: 430.4 MPa, l_0: 93.43 mm, stable_ok: yes}
  extension:
    title: An extension spring of hard-drawn wire
    set: {kind: extension, F_max: 150 N, F_min: 60 N, stroke: 30 mm, material: hard-drawn}
    expect: {d: 2.8 mm, n: 27, l_0: 112 mm, sigma_hook: 787.7 MPa, hook_ok: yes}
  stainless:
    title: A long stainless spring on a guide rod
    set: {F_max: 120 N, F_min: 30 N, stroke: 75 mm, index: 8, material: custom, sigma_B_custom: 1500 MPa, G: 69 GPa, guided: yes}
    expect: {d: 2.5 mm, n: 35, stable_ok: yes}
  forces-swapped:
    set: {F_min: 600 N}
    refused: F_min
