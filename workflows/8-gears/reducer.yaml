format: 1
id: reducer
title: Layout of a gear reducer
summary: Split a reducer's ratio into stages, choose the teeth, and find the speed, power and torque of every shaft.
topic: Gears
keywords: gearbox speed reduction ratio stages hunting tooth lubrication conveyor drive course project
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §20.8, and §20.1 for the efficiency of a mesh. It gives its rules and limits in words; the arithmetic is added.'
design: 'Use {if(stages = 1, "one stage", stages = 2, "two stages", "three stages")} with {teeth} teeth. The output shaft gives {M_out} at {n_out}.'
results: [stages, i, i_error, n_out, P_out, M_out, eta, gear_oiling, bearing_oiling]

steps:
  - title: Ratio and stages
    text: >
      A motor turns fast with little torque, and most machines need the opposite. Each stage of a reducer is a small
      gear, the pinion, that drives a large one, the wheel. A large ratio is split into stages to keep the wheels small.
    values:
      P_1: {label: Power at the input shaft, help: "Usually the motor's rated power.", default: 7.5 kW, above: 0}
      n_1: {label: Speed of the input shaft, help: "The motor's speed under load, from its nameplate.", default: 1450 rpm, above: 0}
      n_want: {label: Output speed wanted, help: The speed that the driven machine needs., default: 72 rpm, above: 0}
      i_want:
        label: Ratio wanted
        formula: n_1 / n_want
        refuse:
          - {when: i_want < 1, input: n_want, message: "a reducer slows the motor down, so ask for {n_1} or less"}
          - {when: i_want > 500, input: n_want, message: "a ratio of {i_want} is beyond three stages, which reach 500; ask for at least {n_1 / 500}"}
      stages:
        label: Number of stages
        help: One serves up to a ratio of 8, and two up to 50. Near those limits, one more is often needed.
        type: whole
        suggest: if(i_want <= 8, 1, i_want <= 50, 2, 3)
        min: 1
        max: 3
      k_split:
        label: Extra share for the first stage
        help: 1 gives the first stage an equal share of the ratio. It has the least torque, so it can take more and still have a small wheel.
        when: stages > 1
        default: 1.15
        min: 0.7
        max: 1.6

  - title: Rules for every stage
    text: >
      If two tooth counts share a factor, each tooth meets only a few of its mate's, and a repeated shock strikes the
      same ones. Counts with no common factor, called hunting teeth, spread the wear. Every stage also loses a little power.
    values:
      hunting: {label: Avoid common factors, help: Choose no where the ratio must be an exact whole number., default: yes}
      eta_mesh: {label: Efficiency of one mesh, help: From 0.97 to 0.99 for cylindrical gears., default: 0.98, min: 0.8, max: 1}
      eta_bearing: {label: Efficiency of one shaft's bearings, help: Typically 0.99 for a pair of rolling bearings., default: 0.99, min: 0.8, max: 1}
      mates(z): {hidden: yes, formula: "[k for k in range(z, 1000) if not hunting or gcd(k, z) = 1]"}
      nearest(aim, z): {hidden: yes, formula: "mates(z)[position_of_min(abs(mates(z) - aim))]"}

  - title: Stage 1
    text: >
      The pinion sits on the input shaft, 1, and drives the wheel on shaft 2. Teeth come in whole numbers, so the true
      ratio differs a little from the one aimed for. The wheel gets the nearest count{if(hunting, " that shares no factor with the pinion's", "")}.
    values:
      z_p1: {label: Teeth of the pinion, help: "At least 17, or 31 above 12 m/s. More teeth run more smoothly, but make the gears larger.", type: whole, default: 21, min: 10, max: 100}
      m_1:
        label: Module, as a first guess
        help: The size of a tooth, as pitch diameter over teeth; for helical gears, the transverse module. The strength calculation that follows finds the real one.
        default: 2 mm
        above: 0
      i_aim1: {label: Ratio to aim for, formula: "if(stages = 1, i_want, k_split * i_want^(1 / stages))", origin: added}
      z_aim1: {label: Wheel teeth that would give it, formula: i_aim1 * z_p1}
      z_w1:
        label: Teeth of the wheel
        help: The nearest whole number is suggested. With hunting teeth, it is the nearest that shares no factor with the pinion's.
        type: whole
        suggest: nearest(z_aim1, z_p1)
        working: no
        min: 10
        max: 1000
      i_1: {label: Ratio of the stage, formula: z_w1 / z_p1}
      v_1: {label: Speed of the teeth, help: At the pitch circle., formula: n_1 * m_1 * z_p1 / 2, unit: m/s}
      a_1: {label: Distance between shafts 1 and 2, formula: m_1 * (z_p1 + z_w1) / 2, unit: mm}
      n_2: {label: Speed of shaft 2, formula: n_1 / i_1, unit: rpm}
      P_2: {label: Power at shaft 2, formula: P_1 * eta_mesh * eta_bearing, unit: kW}

  - title: Stage 2
    when: stages >= 2
    text: >
      Shaft 2 also carries the second pinion, which drives the wheel on shaft 3. The last stage aims for whatever ratio
      is still missing, and so makes up for the rounding before it.
    values:
      z_p2: {label: Teeth of the pinion, help: "At least 17, or 31 above 12 m/s. More teeth run more smoothly, but make the gears larger.", type: whole, default: 23, min: 10, max: 100}
      m_2:
        label: Module, as a first guess
        help: The size of a tooth, as pitch diameter over teeth; for helical gears, the transverse module. The strength calculation that follows finds the real one.
        default: 3 mm
        above: 0
      i_aim2: {label: Ratio to aim for, formula: "if(stages = 2, i_want / i_1, cbrt(i_want))", origin: added}
      z_aim2: {label: Wheel teeth that would give it, formula: i_aim2 * z_p2}
      z_w2:
        label: Teeth of the wheel
        help: The nearest whole number is suggested. With hunting teeth, it is the nearest that shares no factor with the pinion's.
        type: whole
        suggest: nearest(z_aim2, z_p2)
        working: no
        min: 10
        max: 1000
      i_2: {label: Ratio of the stage, formula: z_w2 / z_p2}
      v_2: {label: Speed of the teeth, help: At the pitch circle., formula: n_2 * m_2 * z_p2 / 2, unit: m/s}
      a_2: {label: Distance between shafts 2 and 3, formula: m_2 * (z_p2 + z_w2) / 2, unit: mm}
      n_3: {label: Speed of shaft 3, formula: n_2 / i_2, unit: rpm}
      P_3: {label: Power at shaft 3, formula: P_2 * eta_mesh * eta_bearing, unit: kW}

  - title: Stage 3
    when: stages = 3
    text: >
      The third pinion, on shaft 3, drives the wheel on the output shaft, 4. It takes the ratio that is left. The torque
      is greatest here, so these teeth are the largest.
    values:
      z_p3: {label: Teeth of the pinion, help: "At least 17, or 31 above 12 m/s. More teeth run more smoothly, but make the gears larger.", type: whole, default: 23, min: 10, max: 100}
      m_3:
        label: Module, as a first guess
        help: The size of a tooth, as pitch diameter over teeth; for helical gears, the transverse module. The strength calculation that follows finds the real one.
        default: 5 mm
        above: 0
      i_aim3: {label: Ratio to aim for, formula: "i_want / (i_1 * i_2)", origin: added}
      z_aim3: {label: Wheel teeth that would give it, formula: i_aim3 * z_p3}
      z_w3:
        label: Teeth of the wheel
        help: The nearest whole number is suggested. With hunting teeth, it is the nearest that shares no factor with the pinion's.
        type: whole
        suggest: nearest(z_aim3, z_p3)
        working: no
        min: 10
        max: 1000
      i_3: {label: Ratio of the stage, formula: z_w3 / z_p3}
      v_3: {label: Speed of the teeth, help: At the pitch circle., formula: n_3 * m_3 * z_p3 / 2, unit: m/s}
      a_3: {label: Distance between shafts 3 and 4, formula: m_3 * (z_p3 + z_w3) / 2, unit: mm}
      n_4: {label: Speed of shaft 4, formula: n_3 / i_3, unit: rpm}
      P_4: {label: Power at shaft 4, formula: P_3 * eta_mesh * eta_bearing, unit: kW}

  - title: Shafts
    text: >
      Torque is power over angular speed, so it grows as the shafts slow down. It gives a first diameter for the
      thinnest part of each shaft. The stress allowed is low, because the bending is not yet known.
    values:
      tau_allow: {label: Shear stress for a first diameter, help: Typically 15 to 25 MPa for steel. A lower value gives a thicker shaft., default: 20 MPa, min: 5, max: 100, origin: illustrative}
      M_1: {label: Torque of shaft 1, formula: P_1 / n_1, unit: N*m}
      M_2: {label: Torque of shaft 2, formula: P_2 / n_2, unit: N*m}
      M_3: {label: Torque of shaft 3, when: stages >= 2, formula: P_3 / n_3, unit: N*m}
      M_4: {label: Torque of shaft 4, when: stages = 3, formula: P_4 / n_4, unit: N*m}
      d_1: {label: First diameter of shaft 1, formula: cbrt(16 * M_1 / (pi * tau_allow)), unit: mm, origin: added}
      d_2: {label: First diameter of shaft 2, formula: cbrt(16 * M_2 / (pi * tau_allow)), unit: mm, origin: added}
      d_3: {label: First diameter of shaft 3, when: stages >= 2, formula: cbrt(16 * M_3 / (pi * tau_allow)), unit: mm, origin: added}
      d_4: {label: First diameter of shaft 4, when: stages = 3, formula: cbrt(16 * M_4 / (pi * tau_allow)), unit: mm, origin: added}
      shafts:
        label: The shafts, from input to output
        for: k in range(1, stages + 1)
        columns:
          shaft: {label: its number, formula: k}
          n: {label: speed, formula: "if(stages = 1, [n_1, n_2], stages = 2, [n_1, n_2, n_3], [n_1, n_2, n_3, n_4])[k]", unit: rpm}
          P: {label: power, formula: "if(stages = 1, [P_1, P_2], stages = 2, [P_1, P_2, P_3], [P_1, P_2, P_3, P_4])[k]", unit: kW}
          M: {label: torque, formula: "if(stages = 1, [M_1, M_2], stages = 2, [M_1, M_2, M_3], [M_1, M_2, M_3, M_4])[k]", unit: N*m}
          d: {label: first diameter, formula: "if(stages = 1, [d_1, d_2], stages = 2, [d_1, d_2, d_3], [d_1, d_2, d_3, d_4])[k]", unit: mm}

  - title: The whole reducer
    text: >
      The ratios of the stages multiply, and the product must come close to the one wanted. Each stage must also keep
      to the limits for its speed.
    values:
      tol: {label: Miss allowed in the ratio, help: "As a fraction: 0.04 is 4 %.", default: 0.04, min: 0, max: 0.2}
      i_limit(v):
        label: Largest ratio of a stage whose teeth move at `v`
        takes: {v: m/s}
        formula: if(v <= 2[m/s], 8, v <= 12[m/s], 6, 5)
        ref: §20.8.2
      z_limit(v):
        label: Fewest teeth of its pinion
        takes: {v: m/s}
        formula: if(v <= 12[m/s], 17, 31)
      pairs:
        label: The stages
        for: k in range(1, stages)
        columns:
          stage: {label: its number, formula: k}
          z_p: {label: pinion teeth, formula: "if(stages = 1, [z_p1], stages = 2, [z_p1, z_p2], [z_p1, z_p2, z_p3])[k]"}
          z_w: {label: wheel teeth, formula: "if(stages = 1, [z_w1], stages = 2, [z_w1, z_w2], [z_w1, z_w2, z_w3])[k]"}
          i: {label: ratio, symbol: i_stage, formula: "if(stages = 1, [i_1], stages = 2, [i_1, i_2], [i_1, i_2, i_3])[k]"}
          v: {label: speed of the teeth, formula: "if(stages = 1, [v_1], stages = 2, [v_1, v_2], [v_1, v_2, v_3])[k]", unit: m/s}
          i_max: {label: largest ratio, formula: i_limit(v)}
          z_min: {label: fewest teeth, formula: z_limit(v)}
          factor: {label: greatest common factor, formula: "gcd(z_p, z_w)"}
          a: {label: centre distance, formula: "if(stages = 1, [a_1], stages = 2, [a_1, a_2], [a_1, a_2, a_3])[k]", unit: mm}
      i: {label: Ratio of the reducer, formula: "if(stages = 1, i_1, stages = 2, i_1 * i_2, i_1 * i_2 * i_3)"}
      i_error: {label: Miss in the ratio, formula: i / i_want - 1, unit: "%"}
      n_out: {label: Output speed, formula: last(shafts.n), unit: rpm, working: no}
      P_out: {label: Output power, formula: last(shafts.P), unit: kW, working: no}
      M_out: {label: Output torque, formula: last(shafts.M), unit: N*m, working: no}
      eta: {label: Efficiency of the reducer, formula: P_out / P_1}
      teeth: {hidden: yes, formula: 'join([text(if(row.stage = 1, "", row.stage = stages, " and ", ", "), row.z_p, "/", row.z_w) for row in pairs], "")'}
      places: {hidden: yes, formula: "concat([0[mm]], running_sum(pairs.a))"}
      radii: {hidden: yes, formula: pairs.a * pairs.i / (1 + pairs.i)}
      drop(k): {hidden: yes, formula: "max(radii, pairs.a - radii) * if(mod(k, 2) = 1, -1, 1)"}
    checks:
      ratio_ok:
        label: The ratio is close to the one wanted
        require: abs(i_error) <= tol
        advice: Change the teeth of the last wheel.
        inputs: [z_w3, z_w2, z_w1, tol]
      stage_ratio_ok:
        label: No stage has too large a ratio
        require: max(pairs.i / pairs.i_max) <= 1
        advice: >
          A stage may have a ratio of 8 up to 2 m/s, 6 up to 12 m/s, and 5 above that.
          {if(stages = 1, "Add a stage.", stages = 2, "Add a stage, or change the share of the first.", "Change the share of the first stage, or ask for a higher output speed.")}
        inputs: [stages, k_split]
      pinion_ok:
        label: Every pinion has enough teeth
        require: min(pairs.z_p - pairs.z_min) >= 0
        advice: Use at least 17 teeth, or 31 above 12 m/s. A slower pinion can have as few as 10 if its profile is shifted.
        inputs: [z_p1, z_p2, z_p3]
      hunting_ok:
        label: Common factors are avoided if wanted
        require: not hunting or max(pairs.factor) = 1
        advice: Add a tooth to the wheel whose count shares a factor with its pinion's, or take one away.
        inputs: [z_w1, z_w2, z_w3, hunting]
    drawings:
      - title: The pitch circles to scale, with the guessed modules
        shapes:
          - {for: "k in range(1, stages)", circle: ["places[k]", 0], radius: "pairs[k].a - radii[k]", colour: k}
          - {for: "k in range(1, stages)", circle: ["places[k + 1]", 0], radius: "radii[k]", colour: k}
          - {for: "k in range(1, stages + 1)", line: [["places[k]", 0], ["places[k]", 1.05 * drop(k)]], style: faint}
          - {for: "k in range(1, stages + 1)", point: ["places[k]", 0], label: "{k}"}
          - {for: "k in range(1, stages + 1)", text: ["places[k]", 1.2 * drop(k)], label: "{shafts[k].n}, {shafts[k].M}"}

  - title: Oiling
    text: >
      Slow wheels simply dip into a bath of oil, and faster ones throw enough of it about to oil the bearings too. Very
      fast teeth fling the oil off and churn the bath, so a pump must feed them.
    values:
      v_top: {label: Speed of the fastest teeth, formula: max(pairs.v), unit: m/s}
      gear_oiling:
        label: Oiling of the gears
        formula: if(v_top <= 12[m/s], "bath", v_top <= 15[m/s], "bath-with-idler", "jet")
      bearing_oiling:
        label: Oiling of the bearings
        formula: if(v_top < 4[m/s], "grease", v_top <= 15[m/s], "splash", "forced")
    notes:
      - {when: bearing_oiling = "grease", text: "These gears splash too little to reach the bearings, so pack those with grease."}
      - {when: gear_oiling = "bath-with-idler", text: "Keep the fast wheel out of the bath, and let a small idle gear carry the oil up to it."}
      - {when: gear_oiling = "jet", text: "The course text gives no speed at which bearings need pumped oil. Here they share the gears' pump."}

next:
  - workflow: gear-strength
    title: Size the gears of stage 1
    when: 1 <= i_1 <= 10
    set: {P: P_1, n_1: n_1, u_want: i_1, z_1: z_p1, z_2: z_w1, stage: 'if(stages = 1, "only", "first")', d_next: m_2 * z_p2}
  - workflow: gear-strength
    title: Size the gears of stage 2
    when: stages >= 2 and 1 <= i_2 <= 10
    set: {P: P_2, n_1: n_2, u_want: i_2, z_1: z_p2, z_2: z_w2, stage: 'if(stages = 2, "last", "middle")', d_prev: m_1 * z_w1, d_next: m_3 * z_p3}
  - workflow: gear-strength
    title: Size the gears of stage 3
    when: stages = 3 and 1 <= i_3 <= 10
    set: {P: P_3, n_1: n_3, u_want: i_3, z_1: z_p3, z_2: z_w3, stage: '"last"', d_prev: m_2 * z_w2}

corrections:
  - The class of moderate speeds is printed as 0.4 to 12 m/s. The classes on either side show that it is 4 to 12 m/s.
  - >
    The text offers one stage up to a ratio of 8, yet §20.8.2 allows so much only up to 2 m/s. The suggestion follows
    the first rule and the check the second. At motor speeds, a ratio from 6 to 8, or above about 27 in two stages,
    therefore fails until you add a stage or change the split.
limits:
  - The split of the ratio is a starting point, and does not give the lightest reducer.
  - The limits of a stage are those of spur gears.
  - The modules are guesses. If the strength calculation finds others, the centre distances and tooth speeds change with them.
  - For planetary and wave reducers use the workflow gear-train; for shafts at an angle, bevel-gears or worm-drive.

variants:
  vary:
    P_1: [2.2 kW, 3 kW, 4 kW, 5.5 kW, 7.5 kW, 11 kW]
    n_1: [720 rpm, 960 rpm, 1430 rpm, 1450 rpm]
    n_want: 55 to 85 by 5 rpm
    z_p1: 19 to 25 by 1
    z_p2: 20 to 26 by 1
    tau_allow: [15 MPa, 20 MPa, 25 MPa]
practice:
  questions: [i_want, i_aim1, v_1, a_1, n_2, P_2, M_2, d_2]

examples:
  conveyor:
    title: The drive of a belt conveyor, to carry on to gears, shafts and bearings
    set: {P_1: 2.2 kW, n_1: 1430 rpm, n_want: 100 rpm}
    expect: {stages: 2, z_w1: 92, z_w2: 75, M_out: 197.6 N*m, ratio_ok: yes}
  winch:
    title: Three stages for a slow winch
    set: {P_1: 4 kW, n_want: 18 rpm}
    expect: {stages: 3, z_w1: 104, z_w2: 99, z_w3: 87, gear_oiling: bath}
  pump:
    title: One fast stage with an exact ratio
    set: {P_1: 90 kW, n_1: 2940 rpm, n_want: 980 rpm, hunting: no, z_p1: 34, m_1: 3 mm}
    expect: {stages: 1, z_w1: 102, gear_oiling: jet, bearing_oiling: forced}
  speeding-up:
    set: {n_want: 2000 rpm}
    refused: n_want
