format: 1
id: geneva-drive
title: Geneva drive
summary: Index a table with a Maltese cross, and find its sizes, its time at rest, its peak acceleration, the pin force and the crank torque.
topic: Mechanisms
keywords: maltese cross indexing intermittent motion dwell rotary table slots stations
source:
  - >
    "Machine science" (Машинознание), a Bulgarian course text, §20.9.2, eq. 4.312. It describes the drive and gives only
    the gear ratio. The other formulas are derived from the crank and slotted lever that the drive is while it moves.
design: "A crank of {r} drives an {kind} cross with {z} slots. The table moves for {t_move} and rests for {t_dwell}; the pin carries up to {F_pin}."
results: [r, R, t_dwell, eps_max, F_pin, M_crank, P_mean]
motion: theta from -180[deg] to 180[deg]

steps:
  - title: Cross and crank
    text: >
      A pin on a steadily turning crank enters a slot, turns the cross by one step and leaves it at rest. To avoid a
      blow, the pin must enter along the slot. The crank and the slot are then at right angles, and that triangle
      fixes the sizes.
    values:
      kind:
        label: Kind of cross
        help: An external cross turns against the crank and rests long. An internal one turns with it, more gently, and rests briefly.
        options: {external: slots open outward, internal: slots open inward}
      z: {label: Slots, type: whole, default: 6, min: 3, max: 24, help: More slots make each step smaller and gentler.}
      a: {label: Centre distance, default: 120 mm, above: 0, help: From the crank's shaft O to the cross's shaft C.}
      d_roller: {label: Diameter of the pin's roller, default: 16 mm, above: 0, help: The pin carries a roller as wide as the slot.}
      d_hub: {label: Diameter of the cross's hub, default: 40 mm, above: 0, help: The solid middle of the cross. The slots must not cut into it.}
      s: {label: Sign for the kind of cross, formula: 'if(kind = "external", 1, -1)'}
      lam: {label: Crank radius over centre distance, symbol: lambda, formula: "sin(180[deg] / z)", origin: added}
      r: {label: Crank radius, formula: a * lam, unit: mm, origin: added}
      R: {label: Radius to the mouth of a slot, formula: "a * cos(180[deg] / z)", unit: mm, origin: added}
      l_slot: {label: Length of a slot, formula: s * (R - a) + r + d_roller / 2, unit: mm, origin: added}
      r_free: {label: Radius left free for the hub, formula: a - r - d_roller / 2, unit: mm, origin: added}
    checks:
      hub_ok:
        label: The roller clears the hub
        require: r_free >= d_hub / 2
        advice: Use a larger centre distance, more slots or a smaller roller.
        inputs: [a, z, d_roller, d_hub]

  - title: Moving and resting
    text: >
      The cross moves only while a pin is in a slot. What remains until the next pin arrives is the rest, or dwell, in
      which the work on the table is done.
    values:
      pins:
        label: Pins on the crank
        help: Equally spaced. More pins give more steps in a turn, but shorter rests. An internal cross allows only one.
        type: whole
        default: 1
        min: 1
        max: 5
        refuse:
          - when: pins * (z - 2 * s) >= 2 * z
            message: with {pins} pins the cross never rests; this one allows at most {ceil(2 * z / (z - 2 * s)) - 1}
      n: {label: Crank speed, default: 30 rpm, above: 0, help: Taken as constant. The formulas use it in rad/s.}
      t_work: {label: Rest that the work needs, default: 1.2 s, min: 0, help: The time of the slowest operation at any station.}
      phi_move: {label: Crank angle of one step, formula: "180[deg] - s * 360[deg] / z", unit: deg, origin: added}
      t_cycle: {label: Time from one step to the next, formula: 2 * pi / (pins * n), unit: s, origin: added}
      t_move: {label: Time in motion, formula: phi_move / n, unit: s, origin: added}
      t_dwell: {label: Time at rest, formula: t_cycle - t_move, unit: s, origin: added}
      k_move: {label: Share of the time in motion, formula: t_move / t_cycle, origin: added}
    checks:
      dwell_ok:
        label: The table rests long enough
        require: t_dwell >= t_work
        advice: >-
          Slow the crank to {round_down(n * t_dwell / t_work / 1[rpm], 0.01)} rpm, or {if(pins > 1, "use fewer pins", kind = "internal", "take an external cross",
          z > 3, "use fewer slots", "shorten the work")}.
        inputs: [n, pins, z, kind]

  - title: Law of motion
    text: >
      While the pin is in a slot, the drive is a crank and slotted lever. The pin's distance from the cross's axis keeps
      changing, so the cross speeds up until mid-step and then slows down. Its own direction of turning counts as positive.
      Below, `x` is any crank angle from mid-step.
    values:
      theta: {label: Crank angle to look at, default: -30 deg, help: "Zero in mid-step, and negative before it. It changes only the pictures and the values marked \"now\"."}
      D(x):
        label: Squared distance of the pin from the cross's axis, over `a`²
        takes: {x: deg}
        formula: 1 - 2 * s * lam * cos(x) + lam^2
        origin: added
      w(x):
        label: Speed of the cross over `n`
        takes: {x: deg}
        formula: lam * (cos(x) - s * lam) / D(x)
        origin: added
      e(x):
        label: Acceleration of the cross over `n`²
        takes: {x: deg}
        formula: -lam * (1 - lam^2) * sin(x) / D(x)^2
        origin: added
      theta_pin: {label: Nearest pin's angle from mid-step, formula: wrap(pins * theta) / pins, unit: deg, working: no}
      moving: {label: A pin is in a slot now, formula: abs(theta_pin) <= phi_move / 2}
      omega_now: {label: Speed of the cross now, formula: "if(moving, n * w(theta_pin), 0)", unit: rad/s}
      eps_now: {label: Acceleration of the cross now, formula: "if(moving, n^2 * e(theta_pin), 0)", unit: rad/s^2}
      # C is the origin and O lies to its left, so that in mid-step the working slot points along -x.
      held: {hidden: yes, formula: "clamp(theta_pin, -phi_move / 2, phi_move / 2)"}
      turned:
        hidden: yes
        formula: 180[deg] - s * (atan2(lam * sin(held), 1 - s * lam * cos(held)) + 360[deg] / z * round((theta - theta_pin) * pins / 360[deg]))
      slot_end: {hidden: yes, formula: R - s * l_slot}
      half: {hidden: yes, formula: "min(d_roller / 2, 0.8 * min(R, a - s * r) * tan(180[deg] / z))"}
      # One slot, and the edge from it to the next: hollow on an external cross, where the locking arc sits.
      sector:
        hidden: yes
        formula: >
          concat([[R, -half], [slot_end, -half], [slot_end, half], [R, half]],
          [polar(hypot(R, half) * (1 - if(s = 1, 0.9 / z * sin(u * pi), 0)), atan(half / R) * (1 - 2 * u) + u * 360[deg] / z) for u in spaced(0, 1, 7)])
      outline: {hidden: yes, formula: "flatten([rotate(p, k * 360[deg] / z) for p in sector] for k in range(0, z - 1))"}
      pin_at(k): {hidden: yes, formula: "[-a, 0] + s * polar(r, theta + k * 360[deg] / pins)"}
    drawings:
      - title: The crank turns about O, the cross about C
        shapes:
          - {circle: [-a, 0], radius: r + d_roller / 2, style: faint}
          - {circle: [0, 0], radius: "hypot(R, half)", style: faint, when: s = 1}
          - {circle: [0, 0], radius: slot_end + d_roller / 2, colour: 2, when: s = -1}
          - {line: "[rotate(p, turned) for p in outline]", closed: yes, colour: 2}
          - {for: "k in range(1, pins)", line: [[-a, 0], pin_at(k)], colour: 0}
          - {for: "k in range(1, pins)", pin: pin_at(k)}
          - {pivot: [-a, 0], label: O}
          - {pivot: [0, 0], label: C}
    plots:
      - title: Speed `w` and acceleration `e` of the cross over one cycle
        along: x from -180[deg] / pins to 180[deg] / pins
        x: {text: Crank angle from mid-step, unit: deg}
        y: Ratio
        lines:
          - {label: "`w`", y: "if(abs(x) <= phi_move / 2, w(x), 0)"}
          - {label: "`e`", y: "if(abs(x) <= phi_move / 2, e(x), 0)"}
        marks:
          - {label: now, x: theta_pin, y: omega_now / n}
          - {label: now, x: theta_pin, y: eps_now / n^2}

  - title: Peaks
    text: >
      The cross is fastest in mid-step. Its acceleration does not build up from zero, but jumps as the pin enters. On an
      external cross it then climbs further, and steeply so if the slots are few.
    values:
      omega_max: {label: Greatest speed of the cross, formula: n * lam / (1 - s * lam), unit: rad/s, origin: added}
      eps_entry: {label: Acceleration as the pin enters, formula: "n^2 * tan(180[deg] / z)", unit: rad/s^2, origin: added}
      c: {label: Helper for the place of the peak, when: kind = "external", formula: (1 + lam^2) / (4 * lam)}
      theta_peak:
        label: Crank angle from the peak of acceleration to mid-step
        formula: if(kind = "external", acos(sqrt(c^2 + 2) - c), phi_move / 2)
        unit: deg
        origin: added
      eps_max: {label: Greatest acceleration of the cross, formula: n^2 * e(-theta_peak), unit: rad/s^2, origin: added}

  - title: The table
    text: >
      Gears between the cross and the table let the number of stops differ from the number of slots. The table's inertia
      and friction are then reduced to the cross: replaced by what the cross feels of them through the gears.
    values:
      stations: {label: Stops in one turn of the table, type: whole, suggest: z, min: 2, max: 200, help: "With as many stops as slots, no gears are needed."}
      J_cross: {label: Moment of inertia of the cross, default: 0.01 kg*m^2, min: 0, help: "About its own shaft, with all that is fixed to it."}
      J_table: {label: Moment of inertia of the table, default: 1.5 kg*m^2, min: 0, help: "About its own shaft, with the workpieces. A solid disc has half its mass times its radius squared."}
      M_load: {label: Friction torque at the table, default: 10 N*m, min: 0, help: The torque that keeps the table turning at a steady speed.}
      i_g: {label: "Gear ratio, cross speed over table speed", formula: stations / z, ref: eq. 4.312, origin: restored}
      J_red: {label: Inertia felt at the cross, formula: J_cross + J_table / i_g^2, unit: kg*m^2, origin: added}
      M_red: {label: Friction felt at the cross, formula: M_load / i_g, unit: N*m, origin: added}
    notes:
      - when: z > stations
        text: >
          More slots than stops soften the table's motion at the same crank speed, as the source says. But an external
          cross then rests for less time, so watch `t_dwell`.

  - title: Pin force and drive
    text: >
      The pin must overcome friction and accelerate the table. Its lever arm and the speed ratio change all the time, so
      the whole step is searched for the worst force and torque. Inertia gives its work back while the table slows
      down, so only friction costs power on average.
    values:
      F_allow: {label: Load that the roller may carry, default: 1.5 kN, above: 0, help: "From the roller's catalogue. Keep a margin, since any clearance makes the pin strike."}
      M_cross: {label: Greatest torque on the cross, formula: M_red + J_red * eps_max, unit: N*m, origin: added}
      stroke:
        hidden: yes
        for: angle in spaced(-phi_move / 2, phi_move / 2, 721)
        columns: &loads
          x: {label: Crank angle, formula: angle, unit: deg}
          T: {label: Torque on the cross, formula: M_red + J_red * n^2 * e(x), unit: N*m}
          F: {label: Force on the pin, formula: abs(T) / (a * sqrt(D(x))), unit: N}
          M: {label: Torque on the crank, formula: T * w(x), unit: N*m}
      shown: {hidden: yes, formula: "sort(unique([1, 361, 721, position_of_max(stroke.F), position_of_max(stroke.M), position_of_min(stroke.M)]))"}
      loads:
        label: At entry, mid-step and exit, and at the extremes among 721 angles
        origin: added
        for: angle in [stroke[k].x for k in shown]
        columns: *loads
      F_pin: {label: Greatest force on the pin, formula: max(loads.F), unit: N, working: no}
      M_crank: {label: Greatest torque on the crank, formula: max(loads.M), unit: N*m, working: no}
      P_mean: {label: Mean power, formula: M_red * n * pins / z, unit: W, origin: added}
    checks:
      pin_ok:
        label: The roller bears the pin force
        require: F_pin <= F_allow
        advice: Use more slots, a slower crank or a larger centre distance.
        inputs: [z, n, a, F_allow]
    plots:
      - title: Torques in one step; below zero, the table drives the crank
        x: Crank angle from mid-step
        y: Torque
        lines:
          - {label: on the cross, x: stroke.x, y: stroke.T}
          - {label: on the crank, x: stroke.x, y: stroke.M}
        marks: [{label: now, when: moving, x: theta_pin, y: (M_red + J_red * eps_now) * omega_now / n}]

corrections:
  - >
    The source says that more slots than stations lower the table's acceleration. That is so at the same crank speed,
    but an external cross then rests for less time.
limits:
  - The links are rigid and the slots straight and radial, with no clearance or friction in them.
  - With clearance the pin strikes the other wall of the slot when the torque changes sign, so keep a margin on `F_allow`.
  - The arc that locks the cross at rest is not sized, and the drawing only hints at its seat.
  - Curved slots, elliptical gears, cams, sector gears and dwell linkages, which the source only describes, are not covered.

variants:
  vary:
    z: [5, 6, 8, 10]
    stations: [6, 8, 10, 12]
    a: 100 to 180 by 10 mm
    n: 16 to 36 by 2 rpm
    t_work: [0.8 s, 1 s, 1.2 s]
    J_table: 0.8 to 2.4 by 0.2 kg*m^2
    M_load: 6 to 20 by 2 N*m
practice:
  questions: [R, phi_move, t_dwell, omega_max, theta_peak, J_red, M_cross, P_mean]

examples:
  six-stations:
    title: A table with six stations
    expect: {r: 60 mm, t_dwell: 1.333 s, eps_max: 13.32 rad/s^2, F_pin: 447.4 N}
  internal:
    title: An internal cross, gentle but with a short rest
    set: {kind: internal, z: 4, t_work: 0.4 s}
    expect: {phi_move: 270 deg, t_dwell: 0.5 s, eps_max: 9.87 rad/s^2}
  geared:
    title: Two pins, and gears to a table with twelve stations
    set: {z: 4, pins: 2, stations: 12, n: 20 rpm, t_work: 0.7 s, a: 140 mm}
    expect: {i_g: 3, t_dwell: 0.75 s, pin_ok: yes}
  no-rest:
    set: {pins: 3}
    refused: pins
