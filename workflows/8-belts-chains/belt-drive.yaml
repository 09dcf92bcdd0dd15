format: 1
id: belt-drive
title: Flat or V-belt drive
summary: Choose the pulleys and the belt for a power and a ratio, and find the tension to set, the load on the shafts and the belt's life.
topic: Belts, chains and friction drives
keywords: pulley sheave vee wedge crossed wrap angle Euler capstan tension traction creep centre distance fan pump motor
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §18.2, eq. 4.112–4.145. Most formulas are restored from its words and standard belt theory.'
  - >
    The course text gives no belt materials. The thickness, density, friction, pre-tension stress, modulus and fatigue
    strength are usual handbook figures for rubber-fabric belts, unconfirmed. Prefer the maker's.
  - The limits of 5 % on the ratio, of the wrap angle and of six belts are added from common practice.
design: >
  Use {if(belt = "V", text(z, if(z = 1, " V-belt", " V-belts"), " of section ", section), text("a flat belt ", b / 1[mm], " mm wide"))}, {L} long, on pulleys
  of {d1} and {d2} set {a} apart. Set a tension of {F_set} in each strand{if(belt = "V" and z > 1, ", for all the belts together", "")}.
results: [d1, d2, L, a, z, b, F_set, F_r_max, life]

tables:
  sizes: r20
  sections: v-belt-sections
  widths: flat-belt-widths

steps:
  - title: Task and belt
    text: >
      A belt carries power by friction on its pulleys. A flat belt suits long, fast drives. A V-belt wedges into a groove
      and grips about three times as well, so its drive can be much shorter.
    values:
      P: {label: Power, help: "At the small pulley, which drives.", default: 4 kW, above: 0}
      n1: {label: Speed of the small pulley, help: Usually the motor's speed., default: 1440 rpm, above: 0}
      i: {label: Speed ratio wanted, help: Speed of the small pulley over that of the large one., default: 2.5, min: 1, max: 10}
      belt:
        label: Kind of belt
        help: A flat belt is cut to any length. V-belts come in standard loops, and several may run side by side.
        default: V
        options: {flat: one wide strip, V: in grooves}
      crossed:
        label: The belt is crossed
        help: A crossed belt reverses the driven shaft and wraps farther round the pulleys, but rubs against itself.
        when: belt = "flat"
        default: no
      section:
        label: Section of the V-belt
        help: From Z, the lightest, to E. A heavier section needs fewer belts, but larger pulleys.
        when: belt = "V"
        from: sections
        default: A
        columns: {T: , y_V: {column: y}, A_1: , q_1: , d_min: , d_start: , L_min: , L_max: , v_max: }

  - title: Pulleys
    text: >
      A small pulley keeps the drive compact, but bends the belt sharply and so shortens its life. The belt also creeps a
      little as it stretches and relaxes, which slows the driven pulley. Both diameters are taken from standard sizes.
    values:
      slip: {label: Creep, help: The share of speed that is lost; 0.01 to 0.02., default: 0.015, min: 0, max: 0.05}
      standard(x):
        hidden: yes
        takes: {x: mm}
        formula: round_to(clamp(x, 40[mm], last(sizes)), sizes)
      d1_calc:
        label: Small pulley by Saverin's rule
        help: A rule of experience. Its factor may be anything from 1100 to 1300 mm.
        when: belt = "flat"
        formula: 1200[mm] * cbrt((P / 1[kW]) / (n1 / 1[rpm]))
        unit: mm
        ref: eq. 4.129
        origin: restored
      d1:
        label: Small pulley
        help: The diameter on which the belt runs. Standard sizes are those of the series R20, from 40 mm.
        suggest: if(belt = "V", d_start, standard(d1_calc))
        unit: mm
        above: 0
      d2_calc: {label: Large pulley for the exact ratio, formula: i * d1 * (1 - slip), unit: mm}
      d2:
        label: Large pulley
        help: The nearest size of the series R20 is suggested. Type another if the ratio must be closer.
        suggest: max(d1, standard(d2_calc))
        unit: mm
        min: d1
      i_real: {label: Real speed ratio, formula: d2 / (d1 * (1 - slip)), ref: eq. 4.116, origin: restored}
      v: {label: Belt speed, formula: n1 * d1 / 2, unit: m/s, ref: eq. 4.130, origin: restored}
    checks:
      ratio_ok:
        label: The ratio is as wanted, and suits one stage
        require: abs(i_real / i - 1) <= 0.05 and i_real <= if(belt = "V", 10, 8)
        advice: Choose pulleys that come within 5 % of the ratio. Above {if(belt = "V", 10, 8)}, use two stages.
        inputs: [d2, d1, i]
      speed_ok:
        label: The belt does not run too fast
        require: v <= if(belt = "V", v_max, crossed, 15[m/s], 30[m/s])
        advice: Use a smaller driving pulley.
        inputs: [d1, n1]
      pulley_ok:
        label: The pulley is large enough for the section
        when: belt = "V"
        require: d1 >= d_min
        advice: Use a larger pulley, or a lighter section.
        inputs: [d1, section]
    notes:
      - standard(x) is the size nearest to x in the series R20, which runs 40, 45, 50, 56, 63, 71, 80, 90, 100 mm and so on.

  - title: Trial length
    text: >
      Choose roughly how far apart the shafts should be. The belt is then two straight strands and half of each pulley,
      plus a little because the strands slant.
    values:
      a0:
        label: Trial centre distance
        help: Longer centres give more wrap and fewer bends a second, but take more room.
        suggest: if(belt = "V", d1 + d2, 2.5 * (d1 + d2))
        unit: mm
        above: (d1 + d2) / 2
      D:
        label: Diameter term for the slant
        help: The difference of the diameters, or their sum if the belt is crossed.
        formula: if(belt = "flat" and crossed, d2 + d1, d2 - d1)
        unit: mm
      L_calc: {label: Belt length for that distance, formula: 2 * a0 + pi * (d1 + d2) / 2 + D^2 / (4 * a0), unit: mm, ref: eq. 4.143, origin: restored}
      L: {label: "Belt length, cut to suit", when: belt = "flat", formula: L_calc, unit: mm}

  - title: Centres and wrap
    text: >
      The length of the real belt fixes the centre distance. That in turn sets the wrap angle, over which the belt touches
      the small pulley. Too little wrap lets the belt slip there.
    values:
      L:
        label: Belt length
        help: Measured along the pitch line. The nearest size of the series R20 is suggested.
        when: belt = "V"
        suggest: standard(L_calc)
        unit: mm
        above: 0
      w: {label: Length less the two half circles, formula: L - pi * (d1 + d2) / 2, unit: mm}
      a:
        label: Centre distance
        formula: (w + sqrt(w^2 - 2 * D^2)) / 4
        unit: mm
        origin: added
        refuse:
          - {input: L, message: "a belt of {L} is too short to go round these pulleys"}
          - {when: a <= (d1 + d2) / 2, input: L, message: "with a belt of {L} the pulleys would overlap, so choose a longer one"}
      alpha:
        label: Wrap angle on the small pulley
        formula: if(belt = "flat" and crossed, 180[deg] + 2 * asin(D / (2 * a)), 180[deg] - 2 * asin(D / (2 * a)))
        unit: deg
        origin: added
      a_min:
        label: Shortest centres advised
        formula: if(belt = "V", 0.55 * (d1 + d2) + T, 2 * (d1 + d2))
        unit: mm
      a_max: {label: Longest centres advised, formula: 'if(belt = "V", 2 * (d1 + d2), 15[m])', unit: mm}
      g1: {hidden: yes, formula: "180[deg] - alpha / 2"}
      g2: {hidden: yes, formula: "90[deg] + asin(D / (2 * a))"}
      side: {hidden: yes, formula: 'if(belt = "flat" and crossed, -1, 1)'}
      label_at: {hidden: yes, formula: "if(side < 0, [0.15 * a, 0.35 * d1 + 0.04 * a], [0.3 * a, 0.35 * d1 + 0.15 * d2 + 0.06 * a])"}
    checks:
      centre_ok:
        label: The centre distance is in the usual range
        require: a_min <= a <= a_max
        advice: Choose a trial distance between {a_min} and {a_max}, and a belt to suit it.
        inputs: [a0, L]
      wrap_ok:
        label: The belt wraps far enough round
        require: alpha >= if(belt = "V", 120[deg], 150[deg])
        advice: Move the shafts apart, or add an idler pulley.
        inputs: [a0, L, i]
      length_ok:
        label: This section is made in this length
        when: belt = "V"
        require: L_min <= L <= L_max
        advice: Section {section} comes in lengths from {L_min} to {L_max}. Change the centre distance or the section.
        inputs: [a0, L, section]
    notes:
      - when: belt = "V"
        text: Eq. 4.145 of the course text has 0.35 in `a_min`, at which the pulleys would overlap. The usual 0.55 is used.
    drawings:
      - title: The drive; pulley 1 turns clockwise
        shapes:
          - {circle: [0, 0], radius: d1 / 2, style: faint}
          - {circle: [a, 0], radius: d2 / 2, style: faint}
          - {curve: "polar(d1 / 2, s)", along: "s from g1 to 360[deg] - g1", colour: 1}
          - {curve: "[a, 0] + polar(d2 / 2, s)", along: s from -g2 to g2, colour: 0}
          - {for: "s in [-1, 1]", line: ["polar(d1 / 2, s * g1)", "[a, 0] + polar(d2 / 2, s * side * g2)"], colour: 0}
          - {pin: [0, 0], label: "1"}
          - {pin: [a, 0], label: "2"}
          - {text: label_at, label: slack}
          - {text: "[label_at[1], -label_at[2]]", label: tight}

  - title: Traction
    text: >
      Under load one strand of the belt is tighter than the other. Their difference, the useful pull, divided by their
      sum is the traction coefficient. Euler's law of a rope on a drum gives the value at which the belt slips outright,
      while tests show where slipping begins. The lower of the two is used.
    values:
      mu:
        label: Friction coefficient
        help: Of the belt on a flat surface. The wedge action of a groove is added below.
        default: 0.3
        min: 0.1
        max: 0.8
        origin: unconfirmed
      phi0:
        label: Traction coefficient from tests
        help: Where creep turns into slip, with 180° of wrap. It is 0.4 to 0.5 for flat belts and 0.7 to 0.8 for V-belts.
        suggest: if(belt = "V", 0.7, 0.45)
        working: no
        min: 0.2
        max: 0.95
      mu_red: {label: Effective friction coefficient, formula: 'if(belt = "V", mu / sin(20[deg]), mu)', origin: restored}
      r: {label: Greatest ratio of the strand forces, formula: exp(mu_red * alpha), help: The wrap angle counts in radians here., ref: eq. 4.123, origin: restored}
      phi_E: {label: Traction coefficient at Euler's limit, formula: (r - 1) / (r + 1), ref: eq. 4.138, origin: restored}
      C_alpha:
        label: Factor for a short wrap
        help: The factor of belt catalogues, written as a formula.
        formula: min(1, 1.25 * (1 - 5^(-alpha / 180[deg])))
        origin: added
      phi: {label: Traction coefficient used, formula: "min(C_alpha * phi0, phi_E)"}
    notes:
      - {when: belt = "V", text: "The 20° in `mu_red` is half the angle of the groove, whose wedge multiplies the friction."}

  - title: Strand forces
    text: >
      A belt grips only if it is stretched over its pulleys beforehand. Under load one strand tightens and the other
      slackens by as much, and their difference is the useful pull. The forces are for all the belts together.
    values:
      K: {label: Reserve against slipping, help: For starts and shocks. Take more for a rough machine., default: 1.2, min: 1, max: 2, origin: added}
      F_t: {label: Useful pull, formula: P / v, unit: N}
      F0: {label: Pre-tension of a strand when running, formula: K * F_t / (2 * phi), unit: N, ref: eq. 4.139}
      F1: {label: Force in the tight strand, formula: F0 + F_t / 2, unit: N, ref: eq. 4.122, origin: restored}
      F2: {label: Force in the slack strand, formula: F0 - F_t / 2, unit: N, ref: eq. 4.122, origin: restored}

  - title: Size of the belt
    text: >
      A belt that is pre-tensioned too hard soon stretches and goes slack. The stress that it can keep therefore sets
      its cross-section, and so the width of a flat belt or the number of V-belts.
    values:
      sigma0:
        label: Stress allowed from the pre-tension
        help: About 1.8 MPa for a flat rubber-fabric belt and 1.5 MPa for a V-belt.
        suggest: if(belt = "V", 1.5[MPa], 1.8[MPa])
        working: no
        unit: MPa
        above: 0
        origin: unconfirmed
      t: {label: Thickness of the belt, help: A thicker belt is narrower but suffers more in bending., when: belt = "flat", default: 4 mm, above: 0, origin: unconfirmed}
      rho: {label: Density of the belt, help: The default is for rubber and fabric., when: belt = "flat", default: 1200 kg/m^3, above: 0, origin: unconfirmed}
      A_req: {label: Cross-section needed, formula: F0 / sigma0, unit: mm^2, origin: added}
      b_req: {label: Width needed, when: belt = "flat", formula: A_req / t, unit: mm}
      b_std: {label: Next standard width, when: belt = "flat", lookup: widths, where: size >= b_req, otherwise: last}
      b: {label: Width of the belt, help: Keep the standard width or try another., when: belt = "flat", suggest: b_std, unit: mm, above: 0}
      z: {label: Number of belts, help: They run side by side in one pulley., when: belt = "V", type: whole, suggest: ceil(A_req / A_1), min: 1}
      A: {label: Cross-section, formula: 'if(belt = "V", z * A_1, b * t)', unit: mm^2}
      q: {label: Mass per length, formula: 'if(belt = "V", z * q_1, rho * A)', unit: kg/m}
    checks:
      traction_ok:
        label: The belt can keep the tension it needs
        require: A >= A_req
        advice: Use {if(belt = "V", "more belts", "a wider belt")}, or a larger driving pulley, which lowers the pull.
        inputs: [z, b, d1]
      count_ok:
        label: The belts are few enough to share the load
        when: belt = "V"
        require: z <= 6
        advice: No two belts are quite the same length. Use a heavier section or a larger driving pulley.
        inputs: [section, d1, z]

  - title: Tension and shaft load
    text: >
      At speed the belt is flung outward and presses less on the pulleys, so it must be set that much tighter at rest. Both
      strands pull on each shaft. A new belt will stretch, so it is set 1.5 times as tight; size the shafts for that.
    values:
      F_v: {label: Centrifugal tension, formula: q * v^2, unit: N}
      F_set: {label: Tension to set in a strand at rest, help: For all the belts together and fixed centres., formula: F0 + F_v, unit: N, origin: added}
      F_r: {label: Shaft load when running, formula: sqrt(F1^2 + F2^2 - 2 * F1 * F2 * cos(alpha)), unit: N, ref: eq. 4.125–4.128, origin: restored}
      theta:
        label: Angle of that load to the line of centres
        formula: atan(F_t * abs(cos(alpha / 2)) / (2 * F0 * sin(alpha / 2)))
        unit: deg
        origin: restored
      F_r_max: {label: Shaft load with a new belt, help: "The 3 is two strands, each at 1.5 times the tension.", formula: 3 * F_set * sin(alpha / 2), unit: N, origin: restored}

  - title: Stress in the belt
    text: >
      Each piece of the belt is pulled, flung outward and bent on its way round. The three stresses add up to a peak
      where the tight strand runs on to the small pulley.
    values:
      E_b: {label: Modulus of the belt in bending, help: The default is for rubber and fabric., default: 80 MPa, above: 0, origin: unconfirmed}
      y:
        label: Outer face to the neutral layer
        help: The neutral layer keeps its length in bending. In a V-belt it is the pitch line.
        formula: if(belt = "V", y_V, t / 2)
        unit: mm
      sigma1: {label: Stress from the tight strand's force, formula: F1 / A, unit: MPa, ref: eq. 4.132–4.136, origin: restored}
      sigma_v: {label: Centrifugal stress, formula: F_v / A, unit: MPa, origin: restored}
      sigma_b: {label: Bending stress on the small pulley, formula: 2 * E_b * y / d1, unit: MPa, origin: restored}
      sigma_max: {label: Peak stress, formula: sigma1 + sigma_v + sigma_b, unit: MPa, origin: restored}
      places: {hidden: yes, formula: "[0.5, 1.5, 1.5, 2.5, 2.5, 3.5, 3.5, 4.5]"}
      pulled: {hidden: yes, formula: "([F1, F1, F1, F2, F2, F2, F2, F1] + F_v) / A"}
    plots:
      - title: Stress on one trip round the drive (lengths not to scale)
        x: {names: '["tight strand", "small pulley", "slack strand", "large pulley"]', min: 0.5, max: 4.5}
        y: {text: Stress, unit: MPa, min: 0}
        lines:
          - {label: centrifugal, x: "[0.5, 4.5]", y: "[sigma_v, sigma_v]"}
          - {label: plus strand force, x: places, y: pulled}
          - {label: plus bending, x: places, y: "pulled + sigma_b * [0, 0, 1, 1, 0, 0, d1 / d2, d1 / d2]"}

  - title: Life
    text: >
      The belt is bent twice on every trip round, and in the end it fails by fatigue. The life falls very steeply as the
      peak stress rises, so use it to compare designs and not as a promise.
    values:
      sigma_r:
        label: Fatigue strength for 10⁷ bends
        help: About 7 MPa for a flat rubber-fabric belt and 9 MPa for a V-belt.
        suggest: if(belt = "V", 9[MPa], 7[MPa])
        working: no
        unit: MPa
        above: 0
        origin: unconfirmed
      m_f:
        label: Exponent of the fatigue curve
        help: From 4.6 to 7.5 for flat belts, and 11 for V-belts.
        suggest: if(belt = "V", 11, 6)
        working: no
        min: 4
        max: 12
      life_req: {label: Life wanted, help: Belts usually last 1000 to 5000 h., default: 2000 h, above: 0}
      u: {label: Trips round the drive per second, formula: v / L, unit: Hz, ref: eq. 4.141}
      life: {label: Life of the belt, formula: 10^7 * (sigma_r / sigma_max)^m_f / (2 * u), unit: h, ref: eq. 4.140–4.142, origin: restored}
    checks:
      runs_ok:
        label: The belt is not bent too often
        require: u <= if(belt = "V", 30[Hz], 5[Hz])
        advice: Use a longer belt.
        inputs: [a0, L, d1]
      life_ok:
        label: The belt lasts long enough
        require: life >= life_req
        advice: Bend it less, with a larger driving pulley or a {if(belt = "V", "lighter section", "thinner belt")}.
        inputs: [d1, section, t]

corrections:
  - >
    Eq. 4.145 gives the shortest centres as 0.35 (`d1` + `d2`) + `T`. The pulleys already touch at 0.5 (`d1` + `d2`), so
    the usual factor 0.55 is used.
  - Before eq. 4.118 the slack strand's force is printed as `F0` + ΔF. Only `F0` − ΔF leads to eq. 4.119.
  - The density in eq. 4.134 is given in kg/m, and must be in kg/m³.
  - >
    After eq. 4.140 a belt is said to see fewer than 10⁷ bends. The text's own 1000 h at 3 trips a second make 2.2·10⁷, so
    the fatigue curve is used beyond that point.
  - >
    For V-belts, the traction coefficient times the text's overload ratio of 1.5 to 1.6 is more than 1. By eq. 4.122 the
    slack strand would then have to push, so that reserve is not counted on.
limits:
  - Two pulleys on parallel shafts, with no idler. Round and narrow belts, and the pulleys' hubs and rims, are not covered.
  - The life serves to compare designs. With an exponent of 11, a stress 10 % higher takes away two thirds of it.
  - V-belts share the load unevenly, by 5 to 10 %. The reserve `K` has to cover that.
  - Confirm a V-belt drive with the maker's power ratings.

variants:
  vary:
    P: 2 to 7.5 by 0.5 kW
    n1: [960 rpm, 1440 rpm, 1470 rpm]
    i: [1.6, 1.8, 2, 2.25, 2.5, 2.8, 3.15]
    section: [A, B]
    K: [1.1, 1.2, 1.3]
practice:
  questions: [v, L_calc, a, alpha, F0, A_req, F_r, sigma_b]
  tolerances: {a: 0.2 %}

examples:
  v-belts:
    title: V-belts for a 4 kW motor
    expect: {z: 4, L: 1400 mm, a: 382.9 mm, F_set: 463.5 N}
  flat:
    title: An open flat belt
    set: {belt: flat, P: 7.5 kW, n1: 960 rpm, i: 2}
    expect: {d1: 250 mm, b: 125 mm, F0: 846.8 N, life_ok: yes}
  crossed:
    title: A crossed flat belt, which reverses the shaft
    set: {belt: flat, crossed: yes, P: 7.5 kW, n1: 960 rpm, i: 2}
    expect: {alpha: 203.07 deg, b: 112 mm}
  belt-too-short:
    set: {L: 800 mm}
    refused: L
