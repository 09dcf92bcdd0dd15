format: 1
id: chain-drive
title: Roller chain drive
summary: Choose a roller chain and its sprockets, count the links, check it for wear and breaking, and find how to oil it.
topic: Belts, chains and friction drives
keywords: sprocket pitch links bush joint pressure polygon effect sag lubrication centre distance GOST 13568
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §19.1–19.6, eq. 4.146–4.166 and table 4.2.'
design: "Use {Lp} links of chain {chain} on sprockets of {z1} and {z2} teeth, mounted {a_mount} apart, with {lubrication} oiling."
results: [z1, z2, Lp, a_mount, F_r, P_allow, S, lubrication]

tables:
  chains: roller-chains
  pressures: roller-chain-pressures

steps:
  - title: Task and chain
    text: >
      A chain meshes with toothed sprockets, so it cannot slip and needs almost no pre-tension. Its size is its pitch,
      the distance from pin to pin. Take the smallest pitch that passes the checks, since it runs most quietly.
    values:
      P: {label: Power, help: "At the small sprocket, which drives.", default: 5.5 kW, above: 0}
      n1: {label: Speed of the small sprocket, help: Chains suit the slow side of a drive best., default: 480 rpm, above: 0}
      i: {label: Speed ratio wanted, help: Speed of the small sprocket over that of the large one., default: 3, min: 1, max: 10}
      chain:
        label: Chain
        help: The number is the pitch in millimetres. The step "Wear of the joints" compares all eight.
        from: chains
        default: PR-19.05
        columns:
          p_tab: {column: p, label: Pitch in the table}
          A_tab: {column: A_j, label: Joint area in the table}
          F_tab: {column: F_break, label: Breaking load in the table}
          q_tab: {column: q, label: Mass per length in the table}
          n_max: {unit: rpm, ref: table 4.2}
          group: {hidden: yes}
      p: {label: Pitch, help: From the table. A maker's figure may be typed; the speed and pressure limits stay those of the chosen chain., suggest: p_tab, working: no, unit: mm, above: 0}
      A_j: {label: Bearing area of a joint, help: The pin's diameter times the length of its bush. Prefer the maker's figure., suggest: A_tab, working: no, unit: mm^2, above: 0, origin: unconfirmed}
      F_break: {label: Breaking load, help: The pull that snaps a new chain. Prefer the maker's figure., suggest: F_tab, working: no, unit: kN, above: 0, origin: unconfirmed}
      q: {label: Mass per length, help: It sets the pull from sag and from speed. Prefer the maker's figure., suggest: q_tab, working: no, unit: kg/m, above: 0, origin: unconfirmed}

  - title: Sprockets
    text: >
      With few teeth, each joint turns through a large angle as it meshes and wears fast. An odd number of teeth with an
      even number of links spreads the wear. The chain lies on a sprocket as a polygon, so its speed dips at every tooth.
    values:
      shock: {label: The load comes in shocks, help: "As from a crusher or a press, for instance. It lowers the ratio allowed and raises the shaft load.", default: no}
      z1_min: {label: Fewest teeth advised, formula: 29 - 2 * i, ref: eq. 4.158}
      z1:
        label: Teeth of the small sprocket
        help: The first odd number that is enough is suggested.
        type: whole
        suggest: 2 * ceil((z1_min - 1) / 2) + 1
        min: 9
        max: 60
      z2: {label: Teeth of the large sprocket, help: "With more than 120, a worn chain soon rides over the teeth.", type: whole, suggest: round(i * z1), min: z1}
      i_real: {label: Real speed ratio, formula: z2 / z1, ref: eq. 4.148}
      d1: {label: Pitch diameter of the small sprocket, formula: "p / sin(180[deg] / z1)", unit: mm, ref: eq. 4.147, origin: restored}
      d2: {label: Pitch diameter of the large sprocket, formula: "p / sin(180[deg] / z2)", unit: mm, ref: eq. 4.147, origin: restored}
      v: {label: Mean chain speed, formula: z1 * p * n1 / (2 * pi), unit: m/s, ref: eq. 4.149, origin: restored}
      ripple: {label: Dip in speed at each tooth, formula: "1 - cos(180[deg] / z1)", unit: "%", ref: eq. 4.150, origin: restored}
    checks:
      teeth_ok:
        label: Both sprockets have a sound number of teeth
        require: z1 >= z1_min and z2 <= 120
        advice: Give the small sprocket at least {ceil(z1_min)} teeth and the large one at most 120, or use two stages.
        inputs: [z1, z2, i]
      speed_ok:
        label: The chain does not run too fast
        require: n1 <= n_max and v <= 15[m/s]
        advice: The rollers would hammer the teeth. Choose a smaller pitch.
        inputs: [chain, n1, z1]
      ratio_ok:
        label: The ratio suits one stage
        require: i_real <= if(v <= 3[m/s] and not shock, 10, 7)
        advice: Use two stages. A ratio above 7 is only for a smooth load at up to 3 m/s.
        inputs: [i, z2]

  - title: Number of links
    text: >
      Choose roughly how far apart the shafts should be, and count the links that this takes. Inner and outer links
      alternate, so the count is rounded to an even number; an odd one would need a weak, cranked link.
    values:
      a0: {label: Trial centre distance, help: From 30 to 50 pitches is best., suggest: 40 * p, unit: mm, above: (d1 + d2) / 2 + p}
      k: {label: Term for the slant of the strands, formula: ((z2 - z1) / (2 * pi))^2}
      Lp_calc: {label: Links for that distance, formula: 2 * a0 / p + (z1 + z2) / 2 + k * p / a0, ref: eq. 4.161, origin: restored}
      L_calc: {label: Length for that distance, formula: Lp_calc * p, unit: mm}
      Lp: {label: Number of links, help: The nearest even number., formula: 2 * round(Lp_calc / 2)}
      L: {label: Length of the chain, formula: Lp * p, unit: mm, ref: eq. 4.162}

  - title: Centre distance
    text: >
      The real number of links fixes the distance at which the chain would be taut. Mount the shafts slightly closer, so
      that the slack strand can sag. Enough teeth of the small sprocket must stay in mesh to share the pull.
    values:
      w: {label: Links less half of each sprocket, formula: Lp - (z1 + z2) / 2}
      a: {label: Centre distance with a taut chain, formula: p / 4 * (w + sqrt(w^2 - 8 * k)), unit: mm, ref: eq. 4.163, origin: restored}
      a_mount: {label: Centre distance to mount, help: The factor may be from 0.996 to 0.998., formula: 0.997 * a, unit: mm, ref: eq. 4.164}
      alpha: {label: Wrap angle on the small sprocket, formula: "180[deg] - 2 * asin((d2 - d1) / (2 * a))", unit: deg, origin: added}
      z_mesh: {label: Teeth in mesh, formula: "z1 * alpha / 360[deg]", origin: added}
      g1: {hidden: yes, formula: "180[deg] - alpha / 2"}
      leave: {hidden: yes, formula: "polar(d1 / 2, -g1)"}
      meet: {hidden: yes, formula: "[a, 0] + polar(d2 / 2, -g1)"}
    checks:
      wrap_ok:
        label: Enough teeth share the pull
        require: alpha >= 120[deg] and z_mesh >= 6
        advice: Move the shafts apart, or give the small sprocket more teeth.
        inputs: [a0, z1]
      centre_ok:
        label: The strands are short enough not to whip
        require: a <= 80 * p
        advice: Bring the shafts within 80 pitches, which is {80 * p}.
        inputs: [a0]
    drawings:
      - title: The drive laid level; sprocket 1 turns counter-clockwise
        shapes:
          - {circle: [0, 0], radius: d1 / 2, style: faint}
          - {circle: [a, 0], radius: d2 / 2, style: faint}
          - {curve: "polar(d1 / 2, s)", along: "s from g1 to 360[deg] - g1", colour: 1}
          - {curve: "[a, 0] + polar(d2 / 2, s)", along: s from -g1 to g1, colour: 0}
          - {line: ["polar(d1 / 2, g1)", "[a, 0] + polar(d2 / 2, g1)"], colour: 0}
          - {curve: "leave + s * (meet - leave) - [0, 0.08 * a * s * (1 - s)]", along: s from 0 to 1, colour: 0}
          - {pin: [0, 0], label: "1"}
          - {pin: [a, 0], label: "2"}
          - {text: [0.3 * a, 0.35 * d1 + 0.15 * d2 + 0.06 * a], label: tight}
          - {text: [0.3 * a, -0.35 * d1 - 0.15 * d2 - 0.08 * a], label: "slack, sagging"}

  - title: Forces
    text: >
      Only the tight strand carries the useful pull. Both strands are also stretched by their own weight as they sag, and
      by being flung outward round the sprockets. That last force stays within the chain and does not load the shafts.
    values:
      layout:
        label: Slope of the line of centres
        help: A level chain pulls hardest by its sag.
        default: horizontal
        columns:
          K_f: {label: Sag factor}
          k_B: {label: Shaft load factor}
        options:
          horizontal: {label: level, K_f: 6, k_B: 1.15}
          inclined: {label: up to 40°, K_f: 3, k_B: 1.15}
          steep: {label: over 40°, K_f: 3, k_B: 1.05}
          vertical: {label: upright, K_f: 1, k_B: 1.05}
      g: {label: Acceleration of gravity, formula: "9.80665[m/s^2]", unit: m/s^2, working: no}
      F_t: {label: Useful pull, formula: P / v, unit: N, ref: eq. 4.152, origin: restored}
      F_sag: {label: Pull from the sag, formula: K_f * q * a * g, unit: N, ref: eq. 4.153}
      F_v: {label: Centrifugal tension, formula: q * v^2, unit: N, ref: eq. 4.154}
      F1: {label: Force in the tight strand, formula: F_t + F_sag + F_v, unit: N, ref: eq. 4.155}
      F2: {label: Force in the slack strand, formula: F_sag + F_v, unit: N, ref: eq. 4.156}
      k_s: {label: Shock factor, formula: "if(shock, 1.15, 1)"}
      F_r: {label: Load on each shaft, formula: k_B * k_s * F_t + 2 * F_sag, unit: N, ref: eq. 4.157}
    notes:
      - when: layout = "steep"
        text: The course text has no sag factor for this slope. That of a gentler slope is kept, which is on the safe side.

  - title: Wear of the joints
    text: >
      Most chains do not break, but wear at their pins until they are too long for the teeth. The pressure between pin
      and bush is therefore limited, and more so at high speed. Three factors allow for harder conditions.
    values:
      K1: {label: Duty factor, help: From 1 for a smooth load to 1.5 for shocks., default: 1.2, min: 1, max: 1.5}
      K2: {label: Lubrication factor, help: From 1 for continuous oiling to 1.3 for oiling now and then., default: 1.1, min: 1, max: 1.3}
      K3: {label: Layout factor, help: From 1 for a level drive to 1.3 for a vertical one., default: 1, min: 1, max: 1.3}
      speeds(G): {hidden: yes, formula: "[row.n for row in pressures if row.group = G]"}
      p_table(G):
        hidden: yes
        formula: interpolate(clamp(n1, first(speeds(G)), last(speeds(G))), speeds(G), [row.p for row in pressures if row.group = G])
      allowed:
        label: Pressures allowed for this chain
        for: row in pressures if row.group = group
        columns:
          n:
          p_lim: {label: Allowable pressure, formula: row.p, unit: MPa}
      p_allow:
        label: Allowable joint pressure
        help: Read from the table at the sprocket's speed, along a straight line between two rows. Beyond the table its end value is kept.
        suggest: interpolate(clamp(n1, 50[rpm], last(allowed.n)), allowed.n, allowed.p_lim)
        working: no
        unit: MPa
        above: 0
        origin: unconfirmed
      K_e: {label: Service factor, formula: K1 * K2 * K3}
      p_joint: {label: Pressure in a joint, formula: K_e * F_t / A_j, unit: MPa}
      P_allow: {label: Power that the chain can carry, formula: p_allow * A_j * v / K_e, unit: kW, ref: eq. 4.165}
      rating(c): {hidden: yes, takes: {c: row of chains}, formula: p_table(c.group) * c.A_j * z1 * c.p * n1 / (2 * pi * K_e)}
      fit: {hidden: yes, formula: "[j for j in range(1, count(chains)) if n1 <= chains[j].n_max and z1 * chains[j].p * n1 / (2 * pi) <= 15[m/s]]"}
      fast: {hidden: yes, formula: "[j for j in range(1, count(chains)) if position(fit, j) = 0]"}
    checks:
      wear_ok:
        label: The joints will not wear too fast
        require: P_allow >= P
        advice: Choose a chain of larger pitch, more teeth on the small sprocket, or better oiling, which lowers `K2`.
        inputs: [chain, z1, K2]
    notes:
      - The suggested `p_allow` is read from the table at {n1}, along a straight line between the rows on either side.
    warnings:
      - when: shock and K1 < 1.5
        text: The load comes in shocks, for which the duty factor `K1` should be near 1.5. It is {K1}.
      - when: layout = "vertical" and K3 < 1.3
        text: The drive is vertical, for which the layout factor `K3` should be 1.3. It is {K3}.
    plots:
      - title: What each listed chain carries with {z1} teeth (log scale)
        x: {text: Pitch in mm, names: "[text(row.p / 1[mm]) for row in chains]", min: 0.5, max: 8.5}
        y: {text: Power, unit: kW, log: yes}
        lines:
          - {label: speed allowed, when: count(fit) > 0, x: fit, y: "[rating(chains[j]) for j in fit]", style: bars}
          - {label: too fast, when: count(fast) > 0, x: fast, y: "[rating(chains[j]) for j in fast]", style: bars, highlight: no}
        marks: [{label: "needed, {P}", y: P}]

  - title: Strength and oiling
    text: >
      The breaking load must be many times the working pull, to leave room for starts, jams and fatigue. A faster chain
      throws off its oil and runs hotter, so it needs a better supply.
    values:
      S_req: {label: Safety wanted against breaking, help: From 6 to 18; the faster the chain the more., default: 10, min: 1, max: 30}
      S: {label: Safety against breaking, formula: F_break / F1, ref: eq. 4.166}
      lubrication:
        label: Way of oiling
        formula: if(v <= 2[m/s], "periodic", v <= 4[m/s], "drip", v <= 7[m/s], "bath", v <= 12[m/s], "circulating", "spray")
        ref: §19.6
    checks:
      strength_ok:
        label: The chain is safe against breaking
        require: S >= S_req
        advice: Choose a chain of larger pitch.
        inputs: [chain, z1]
    notes:
      - >
        Oil by hand (periodic) up to 2 m/s, by drip up to 4 m/s, in a bath up to 7 m/s, by a pump (circulating) up to
        12 m/s, and by spray above that.

corrections:
  - >
    Eq. 4.152 finds the pull from the torque and the pitch diameter, while eq. 4.165 implies `P`/`v`. The second is the
    mean pull and is used; with 23 teeth it is 0.3 % larger.
  - No sag factor is given between 40° and vertical. The value 3 is kept there, on the safe side.
  - Oiling by hand is allowed up to 4 m/s in §19.1, but only up to 2 m/s in §19.6. The stricter limit is used.
  - The text refers to its table 4.2 as table 4.1.
limits:
  - One strand of chain on two sprockets, with the small one driving.
  - Fatigue of the plates and the impact of the rollers are not computed.
  - Silent chains are not covered, as the course text gives no joint areas, pressures or breaking loads for them.

variants:
  vary:
    P: 3 to 9 by 0.5 kW
    n1: 300 to 660 by 20 rpm
    i: 2 to 4 by 0.25
    chain: [PR-19.05, PR-25.4]
    layout: [horizontal, inclined]
practice:
  questions: [d1, v, Lp_calc, a, F_t, F_sag, P_allow, S]
  tolerances: {a: 0.2 %}

examples:
  conveyor:
    title: A level drive of 5.5 kW
    expect: {z1: 23, Lp: 128, a: 768.4 mm, P_allow: 6.971 kW, lubrication: drip}
  hoist:
    title: A slow vertical drive with shocks
    set: {P: 3 kW, n1: 80 rpm, i: 4, chain: PR-31.75, layout: vertical, shock: yes, K1: 1.5, K2: 1.3, K3: 1.3}
    expect: {z1: 21, P_allow: 3.082 kW, lubrication: periodic, wear_ok: yes}
  too-light:
    title: A chain that is too light
    set: {chain: PR-12.7, P: 7.5 kW, n1: 720 rpm, i: 2.4, shock: yes, K1: 1.5}
    expect: {S: 9.091, wear_ok: no, strength_ok: no}
