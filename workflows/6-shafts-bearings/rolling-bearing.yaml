format: 1
id: rolling-bearing
title: Rolling bearing
summary: Choose the smallest ball, cylindrical roller or thrust bearing of a catalogue that carries its loads for the life you want.
topic: Shafts and bearings
keywords: deep groove catalogue catalog selection rating life L10 dynamic static equivalent load
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §12.3.2, eq. 3.57–3.70.'
  - The guide values for the service factor, the temperature factor and the static safety are from NSK, "Rolling Bearings", CAT. No. E1102e.
design: "Bearing {bearing}, with a bore of {bore}, has a rating life of {L_h} and a static safety of {s_0}."
results: [bearing, bore, D, B, Q, C_req, C, L_h, s_0]

tables:
  stock: rolling-bearings
  factors: ball-bearing-factors

steps:
  - title: Kind and loads
    text: >
      A radial load acts across the shaft, and an axial load, or thrust, along it. A deep-groove ball bearing takes both.
      Cylindrical rollers take a larger radial load but no thrust, and a thrust bearing takes only thrust.
    values:
      family:
        label: Kind of bearing
        help: Try a ball bearing first, as it is cheap and fast. Tapered rollers work in pairs, and have a workflow of their own.
        default: ball
        options: {ball: deep-groove ball, roller: cylindrical roller, thrust: thrust ball}
      F_r:
        label: Radial load
        help: The reaction of the shaft at this bearing. It must be 0 for a thrust bearing.
        default: 2500 N
        min: 0
        refuse:
          - when: family = "thrust" and F_r > 0
            message: a thrust ball bearing takes no radial load; enter 0, or choose a deep-groove ball bearing
      F_a:
        label: Axial load
        help: Usually one bearing of a shaft takes all the thrust, and the other none. It must be 0 for cylindrical rollers.
        default: 900 N
        min: 0
        refuse:
          - when: family = "roller" and F_a > 0
            message: a cylindrical roller bearing takes no axial load; enter 0, or choose a ball bearing
          - when: F_r = 0 and F_a = 0
            input: [F_r, F_a]
            message: both loads are zero, so there is nothing to choose a bearing for

  - title: Life wanted
    text: >
      Each passing ball or roller stresses the rings, until their surface flakes from fatigue. So the life of a bearing is
      counted in millions of turns, and the hours that you want must be turned into those.
    values:
      omega: {label: Speed, default: 960 rpm, min: 0, help: Of one ring against the other. Enter 0 for a bearing that stands still or only rocks.}
      L_h_req: {label: Life wanted, default: 12000 h, above: 0, help: "Hours of running. One shift a day makes about 2000 h a year."}
      t_1:
        label: Time that a million turns take
        help: One turn is 2π radians. Any speed under 10 rpm counts as 10 rpm.
        formula: if(omega >= 10[rpm], 2 * pi * 10^6 / omega, 2 * pi * 10^6 / 10[rpm])
        unit: h
        ref: eq. 3.60
        origin: restored
      L_req: {label: "Life wanted, in millions of turns", formula: L_h_req / t_1, ref: eq. 3.60, origin: restored}
      m:
        label: Life exponent
        help: Life falls with this power of the load. Twice the load leaves a ball bearing an eighth of its life.
        formula: if(family = "roller", 10/3, 3)
    notes:
      - when: 1[rpm] <= omega < 10[rpm]
        text: The method counts any speed under 10 rpm as 10 rpm.
    warnings:
      - when: omega < 1[rpm]
        text: Under 1 rpm the load counts as static. The life is shown as for 10 rpm, but plays no part in the choice.

  - title: Working conditions
    text: >
      A catalogue's ratings hold for a cool bearing with a steady load and a turning inner ring. Three factors raise the load
      to allow for anything worse. A fourth sets the margin against denting the rings.
    values:
      ring:
        label: Ring that turns relative to the load
        help: The inner ring on a gearbox shaft; the outer ring in a wheel or pulley on a fixed axle.
        default: inner
        options: {inner: as on a shaft, outer: as in a wheel hub}
      k_b: {label: Service factor, default: 1.3, min: 1, max: 3, help: "1 to 1.2 for smooth running, 1.2 to 1.5 for normal running, 1.5 to 3 with shocks."}
      k_T: {label: Temperature factor, default: 1, min: 1, max: 2, help: "1 below 105 °C. For a hotter bearing ask its maker; it is about 1.33 at 250 °C."}
      k_s: {label: Static safety wanted, default: 1.5, min: 0.5, max: 5, help: "For balls 1, or 1.5 with shocks. For rollers 1.5, or 2 with shocks."}
      V: {label: Rotation factor, formula: 'if(ring = "inner", 1, 1.2)'}

  - title: Catalogue
    text: >
      Bearings are bought ready-made, and their maker gives two ratings. Under the dynamic rating `C`, nine bearings in ten
      last a million turns. Above the static rating `C0`, the rings are dented enough to run roughly. NSK's bearings are
      suggested; you may paste a table of your own over them.
    values:
      catalogue:
        label: Bearings to choose from
        help: >
          To use your own bearings, paste CSV text or spreadsheet cells here, or type a file's name as
          @bearings.csv. The first line names the columns: family (ball, roller or thrust), bearing, bore, D, B,
          C, C0, speed and, for the family ball, f0. Bare numbers are in mm, kN and rpm. Up to 500 rows may follow, in any order.
        suggest: stock
        min_rows: 1
        max_rows: 500
        columns:
          family: {label: Kind, options: [ball, roller, thrust]}
          bearing: {label: Designation, type: text}
          bore: {label: Bore, unit: mm, above: 0}
          D: {label: Outside diameter, unit: mm, above: 0}
          B: {label: Width, unit: mm, above: 0}
          C: {label: Dynamic rating, unit: kN, above: 0}
          C0: {label: Static rating, unit: kN, above: 0}
          speed: {label: Limiting speed, unit: rpm, above: 0}
          f0: {label: Geometry factor (ball only), default: 0, min: 0}
        refuse:
          - when: not any(row.family = family for row in catalogue)
            input: [catalogue, family]
            message: the catalogue has no {family} bearings; add some, or choose another kind
          - for: row in catalogue
            when: row.D <= row.bore
            column: D
            message: the outside diameter must be larger than the bore
          - for: row in catalogue
            when: family = "ball" and row.family = "ball" and row.f0 = 0
            column: f0
            message: a ball bearing needs its factor f0, which makers list beside C0; it is usually 12 to 16
      of_family: {hidden: yes, formula: "[row for row in catalogue if row.family = family]"}
    warnings:
      - when: any(row.C > 1000[MPa] * row.D * row.B for row in catalogue)
        text: The catalogue has a rating far too high for a bearing of its size. Bare numbers are read as kN, not N.

  - title: Choice
    text: >
      The bearings are tried from small to large, by bore and then by outside diameter. The first one that fits the shaft,
      lasts long enough and is not overloaded is taken. The next steps show its trial in full.
    values:
      d:
        label: Smallest bore that will do
        help: The diameter that the shaft needs here. It can be no larger than the largest bore of this kind in the catalogue.
        default: 40 mm
        above: 0
        refuse:
          - when: d > max(of_family.bore)
            message: the largest {family} bearing in the catalogue has a bore of {max(of_family.bore)}; step the shaft down to that at the bearing, or add rows in the step Catalogue
      by_bore: {hidden: yes, formula: "[[r for r in of_family if r.bore = b] for b in sort(unique(of_family.bore))]"}
      by_size:
        hidden: yes
        formula: flatten([flatten([[r for r in group if r.D = x] for x in sort(unique(group.D))]) for group in by_bore])
      # The formulas of the steps below, for every bearing. Keep the two in step.
      trials:
        hidden: yes
        for: row in by_size
        columns:
          bearing:
          bore:
          D:
          B:
          C:
          C0:
          speed:
          f0:
          q: {formula: row.f0 * F_a / row.C0}
          q_t: {formula: "clamp(q, first(factors.q), last(factors.q))"}
          Q:
            formula: >
              k_b * k_T * if(family = "thrust", F_a, family = "roller" or F_a <= interpolate(q_t, factors.q, factors.e) * V * F_r,
              V * F_r, 0.56 * V * F_r + interpolate(q_t, factors.q, factors.Y) * F_a)
          L_h: {formula: (row.C / Q)^m * t_1, unit: h}
          s_0: {formula: 'row.C0 / if(family = "thrust", F_a, max(0.6 * F_r + 0.5 * F_a, F_r))'}
          fails:
            formula: >
              [f for f in [if(Q * L_req^(1/m) <= row.C or omega < 1[rpm], "", "life"), if(s_0 >= k_s, "", "static"),
              if(family != "ball" or q <= last(factors.q), "", "thrust")] if f != ""]
      tried:
        hidden: yes
        for: row in trials
        columns:
          bearing: {label: Designation}
          bore: {label: Bore}
          D: {label: Outside diameter}
          L_h: {label: Life}
          s_0: {label: Static safety}
          fault: {label: Why it is rejected, formula: 'if(row.bore < d, "bore", count(row.fails) = 0, "none", join(row.fails, ", "))'}
      choice:
        label: The smallest bearing that will do
        lookup: tried
        where: row.fault = "none"
        otherwise: last
      place: {hidden: yes, formula: 'if("none" in tried.fault, position(tried.fault, "none"), count(tried))'}
      chosen: {hidden: yes, formula: "by_size[place]"}
      plotted: {hidden: yes, formula: "[tried[k] for k in range(max(1, place - 17), min(count(tried), place + 17)) if tried[k].bore >= d]"}
      bearing: {label: Bearing chosen, formula: chosen.bearing, working: no}
      bore: {label: Bore, formula: chosen.bore, unit: mm, working: no}
      D: {label: Outside diameter, formula: chosen.D, unit: mm, working: no}
      B: {label: Width, formula: chosen.B, unit: mm, working: no}
      C: {label: Dynamic load rating, formula: chosen.C, unit: kN, working: no}
      C0: {label: Static load rating, formula: chosen.C0, unit: kN, working: no}
      f0: {label: Geometry factor, when: family = "ball", formula: chosen.f0, working: no}
      omega_lim: {label: Limiting speed, formula: chosen.speed, unit: rpm, working: no}
    notes:
      - when: any(row.fault != "none" for row in tried)
        text: >
          A bearing is rejected if its “bore” is too small for the shaft, its “life” too short, or its “static” safety under
          {k_s}{if(family = "ball", ", or if the “thrust” is too large for its size", "")}.
    warnings:
      - when: not "none" in tried.fault
        text: No bearing of this kind in the catalogue will do. The largest, {bearing}, is shown so that you can see by how much it fails.
    plots:
      - title: Life of the bearings that fit the shaft
        when: omega >= 1[rpm]
        x: {text: Bearing, names: plotted.bearing}
        y: {text: Life, unit: h, log: yes}
        lines: [{x: "range(1, count(plotted))", y: plotted.L_h, style: bars}]
        marks:
          - {label: "wanted, {L_h_req}", y: L_h_req}
          - {label: "chosen, {bearing}", x: "count(plotted) - min(count(tried) - place, 17)", y: choice.L_h}

  - title: Effect of the thrust
    when: family = "ball"
    text: >
      Thrust pushes the balls up the sides of their grooves. How much harm that does depends on how large it is for this
      bearing, which is why each size needs a trial of its own. The factors are read between the rows of a table.
    values:
      q: {label: Relative axial load, formula: f0 * F_a / C0, origin: added}
      q_t: {label: "The same, held between the ends of the table", formula: "clamp(q, 0.172, 6.89)"}
      e: {label: Load ratio up to which thrust is ignored, formula: "interpolate(q_t, factors.q, factors.e)"}
    checks:
      axial_ok:
        label: The thrust is within the factor table
        require: q <= 6.89
        advice: This is too much thrust for a deep-groove bearing. Use a pair of tapered roller bearings, or add a thrust bearing.
        inputs: [F_a, family]

  - title: Equivalent load
    text: >
      The rating `C` is for a load in one direction only. The equivalent load is the one such load that would tire the bearing
      as fast as the real ones do. The factors `X` and `Y` say how much the radial and the axial load count.
    values:
      X:
        label: Radial factor
        formula: if(family = "roller", 1, family = "thrust", 0, F_a <= e * V * F_r, 1, 0.56)
      Y:
        label: Axial factor
        formula: if(family = "roller", 0, family = "thrust", 1, F_a <= e * V * F_r, 0, interpolate(q_t, factors.q, factors.Y))
      Q: {label: Equivalent load, formula: (X * V * F_r + Y * F_a) * k_b * k_T, unit: kN, ref: eq. 3.62, origin: corrected}
    notes:
      - when: Y > 0
        text: The course text prints a minus before the axial term. It is a plus, since thrust cannot lengthen the life.

  - title: Life
    text: >
      The life formula can be read both ways: it gives the rating that the wanted life calls for, and the life that this
      bearing's rating gives. Nine bearings in ten reach that life, and most last far longer.
    values:
      C_req: {label: Dynamic rating needed, formula: Q * L_req^(1/m), unit: kN, ref: eq. 3.61}
      L: {label: "Life, in millions of turns", formula: (C / Q)^m, ref: eq. 3.58}
      L_h: {label: Life in hours, formula: L * t_1, unit: h, ref: eq. 3.60, origin: restored}
    checks:
      life_ok:
        label: The bearing lasts long enough
        require: C_req <= C or omega < 1[rpm]
        advice: >
          No bearing of this kind in the catalogue lasts. Supply a catalogue with larger
          bearings{if(family != "ball", "", F_a > 0, ", or try a pair of tapered roller bearings", ", or try cylindrical rollers")}.
        inputs: [family, L_h_req, catalogue]
    warnings:
      - when: omega >= 1[rpm] and (Q > C / 2 or Q > C0)
        text: The equivalent load is above half of `C`, or above `C0`. The life formula is unreliable there, so ask the maker.

  - title: Static load and speed
    text: >
      A heavy load dents the rings even at rest, so it is also compared with the static rating. A bearing that runs too fast
      overheats. Speed played no part in the choice, since a larger bearing is usually a slower one.
    values:
      Q0:
        label: Equivalent static load
        formula: if(family = "ball", max(0.6 * F_r + 0.5 * F_a, F_r), family = "roller", F_r, F_a)
        unit: kN
        ref: eq. 3.70
      s_0: {label: Static safety, formula: C0 / Q0, ref: eq. 3.69}
    checks:
      static_ok:
        label: The rings are safe from denting
        require: s_0 >= k_s
        advice: >
          No bearing of this kind in the catalogue will do. Supply a catalogue with larger
          bearings{if(family != "ball", "", F_a > 0, ", or try a pair of tapered roller bearings", ", or try cylindrical rollers")}.
        inputs: [family, k_s, catalogue]
      speed_ok:
        label: The speed is within the bearing's limit
        require: omega <= omega_lim
        advice: Use a smaller or lighter bearing, or oil in place of grease; the maker gives a higher limit for oil.
        inputs: [omega, d, family]

corrections:
  - >
    Eq. 3.62 is printed with a minus before `Y` · `F_a`. Thrust would then lengthen the life, and the load of eq. 3.65 would be
    negative. A plus is used.
  - The formula for the temperature factor, eq. 3.63, is lost from the copy of the text that was used, so `k_T` is an input.
limits:
  - >
    The life is the basic rating life, which 90 % of bearings reach under a constant load, with enough clean lubricant. It is
    unreliable where `Q` is above half of `C`, or above `C0`.
  - The least load that keeps the balls or rollers from skidding is not checked. Heavy loads lower the limiting speed.
  - Ratings differ between makers and editions, so confirm those of the bearing that you buy.
  - The bore chosen may be larger than `d`. The shaft must then be made to suit it.

variants:
  vary:
    d: 25 to 50 by 5 mm
    F_r: 1500 to 4000 by 100 N
    F_a: 800 to 1600 by 50 N
    omega: [480 rpm, 720 rpm, 960 rpm, 1440 rpm]
    L_h_req: 8000 to 20000 by 2000 h
    k_b: [1.1, 1.2, 1.3, 1.4]
practice:
  questions: [t_1, L_req, q, Q, C_req, L]

examples:
  gearbox:
    title: A ball bearing on a gearbox shaft
    expect: {bearing: "6308", Q: 4.005 kN, C_req: 35.41 kN, s_0: 9.6}
  pulley:
    title: Rollers in a pulley on a fixed axle
    set: {family: roller, d: 30 mm, F_r: 6 kN, F_a: 0 N, omega: 300 rpm, ring: outer}
    expect: {bearing: NU207, Q: 9.36 kN, life_ok: yes}
  crane-hook:
    title: A thrust bearing in a crane hook, which hardly turns
    set: {family: thrust, d: 30 mm, F_r: 0 N, F_a: 50 kN, omega: 0 rpm}
    expect: {bearing: "51207", s_0: 1.56, life_ok: yes}
  thrust-on-rollers:
    set: {family: roller}
    refused: F_a
