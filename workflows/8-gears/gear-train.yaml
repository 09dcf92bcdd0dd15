format: 1
id: gear-train
title: Speeds in a gear train
summary: List the meshes of an ordinary, planetary or differential train, and find every speed, the ratio, and whether the planets can be assembled.
topic: Gears
keywords: Willis epicyclic planetary sun ring carrier satellite differential idler wave harmonic drive ratio gearbox kinematics cog
source:
  - >
    "Machine science" (Машинознание), a Bulgarian course text, §20.3.2, eq. 4.207–4.217; §20.8.1, eq. 4.303–4.308;
    §20.9.1, eq. 4.309–4.311. Nearly all of these are illegible in the copy used. Each is a special case of Willis's
    equation, which is restored here.
  - The conditions on the planets are added from standard theory. The examples' results are model-computed.
design: "The output, member {member_out}, turns at {n_out}."
results: [n_out, i, dof, speeds]

steps:
  - title: Meshes
    text: >
      A member is whatever turns as one body: a shaft with all its gears, a planet, or the carrier that holds the
      planets. Number the members from 1, with 0 for the frame and any gear fixed to it, and type a row for each pair of
      gears in mesh. Where the carrier turns, `b` must be the planet.
    values:
      meshes:
        label: Meshes of the train
        help: >
          The default is a spur pair, 1 to 2, followed by a planetary set: sun 2, planet 3, carrier 4 and a fixed ring.
          List only one planet of a set. The presets show an idler, a planetary reducer, two differentials, a wave drive
          and a worm stage.
        min_rows: 1
        max_rows: 12
        columns:
          a: {label: first member, help: "In a planetary set, the sun or the ring. A fixed gear is member 0.", type: whole, min: 0, max: 20}
          z_a: {label: its teeth, help: "Of its gear in this mesh. For a worm, the number of starts.", type: whole, min: 1, max: 1000}
          b: {label: second member, help: "In a planetary set, the planet.", type: whole, min: 0, max: 20}
          z_b: {label: its teeth, help: A stepped planet has different teeth in each of its meshes., type: whole, min: 1, max: 1000}
          kind:
            label: kind of mesh
            help: Internal if one gear is a ring with its teeth on the inside.
            options: [external, internal]
          carrier: {label: member that holds both axes, help: It is 0 where both axes are fixed in the frame., type: whole, min: 0, max: 20}
          m: {label: module, help: It does not change the speeds. Only the checks of the planets use it., unit: mm, above: 0}
        default:
          - [1, 20, 2, 50, external, 0, 2 mm]
          - [2, 24, 3, 30, external, 4, 2 mm]
          - [0, 84, 3, 30, internal, 4, 2 mm]
      structure: {hidden: yes, formula: gear_train_structure(meshes)}
      rows: {hidden: yes, formula: "range(1, count(meshes))"}
    notes:
      - A planetary set takes two rows, one for the sun with a planet, and one for the ring with that planet.

  - title: Willis's equations
    text: >
      Imagine riding on the carrier: both axes stand still, and the mesh is an ordinary pair whose gears pass teeth at the
      same rate. So take the carrier's speed `omega_c` off the speeds of both gears; the frame's speed is 0. The sign `s`
      is +1 for an external mesh, whose gears turn opposite ways, and −1 for an internal one.
    values:
      s: {hidden: yes, formula: '[if(row.kind = "external", 1, -1) for row in meshes]'}
      subscript(digit): {hidden: yes, formula: '["₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"][digit + 1]'}
      speed_name(member):
        hidden: yes
        formula: 'if(member = 0, "0", text("ω", if(member < 10, "", subscript(floor(member / 10))), subscript(mod(member, 10))))'
      relative(member, carrier):
        hidden: yes
        formula: 'if(carrier = 0, speed_name(member), text("(", speed_name(member), " − ", speed_name(carrier), ")"))'
      equations:
        hidden: yes
        formula: >
          [text(row.z_a, " · ", relative(row.a, row.carrier), if(row.kind = "external", " + ", " − "),
          row.z_b, " · ", relative(row.b, row.carrier), " = 0") for row in meshes]
      willis:
        label: "`z_a` · (`omega_a` − `omega_c`) + `s` · `z_b` · (`omega_b` − `omega_c`) = 0"
        help: Willis's equation, once for each mesh.
        ref: eq. 4.215
        origin: restored
        for: k in rows
        columns:
          mesh: {formula: k}
          equation: {formula: "equations[k]"}
      N: {label: Moving members, formula: structure.members, working: no}
      rank:
        label: Independent equations
        help: An equation that follows from the others, such as a repeated one, does not count.
        formula: structure.rank
        working: no
      dof:
        label: Degrees of freedom
        help: How many speeds you may choose freely.
        formula: N - rank

  - title: Speeds
    text: >
      Give one speed for each degree of freedom, and the equations fix all the others. Speeds are seen from the frame, and
      opposite signs mean opposite directions. To check the solution, put it back: in each mesh the two terms must cancel.
    values:
      known:
        label: Known speeds
        help: One row for each degree of freedom. A member that a brake holds has the speed 0.
        min_rows: 1
        max_rows: 6
        columns:
          member: {label: its number, help: As in the table of meshes., type: whole, min: 1}
          speed: {label: seen from the frame, help: Negative for the opposite direction., unit: rpm}
        default:
          - [1, 1450 rpm]
      speeds:
        label: Speeds of members 1, 2, …
        symbol: omega
        formula: gear_train_speeds(meshes, known)
        working: no
        unit: rpm
        refuse:
          - when: all([row.speed = 0 for row in known])
            input: known
            message: nothing drives the train, so give a member a speed other than 0
      from_frame: {hidden: yes, formula: "concat([0[rpm]], speeds)", unit: rpm}
      proof:
        label: The speeds put back into each equation
        for: k in rows
        columns:
          mesh: {formula: k}
          z_a: {formula: "meshes[k].z_a", hidden: yes}
          z_b: {formula: "meshes[k].z_b", hidden: yes}
          sign: {formula: "s[k]", symbol: s, hidden: yes}
          omega_a: {formula: "from_frame[meshes[k].a + 1]", unit: rpm}
          omega_b: {formula: "from_frame[meshes[k].b + 1]", unit: rpm}
          omega_c: {formula: "from_frame[meshes[k].carrier + 1]", unit: rpm, label: speed of the carrier}
          term_a: {formula: z_a * (omega_a - omega_c), unit: rpm}
          term_b: {formula: sign * z_b * (omega_b - omega_c), unit: rpm}
      inputs: {hidden: yes, formula: "[row.speed for row in known if row.speed != 0]", unit: rpm}
    plots:
      - title: The speed of each member
        x: {text: Member, names: "[text(k) for k in range(1, N)]"}
        y: {text: Speed, unit: rpm}
        lines: [{x: "range(1, N)", y: speeds, style: bars}]

  - title: Ratio
    text: >
      The ratio says how many turns of the input give one turn of the output. A negative ratio means that the output turns
      the other way.
    values:
      member_out:
        label: Output member
        help: The number of the member that drives the machine.
        type: whole
        default: 4
        min: 1
        refuse:
          - when: member_out > N
            message: the moving members are numbered 1 to {N}
      i_want:
        label: Ratio wanted
        help: Input speed over output speed, without its sign. It is below 1 if the train is to raise the speed.
        when: count(inputs) = 1
        default: 11.2
        above: 0
      tol:
        label: Miss allowed in the ratio
        help: Whole numbers of teeth seldom give a ratio exactly. Type 0.04 or 4 %.
        when: count(inputs) = 1
        default: 0.04
        min: 0
        max: 0.2
      n_in: {label: Speed of the input, when: count(inputs) = 1, formula: first(inputs), working: no, unit: rpm}
      n_out:
        label: Speed of the output
        formula: speeds[member_out]
        unit: rpm
        refuse:
          - when: count(inputs) = 1 and abs(first(inputs)) >= 10^9 * abs(n_out)
            input: member_out
            message: member {member_out} stands still, so it has no ratio; choose another member, or change the teeth
      i: {label: Ratio of the train, when: count(inputs) = 1, formula: n_in / n_out, digits: 5}
      i_error: {label: Miss in the ratio, when: count(inputs) = 1, formula: abs(i) / i_want - 1, unit: "%"}
      # A table cannot be drawn at random, so a student's train is built from the digits of the ratio that is drawn.
      # It is the default train with other teeth; multiples of 3 let three planets be assembled.
      drawn(scale): {hidden: yes, formula: "round(scale * min(if(given(i_want), i_want, 0), 25))"}
      pick(choices): {hidden: yes, takes: {choices: list of number}, formula: "choices[1 + mod(drawn(100), count(choices))]"}
      task_teeth:
        hidden: yes
        for: k in [1]
        columns:
          pinion: {formula: "pick(range(17, 23))"}
          sun: {formula: "pick([18, 21, 24])"}
          planet: {formula: "pick([24, 27, 30, 33, 36])"}
          wheel: {formula: round(drawn(pinion) / (2 + 2 * planet / sun))}
          of_a: {formula: "[pinion, sun, sun + 2 * planet]"}
          of_b: {formula: "[wheel, planet, planet]"}
      task_meshes:
        hidden: yes
        for: k in range(1, min(3, count(meshes)))
        columns:
          a: {formula: "meshes[k].a"}
          z_a: {formula: "task_teeth[1].of_a[k]"}
          b: {formula: "meshes[k].b"}
          z_b: {formula: "task_teeth[1].of_b[k]"}
          kind: {formula: "meshes[k].kind"}
          carrier: {formula: "meshes[k].carrier"}
          m: {formula: "meshes[k].m"}
      task_known:
        hidden: yes
        for: k in [1]
        columns:
          member: {formula: k}
          speed: {formula: "pick([720, 730, 950, 960, 970, 1420, 1440, 1460, 2850, 2880, 2900]) * 1[rpm]"}
    checks:
      ratio_ok:
        label: The ratio is close enough
        when: count(inputs) = 1
        require: abs(i_error) <= tol
        advice: Change the numbers of teeth until the ratio is nearer to {i_want}.
        inputs: [meshes, i_want, tol]
    notes:
      - when: count(inputs) > 1
        text: Several members drive this train, so it has no single ratio.

  - title: Can it be built?
    text: >
      Speeds alone do not make a train. A planet must reach all its mates from one pin, equally spaced planets must all
      find a gap to drop into, and neighbours must not touch. And a gear with too few teeth is undercut when it is made.
    values:
      check_planets:
        label: Check the planets
        help: Answer no for bevel planets and for wave drives, where these rules do not hold.
        default: yes
      planets:
        label: Planets in each set
        help: They are equally spaced, and share the load. There are typically 3.
        when: check_planets
        type: whole
        default: 3
        min: 1
        max: 12
      carried: {hidden: yes, formula: "[k for k in rows if meshes[k].carrier != 0]"}
      doubled:
        hidden: yes
        formula: "flatten([[meshes[k].a, meshes[k].b] for k in carried if meshes[k].a in [meshes[j].b for j in carried]])"
      checked: {hidden: yes, formula: "[k for k in carried if check_planets and not (meshes[k].b in doubled)]"}
      pairs:
        hidden: yes
        formula: "flatten([[[p, q] for q in checked if q > p and meshes[q].b = meshes[p].b] for p in checked])"
      n_checked: {label: Planetary sets to check, formula: "count(unique([meshes[k].b for k in checked]))", working: no}
      arms:
        label: "Coaxial: each mesh sets the radius of the planet's pin"
        when: n_checked > 0
        origin: added
        for: k in checked
        columns:
          planet: {formula: "meshes[k].b"}
          mesh: {formula: k}
          z_a: {formula: "meshes[k].z_a"}
          z_b: {formula: "meshes[k].z_b"}
          sign: {formula: "s[k]", symbol: s}
          m: {formula: "meshes[k].m", unit: mm}
          arm: {formula: m * abs(z_a + sign * z_b) / 2, unit: mm, label: from the main axis to the pin}
          d_tip: {formula: m * (z_b + 2), unit: mm, label: the planet's tip diameter}
      fits:
        label: "Assembly: for any two meshes p and q of a planet, `Q` must be whole"
        when: count(pairs) > 0
        origin: added
        for: pair in pairs
        columns:
          planet: {formula: "meshes[pair[1]].b"}
          p: {formula: "pair[1]"}
          q: {formula: "pair[2]"}
          z_ap: {formula: "meshes[p].z_a"}
          z_bp: {formula: "meshes[p].z_b"}
          z_aq: {formula: "meshes[q].z_a"}
          z_bq: {formula: "meshes[q].z_b"}
          s_p: {formula: "s[p]"}
          s_q: {formula: "s[q]"}
          Q: {formula: "(z_ap * z_bq - s_p * s_q * z_aq * z_bp) / (planets * gcd(z_bp, z_bq))", digits: 8}
      planet_list: {hidden: yes, when: n_checked > 0, formula: unique(arms.planet)}
      shortest: {hidden: yes, when: n_checked > 0, formula: "[min(row.arm for row in arms if row.planet = j) for j in planet_list]"}
      longest: {hidden: yes, when: n_checked > 0, formula: "[max(row.arm for row in arms if row.planet = j) for j in planet_list]"}
      widest: {hidden: yes, when: n_checked > 0, formula: "[max(row.d_tip for row in arms if row.planet = j) for j in planet_list]"}
      room:
        label: "Neighbours: the gap between the tips of two planets"
        when: n_checked > 0 and planets > 1
        origin: added
        for: j in range(1, n_checked)
        columns:
          planet: {formula: "planet_list[j]"}
          arm: {formula: "shortest[j]", unit: mm, label: its shortest arm}
          d_tip: {formula: "widest[j]", unit: mm, label: its largest tip diameter}
          gap: {formula: "2 * arm * sin(180[deg] / planets) - d_tip", unit: mm}
      mismatch: {label: Largest difference of arms, when: n_checked > 0, formula: max(longest - shortest), unit: mm, working: no}
      leftover:
        label: Largest fraction left over in `Q`
        when: n_checked > 0
        formula: if(count(pairs) = 0, 0, max(mod(fits.Q, 1)))
        working: no
      gap_min: {label: Smallest gap between neighbours, when: n_checked > 0 and planets > 1, formula: min(room.gap), unit: mm, working: no}
      z_least: {label: Fewest teeth on any gear, formula: "min(meshes.z_a, meshes.z_b)", working: no}
    checks:
      coaxial_ok:
        label: Each planet reaches its mates from one pin
        require: n_checked = 0 or mismatch = 0
        advice: Change the teeth or a module until a planet's arms are equal. Profile shift can make up for a tooth or two.
        inputs: [meshes]
      assembly_ok:
        label: The planets can be spaced equally
        require: n_checked = 0 or leftover = 0
        advice: Change the teeth, or the number of planets, until `Q` is a whole number.
        inputs: [planets, meshes]
      neighbour_ok:
        label: The planets clear each other
        require: n_checked = 0 or planets = 1 or gap_min > 0
        advice: Use fewer planets, or smaller ones.
        inputs: [planets, meshes]
      undercut_ok:
        label: No gear is undercut
        require: z_least >= 17
        advice: Give the gear of {z_least} teeth a profile shift, or at least 17 teeth. If it is a worm, this check does not apply.
        inputs: [meshes]
    notes:
      - when: count(pairs) > 0
        text: >
          For a simple set of sun, planets and ring, the ring needs the sun's teeth plus twice the planet's, and `Q` is
          the sum of the sun's and the ring's teeth over the number of planets.
      - when: check_planets and count(doubled) > 0
        text: Planets that mesh with each other are left out of these checks.

corrections:
  - The course's cross-references are out of date. Where it says eq. 4.53, it means eq. 4.213.

limits:
  - Only speeds are found, not torques or losses. A very high ratio from nearly equal gears can be very inefficient, or even lock.
  - The checks of the planets assume spur gears without shift, and that stepped planets are all alike. Planets that mesh with each other are not checked.
  - For a bevel or worm stage the size of the ratio is right, but its sign means nothing.
  - A mechanism of gears and links can be solved for one instant only, with the speeds of its links as known speeds.

variants:
  vary:
    i_want: 9 to 25 by 0.01
  follow:
    meshes: task_meshes
    known: task_known
    i_want: round_to(abs(i), [9, 10, 11.2, 12.5, 14, 16, 18, 20, 22.4, 25])
practice:
  questions: [dof, n_out, i, i_error]
  tolerances: {i: 0.2 %, i_error: 5 %}
  withhold: {n_out: [speeds, proof]}

examples:
  two-stage:
    title: A spur pair, then a planetary set
    expect: {dof: 1, i: -11.25, n_out: -128.9 rpm, ratio_ok: yes, assembly_ok: yes}
  idler:
    title: An idler, which changes only the direction
    set:
      meshes: [[1, 20, 2, 31, external, 0, 2 mm], [2, 31, 3, 63, external, 0, 2 mm]]
      member_out: 3
      i_want: 3.15
    expect: {i: 3.15}
  planetary:
    title: A planetary reducer with a fixed ring, from sun to carrier
    set:
      meshes: [[1, 18, 2, 27, external, 3, 2 mm], [0, 72, 2, 27, internal, 3, 2 mm]]
      member_out: 3
      i_want: 5
    expect: {i: 5, coaxial_ok: yes, assembly_ok: yes, neighbour_ok: yes}
  stepped:
    title: A planetary reducer with stepped planets
    set:
      meshes: [[1, 18, 2, 54, external, 3, 2 mm], [0, 96, 2, 24, internal, 3, 2 mm]]
      member_out: 3
      i_want: 12.5
    expect: {i: 13, coaxial_ok: yes, assembly_ok: yes, neighbour_ok: yes}
  differential:
    title: A differential, driven at both sun and ring
    set:
      meshes: [[1, 24, 2, 24, external, 3, 2 mm], [4, 72, 2, 24, internal, 3, 2 mm]]
      known: [[1, 1000 rpm], [4, -200 rpm]]
      member_out: 3
      planets: 4
    expect: {dof: 2, n_out: 100 rpm}
  bevel-differential:
    title: "A car's bevel differential: side gears 1 and 2 in the case 3"
    set:
      meshes: [[1, 18, 2, 18, external, 3, 4 mm]]
      known: [[3, 300 rpm], [1, 280 rpm]]
      member_out: 2
      check_planets: no
    expect: {dof: 2, n_out: 320 rpm}
  wave:
    title: "A wave drive: generator 1, flexible cup 2 and a fixed ring"
    set:
      meshes: [[0, 202, 2, 200, internal, 1, 0.5 mm]]
      member_out: 2
      i_want: 100
      check_planets: no
    expect: {i: -100}
  bevel-and-worm:
    title: A bevel pair, then a two-start worm; ignore signs and undercut
    set:
      meshes: [[1, 20, 2, 40, external, 0, 3 mm], [2, 2, 3, 40, external, 0, 4 mm]]
      member_out: 3
      i_want: 40
    expect: {i: 40, undercut_ok: no}
  locked:
    set:
      meshes: [[1, 20, 2, 30, external, 0, 2 mm], [2, 30, 3, 40, external, 0, 2 mm], [3, 40, 1, 20, external, 0, 2 mm]]
    refused: meshes
  one-speed-too-many:
    set:
      known: [[1, 1450 rpm], [4, 100 rpm]]
    refused: known
  output-stands-still:
    set:
      meshes: [[0, 40, 2, 20, external, 1, 2 mm], [3, 40, 2, 20, external, 1, 2 mm]]
      member_out: 3
    refused: member_out
