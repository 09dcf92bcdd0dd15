format: 1
id: four-bar
title: Hinged four-bar
summary: From four lengths, find which links revolve, how the coupler and rocker move, and how well the linkage passes force.
topic: Mechanisms
keywords: grashof crank rocker coupler curve transmission angle kinematics velocity acceleration
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §15.1.1, eq. 4.15, and §16.1. It gives the loop equation; the rest is standard theory.'
design: "A {type} linkage. At `phi` = {phi} the rocker stands at {psi} and turns at {omega3}; the worst transmission angle is {mu_worst}."
results: [type, psi, omega3, eps3, mu_worst, swing, time_ratio]
motion: phi from phi_from to phi_to

steps:
  - title: Lengths and type
    text: >
      The crank OA turns about O, the rocker CB about C, and the coupler AB joins them. By Grashof's rule a link can
      revolve fully only if the shortest and the longest together are no longer than the other two.
    values:
      l1: {label: Crank OA, default: 40 mm, above: 0, help: "The driving link, pinned to the frame at O."}
      l2: {label: Coupler AB, default: 120 mm, above: 0, help: The floating link between the crank and the rocker.}
      l3: {label: Rocker CB, default: 90 mm, above: 0, help: "The driven link, pinned to the frame at C."}
      l0: {label: Frame OC, default: 130 mm, above: 0, help: The distance between the fixed pivots. C lies to the right of O.}
      l_min:
        label: Shortest link
        formula: min(l0, l1, l2, l3)
      l_max:
        label: Longest link
        formula: max(l0, l1, l2, l3)
      l_others:
        label: The other two together
        formula: l0 + l1 + l2 + l3 - l_min - l_max
        refuse:
          - when: l_max >= l_min + l_others
            input: [l0, l1, l2, l3]
            message: the loop cannot close, since the longest link, {l_max}, is no shorter than the other three together
      margin:
        label: Grashof's margin
        help: Above zero the shortest link revolves fully. At zero all four links can lie on one line, and the motion may go either way.
        formula: l_others - (l_min + l_max)
        origin: added
      type:
        label: Type of the linkage
        formula: >
          if(l_others = l_min + l_max, "change-point", margin < 0, "triple-rocker", l_min = l1, "crank-rocker",
          l_min = l0, "double-crank", l_min = l3, "rocker-crank", "double-rocker")
    checks:
      crank_ok:
        label: A motor can turn the crank
        require: type in ["crank-rocker", "double-crank"]
        advice: Make the crank or the frame the shortest link, with a margin above zero.
        inputs: [l1, l0, l2, l3]

  - title: Reach of the crank
    text: >
      The crank stops where the coupler and the rocker fall into one line, folded or stretched. Each limit is the
      corner of a triangle with known sides. From 0° to 180° means that nothing stops it.
    values:
      corner(a, b, c):
        label: Angle of a triangle between the sides `a` and `b`, by the law of cosines
        takes: {a: mm, b: mm, c: mm}
        formula: acos(clamp((a^2 + b^2 - c^2) / (2 * a * b), -1, 1))
      phi_lo:
        label: Least crank angle, to either side of OC
        formula: corner(l1, l0, l2 - l3)
        origin: added
      phi_hi:
        label: Greatest crank angle, to either side
        formula: corner(l1, l0, l2 + l3)
        origin: added

  - title: Position
    text: >
      The diagonal AC splits the linkage into two triangles. B can lie on either side of it, so the same links can be
      assembled in two ways. Angles run counter-clockwise from OC.
    values:
      phi: {label: Crank angle, default: 60 deg, help: "From OC to OA, counter-clockwise."}
      branch:
        label: Assembly
        help: The side of the line from A to C on which B lies. It says nothing about whether the bars look crossed.
        options: {open: B left of A → C, crossed: B right of A → C}
      l_AP: {label: Distance from A to a coupler point P, default: 70 mm, min: 0, help: P is any point fixed to the coupler whose path you want.}
      delta: {label: Angle from AB to AP, default: 30 deg, help: "Counter-clockwise; 0° puts P on the line AB."}
      phi_from:
        hidden: yes
        formula: if(phi_lo = 0 and phi_hi < 180[deg], -phi_hi, phi_hi < 180[deg] and sin(phi) < 0, -phi_hi, phi_lo)
      phi_to:
        hidden: yes
        formula: if(phi_hi = 180[deg], 360[deg] - phi_lo, phi_lo > 0 and sin(phi) < 0, -phi_lo, phi_hi)
      l_AC:
        label: Length of the diagonal
        formula: sqrt(l0^2 + l1^2 - 2 * l0 * l1 * cos(phi))
        refuse:
          - when: l_AC >= l2 + l3 or l_AC <= abs(l2 - l3)
            input: phi
            message: >
              {phi} is out of reach, or a dead position: the crank moves between {if(phi_lo = 0, -phi_hi, phi_lo)} and
              {if(phi_lo > 0 and phi_hi = 180[deg], 360[deg] - phi_lo, phi_hi)}
      gamma:
        label: Direction of the diagonal, from A to C
        formula: atan2(-l1 * sin(phi), l0 - l1 * cos(phi))
      alpha:
        label: Angle from the diagonal to the coupler
        formula: if(branch = "open", corner(l2, l_AC, l3), -corner(l2, l_AC, l3))
      beta:
        label: Coupler angle
        help: The direction from A to B. `wrap` brings an angle within ±180°.
        formula: wrap(gamma + alpha)
        ref: eq. 4.15
        origin: restored
      psi:
        label: Rocker angle
        help: The direction from C to B.
        formula: atan2(l1 * sin(phi) + l2 * sin(beta), l1 * cos(phi) + l2 * cos(beta) - l0)
        ref: eq. 4.15
        origin: restored
      beta_other:
        label: Coupler angle in the other assembly
        formula: wrap(gamma - alpha)
      psi_other:
        label: Rocker angle in the other assembly, mirrored in the diagonal
        formula: wrap(2 * gamma - psi)
      x_P:
        label: Place of P, along OC
        formula: l1 * cos(phi) + l_AP * cos(beta + delta)
        origin: added
      y_P:
        label: Place of P, across OC
        formula: l1 * sin(phi) + l_AP * sin(beta + delta)
        origin: added
      A: {hidden: yes, formula: "polar(l1, phi)"}
      B: {hidden: yes, formula: "A + polar(l2, beta)"}
    drawings:
      - title: The linkage; faint, the path of P and the other assembly
        shapes:
          - {curve: [x_P, y_P], along: phi from phi_from to phi_to, style: faint}
          - {line: [A, "A + polar(l2, beta_other)", [l0, 0]], style: faint}
          - {line: [[0, 0], A], colour: 0}
          - {line: [A, B, [x_P, y_P]], closed: yes, colour: 1}
          - {line: [B, [l0, 0]], colour: 2}
          - {pivot: [0, 0], label: O}
          - {pivot: [l0, 0], label: C}
          - {pin: A, label: A}
          - {pin: B, label: B}
          - {point: [x_P, y_P], label: P}

  - title: Velocities
    text: >
      Differentiating the loop equation gives each link's speed as a ratio to the crank's. The ratios depend on the
      position alone. Counter-clockwise is positive.
    values:
      omega: {label: Crank speed, default: 120 rpm, help: Negative for clockwise.}
      i2:
        label: Speed ratio of the coupler
        formula: l1 * sin(phi - psi) / (l2 * sin(psi - beta))
        origin: restored
      i3:
        label: Speed ratio of the rocker
        formula: l1 * sin(phi - beta) / (l3 * sin(psi - beta))
        origin: restored
      omega2: {label: Angular velocity of the coupler, formula: i2 * omega, unit: rad/s}
      omega3: {label: Angular velocity of the rocker, formula: i3 * omega, unit: rad/s}
      vx_P:
        label: Velocity of P, along OC
        formula: -omega * l1 * sin(phi) - omega2 * l_AP * sin(beta + delta)
        unit: m/s
      vy_P:
        label: Velocity of P, across OC
        formula: omega * l1 * cos(phi) + omega2 * l_AP * cos(beta + delta)
        unit: m/s
      v_P: {label: Speed of P, formula: sqrt(vx_P^2 + vy_P^2), unit: m/s}
    plots:
      - title: Rocker angle
        along: phi from phi_from to phi_to
        x: Crank angle
        y: "`psi`"
        lines: [{y: psi}]
        marks: [{x: "phi_from + mod(phi - phi_from, 360[deg])", y: psi, label: now}]
      - title: Angular velocity of the rocker
        along: phi from phi_from + 1[deg] to phi_to - 1[deg]
        x: Crank angle
        y: "`omega3`"
        lines: [{y: omega3}]
        marks: [{x: "phi_from + mod(phi - phi_from, 360[deg])", y: omega3, label: now}]

  - title: Accelerations
    text: >
      Differentiating again gives two parts: one from the crank's own acceleration, and one from the speeds, which is
      there even when the crank turns evenly.
    values:
      eps: {label: Angular acceleration of the crank, default: 0 rad/s^2, help: Zero for an even speed.}
      eps2:
        label: Angular acceleration of the coupler
        formula: i2 * eps + (l1 * omega^2 * cos(phi - psi) + l2 * omega2^2 * cos(psi - beta) - l3 * omega3^2) / (l2 * sin(psi - beta))
        unit: rad/s^2
        origin: restored
      eps3:
        label: Angular acceleration of the rocker
        formula: i3 * eps + (l1 * omega^2 * cos(phi - beta) + l2 * omega2^2 - l3 * omega3^2 * cos(psi - beta)) / (l3 * sin(psi - beta))
        unit: rad/s^2
        origin: restored
      ax_P:
        label: Acceleration of P, along OC
        formula: -l1 * (omega^2 * cos(phi) + eps * sin(phi)) - l_AP * (omega2^2 * cos(beta + delta) + eps2 * sin(beta + delta))
        unit: m/s^2
      ay_P:
        label: Acceleration of P, across OC
        formula: l1 * (eps * cos(phi) - omega^2 * sin(phi)) + l_AP * (eps2 * cos(beta + delta) - omega2^2 * sin(beta + delta))
        unit: m/s^2
      a_P: {label: Size of the acceleration of P, formula: sqrt(ax_P^2 + ay_P^2), unit: m/s^2}
    plots:
      - title: Angular acceleration of the rocker
        along: phi from phi_from + 1[deg] to phi_to - 1[deg]
        x: Crank angle
        y: "`eps3`"
        lines: [{y: eps3}]
        marks: [{x: "phi_from + mod(phi - phi_from, 360[deg])", y: eps3, label: now}]

  - title: Transmission angle
    text: >
      The coupler pushes the rocker at the angle ABC. At 90° all of the push turns the rocker; near 0° or 180° it only
      loads the pins. The extremes come when the crank lies along the frame.
    values:
      mu_allow: {label: Least acceptable angle, default: 40 deg, min: 0, max: 90, help: 40° is the usual advice.}
      mu: {label: Transmission angle now, formula: "corner(l2, l3, l_AC)", origin: added}
      mu_min: {label: Its least value, formula: "corner(l2, l3, l0 - l1)"}
      mu_max: {label: Its greatest value, formula: "corner(l2, l3, l0 + l1)"}
      mu_worst: {label: Its nearest approach to a straight line, formula: "min(mu_min, 180[deg] - mu_max)"}
    checks:
      transmission_ok:
        label: The linkage passes force well
        require: mu_worst >= mu_allow
        advice: Shorten the crank, or bring `l2`² + `l3`² nearer to `l0`² + `l1`².
        inputs: [l1, l2, l3, l0]
    plots:
      - title: Transmission angle
        along: phi from phi_from to phi_to
        x: Crank angle
        y: "`mu`"
        lines: [{y: mu}]
        marks:
          - {x: "phi_from + mod(phi - phi_from, 360[deg])", y: mu, label: now}
          - {y: mu_allow, label: limits}
          - {y: "180[deg] - mu_allow", label: limits}

  - title: Swing and quick return
    when: type = "crank-rocker"
    text: >
      The rocker turns back where the crank and the coupler fall into one line. Those two crank positions are not
      opposite, so one stroke takes longer than the other.
    values:
      swing:
        label: Swing of the rocker
        formula: corner(l0, l3, l2 + l1) - corner(l0, l3, l2 - l1)
        origin: added
      theta:
        label: Crank angle of the slow stroke, beyond half a turn
        formula: abs(corner(l0, l2 - l1, l3) - corner(l0, l2 + l1, l3))
      time_ratio:
        label: Time of the slow stroke over that of the fast one
        formula: (180[deg] + theta) / (180[deg] - theta)

corrections:
  - Eq. 4.15 has two solutions or none, which the source does not mention. Eq. 4.16 writes δ for the coupler angle β.
limits:
  - Motion only. For forces, use the workflow for any planar linkage.
  - '"Open" names a side of the diagonal. A parallelogram is open for one half turn and crossed for the other.'
  - Both checks assume a full turn. A linkage that is rocked by hand may fail them and still serve; judge it by `mu`.

variants:
  vary:
    l1: 25 to 50 by 5 mm
    l2: 100 to 150 by 5 mm
    l3: 80 to 120 by 5 mm
    l0: 110 to 160 by 5 mm
    phi: 15 to 165 by 15 deg
    omega: 60 to 300 by 20 rpm
practice:
  questions: [margin, type, l_AC, beta, psi, i3, omega3, eps3, mu, time_ratio]

examples:
  crank-rocker:
    expect: {type: crank-rocker, crank_ok: yes}
  drag-link:
    title: A drag link, in which both cranks revolve
    set: {l0: 30 mm, l1: 80 mm, l2: 70 mm, l3: 75 mm}
    expect: {type: double-crank}
  triple-rocker:
    title: A triple rocker, whose crank cannot go round
    set: {l0: 100 mm, l1: 60 mm, l2: 70 mm, l3: 50 mm}
    expect: {phi_hi: 93.82 deg, crank_ok: no}
  straight-line:
    title: Hoeken's linkage, whose coupler point runs nearly straight
    set: {l0: 80 mm, l1: 40 mm, l2: 100 mm, l3: 100 mm, l_AP: 200 mm, delta: 0 deg, phi: 180 deg, mu_allow: 20 deg}
    expect: {y_P: 160 mm}
  out-of-reach:
    set: {l0: 100 mm, l1: 60 mm, l2: 70 mm, l3: 50 mm, phi: 100 deg}
    refused: phi
