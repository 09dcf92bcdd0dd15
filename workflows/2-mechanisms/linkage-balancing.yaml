format: 1
id: linkage-balancing
title: Balancing a linkage
summary: Size the counterweights that cancel or reduce the shaking force of a slider-crank or a four-bar.
topic: Mechanisms
keywords: counterweight shaking inertia force engine reciprocating mass
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §15.2.2, eq. 4.20–4.22, and §16.3.3, eq. 4.65–4.73.'
design: "Counterweights of {m_added} in all bring the shaking force from {F_before} down to {F_after}."
results: [m_y1, m_y2, F_before, F_after, k_best]

steps:
  - title: Linkage
    text: >
      Links that swing to and fro shake the frame. Counterweights can hold the common centre of mass still, or, with
      far less added mass, only trim the force. The crank OA turns evenly, and the rod AB drives a slider or a rocker CB.
    values:
      scheme:
        label: What to balance
        help: Most engines and compressors are balanced in part, since full balance needs a heavy weight on the rod.
        options:
          slider-partial: in part
          slider-full: fully
          four-bar: fully
      omega: {label: Crank speed, default: 1500 rpm, above: 0, help: The forces grow with its square.}
      l1: {label: Crank OA, default: 50 mm, above: 0, help: From the shaft to the crank pin.}
      l2:
        label: Rod AB
        help: From the crank pin to the slider or the rocker.
        default: 200 mm
        above: 0
        refuse:
          - when: scheme != "four-bar" and l2 <= l1
            message: the rod must be longer than the crank, {l1}, or the crank cannot go round
      l3: {label: Rocker CB, when: scheme = "four-bar", default: 150 mm, above: 0, help: From its fixed pivot to the rod's end.}
      l0:
        label: Frame OC
        help: The distance between the fixed pivots.
        when: scheme = "four-bar"
        default: 220 mm
        above: 0
        refuse:
          - when: l0 + l1 >= l2 + l3 or abs(l0 - l1) <= abs(l2 - l3)
            input: [l0, l1, l2, l3]
            message: the crank cannot go round; make the crank or the frame the shortest link, and meet Grashof's rule

  - title: The rod as point masses
    text: >
      The shaking force depends only on each link's mass and where its centre lies. So the rod may be replaced by two
      masses, one at each pin. To keep its inertia as well takes a third, at its centre.
    values:
      m2: {label: Mass of the rod, default: 1.2 kg, min: 0, help: With its bearings and bolts.}
      s2: {label: Its centre from A, default: 60 mm, above: 0, below: l2, help: The centre of mass lies on the line AB.}
      J2: {label: Its inertia about that centre, default: 0.006 kg*m^2, min: 0, help: It does not affect the shaking force.}
      m2A: {label: Mass at A, formula: m2 * (l2 - s2) / l2, symbol: m_2A, ref: eq. 4.22}
      m2B: {label: Mass at B, formula: m2 * s2 / l2, symbol: m_2B, ref: eq. 4.22}
      J_error: {label: Inertia that two masses overstate, formula: m2 * s2 * (l2 - s2) - J2, unit: kg*m^2, origin: added}
      m_dyn_A: {label: "With three masses, that at A", formula: J2 / (s2 * l2), ref: eq. 4.22, origin: restored}
      m_dyn_B: {label: "With three masses, that at B", formula: J2 / ((l2 - s2) * l2), ref: eq. 4.22, origin: restored}
      m_dyn_S: {label: "With three masses, that at the centre", formula: m2 - m_dyn_A - m_dyn_B}

  - title: Masses at the pins
    text: All the moving mass is now gathered at two points. What is at A goes round; what is at B goes to and fro.
    values:
      m1: {label: Mass of the crank, default: 2 kg, min: 0, help: Without any counterweight.}
      s1: {label: Its centre from O towards A, default: 20 mm, min: 0, help: Zero for a crank that is balanced by itself.}
      m3: {label: Mass of the slider or rocker, default: 0.9 kg, min: 0, help: "For a piston, with its pin and rings."}
      s3: {label: The rocker's centre from C, when: scheme = "four-bar", default: 75 mm, min: 0, help: Along the line CB.}
      m_rot: {label: Mass that goes round with A, formula: m1 * s1 / l1 + m2A, ref: eq. 4.69, origin: restored}
      m_B:
        label: Mass that moves with B
        formula: if(scheme = "four-bar", m2B + m3 * s3 / l3, m2B + m3)
        ref: eq. 4.70
        origin: restored

  - title: Shaking force
    text: >
      Each mass pulls on the frame against its own acceleration. The accelerations are vectors, found exactly for every
      whole degree of the crank angle `phi`; the force is the largest over the turn.
    values:
      psi(phi):
        label: Angle of the rod, for a slider
        takes: {phi: deg}
        formula: asin(l1 * sin(phi) / l2)
        hidden: yes
      a_slider(phi):
        label: Acceleration of a slider at B
        takes: {phi: deg}
        formula: -l1 * omega^2 * (cos(phi + psi(phi)) / cos(psi(phi)) + l1 * cos(phi)^2 / (l2 * cos(psi(phi))^3))
        unit: m/s^2
        hidden: yes
      slider_turn:
        label: The slider at every degree
        when: scheme != "four-bar"
        hidden: yes
        for: phi in range(0[deg], 359[deg], 1[deg])
        columns:
          a_B: {formula: "[a_slider(phi), 0]", unit: m/s^2}
      rocker_turn:
        label: The rocker at every degree
        when: scheme = "four-bar"
        hidden: yes
        for: phi in range(0[deg], 359[deg], 1[deg])
        columns:
          d: {formula: "[l0, 0] - polar(l1, phi)"}
          beta: {formula: direction(d) + acos((l2^2 + length(d)^2 - l3^2) / (2 * l2 * length(d)))}
          psi: {formula: "direction(polar(l2, beta) - d)"}
          omega2: {formula: omega * l1 * sin(phi - psi) / (l2 * sin(psi - beta))}
          omega3: {formula: omega * l1 * sin(phi - beta) / (l3 * sin(psi - beta))}
          eps3: {formula: (l1 * omega^2 * cos(phi - beta) + l2 * omega2^2 - l3 * omega3^2 * cos(psi - beta)) / (l3 * sin(psi - beta))}
          a_B: {formula: "rotate([-omega3^2 * l3, eps3 * l3], psi)", unit: m/s^2}
      turn:
        label: Both pins at every degree
        hidden: yes
        for: j in range(1, 360)
        columns:
          phi: {formula: "(j - 1) * 1[deg]"}
          a_A: {formula: "polar(-l1 * omega^2, phi)", unit: m/s^2}
          a_B: {formula: 'if(scheme = "four-bar", rocker_turn[j].a_B, slider_turn[j].a_B)', unit: m/s^2}
      a_A: {label: "Acceleration of the crank pin, towards O", formula: l1 * omega^2, unit: m/s^2}
      samples:
        label: The accelerations as x and y, and the force, every 45°
        for: row in [row for row in turn if mod(row.phi, 45[deg]) = 0]
        columns:
          phi: {label: crank angle}
          a_A: {label: crank pin, digits: 3}
          a_B: {label: slider or rocker pin, digits: 3}
          F: {label: shaking force, formula: length(m_rot * a_A + m_B * a_B), unit: N}
      F_before:
        label: Largest shaking force, unbalanced
        formula: max(length(m_rot * row.a_A + m_B * row.a_B) for row in turn)
        unit: N
        origin: added
    notes:
      - when: scheme != "four-bar"
        text: "With the rod's angle ψ = asin(l₁ · sin φ / l₂), the slider has `a_B` = −l₁ω² · (cos(φ + ψ) / cos ψ + l₁ · cos²φ / (l₂ · cos³ψ))."
      - when: scheme = "four-bar"
        text: The pin B has the acceleration l₃ω₃² towards C and l₃ε₃ across CB. The workflow for the hinged four-bar derives ω₃ and ε₃.

  - title: Counterweights
    text: >
      The first weight sits on the crank, opposite A. For full balance a second sits on the rod beyond A, or on the
      rocker opposite B. In partial balance the first also takes a share `k` of the mass at B.
    values:
      r_y1: {label: Arm of the crank's weight, default: 60 mm, above: 0, help: A longer arm needs less mass.}
      r_y2: {label: Arm of the second weight, when: scheme != "slider-partial", default: 80 mm, above: 0, help: "From A along the rod, or from C along the rocker."}
      k: {label: Share of the mass at B to balance, when: scheme = "slider-partial", default: 0.6, min: 0, max: 1, help: The next step finds the best share.}
      m_allow: {label: Most mass that may be added, default: 5 kg, above: 0, help: Both weights together.}
      m_y2:
        label: Second counterweight
        formula: if(scheme = "slider-partial", 0[kg], scheme = "slider-full", (m2 * s2 + m3 * l2) / r_y2, m_B * l3 / r_y2)
        ref: eq. 4.65; for a rocker, restored
      m_y1:
        label: Counterweight on the crank
        formula: >
          if(scheme = "slider-partial", (m_rot + k * m_B) * l1 / r_y1,
          scheme = "slider-full", ((m2 + m3 + m_y2) * l1 + m1 * s1) / r_y1, m_rot * l1 / r_y1)
        ref: eq. 4.67, 4.71
      m_added: {label: Mass added, formula: m_y1 + m_y2}
    checks:
      mass_ok:
        label: The added mass is acceptable
        require: m_added <= m_allow
        advice: Lengthen the arms, or accept partial balance.
        inputs: [r_y1, r_y2, scheme]

  - title: What remains
    text: >
      Full balance leaves no force, since the centre of mass stands still. Partial balance trades force along the guide
      for force across it, so there is a best share.
    values:
      F_allow: {label: Acceptable shaking force, default: 1.2 kN, above: 0, help: What the frame and its mounts can take.}
      F(k):
        label: Largest force with the share `k` balanced
        formula: m_B * max(length(row.a_B - k * row.a_A) for row in turn)
        unit: N
      F_after:
        label: Largest shaking force, balanced
        formula: if(scheme = "slider-partial", F(k), 0[N])
        unit: N
      k_best:
        label: Best share
        help: The source finds it by drawing the smallest circle round the path of the force. Least squares would give 0.5.
        when: scheme = "slider-partial"
        formula: minimise(max(length(row.a_B - k * row.a_A) for row in turn) for k from 0 to 1)
        ref: eq. 4.72
      F_best: {label: Force with the best share, when: scheme = "slider-partial", formula: F(k_best), unit: N}
    checks:
      shake_ok:
        label: The frame can take what remains
        require: F_after <= F_allow
        advice: Use the best share, lighten the slider, slow down, or balance fully.
        inputs: [k, m3, omega, scheme]
    plots:
      - title: Path of the shaking force over one turn
        along: row in turn
        equal: yes
        x: {text: Along the frame, unit: kN}
        y: {text: Across it, unit: kN}
        lines:
          - {label: before, x: "-(m_rot * row.a_A + m_B * row.a_B)[1]", y: "-(m_rot * row.a_A + m_B * row.a_B)[2]"}
          - label: after
            when: scheme = "slider-partial"
            x: m_B * (k * row.a_A - row.a_B)[1]
            y: m_B * (k * row.a_A - row.a_B)[2]
          - {label: limit, style: dashed, x: F_allow * cos(row.phi), y: F_allow * sin(row.phi)}
        marks:
          - {label: after, when: scheme != "slider-partial", x: 0, y: 0}

corrections:
  - The source's `m_y2` is the rod's weight in eq. 4.65, but an addition to the crank's in eq. 4.72. Here that addition is the term with `k` in `m_y1`.
  - Its passage on partial balance cites fig. 4.71 where fig. 4.74 is meant, and renames the pins. Here they stay O, A and B.
limits:
  - Only the force is balanced. The shaking moment remains, and counterweights usually raise it, along with the pin loads and the torque.
  - One cylinder, no offset, an even crank speed, centres of mass on the links' lines, and point counterweights.

variants:
  vary:
    l1: 40 to 55 by 5 mm
    l2: 160 to 240 by 10 mm
    m2: 0.8 to 1.6 by 0.1 kg
    m3: 0.5 to 1.1 by 0.1 kg
    s2: 45 to 75 by 5 mm
    omega: 900 to 1500 by 100 rpm
practice:
  questions: [m2A, m2B, m_rot, m_B, a_A, m_y1]

examples:
  compressor:
    expect: {shake_ok: yes, mass_ok: yes}
  full-balance:
    title: The same slider-crank, fully balanced
    set: {scheme: slider-full}
    expect: {m_y2: 3.15 kg, F_after: 0 N, mass_ok: no}
  four-bar:
    title: A crank-rocker, fully balanced
    set: {scheme: four-bar}
    expect: {F_after: 0 N}
