format: 1
id: mechanism-structure
title: Structure of a mechanism
summary: List the joints of a mechanism, and find its mobility, its Assur groups in the order in which to solve them, and its class.
topic: Mechanisms
keywords: degrees of freedom mobility Chebyshev Gruebler Kutzbach Somov Malyshev Assur dyad kinematic pairs structural analysis
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §14.1.2–14.1.5, eq. 4.7–4.14.'
  - The default is the six-link mechanism of a shaper. The examples' results are model-computed.
design: "The mobility is {h}. {verdict}"
results: [h, formula, class_label]

steps:
  - title: Scheme
    text: >
      A link is a part that moves as one rigid body; a slider block is a link too. Number the links on your sketch,
      give each joint a letter, and list which links meet there. No dimensions are needed.
    values:
      pairs:
        label: Joints
        help: >
          One row for each joint. Everything that stands still is one link, the frame, so all fixed pivots and guides
          carry its number. A pin through three links is one row with three numbers.
        min_rows: 1
        max_rows: 100
        columns:
          joint:
            help: A name of its own that starts with a letter, such as A or O1.
            type: text
          links:
            help: The numbers of the links that meet here, as in 1, 2.
            type: whole
            list: yes
            min: 0
            max: 9999
          kind:
            help: A planar mechanism uses the first four. For higher-flat, list the link with the straight profile second.
            default: revolute
            options:
              revolute: a pin or hinge
              prismatic: a slider
              higher: two curved profiles, as in a cam or gears
              higher-flat: a curved profile on a straight one
              screw: a screw in its nut
              cylindrical: a shaft that turns and slides
              universal: a cross, or a ball with a pin
              spherical: a ball joint
              flat: a plane on a plane
              line: a cylinder on a plane
              point: a ball on a plane
        default:
          - [A, "0, 1", revolute]
          - [B, "1, 2", revolute]
          - [C, "2, 3", prismatic]
          - [D, "0, 3", revolute]
          - [E, "3, 4", revolute]
          - [F, "4, 5", revolute]
          - [G, "0, 5", prismatic]
      space:
        label: How the links move
        help: Choose planar if a flat drawing can show the whole motion, as it can for most linkages, cams and spur gears.
        default: planar
        options:
          planar: all in parallel planes
          spatial: in three dimensions
      frame:
        label: Number of the fixed link
        help: The frame is the link that stands still. Most books call it 0, and some call it 1.
        type: whole
        default: 0
        min: 0
      moving:
        hidden: yes
        label: Moving links
        formula: moving_links(pairs, frame)
        refuse:
          - for: row in pairs
            when: space = "planar" and not row.kind in ["revolute", "prismatic", "higher", "higher-flat"]
            input: [pairs, space]
            column: kind
            message: a {row.kind} joint belongs to a spatial mechanism, so change its kind or choose spatial
          - for: row in pairs
            when: space = "spatial" and row.kind in ["higher", "higher-flat"]
            input: [pairs, space]
            column: kind
            message: in a spatial mechanism, say whether the profiles touch along a line or at a point
      # A planar chain has no pairs of these classes, so they stay off its screen.
      p3: {when: space = "planar", hidden: yes, formula: 0}
      p2: {when: space = "planar", hidden: yes, formula: 0}
      p1: {when: space = "planar", hidden: yes, formula: 0}
    notes:
      - "Moving links: {moving}."

  - title: Links and pairs
    text: >
      Two links in movable contact make a pair. A free body can move in six ways, and the class of a pair says how
      many of them it stops: five for a pin or a slider. Take care with a pin through three links, which is two pairs.
    values:
      class_of(kind):
        hidden: yes
        takes: {kind: text}
        formula: >
          if(kind in ["revolute", "prismatic", "screw"], 5,
          kind in ["higher", "higher-flat", "cylindrical", "universal"], 4,
          kind in ["spherical", "flat"], 3, kind = "line", 2, 1)
      counted:
        label: Pairs in each joint
        ref: eq. 4.7
        for: row in pairs
        columns:
          joint: {}
          links: {}
          kind: {}
          class: {label: motions stopped, formula: class_of(kind)}
          p: {label: number of pairs, formula: count(links) - 1}
      n:
        label: Number of moving links
        formula: count(moving)
      p5:
        label: "Pairs of class 5: one motion left"
        formula: sum(row.p for row in counted if row.class = 5)
      p4:
        label: "Pairs of class 4: two motions left"
        formula: sum(row.p for row in counted if row.class = 4)
      p3:
        when: space = "spatial"
        label: "Pairs of class 3: three motions left"
        formula: sum(row.p for row in counted if row.class = 3)
      p2:
        when: space = "spatial"
        label: "Pairs of class 2: four motions left"
        formula: sum(row.p for row in counted if row.class = 2)
      p1:
        when: space = "spatial"
        label: "Pairs of class 1: five motions left"
        formula: sum(row.p for row in counted if row.class = 1)
      loops:
        label: Closed loops; compare with your sketch
        help: It takes one pair to attach each moving link. Every further pair closes a loop.
        formula: sum(counted.p) - n
        origin: added
      rule:
        hidden: yes
        label: Formula for the mobility
        formula: >
          if(space = "spatial", "Somov-Malyshev", all([row.kind = "prismatic" for row in pairs]), "Dobrovolsky", "Chebyshev")
      single:
        hidden: yes
        formula: "[k for k in moving if count([row for row in pairs if k in row.links]) = 1]"
    notes:
      - when: count(single) > 0
        text: >
          Links with only one joint: {single}. That is right for the free end of an arm. Otherwise a joint is
          missing, often the one between a slider and its guide.

  - title: Mobility in a plane
    when: rule = "Chebyshev"
    text: >
      The mobility is the number of motions that can be chosen independently. In a plane a loose link has three
      freedoms: two shifts and a turn. A pin or a slider takes two of them away. A higher pair, which can both roll
      and slip, takes one.
    values:
      h_formula:
        label: Mobility by Chebyshev's formula
        formula: 3 * n - 2 * p5 - p4
        ref: eq. 4.9

  - title: Mobility with sliders only
    when: rule = "Dobrovolsky"
    text: >
      The mobility is the number of motions that can be chosen independently. Every joint here is a slider, so nothing
      can turn. A loose link has only its two shifts in the plane, and each slider takes one away.
    values:
      h_formula:
        label: Mobility by Dobrovolsky's formula
        formula: 2 * n - p5
        ref: eq. 4.10

  - title: Mobility in space
    when: rule = "Somov-Malyshev"
    text: >
      The mobility is the number of motions that can be chosen independently. In space a loose link has six freedoms:
      three shifts and three turns. Each pair takes away as many as its class says.
    values:
      h_formula:
        label: Mobility by the Somov-Malyshev formula
        formula: 6 * n - 5 * p5 - 4 * p4 - 3 * p3 - 2 * p2 - p1
        ref: eq. 4.8
        origin: restored

  - title: Redundant constraints
    text: >
      Some parts only repeat what others already do: a third parallel crank, a second planet gear. The formula
      subtracts for them all the same, and comes out too low. It cannot see dimensions, so name such parts here. Most
      mechanisms have none.
    values:
      redundant:
        label: Redundant links and joints
        help: Link numbers and joint names, as in 4, F. The mechanism must move in just the same way without them.
        type: text
        list: yes
        default: ""
      q_extra:
        label: Further redundant constraints
        help: A plain count, for those that no single link or joint stands for, such as the 3 of a planar four-bar typed as spatial.
        type: whole
        default: 0
        min: 0
      kept:
        hidden: yes
        formula: remove_redundant(pairs, frame, redundant)
      w:
        when: count(redundant) > 0
        label: Freedoms of a loose link
        formula: if(rule = "Chebyshev", 3, rule = "Dobrovolsky", 2, 6)
      recounted:
        when: count(redundant) > 0
        label: The joints that are left
        for: row in kept
        columns:
          joint: {}
          links: {}
          class: {formula: class_of(row.kind)}
          p: {label: number of pairs, formula: count(links) - 1}
          taken: {label: freedoms taken away, formula: p * (w - (6 - class)), total: yes}
      n_left:
        when: count(redundant) > 0
        label: Moving links that are left
        formula: count(moving_links(kept, frame))
        refuse:
          - {when: n_left = 0, input: redundant, message: without these parts only the frame is left}
      h_left:
        when: count(redundant) > 0
        label: Mobility without the redundant parts
        formula: w * n_left - sum(recounted.taken)
        refuse:
          - when: h_left <= h_formula
            input: redundant
            message: >
              without these parts the mobility is {h_left}, and with them {h_formula}. Taking out a redundant part
              raises it, so these are not redundant
      q:
        label: Redundant constraints
        formula: if(count(redundant) = 0, q_extra, h_left - h_formula + q_extra)

  - title: Passive freedoms
    text: >
      A round roller can spin on its pin without moving anything else. The formula counts that spin, and comes out
      too high. Name each such roller, and from here on it is treated as welded to the link that carries it.
    values:
      rollers:
        label: Links that are rollers
        help: Link numbers, as in 2, 5. A roller has one pin and touches a cam or a track. Leave it empty if there are none.
        type: whole
        list: yes
        default: ""
        min: 0
      f_extra:
        label: Further passive freedoms
        help: A plain count of other idle motions, such as a rod that can spin between two ball joints.
        type: whole
        default: 0
        min: 0
      welded:
        hidden: yes
        formula: weld_rollers(kept, frame, rollers)
      welded_joints:
        when: count(rollers) > 0
        label: The joints with the rollers welded
        for: row in welded
        columns: {joint: {}, links: {}, kind: {}}
      f:
        label: Passive freedoms
        formula: count(rollers) + f_extra

  - title: True mobility
    text: >
      With both corrections made, the mobility is the number of links that must be driven for all the others to move
      in one definite way.
    values:
      drivers:
        label: Driving links
        help: >
          The links that a motor or a hand moves, as in 1 or 1, 4. Each turns or slides on the frame, or on a driver
          listed before it. Leave it empty for a truss.
        type: whole
        list: yes
        default: "1"
        min: 0
      drivable:
        hidden: yes
        formula: moving_links(welded, frame)
        refuse:
          - when: any([not k in drivable for k in drivers])
            input: drivers
            message: >
              link {first([k for k in drivers if not k in drivable])} cannot drive. Choose among the moving links that
              are neither redundant nor rollers: {drivable}
          - when: count(unique(drivers)) < count(drivers)
            input: drivers
            message: a link is listed twice
      h:
        label: Mobility
        formula: h_formula + q - f
        origin: restored
    checks:
      mobility_ok:
        label: The chain can move
        require: h >= 1
        advice: >
          This is a rigid truss. Look for a joint typed twice or a link left out, such as a slider block. If it does
          move, thanks to special dimensions, name the redundant part.
        inputs: [pairs, redundant]
      drivers_ok:
        label: There is one driver for each freedom
        require: h = count(drivers)
        advice: >
          {if(h > count(drivers),
          "Some links are free to wander. Add a driver, name a roller, or look for a missing joint.",
          "The drivers would fight the joints or each other. Use fewer, or look for a joint too many.")}
        inputs: [drivers, rollers, pairs]

  - title: Accuracy needed
    text: >
      Real parts are made in three dimensions, with small errors. Counted in space, a mechanism often has more
      constraints than it needs. Each extra one is met only by accurate work, such as truly parallel pins; otherwise
      the parts bend or bind. A negative count here does not mean that a well-made mechanism is stuck.
    values:
      h_spatial:
        label: Mobility counted in space
        help: A planar higher pair touches along a line, which in space takes two freedoms.
        formula: if(space = "spatial", h_formula, 6 * n - 5 * p5 - 2 * p4)
        origin: added
      q_spatial:
        label: Constraints that rely on accurate manufacture
        help: A plain four-bar has 3. Ball joints in place of pins lower the number.
        formula: h + f - h_spatial
        origin: added
      # The chain of lower pairs is needed in any case, but the next step shows it only where a pair is swapped.
      contacts:
        hidden: yes
        formula: '[row for row in welded if row.kind in ["higher", "higher-flat"]]'
      last_link:
        hidden: yes
        formula: max(moving, frame)
      added_links:
        hidden: yes
        label: New links
        formula: last_link + range(1, count(contacts))
      lower:
        hidden: yes
        formula: replace_higher_pairs(welded, last_link + 1)
      chain_links:
        hidden: yes
        formula: moving_links(lower, frame)
        refuse:
          - when: count(chain_links) > 24
            input: pairs
            message: there are {count(chain_links)} moving links, counting one for each higher pair, and the most is 24
      n_lower: {when: count(contacts) = 0, hidden: yes, formula: count(chain_links)}
      p5_lower:
        when: count(contacts) = 0
        hidden: yes
        formula: sum(count(row.links) - 1 for row in lower if class_of(row.kind) = 5)

  - title: Lower pairs only
    when: count(contacts) > 0
    text: >
      The next step splits the chain into groups, and for that it may hold only pins and sliders, the lower
      pairs. A higher pair, such as a cam's contact, is first swapped
      for one new link with two lower pairs. The new link adds three freedoms and its pairs take four, so the swap
      takes one, as the higher pair did.
    values:
      chain:
        label: The chain from here on
        ref: eq. 4.13–4.14
        origin: restored
        for: row in lower
        columns:
          joint: {}
          links: {}
          kind: {}
          p: {label: number of pairs, formula: count(links) - 1, total: yes}
      n_lower:
        label: Its moving links
        formula: count(chain_links)
      p5_lower:
        label: Its pairs, all of class 5
        formula: sum(chain.p)
    notes:
      - >
        New: {join([text("link ", added_links[k], " for joint ", contacts[k].joint) for k in range(1, count(contacts))], ", ")}.
        A new link is pinned at the centre of curvature of each curved profile, and slides along a straight one.

  - title: Assur groups
    text: >
      Start from the frame and the drivers, whose positions are known. An Assur group is a smallest set of links that
      has no freedom left once pins and sliders join it to known links. Its links then count as known, and the next group may
      hang on them. Motion is solved in this order, and forces in the reverse.
    values:
      split:
        when: rule = "Chebyshev"
        hidden: yes
        formula: assur_groups(lower, frame, drivers)
      split_found:
        hidden: yes
        formula: rule = "Chebyshev" and h = count(drivers) and split.found
      groups:
        when: split_found
        label: The groups, in the order of attachment
        ref: eq. 4.12
        for: g in split.groups
        columns:
          links: {}
          outer: {label: pairs with known links}
          inner: {label: pairs within the group}
          n: {label: number of links, formula: count(links)}
          p5: {label: number of pairs, formula: count(outer) + count(inner)}
          w: {label: freedom left, formula: 3 * n - 2 * p5}
      split_settled:
        hidden: yes
        symbol: every link placed, or only counts needed
        formula: split_found or rule != "Chebyshev"
      verdict:
        hidden: yes
        formula: >
          if(split_found, text("The structure is ", split.formula, ", of class ", roman(split.class), "."),
          h < 1 and h != count(drivers), "By this count the chain is rigid.",
          h != count(drivers), text("It needs as many drivers, but has ", count(drivers), "."),
          rule = "Chebyshev", text("There is no split into groups, since ", split.reason, "."),
          "A spatial or all-slider chain is not split into groups.")
      # What the last two steps give where they do not apply.
      group_count: {when: not split_found, hidden: yes, formula: 0}
      group_classes: {when: not split_found, hidden: yes, formula: "[]"}
      group_orders: {when: not split_found, hidden: yes, formula: "[]"}
      group_kinds: {when: not split_found, hidden: yes, formula: "[]"}
      formula: {when: not split_found, hidden: yes, label: Structure formula, formula: '"none"'}
      mechanism_class: {when: not split_found, hidden: yes, formula: 0}
      composition: {when: not split_found, hidden: yes, formula: '"none"'}
      driver_options: {when: not split_found or h != 1, hidden: yes, formula: "[]"}
      option_classes: {when: not split_found or h != 1, hidden: yes, formula: "[]"}
      class_label:
        when: not split_found or h != 1
        hidden: yes
        label: Class of the mechanism
        formula: if(split_found, roman(split.class), "none")
    checks:
      groups_ok:
        label: The chain splits into groups, or needs no split
        require: split_settled
        advice: >
          {if(h != count(drivers), "First make the number of drivers equal to the mobility.",
          text("The count is right, but ", split.reason, "."))}
        inputs: [drivers, pairs, redundant, rollers]
    notes:
      - when: rule != "Chebyshev"
        text: Assur groups are for planar chains in which links can turn. For this chain the counts are the whole answer.
      - when: rule = "Chebyshev" and q_extra + f_extra > 0 and not split_found
        text: >
          The plain counts `q_extra` and `f_extra` correct the mobility, but take nothing out of the chain. For a
          split, name the redundant parts and the rollers themselves.
    diagrams:
      - title: What hangs on what
        when: split_found
        boxes:
          - {name: frame, text: "Frame: link {frame}"}
          - {for: d in split.drivers, name: d.link, text: "Driver: link {d.link}"}
          - for: g in split.groups
            name: g.links
            text: >
              Group: links {join([text(k, if(k in added_links, " (new)", "")) for k in g.links], ", ")}
            detail: "class {roman(g.class)}, order {g.order}, {g.kind}"
          - {when: count(rollers) > 0, name: '"welded"', text: "Welded rollers: {rollers}"}
          - {when: count(redundant) > 0, name: '"removed"', text: "Taken out as redundant: {redundant}"}
        links:
          - {for: d in split.drivers, from: d.base, to: d.link, label: "joint {d.joint} on link {d.base}"}
          - {for: p in split.outer_pairs, from: p.carrier, to: p.link, label: "joint {p.joint} on link {p.carrier}"}

  - title: Structure formula
    when: split_found
    text: >
      A group of two links is of class II. In a larger one, the class is the number of inner joints round its largest
      closed outline, be that one link or a ring of links. The order is the number of outer pairs. The formula lists
      each driver with its base as class I, and then the groups.
    values:
      named_groups:
        label: The groups by name
        for: g in split.groups
        columns:
          term: {}
          class: {}
          order: {}
          kind: {label: "its pairs, R for a pin and P for a slider"}
      group_count: {hidden: yes, label: Number of groups, formula: count(named_groups)}
      group_classes: {hidden: yes, label: Class of each group, formula: named_groups.class}
      group_orders: {hidden: yes, label: Order of each group, formula: named_groups.order}
      group_kinds: {hidden: yes, label: Kind of each group, formula: named_groups.kind}
      formula:
        label: Structure formula
        formula: split.formula
      mechanism_class:
        label: Class of the mechanism, that of its highest group
        help: The higher the class, the harder the motion is to solve. With no group it is 1.
        formula: max(1, group_classes)
      composition:
        label: Make-up of the mechanism
        help: Initial has no group, elementary one, compound several of one class, and combined groups of different classes.
        formula: >
          if(group_count = 0, "initial", group_count = 1, "elementary",
          min(group_classes) = max(group_classes), "compound", "combined")
      dyad_kinds:
        hidden: yes
        formula: '["RRR", "RRP", "RPR", "PRP", "RPP"]'
    notes:
      - when: 2 in group_classes
        text: >
          The letters of a two-link group run outer, inner, outer. Books also number them:
          {join([text(k, " is kind ", position(dyad_kinds, k)) for k in unique(group_kinds) if k in dyad_kinds], ", ")}.
          This is Artobolevsky's numbering, unconfirmed against the source's fig. 4.16.

  - title: Another driver
    when: split_found and h = 1
    text: >
      The groups depend on which link drives, though the paths of the links do not. If another link on the frame gives
      a lower class, the positions are easier to find by starting from that one.
    values:
      driver_options:
        hidden: yes
        label: Links that could drive
        formula: "[k for k in drivable if count([row for row in lower if k in row.links and frame in row.links]) = 1]"
      tried:
        hidden: yes
        formula: "[assur_groups(lower, frame, [k]) for k in driver_options]"
      alternatives:
        label: Each link on the frame as the driver
        for: k in range(1, count(tried))
        columns:
          driver: {formula: "driver_options[k]"}
          class: {formula: "tried[k].class"}
          formula: {formula: "tried[k].formula"}
      option_classes: {hidden: yes, label: Class with each driver, formula: alternatives.class}
      classes:
        hidden: yes
        formula: "[c for c in concat(option_classes, [mechanism_class]) if c > 0]"
      class_range:
        symbol: lowest to highest
        hidden: yes
        formula: join(roman(unique([min(classes), max(classes)])), "-")
      class_label:
        label: Class over all choices of driver
        help: The lowest and the highest class. Where they differ, the source speaks of a mixed class.
        formula: class_range
    notes:
      - when: 0 in option_classes
        text: Class 0 means that the chain does not split with that driver.
      - when: min(classes) < mechanism_class
        text: Driven from link {driver_options[position(option_classes, min(classes))]}, it is only of class {roman(min(classes))}.

corrections:
  - >
    Ahead of eq. 4.8 the source has a pair of class i lower the freedoms "to 6n − i". Every such pair takes i, and
    all of them are summed.
  - The source gives a screw pair four constraints, yet puts it in class V. Five is right, since its turn fixes its travel.
  - >
    The wedge mechanism of fig. 4.17 is said to follow eq. 4.9, which would give 0. The printed 2·2 − 3 = 1 is
    eq. 4.10. Where the source cites eq. 2.2, it means eq. 4.9.
  - >
    With link 5 driving fig. 4.21, the source lists the groups as (7,8), (2,3), (4,6). They come off in that order;
    they go on with (4,6) first.
  - The source finds groups by trial, from the far end. Here they are built up from the driver, which gives the same groups without guessing.

limits:
  - Counts know nothing of dimensions. A part wrongly named as redundant or as a roller is believed, and the mobility is then wrong.
  - >
    Meshing gears or friction wheels are one higher pair. The link that replaces a higher pair fits one position only,
    unless the profiles are arcs or straight lines.
  - >
    A driver moves on the frame or on an earlier driver. Type a hydraulic cylinder between two moving links as a single
    link, and do not list it as a driver: the groups are then right, and the mobility is one too low.
  - Spatial and all-slider chains are only counted. A chain may have 24 moving links, and a group 8.
  - The source gives classes for groups of two and four links. Books disagree on larger ones; here the longest ring with no shortcut counts.
  - The classes of the universal, flat, line and point pairs are added, by the rule of eq. 4.7.
  - The example after fig. 4.21 is rebuilt from the text, which does not say what carries link 7. Link 3 is assumed.

variants:
  from: [shaper, double-parallelogram, cam-and-roller, mixed-class, watt, stephenson-3, stephenson-2, jansen-leg, five-bar]
practice:
  questions: [n, p5, p4, h_formula, h, q_spatial, mechanism_class, composition]
  withhold: {mechanism_class: [named_groups, formula]}

examples:
  shaper:
    title: A shaper, with a slotted lever and a ram
    expect: {h: 1, formula: "I(0,1) -> II(2,3) -> II(4,5)", group_kinds: "RPR, RRP", q_spatial: 6}
  double-parallelogram:
    title: A double parallelogram with a redundant crank (fig. 4.8)
    set:
      redundant: 4
      pairs:
        - [A, "0, 1", revolute]
        - [B, "1, 2", revolute]
        - [C, "2, 3", revolute]
        - [D, "0, 3", revolute]
        - [E, "2, 4", revolute]
        - [F, "0, 4", revolute]
    expect: {h_formula: 0, q: 1, h: 1, formula: "I(0,1) -> II(2,3)"}
  cam-and-roller:
    title: A cam with a roller follower (fig. 4.9a)
    set:
      rollers: 2
      pairs:
        - [A, "0, 1", revolute]
        - [B, "1, 2", higher]
        - [C, "2, 3", revolute]
        - [D, "0, 3", prismatic]
    expect: {h_formula: 2, f: 1, h: 1, formula: "I(0,1) -> II(3,4)"}
  mixed-class:
    title: Eight links whose class depends on the driver (fig. 4.21)
    set:
      frame: 1
      drivers: 2
      pairs:
        - [A, "1, 2", revolute]
        - [B, "2, 3", revolute]
        - [C, "3, 4", revolute]
        - [D, "4, 5", revolute]
        - [E, "1, 5", revolute]
        - [F, "4, 6", revolute]
        - [G, "1, 6", revolute]
        - [H, "3, 7", revolute]
        - [I, "7, 8", revolute]
        - [J, "1, 8", revolute]
    expect: {formula: "I(1,2) -> III(3,4,5,6) -> II(7,8)", class_label: II-III}
  watt:
    title: Watt's six-bar, of class II from every driver
    set:
      pairs:
        - [A, "0, 1", revolute]
        - [B, "1, 2", revolute]
        - [C, "2, 3", revolute]
        - [D, "0, 3", revolute]
        - [E, "3, 4", revolute]
        - [F, "4, 5", revolute]
        - [G, "0, 5", revolute]
    expect: {option_classes: "2, 2, 2", class_label: II}
  stephenson-3:
    title: Stephenson's six-bar III, of class III when link 5 drives
    set:
      pairs:
        - [A, "0, 1", revolute]
        - [B, "1, 2", revolute]
        - [C, "2, 3", revolute]
        - [D, "0, 3", revolute]
        - [E, "2, 4", revolute]
        - [F, "4, 5", revolute]
        - [G, "0, 5", revolute]
    expect: {mechanism_class: 2, driver_options: "1, 3, 5", option_classes: "2, 2, 3"}
  stephenson-2:
    title: Stephenson's six-bar II, with a group of class IV
    set:
      pairs:
        - [A, "0, 1", revolute]
        - [B, "1, 2", revolute]
        - [C, "2, 3", revolute]
        - [D, "2, 4", revolute]
        - [E, "3, 5", revolute]
        - [F, "4, 5", revolute]
        - [G, "0, 5", revolute]
    expect: {formula: "I(0,1) -> IV(2,3,4,5)"}
  jansen-leg:
    title: Jansen's walking leg, with three double joints
    set:
      pairs:
        - [A, "0, 1", revolute]
        - [B, "1, 2, 4", revolute]
        - [C, "2, 3", revolute]
        - [D, "0, 3, 5", revolute]
        - [E, "3, 6", revolute]
        - [F, "4, 5, 7", revolute]
        - [G, "6, 7", revolute]
    expect: {n: 7, p5: 10, group_kinds: "RRR, RRR, RRR"}
  five-bar:
    title: A five-bar with two drivers
    set:
      drivers: "1, 4"
      pairs:
        - [A, "0, 1", revolute]
        - [B, "1, 2", revolute]
        - [C, "2, 3", revolute]
        - [D, "3, 4", revolute]
        - [E, "0, 4", revolute]
    expect: {h: 2, formula: "I(0,1) -> I(0,4) -> II(2,3)"}
  spatial-four-bar:
    title: A spatial four-bar whose coupler spins between two ball joints
    set:
      space: spatial
      f_extra: 1
      pairs:
        - [A, "0, 1", revolute]
        - [B, "1, 2", spherical]
        - [C, "2, 3", spherical]
        - [D, "0, 3", revolute]
    expect: {h_formula: 2, h: 1, q_spatial: 0}
  no-such-frame:
    set:
      frame: 9
    refused: frame
  needed-link:
    set:
      redundant: "4, 5"
    refused: redundant
  not-a-roller:
    set:
      rollers: 2
    refused: rollers
  frame-as-driver:
    set:
      drivers: 0
    refused: drivers
