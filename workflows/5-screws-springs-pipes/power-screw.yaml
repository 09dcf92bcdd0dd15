format: 1
id: power-screw
title: Power screw and nut
summary: Choose the thread and nut of a jack, press or feed, and find the torque, the power and whether the screw holds its load.
topic: Screws, springs and pipes
keywords: lead screw jack press vice trapezoidal acme buttress square thread self-locking efficiency wear buckling euler
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §8.3–8.4, eq. 2.44–2.60, and §20.6.1, eq. 4.265–4.276.'
  - Core diameters and root widths follow from the thread profiles, and agree with the thread table of the Heidenhain MANUALplus 620 manual.
  - The course names Tetmajer's method without constants. The line 335 − 0.62 λ, in MPa, is his for structural steel of medium carbon.
  - Typical values in the help are common practice, unless the course is named.
design: "Use a {profile} thread of {d} with a pitch of {P}, in a nut {H_nut} high and {D_nut} across. Driving the load takes {M_raise}."
results: [d, P, H_nut, D_nut, M_raise, P_drive, eta, self_locking]

tables:
  threads: trapezoidal-threads
  clearances: trapezoidal-clearances
  bar_ends: bar-ends

steps:
  - title: Load and wear
    text: >
      The sloping sides of the thread, its flanks, slide under the full load, so a power screw usually wears out before it
      breaks. Start with the diameter that keeps the pressure on them low enough.
    values:
      F: {label: Axial force, default: 30 kN, above: 0, help: The greatest load along the screw.}
      profile:
        label: Thread profile
        help: Trapezoidal is the usual choice. A square thread rubs a little less, but is hard to make.
        default: trapezoidal
        columns:
          flank: {label: Tilt of the loaded flank, unit: deg}
          k_h: {label: Depth of contact over pitch}
          k_root: {label: Width of a tooth's root over pitch, origin: added}
        options:
          trapezoidal: {label: load either way, flank: 15, k_h: 0.5, k_root: 0.634}
          buttress: {label: load one way only, flank: 3, k_h: 0.75, k_root: 0.736}
          square: {label: least friction, flank: 0, k_h: 0.5, k_root: 0.5}
      p_allow:
        label: Flank pressure allowed
        help: 8 to 13 MPa for a bronze nut, 4 to 7 MPa for cast iron. Take half if the screw runs all the time.
        default: 10 MPa
        above: 0
      xi:
        label: Nut height over mean diameter
        help: The course allows 1.2 to 2.5. A taller nut permits a thinner screw, but its turns share the load less evenly.
        default: 1.6
        min: 1.2
        max: 2.5
      d_2_req:
        label: Mean diameter needed against wear
        formula: sqrt(F / (pi * k_h * xi * p_allow))
        unit: mm
        ref: eq. 4.269

  - title: Core needed
    text: >
      The core is the solid bar under the thread. It must not yield, and if it is pushed it must not buckle, that is, bow out
      sideways. Estimating it now makes the first thread that you try likely to pass.{if(compressed, " The last step explains the two ways of buckling.", "")}
    values:
      sigma_y:
        label: Yield strength of the screw
        help: About 360 MPa for a medium-carbon steel that is not hardened.
        default: 360 MPa
        min: 250
        max: 1200
      compressed: {label: The screw is in compression, default: yes, help: Yes for a jack or a press. A screw that is only pulled cannot buckle.}
      l_free:
        label: Greatest compressed length
        help: From the nut to the load, with the screw fully out.
        when: compressed
        default: 350 mm
        above: 0
      ends:
        label: How its ends are held
        help: A long nut or a pair of bearings fixes an end; one short bearing pins it. The head of a jack is free.
        when: compressed
        from: bar_ends
        default: fixed-free
        columns: [k_end]
      n_buckle_min:
        label: Safety wanted against buckling
        help: The course advises 2.5 to 4.
        when: compressed
        default: 3
        min: 1.5
        max: 8
      sigma_allow: {label: Stress allowed in the core, formula: 0.3 * sigma_y, unit: MPa, ref: eq. 4.274, origin: corrected}
      d_strength:
        label: Core for strength, with 30 % more force for twisting
        formula: sqrt(4 * 1.3 * F / (pi * sigma_allow))
        unit: mm
        origin: added
      E: {label: Elastic modulus of steel, when: compressed, formula: "210[GPa]", unit: GPa}
      l_eff: {label: Buckling length, when: compressed, formula: k_end * l_free, unit: mm}
      d_euler:
        label: Core if it buckles as a long bar (Euler)
        when: compressed
        formula: (64 * n_buckle_min * F * l_eff^2 / (pi^3 * E))^(1/4)
        unit: mm
        origin: added
      u:
        label: Length term of the next formula
        help: The numbers 335 and 0.62 are those of Tetmajer's line, which the step on buckling explains.
        when: compressed
        formula: 2 * l_eff * 0.62 / 335
        unit: mm
        origin: added
      d_line:
        label: Core if it buckles as a short bar (Tetmajer)
        when: compressed
        formula: u + sqrt(u^2 + 4 * n_buckle_min * F / (pi * 335[MPa]))
        unit: mm
        origin: added
      d_3_req:
        label: Core diameter needed
        formula: if(compressed, max(d_strength, d_euler, d_line), d_strength)
        unit: mm
        origin: added

  - title: Standard size
    text: >
      Take the smallest standard thread whose mean diameter `d_2` and core `d_3` are both large enough.
      The pitch `P` is the distance from one tooth to the next. One series of sizes serves all three profiles here.
    values:
      clearance(P):
        hidden: yes
        takes: {P: mm}
        formula: first(row.a_c for row in clearances if P >= row.P_from)
      sizes:
        hidden: yes
        for: row in threads
        columns:
          d:
          P:
          d_2: {label: Mean diameter, formula: row.d - k_h * row.P, unit: mm}
          d_3:
            label: Core diameter
            formula: if(profile = "trapezoidal", row.d - row.P - 2 * clearance(row.P), profile = "buttress", row.d - 1.73554 * row.P, row.d - row.P)
            unit: mm
      medium_pitch(size):
        hidden: yes
        takes: {size: mm}
        formula: first(row.P for row in threads if row.d >= min(size, max(threads.d)))
      standard:
        label: Smallest thread that will do
        lookup: sizes
        where: row.d_2 >= d_2_req and row.d_3 >= d_3_req
        otherwise: last

  - title: Thread
    text: >
      Accept that size or type your own. A screw may have several threads side by side, called starts, and each adds one pitch
      to the lead, the travel in one turn.
    values:
      d:
        label: Nominal diameter
        help: Over the crests of the screw. The suggestion is the standard size just found.
        suggest: standard.d
        unit: mm
        min: 8 mm
        max: 300 mm
      P:
        label: Pitch
        help: The suggestion is the medium pitch of the first standard thread that is at least this large.
        suggest: medium_pitch(d)
        working: no
        ref: ISO 2902
        unit: mm
        min: 1 mm
        max: d / 3
      starts: {label: Number of starts, type: whole, default: 1, min: 1, max: 4, help: "More starts are faster and more efficient, but seldom hold the load."}
      d_2: {label: Mean diameter, formula: d - k_h * P, unit: mm}
      gap:
        label: Clearance at the crests
        when: profile = "trapezoidal"
        lookup: clearances
        where: P >= row.P_from
        columns: [a_c]
      d_3:
        label: Core diameter
        formula: if(profile = "trapezoidal", d - P - 2 * a_c, profile = "buttress", d - 1.73554 * P, d - P)
        unit: mm
      P_h: {label: Lead, formula: starts * P, unit: mm}

  - title: Self-locking
    text: >
      Unroll one turn of the thread and it is a ramp, with the load as a block on it. The block stays put if the ramp is less
      steep than the friction angle. Such a screw is called self-locking.
    values:
      mu:
        label: Friction coefficient of the thread
        help: For oiled steel, 0.08 to 0.12 on bronze and 0.12 to 0.15 on cast iron.
        default: 0.1
        min: 0.02
        max: 0.3
      must_hold: {label: The screw must hold the load, default: yes, help: Yes if nothing else stops the load from running back when the drive lets go.}
      psi: {label: "Lead angle, the slope of the ramp", formula: atan(P_h / (pi * d_2)), unit: deg, ref: eq. 2.44}
      rho:
        label: Friction angle
        help: A tilted flank wedges into the nut, which acts like more friction.
        formula: atan(mu / cos(flank))
        unit: deg
        ref: eq. 2.47
      self_locking: {label: The thread is self-locking, formula: psi < rho}
    checks:
      locking_ok:
        label: The load cannot turn the screw back
        when: must_hold
        require: psi < rho
        advice: Use one start or a finer pitch. Or fit a brake, and then the screw need not hold the load.
        inputs: [starts, P, must_hold]
    notes:
      - when: must_hold
        text: Vibration can work even a self-locking screw loose, so lifting gear needs a brake as well.

  - title: Torque
    text: >
      Raising the load means pushing it up the ramp against friction. The collar, the face on which the turning part
      bears, rubs too, whichever way the screw turns.
    values:
      mu_collar:
        label: Friction coefficient of the collar
        help: About 0.12 for a sliding face, and 0.01 for a rolling thrust bearing.
        default: 0.12
        min: 0
        max: 0.3
      D_collar: {label: Mean diameter of the collar, default: 30 mm, above: 0, help: Halfway between the inner and outer diameters of the rubbing face.}
      M_thread: {label: Torque in the thread, formula: F * d_2 / 2 * tan(psi + rho), unit: N*m, ref: eq. 2.49}
      M_collar: {label: Torque at the collar, formula: mu_collar * F * D_collar / 2, unit: N*m, ref: eq. 2.53}
      M_raise: {label: Torque to raise the load, formula: M_thread + M_collar, unit: N*m}
      M_lower: {label: Torque to lower it, formula: F * d_2 / 2 * tan(rho - psi) + M_collar, unit: N*m, ref: eq. 2.55, origin: restored}
    warnings:
      - when: M_lower < 0
        text: The torque to lower is negative, so the load runs down by itself. A brake must hold at least {-M_lower}.

  - title: Efficiency and drive
    text: >
      Efficiency is the work done on the load divided by the work put in. A steeper thread wastes less, but a self-locking one
      always loses more than half.
    values:
      v: {label: Speed of travel, default: 2 mm/s, above: 0, help: How fast the load moves along the screw.}
      F_hand: {label: Force on the handle, default: 250 N, above: 0, help: For a screw turned by hand. One person gives 150 to 300 N for a short time.}
      eta_thread: {label: Efficiency of the thread alone, formula: tan(psi) / tan(psi + rho), unit: "%", ref: eq. 2.56}
      eta_back:
        label: Its efficiency when the load drives the screw
        formula: max(0, tan(psi - rho) / tan(psi))
        unit: "%"
        ref: eq. 2.57
        origin: restored
      eta: {label: Efficiency with the collar, formula: F * P_h / (2 * pi * M_raise), unit: "%", origin: added}
      omega: {label: Speed of turning, formula: 2 * pi * v / P_h, unit: rpm, ref: eq. 4.266, origin: restored}
      P_drive: {label: Power to drive it, formula: M_raise * omega, unit: W}
      L_handle: {label: "Length of the handle, if turned by hand", formula: M_raise / F_hand, unit: mm}
    plots:
      - title: Efficiency of the thread against its slope
        along: x from 0[deg] to 60[deg]
        x: Lead angle
        y: {text: Efficiency, unit: "%", min: 0, max: 100 %}
        lines: [{y: tan(x) / tan(x + rho)}]
        marks:
          - {label: self-locking up to here, x: rho}
          - {label: this screw, x: psi, y: eta_thread}

  - title: Core strength
    text: >
      The core is loaded along its axis and twisted at once. Between nut and collar it carries one of their two torques, so
      take the larger. The equivalent stress joins both effects in one number.
    values:
      sigma: {label: Axial stress, formula: 4 * F / (pi * d_3^2), unit: MPa}
      tau: {label: Shear stress from twisting, formula: "16 * max(M_thread, M_collar) / (pi * d_3^3)", unit: MPa}
      sigma_eq: {label: Equivalent stress, formula: sqrt(sigma^2 + 3 * tau^2), unit: MPa, ref: eq. 4.274}
    checks:
      strength_ok:
        label: The core is strong enough
        require: sigma_eq <= sigma_allow
        advice: Use a larger diameter or a stronger steel.
        inputs: [d, sigma_y]

  - title: Nut thread
    text: >
      A taller nut spreads the load over more turns, which lowers the pressure and the shear in its teeth. This works only up
      to a point, because the first turns take most of the load.
    values:
      H_nut: {label: Nut height, suggest: xi * d_2, unit: mm, above: 0, help: The threaded length of the nut. Round it as you like.}
      z_max:
        label: Most turns allowed in the nut
        help: The course allows 10 (§8.6). Go higher only for a nut that is shaped to share the load.
        default: 10
        min: 4
        max: 30
      z_nut: {label: Turns in the nut, formula: H_nut / P}
      p_thread: {label: Pressure on the flanks, formula: F / (pi * d_2 * k_h * P * z_nut), unit: MPa, ref: eq. 4.268, origin: restored}
      tau_nut: {label: Shear stress at the roots of its teeth, formula: F / (pi * d * k_root * H_nut), unit: MPa, ref: eq. 4.270, origin: restored}
    checks:
      wear_ok:
        label: The flanks will not wear too fast
        require: p_thread <= p_allow
        advice: Use a larger diameter or a taller nut.
        inputs: [d, H_nut]
      turns_ok:
        label: The nut has few enough turns to share the load
        require: z_nut <= z_max
        advice: Make the nut shorter, by a lower ratio of height to diameter, or use a coarser pitch.
        inputs: [xi, H_nut, P]

  - title: Nut body
    text: >
      The nut is a sleeve that hangs in its housing by a flange. The sleeve must not tear, and the flange must neither crush its
      seat nor shear off. Strength alone often gives walls too thin to make, so each diameter also has a least proportion.
    values:
      sigma_nut_allow: {label: Tension allowed in the nut, default: 40 MPa, above: 0, help: The default suits bronze. Cast iron bears about half.}
      sigma_seat_allow: {label: Pressure allowed under the flange, default: 45 MPa, above: 0, help: "For the weaker of nut and housing; the default suits bronze."}
      tau_nut_allow: {label: Shear allowed in the nut, default: 25 MPa, above: 0, help: For both its teeth and its flange. The default suits bronze.}
      D_nut_req:
        label: Sleeve for strength, with 30 % more force for twisting
        formula: sqrt(4 * 1.3 * F / (pi * sigma_nut_allow) + d^2)
        unit: mm
        ref: eq. 4.271
      D_nut: {label: Outside diameter of the sleeve, formula: "round_up(max(D_nut_req, 1.5 * d), 1[mm])", unit: mm, origin: added}
      D_flange_req:
        label: Flange that does not crush its seat
        formula: sqrt(4 * F / (pi * sigma_seat_allow) + D_nut^2)
        unit: mm
        ref: eq. 4.272
        origin: restored
      D_flange: {label: Diameter of the flange, formula: "round_up(max(D_flange_req, 1.25 * D_nut), 1[mm])", unit: mm, origin: added}
      H_flange: {label: Height of the flange, formula: H_nut / 4, unit: mm, ref: eq. 4.273}
      tau_flange: {label: Shear stress in the flange, formula: F / (pi * D_nut * H_flange), unit: MPa, origin: added}
    checks:
      nut_shear_ok:
        label: Neither teeth nor flange shear off
        require: max(tau_nut, tau_flange) <= tau_nut_allow
        advice: Make the nut taller.
        inputs: [H_nut, xi]

  - title: Buckling
    when: compressed
    text: >
      Slenderness compares a bar's length with its thickness. A slender bar buckles at Euler's stress; a stockier one fails
      sooner than he predicts, along Tetmajer's line, which comes from tests. No bar bears more than its yield strength.
    values:
      slenderness: {label: Slenderness, symbol: lambda, formula: 4 * l_eff / d_3, ref: eq. 4.276}
      sigma_euler: {label: Buckling stress by Euler, formula: pi^2 * E / slenderness^2, unit: MPa, origin: restored}
      sigma_line: {label: Buckling stress by Tetmajer, when: slenderness < 110, formula: "335[MPa] - 0.62[MPa] * slenderness", unit: MPa, origin: restored}
      sigma_crit:
        label: Stress at which the screw gives way
        formula: if(slenderness < 110, min(sigma_euler, sigma_line, sigma_y), min(sigma_euler, sigma_y))
        unit: MPa
        origin: corrected
      F_crit: {label: Buckling force, formula: sigma_crit * pi * d_3^2 / 4, unit: kN}
      n_buckle: {label: Safety against buckling, formula: F_crit / F, ref: eq. 4.275}
    checks:
      buckling_ok:
        label: The screw will not buckle
        require: n_buckle >= n_buckle_min
        advice: Use a larger diameter, guide the free end, or shorten the screw.
        inputs: [d, ends, l_free]
    notes:
      - when: slenderness < 110 and sigma_euler < sigma_line
        text: Below a slenderness of 110 the course uses Tetmajer's line alone. Here Euler's stress is lower, so the line would be unsafe.

corrections:
  - Eq. 4.274 sets the equivalent stress equal to (0.28 + 0.33) times the yield strength. An upper limit of 0.28 to 0.33 times is meant; 0.3 is used.
  - >
    The course changes from Euler's curve to Tetmajer's line at a slenderness of 110. With the constants used here the line is the
    higher from 86 on (267 against 174 MPa at 109, model-computed), which is unsafe. The lower of the two is taken.
  - The words under eq. 4.276 call the end factor λ, which is the slenderness. The equation has μ, and here it is `k_end`.
limits:
  - Friction is constant, and the load acts along the screw's axis.
  - Vibration can move a self-locking screw, so lifting gear always needs a brake.
  - Heating, life until worn out, whirling and differential screws (eq. 2.89) are not covered.

variants:
  vary:
    F: 12 to 60 by 2 kN
    v: 1 to 5 by 0.5 mm/s
    p_allow: 8 to 12 by 1 MPa
    xi: [1.4, 1.5, 1.6]
    l_free: 250 to 500 by 50 mm
    mu: 0.09 to 0.12 by 0.01
  follow:
    D_collar: round_to(0.8 * d, 2[mm])
practice:
  questions: [d_2_req, psi, rho, M_thread, eta, sigma_eq, p_thread, n_buckle]

examples:
  jack:
    title: A 30 kN screw jack
    expect: {d: 40 mm, P: 7 mm, M_raise: 144.7 N*m, self_locking: yes, n_buckle: 7.257}
  press:
    title: A press with a buttress thread and a guided ram
    set: {F: 80 kN, profile: buttress, xi: 1.4, ends: fixed-pinned, l_free: 600 mm, mu_collar: 0.01, D_collar: 60 mm}
    expect: {d: 60 mm, d_3: 44.38 mm, buckling_ok: yes}
  fast-pull:
    title: A fast square thread in tension, which needs a brake
    set: {F: 12 kN, profile: square, starts: 3, compressed: no, must_hold: no, mu_collar: 0.01, v: 25 mm/s}
    expect: {d: 28 mm, self_locking: no, omega: 100 rpm}
  pitch-too-coarse:
    set: {d: 20 mm, P: 8 mm}
    refused: P
