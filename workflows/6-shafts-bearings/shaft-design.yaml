format: 1
id: shaft-design
title: Shaft or axle on two bearings
summary: Go from the loads on a shaft to its bearing reactions, its moment diagrams and a diameter that is strong, stiff and clear of resonance.
topic: Shafts and bearings
keywords: beam reactions bending moment diagram torque deflection slope twist critical speed Dunkerley overhang size thick diameter
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §11.2, eq. 3.1–3.10, 3.17–3.20, 3.25 and 3.27. It rounds π/32 to 0.1 and π/16 to 0.2; the exact values used here change a diameter by 0.6 %.'
  - The elastic line and the flexibilities are added from beam theory. The limits of deflection and slope are customary values.
design: "Make the shaft {d} in diameter; {governs} calls for {d_req}. Bearing A carries {R_A} and bearing B {R_B}."
results: [d, R_A, R_B, M_eq_max, x_crit, sigma_eq, f_max, omega_cr]

tables:
  keys: parallel-keys

steps:
  - title: Shaft and loads
    text: >
      Each gear, pulley or coupling loads the shaft at one place `x`, measured from the left end. Split its force into
      parts along y (up) and z (sideways), so that the two planes can be solved one at a time.
    values:
      L: {label: Length of the shaft, help: "From end to end, overhangs included.", default: 400 mm, above: 0}
      x_A: {label: Place of bearing A, help: From the left end to the middle of the left bearing., default: 20 mm, min: 0}
      x_B: {label: Place of bearing B, help: From the left end to the middle of the right bearing., default: 280 mm, above: x_A, max: L}
      loads:
        label: Parts on the shaft
        help: One row for each part, in any order. Leave the bearings out; their forces are found in the next step.
        min_rows: 1
        max_rows: 30
        columns:
          x: {label: Place, help: From the left end of the shaft., default: 0 mm, min: 0}
          F_y: {label: Force along y, help: "Positive upward, so a weight is negative.", default: 0 N}
          F_z: {label: Force along z, help: Positive along +z., default: 0 N}
          C_y: {label: Couple in the x–y plane, help: Positive when it turns +x towards +y., default: 0 N*m}
          C_z: {label: Couple in the x–z plane, help: Positive when it turns +x towards +z., default: 0 N*m}
          T: {label: Torque, help: "Positive where it is put in, negative where it is taken off. All zero for an axle.", default: 0 N*m}
          m: {label: Mass, help: "For the critical speed only. If the weight matters, add it to the force too.", default: 0 kg, min: 0}
        default:
          - [120, -1200, 3200, -45, 0, 200, 6]
          - [370, -1800, 0, 0, 0, -200, 8]
        refuse:
          - {for: row in loads, when: row.x > L, column: x, message: "this lies beyond the shaft, which is {L} long"}
          - when: abs(sum(loads.T)) > 1e-6 * sum(abs(loads.T))
            message: the torques add up to {sum(loads.T)}, but what is put in (+) must all be taken off (−)
      F_a:
        label: Axial force on the shaft
        help: As from a helical gear. It changes nothing here, and is only handed on when you choose the bearings.
        default: 0 N
        min: 0
        origin: added
      locating:
        label: Bearing that takes the axial force
        help: One bearing locates the shaft. The other is left free to slide as the shaft warms.
        default: A
        options: [A, B]
    notes:
      - >
        The torque `T` is put in (+) or taken off (−). A couple bends the shaft: an axial tooth force `F_x` at the
        height y gives `C_y` = −`F_x` · y.
      - when: F_a = 0 and any(row.C_y != 0 or row.C_z != 0 for row in loads)
        text: If a couple here comes from an axial force, enter that force as `F_a` before you go on to choose the bearings.
    drawings:
      - &sketch
        title: The shaft and its loads, in N and N·m
        shapes:
          - {for: "y in [0, -0.24]", line: [[0, y], [1, y]], colour: 0}
          - {text: [-0.09, 0], label: x–y}
          - {text: [-0.09, -0.24], label: x–z}
          - {for: "y in [0, -0.24]", pivot: [x_A / L, y], label: A}
          - {for: "y in [0, -0.24]", pivot: [x_B / L, y], label: B}
          - for: row in loads if row.F_y != 0
            arrow: [[row.x / L, "if(row.F_y < 0, 0.1, 0)"], [row.x / L, "if(row.F_y < 0, 0, 0.1)"]]
            colour: 1
          - {for: row in loads if row.F_y != 0, text: [row.x / L, 0.125], label: "{abs(row.F_y) / 1[N]}", colour: 1}
          - for: row in loads if row.F_z != 0
            arrow: [[row.x / L, "if(row.F_z < 0, -0.14, -0.24)"], [row.x / L, "if(row.F_z < 0, -0.24, -0.14)"]]
            colour: 1
          - {for: row in loads if row.F_z != 0, text: [row.x / L, -0.115], label: "{abs(row.F_z) / 1[N]}", colour: 1}
          - {for: row in loads if row.C_y != 0, text: [row.x / L, -0.045], label: "`C_y` {row.C_y / 1[N*m]}", colour: 2}
          - {for: row in loads if row.C_z != 0, text: [row.x / L, -0.285], label: "`C_z` {row.C_z / 1[N*m]}", colour: 2}
          - {for: row in loads if row.T != 0, text: [row.x / L, -0.33], label: "`T` {row.T / 1[N*m]}", colour: 3}

  - title: Bearing reactions
    text: >
      In each plane the moments about bearing A must cancel, which gives the force of bearing B. The forces must cancel
      too, which gives that of A. A bearing feels the resultant of its two planes.
    values:
      l: {label: Span between the bearings, formula: x_B - x_A, unit: mm}
      about_A:
        label: Moments of the loads about A
        for: row in loads
        columns:
          x:
          M_Ay: {label: In the x–y plane, formula: row.F_y * (row.x - x_A) + row.C_y, unit: N*m, total: yes}
          M_Az: {label: In the x–z plane, formula: row.F_z * (row.x - x_A) + row.C_z, unit: N*m, total: yes}
      R_By: {label: Reaction of B along y, formula: -sum(about_A.M_Ay) / l, unit: N, origin: restored}
      R_Ay: {label: Reaction of A along y, formula: -sum(loads.F_y) - R_By, unit: N, origin: restored}
      R_Bz: {label: Reaction of B along z, formula: -sum(about_A.M_Az) / l, unit: N, origin: restored}
      R_Az: {label: Reaction of A along z, formula: -sum(loads.F_z) - R_Bz, unit: N, origin: restored}
      R_A: {label: Radial load on bearing A, formula: sqrt(R_Ay^2 + R_Az^2), unit: N}
      R_B: {label: Radial load on bearing B, formula: sqrt(R_By^2 + R_Bz^2), unit: N}

  - title: Moment diagrams
    text: >
      Cut the shaft anywhere, and add up the moments of all that lies to the left, reactions included. A peak can lie
      only at a load or a bearing, and a couple or torque makes a jump there, so cut just left and just right of
      each. The equivalent moment joins bending and torque in one number, and is greatest at the critical section.
    values:
      cuts: {hidden: yes, formula: "beam_moments(loads, x_A, x_B, L)"}
      moments:
        label: Moments at each cut
        for: row in cuts
        columns:
          x: {label: Place}
          side: {label: Side}
          M_y: {label: Bending in x–y}
          M_z: {label: Bending in x–z}
          M_t: {label: Torque, formula: abs(row.T), unit: N*m}
          M_b: {label: Resultant bending moment, formula: sqrt(row.M_y^2 + row.M_z^2), unit: N*m, ref: eq. 3.5}
          M_eq: {label: Equivalent moment, formula: sqrt(M_b^2 + M_t^2), unit: N*m, ref: eq. 3.6}
      M_b_max: {label: Greatest bending moment, formula: max(moments.M_b), unit: N*m}
      M_t_max: {label: Greatest torque, formula: max(moments.M_t), unit: N*m}
      M_eq_max: {label: Greatest equivalent moment, formula: max(moments.M_eq), unit: N*m}
      critical: {hidden: yes, formula: first(row for row in moments if row.M_eq >= M_eq_max)}
      x_crit: {label: Place of the critical section, formula: critical.x, unit: mm, working: no}
      # The equivalent moment curves between two cuts, so its plot samples the parts, which are straight.
      between: {hidden: yes, formula: "flatten(spaced(k, k + 1, 13) for k in range(1, count(cuts) - 1))"}
      blend(ys, k): {hidden: yes, takes: {ys: list of N*m}, formula: "ys[floor(k)] + (k - floor(k)) * (ys[ceil(k)] - ys[floor(k)])"}
    notes:
      - >
        Over the loads and reactions at the places `x_i` left of a cut at x: `M_y` = Σ (`F_y` · (x − `x_i`) − `C_y`), `M_z` likewise, and
        `M_t` = |Σ `T`|.
    drawings:
      - *sketch
    plots:
      - title: Bending moments in the two planes
        x: &place {text: Place along the shaft, unit: mm, min: 0, max: L}
        y: {text: Moment, unit: N*m}
        lines:
          - {label: "`M_y`", x: moments.x, y: moments.M_y}
          - {label: "`M_z`", x: moments.x, y: moments.M_z}
        marks: &bearings
          - {label: bearing A, x: x_A, y: 0}
          - {label: bearing B, x: x_B, y: 0}
      - title: Torque and equivalent moment; the peak is at {x_crit}
        x: *place
        y: {text: Moment, unit: N*m, min: 0}
        lines:
          - {label: "`M_t`", x: moments.x, y: moments.M_t, style: dashed}
          - label: "`M_eq`"
            along: k in between
            x: interpolate(k, range(1, count(cuts)), cuts.x)
            y: hypot(hypot(blend(cuts.M_y, k), blend(cuts.M_z, k)), blend(cuts.T, k))
        marks: *bearings

  - title: Diameter for strength
    text: >
      A first estimate uses the torque alone, with a low stress to make up for the bending that it ignores; it is a
      guide for the shaft's end. The real condition is that the critical section must not yield at the peak load.
    values:
      tau_allow: {label: Shear stress for the estimate, help: "10 to 15 MPa in gearboxes, and 23 to 40 MPa in line shafts.", default: 20 MPa, above: 0}
      k_peak: {label: Peak load factor, help: "The short peak, as in a start, divided by the loads in the table.", default: 2, min: 1, max: 5}
      sigma_allow: {label: Allowable stress at the peak, help: The steel's yield stress divided by 1.5 to 2.5., default: 160 MPa, above: 0}
      d_pre: {label: First estimate, formula: cbrt(16 * M_t_max / (pi * tau_allow)), unit: mm, ref: eq. 3.2}
      d_strength: {label: Diameter for strength, formula: cbrt(32 * k_peak * M_eq_max / (pi * sigma_allow)), unit: mm, ref: "eq. 3.9, 3.10"}

  - title: Diameter for stiffness
    text: >
      A shaft that bends or twists too far spoils the mesh of its gears and pinches its bearings. The diameter is not
      known yet, so deflections and slopes are found multiplied by the bending stiffness E·I. Each limit then gives
      a diameter.
    values:
      E: {label: Young's modulus, help: "About 210 GPa for every steel, weak or strong.", default: 210 GPa, above: 0}
      G: {label: Shear modulus, help: About 80 GPa for steel., default: 80 GPa, above: 0}
      f_rel: {label: Allowable deflection over span, help: 0.0003 is customary in general machinery., default: 0.0003, above: 0}
      theta_allow: {label: Allowable slope in a bearing, help: A customary value. The bearing's maker gives the true limit., default: 0.001 rad, above: 0}
      twist_allow: {label: Allowable twist per length, help: "0.083 deg/m in heavy machines, and 0.25 to 0.33 deg/m in the line shafts of cranes.", default: 0.3 deg/m, above: 0}
      line: {hidden: yes, formula: "beam_line(loads, x_A, x_B, concat(spaced(0, L, 1001), cuts.x))"}
      ends: {hidden: yes, formula: "beam_line(loads, x_A, x_B, [x_A, x_B])"}
      EIf: {label: Greatest deflection times E·I, formula: "max(hypot(line.EIw_y, line.EIw_z))", unit: N*m^3, working: no, origin: added}
      EIA: {label: Slope at A times E·I, formula: "hypot(ends[1].EItheta_y, ends[1].EItheta_z)", unit: N*m^2, working: no, origin: added}
      EIB: {label: Slope at B times E·I, formula: "hypot(ends[2].EItheta_y, ends[2].EItheta_z)", unit: N*m^2, working: no, origin: added}
      d_deflection: {label: Diameter for deflection, formula: (64 * EIf / (pi * E * f_rel * l))^(1/4), unit: mm, ref: from eq. 3.17, origin: added}
      d_slope: {label: Diameter for slope, formula: "(64 * max(EIA, EIB) / (pi * E * theta_allow))^(1/4)", unit: mm, ref: from eq. 3.17, origin: added}
      twist_rad: {label: Allowable twist in radians, formula: twist_allow, unit: rad/m, working: no}
      d_twist: {label: Diameter for twist, formula: (32 * M_t_max / (pi * G * twist_rad))^(1/4), unit: mm, ref: from eq. 3.18, origin: added}
    notes:
      - >
        Integrating the moment twice gives, in each plane, g(x) = Σ (F · (x − `x_i`)³/6 − C · (x − `x_i`)²/2) over the
        loads and reactions left of x. The deflection times E·I is g less the straight line through its values at the
        two bearings. The planes then add as vectors, and the overhangs count too.

  - title: The chosen shaft
    text: >
      The largest of the four diameters decides, and is rounded up to a size that bearings are made in. You may type
      another, and see which limit it breaks.
    values:
      d_req: {label: Diameter needed, formula: "max(d_strength, d_deflection, d_slope, d_twist)", unit: mm}
      governs:
        label: What decides it
        formula: if(d_req = d_strength, "strength", d_req = d_deflection, "deflection", d_req = d_slope, "slope", "twist")
        working: no
      d:
        label: Shaft diameter
        help: One diameter for the whole length. For a stepped shaft, type one of about the same stiffness.
        suggest: max(round_up(d_req, 5[mm]), 10[mm])
        unit: mm
        above: 0
      l_hub:
        label: Length of the keyed hub
        help: Of the part that takes the torque on or off. It changes nothing here, and limits the key that is chosen next.
        when: M_t_max > 0
        default: 65 mm
        above: 0
        origin: added
      I: {label: Second moment of area, formula: pi * d^4 / 64, unit: mm^4}
      sigma_eq: {label: Equivalent stress at the peak load, formula: 32 * k_peak * M_eq_max / (pi * d^3), unit: MPa, ref: eq. 3.8}
      f_max: {label: Greatest deflection, formula: EIf / (E * I), unit: mm}
      theta_A: {label: Slope in bearing A, formula: EIA / (E * I), unit: rad}
      theta_B: {label: Slope in bearing B, formula: EIB / (E * I), unit: rad}
      twist: {label: Twist per length, formula: M_t_max / (2 * G * I), unit: deg/m, ref: eq. 3.19, origin: restored}
      curve: {hidden: yes, formula: "beam_line(loads, x_A, x_B, spaced(0, L, 161))"}
      keyway: {hidden: yes, formula: "[key for key in keys if key.over < d <= key.up_to and any(row.x = x_crit and row.T != 0 for row in loads)]"}
    checks:
      strength_ok:
        label: The shaft bears the peak load
        require: sigma_eq <= sigma_allow
        advice: Choose a larger diameter or a stronger steel.
        inputs: [d, sigma_allow]
      deflection_ok:
        label: The shaft bends little enough
        require: f_max <= f_rel * l
        advice: Choose a larger diameter, or move the loads nearer the bearings. A stronger steel is no stiffer.
        inputs: [d, loads, x_A, x_B]
      slope_ok:
        label: The bearings are not tilted too far
        require: max(theta_A, theta_B) <= theta_allow
        advice: Choose a larger diameter, move the loads nearer the bearings, or use self-aligning bearings, which allow more.
        inputs: [d, loads, theta_allow]
      twist_ok:
        label: The shaft twists little enough
        require: twist <= twist_allow
        advice: Choose a larger diameter. For a short gearbox shaft the limit may be relaxed.
        inputs: [d, twist_allow]
    drawings:
      - *sketch
    plots:
      - title: Deflection along y and z, and their resultant
        x: *place
        y: {text: Deflection, unit: mm}
        lines:
          - {label: y, x: curve.x, y: curve.EIw_y / (E * I)}
          - {label: z, x: curve.x, y: curve.EIw_z / (E * I)}
          - {label: resultant, x: curve.x, y: "hypot(curve.EIw_y, curve.EIw_z) / (E * I)"}
        marks: *bearings

  - title: Critical speed
    text: >
      At its critical speed a shaft resonates and whirls. Dunkerley's rule adds up the effects of the shaft's own mass
      and of each part, taken alone. It errs on the low side, so a shaft that stays well under it is safe.
    values:
      omega: {label: Speed of the shaft, help: The highest speed at which it runs., default: 720 rpm, min: 0}
      rho: {label: Density of the shaft, help: 7850 kg/m³ for steel., default: 7850 kg/m^3, above: 0}
      c(x): {label: Distance outside the nearer bearing, takes: {x: mm}, formula: "max(x_A - x, x - x_B)", unit: mm}
      delta(x):
        label: Deflection at `x` under a unit force there
        takes: {x: mm}
        formula: if(x_A <= x <= x_B, (x - x_A)^2 * (x_B - x)^2 / (3 * E * I * l), c(x)^2 * (l + c(x)) / (3 * E * I))
        unit: um/kN
        origin: added
      masses:
        label: Effect of each part
        for: row in loads
        columns:
          x:
          m:
          flex: {label: Flexibility, formula: delta(row.x), unit: um/kN}
          share: {label: Mass times flexibility, formula: row.m * flex, unit: s^2, total: yes}
      c_B: {label: Overhang beyond B, formula: L - x_B, unit: mm}
      K:
        label: Length term of the bare shaft
        formula: l^4 / pi^4 + l * (x_A^3 + c_B^3) / 9 + (x_A^4 + c_B^4) / 12
        unit: mm^4
        origin: added
      omega_0: {label: Critical speed of the bare shaft, formula: sqrt(E * I / (rho * pi * d^2 / 4 * K)), unit: rpm, origin: added}
      share_0: {label: Effect of the bare shaft, formula: 1 / omega_0^2, unit: s^2}
      omega_cr: {label: Critical speed with the parts, formula: 1 / sqrt(share_0 + sum(masses.share)), unit: rpm, ref: "eq. 3.25, 3.27"}
    checks:
      speed_ok:
        label: The shaft runs well below resonance
        require: omega <= 0.7 * omega_cr
        advice: Choose a larger diameter, or shorten the span or the overhang. To run above resonance, see the workflow shaft-whirl.
        inputs: [d, x_B, loads, omega]

next:
  - workflow: rolling-bearing
    title: Choose bearing A
    when: R_A > 0 or (locating = "A" and F_a > 0)
    set: {d: d, omega: omega, F_r: R_A, F_a: 'if(locating = "A", F_a, 0)'}
  - workflow: rolling-bearing
    title: Choose bearing B
    when: R_B > 0 or (locating = "B" and F_a > 0)
    set: {d: d, omega: omega, F_r: R_B, F_a: 'if(locating = "B", F_a, 0)'}
  - workflow: shaft-fatigue
    title: Check the critical section for fatigue
    when: M_eq_max > 0
    # The section has the standard keyway if torque enters or leaves there, and otherwise none.
    set: {d: d, b: sum(keyway.b), t: sum(keyway.t_1), M_b: critical.M_b, M_t: critical.M_t, F_a: F_a, k_peak: k_peak}
  - workflow: parallel-key
    title: Choose a key for the peak torque
    when: M_t_max > 0
    set: {d: d, M: k_peak * max(abs(loads.T)), l_hub: l_hub}

limits:
  - The shaft is solid and of one diameter, on two rigid point supports. For a stepped shaft, enter an equivalent diameter.
  - Shear deflection, axial stress and gyroscopic effects are left out. Only the strength is checked at the peak load.
  - Notches and fatigue usually decide a shaft, so go on to check the critical section, and any other with a keyway or shoulder.
  - >
    Dunkerley's critical speed is a lower bound: for two shafts it lay 7 % and 15 % below model-computed finite-element
    values. It can show that a shaft runs below resonance, but not that it runs above.

variants:
  from: [gear-and-pulley, two-gears, overhung-pinion]
  vary:
    x_A: 10 to 60 by 5 mm
    x_B: 240 to 320 by 10 mm
    omega: [480 rpm, 720 rpm, 960 rpm, 1450 rpm]
    k_peak: 1.6 to 2.4 by 0.2
    sigma_allow: 140 to 200 by 20 MPa
    tau_allow: 12 to 25 by 1 MPa
    twist_allow: 0.25 to 0.33 by 0.02 deg/m
practice:
  questions: [R_By, R_Ay, R_A, d_pre, d_strength, d_twist, sigma_eq, f_max]

examples:
  gear-and-pulley:
    title: A helical gear between the bearings, and an overhung pulley
    expect: {R_A: 1970 N, R_B: 3296 N, M_eq_max: 283.4 N*m, x_crit: 120 mm, d: 50 mm, f_max: 0.03411 mm, omega_cr: 22810 rpm}
  two-gears:
    title: The middle shaft of a reducer, with two gears
    set:
      L: 340 mm
      x_B: 320 mm
      F_a: 600 N
      locating: B
      loads:
        - {x: 100, F_y: -900, F_z: 2400, C_y: 60, T: 240, m: 9}
        - {x: 220, F_y: 2200, F_z: 6000, T: -240, m: 2}
    expect: {R_By: -1426.7 N, R_Bz: -4640 N, x_crit: 220 mm}
  overhung-pinion:
    title: A bevel pinion outside the bearings
    set:
      L: 380 mm
      F_a: 350 N
      loads:
        - {x: 0, T: 90, m: 3}
        - {x: 360, F_y: -1000, F_z: 3000, C_y: 10, T: -90, m: 1}
    expect: {R_Bz: -3923 N, x_crit: 280 mm}
  axle:
    title: The axle of a rope sheave, with no torque
    set:
      L: 300 mm
      omega: 60 rpm
      loads: [{x: 150, F_y: -12 kN, m: 25}]
    expect: {R_A: 6000 N, M_b_max: 780 N*m, M_t_max: 0 N*m, d: 50 mm}
  unbalanced-torque:
    set: {loads: [{x: 120, T: 200}]}
    refused: loads
