format: 1
id: tapered-bearing-pair
title: Pair of tapered roller bearings
summary: Find the axial load that each of two opposed tapered bearings really carries, and the smallest size that serves in both places.
topic: Shafts and bearings
keywords: taper conical rolling catalogue catalog selection induced thrust rating life L10
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §12.3.2, eq. 3.58–3.70 and the text after eq. 3.66.'
  - The guide values for the service factor, the temperature factor and the static safety are from NSK, "Rolling Bearings", CAT. No. E1102e.
design: "Two bearings {bearing}, with a bore of {bore}, have rating lives of {L_h1} and {L_h2}."
results: [bearing, bore, D, T, F_a1, F_a2, C_req, C, L_h1, L_h2, s_0]

tables:
  stock: tapered-bearings

steps:
  - title: Loads
    text: >
      A tapered roller bearing takes a radial load, across the shaft, and an axial load, or thrust, in one direction only.
      So two of them are mounted facing opposite ways, and hold the shaft between them.
    values:
      F_r1:
        label: Radial load on bearing 1
        help: The reaction of the shaft. Take the support at the bearing's load centre, which makers list, and not at its middle.
        default: 4 kN
        above: 0
      F_r2: {label: Radial load on bearing 2, default: 5.5 kN, above: 0, help: "The reaction at the other support, taken at its load centre too."}
      F_a:
        label: Thrust on the shaft
        help: From a helical or bevel gear, say. Positive if bearing 1 resists it, and negative if bearing 2 does.
        default: 1.5 kN

  - title: Life wanted
    text: >
      Each passing roller stresses the rings, until their surface flakes from fatigue. So the life of a bearing is counted
      in millions of turns, and the hours that you want must be turned into those.
    values:
      omega: {label: Speed, default: 720 rpm, min: 0, help: Of one ring against the other. Enter 0 for bearings that stand still or only rock.}
      L_h_req: {label: Life wanted, default: 20000 h, above: 0, help: "Hours of running. One shift a day makes about 2000 h a year."}
      t_1:
        label: Time that a million turns take
        help: One turn is 2π radians. Any speed under 10 rpm counts as 10 rpm.
        formula: if(omega >= 10[rpm], 2 * pi * 10^6 / omega, 2 * pi * 10^6 / 10[rpm])
        unit: h
        ref: eq. 3.60
        origin: restored
      L_req: {label: "Life wanted, in millions of turns", formula: L_h_req / t_1, ref: eq. 3.60, origin: restored}
    notes:
      - when: 1[rpm] <= omega < 10[rpm]
        text: The method counts any speed under 10 rpm as 10 rpm.
    warnings:
      - when: omega < 1[rpm]
        text: Under 1 rpm the load counts as static. The lives are shown as for 10 rpm, but play no part in the choice.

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
      k_s: {label: Static safety wanted, default: 1.5, min: 0.5, max: 5, help: "For rollers 1.5, or 2 with shocks."}
      V: {label: Rotation factor, formula: 'if(ring = "inner", 1, 1.2)'}

  - title: Catalogue
    text: >
      Under its dynamic rating `C`, nine bearings in ten last a million turns. Above the static rating `C0`, the rings are
      dented enough to run roughly. The factors `e`, `Y` and `Y0` follow from the slope of the rollers, and say how much
      thrust counts.
    values:
      catalogue:
        label: Bearings to choose from
        help: >
          NSK's series 302 is suggested. To use your own bearings, paste CSV text or spreadsheet cells here, or start the
          program with --set catalogue=@bearings.csv. The first line names the columns: bearing, bore, D, T, C, C0, speed,
          e, Y and Y0. Bare numbers are in mm, kN and rpm. Up to 500 rows may follow, in any order.
        suggest: stock
        min_rows: 1
        max_rows: 500
        columns:
          bearing: {label: Designation, type: text}
          bore: {label: Bore, unit: mm, above: 0}
          D: {label: Outside diameter, unit: mm, above: 0}
          T: {label: Width, unit: mm, above: 0}
          C: {label: Dynamic rating, unit: kN, above: 0}
          C0: {label: Static rating, unit: kN, above: 0}
          speed: {label: Limiting speed, unit: rpm, above: 0}
          e: {label: Load ratio up to which thrust is ignored, above: 0}
          Y: {label: Axial factor, above: 0}
          Y0: {label: Static axial factor, above: 0}
        refuse:
          - for: row in catalogue
            when: row.D <= row.bore
            column: D
            message: the outside diameter must be larger than the bore
    warnings:
      - when: any(row.C > 1000[MPa] * row.D * row.T for row in catalogue)
        text: The catalogue has a rating far too high for a bearing of its size. Bare numbers are read as kN, not N.

  - title: Choice
    text: >
      The bearings are tried from small to large, by bore and then by outside diameter. The first one that fits the shaft,
      lasts long enough and is not overloaded in either place is taken. The next steps show its trial in full.
    values:
      d:
        label: Smallest bore that will do
        help: The diameter that the shaft needs at the bearings. It can be no larger than the largest bore in the catalogue.
        default: 45 mm
        above: 0
        refuse:
          - when: d > max(catalogue.bore)
            message: the largest bearing in the catalogue has a bore of {max(catalogue.bore)}; for a thicker shaft, supply a catalogue of your own
      by_bore: {hidden: yes, formula: "[[r for r in catalogue if r.bore = b] for b in sort(unique(catalogue.bore))]"}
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
          A_1: {formula: "max(0.83 * row.e * F_r1, 0.83 * row.e * F_r2 + F_a)"}
          A_2: {formula: "max(0.83 * row.e * F_r2, 0.83 * row.e * F_r1 - F_a)"}
          Q:
            formula: >
              k_b * k_T * max(if(A_1 <= row.e * V * F_r1, V * F_r1, 0.4 * V * F_r1 + row.Y * A_1),
              if(A_2 <= row.e * V * F_r2, V * F_r2, 0.4 * V * F_r2 + row.Y * A_2))
          L_h: {formula: (row.C / Q)^(10/3) * t_1, unit: h}
          s_0: {formula: "row.C0 / max(F_r1, 0.5 * F_r1 + row.Y0 * A_1, F_r2, 0.5 * F_r2 + row.Y0 * A_2)"}
          fails:
            formula: >
              [f for f in [if(Q * L_req^0.3 <= row.C or omega < 1[rpm], "", "life"), if(s_0 >= k_s, "", "static")] if f != ""]
      tried:
        hidden: yes
        for: row in trials
        columns:
          bearing: {label: Designation}
          bore: {label: Bore}
          D: {label: Outside diameter}
          L_h: {label: The shorter of the two lives}
          s_0: {label: Static safety}
          fault: {label: Why it is rejected, formula: 'if(row.bore < d, "bore", count(row.fails) = 0, "none", join(row.fails, ", "))'}
      choice:
        label: The smallest bearing that will do
        lookup: tried
        where: row.fault = "none"
        otherwise: last
      chosen: {hidden: yes, formula: 'if("none" in tried.fault, by_size[position(tried.fault, "none")], last(by_size))'}
      bearing: {label: Bearing chosen, formula: chosen.bearing, working: no}
      bore: {label: Bore, formula: chosen.bore, unit: mm, working: no}
      D: {label: Outside diameter, formula: chosen.D, unit: mm, working: no}
      T: {label: Width, formula: chosen.T, unit: mm, working: no}
      C: {label: Dynamic load rating, formula: chosen.C, unit: kN, working: no}
      C0: {label: Static load rating, formula: chosen.C0, unit: kN, working: no}
      e: {label: Load ratio up to which thrust is ignored, formula: chosen.e, working: no}
      Y: {label: Axial factor, formula: chosen.Y, working: no}
      Y0: {label: Static axial factor, formula: chosen.Y0, working: no}
      omega_lim: {label: Limiting speed, formula: chosen.speed, unit: rpm, working: no}
    notes:
      - when: any(row.fault != "none" for row in tried)
        text: A bearing is rejected if its “bore” is too small for the shaft, its “life” too short, or its “static” safety under {k_s}.
    warnings:
      - when: not "none" in tried.fault
        text: No bearing in the catalogue will do. The largest, {bearing}, is shown so that you can see by how much it fails.

  - title: Axial loads
    text: >
      The rollers slope, so a radial load wedges the rings apart and pushes the shaft towards the other bearing. Each bearing
      must carry at least this push of its own. One of them carries more, by just enough to keep the shaft in balance.
    values:
      S_1: {label: Push that bearing 1 makes, formula: 0.83 * e * F_r1, unit: kN, help: "Also called the induced axial force. With it, half of the rollers carry load.", ref: after eq. 3.66}
      S_2: {label: Push that bearing 2 makes, formula: 0.83 * e * F_r2, unit: kN, ref: after eq. 3.66}
      F_a1: {label: Axial load on bearing 1, formula: "max(S_1, S_2 + F_a)", unit: kN, origin: restored}
      F_a2: {label: Axial load on bearing 2, formula: "max(S_2, S_1 - F_a)", unit: kN, origin: restored}
      reach: {hidden: yes, formula: "2 * max(abs(F_a), S_1, S_2)", unit: kN}
    notes:
      - >
        The course text adds the thrust to the other bearing's push, which can be right for only one of the two. Here
        `F_a1` − `F_a2` always equals `F_a`, as balance demands.
    plots:
      - title: How two bearings {bearing} share the thrust
        along: F from -reach to reach
        x: {text: Thrust on the shaft, unit: kN}
        y: {text: Axial load, unit: kN, min: 0}
        lines:
          - {label: bearing 1, y: "max(S_1, S_2 + F)"}
          - {label: bearing 2, y: "max(S_2, S_1 - F)"}
        marks:
          - {label: "`F_a1`", x: F_a, y: F_a1}
          - {label: "`F_a2`", x: F_a, y: F_a2}

  - title: Equivalent loads
    text: >
      The equivalent load is the purely radial one that would tire a bearing as fast as its real loads do. A small axial load
      only spreads the work over more rollers, so it is ignored up to `e` times the radial load.
    values:
      Q_1:
        label: Equivalent load on bearing 1
        formula: if(F_a1 <= e * V * F_r1, V * F_r1 * k_b * k_T, (0.4 * V * F_r1 + Y * F_a1) * k_b * k_T)
        unit: kN
        ref: eq. 3.62
        origin: corrected
      Q_2:
        label: Equivalent load on bearing 2
        formula: if(F_a2 <= e * V * F_r2, V * F_r2 * k_b * k_T, (0.4 * V * F_r2 + Y * F_a2) * k_b * k_T)
        unit: kN
        ref: eq. 3.62
        origin: corrected
    notes:
      - when: F_a1 > e * V * F_r1 or F_a2 > e * V * F_r2
        text: The course text prints a minus before the axial term. It is a plus, since thrust cannot lengthen the life.

  - title: Life
    text: >
      The two bearings are alike, so the one with the larger equivalent load sets the rating needed. The life of rollers falls
      with the load to the power 10/3. Nine bearings in ten reach the life found here, and most last far longer.
    values:
      C_req: {label: Dynamic rating needed, formula: "max(Q_1, Q_2) * L_req^0.3", unit: kN, ref: eq. 3.61}
      L_h1: {label: Life of bearing 1, formula: (C / Q_1)^(10/3) * t_1, unit: h, ref: eq. 3.58}
      L_h2: {label: Life of bearing 2, formula: (C / Q_2)^(10/3) * t_1, unit: h, ref: eq. 3.58}
    checks:
      life_ok:
        label: Both bearings last long enough
        require: C_req <= C or omega < 1[rpm]
        advice: No bearing in the catalogue lasts. Supply a catalogue of a heavier series, or with steeper rollers if the load is mostly thrust.
        inputs: [catalogue, L_h_req, F_a]
    warnings:
      - when: omega >= 1[rpm] and max(Q_1, Q_2) > min(C / 2, C0)
        text: An equivalent load is above half of `C`, or above `C0`. The life formula is unreliable there, so ask the maker.

  - title: Static load and speed
    text: >
      A heavy load dents the rings even at rest, so it is also compared with the static rating. A bearing that runs too fast
      overheats. Speed played no part in the choice, since a larger bearing is usually a slower one.
    values:
      Q0_1: {label: Equivalent static load on bearing 1, symbol: Q_01, formula: "max(F_r1, 0.5 * F_r1 + Y0 * F_a1)", unit: kN, ref: eq. 3.70}
      Q0_2: {label: Equivalent static load on bearing 2, symbol: Q_02, formula: "max(F_r2, 0.5 * F_r2 + Y0 * F_a2)", unit: kN, ref: eq. 3.70}
      Q0: {label: The larger static load, formula: "max(Q0_1, Q0_2)", unit: kN}
      s_0: {label: Static safety, formula: C0 / Q0, ref: eq. 3.69}
    checks:
      static_ok:
        label: The rings are safe from denting
        require: s_0 >= k_s
        advice: No bearing in the catalogue will do. Supply a catalogue of a heavier series.
        inputs: [catalogue, k_s]
      speed_ok:
        label: The speed is within the bearings' limit
        require: omega <= omega_lim
        advice: Use oil in place of grease, for which the maker gives a higher limit, or use angular-contact ball bearings.
        inputs: [omega, d]

corrections:
  - >
    The course text loads a bearing with the outside thrust plus the other bearing's push. That is true of one bearing only,
    and only while the sum is more than its own push; applied to both, it leaves the shaft out of balance. The two formulas
    used here cover every case.
  - Eq. 3.62 is printed with a minus before `Y` · `F_a`, so that thrust would lengthen the life. A plus is used.
limits:
  - The two bearings are alike, and are set with no preload and no end play.
  - >
    The push 0.83 · `e` · `F_r` is within 3 % of the common catalogue rule 0.5 · `F_r` / `Y`. NSK's own rule, 0.6 · `F_r` / `Y`,
    is about 20 % more cautious, and gives a shorter life for the bearing that takes the thrust.
  - >
    The life is the basic rating life, which 90 % of bearings reach under a constant load, with enough clean lubricant. It is
    unreliable where an equivalent load is above half of `C`, or above `C0`.
  - The least load that keeps the rollers from skidding is not checked. Heavy loads lower the limiting speed.
  - Ratings differ between makers and editions, so confirm those of the bearing that you buy.
  - The bore chosen may be larger than `d`. The shaft must then be made to suit it.

variants:
  vary:
    d: 30 to 50 by 5 mm
    F_r1: 2 to 5 by 0.25 kN
    F_r2: 3 to 6.5 by 0.25 kN
    F_a: 0.8 to 2.4 by 0.2 kN
    omega: [360 rpm, 480 rpm, 720 rpm, 960 rpm]
    L_h_req: 10000 to 24000 by 2000 h
practice:
  questions: [L_req, S_1, S_2, F_a1, Q_1, Q_2, C_req]

examples:
  gearbox:
    title: The shaft of a helical gear
    expect: {bearing: "30209", F_a1: 3.372 kN, Q_1: 8.655 kN, C_req: 65.8 kN}
  wheel-hub:
    title: A wheel hub, with the thrust on bearing 2
    set: {d: 25 mm, F_r1: 3 kN, F_r2: 2 kN, F_a: -1.2 kN, omega: 600 rpm, L_h_req: 8000 h, ring: outer, k_b: 1.5}
    expect: {bearing: "30206", F_a2: 2.121 kN, Q_2: 6.531 kN, life_ok: yes}
  heavy-thrust:
    title: More thrust than the series can take
    set: {F_a: 12 kN}
    expect: {bearing: "30212", life_ok: no}
  unloaded:
    set: {F_r1: 0 N}
    refused: F_r1
