format: 1
id: ball-screw
title: Ball screw
summary: Find the balls and turns in the nut, the drive torque, the margins on buckling and whirling, and the load rating to buy.
topic: Screws, springs and pipes
keywords: recirculating ballscrew lead screw feed axis linear actuator cnc hertz contact critical speed dynamic rating life
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §20.6.2, eq. 4.277–4.280, with the efficiency from §8.8. The drive, buckling, whirling and rating are added.'
  - The force allowed on a ball is rebuilt from Hertz's theory, with the approximations of Hamrock and Brewe.
  - The limit of 80 % of the whirling speed is that of THK's catalogue.
design: "Use a screw of {d_2} with a lead of {P_h}, and a nut with {Z} loaded balls of {D_ball}, rated at least {C_req}."
results: [turns, Z, M_drive, omega, P_drive, M_hold, n_buckle, C_req]

tables:
  bar_ends: bar-ends

steps:
  - title: Screw and balls
    text: >
      Balls roll in a groove between screw and nut, and a return channel leads them back to the start. Choose a trial
      size; the later steps test it.
    values:
      d_2:
        label: Diameter through the ball centres
        help: Common sizes are 16, 20, 25, 32, 40, 50 and 63 mm.
        default: 40 mm
        min: 6
        max: 200
      P: {label: Pitch, default: 10 mm, above: 0, help: "From one groove to the next; often 5, 10 or 20 mm."}
      starts: {label: Number of starts, type: whole, default: 1, min: 1, max: 4, help: Grooves that run side by side. More starts give more travel in a turn.}
      D_ball:
        label: Ball diameter
        help: At most 0.8 of the pitch and 0.3 of the screw's diameter. The course's 8 to 10 mm suits large screws.
        suggest: 0.6 * P
        unit: mm
        above: 0
        max: min(0.8 * P, 0.3 * d_2)
      d_1: {label: Root diameter of the screw, formula: d_2 - D_ball, unit: mm}
      d: {label: Outside diameter of the screw, formula: d_2 - 0.04 * D_ball, unit: mm}
      P_h: {label: "Lead, the travel in one turn", formula: starts * P, unit: mm}
      psi: {label: "Lead angle, the slope of the groove", formula: atan(P_h / (pi * d_2)), unit: deg}

  - title: Load on one ball
    text: >
      A ball touches its groove on a tiny oval, so even a small force gives a high stress. The closer the two surfaces fit, the
      larger the oval and the more the ball may carry. The screw curves away from the ball, so its side is worse than the nut's.
    values:
      alpha:
        label: Contact angle
        help: Between the force on a ball and the screw's radius; usually 45°.
        default: 45 deg
        min: 30
        max: 60
      conformity:
        label: Groove radius over ball diameter
        symbol: f
        help: At 0.5 the groove would fit the ball exactly. The course takes 0.52.
        default: 0.52
        min: 0.51
        max: 0.56
      sigma_H_allow:
        label: Contact stress allowed
        help: The course gives 2500 to 3000 MPa for steel hardened to 60 HRC or more.
        default: 2500 MPa
        min: 1000
        max: 4000
      E: {label: Elastic modulus of steel, formula: "210[GPa]", unit: GPa}
      E_r: {label: Modulus of two steel parts in contact, help: "The 0.91 is 1 − ν², with Poisson's ratio ν = 0.3.", formula: E / 0.91, unit: GPa}
      R_x: {label: Effective radius along the groove, formula: D_ball / 2 * (1 - D_ball * cos(alpha) / d_2), unit: mm, origin: restored}
      R_y: {label: Effective radius across the groove, formula: D_ball * conformity / (2 * conformity - 1), unit: mm, origin: restored}
      a_r: {label: Ratio of the two radii, formula: R_y / R_x}
      R_e: {label: Combined radius, formula: R_x * R_y / (R_x + R_y), unit: mm}
      F_ball_allow:
        label: Force allowed on one ball
        formula: 32 * pi / 3 * a_r^(2 / pi) * sigma_H_allow^3 * ((1 + (pi / 2 - 1) / a_r) * R_e / E_r)^2
        unit: N
        ref: eq. 4.279
        origin: restored
      F_ball_rule:
        label: The course's quick rule, for comparison
        formula: 20[MPa] * (sigma_H_allow / 2500[MPa])^3 * D_ball^2
        unit: N
        ref: eq. 4.280
    notes:
      - >
        The quick rule holds for a straight groove, so it is not used further. Eq. 4.279 as printed gives a hundred times
        as much, and is rebuilt here from Hertz's theory of contact.

  - title: Balls needed
    text: >
      Each ball pushes at a slant, so only a part of its force acts along the screw. Small errors in the groove also load some
      balls more than others, and 30 % more balls make up for that.
    values:
      F: {label: Greatest axial force, default: 12 kN, above: 0, help: The peak load along the screw.}
      Z_work: {label: Balls needed if all shared evenly, formula: F / (F_ball_allow * sin(alpha) * cos(psi)), ref: eq. 4.277, origin: restored}
      Z_req: {label: Balls needed in a real nut, formula: 1.3 * Z_work, ref: eq. 4.278}

  - title: Turns in the nut
    text: >
      A circuit is one closed loop of balls with its own return. Balls jam in a long loop, so a heavy load calls for several
      short ones.
    values:
      circuits:
        label: Number of circuits
        help: Count only those that carry the load in the same direction.
        type: whole
        default: 1
        min: 1
        max: 6
      z_turn: {label: Balls that fit in one turn, formula: pi * d_2 / (D_ball * cos(psi)), origin: added}
      turns_req: {label: Turns needed in each circuit, formula: Z_req / (z_turn * circuits), origin: added}
      turns:
        label: Loaded turns in each circuit
        help: The suggestion is rounded up to half a turn. The course allows up to 2.5.
        suggest: max(1, round_up(turns_req, 0.5))
        min: 1
      Z: {label: Balls under load, formula: circuits * floor(turns * z_turn), origin: added}
    checks:
      turns_ok:
        label: Each circuit is short enough
        require: turns <= 2.5
        advice: Add a circuit, or use a larger screw, or a coarser pitch with larger balls.
        inputs: [circuits, d_2, P]

  - title: Contact stress
    text: >
      Now find the force on the most loaded ball. Its oval of contact grows with the force, so the stress rises only with
      the cube root.
    values:
      F_ball: {label: Force on the most loaded ball, formula: 1.3 * F / (Z * sin(alpha) * cos(psi)), unit: N}
      sigma_H: {label: Contact stress, formula: sigma_H_allow * (F_ball / F_ball_allow)^(1/3), unit: MPa}
    checks:
      contact_ok:
        label: The groove bears the contact stress
        require: sigma_H <= sigma_H_allow
        advice: Use more turns, more circuits or larger balls.
        inputs: [turns, circuits, D_ball]

  - title: Drive and brake
    text: >
      In one turn the load moves by one lead, and that work sets the torque. Rolling wastes so little that the load can
      drive the screw backwards, so it takes a brake to hold it.
    values:
      v: {label: Speed of travel, default: 100 mm/s, above: 0, help: How fast the load moves along the screw.}
      eta: {label: Efficiency, default: 0.9, min: 0.7, max: 0.98, help: About 0.9 for a well-oiled ball screw.}
      omega: {label: Speed of turning, formula: 2 * pi * v / P_h, unit: rpm, origin: added}
      M_drive: {label: Torque to drive the load, formula: F * P_h / (2 * pi * eta), unit: N*m, origin: added}
      P_drive: {label: Power to drive it, formula: M_drive * omega, unit: kW, origin: added}
      M_hold: {label: Least torque that the brake must hold, formula: (2 - 1 / eta) * F * P_h / (2 * pi), unit: N*m, origin: added}

  - title: Buckling
    text: >
      A long screw that is pushed can buckle, that is, bow out sideways. A slender one does so at Euler's stress. Below a
      slenderness of 110, Tetmajer's line from tests is tried too, and the lower stress counts.
    values:
      l_free: {label: Greatest unsupported length, default: 1000 mm, above: 0, help: "From a bearing to the nut, with the nut at its farthest."}
      ends:
        label: How its ends are held
        help: A long nut or a pair of bearings fixes an end; one short bearing pins it.
        from: bar_ends
        default: fixed-pinned
        columns: [k_end, beta]
      n_buckle_min: {label: Safety wanted against buckling, default: 3, min: 1.5, max: 8, help: Usually 2.5 to 4.}
      slenderness: {label: "Slenderness, length against thickness", symbol: lambda, formula: 4 * k_end * l_free / d_1, origin: added}
      sigma_euler: {label: Buckling stress by Euler, formula: pi^2 * E / slenderness^2, unit: MPa, origin: added}
      sigma_line: {label: Buckling stress by Tetmajer, when: slenderness < 110, formula: "335[MPa] - 0.62[MPa] * slenderness", unit: MPa, origin: added}
      sigma_crit:
        label: Stress at which the screw gives way
        formula: if(slenderness < 110, min(sigma_euler, sigma_line), sigma_euler)
        unit: MPa
        origin: added
      F_crit: {label: Buckling force, formula: sigma_crit * pi * d_1^2 / 4, unit: kN, origin: added}
      n_buckle: {label: Safety against buckling, formula: F_crit / F, origin: added}
    checks:
      buckling_ok:
        label: The screw will not buckle
        require: n_buckle >= n_buckle_min
        advice: Use a larger screw, fix both ends, or shorten it.
        inputs: [d_2, ends, l_free]

  - title: Whirling
    text: >
      When a screw turns as fast as it would vibrate if plucked, it swings out like a skipping rope. This is whirling, and the
      screw must stay well below that speed. Twice the length leaves a quarter of the speed. In metres, pascals and
      kilograms the formula gives rad/s; 1 rad/s is 9.549 rpm.
    values:
      density: {label: Density of steel, symbol: rho, formula: "7850[kg/m^3]", unit: kg/m^3}
      omega_crit: {label: Whirling speed, formula: (beta / l_free)^2 * d_1 / 4 * sqrt(E / density), unit: rpm, origin: added}
      omega_allow: {label: Speed allowed, formula: 0.8 * omega_crit, unit: rpm, origin: added}
    checks:
      speed_ok:
        label: The screw will not whirl
        require: omega <= omega_allow
        advice: A longer lead gives the same speed of travel with slower turning. Or use a larger screw, or fix both ends.
        inputs: [P, starts, d_2, ends]
    plots:
      - title: Speed allowed against length; stay below the curve
        along: l from 0.5 * l_free to 2 * l_free
        x: Unsupported length
        y: {text: Speed, unit: rpm, min: 0}
        lines: [{label: allowed, y: "at(omega_allow, l_free = l)"}]
        marks: [{label: this screw, x: l_free, y: omega}]

  - title: Load rating
    text: >
      A catalogue gives each nut a dynamic rating, the load that it bears for a million revolutions before its grooves pit.
      Half the load gives eight times the life. Choose a nut rated at least `C_req`.
    values:
      life: {label: Running time wanted, default: 5000 h, above: 0, help: Count only the hours in which the screw turns.}
      k_mean:
        label: Mean force over greatest force
        help: Average the cube of the force over the travel, and take the cube root. For a constant load the ratio is 1.
        default: 0.4
        min: 0.05
        max: 1
      L_rev: {label: "Life, in millions of revolutions", formula: v * life / (P_h * 10^6), origin: added}
      C_req: {label: Dynamic rating needed, formula: k_mean * F * L_rev^(1/3), unit: kN, origin: added}

corrections:
  - >
    Eq. 4.279 is printed as 0.33·10⁻³·σ²·D². At 2500 MPa that is 2060·D², a hundred times eq. 4.280, and at a point contact the
    force goes with the cube of the stress, not its square. Hertz's theory is used instead.
  - >
    The 20·D² of eq. 4.280 suits a straight groove, for which Hertz's theory gives 19.4·D². On a screw whose balls are 0.14 of its
    diameter it gives 16.8·D², so the screw's curvature is included. The formula used is within 5 % of the exact theory for
    groove radii of 0.51 to 0.56 ball diameters. These figures are model-computed.
  - The course allows 2.5 turns in the whole nut. Here that limit is for each circuit, which is the same if there is only one.
limits:
  - A maker's ratings overrule the ball forces and contact stress found here.
  - Screw, nut and balls are steel, and the screw is always taken to be in compression.
  - Preload, stiffness, the torque to accelerate and the speed limit of the ball return are not covered.
  - The factor 0.04 in the outside diameter is as printed, but looks small beside catalogue screws. Nothing else depends on it.

variants:
  vary:
    F: 6 to 18 by 0.5 kN
    v: 60 to 200 by 20 mm/s
    d_2: [32 mm, 40 mm, 50 mm]
    P: [10 mm, 12 mm]
    l_free: 800 to 1500 by 100 mm
    life: 4000 to 10000 by 2000 h
practice:
  questions: [psi, Z_work, z_turn, sigma_H, M_drive, n_buckle, omega_crit, C_req]

examples:
  feed:
    title: The feed of a machine tool
    expect: {turns: 2, Z: 42, M_drive: 21.22 N*m, C_req: 27.1 kN}
  heavy:
    title: A heavy axis with three circuits and both ends fixed
    set: {F: 60 kN, d_2: 63 mm, P: 12 mm, circuits: 3, ends: fixed-fixed, l_free: 2000 mm}
    expect: {omega: 500 rpm, turns_ok: yes, buckling_ok: yes}
  too-thin:
    title: A screw that is too thin, long and fast
    set: {d_2: 20 mm, P: 5 mm, F: 6 kN, l_free: 1500 mm, v: 250 mm/s}
    expect: {turns: 4, turns_ok: no, buckling_ok: no, speed_ok: no}
  balls-too-large:
    set: {D_ball: 11 mm}
    refused: D_ball
