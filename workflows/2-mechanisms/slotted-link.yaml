format: 1
id: slotted-link
title: Slotted lever and Scotch yoke
summary: Find the stroke, the quick-return ratio and the motion of a shaper's slotted lever, a Whitworth drive or a Scotch yoke.
topic: Mechanisms
keywords: quick return shaper whitworth coriolis kinematics harmonic
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §16.2, eq. 4.43–4.52. Most formulas are rebuilt from its words; they reproduce the two that survive, eq. 4.47 and 4.52.'
design: "The stroke is {H}, and the working stroke takes {time_ratio} times as long as the return."
results: [type, H, time_ratio, x_D, v_D, a_D]
motion: phi from 0[deg] to 360[deg]

steps:
  - title: Mechanism
    text: >
      A block on the crank pin A slides in a slot. If the slot is in a lever that turns about C, the lever's tip D works
      slowly and returns fast. If it is in a sliding yoke, the motion is harmonic.
    values:
      kind:
        label: Mechanism
        help: Where the slot is.
        options: {slotted-lever: a turning slot, scotch-yoke: a sliding slot}
      r: {label: Crank OA, default: 120 mm, above: 0, help: From the shaft O to the crank pin A.}
      a:
        label: Distance CO between the pivots
        help: Longer than the crank, the lever rocks; shorter, it revolves, as in Whitworth's drive.
        when: kind = "slotted-lever"
        default: 300 mm
        above: 0
        refuse:
          - when: a = r
            message: with CO equal to the crank, the pin passes through C and no longer holds the lever
      L: {label: Lever CD, when: kind = "slotted-lever", default: 600 mm, above: 0, help: From the lever's pivot to the tip that drives the ram.}
      K_req: {label: Least time ratio wanted, default: 1.6, min: 1, help: Time of the working stroke over that of the return. A yoke gives only 1.}
      H_req: {label: Least stroke wanted, default: 450 mm, above: 0, help: Measured across the line CO.}
      type:
        label: Kind of motion
        formula: if(kind = "scotch-yoke", "yoke", r < a, "oscillating", "rotating")

  - title: Stroke and quick return
    text: >
      The time ratio is that of the two crank angles between the ends of the stroke. A rocking lever turns back where
      it touches the crank's circle, so those angles differ by twice its swing.
    values:
      theta:
        label: Crank angle of the working stroke, beyond half a turn
        when: type != "yoke"
        formula: if(type = "oscillating", 2 * asin(r / a), 2 * asin(a / r))
        ref: from eq. 4.47
      time_ratio:
        label: Time of the working stroke over that of the return
        formula: if(type = "yoke", 1, (180[deg] + theta) / (180[deg] - theta))
        origin: added
      H:
        label: Stroke
        formula: if(type = "yoke", 2 * r, type = "oscillating", 2 * L * r / a, 2 * L)
        origin: added
      slot:
        label: Travel of the block in its slot
        formula: if(type = "rotating", 2 * a, 2 * r)
      u:
        label: Ratio of lengths that gives the time ratio wanted
        when: type != "yoke"
        formula: sin(90[deg] * (K_req - 1) / (K_req + 1))
        origin: added
      r_needed: {label: Crank for that ratio, when: type = "oscillating", formula: a * u}
      a_needed: {label: Distance CO for that ratio, when: type = "rotating", formula: r * u}
    checks:
      ratio_ok:
        label: The return is quick enough
        require: time_ratio >= K_req
        advice: Bring the crank and the distance CO nearer to each other, as computed in this step. A yoke has no quick return, so ask for a ratio of 1.
        inputs: [r, a, K_req]
      stroke_ok:
        label: The stroke is long enough
        require: H >= H_req
        advice: Lengthen the lever, or the crank of a yoke.
        inputs: [L, r]
      lever_ok:
        label: The block stays in its slot
        require: type != "oscillating" or L >= a + r
        advice: Lengthen the lever.
        inputs: [L]

  - title: Crank motion
    text: The crank angle is zero when the pin is farthest from C, at the top of the drawing, and grows counter-clockwise.
    values:
      phi: {label: Crank angle, default: 30 deg, help: "From the direction C → O; for a yoke, from the direction of its slot."}
      omega: {label: Crank speed, default: 60 rpm, help: Negative for clockwise.}
      eps: {label: Angular acceleration of the crank, default: 0 rad/s^2, help: Zero for an even speed.}
      A: {hidden: yes, formula: "polar(r, phi + 90[deg])"}

  - title: The lever
    when: kind = "slotted-lever"
    text: >
      The triangle COA gives the lever's angle. The block slides along a turning slot, so it has a Coriolis
      acceleration as well.
    values:
      s: {label: Distance CA of the block, formula: sqrt(a^2 + r^2 + 2 * a * r * cos(phi)), ref: eq. 4.44, origin: restored}
      psi: {label: "Lever angle, from CO", formula: "atan2(r * sin(phi), a + r * cos(phi))", ref: eq. 4.44, origin: restored}
      i3: {label: Speed ratio of the lever, formula: r * (r + a * cos(phi)) / s^2, ref: eq. 4.46, origin: restored}
      omega3: {label: Angular velocity of the lever, formula: i3 * omega, unit: rad/s}
      v_slide: {label: Velocity of the block along the slot, formula: -a * r * omega * sin(phi) / s, unit: m/s}
      eps3:
        label: Angular acceleration of the lever
        formula: omega^2 * a * r * (r^2 - a^2) * sin(phi) / s^4 + i3 * eps
        unit: rad/s^2
        ref: eq. 4.50
        origin: restored
      a_coriolis: {label: Coriolis acceleration of the block, formula: 2 * omega3 * v_slide, unit: m/s^2}
      omega3_0: {label: Lever's angular velocity at 0°, formula: omega * r / (r + a), unit: rad/s, ref: eq. 4.51, origin: restored}
      omega3_180: {label: "And at 180°, its fastest", formula: omega * r / (r - a), unit: rad/s, ref: eq. 4.51, origin: restored}
      delta: {label: Unevenness of a revolving lever, when: type = "rotating", formula: 2 * a * r / (r^2 - a^2), ref: eq. 4.52}

  - title: The output
    text: The output D is measured across the line CO, and is positive to the left in the drawing.
    values:
      x_D: {label: Place of D, formula: 'if(kind = "scotch-yoke", r * sin(phi), L * sin(psi))', unit: mm}
      v_D: {label: Velocity of D, formula: 'if(kind = "scotch-yoke", r * omega * cos(phi), L * omega3 * cos(psi))', unit: m/s}
      a_D:
        label: Acceleration of D
        formula: if(kind = "scotch-yoke", r * eps * cos(phi) - r * omega^2 * sin(phi), L * (eps3 * cos(psi) - omega3^2 * sin(psi)))
        unit: m/s^2
    drawings:
      - title: The mechanism; dashed, the ends of the stroke
        when: kind = "slotted-lever"
        shapes:
          - {circle: [0, 0], radius: r, style: faint}
          - for: side in [-1, 1]
            line: [[0, -a], "[0, -a] + polar(L, 90[deg] + side * asin(min(r / a, 1)))"]
            style: dashed
          - {line: [[0, 0], A], colour: 0}
          - {line: [[0, -a], "[0, -a] + polar(max(L, s), psi + 90[deg])"], colour: 2}
          - {slider: A, angle: "psi + 90[deg]", colour: 1}
          - {pivot: [0, 0], label: O}
          - {pivot: [0, -a], label: C}
          - {pin: A, label: A}
          - {point: "[0, -a] + polar(L, psi + 90[deg])", label: D}
      - title: The mechanism
        when: kind = "scotch-yoke"
        shapes:
          - {circle: [0, 0], radius: r, style: faint}
          - {line: [[0, 0], A], colour: 0}
          - {line: [[-x_D, -1.2 * r], [-x_D, 1.2 * r]], colour: 2}
          - {line: [[-x_D, 0], [3.2 * r - x_D, 0]], colour: 2}
          - {slider: A, angle: "90[deg]", colour: 1}
          - {slider: [2 * r, 0]}
          - {pivot: [0, 0], label: O}
          - {pin: A, label: A}
          - {point: [3.2 * r - x_D, 0], label: D}
    plots:
      - title: Place of D
        along: phi from 0[deg] to 360[deg]
        x: Crank angle
        y: "`x_D`"
        lines: [{y: x_D}]
        marks: [{x: "mod(phi, 360[deg])", y: x_D, label: now}]
      - title: Velocity of D
        along: phi from 0[deg] to 360[deg]
        x: Crank angle
        y: "`v_D`"
        lines: [{y: v_D}, {y: "if(v_D * omega > 0, v_D, 0)", style: area, label: working stroke}]
        marks: [{x: "mod(phi, 360[deg])", y: v_D, label: now}]

corrections:
  - >
    The source offers a crank equal to CO as a 2 : 1 reducer. The ratio is right, but at 180° the pin passes through C
    and lets the lever go. That needs a second pin and slot, so it is refused here.
  - The source calls a rocking lever's speed at 180° its minimum. That is so only by its sign; it is the fastest moment of the cycle.
limits:
  - The slot is straight and points at C.
  - A ram that D drives through a link has the same stroke if it runs across CO, but slightly different speeds. For that six-bar, and for forces, use the workflow for any planar linkage.

variants:
  vary:
    r: 110 to 150 by 5 mm
    a: 260 to 340 by 10 mm
    L: 560 to 700 by 10 mm
    phi: 15 to 165 by 15 deg
    omega: 30 to 120 by 10 rpm
practice:
  questions: [time_ratio, H, s, psi, omega3, a_coriolis, v_D]

examples:
  shaper:
    expect: {type: oscillating, H: 480 mm}
  whitworth:
    title: Whitworth's drive, with a revolving lever
    set: {a: 60 mm, L: 230 mm}
    expect: {type: rotating, time_ratio: 2}
  scotch-yoke:
    title: A Scotch yoke
    set: {kind: scotch-yoke, K_req: 1, H_req: 240 mm}
    expect: {x_D: 60 mm}
