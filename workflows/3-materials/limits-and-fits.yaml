format: 1
id: limits-and-fits
title: ISO 286 limits and fits
summary: Turn a fit such as 40 H7/k6 into limits of size and clearances, cold and warm, and find a preferred fit that does the job.
topic: Materials, strength and fits
keywords: tolerance deviation clearance interference transition hole shaft grade IT zone thermal expansion
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §1.5, eq. 1.30 and fig. 2.27. It gives the limits and clearances only; the rules that place the zones are added from ISO 286-1.'
design: '{d} {designation} is {if(kind = "interference", "an", "a")} {kind} fit. When the machine runs, its clearance is between {S_work_min} and {S_work_max}.'
results: [D_max, D_min, d_max, d_min, S_min, S_max, suggested]

tables:
  grades: iso286-grades
  deviations: iso286-deviations
  preferred:
    title: Preferred fits
    source: The hole-basis fits of ANSI B4.2, as listed in Shigley's Mechanical Engineering Design, table 7-9.
    columns:
      fit: {type: text}
      use: {type: text}
    rows:
      - [H11/c11, loose running]
      - [H9/d9, free running]
      - [H8/f7, close running]
      - [H7/g6, sliding]
      - [H7/h6, "locating, free"]
      - [H7/k6, "locating, snug"]
      - [H7/n6, "locating, tight"]
      - [H7/p6, light press]
      - [H7/s6, medium drive]
      - [H7/u6, force]

steps:
  - title: Size and fit
    text: >
      No part is made exactly to size, so a drawing allows it a zone of sizes. A letter says where the zone lies, and a
      grade how wide it is. Type the fit, and the four lines below it follow.
    values:
      d:
        label: Nominal size
        help: The size that the hole and the shaft share on the drawing.
        default: 40 mm
        above: 1
        max: 500
      fit:
        label: Fit
        help: The hole in capitals, then the shaft in small letters. H8/f7 runs freely, H7/k6 centres a gear, and H7/s6 is pressed together.
        type: text
        default: H7/k6
      hole:
        label: Letter of the hole
        help: H starts at the nominal size and is the usual choice. Earlier letters make the hole larger, later ones smaller.
        options: [A, B, C, D, E, F, G, H, JS, J, K, M, "N", P, R, S, T, U, V, X, "Y", Z, ZA, ZB, ZC]
        suggest: iso_fit(fit).hole
        working: no
      hole_grade:
        label: Grade of the hole
        help: A lower grade is finer and costs more. Reaming gives about 7, and drilling 11 to 13.
        type: whole
        suggest: iso_fit(fit).hole_grade
        working: no
        min: 3
        max: 18
      shaft:
        label: Letter of the shaft
        help: In an H hole, a to h leave clearance, js to n may go either way, and p to zc usually grip.
        options: [a, b, c, d, e, f, g, h, js, j, k, m, "n", p, r, s, t, u, v, x, "y", z, za, zb, zc]
        suggest: iso_fit(fit).shaft
        working: no
      shaft_grade:
        label: Grade of the shaft
        help: Often one finer than the hole's. Grinding gives 5 or 6, and turning 7 to 11.
        type: whole
        suggest: iso_fit(fit).shaft_grade
        working: no
        min: 3
        max: 18
      designation:
        label: Fit that is worked out
        formula: text(hole, hole_grade, "/", shaft, shaft_grade)
        working: no
      bore:
        hidden: yes
        formula: iso_zone(d, hole, hole_grade, grades, deviations)
        refuse:
          - input: [fit, hole]
            message: >
              ISO 286 has no hole {hole}{hole_grade} at {d}: {if(hole = "J", "J has only the grades 6 to 8",
              hole = "K", "K goes up to grade 8", "T starts above 24 mm, V above 14 mm and Y above 18 mm")}
      pin:
        hidden: yes
        formula: iso_zone(d, shaft, shaft_grade, grades, deviations)
        refuse:
          - input: [fit, shaft]
            message: >
              the tables have no shaft {shaft}{shaft_grade} at {d}: {if(shaft = "j", "j is covered in grades 5 to 7",
              "t starts above 24 mm, v above 14 mm and y above 18 mm")}
    warnings:
      - when: >
          hole != iso_fit(fit).hole or hole_grade != iso_fit(fit).hole_grade
          or shaft != iso_fit(fit).shaft or shaft_grade != iso_fit(fit).shaft_grade
        text: A letter or a grade was entered on its own, so the results are for {designation}, not for {fit}.

  - title: Widths of the zones
    text: >
      The width of a zone is its tolerance, IT. It grows with the grade, and also with the size, because a large part is
      harder to make exactly.
    values:
      hole_width:
        label: The hole's grade in the table
        lookup: grades
        where: row.grade = hole_grade and row.over < d <= row.up_to
        columns:
          IT_hole: {label: Tolerance of the hole, column: IT, ref: ISO 286-1}
      shaft_width:
        label: The shaft's grade in the table
        lookup: grades
        where: row.grade = shaft_grade and row.over < d <= row.up_to
        columns:
          IT_shaft: {label: Tolerance of the shaft, column: IT, ref: ISO 286-1}

  - title: The shaft's zone
    text: >
      A deviation is a limit of size less the nominal size. The shaft has an upper one, `es`, and a lower one, `ei`. The
      letter fixes one of them, usually that nearer to zero, and the other lies one tolerance away.
    values:
      shaft_rule: {label: Rule for this zone, formula: pin.rule, working: no, ref: ISO 286-1}
      shaft_letter: {hidden: yes, formula: pin.entry}
      shaft_row:
        label: The letter in the table
        when: shaft_letter != ""
        lookup: deviations
        where: row.letter = shaft_letter and row.over < d <= row.up_to
      shaft_fixed: {label: Limit that the rule fixes, formula: pin.fixed, working: no}
      e_f: {label: Its deviation, formula: 'if(shaft_fixed = "upper", pin.upper, pin.lower)', working: no, digits: 5}
      es: {label: Upper deviation of the shaft, formula: 'if(shaft_fixed = "upper", e_f, e_f + IT_shaft)', digits: 5, origin: added}
      ei: {label: Lower deviation of the shaft, formula: 'if(shaft_fixed = "lower", e_f, e_f - IT_shaft)', digits: 5, origin: added}

  - title: The hole's zone
    text: >
      Most holes are the mirror image of the shaft with the same letter, so they use the shafts' table with the sign
      changed. Their deviations are written in capitals: `ES` is the upper one, and `EI` the lower.
    values:
      hole_rule: {label: Rule for this zone, formula: bore.rule, working: no, ref: ISO 286-1}
      hole_letter: {hidden: yes, formula: bore.entry}
      hole_row:
        label: The letter in the table
        when: hole_letter != ""
        lookup: deviations
        where: row.letter = hole_letter and row.over < d <= row.up_to
      finer_width:
        label: The next finer grade
        when: bore.delta > 0
        lookup: grades
        where: row.grade = hole_grade - 1 and row.over < d <= row.up_to
        columns:
          IT_finer: {label: Its tolerance, column: IT}
      Delta: {label: Shift of the zone, when: bore.delta > 0, formula: IT_hole - IT_finer, origin: added}
      hole_fixed: {label: Limit that the rule fixes, formula: bore.fixed, working: no}
      E_f: {label: Its deviation, formula: 'if(hole_fixed = "upper", bore.upper, bore.lower)', working: no, digits: 5}
      ES: {label: Upper deviation of the hole, formula: 'if(hole_fixed = "upper", E_f, E_f + IT_hole)', digits: 5, origin: added}
      EI: {label: Lower deviation of the hole, formula: 'if(hole_fixed = "lower", E_f, E_f - IT_hole)', digits: 5, origin: added}
    notes:
      - when: bore.delta > 0
        text: Thanks to the shift Δ, swapping the letters keeps the clearances. N7/h6, say, fits just as H7/n6 does.

  - title: Limits and clearance
    text: >
      Any hole within its limits may meet any shaft within its own. The largest hole with the smallest shaft is the
      loosest pair, and the reverse is the tightest. A negative clearance is an interference: the parts must be forced together.
    values:
      D_max: {label: Largest hole, formula: d + ES, unit: mm, digits: 8}
      D_min: {label: Smallest hole, formula: d + EI, unit: mm, digits: 8}
      d_max: {label: Largest shaft, formula: d + es, unit: mm, digits: 8}
      d_min: {label: Smallest shaft, formula: d + ei, unit: mm, digits: 8}
      S_max: {label: Clearance of the loosest pair, formula: ES - ei, digits: 5, ref: eq. 1.30}
      S_min: {label: Clearance of the tightest pair, formula: EI - es, digits: 5, ref: eq. 1.30}
      kind:
        label: Kind of fit
        help: A clearance fit is always free and an interference fit always grips. A transition fit may do either.
        formula: if(S_min >= 0, "clearance", S_max <= 0, "interference", "transition")
        origin: added
      Y(e): {hidden: yes, takes: {e: um}, formula: "10 * e / (max(ES, es, 0) - min(EI, ei, 0))"}
    drawings:
      - title: The zones of {designation} about the nominal size
        shapes:
          - {line: [[-2, 0], [26, 0]], style: dashed}
          - {text: [-3, 0], label: "0"}
          - {box: [[3, Y(EI)], [8, Y(ES)]], style: hatched, colour: 0, label: "{hole}{hole_grade}"}
          - {box: [[16, Y(ei)], [21, Y(es)]], style: hatched, colour: 1, label: "{shaft}{shaft_grade}"}
          - {line: [[8, Y(ES)], [10.5, Y(ES)]], style: faint}
          - {line: [[9.5, Y(ei)], [16, Y(ei)]], style: faint}
          - {line: [[8, Y(EI)], [14.5, Y(EI)]], style: faint}
          - {line: [[13.5, Y(es)], [16, Y(es)]], style: faint}
          - {dimension: [[10, Y(ei)], [10, Y(ES)]], label: "`S_max`"}
          - {dimension: [[14, Y(es)], [14, Y(EI)]], label: "`S_min`"}
          - {text: [0.5, Y(ES)], label: "{ES}", when: ES != 0}
          - {text: [0.5, Y(EI)], label: "{EI}", when: EI != 0}
          - {text: [23.5, Y(es)], label: "{es}", when: es != 0}
          - {text: [23.5, Y(ei)], label: "{ei}", when: ei != 0}

  - title: A batch of parts
    text: >
      Most parts come out near the middle of their zones, so the extreme pairs are rare. If sizes follow the bell curve
      and a zone is six standard deviations wide, the share of pairs that grip can be estimated.
    values:
      S_mean: {label: Mean clearance, formula: (S_max + S_min) / 2, digits: 5}
      IT_fit: {label: Spread of the clearance, formula: S_max - S_min, digits: 5}
      P_interference:
        label: Share of pairs that grip at 20 °C
        formula: if(kind = "clearance", 0, kind = "interference", 1, normal_cdf(-6 * S_mean / sqrt(IT_hole^2 + IT_shaft^2)))
        unit: "%"
        origin: added
    notes:
      - when: kind = "transition"
        text: normal_cdf(x) is Φ(x) of the statistics tables, the area under the bell curve to the left of x.

  - title: In service
    text: >
      The limits hold at 20 °C. When the machine is warm, a shaft that grows more than its hole uses up clearance, so it
      is the warm fit that must do what the assembly needs.
    values:
      S_req_min:
        label: Least clearance needed
        help: Positive for parts that must move. A negative value is the greatest interference that you accept.
        default: -20 um
      S_req_max:
        label: Greatest clearance allowed
        help: The most play that you accept. A negative value is the least interference that you need.
        default: 25 um
        min: S_req_min
      T_hole: {label: Working temperature of the hole, help: Of the hub or housing while the machine runs., default: 20 degC, min: -200, max: 600}
      T_shaft: {label: Working temperature of the shaft, help: "Often higher than the housing's, which the air cools.", default: 20 degC, min: -200, max: 600}
      alpha_hole:
        label: Expansion coefficient of the hole
        help: In µm/(m·K), about 11.5 for steel, 10.5 for cast iron, 18 for bronze and 21 to 24 for aluminium.
        default: 11.5 um/(m*K)
        min: 0
        max: 200
      alpha_shaft:
        label: Expansion coefficient of the shaft
        help: In µm/(m·K), about 11.5 for steel, 10.5 for cast iron, 18 for bronze and 21 to 24 for aluminium.
        default: 11.5 um/(m*K)
        min: 0
        max: 200
      dS:
        label: Clearance gained by warming
        symbol: ΔS
        formula: d * (alpha_hole * (T_hole - 20[degC]) - alpha_shaft * (T_shaft - 20[degC]))
        unit: um
        origin: added
      S_work_min: {label: Least clearance in service, formula: S_min + dS, origin: added}
      S_work_max: {label: Greatest clearance in service, formula: S_max + dS, origin: added}
    checks:
      tightest_ok:
        label: The tightest pair is loose enough
        require: S_work_min >= S_req_min
        advice: Give the shaft an earlier letter, or use finer grades. The next step lists the preferred fits.
        inputs: [fit, shaft, S_req_min]
      loosest_ok:
        label: The loosest pair is tight enough
        require: S_work_max <= S_req_max
        advice: Give the shaft a later letter, or use finer grades. The next step lists the preferred fits.
        inputs: [fit, shaft, S_req_max]

  - title: Preferred fits
    text: >
      Workshops keep tools and gauges for only a few fits, so choose one of those if you can. The table repeats the
      steps above for each of them, at your size and temperatures.
    values:
      hole_of(name): {hidden: yes, takes: {name: text}, formula: "iso_zone(d, iso_fit(name).hole, iso_fit(name).hole_grade, grades, deviations)"}
      shaft_of(name): {hidden: yes, takes: {name: text}, formula: "iso_zone(d, iso_fit(name).shaft, iso_fit(name).shaft_grade, grades, deviations)"}
      tightest(name): {hidden: yes, takes: {name: text}, formula: hole_of(name).lower - shaft_of(name).upper}
      loosest(name): {hidden: yes, takes: {name: text}, formula: hole_of(name).upper - shaft_of(name).lower}
      choices:
        label: Clearance in service
        for: row in preferred
        columns:
          fit:
          use:
          least: {formula: tightest(row.fit) + dS, unit: um}
          greatest: {formula: loosest(row.fit) + dS, unit: um}
          suits: {formula: least >= S_req_min and greatest <= S_req_max}
      suggested:
        label: First preferred fit that suits
        formula: if(any(choices.suits), first(row.fit for row in choices if row.suits), "none")
        working: no
        origin: added
    notes:
      - tightest(fit) and loosest(fit) are that fit's `S_min` and `S_max` at 20 °C.
      - when: suggested = "none"
        text: No preferred fit stays between {S_req_min} and {S_req_max}. Try another letter or finer grades, or allow a wider range.

limits:
  - Sizes run from above 1 mm to 500 mm, and grades from 3 to 18. The letters cd, ef and fg, the shaft j8 and holes K above grade 8 are not covered.
  - A letter may be joined to any grade, even where ISO 286-2 lists no such zone.
  - Zones js and JS are exact halves. Older tables round those of grades 7 to 11 down to whole micrometres.
  - Errors of form and roughness are left out.
  - Only the working state is checked. For a cold start, run it again at 20 °C.

variants:
  vary:
    d: 12 to 200 by 2 mm
    fit: [H8/f7, H7/g6, H9/d9, H8/e8, H7/k6, H7/m6, H7/n6, H7/p6, H7/s6, F8/h7, K7/h6, N7/h6, P7/h6]
    T_hole: 30 to 50 by 5 degC
    T_shaft: 55 to 80 by 5 degC
  follow:
    S_req_min: round_down(S_work_min - 10[um], 20[um])
    S_req_max: round_up(S_work_max + 10[um], 20[um])
practice:
  questions: [S_max, S_min, kind, S_mean, dS, S_work_min]

examples:
  gear-seat:
    title: A gear centred on its shaft
    expect: {ES: 25 um, ei: 2 um, S_min: -18 um, kind: transition, suggested: H7/k6}
  hot-piston:
    title: An aluminium piston that seizes when hot
    set: {d: 80 mm, fit: H8/f7, S_req_min: 20 um, S_req_max: 300 um, T_hole: 90 degC, T_shaft: 130 degC, alpha_shaft: 21 um/(m*K)}
    expect: {S_min: 30 um, dS: -120.4 um, kind: clearance, tightest_ok: no}
  shaft-basis:
    title: A tight hole on a plain ground bar
    set: {d: 25 mm, fit: N7 / h6, S_req_min: -30 um, S_req_max: 10 um}
    expect: {Delta: 8 um, ES: -7 um, EI: -28 um, suggested: H7/n6}
  small-letter-for-the-hole:
    set: {fit: h7/k6}
    refused: fit
  no-t-at-20-mm:
    set: {d: 20 mm, fit: H7t6}
    refused: shaft
