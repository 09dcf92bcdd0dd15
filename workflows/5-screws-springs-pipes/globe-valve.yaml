format: 1
id: globe-valve
title: "Globe valve: seat, stem and handwheel"
summary: Find the lift and body size of a stop valve, and whether it seals and can be worked by hand.
topic: Screws, springs and pipes
keywords: stop shut-off valve pipe fitting disc spindle seal bypass trapezoidal thread
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §10.5, eq. 2.129–2.137, and §20.6.1, eq. 4.274–4.276, for the stem. Most equations of §10.5 are rebuilt from its words.'
  - Typical values in the help are common practice, unless the course is named.
design: "The disc lifts {lift} in a body {D_body} wide inside. The stem needs {M_stem}, or {F_rim} from each hand on a {D_wheel} wheel."
results: [lift, D_body, F_stem, M_stem, F_rim, turns_open, bypass]

tables:
  threads: trapezoidal-threads
  clearances: trapezoidal-clearances

steps:
  - title: Free passage
    text: >
      A globe valve shuts a pipe by screwing a disc down on a ring-shaped seat. When it is open, the fluid passes under the
      disc's edge and then round the disc. Each of these gaps needs as much area as the bore.
    values:
      d_bore: {label: Bore of the seat, default: 50 mm, min: 15, max: 400, help: Usually the same as the bore of the pipe.}
      b_seat: {label: Width of the seat, default: 3 mm, above: 0, help: "The flat ring that the disc touches. A narrow one seals with less force, but crushes sooner."}
      lift:
        label: Lift of the disc
        help: At this height the gap, π times bore times lift, has the area of the bore.
        formula: d_bore / 4
        unit: mm
        ref: eq. 2.129
        origin: restored
      d_m: {label: Mean diameter of the seat, formula: d_bore + b_seat, unit: mm, origin: restored}
      d_disc: {label: Diameter of the disc, formula: d_bore + 2 * b_seat, unit: mm, origin: restored}
      D_body: {label: Inside diameter of the body, formula: sqrt(d_bore^2 + d_disc^2), unit: mm, ref: eq. 2.132, origin: restored}
    drawings:
      - title: The open valve in section, not to scale
        shapes:
          - {for: "s in [-1, 1]", line: [[5 * s, -5], [5 * s, 0], [6.5 * s, 0], [6.5 * s, -1.5], [10 * s, -1.5], [10 * s, 9]], colour: 0}
          - {box: [[-6.5, 3], [6.5, 4.5]], style: hatched, colour: 1}
          - {box: [[-1, 4.5], [1, 10]], colour: 1}
          - {text: [3.5, 8], label: stem}
          - {text: [-4, 5.7], label: disc}
          - {text: [-7.5, -3], label: seat}
          - {text: [12.5, 7], label: body}
          - {dimension: [[-5, -4], [5, -4]]}
          - {text: [0, -2.7], label: "`d_bore`"}
          - {dimension: [[5.7, 0], [5.7, 3]], label: "`lift`"}
    plots:
      - title: Opening beyond the lift gains nothing
        along: x from 0[mm] to 1.5 * lift
        x: Travel of the disc
        y: {text: Flow area, unit: mm^2}
        lines: [{y: "min(pi * d_bore * x, pi * d_bore^2 / 4)"}]
        marks: [{label: "lift, {lift}", x: lift}]

  - title: Forces on the disc
    text: >
      The fluid pushes on the closed disc: from below it tries to open the valve, and from above it holds it shut. To stop
      leaks, the disc must also be squeezed against the seat.
    values:
      p: {label: Pressure across the closed valve, default: 1.6 MPa, above: 0, help: The greatest difference between inlet and outlet. 1 MPa is 10 bar.}
      inlet:
        label: Side that the pressure is on
        help: Under the disc is usual, for the stem's seal is then free of pressure when the valve is shut.
        default: under-disc
        options: {under-disc: pushes it open, over-disc: holds it shut}
      p_seal: {label: Contact pressure needed to seal, default: 6 MPa, above: 0, origin: corrected, help: "5 to 6 MPa. The course prints Pa, which would seal nothing."}
      d_stem:
        label: Diameter of the stem
        help: The threaded rod that moves the disc. Try a standard thread, such as 16, 20, 24, 28 or 32 mm.
        default: 20 mm
        min: 10
        max: 100
        refuse:
          - when: d_stem >= d_bore
            message: the stem must be thinner than the bore of the seat, {d_bore}
      F_p:
        label: Force of the fluid
        formula: if(inlet = "under-disc", pi * d_m^2 * p / 4, pi * (d_disc^2 - d_stem^2) * p / 4)
        unit: kN
        ref: eq. 2.134, 2.136
        origin: restored
      F_seal: {label: Force needed to seal, formula: pi * d_m * b_seat * p_seal, unit: kN, ref: eq. 2.135}
      bypass: {label: A bypass valve is needed, formula: "F_p > 40[kN]"}
    warnings:
      - when: bypass
        text: The fluid's force is over 40 kN. Fit a small bypass valve that opens first and evens out the pressure.

  - title: Seat
    text: >
      At worst the seat bears both forces. With pressure over the disc it always does. With pressure under it, that happens
      when the closed line is drained, since the stem still pushes as hard as before.
    values:
      p_seat_allow: {label: Contact pressure allowed, default: 20 MPa, above: 0, help: About 20 MPa for a bronze seat; more for a harder one.}
      p_seat:
        label: Greatest pressure on the seat
        help: The sealing force is added to the course's equation.
        formula: (F_p + F_seal) / (pi * d_m * b_seat)
        unit: MPa
        ref: eq. 2.130
        origin: restored
    checks:
      seat_ok:
        label: The seat is not crushed
        require: p_seat <= p_seat_allow
        advice: Make the seat wider, or of a harder material.
        inputs: [b_seat, p_seat_allow]

  - title: Stem force
    text: >
      With pressure under the disc, the stem must overcome the fluid and seal as well. With pressure over it, the stem pushes
      only to seal and pulls against the fluid to open, so the larger force counts.
    values:
      F_stem:
        label: Greatest force in the stem
        formula: if(inlet = "under-disc", F_p + F_seal, max(F_p, F_seal))
        unit: kN
        ref: eq. 2.136
    compare: {title: With the pressure on either side, each: inlet, show: [F_p, F_stem]}

  - title: Stem thread
    text: >
      The stem has a single trapezoidal thread, which works like a ramp wound round it. If the ramp is less steep than the
      friction angle, the fluid cannot turn the stem, and the valve stays as it was set.
    values:
      medium_pitch(size):
        hidden: yes
        takes: {size: mm}
        formula: first(row.P for row in threads if row.d >= size)
      P:
        label: Pitch
        help: The travel in one turn. The suggestion is the medium pitch of the first standard thread at least as large as the stem.
        suggest: medium_pitch(d_stem)
        working: no
        ref: ISO 2902
        unit: mm
        min: 1 mm
        max: d_stem / 3
      mu: {label: Friction coefficient of the thread, default: 0.15, min: 0.02, max: 0.3, help: "About 0.15, since a valve's thread is seldom well oiled."}
      d_2: {label: Mean diameter, formula: d_stem - P / 2, unit: mm}
      gap:
        label: Clearance at the crests
        lookup: clearances
        where: P >= row.P_from
        columns: [a_c]
      d_3: {label: "Core diameter, under the thread", formula: d_stem - P - 2 * a_c, unit: mm}
      psi: {label: "Lead angle, the slope of the ramp", formula: atan(P / (pi * d_2)), unit: deg}
      rho: {label: "Friction angle, for flanks tilted by 15°", formula: "atan(mu / cos(15[deg]))", unit: deg}
    checks:
      locking_ok:
        label: The fluid cannot turn the stem
        require: psi < rho
        advice: Use a finer pitch.
        inputs: [P]

  - title: Handwheel
    text: >
      The torque drives the stem's force up that ramp against friction. Two hands supply it, on opposite sides of the wheel's
      rim.
    values:
      D_wheel: {label: Diameter of the handwheel, default: 160 mm, above: 0, help: Often two to three times the bore.}
      F_hand: {label: Force that one hand can give, default: 200 N, above: 0, help: About 200 N for a short effort.}
      M_stem: {label: Torque on the stem, formula: F_stem * d_2 / 2 * tan(psi + rho), unit: N*m, ref: eq. 2.137}
      F_rim: {label: Force needed from each hand, formula: M_stem / D_wheel, unit: N, origin: added}
      turns_open: {label: Turns to open fully, formula: lift / P, origin: added}
    checks:
      hand_ok:
        label: The valve can be worked by hand
        require: F_rim <= F_hand
        advice: Use a larger wheel. A large valve needs a bypass or a gear.
        inputs: [D_wheel]
    notes:
      - Friction in the stem's seal and at the disc is left out, so leave a margin.

  - title: Stem strength
    text: >
      The stem's core is loaded along its axis and twisted at once. The equivalent stress joins both effects in one number,
      which may reach 0.3 of the yield strength.
    values:
      sigma_y: {label: Yield strength of the stem, default: 360 MPa, min: 250, max: 1200, help: About 360 MPa for a medium-carbon steel that is not hardened.}
      sigma: {label: Axial stress, formula: 4 * F_stem / (pi * d_3^2), unit: MPa}
      tau: {label: Shear stress from twisting, formula: 16 * M_stem / (pi * d_3^3), unit: MPa}
      sigma_eq: {label: Equivalent stress, formula: sqrt(sigma^2 + 3 * tau^2), unit: MPa, ref: eq. 4.274}
    checks:
      strength_ok:
        label: The stem is strong enough
        require: sigma_eq <= 0.3 * sigma_y
        advice: Use a thicker stem or a stronger steel.
        inputs: [d_stem, sigma_y]

  - title: Stem buckling
    text: >
      A stem that pushes can buckle, that is, bow out sideways. Held firmly in the nut but free to tilt at the seat, it acts
      like a pinned bar 0.7 times as long. It gives way at the least of Euler's stress for slender bars, Tetmajer's for stocky
      ones, and its yield strength.
    values:
      l_stem: {label: Length from nut to disc, default: 180 mm, above: 0, help: With the valve closed.}
      E: {label: Elastic modulus of steel, formula: "210[GPa]", unit: GPa}
      slenderness: {label: "Slenderness, length against thickness", symbol: lambda, formula: 4 * 0.7 * l_stem / d_3, ref: eq. 4.276}
      sigma_euler: {label: Buckling stress by Euler, formula: pi^2 * E / slenderness^2, unit: MPa, origin: restored}
      sigma_line: {label: Buckling stress by Tetmajer, when: slenderness < 110, formula: "335[MPa] - 0.62[MPa] * slenderness", unit: MPa, origin: restored}
      sigma_crit:
        label: Stress at which the stem gives way
        formula: if(slenderness < 110, min(sigma_euler, sigma_line, sigma_y), min(sigma_euler, sigma_y))
        unit: MPa
        origin: restored
      F_crit: {label: Buckling force, formula: sigma_crit * pi * d_3^2 / 4, unit: kN}
      n_buckle:
        label: Safety against buckling
        help: Only a push can buckle the stem. With pressure over the disc, that is the sealing force alone.
        formula: if(inlet = "under-disc", F_crit / F_stem, F_crit / F_seal)
        ref: eq. 4.275
    checks:
      buckling_ok:
        label: The stem will not buckle
        require: n_buckle >= 3
        advice: Use a thicker or a shorter stem.
        inputs: [d_stem, l_stem]

next:
  - workflow: power-screw
    title: Size the nut for this stem
    set: {F: F_stem, d: d_stem, P: P, mu: mu, sigma_y: sigma_y, compressed: 'inlet = "under-disc"', l_free: l_stem, ends: '"fixed-pinned"', mu_collar: 0}

corrections:
  - The course gives the sealing pressure as 5 to 6 Pa, far too little to seal anything. It is read as MPa.
limits:
  - The seat is flat and the stem is steel.
  - >
    Friction in the stem's seal and at the disc is left out. So is the fluid's push on the stem's own section, with pressure
    over the disc. Leave a margin on the handwheel.
  - The nut is sized in the workflow for power screws. Gate valves and cocks (eq. 2.138) are not covered.
  - The results have not been compared with a published example.

variants:
  vary:
    d_bore: [40 mm, 50 mm, 65 mm, 80 mm]
    p: [0.6 MPa, 1 MPa, 1.2 MPa, 1.6 MPa, 2 MPa]
    inlet: [under-disc, over-disc]
    b_seat: 2.5 to 4 by 0.5 mm
    d_stem: [20 mm, 24 mm, 28 mm]
    l_stem: 160 to 280 by 20 mm
    D_wheel: [160 mm, 200 mm, 250 mm]
practice:
  questions: [D_body, F_p, F_seal, p_seat, psi, M_stem, sigma_eq, n_buckle]

examples:
  water:
    title: A 50 mm valve for 16 bar
    expect: {lift: 12.5 mm, F_stem: 6.527 kN, M_stem: 13.43 N*m, hand_ok: yes}
  over-disc:
    title: A 100 mm valve with the pressure over its disc
    set: {d_bore: 100 mm, inlet: over-disc, b_seat: 4 mm, d_stem: 28 mm, l_stem: 300 mm, D_wheel: 280 mm}
    expect: {F_stem: 13.67 kN, seat_ok: yes, hand_ok: yes}
  too-large:
    title: A large valve on too small a stem
    set: {d_bore: 150 mm, p: 2.5 MPa, d_stem: 28 mm, b_seat: 4 mm, l_stem: 400 mm, D_wheel: 320 mm}
    expect: {bypass: yes, strength_ok: no, hand_ok: no}
  stem-wider-than-bore:
    set: {d_stem: 60 mm}
    refused: d_stem
