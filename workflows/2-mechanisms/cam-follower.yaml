format: 1
id: cam-follower
title: Disc cam and follower
summary: From a lift and a motion law, size a cam's base circle, closing spring and roller pin, and check it for jamming, undercut, jumping and pitting.
topic: Mechanisms
keywords: cam profile roller flat face tappet pressure angle curvature undercut cycloidal harmonic parabolic polynomial dwell spring hertz
source:
  - >
    "Machine science" (Машинознание), a Bulgarian course text, chapter 17, eq. 4.75–4.97. It works graphically on a given
    cam; the motion laws, the pressure angle and the curvature are added from standard cam theory.
design: "A {law} cam with a base radius of {R0} lifts its {follower} follower by {h}. It needs a spring of {c} and a torque of up to {M_max}."
results: [R0, theta_rise, rho_min, face_width, c, N_max, M_max, sigma_H, d_pin]
motion: phi from 0[deg] to 360[deg]

steps:
  - title: Lift and timing
    text: >
      In each turn the cam lifts its follower, holds it still, lets it return and holds it again; a hold is called a
      dwell. The motion law says how the lift `s` grows in between. Its derivatives by the cam angle, `s1` and `s2`,
      decide everything that follows.
    values:
      law:
        label: Motion law
        help: For both the rise and the return. The cycloidal and polynomial laws start without a jump in acceleration, so they suit fast cams.
        default: cycloidal
        options:
          harmonic: half a cosine wave
          cycloidal: acceleration is a sine
          parabolic: constant acceleration
          poly345: 3-4-5 polynomial
      h: {label: Lift, default: 20 mm, above: 0, help: The follower's travel from its lowest place to its highest.}
      phi_rise: {label: Cam angle of the rise, default: 120 deg, min: 10, max: 300, help: A longer rise is gentler and allows a smaller cam.}
      phi_dwell: {label: Cam angle of the top dwell, default: 40 deg, min: 0, max: 300, help: The follower waits at full lift. Zero for no wait.}
      phi_return:
        label: Cam angle of the return
        help: What is left of the turn after it is the bottom dwell.
        default: 110 deg
        min: 10
        max: 300
        refuse:
          - when: phi_rise + phi_dwell + phi_return > 360[deg]
            input: [phi_return, phi_rise, phi_dwell]
            message: the rise, the dwell and the return take {phi_rise + phi_dwell + phi_return}, which is more than one turn
      phi: {label: Cam angle to look at, default: 45 deg, help: "From the start of the rise. It changes only the pictures and the values marked \"now\"."}
      phi_bottom: {label: Cam angle of the bottom dwell, formula: "360[deg] - phi_rise - phi_dwell - phi_return"}
      disc: {hidden: yes, formula: "cam(law, h, phi_rise, phi_dwell, phi_return)"}
      # No table may use `phi` or `now`: then a frame of the motion recomputes none of them.
      turn: {hidden: yes, formula: "cam_cycle(disc, 360)"}
      now: {hidden: yes, formula: "cam_motion(disc, phi)"}
      s_now: {label: Lift now, formula: now.s, working: no, origin: added}
      s1_now: {label: "Its first derivative, per radian", formula: now.s1, working: no}
      s2_now: {label: "Its second derivative, per radian²", formula: now.s2, working: no}
    notes:
      - >
        With u running from 0 to 1 over the rise, `s` = `h` · f(u), `s1` = `h` · f′/`phi_rise` and `s2` = `h` · f″/`phi_rise`².
        The return is the mirror image, over `phi_return`.
      - {when: law = "harmonic", text: "Here f = (1 − cos πu)/2, f′ = (π/2) · sin πu and f″ = (π²/2) · cos πu."}
      - {when: law = "cycloidal", text: "Here f = u − sin(2πu)/(2π), f′ = 1 − cos 2πu and f″ = 2π · sin 2πu."}
      - {when: law = "parabolic", text: "Here f = 2u², f′ = 4u and f″ = 4 in the first half; then f = 1 − 2(1 − u)², f′ = 4(1 − u) and f″ = −4."}
      - {when: law = "poly345", text: "Here f = 10u³ − 15u⁴ + 6u⁵, f′ = 30u²(1 − u)² and f″ = 60u − 180u² + 120u³."}
      - The next steps try the dwells and 361 points of each stroke, and their tables show only the worst points.
    plots:
      - title: Lift of the follower
        x: &angle {text: Cam angle, unit: deg, min: 0, max: 360}
        y: Lift
        lines: [{x: turn.phi, y: turn.s}]
        marks: [{x: now.phi, y: s_now, label: now}]

  - title: Speed and acceleration
    text: >
      At a steady cam speed `n`, the follower's velocity is `n` · `s1` and its acceleration is `n`² · `s2`. Twice the
      speed thus means four times the inertia force.
    values:
      n: {label: Cam speed, default: 300 rpm, above: 0, help: Taken as constant. The formulas use it in rad/s.}
      k_v:
        label: Greatest f′ of this law
        formula: max(turn.s1) * phi_rise / h
        working: no
      k_a:
        label: Greatest f″ of this law
        formula: max(abs(row.s2) for row in turn if row.way = 1) * phi_rise^2 / h
        working: no
      v_rise: {label: Greatest velocity on the rise, formula: n * k_v * h / phi_rise, unit: m/s, ref: §17.2, origin: restored}
      a_rise: {label: Greatest acceleration on the rise, formula: n^2 * k_a * h / phi_rise^2, unit: m/s^2, ref: §17.2, origin: corrected}
      v_return: {label: Greatest velocity on the return, formula: n * k_v * h / phi_return, unit: m/s, ref: §17.2, origin: restored}
      a_return: {label: Greatest acceleration on the return, formula: n^2 * k_a * h / phi_return^2, unit: m/s^2, ref: §17.2, origin: corrected}
      v_now: {label: Velocity now, formula: n * s1_now, unit: m/s}
      a_now: {label: Acceleration now, formula: n^2 * s2_now, unit: m/s^2}
    warnings:
      - when: law = "parabolic" or (law = "harmonic" and (phi_dwell > 0 or phi_bottom > 0 or phi_rise != phi_return))
        text: The acceleration of this cam jumps. At speed that sets off vibration, which is not computed here.
    plots:
      - title: Velocity of the follower
        x: *angle
        y: {text: Velocity, unit: m/s}
        lines: [{x: turn.phi, y: n * turn.s1}]
        marks: [{x: now.phi, y: v_now, label: now}]
      - title: Acceleration of the follower
        x: *angle
        y: {text: Acceleration, unit: m/s^2}
        lines: [{x: turn.phi, y: n^2 * turn.s2}]
        marks: [{x: now.phi, y: a_now, label: now}]

  - title: Base circle
    text: >
      The lift is built up on a base circle, and the smaller that is, the steeper and sharper the cam. Under a roller, the
      limit is the pressure angle between the cam's push and the follower's path. Under a flat face, it is the sharpness
      of the nose.
    values:
      follower:
        label: Tip of the follower
        help: A roller wears less. A flat face is simpler and is pushed straight along its path, but it slides on the cam.
        options: {roller: rolls on the cam, flat: slides on the cam}
      r_p: {label: Roller radius, when: &roller follower = "roller", default: 10 mm, above: 0, help: "A larger roller leaves room for its pin, but makes the cam's nose sharper."}
      e: {label: Offset of the follower, when: *roller, default: 0 mm, help: From the cam's axis to the follower's. A positive offset eases the rise and steepens the return.}
      theta_allow: {label: Angle limit on the rise, when: *roller, default: 30 deg, min: 10, max: 60, help: The greatest pressure angle allowed. The source advises 30°. It holds in the dwells too.}
      theta_return_allow:
        label: Angle limit on the return
        help: The spring drives the return, so the follower cannot jam there and the limit may be higher.
        when: *roller
        suggest: theta_allow
        unit: deg
        min: 10
        max: 70
      rho_allow: {label: Least radius wanted on the cam, default: 5 mm, above: 0, help: The radius of curvature at the sharpest convex place. A sharp nose wears fast.}
      slopes:
        hidden: yes
        when: *roller
        for: row in turn
        columns: &slopes
          phi: {label: Cam angle}
          s: {label: Lift}
          way: &way {label: "1 on the rise, −1 on the return, 0 in a dwell"}
          s1: {label: First derivative of the lift}
          limit: {label: Pressure angle allowed, formula: "if(way = -1, theta_return_allow, theta_allow)", unit: deg}
          y_req: {label: Height of the roller's centre needed at zero lift, formula: abs(s1 - e) / tan(limit) - s, unit: mm}
      steepest:
        label: The point that needs the largest cam
        origin: added
        when: *roller
        for: row in [turn[position_of_max(slopes.y_req)]]
        columns: *slopes
      noses:
        hidden: yes
        when: &flat follower = "flat"
        for: row in turn
        columns: &noses
          phi: {label: Cam angle}
          s: {label: Lift}
          s2: {label: Second derivative of the lift}
          loss: {label: How far the cam's radius of curvature falls below the base radius, formula: -(s + s2), unit: mm}
      nose:
        label: The point that needs the largest cam
        origin: added
        when: *flat
        for: row in [turn[position_of_max(noses.loss)]]
        columns: *noses
      R0_min:
        label: Least base radius
        formula: if(follower = "roller", sqrt(max(steepest.y_req)^2 + e^2), rho_allow + max(0, nose.loss))
        unit: mm
        origin: added
      R0:
        label: Base radius
        help: From the cam's axis to the roller's centre, or to the flat face, at zero lift.
        suggest: round_up(R0_min, 1[mm])
        unit: mm
        above: 0
        refuse:
          - when: follower = "roller" and R0 <= abs(e)
            input: [R0, e]
            message: the follower would miss the base circle, whose radius must be more than the offset, {abs(e)}
      offset: {hidden: yes, formula: 'if(follower = "roller", e, 0[mm])'}
      tip: {hidden: yes, formula: 'if(follower = "roller", r_p, 0[mm])'}
      outline: {hidden: yes, formula: "cam_profile(disc, follower, R0, offset, tip)"}
      reach: {hidden: yes, formula: max(length(p) for p in outline)}
      y_low: {hidden: yes, formula: sqrt(R0^2 - offset^2)}
      y_guide: {hidden: yes, formula: y_low + h + tip + 0.15 * reach}
      face: {hidden: yes, formula: "[min(turn.s1), max(turn.s1)]"}
      P: {hidden: yes, formula: "[offset, y_low + s_now]"}
    drawings:
      - &cam
        title: At {now.phi}, turning counter-clockwise
        shapes:
          - {circle: [0, 0], radius: reach, style: faint}
          - {line: [[offset, y_guide], [offset, y_guide + h]], style: faint}
          - {line: "[rotate(p, phi) for p in outline]", colour: 0}
          - {circle: P, radius: r_p, when: *roller, colour: 2}
          - {line: [["face[1]", "P[2]"], ["face[2]", "P[2]"]], when: *flat, colour: 2}
          - {line: [P, [offset, y_guide + s_now]], colour: 2}
          - {slider: [offset, y_guide], angle: "90[deg]"}
          - {pivot: [0, 0]}
          - {pin: P, when: *roller}
          - {point: [s1_now, "P[2]"], when: *flat}

  - title: Pressure angle
    when: *roller
    text: >
      The cam pushes the roller at right angles to its own surface. Only the part along the follower's path lifts it; the
      rest presses it sideways into its guide. The pressure angle shows how that push divides.
    values:
      y_0: {label: Height of the roller's centre at zero lift, formula: sqrt(R0^2 - e^2), unit: mm}
      angles:
        hidden: yes
        for: row in turn
        columns: &angles
          phi: {label: Cam angle}
          way: *way
          s: {label: Lift}
          s1: {label: First derivative of the lift}
          s2: {hidden: yes}
          y: {label: Height of the roller's centre, formula: y_0 + s, unit: mm}
          theta: {label: Pressure angle, formula: atan((s1 - e) / y), unit: deg}
      steepest_on(side): {hidden: yes, formula: "turn[position_of_max(if(row.way = side, abs(row.theta), -1) for row in angles)]"}
      worst_angles:
        label: The steepest points of the rise and the return
        origin: added
        for: row in [steepest_on(1), steepest_on(-1)]
        columns: *angles
      theta_rise: {label: Greatest pressure angle on the rise, formula: "abs(worst_angles[1].theta)", unit: deg, working: no}
      theta_return: {label: Greatest pressure angle on the return, formula: "abs(worst_angles[2].theta)", unit: deg, working: no}
      theta_now: {label: Pressure angle now, formula: atan((s1_now - e) / (y_0 + s_now)), unit: deg}
    checks:
      pressure_angle_ok:
        label: The cam is nowhere too steep
        require: theta_rise <= theta_allow and theta_return <= theta_return_allow
        advice: Use a base radius of at least {R0_min}, give the steeper stroke more of the turn, or offset the follower.
        inputs: [R0, phi_rise, phi_return, e]
    plots:
      - title: Pressure angle
        x: *angle
        y: "`theta`"
        lines: [{x: angles.phi, y: angles.theta}]
        marks:
          - {x: now.phi, y: theta_now, label: now}
          - {y: theta_allow, label: limits}
          - {y: -theta_return_allow, label: limits}

  - title: Curvature
    text: >
      A sharp nose wears fast. If its radius of curvature falls to zero, the cam is undercut: the outline crosses itself,
      and no cam can be made that gives this motion.
    values:
      bends:
        hidden: yes
        when: *roller
        for: row in angles
        columns: &bends
          phi: {label: Cam angle}
          y: {label: Height of the roller's centre}
          s1: {label: First derivative of the lift}
          s2: {label: Second derivative of the lift}
          kappa:
            label: Curvature of the path of the roller's centre round the cam
            formula: (y^2 + (s1 - e) * (2 * s1 - e) - y * s2) / (y^2 + (s1 - e)^2)^1.5
            unit: 1/mm
      sharpest:
        label: The sharpest point
        origin: added
        when: *roller
        for: row in [angles[position_of_max(bends.kappa)]]
        columns: *bends
      rho_min:
        label: Least convex radius of the cam
        formula: if(follower = "roller", 1 / max(sharpest.kappa) - r_p, R0 - max(nose.loss))
        unit: mm
        origin: added
      s1_max: {label: Farthest contact on the rise, when: *flat, formula: max(turn.s1), working: no}
      s1_min: {label: Farthest contact on the return, when: *flat, formula: min(turn.s1), working: no}
      face_width: {label: Least width of the flat face, when: *flat, formula: s1_max - s1_min, unit: mm, origin: added}
    checks:
      curvature_ok:
        label: The cam is nowhere too sharp
        require: rho_min >= rho_allow
        advice: 'Use a larger base radius{if(follower = "roller", " or a smaller roller", "")}, or give the rise and the return more of the turn.'
        inputs: [R0, r_p, phi_rise, phi_return]
    notes:
      - {when: *flat, text: "A flat face touches the cam at the distance `s1` from its axis, where the radius of curvature is `R0` + `s` + `s2`."}
    warnings:
      - {when: rho_min <= 0, text: "The cam is undercut, so it cannot be made. Its contact stress means nothing."}
    drawings: [*cam]

  - title: Closing spring
    text: >
      A cam can only push. Near the top, the follower's inertia pulls it off the cam, and a spring must hold it on. The
      suggested rate covers that pull everywhere, which leaves the force at zero lift as a reserve.
    values:
      m: {label: Moving mass, default: 1.5 kg, above: 0, help: The follower and all that moves with it.}
      upright: {label: Its weight presses it on to the cam, default: yes, help: "Yes for a follower above the cam, no for one that slides horizontally."}
      F0: {label: Spring force at zero lift, default: 40 N, above: 0, help: The preload with which the spring is fitted.}
      slowing: {hidden: yes, formula: "[row for row in turn if row.s2 < 0]"}
      pulls:
        hidden: yes
        for: row in slowing
        columns: &pulls
          phi: {label: Cam angle}
          s: {label: Lift}
          s2: {label: Second derivative of the lift}
          rate: {label: Inertia pull over lift, formula: -m * n^2 * s2 / s, unit: N/mm}
      pull:
        label: The point that needs the stiffest spring
        ref: eq. 4.85–4.88
        origin: restored
        for: row in [slowing[position_of_max(pulls.rate)]]
        columns: *pulls
      c_req: {label: Spring rate needed, formula: max(pull.rate), unit: N/mm, working: no}
      c: {label: Spring rate, suggest: c_req, unit: N/mm, min: 0, help: "Force gained per millimetre of lift. A stiffer spring is safer, but loads the cam more."}
      F_spring_max: {label: Spring force at full lift, formula: F0 + c * h, unit: N, ref: eq. 4.85–4.88, origin: restored}
      G: {label: Weight on the cam, formula: "if(upright, m * 9.80665[m/s^2], 0)", unit: N}
      holds:
        hidden: yes
        for: row in turn
        columns: &holds
          phi: {label: Cam angle}
          s: {label: Lift}
          s2: {label: Second derivative of the lift}
          F_hold: {label: Force that holds the follower on the cam, formula: F0 + c * s + m * n^2 * s2 + G, unit: N}
      loosest:
        label: The point nearest to losing contact
        ref: eq. 4.85–4.88
        origin: restored
        for: row in [turn[position_of_min(holds.F_hold)]]
        columns: *holds
      F_hold_min: {label: Least holding force, formula: min(loosest.F_hold), unit: N, working: no}
    checks:
      contact_ok:
        label: The follower stays on the cam
        require: F_hold_min > 0
        advice: Use a stiffer spring ({c_req} is enough), a lighter follower or a lower speed.
        inputs: [c, F0, m, n]
    plots:
      - title: The spring and the weight must stay above the inertia pull
        x: *angle
        y: {text: Force, unit: N}
        lines:
          - {label: spring and weight, x: turn.phi, y: F0 + G + c * turn.s}
          - {label: inertia pull, x: turn.phi, y: -m * n^2 * turn.s2}
        marks: [{x: now.phi, y: -m * a_now, label: now}]

  - title: Friction in the guide
    text: >
      The cam's push tilts the follower against both ends of its guide, B near the cam and C far from it. Friction there
      uses up some of the push; if it uses all, the follower jams. The forces here are for 1 N of push.
    values:
      mu: {label: Coefficient of friction, default: 0.1, min: 0, max: 0.3, help: "In the guide, and also between a flat face and the cam."}
      a_guide: {label: Overhang of the tip at full lift, default: 20 mm, min: 0, help: From the roller's centre or the flat face to the near end of the guide. Keep it short.}
      l_guide: {label: Length of the guide, default: 60 mm, above: 0, help: A longer guide resists the tilt with smaller forces.}
      points:
        hidden: yes
        for: k in range(1, count(turn))
        columns:
          phi: {formula: "turn[k].phi"}
          way: {formula: "turn[k].way"}
          s: {formula: "turn[k].s"}
          s1: {formula: "turn[k].s1"}
          theta: {formula: 'if(follower = "roller", angles[k].theta, 0[deg])'}
      guides:
        hidden: yes
        for: row in points
        columns: &guides
          phi: {label: Cam angle}
          way: *way
          s: {label: Lift}
          theta: {label: Pressure angle}
          fx: {label: Sideways part of the push, symbol: f_x, formula: 'if(follower = "roller", -sin(theta), -mu)'}
          fy: {label: Part along the path, symbol: f_y, formula: 'if(follower = "roller", cos(theta), 1)'}
          xc: {label: Its arm from the follower's axis, symbol: x_c, formula: 'if(follower = "roller", 0[mm], row.s1)', unit: mm}
          rC: {label: Reaction at C, symbol: r_C, formula: (xc * fy + (a_guide + h - s) * fx) / l_guide}
          rB: {label: Reaction at B, symbol: r_B, formula: -fx - rC}
          D: {label: What friction leaves of the push, formula: fy - way * mu * (abs(rB) + abs(rC))}
      tightest:
        label: The point nearest to jamming
        ref: eq. 4.79–4.84
        origin: restored
        for: row in [points[position_of_min(guides.D)]]
        columns: *guides
      D_min: {label: Least share of the push that is left, formula: min(tightest.D), working: no}
    checks:
      jam_ok:
        label: The follower is far from jamming
        require: D_min >= 0.5
        advice: The cam must push over twice as hard as the load. Lengthen the guide, shorten the overhang or enlarge the base circle.
        inputs: [l_guide, a_guide, R0, mu]
    notes:
      - The source finds the friction by two rounds of trial; `D` gives it at once. The limit of 0.5 is added.

  - title: Force and torque
    text: >
      The cam must overcome the holding force and, on the rise, the working load. Dividing by the share `D` that friction
      leaves gives its real push `N`, which loads the guide and the camshaft.
    values:
      F_work: {label: Working load, default: 300 N, min: 0, help: What the follower pushes against. It acts during the rise only.}
      states:
        hidden: yes
        for: k in range(1, count(turn))
        columns:
          phi: {formula: "turn[k].phi"}
          way: {formula: "turn[k].way"}
          s: {formula: "turn[k].s"}
          s1: {formula: "turn[k].s1"}
          theta: {formula: "points[k].theta"}
          F_hold: {formula: "holds[k].F_hold"}
          rB: {symbol: r_B, formula: "guides[k].rB"}
          rC: {symbol: r_C, formula: "guides[k].rC"}
          D: {formula: "guides[k].D"}
      forces:
        hidden: yes
        for: row in states
        columns: &forces
          phi: {label: Cam angle}
          F_hold: {label: Holding force}
          D: {label: Share left by friction}
          W: {label: "Working load, on the rise only", formula: "if(row.way = 1, F_work, 0)", unit: N}
          N: {label: Push of the cam, formula: "max(F_hold + W, 0) / max(D, 0.01)", unit: N}
          N_g: {label: Larger force on the guide, formula: "N * max(abs(row.rB), abs(row.rC))", unit: N}
          lever: {label: Arm of the push about the camshaft, formula: 'if(follower = "roller", row.s1 * cos(row.theta), row.s1 + mu * (R0 + row.s))', unit: mm}
          M: {label: Torque on the camshaft, formula: N * lever, unit: N*m}
      peaks:
        label: The points of greatest push, guide force and torque
        ref: eq. 4.79–4.84
        origin: restored
        for: row in [states[k] for k in sort(unique([position_of_max(forces.N), position_of_max(forces.N_g), position_of_max(forces.M)]))]
        columns: *forces
      N_max: {label: Greatest push, formula: max(peaks.N), unit: N, working: no}
      N_guide: {label: Greatest force on the guide, formula: max(peaks.N_g), unit: N, working: no}
      M_max: {label: Greatest torque, formula: max(peaks.M), unit: N*m, working: no}
    warnings:
      - {when: D_min < 0.01, text: "The follower jams. `D` is held at 0.01 so that the calculation can go on, but the forces mean nothing."}
    plots:
      - title: Torque on the camshaft; below zero, the spring drives the cam
        x: *angle
        y: Torque
        lines: [{x: forces.phi, y: forces.M}]
        marks: [{x: now.phi, label: now}]

  - title: Contact stress
    text: >
      The cam and the follower touch along a thin line, where too high a stress pits the surface. The stress grows with
      the push and with the sharpness of the cam. These peak at different angles, so every point is tried.
    values:
      b: {label: Width of the contact, default: 10 mm, above: 0, help: "Along the camshaft: the narrower of the cam and the follower. It is also the length of a roller's pin."}
      E1: {label: Elastic modulus of the cam, default: 210 GPa, above: 0, help: 210 GPa for steel.}
      E2: {label: Elastic modulus of the follower, default: 210 GPa, above: 0, help: Of the roller or the flat face; 210 GPa for steel.}
      sigma_H_allow: {label: Allowable contact stress, default: 900 MPa, above: 0, help: "800 to 1200 MPa for hardened, oiled steel.", ref: §18.1.3}
      E_red: {label: Combined modulus, formula: 2 * E1 * E2 / (E1 + E2), unit: GPa}
      contacts:
        hidden: yes
        for: k in range(1, count(turn))
        columns:
          phi: {formula: "turn[k].phi"}
          s: {formula: "turn[k].s"}
          s2: {formula: "turn[k].s2"}
          kappa: {formula: 'if(follower = "roller", bends[k].kappa, 0)', unit: 1/mm}
          N: {formula: "forces[k].N"}
      stresses:
        hidden: yes
        for: row in contacts
        columns: &stresses
          phi: {label: Cam angle}
          N: {label: Push of the cam}
          rho_red: {label: Combined radius of the two surfaces, formula: 'if(follower = "roller", r_p * (1 - r_p * row.kappa), R0 + row.s + row.s2)', unit: mm}
          sigma: {label: Contact stress, formula: "0.418 * sqrt(N * E_red / (b * max(rho_red, 0.01[mm])))", unit: MPa}
      hardest:
        label: The most stressed point
        ref: eq. 4.97
        origin: corrected
        for: row in [contacts[position_of_max(stresses.sigma)]]
        columns: *stresses
      sigma_H: {label: Greatest contact stress, formula: max(hardest.sigma), unit: MPa, working: no}
    checks:
      hertz_ok:
        label: The surfaces bear the contact stress
        require: sigma_H <= sigma_H_allow
        advice: 'Use a wider cam or a larger base radius.{if(follower = "roller", " A larger roller usually helps too.", "")}'
        inputs: [b, R0, r_p]
    notes:
      - The source pairs the greatest force with the smallest radius, which overstates the stress.
    plots:
      - title: Contact stress
        x: *angle
        y: {text: Stress, min: 0}
        lines: [{x: stresses.phi, y: stresses.sigma}]
        marks: [{y: sigma_H_allow, label: allowed}, {x: now.phi, label: now}]

  - title: Roller pin
    when: *roller
    text: >
      The roller turns on a pin that is held at one end. The pin must be thick enough to keep its oil film and not to
      bend, and the roller must be large enough to go round it.
    values:
      p_allow: {label: Allowable pressure on the pin, default: 10 MPa, above: 0, origin: illustrative, help: The force over the pin's length times its diameter. Too much squeezes the oil out.}
      sigma_pin_allow: {label: Allowable bending stress, default: 100 MPa, above: 0, origin: illustrative, help: "Keep it low, since the load comes and goes in every turn."}
      d_p: {label: Diameter for the pressure, formula: N_max / (p_allow * b), unit: mm, ref: eq. 4.89–4.93}
      d_b: {label: Diameter for bending, formula: cbrt(5 * N_max * b / sigma_pin_allow), unit: mm, ref: eq. 4.89–4.93}
      d_pin: {label: Least diameter of the pin, formula: "max(d_p, d_b)", unit: mm}
      psi_best:
        label: Best length over diameter
        help: At this ratio the pin reaches both limits together. It is advice only, and is capped at 1.2.
        formula: min(1.2, sqrt(0.2 * sigma_pin_allow / p_allow))
        ref: eq. 4.92
        origin: corrected
      r_min: {label: Least roller radius, formula: "max(d_pin, 0.83 * b)", unit: mm, ref: "eq. 4.94, 4.96"}
    checks:
      roller_ok:
        label: The roller suits its pin and its width
        require: r_p >= r_min
        advice: Use a roller with a radius of at least {r_min}.
        inputs: [r_p, b]
    notes:
      - The source prints 0.32 in place of √0.2 = 0.447 in eq. 4.92. That would suit a load at the pin's tip, not one spread along it.
      - If the roller is a rolling bearing, the source asks for a load rating of three times `N_max`, here {3 * N_max}.

  - title: The other laws
    text: >
      No law is best at everything: those that start gently must catch up in mid-stroke. Here is the same task with each
      law. The base radius and the spring are sized afresh, unless you typed them.
    compare:
      - {title: This cam with each motion law, each: law, show: [a_rise, R0, c, M_max, sigma_H]}

corrections:
  - >
    Eq. 4.92 prints the factor 0.32. The source's own eq. 4.89 and 4.90 give (b/d)² = 0.2 σ/p, so the factor is 0.447;
    0.32 belongs to a load at the pin's tip.
  - Eq. 4.91 has a stray minus sign, the number 4.86 is used twice, and §17.2 writes the acceleration with the first derivative.
  - Eq. 4.97 pairs the greatest force with the smallest radius. They occur at different angles, so the stress is found point by point.
limits:
  - The parts are rigid, the speed is constant, and there is one rise and one return in a turn. Swinging followers and drum cams are not covered.
  - The harmonic and parabolic laws make the acceleration jump at a dwell. The vibration that follows is not modelled.
  - The factor 0.418 in the contact stress is for a Poisson's ratio of 0.3.
  - A jammed or undercut cam fails its checks, but its forces or stresses mean nothing. They come from floors of 0.01 on `D` and 0.01 mm on the radius.

variants:
  vary:
    law: [harmonic, cycloidal, parabolic, poly345]
    h: 16 to 30 by 2 mm
    phi_rise: 90 to 130 by 10 deg
    phi_dwell: 20 to 60 by 10 deg
    phi_return: 80 to 120 by 10 deg
    phi: 20 to 70 by 10 deg
    n: 200 to 400 by 20 rpm
    m: 0.8 to 2 by 0.2 kg
    F0: 30 to 60 by 5 N
    F_work: 150 to 450 by 50 N
practice:
  questions: [v_rise, a_return, theta_now, F_spring_max, d_p, d_b]

examples:
  roller:
    title: A cycloidal cam with a roller
    expect: {R0: 28 mm, rho_min: 16.9 mm, N_max: 498.7 N, sigma_H: 493.7 MPa}
  flat-face:
    title: A fast polynomial cam with a flat face
    set: {follower: flat, law: poly345, h: 10 mm, n: 900 rpm, m: 0.3 kg, phi_rise: 100 deg, phi_return: 90 deg}
    expect: {R0: 20 mm, face_width: 22.68 mm, M_max: 5.087 N*m}
  offset:
    title: A horizontal, offset follower with a quick return
    set: {law: parabolic, e: 5 mm, phi_return: 80 deg, theta_return_allow: 50 deg, upright: no}
    expect: {v_return: 0.9 m/s, pressure_angle_ok: yes}
  too-small:
    title: A harmonic cam that is too small, with too soft a spring
    set: {law: harmonic, R0: 17 mm, n: 600 rpm, c: 3 N/mm}
    expect: {F_hold_min: -43.86 N, pressure_angle_ok: no, contact_ok: no}
  over-one-turn:
    set: {phi_rise: 200 deg, phi_return: 150 deg}
    refused: phi_return
