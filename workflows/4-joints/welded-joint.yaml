format: 1
id: welded-joint
title: Welded joint
summary: Find the stress that a weld may carry, check one of eight usual joints against it, and see how long a lap weld must be.
topic: Joints
keywords: weld welding seam fillet butt lap angle bracket tee ring slot throat leg fatigue
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §3.2, eq. 2.3–2.22.'
  - The allowable stress ranges are the detail categories of EN 1993-1-9, tables 8.3 and 8.5.
design: "The seam of this {joint} joint works at {u} of its allowable stress."
results: [u, tau, tau_allow, sigma_eq, l_req, l_1, l_2, F_allow, stress_range]

steps:
  - title: The joint
    text: A butt weld joins two edges; a fillet weld lies in a corner.
    values:
      joint:
        label: Kind of joint
        help: All but the butt and the slot have fillet welds. A weld drawn dashed is on the far side.
        default: lap-side
        options:
          butt: plates edge to edge
          lap-side: welds along the force
          lap-end: welds across the force
          angle: angle bar on a plate
          bracket: welded on three sides
          tee: plate standing on two fillets
          ring: fillet round a bar
          slot: slots filled with weld
    drawings:
      - title: The joint, not to scale; welds are hatched
        shapes:
          # The fixed part
          - {when: 'joint in ["tee", "ring"]', box: [[-2, -6], [0, 6]], colour: 0}
          - {when: joint = "butt", box: [[-10, -3], [-1.2, 3]], colour: 0}
          - {when: 'not joint in ["butt", "tee", "ring"]', line: [[0, 3], [0, 6], [-12, 6], [-12, -6], [0, -6], [0, -3]], colour: 0}
          # The member
          - {box: [['if(joint in ["butt", "tee", "ring"], 0, -8)', -3], [12, 3]], colour: 2}
          - {when: joint = "angle", line: [[-8, 2], [12, 2]], colour: 2}
          - {when: joint = "angle", line: [[-8, 1], [12, 1]], style: dashed}
          - {when: joint = "ring", line: [[-3, 0], [12, 0]], style: dashed}
          # The welds
          - {when: joint = "butt", box: [[-1.2, -3], [0, 3]], style: hatched, colour: 1}
          - {when: 'joint in ["lap-side", "angle", "bracket"]', box: [[-8, 3], [0, 4.2]], style: hatched, colour: 1}
          - {when: 'joint in ["lap-side", "bracket"]', box: [[-8, -4.2], [0, -3]], style: hatched, colour: 1}
          - {when: joint = "angle", box: [[-4, -4.2], [0, -3]], style: hatched, colour: 1}
          - {when: 'joint in ["lap-end", "bracket"]', box: [[-9.2, -3], [-8, 3]], style: hatched, colour: 1}
          - {when: joint = "lap-end", box: [[0, -3], [1.2, 3]], style: dashed, colour: 1}
          - {when: joint = "tee", box: [[0, -3], [1.2, 3]], style: hatched, colour: 1}
          - {when: joint = "ring", box: [[0, -4.2], [1.2, 4.2]], style: hatched, colour: 1}
          - {when: joint = "slot", for: "y in [-2, 0.8]", box: [[-7, y], [-1, y + 1.2]], style: hatched, colour: 1}
          # The sizes
          - {when: 'joint in ["lap-side", "bracket", "slot"]', text: [-4, 'if(joint = "slot", 4, 5)'], label: l}
          - {when: 'joint in ["butt", "lap-end", "tee"]', dimension: [[3, -3], [3, 3]], label: l}
          - {when: 'joint in ["angle", "bracket"]', dimension: [[3, -3], [3, 3]], label: b}
          - {when: joint = "ring", dimension: [[3, -3], [3, 3]], label: d}
          - {when: joint = "angle", text: [-4, 5], label: weld 1}
          - {when: joint = "angle", text: [-3.5, -5], label: weld 2}
          # The loads
          - {arrow: [[12, 'if(joint = "angle", 1, 0)'], [17, 'if(joint = "angle", 1, 0)']]}
          - {text: [18, 'if(joint = "angle", 1, 0)'], label: F}
          - {when: 'joint in ["butt", "bracket", "tee", "ring"]', arrow: [[6, 6], [6, 3.3]], label: Q}
          - {when: 'joint in ["butt", "bracket", "tee", "ring"]', curve: "[7, 0] + polar(2, t)", along: "t from -80[deg] to 80[deg]"}
          - {when: 'joint in ["butt", "bracket", "tee", "ring"]', arrow: [[7.4, 2], [6.4, 2]]}
          - {when: 'joint in ["butt", "bracket", "tee", "ring"]', text: [10.3, 1], label: M}
          - {when: joint = "ring", text: [10, -5], label: "`M_t` twists the bar"}

  - title: Loads
    text: >
      Give the loads at their peak and without signs, as they act at the centre of the seam. They are combined in the
      way that is worst for the weld.
    values:
      F: {label: Force along the member, default: 80 kN, min: 0, help: The pull or push along the part that is welded on.}
      Q:
        label: Force across the member
        help: The shear force at the seam. Its moment about the seam belongs in the bending moment.
        when: joint in ["butt", "bracket", "tee", "ring"]
        default: 0 kN
        min: 0
      M:
        label: Bending moment
        help: About the centre of the seam. A force across the member gives that force times its arm.
        when: joint in ["butt", "bracket", "tee", "ring"]
        default: 0 N*m
        min: 0
      M_t: {label: Torque, when: joint = "ring", default: 0 N*m, min: 0, help: It twists the bar about its own axis.}

  - title: Metal and process
    text: >
      A weld is judged against the metal that it joins, the base metal. The seam is allowed only a share of that metal's
      stress, which depends on how it is welded and on whether it is sheared or pulled.
    values:
      sigma_S: {label: Yield strength of the base metal, default: 240 MPa, above: 0, help: About 240 MPa for mild structural steel.}
      n: {label: Safety factor, default: 1.5, min: 1, max: 5, help: "1.35 to 1.6 for carbon steel, and 1.45 to 1.7 for alloy steel."}
      process:
        label: Welding process
        help: A machine lays a more even seam. Here that raises the allowable stress of butt welds only.
        default: manual
        options:
          manual: by hand
          automatic: or semi-automatic
      compressed:
        label: The whole seam stays in compression
        help: Say yes only if no part of the seam is ever pulled, even by bending. Small flaws then do less harm.
        when: joint = "butt"
        default: no
      sigma_base: {label: Allowable tension in the base metal, formula: sigma_S / n, unit: MPa, ref: eq. 2.3}
      k_1: {label: Share allowed to the seam in shear, formula: 'if(joint = "butt" and process = "manual", 0.6, 0.65)'}
      k_1_sigma:
        label: Share allowed for normal stress
        when: joint = "butt"
        formula: if(process = "manual" and not compressed, 0.9, 1)

  - title: Allowable stress
    text: >
      A load that comes and goes does more harm than a steady one, and one that reverses does the most. A second factor
      lowers the allowable stress for that.
    values:
      r:
        label: Least load over greatest load
        help: With their signs. 1 is a steady load, 0 a load that comes and goes, and −1 one that reverses fully.
        default: 1
        min: -1
        max: 1
      k_2:
        label: Factor for a varying load
        help: The course's formulas for it are lost. The suggestion is the classical Soviet one, from memory.
        suggest: if(joint = "butt", min(1, 1 / (1 - r / 3)), min(1, 1 / (4 / 3 - r / 3)))
        above: 0
        max: 1
        origin: unconfirmed
      tau_allow:
        label: Allowable shear in the seam
        help: Type your own value if a design code or your task gives one.
        suggest: k_1 * k_2 * sigma_base
        unit: MPa
        above: 0
        origin: corrected
      sigma_allow: {label: Allowable normal stress in the seam, when: joint = "butt", formula: k_1_sigma * k_2 * sigma_base, unit: MPa}
    notes:
      - >
        The course multiplies the base metal's allowable shear by `k_1`. But `k_1` already turns tension into shear, so
        the allowable tension is used here.
    warnings:
      - when: r < 1
        text: >
          The formula that suggests `k_2` is from memory and unconfirmed. Do not rely on it alone for a varying load; the
          check of the stress range is often stricter.

  - title: Throat
    text: >
      A weld breaks across its thinnest section, the throat. In a fillet this runs from the corner to the middle of the
      sloping face. In a butt or a slot weld it is as thick as the plate.
    values:
      k:
        label: Leg of the fillet
        help: The side of the weld's triangle, along either part. It is usually no more than the thinner part's thickness.
        when: not joint in ["butt", "slot"]
        default: 6 mm
        above: 0
      beta:
        label: Throat over leg
        help: 0.7, about cos 45°, for welding by hand. An automatic weld melts deeper, and may reach 1.1.
        when: not joint in ["butt", "slot"]
        default: 0.7
        min: 0.5
        max: 1.1
      s: {label: Thickness of the plate, when: 'joint in ["butt", "slot"]', default: 10 mm, above: 0, help: "Of the thinner plate at a butt, or of the plate that has the slots."}
      a: {label: Throat, formula: 'if(joint in ["butt", "slot"], s, beta * k)', unit: mm}
    drawings:
      - title: A fillet in section, not to scale
        when: not joint in ["butt", "slot"]
        shapes:
          - {box: [[-8, -2], [16, 0]], colour: 0}
          - {box: [[-3, 0], [0, 10]], colour: 2}
          - {line: [[0, 8], [8, 0]], colour: 1}
          - {line: [[0, 0], [4, 4]], style: dashed}
          - {text: [8.5, 5], label: "throat `a` = {a}"}
          - {dimension: [[0, -3.5], [8, -3.5]]}
          - {text: [12.5, -3.5], label: "leg `k` = {k}"}

  - title: Sound length
    when: joint != "ring"
    text: >
      A run of weld is poor where the arc starts and where it stops, so those ends are not counted. The side welds of a
      bracket lose one end each, as they run on round the corner. A slot loses none.
    values:
      l:
        label: Length of one run, as welded
        help: For an angle, the overlap that there is room for. For a bracket, one side weld; for slots, one slot.
        default: 120 mm
        above: 0
      l_end:
        label: Length lost at both ends together
        help: One throat at each end is usual. Type 0 if the weld starts and stops on run-off plates.
        when: joint != "slot"
        suggest: 2 * a
        unit: mm
        min: 0
      l_w:
        label: Sound length of one run
        formula: if(joint = "slot", l, joint = "bracket", l - l_end / 2, l - l_end)
        unit: mm
        refuse:
          - when: l_w <= 0
            input: l
            message: the poor ends take up the whole run, so make it longer

  - title: Butt weld
    when: joint = "butt"
    text: >
      The seam is treated as one more section of the plate. Pull and bending add up at its edge, while the force across
      it shears it. The equivalent stress is the plain tension that would be as harmful as both.
    values:
      bending:
        label: How the moment bends the plate
        help: The plate is far weaker when it is bent the flat way. The course's eq. 2.7 can be read either way.
        default: in-plane
        options:
          in-plane: on edge
          out-of-plane: the flat way
      A: {label: Area of the seam, formula: a * l_w, unit: mm^2}
      W: {label: Section modulus in bending, formula: 'if(bending = "in-plane", a * l_w^2 / 6, l_w * a^2 / 6)', unit: mm^3, ref: eq. 2.7}
      sigma: {label: Normal stress, formula: F / A + M / W, unit: MPa, ref: "eq. 2.4, 2.7"}
      tau: {label: Shear stress, formula: Q / A, unit: MPa}
      sigma_eq: {label: Equivalent stress, formula: sqrt(sigma^2 + 3 * tau^2), unit: MPa}

  - title: Lap welds
    when: joint in ["lap-side", "lap-end"]
    text: >
      The force is taken to shear the throats of all the runs evenly. Turned round, the same formula tells what they can
      carry, and how long they need to be.
    values:
      z: {label: Number of runs, type: whole, default: 2, min: 1, max: 20, help: "All of one length, such as one along each edge of the bar."}
      A: {label: Area of all the throats, formula: z * a * l_w, unit: mm^2}
      tau: {label: Shear stress, formula: F / A, unit: MPa, ref: "eq. 2.10, 2.21"}
      F_allow: {label: Force that the welds can carry, formula: A * tau_allow, unit: kN}
      l_req: {label: Length to weld in each run, formula: F / (z * a * tau_allow) + l_end, unit: mm}
    checks:
      length_ok:
        label: The side welds are not too long
        when: joint = "lap-side"
        require: l <= 50 * k
        advice: The middle of a long side weld carries little. Use a larger leg, so that the weld can be shorter.
        inputs: [k, l]

  - title: Slot welds
    when: joint = "slot"
    text: >
      Slots are cut in the upper plate along the force, twice as wide as the plate is thick, and filled with weld. The
      force shears each one over that width and its whole length.
    values:
      z: {label: Number of slots, type: whole, default: 2, min: 1, max: 20, help: All of one length.}
      A: {label: Area that is sheared, formula: 2 * z * s * l_w, unit: mm^2}
      tau: {label: Shear stress, formula: F / A, unit: MPa, ref: eq. 2.22}
      F_allow: {label: Force that the welds can carry, formula: A * tau_allow, unit: kN}
    checks:
      length_ok:
        label: The slots are of a usual length
        require: 10 * s <= l <= 25 * s
        advice: Make each slot between {10 * s} and {25 * s} long, and change their number to suit.
        inputs: [l, z]

  - title: Welds of the angle
    when: joint = "angle"
    text: >
      The force runs along the centroid of the angle, which is nearer its corner, the heel. Like the nearer support of a
      beam, weld 1 at the heel takes the larger share, so weld 2 may be shorter. The stress is that with
      the whole overlap `l` welded.
    values:
      b: {label: Width of the welded leg, default: 100 mm, above: 0, help: The distance between the two welds.}
      e_1:
        label: Weld 1 to the centroid
        help: From a table of sections; about 0.3 of the width for an angle with equal legs.
        default: 28 mm
        above: 0
        below: b
      F_1: {label: Force on weld 1, formula: F * (b - e_1) / b, unit: kN, ref: eq. 2.15, origin: restored}
      F_2: {label: Force on weld 2, formula: F * e_1 / b, unit: kN, ref: eq. 2.15, origin: restored}
      l_1: {label: Length needed for weld 1, formula: F_1 / (a * tau_allow) + l_end, unit: mm, ref: eq. 2.16, origin: restored}
      l_2: {label: Length needed for weld 2, formula: F_2 / (a * tau_allow) + l_end, unit: mm, ref: eq. 2.16, origin: restored}
      tau: {label: Shear stress in the worse weld, formula: "max(F_1, F_2) / (a * l_w)", unit: MPa}
    checks:
      length_ok:
        label: The side welds are not too long
        require: max(l_1, l_2) <= 50 * k
        advice: The middle of a long side weld carries little. Use a larger leg, so that the weld can be shorter.
        inputs: [k]

  - title: Welds of the bracket
    when: joint = "bracket"
    text: >
      There are two ways to picture how these welds resist a moment. In the first, the side welds act as a couple and
      the end weld bends; in the second, the whole group turns about its centroid. The larger stress is kept.
    values:
      b: {label: Length of the end weld, default: 100 mm, above: 0, help: It is also the distance between the two side welds.}
      A: {label: Area of the three throats, formula: a * (2 * l_w + b), unit: mm^2}
      W: {label: Section modulus of the three welds, formula: a * l_w * (b + a) + a * b^2 / 6, unit: mm^3, ref: fig. 2.20}
      tau_split: {label: Stress if each weld acts by itself, formula: sqrt((F / A + M / W)^2 + (Q / A)^2), unit: MPa}
      x_c: {label: End weld to the group's centroid, formula: l_w^2 / (2 * l_w + b), unit: mm, origin: restored}
      J:
        label: Polar moment of area of the group
        formula: a * (b^3 / 12 + l_w * b^2 / 2 + 2 * l_w^3 / 3) - A * x_c^2
        unit: mm^4
        origin: restored
      tau_polar:
        label: Stress if the group turns as one
        help: At the free end of a side weld, the point farthest from the centroid.
        formula: sqrt((F / A + M * b / (2 * J))^2 + (Q / A + M * (l_w - x_c) / J)^2)
        unit: MPa
        origin: restored
      tau: {label: Shear stress to design for, formula: "max(tau_split, tau_polar)", unit: MPa}
    checks:
      length_ok:
        label: The side welds are not too long
        require: l <= 50 * k
        advice: The middle of a long side weld carries little. Use a larger leg, so that the weld can be shorter.
        inputs: [k, l]

  - title: Welds of the tee
    when: joint = "tee"
    text: >
      The plate has a fillet on each face. Pull and bending stress the end of the seam in the same direction, so they
      simply add. The force `Q` runs along the seam, at right angles to them.
    values:
      A: {label: Area of the two throats, formula: 2 * a * l_w, unit: mm^2, ref: eq. 2.11}
      W: {label: Section modulus in bending, formula: a * l_w^2 / 3, unit: mm^3, ref: eq. 2.12}
      tau: {label: Shear stress, formula: sqrt((F / A + M / W)^2 + (Q / A)^2), unit: MPa, ref: eq. 2.14, origin: corrected}
    notes:
      - Eq. 2.14 of the course puts the stresses of force and moment at right angles. Here they are parallel, and that would give too little.

  - title: Ring weld
    when: joint = "ring"
    text: >
      The throat is laid flat, as a thin ring round the bar. Pull and bending act along the bar and add; so do the force
      across it and the torque. The two sums are at right angles.
    values:
      d: {label: Diameter of the bar, default: 60 mm, above: 0, help: "For a tube, its outside diameter."}
      D: {label: Outer diameter of the ring, formula: d + 2 * a, unit: mm}
      A: {label: Area of the ring, formula: pi * (D^2 - d^2) / 4, unit: mm^2, ref: eq. 2.8}
      W_p: {label: Section modulus in torsion, formula: pi * (D^4 - d^4) / (16 * D), unit: mm^3, ref: eq. 2.9, origin: restored}
      W: {label: Section modulus in bending, formula: W_p / 2, unit: mm^3, origin: restored}
      tau: {label: Shear stress, formula: sqrt((F / A + M / W)^2 + (Q / A + M_t / W_p)^2), unit: MPa}

  - title: Utilisation
    text: >
      The utilisation is the stress divided by the stress allowed. Above 100 % the seam is too weak; far below, it wastes
      weld metal and heats the parts for nothing.
    values:
      u:
        label: Utilisation of the seam
        formula: if(joint = "butt", max(tau / tau_allow, sigma_eq / sigma_allow), tau / tau_allow)
        unit: "%"
    checks:
      strength_ok:
        label: The seam is strong enough
        require: u <= 100[%]
        advice: '{if(joint = "butt", "Use a wider or thicker plate.", joint = "slot", "Use longer slots, or more of them.", joint = "ring", "Use a larger leg or a thicker bar.", "Use a longer seam or a larger leg, or change to a butt weld.")}'
        inputs: [l, k, s, z, d, joint]
    plots:
      - title: A longer seam is less stressed
        when: joint != "ring"
        along: l from l - l_w / 2 to 2 * l
        x: Length of one run
        y: {text: Utilisation, min: 0}
        lines: [{y: u}]
        marks: [{label: limit, y: "100[%]"}, {label: this seam, x: l, y: u}]
      - title: A larger fillet is less stressed
        when: joint = "ring"
        along: k from k / 2 to 2 * k
        x: Leg of the fillet
        y: {text: Utilisation, min: 0}
        lines: [{y: u}]
        marks: [{label: limit, y: "100[%]"}, {label: this seam, x: k, y: u}]

  - title: Fatigue
    when: r < 1
    text: >
      Under a repeated load, cracks grow from the edge of a weld. What drives them is the swing between the least and the
      greatest stress, the stress range, and a stronger steel does not help.
    values:
      range_allow:
        label: Allowable stress range
        help: >
          From EN 1993-1-9, for 2 million cycles and with no safety factor. A butt weld is taken as fully penetrated and
          inspected; type 36 MPa if it is welded from one side and not inspected.
        suggest: if(joint = "butt", 71[MPa], joint in ["lap-side", "angle"], 80[MPa], 36[MPa])
        unit: MPa
        above: 0
        origin: added
      stress_range:
        label: Stress range in the seam
        formula: if(joint = "butt", (1 - r) * sigma_eq, (1 - r) * tau)
        unit: MPa
        origin: added
    checks:
      fatigue_ok:
        label: The seam bears the repeated load
        require: stress_range <= range_allow
        advice: Make the seam longer or thicker than strength alone needs. For a shorter life, type the range that the code allows for it.
        inputs: [l, k, s, z, d, range_allow]

corrections:
  - >
    The course gives the seam's allowable shear as `k_1`·`k_2` times the base metal's allowable shear. Its own text starts
    from the allowable tension, and `k_1` is already the ratio of shear to tension, so tension is used.
  - >
    Both formulas for `k_2` are lost. The classical Soviet ones fit the description, but are from memory and unconfirmed.
    In mild steel they alone would pass up to 3.5 times the stress range of EN 1993-1-9 (model-computed), so that check is added.
  - >
    Eq. 2.14 combines the stresses of force and moment as if they were always at right angles. Where they are parallel,
    the result is up to 29 % too low. Here parallel stresses are added first.
  - Eq. 2.7 can be read as l·s²/6 or as s·l²/6, and its figure is lost, so both ways of bending are offered.
limits:
  - Only the nominal stress in the seam is found. The parts that it joins need a check of their own.
  - The fatigue step is a first screen for a load of constant amplitude. It does not replace a fatigue code.
  - A ring weld comes out less stressed than by the weld-as-a-line method, by 10 % in torsion where the throat is 0.09 of the diameter.
  - One-sided tee seams and oblique seams are not covered. Eq. 2.17–2.20 of the course are lost.

variants:
  vary:
    joint: [lap-side, lap-end]
    sigma_S: [220 MPa, 240 MPa, 280 MPa, 320 MPa]
    n: [1.4, 1.5, 1.6]
    F: 50 to 130 by 5 kN
    k: 5 to 8 by 1 mm
    l: 100 to 180 by 10 mm
practice:
  questions: [sigma_base, tau_allow, a, l_w, tau, F_allow, l_req, u]

examples:
  side-welds:
    title: A flat bar held by two side welds
    expect: {l_req: 99.98 mm, u: 82.06 %, strength_ok: yes}
  butt:
    title: A butt weld under pull, shear and bending
    set: {joint: butt, l: 200 mm, Q: 20 kN, M: 3 kN*m}
    expect: {sigma_eq: 101.8 MPa, u: 70.72 %}
  bracket:
    title: A bracket that a reversing load would break
    set: {joint: bracket, r: -1, F: 10 kN, Q: 12 kN, M: 4 kN*m, b: 150 mm, l: 80 mm}
    expect: {tau: 80.18 MPa, strength_ok: no, fatigue_ok: no}
  run-too-short:
    set: {l: 8 mm}
    refused: l
