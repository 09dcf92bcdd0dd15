format: 1
id: linkage
title: Linkage motion and forces
summary: Type a crank-driven linkage of pins and sliders from its drawing, and find its motion, joint forces and driving torque.
topic: Mechanisms
keywords: four-bar slider-crank shaper kinematics kinetostatics velocity acceleration reaction Assur Zhukovsky lever dyad
source:
  - >
    "Machine science" (Машинознание), a Bulgarian course text, §15.1–15.2 (loop closure, eq. 4.15; inertia loads,
    eq. 4.17; equilibrium, eq. 4.23–4.27; Zhukovsky's lever) and §16.3.1 (reactions and friction).
  - The course solves each group by drawing. Here the same equations are solved in numbers. The default shaper is illustrative.
design: >
  {if(full_turn, "Over a turn", "At this crank angle")} the largest driving torque is {M_peak}, and the largest
  pin force {R_peak}. Point {point} travels {stroke_x} along x and {stroke_y} along y.
results: [formula, v, a, M_total, M_peak, R_peak, P_mean]
motion: phi from phi_min to phi_max

steps:
  - title: Points
    text: >
      Draw your mechanism in any one position, with x to the right and y up. Give a name to every pin, to two places
      on each straight guide, and to each mass centre or loaded point. The tables hold a shaper to begin with; for a
      mechanism of your own, start from the example "blank".
    values:
      points:
        label: Points of the drawing
        help: >
          Fixed points and the crank's direction must be exact. The others may be read roughly off the drawing, if you
          give the true lengths in step 4. Do not pick a position in which two joined links lie in one line.
        max_rows: 200
        columns:
          name: {type: text, help: "One word that starts with a letter, such as A or S2. Capitals count."}
          x: {label: to the right, unit: mm, help: From any origin that you like; the crank's pivot is a handy one.}
          y: {label: upward, unit: mm, help: From the same origin. A point below it has a negative y.}
        default:
          - [O, 0, 300]
          - [B, 0, 0]
          - [G, -400, 580]
          - [H, 400, 580]
          - [A, 120, 300]
          - [C, 220, 560]
          - [S, 110, 280]
          - [D, 70, 580]
      drawn(name):
        hidden: yes
        takes: {name: text}
        formula: first([p.x, p.y] for p in points if p.name = name)
    drawings:
      - title: The points as typed
        shapes:
          - &typed-points {for: p in points, point: [p.x, p.y], label: "{p.name}"}

  - title: Links
    text: >
      A link is one rigid part. Number the links, with 0 for the frame, and list the points that each one carries.
      A point that two links share is a pin between them. A sliding block is a link too, often with just one point.
    values:
      links:
        label: Links and their points
        help: >
          A point of one link only is just a marker, such as a mass centre. Do not list a block's point on the link
          that it slides along, for that would pin the two together.
        max_rows: 25
        columns:
          link: {type: whole, min: 0, max: 999, help: The link's number on your drawing. The frame is 0.}
          points:
            type: text
            list: yes
            help: Names with commas or spaces between them, as in O, A. Put pins first; a crank starts with its pivot.
        default:
          - [0, "O, B, G, H"]
          - [1, "O, A"]
          - [2, A]
          - [3, "B, C, S"]
          - [4, "C, D"]
          - [5, D]
      driver:
        label: The crank is link
        help: >
          The link that the motor turns. Its first point is its pivot on the frame, and the crank angle is the direction
          from there to its second point.
        type: whole
        default: 1
      owners(name):
        hidden: yes
        takes: {name: text}
        formula: "[l.link for l in links if name in l.points]"
      is_pin(name):
        hidden: yes
        takes: {name: text}
        formula: count(owners(name)) > 1
    drawings:
      - title: As typed; ▲ is a fixed pin and ○ a moving one
        shapes:
          - &typed-links
            for: l in links
            when: l.link != 0
            line: "[drawn(name) for name in l.points if name in points.name]"
            closed: yes
            colour: l.link
          - *typed-points
          - &typed-pins {for: p in points, when: is_pin(p.name), pin: [p.x, p.y]}
          - &typed-pivots {for: p in points, when: is_pin(p.name) and 0 in owners(p.name), pivot: [p.x, p.y]}
          - for: l in links
            when: l.link != 0 and count(l.points) > 1
            text: (drawn(l.points[1]) + drawn(l.points[2])) / 2
            label: "{l.link}"
            colour: l.link

  - title: Sliders
    text: >
      Add a row for each block that slides along a straight guide. Read it as: "this point of this link runs on the
      guide link, along the line from one of its points to another". With pins only, leave the table empty.
    values:
      sliders:
        label: Sliding joints
        help: >
          A block turns with its guide. A pin that runs in a slot is typed as a block with one point, which is pinned to
          one link and slides on the other.
        max_rows: 50
        columns:
          link: {label: the block, type: whole, min: 0, help: The number of the link that slides.}
          point: {label: its point on the line, type: text, help: "A point of the block, usually its pin."}
          guide: {label: the link that it slides along, type: whole, min: 0, help: Its number; 0 for a guide on the frame.}
          from: {type: text, help: A point of the guide on the line of sliding. Travel is measured from here.}
          to: {type: text, help: A second point of the guide on that line. Travel towards it is positive.}
        default:
          - [2, A, 3, B, C]
          - [5, D, 0, G, H]
    drawings:
      - &typed
        title: As typed, with the blocks on their guides
        shapes:
          - {for: s in sliders, line: [drawn(s.from), drawn(s.to)], style: dashed}
          - *typed-links
          - {for: s in sliders, slider: drawn(s.point), angle: direction(drawn(s.to) - drawn(s.from)), colour: s.link}
          - *typed-points
          - *typed-pins
          - *typed-pivots

  - title: True lengths
    text: >
      Type the lengths that your assignment gives. They overrule the drawing, which then only shows which way the links
      are put together. Any length that you leave out is taken from the points.
    values:
      dimensions:
        label: Lengths on the moving links
        help: >
          Give the distance between a link's first two points, and from those two to each further point. A point on
          the line between them has two distances that add up to the whole.
        origin: added
        max_rows: 400
        columns:
          from: {type: text, help: The first or the second point of a moving link.}
          to: {type: text, help: Another point of the same link.}
          length: {unit: mm, above: 0, help: The true distance between the two.}
        default:
          - [O, A, 120]
          - [B, C, 600]
          - [B, S, 300]
          - [C, S, 300]
          - [C, D, 150]
    drawings:
      - *typed

  - title: Mobility
    text: >
      A loose link can move in 3 ways in the plane, and each pin or slider takes 2 of them away. One crank can drive
      the mechanism only if exactly 1 is left. Where three links share a pin, it counts as two pairs.
    values:
      pins:
        hidden: yes
        formula: "[p.name for p in points if is_pin(p.name)]"
      pin_pairs:
        label: "The pins: points that links share"
        for: name in pins
        columns:
          pin: {formula: name}
          joins: {label: the links that meet there, formula: owners(name)}
          pairs: {formula: count(joins) - 1, total: yes}
      n:
        label: Moving links
        formula: count(links) - 1
      p5:
        label: Pairs, from the pins and the sliders
        help: Both kinds leave one relative motion out of six in space, and so are called pairs of class 5.
        formula: sum(pin_pairs.pairs) + count(sliders)
      h:
        label: Mobility
        formula: 3 * n - 2 * p5
        ref: eq. 4.9
      mechanism:
        label: The links put together
        hidden: yes
        formula: linkage(points, links, sliders, dimensions, driver)

  - title: Groups
    text: >
      After the crank, the links come in Assur groups: the smallest sets that cannot move once their outer joints are
      held. So motion is found one group at a time from the crank outward, and forces in the opposite order.
    values:
      structure:
        hidden: yes
        formula: linkage_structure(mechanism)
      formula:
        label: Structure formula
        formula: structure.formula
        ref: §14.1
      mechanism_class:
        label: Class of the mechanism, which is that of its highest group
        symbol: class
        formula: structure.class
      hangs:
        hidden: yes
        for: j in flatten([[k, i] for i in range(1, structure.groups[k].order)] for k in range(1, count(structure.groups)))
        columns:
          joint: {formula: "structure.groups[j[1]].outer[j[2]]"}
          carrier: {formula: "structure.groups[j[1]].carriers[j[2]]"}
          link: {formula: "structure.groups[j[1]].links[1]"}
    notes:
      - >
        The formula gives each group's class, with its links in brackets. A group of two links, a dyad,
        has class II. Its kind names its outer, inner and other outer pair: R for a pin and
        P for a slider. For a larger group the pairs are counted.
    diagrams:
      - title: The groups in order, and the joints by which each hangs on the links above
        boxes:
          - {name: 0, text: "Frame, link 0"}
          - {name: driver, text: "Crank, link {driver}"}
          - {for: group in structure.groups, name: group.links, text: "Group {group.name}", detail: "kind {group.kind}"}
        links:
          - {from: 0, to: driver, label: "{first(l.points[1] for l in links if l.link = driver)}"}
          - {for: row in hangs, from: row.carrier, to: row.link, label: "{row.joint}"}

  - title: Reach of the crank
    text: >
      The crank is turned in small steps from where you drew it, with the links kept together the same way. It stops
      at a dead position, where a group is stretched straight or folded flat. Angles run counter-clockwise from +x.
    values:
      must_turn:
        label: It must turn all the way
        help: Yes where a motor turns it. No for a lever that only swings to and fro.
        default: yes
      reach:
        hidden: yes
        formula: linkage_reach(mechanism)
      phi_0:
        label: Crank angle in your drawing
        formula: reach.phi_0
      full_turn:
        label: Does it come round to the same position?
        formula: reach.full_turn
        origin: added
      phi_min:
        label: It turns from
        formula: reach.phi_min
      phi_max:
        label: It turns to
        formula: reach.phi_max
    checks:
      turn_ok:
        label: The crank turns as far as it has to
        require: full_turn or not must_turn
        advice: >
          {if(count(reach.locking) > 0, text("Links ", join(reach.locking, ", "), " lock. Shorten the crank, or lengthen them."),
          "One turn leaves the links put together another way. Shorten the crank.")}
          If the crank only has to swing, answer no above.
        inputs: [dimensions, points, must_turn]

  - title: Position
    text: >
      Set the crank, and each group has to close on the links before it. In a dyad, the middle joint lies where two
      circles or lines cross, just as you would find it with compasses.
    values:
      phi:
        label: Crank angle
        help: Counter-clockwise from +x. Every later step is worked out for this position.
        default: 60 deg
      moving_points:
        hidden: yes
        for: p in [q for q in points if not (0 in owners(q.name))]
        columns:
          name: {}
      usual_point:
        hidden: yes
        formula: if("D" in moving_points.name, "D", last(moving_points.name))
      usual_link:
        hidden: yes
        formula: if(3 in links.link, 3, max(links.link))
      point:
        label: Point to follow
        help: Its path is drawn, and its speed and acceleration are plotted. D is suggested, or else the last moving point.
        type: text
        suggest: usual_point
        refuse:
          - when: not (point in points.name)
            message: there is no point {point}; type one of {points.name}
      link:
        label: Link to follow
        help: Any moving link; it need not carry that point. Link 3 is suggested, or else the one with the highest number.
        type: whole
        suggest: usual_link
        refuse:
          - when: link = 0 or not (link in links.link)
            message: type one of the moving links, {[l.link for l in links if l.link != 0]}
      # At unit speed the rates are derivatives by the crank angle, which the force steps need even at standstill.
      pose:
        hidden: yes
        formula: linkage_motion(mechanism, phi, 1[rad/s], 0[rad/s^2])
      pose_of(name):
        hidden: yes
        takes: {name: text}
        formula: pose.points[position(points.name, name)]
      place(name):
        hidden: yes
        takes: {name: text}
        formula: "[pose_of(name).x, pose_of(name).y]"
      positions:
        label: Where the moving points are
        ref: eq. 4.15
        origin: added
        for: p in [q for q in pose.points if q.name in moving_points.name]
        columns:
          name: {}
          x: {}
          y: {}
      x: {label: x of the point followed, hidden: yes, formula: pose_of(point).x}
      y: {label: y of the point followed, hidden: yes, formula: pose_of(point).y}
      theta:
        label: Direction of the link followed
        hidden: yes
        formula: pose.links[position(links.link, link)].theta
      track:
        hidden: yes
        formula: linkage_path(mechanism, point, 1[rad/s])
      trace:
        hidden: yes
        for: r in [q for q in track if reach.low[1] <= q.x <= reach.high[1] and reach.low[2] <= q.y <= reach.high[2]]
        columns:
          x: {}
          y: {}
    notes:
      - Point {point} is at x = {x}, y = {y}. Link {link} points at `theta` = {theta}.
    drawings:
      - &solved
        title: At {pose.phi}, with the path of {point}
        shapes:
          # Two unseen corners hold the scale still while the crank turns.
          - &corners {for: "corner in [reach.low, reach.high]", text: corner}
          - {line: "[[r.x, r.y] for r in trace]", style: faint}
          - &guides {for: s in sliders, line: [place(s.from), place(s.to)], style: dashed}
          - &bars {for: l in links, when: l.link != 0, line: "[place(name) for name in l.points]", closed: yes, colour: l.link}
          - &blocks {for: s in pose.sliders, slider: place(s.point), angle: s.theta, colour: s.link}
          - &names {for: p in pose.points, point: [p.x, p.y], label: "{p.name}"}
          - &pins {for: name in pins, pin: place(name)}
          - &pivots {for: name in pins, when: 0 in owners(name), pivot: place(name)}

  - title: Velocities
    text: >
      Seen from one point of a link, another moves at right angles to the line between them, at ω times their distance.
      A joint must get the same velocity from both its links. That fixes each group's ω, as a velocity polygon does.
    values:
      omega:
        label: Crank speed
        help: Positive counter-clockwise. Type a minus for a crank that turns clockwise.
        default: 60 rpm
      steady:
        label: Motion at this crank speed
        hidden: yes
        formula: linkage_motion(mechanism, phi, omega, 0[rad/s^2])
      velocities:
        label: Velocities of the moving points
        origin: added
        for: p in [q for q in steady.points if q.name in moving_points.name]
        columns:
          name: {}
          vx: {label: to the right, symbol: v_x}
          vy: {label: upward, symbol: v_y}
          v: {label: speed, formula: sqrt(vx^2 + vy^2), unit: m/s}
      link_speeds:
        label: How fast the links turn, counter-clockwise
        for: l in [k for k in steady.links if k.link != 0]
        columns:
          link: {}
          theta: {label: direction from its first point to its second}
          omega: {}
      vx: {hidden: yes, symbol: v_x, formula: "steady.points[position(points.name, point)].vx"}
      vy: {hidden: yes, symbol: v_y, formula: "steady.points[position(points.name, point)].vy"}
      omega_link: {hidden: yes, formula: "steady.links[position(links.link, link)].omega"}
      v:
        label: Speed of the point followed
        formula: sqrt(vx^2 + vy^2)
        unit: m/s
      path:
        hidden: yes
        formula: linkage_path(mechanism, point, omega)
    notes:
      - The point followed is {point}. Link {link} turns at `omega_link` = {omega_link}.
    plots:
      - title: Velocity of {point}
        x: &crank-axis {text: Crank angle, min: phi_min, max: phi_max}
        y: Velocity
        lines:
          - {label: along x, x: path.phi, y: path.vx}
          - {label: along y, x: path.phi, y: path.vy}
        marks:
          - &now {label: "now, {pose.phi}", x: pose.phi}
    drawings:
      - *solved

  - title: Accelerations
    text: >
      Seen from one point of a link, another at the distance r has ω²·r towards it and ε·r at right angles. The ω are
      known by now, so matching the two sides of each joint gives the ε, as an acceleration polygon does.
    values:
      eps:
        label: Angular acceleration of the crank
        help: 0 at a steady speed. Positive counter-clockwise.
        default: 0 rad/s^2
      motion:
        label: Motion at this crank speed and acceleration
        hidden: yes
        formula: linkage_motion(mechanism, phi, omega, eps)
      motion_of(name):
        hidden: yes
        takes: {name: text}
        formula: motion.points[position(points.name, name)]
      turning_of(number):
        hidden: yes
        formula: motion.links[position(links.link, number)]
      accelerations:
        label: Accelerations of the moving points
        origin: added
        for: p in [q for q in motion.points if q.name in moving_points.name]
        columns:
          name: {}
          ax: {label: to the right, symbol: a_x}
          ay: {label: upward, symbol: a_y}
          a: {label: in all, formula: sqrt(ax^2 + ay^2), unit: m/s^2}
      link_accelerations:
        label: Angular accelerations of the links, counter-clockwise
        for: l in [k for k in motion.links if k.link != 0]
        columns:
          link: {}
          eps: {}
      ax: {hidden: yes, symbol: a_x, formula: motion_of(point).ax}
      ay: {hidden: yes, symbol: a_y, formula: motion_of(point).ay}
      eps_link: {hidden: yes, formula: turning_of(link).eps}
      a:
        label: Acceleration of the point followed
        formula: sqrt(ax^2 + ay^2)
        unit: m/s^2
      s_sliders: {label: Travel of each block, hidden: yes, formula: motion.sliders.s}
      v_sliders: {label: Sliding speed of each block, hidden: yes, formula: motion.sliders.v}
      a_sliders: {label: Sliding acceleration of each block, hidden: yes, formula: motion.sliders.a}
      sliding:
        hidden: yes
        for: row in motion.sliders
        columns:
          omega_guide: {formula: turning_of(row.guide).omega}
          link: {}
          guide: {}
          s: {}
          v: {}
          a: {}
    notes:
      - The point followed is {point}. Link {link} has `eps_link` = {eps_link}.
    plots:
      - title: Acceleration of {point} at a steady crank speed
        x: *crank-axis
        y: Acceleration
        lines:
          - {label: along x, x: path.phi, y: path.ax}
          - {label: along y, x: path.phi, y: path.ay}
        marks: [*now]

  - title: Strokes and sliding
    text: >
      A stroke is the distance between a point's two extreme positions, found here by trying every whole degree of the
      crank's reach.
    values:
      x_max: {hidden: yes, formula: max(track.x)}
      x_min: {hidden: yes, formula: min(track.x)}
      y_max: {hidden: yes, formula: max(track.y)}
      y_min: {hidden: yes, formula: min(track.y)}
      stroke_x:
        label: Stroke of the point followed, along x
        formula: x_max - x_min
        unit: mm
        origin: added
      stroke_y:
        label: Its stroke along y
        formula: y_max - y_min
        unit: mm
        origin: added
      slider_motion:
        label: Each block on its guide, at this crank angle
        when: count(sliders) > 0
        for: row in sliding
        columns:
          link: {}
          guide: {}
          s: {label: travel from the start of the line}
          v: {label: sliding speed}
          a: {label: sliding acceleration}
          omega_guide: {}
          a_C: {label: Coriolis acceleration, formula: 2 * omega_guide * v, unit: m/s^2}
      a_coriolis:
        hidden: yes
        formula: 2 * sliding.omega_guide * sliding.v
        unit: m/s^2
    notes:
      - when: any(s.guide != 0 for s in sliders)
        text: >
          A block that slides on a turning guide also has the Coriolis acceleration `a_C`, across the guide. It is
          positive to the left, looking from the start of the line.
    plots:
      - title: Position of {point}
        x: *crank-axis
        y: Position
        lines:
          - {label: x, x: track.phi, y: track.x}
          - {label: y, x: track.phi, y: track.y}
        marks: [*now]

  - title: Weight and inertia
    text: >
      A mass resists being accelerated. Give each one a force m·a and a couple J·ε against its acceleration, add its
      weight, and the moving mechanism can be treated as if it stood still. Links that you leave out have no mass.
    values:
      masses:
        label: Masses
        help: A link may have several rows. Leave the table empty for a slow mechanism with light links.
        max_rows: 200
        columns:
          link: {type: whole, min: 0, help: The number of a moving link.}
          centre: {type: text, help: "The point at its centre of mass. Add it to the points and to this link first."}
          m: {label: mass, default: 0 kg, min: 0, help: "If your assignment gives a weight, divide it by g."}
          J:
            label: moment of inertia about the centre
            default: 0 kg*m^2
            min: 0
            help: For a uniform bar of length l it is m·l²/12. Leave 0 for a block that does not turn.
        default:
          - [3, S, 20, 0.6]
          - [5, D, 50, 0]
        refuse:
          - for: row in masses
            when: row.link = 0 or not (row.link in links.link)
            column: link
            message: type one of the moving links, {[l.link for l in links if l.link != 0]}, or delete this row
          - for: row in masses
            when: not (row.link in owners(row.centre))
            column: centre
            message: >
              {row.centre} is not on link {row.link}: type one of {links[position(links.link, row.link)].points}, or add
              {row.centre} to the points and to that link
      g:
        label: Gravity
        help: It acts along −y. Type 0 for a mechanism that lies in a horizontal plane.
        default: 9.81 m/s^2
        min: 0
      accelerated:
        hidden: yes
        for: row in masses
        columns:
          link: {}
          centre: {}
          m: {}
          J: {}
          a_x: {formula: motion_of(row.centre).ax}
          a_y: {formula: motion_of(row.centre).ay}
          eps: {formula: turning_of(row.link).eps}
      inertia_loads:
        label: The load of each mass, at its centre
        ref: eq. 4.17
        for: row in accelerated
        columns:
          link: {}
          centre: {}
          a_x: {}
          a_y: {}
          eps: {}
          Fx: {symbol: F_x, formula: -row.m * a_x, unit: N}
          Fy: {symbol: F_y, formula: -row.m * (a_y + g), unit: N}
          M: {label: "couple, counter-clockwise", formula: -row.J * eps, unit: N*m}
      F_shake:
        label: Force that shakes the frame
        help: The sum of the inertia forces, without the weights. Counterweights can make it smaller.
        formula: sqrt(sum(r.m * r.a_x for r in accelerated)^2 + sum(r.m * r.a_y for r in accelerated)^2)
        unit: N

  - title: Working loads
    text: >
      Type the forces and couples of the job that the mechanism does. `W` is the work that a load does per radian of the
      crank; a prime marks a rate per radian, which is a velocity divided by ω. A resisting load, like a cutting
      force, acts only while it works against the motion.
    values:
      loads:
        label: Forces and couples
        help: Do not type weights or the motor's torque here. A force keeps its direction as the mechanism moves.
        max_rows: 200
        columns:
          link: {type: whole, min: 0, help: The number of the moving link that is loaded.}
          point: {type: text, help: "Where the force acts. For a couple alone, any point of that link."}
          Fx: {label: to the right, symbol: F_x, default: 0 N, help: Negative for a force to the left.}
          Fy: {label: upward, symbol: F_y, default: 0 N, help: Negative for a force downward.}
          M: {label: "couple, counter-clockwise", default: 0 N*m, help: Negative for a clockwise couple.}
          when:
            default: always
            help: A resisting load is switched off on the stroke on which it would help the motion.
            options: [always, resisting]
        default:
          - [5, D, 2000, 0, 0, resisting]
        refuse:
          - for: row in loads
            when: row.link = 0 or not (row.link in links.link)
            column: link
            message: type one of the moving links, {[l.link for l in links if l.link != 0]}, or delete this row
          - for: row in loads
            when: not (row.link in owners(row.point))
            column: point
            message: >
              {row.point} is not on link {row.link}: type one of {links[position(links.link, row.link)].points}, or add
              {row.point} to the points and to that link
      way:
        label: "Way of turning: 1 is counter-clockwise, −1 clockwise"
        formula: if(omega < 0, -1, 1)
      geared_loads:
        hidden: yes
        for: row in loads
        columns:
          link: {}
          point: {}
          Fx: {}
          Fy: {}
          M: {}
          always: {formula: row.when = "always"}
          dx: {symbol: x′, formula: "pose_of(row.point).vx / 1[rad/s]", unit: mm}
          dy: {symbol: y′, formula: "pose_of(row.point).vy / 1[rad/s]", unit: mm}
          dtheta: {symbol: theta′, formula: "pose.links[position(links.link, row.link)].omega / 1[rad/s]"}
      working_loads:
        label: Which loads act at this crank angle
        origin: added
        for: row in geared_loads
        columns:
          link: {}
          point: {}
          Fx: {hidden: yes}
          Fy: {hidden: yes}
          M: {hidden: yes}
          dx: {}
          dy: {}
          dtheta: {}
          W: {formula: Fx * dx + Fy * dy + M * dtheta, unit: N*m}
          always: {hidden: yes}
          acts: {formula: always or way * W < 0}
      # The two kinds of load get the same columns, so that they can be joined into one table.
      from_masses:
        hidden: yes
        for: row in inertia_loads
        columns: {cause: {formula: '"mass"'}, link: {}, point: {formula: row.centre}, Fx: {}, Fy: {}, M: {}}
      from_loads:
        hidden: yes
        for: row in [r for r in working_loads if r.acts]
        columns: {cause: {formula: '"load"'}, link: {}, point: {}, Fx: {}, Fy: {}, M: {}}
      applied:
        hidden: yes
        formula: concat(from_masses, from_loads)
    drawings:
      - title: The working forces that act at {pose.phi}; arrows show direction only
        when: count(loads) > 0
        shapes:
          - *corners
          - *guides
          - *bars
          - *blocks
          - for: r in from_loads
            arrow: "[place(r.point), place(r.point) + [r.Fx, r.Fy] / length([r.Fx, r.Fy]) * length(reach.high - reach.low) / 5]"
          - *names
          - *pins
          - *pivots

  - title: Reactions
    text: >
      On every link the forces and the moments must add up to zero. That is three equations a link, just enough for
      the joints of one group. Start with the last group, pass its reactions on, and end at the crank, where the drive
      supplies the moment that is left. Friction is left out for now.
    values:
      balance:
        label: Balance of the links
        hidden: yes
        formula: linkage_reactions(mechanism, phi, applied)
      pin_forces:
        label: The force of each pin on each of its links
        ref: eq. 4.24
        for: row in balance.pins
        columns:
          pin: {}
          link: {}
          Rx: {symbol: R_x, label: to the right}
          Ry: {symbol: R_y, label: upward}
          R: {formula: sqrt(Rx^2 + Ry^2), unit: N}
      guide_forces:
        label: The force of each guide on its block
        when: count(sliders) > 0
        ref: eq. 4.24
        for: row in balance.sliders
        columns:
          link: {}
          guide: {}
          N: {label: "across the guide, positive to the left of its line"}
          M: {label: couple about the block's point}
      M_drive:
        label: Torque of the drive on the crank, counter-clockwise
        formula: balance.M_drive
        ref: eq. 4.27
        origin: corrected
      R_pins: {hidden: yes, formula: "[max(r.R for r in pin_forces if r.pin = name) for name in pins]"}
      N_sliders: {hidden: yes, formula: balance.sliders.N}
      M_sliders: {hidden: yes, formula: balance.sliders.M}
      at_pivot:
        hidden: yes
        formula: first(r for r in pin_forces if r.link = driver and 0 in owners(r.pin))
      Rx_driver: {hidden: yes, formula: at_pivot.Rx}
      Ry_driver: {hidden: yes, formula: at_pivot.Ry}
    drawings:
      - *solved

  - title: Check by virtual power
    text: >
      Joints without friction do no work. So over a small turn of the crank, the work of the drive and that of all the
      loads must cancel. This gives the torque again without a single reaction; drawn, it is Zhukovsky's lever.
    values:
      geared:
        hidden: yes
        for: row in applied
        columns:
          cause: {}
          link: {}
          point: {}
          Fx: {}
          Fy: {}
          M: {}
          dx: {symbol: x′, formula: "pose_of(row.point).vx / 1[rad/s]", unit: mm}
          dy: {symbol: y′, formula: "pose_of(row.point).vy / 1[rad/s]", unit: mm}
          dtheta: {symbol: theta′, formula: "pose.links[position(links.link, row.link)].omega / 1[rad/s]"}
      powers:
        label: Work of each load per radian of the crank
        for: row in geared
        columns:
          cause: {}
          link: {}
          point: {}
          Fx: {}
          Fy: {}
          M: {}
          dx: {}
          dy: {}
          dtheta: {}
          W: {formula: Fx * dx + Fy * dy + M * dtheta, unit: N*m, total: yes}
      M_virtual:
        label: Torque that balances them
        formula: -sum(powers.W)
        unit: N*m
        ref: §15.2
        origin: restored
      M_slack:
        hidden: yes
        formula: 1e-6 * sum(abs(powers.W)) + 1e-9[N*m]
        unit: N*m
    checks:
      power_ok:
        label: The two ways give the same torque, to a millionth of the loads' work
        require: abs(M_drive - M_virtual) <= M_slack
        advice: This position is too near a dead position to trust. Change the crank angle a little.
        inputs: [phi]

  - title: Friction
    text: >
      Each joint rubs with μ times the force just found, and the drive has to make up the work that is lost. This is a
      first estimate, since friction also changes the reactions a little. As before, a prime is a rate per radian of
      the crank.
    values:
      mu:
        label: Friction coefficient
        help: For all the joints. About 0.05 to 0.1 for oiled plain bearings; 0 leaves friction out.
        default: 0.08
        min: 0
        max: 0.3
      r_pin:
        label: Radius of the pins
        help: One value for all of them. A thicker pin rubs at a longer arm.
        default: 15 mm
        min: 0
      rubbing_pins:
        hidden: yes
        for: row in [r for r in pin_forces if r.link != min(owners(r.pin))]
        columns:
          pin: {}
          link: {}
          on: {formula: min(owners(row.pin))}
          R: {}
          turn:
            symbol: psi′
            formula: (pose.links[position(links.link, link)].omega - pose.links[position(links.link, on)].omega) / 1[rad/s]
      rubbing_sliders:
        hidden: yes
        for: k in range(1, count(sliders))
        columns:
          link: {formula: "sliders[k].link"}
          guide: {formula: "sliders[k].guide"}
          N: {formula: "N_sliders[k]"}
          ds: {symbol: s′, formula: "pose.sliders[k].v / 1[rad/s]", unit: mm}
      pin_losses:
        label: Loss in each pin, as a torque at the crank
        ref: §16.3.1
        origin: corrected
        for: row in rubbing_pins
        columns:
          pin: {}
          link: {}
          on: {label: the link that holds the pin}
          R: {}
          turn: {label: turn of one link against the other, symbol: psi′}
          M: {formula: mu * r_pin * R * abs(turn), unit: N*m, total: yes}
      slider_losses:
        label: Loss in each slider
        when: count(sliders) > 0
        ref: §16.3.1
        for: row in rubbing_sliders
        columns:
          link: {}
          guide: {}
          N: {}
          ds: {label: travel along the guide, symbol: s′}
          M: {formula: mu * abs(N * ds), unit: N*m, total: yes}
      M_pins: {hidden: yes, formula: sum(pin_losses.M)}
      M_guides: {hidden: yes, formula: "if(count(sliders) > 0, sum(slider_losses.M), 0[N*m])"}
      M_friction:
        label: Torque lost to friction
        formula: M_pins + M_guides
        unit: N*m
      M_total:
        label: Torque of the drive, with friction
        formula: M_drive + way * M_friction
        unit: N*m

  - title: The whole cycle
    text: >
      One position does not size a motor. So the steps from the position to the friction are repeated for every degree
      of the crank, at a steady speed. The peaks size the drive and the pins, and the mean torque gives the power.
    values:
      M_allow:
        label: Torque that the drive can give
        help: At the crank, after any gearbox.
        default: 600 N*m
        above: 0
      R_allow:
        label: Force that a pin can carry
        help: The allowed bearing pressure times the pin's diameter and length.
        default: 10 kN
        above: 0
      cycle:
        label: Forces over the cycle
        hidden: yes
        formula: linkage_cycle(mechanism, masses, loads, omega, g)
      turn:
        hidden: yes
        for: row in cycle
        columns:
          phi: {}
          M_total: {formula: row.M_drive + way * mu * (r_pin * row.pin_rubbing + row.slider_rubbing), unit: N*m}
          R: {formula: row.R_max}
      M_peak:
        label: Largest torque
        formula: if(full_turn, max(abs(turn.M_total)), abs(M_total))
        unit: N*m
        origin: added
      M_mean:
        label: Mean torque
        formula: if(full_turn, mean(turn.M_total), M_total)
        unit: N*m
        origin: added
      R_peak:
        label: Largest force on a pin
        formula: if(full_turn, max(turn.R), max(R_pins))
        unit: N
        origin: added
      P_mean:
        label: Mean power
        formula: M_mean * omega
        unit: W
    checks:
      torque_ok:
        label: The drive is strong enough
        require: M_peak <= M_allow
        advice: Slow down, lighten the links, or add a flywheel, so that the drive has to give only the mean, {abs(M_mean)}.
        inputs: [omega, masses, loads, M_allow]
      reaction_ok:
        label: The pins are strong enough
        require: R_peak <= R_allow
        advice: Use larger pins, or change the lengths to keep the groups farther from their dead positions.
        inputs: [R_allow, dimensions, omega]
    warnings:
      - when: not full_turn
        text: >
          The crank does not go round, and forces grow without bound near its limits. So the largest and mean values
          are those at {pose.phi} alone; try the other angles at which the mechanism works.
    plots:
      - title: Torque of the drive at a steady crank speed
        x: *crank-axis
        y: Torque
        lines:
          - {label: with friction, x: turn.phi, y: turn.M_total}
          - {label: without, x: cycle.phi, y: cycle.M_drive, style: dashed}
        marks:
          - *now
          - {label: "mean, {M_mean}", y: M_mean, when: full_turn}

corrections:
  - >
    §15.2.3 takes the balancing force as equal and opposite to the reaction at the crank pin. That is so only if it acts
    along the same line and the crank has no load of its own. Here the moments about the pivot balance, as in eq. 4.27.
  - Eq. 4.16 prints δ for the angle of the coupler, which eq. 4.15 calls β.
  - >
    §16.3.1 defines a joint's relative speed with signs, and then writes it with magnitudes, as ω₁ − (−ω₂). Signed speeds
    are used throughout.

limits:
  - The links are rigid, the joints have no play, and one crank moves as prescribed. There are no cylinders, gears or cams.
  - Leave out a link that only repeats a constraint, such as a third parallel crank. Its forces cannot be found from balance alone.
  - Guides have no ends, and links pass through each other. Compare each block's travel with the real slot.
  - The crank stops at a position from which the links could go on in two ways, such as a parallelogram lying flat.
  - >
    Friction is not fed back into the reactions, and a block's couple adds none. The estimate is too low for a short,
    tilted block, and useless near self-locking.
  - At most 24 moving links, 8 of them in one group, and 200 points.
  - >
    The reference values for the reactions are model-computed. Of the forces, only the driving torque has been compared
    with a published example.

variants:
  vary:
    phi: 0 to 345 by 15 deg
    omega: 30 to 80 by 5 rpm
    mu: 0.04 to 0.12 by 0.02
    r_pin: 10 to 20 by 5 mm
practice:
  questions: [n, p5, h, mechanism_class, v, a, M_total, P_mean]
  withhold: {mechanism_class: formula}

examples:
  shaper:
    title: A shaper, cutting on its slow stroke
    expect: {formula: "I(0,1) -> II(2,3) -> II(4,5)", stroke_x: 480 mm, M_drive: 334.9 N*m, M_peak: 370.8 N*m, R_peak: 5676 N}
  blank:
    title: Only a frame and a crank, to type your own mechanism into
    set:
      points: [[O, 0, 0], [A, 50, 0]]
      links: [[0, O], [1, "O, A"]]
      sliders: []
      dimensions: []
      masses: []
      loads: []
    expect: {h: 1, point: A, link: 1, x: 25 mm, v: 0.3142 m/s}
  four-bar:
    title: A crank and rocker
    set:
      points: [[O, 0, 0], [C, 100, 0], [A, 0, 40], [B, 115, 80]]
      links: [[0, "O, C"], [1, "O, A"], [2, "A, B"], [3, "C, B"]]
      sliders: []
      dimensions: [[O, A, 40], [A, B, 120], [C, B, 80]]
      masses: []
      loads: [[3, B, 0, 0, -10, resisting]]
      phi: 40 deg
    expect: {full_turn: yes, point: B, theta: 57.32 deg}
  slider-crank:
    title: A slider-crank
    set:
      points: [[O, 0, 0], [G, 400, 0], [A, 0, 50], [B, 195, 0]]
      links: [[0, "O, G"], [1, "O, A"], [2, "A, B"], [3, B]]
      sliders: [[3, B, 0, O, G]]
      dimensions: [[A, B, 200]]
      masses: []
      loads: []
    expect: {point: B, x: 220.26 mm, stroke_x: 100 mm}
  jansen-leg:
    title: A walking leg with Theo Jansen's proportions
    set:
      points: [[O, 38, 7.8], [B, 0, 0], [A, 53, 7.8], [C, 14, 39], [D, -37, 16], [E, 11, -38], [F, -21, -20], [T, -5, -84]]
      links: [[0, "O, B"], [1, "O, A"], [2, "A, C"], [3, "B, C, D"], [4, "A, E"], [5, "B, E"], [6, "D, F"], [7, "E, F, T"]]
      sliders: []
      dimensions:
        - [O, A, 15]
        - [A, C, 50]
        - [B, C, 41.5]
        - [B, D, 40.1]
        - [C, D, 55.8]
        - [A, E, 61.9]
        - [B, E, 39.3]
        - [D, F, 39.4]
        - [E, F, 36.7]
        - [E, T, 49]
        - [F, T, 65.7]
      masses: []
      loads: []
      point: T
    expect: {p5: 10, stroke_x: 67.91 mm, stroke_y: 22.46 mm}
  triad:
    title: A class III group, which compasses alone cannot solve
    set:
      points: [[O, 0, 0], [E, 330, -220], [F, 20, 260], [A, 0, 30], [B, 200, 0], [C, 330, 0], [D, 260, 170]]
      links: [[0, "O, E, F"], [1, "O, A"], [2, "A, B"], [3, "B, C, D"], [4, "E, C"], [5, "F, D"]]
      sliders: []
      dimensions: []
      masses: []
      loads: []
    expect: {mechanism_class: 3, full_turn: yes, stroke_x: 12.12 mm, stroke_y: 29.67 mm}
  slider-forgotten:
    set: {sliders: [[2, A, 3, B, C]]}
    refused: links
  mass-off-its-link:
    set: {masses: [[3, D, 20, 0.6]]}
    refused: masses
