format: 1
id: toothed-belt
title: Toothed belt drive
summary: Find the module, the pulleys, the length and the width of a belt that drives by its teeth and cannot slip.
topic: Belts, chains and friction drives
keywords: timing synchronous cogged trapezoidal module pitch pulley teeth in mesh centre distance
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §19.7, eq. 4.167–4.176, for belts to OST 38-05114-76. It has no worked example.'
  - The suggested rating of the belt is a low estimate from handbook figures, unconfirmed.
design: "Use a belt of module {m} with {z_b} teeth, {b} wide, on pulleys of {z1} and {z2} teeth set {a} apart."
results: [m, z2, z_b, a, b, F0, F_r]

tables:
  modules: toothed-belt-modules

steps:
  - title: Module
    text: >
      The belt's teeth mesh with grooves in the pulleys, so it keeps the ratio exactly. Their size is given by the module,
      which is the pitch divided by π. More torque tires the teeth sooner, and so calls for a larger module.
    values:
      P: {label: Power, help: "At the small pulley, which drives. These belts carry up to 100 kW.", default: 2.2 kW, above: 0, max: 100}
      n1: {label: Speed of the small pulley, help: Usually the motor's speed., default: 1440 rpm, above: 0}
      m_calc: {label: Module by the rule of experience, formula: "35[mm] * cbrt((P / 1[kW]) / (n1 / 1[rpm]))", unit: mm, ref: eq. 4.168}
      m:
        label: Module
        help: The standard modules are 1, 1.5, 2, 3, 4, 5, 7 and 10 mm. For a belt that is sold by its pitch, divide that by π.
        suggest: round_to(clamp(m_calc, 1[mm], 10[mm]), modules)
        unit: mm
        min: 1
        max: 10
      p: {label: Pitch of the teeth, formula: pi * m, unit: mm}
      H: {label: Thickness of the belt with its teeth, formula: "m + 1[mm]", unit: mm}
      h: {label: Height of a tooth, formula: 0.6 * m, unit: mm}
      flare: {hidden: yes, formula: "m * tan(25[deg])"}
      root_x: {hidden: yes, formula: m / 2 + 0.6 * flare}
      gap_x: {hidden: yes, formula: root_x + 0.175 * m}
    warnings:
      - when: m_calc > 10[mm]
        text: The rule asks for a module of {m_calc}, which is more than the largest made.
    notes:
      - >
        A tooth is one module wide at its tip, and its flanks enclose 50° (as drawn) or 40°. The pulley's groove is 0.9 modules deep and
        0.35 of a module wider than the tooth.
    drawings:
      - title: One tooth in its groove
        shapes:
          - line: [[-p / 2, H - h], [-p / 2, 0], [-root_x, 0], [-m / 2, -h], [m / 2, -h], [root_x, 0], [p / 2, 0], [p / 2, H - h]]
            closed: yes
            colour: 0
          - line: [[-p / 2, -1.2 * m], [-p / 2, 0], [-gap_x, 0], [0.9 * flare - gap_x, -0.9 * m], [gap_x - 0.9 * flare, -0.9 * m], [gap_x, 0], [p / 2, 0], [p / 2, -1.2 * m]]
            colour: 2
          - {text: [0, (H - h) / 2], label: belt, colour: 0}
          - {text: [0, -1.15 * m], label: pulley, colour: 2}
          - {dimension: [[0.56 * p, -h], [0.56 * p, H - h]]}
          - {text: [0.62 * p, H / 2 - h], label: "`H`"}
          - {dimension: [[-0.56 * p, -h], [-0.56 * p, 0]]}
          - {text: [-0.62 * p, -h / 2], label: "`h`"}

  - title: Pulleys
    text: >
      The belt keeps its pitch along the cords that run inside it. The pitch circle of a pulley therefore lies in the
      belt, and the metal is turned a little smaller than that.
    values:
      i: {label: Speed ratio wanted, help: Speed of the small pulley over that of the large one., default: 2.5, min: 1, max: 12}
      z1:
        label: Teeth of the small pulley
        help: At least 12 for the smallest module, rising to 36 for the largest. With more teeth the belt lasts longer.
        type: whole
        default: 20
        min: 12
        max: 72
      Delta:
        label: Depth of the cords in the belt
        help: From the root of the belt's teeth to its cords. The course text gives it only for modules from 2 mm.
        suggest: if(m <= 4[mm], 0.6[mm], 1.3[mm])
        unit: mm
        min: 0
        max: 2
      z2: {label: Teeth of the large pulley, formula: round(i * z1)}
      d1: {label: Pitch diameter of the small pulley, formula: m * z1, unit: mm, ref: eq. 4.171}
      d2: {label: Pitch diameter of the large pulley, formula: m * z2, unit: mm, ref: eq. 4.171}
      d_e1: {label: Outside diameter of the small pulley, formula: d1 - 2 * Delta, unit: mm, ref: eq. 4.172}
      d_e2: {label: Outside diameter of the large pulley, formula: d2 - 2 * Delta, unit: mm, ref: eq. 4.172}
      p_e1: {label: Pitch on the small pulley's outside, formula: pi * d_e1 / z1, unit: mm, ref: eq. 4.173, origin: restored}
      v: {label: Belt speed, formula: n1 * d1 / 2, unit: m/s}
    checks:
      speed_ok:
        label: The belt does not run too fast
        require: v <= 40[m/s]
        advice: The belt's rating holds only up to 40 m/s. Use fewer teeth or a smaller module.
        inputs: [z1, m, n1]

  - title: Belt length
    text: >
      Choose roughly how far apart the shafts should be, and find the belt that this takes. It is an endless loop, so its
      length must be a whole number of pitches.
    values:
      a0: {label: Trial centre distance, help: Longer centres put more teeth in mesh., suggest: d1 + d2, unit: mm, above: (d1 + d2) / 2}
      L_calc:
        label: Belt length for that distance
        formula: 2 * a0 + pi * (d1 + d2) / 2 + (d2 - d1)^2 / (4 * a0)
        unit: mm
        ref: eq. 4.143
        origin: restored
      z_b: {label: Teeth of the belt, help: Only some lengths are made. Type the nearest one in the maker's list., type: whole, suggest: round(L_calc / p), min: 1}
      L: {label: Belt length, formula: z_b * p, unit: mm, ref: eq. 4.167}

  - title: Centre distance
    text: >
      The length of the real belt fixes the centre distance. That sets how far the belt wraps round the small pulley,
      and so how many teeth share the pull.
    values:
      w: {label: Length less the two half circles, formula: L - pi * (d1 + d2) / 2, unit: mm}
      a:
        label: Centre distance
        formula: (w + sqrt(w^2 - 2 * (d2 - d1)^2)) / 4
        unit: mm
        origin: added
        refuse:
          - {input: z_b, message: "a belt of {z_b} teeth is too short to go round these pulleys"}
          - {when: a <= (d1 + d2) / 2, input: z_b, message: "with a belt of {z_b} teeth the pulleys would overlap, so choose a longer one"}
      a_min: {label: Shortest centres advised, formula: (d1 + d2) / 2 + 2 * m, unit: mm, ref: eq. 4.174, origin: corrected}
      a_max: {label: Longest centres advised, formula: 2 * (d1 + d2), unit: mm, ref: eq. 4.174}
      alpha: {label: Wrap angle on the small pulley, formula: "180[deg] - 2 * asin((d2 - d1) / (2 * a))", unit: deg, origin: added}
      z_mesh: {label: Teeth in mesh, formula: "z1 * alpha / 360[deg]", origin: added}
      g1: {hidden: yes, formula: "180[deg] - alpha / 2"}
    checks:
      centre_ok:
        label: The centre distance is in the usual range
        require: a_min <= a <= a_max
        advice: Choose a trial distance between {a_min} and {a_max}, and a belt to suit it.
        inputs: [a0, z_b]
      mesh_ok:
        label: Enough teeth share the pull
        require: z_mesh >= 6
        advice: Give the small pulley more teeth, or move the shafts apart.
        inputs: [z1, a0, z_b]
    drawings:
      - title: The drive; the dots are the teeth in mesh on pulley 1
        shapes:
          - {circle: [0, 0], radius: d1 / 2, style: faint}
          - {circle: [a, 0], radius: d2 / 2, style: faint}
          - {curve: "polar(d1 / 2, s)", along: "s from g1 to 360[deg] - g1", colour: 0}
          - {curve: "[a, 0] + polar(d2 / 2, s)", along: s from -g1 to g1, colour: 0}
          - {for: "s in [-g1, g1]", line: ["polar(d1 / 2, s)", "[a, 0] + polar(d2 / 2, s)"], colour: 0}
          - {for: "j in range(1, floor(z_mesh))", point: "polar(d1 / 2, 180[deg] + (j - (floor(z_mesh) + 1) / 2) * 360[deg] / z1)", colour: 1}
          - {pin: [0, 0], label: "1"}
          - {pin: [a, 0], label: "2"}

  - title: Belt width
    text: >
      Each millimetre of width may carry a certain pull. The maker's rating is multiplied by a factor for rough duty,
      and by 0.85 because the cords share the load unevenly. The centrifugal tension is then taken off.
    values:
      p0_est: {hidden: yes, formula: "if(m < 3.5[mm], 2.5[N/mm] * (m / 1[mm]), 25[N/mm])"}
      p0:
        label: Rated pull per width
        help: Type the maker's figure for this module. It runs from about 4 N/mm for small modules to 60 N/mm for the largest.
        suggest: if(m < 3.5[mm], 2.5[N/mm] * (m / 1[mm]), 25[N/mm])
        unit: N/mm
        above: 0
        origin: unconfirmed
      C_p: {label: Duty factor, help: From 1 for a smooth load down to 0.7 for shocks., default: 0.85, min: 0.7, max: 1}
      q_w:
        label: Mass of the belt per area
        help: The suggestion takes the belt as a solid strip of rubber. Prefer the maker's figure.
        suggest: 1100[kg/m^3] * H
        unit: kg/m^2
        above: 0
        origin: illustrative
      F_t: {label: Useful pull, formula: P / v, unit: N}
      p_allow:
        label: Allowable pull per width
        formula: 0.85 * C_p * p0 - q_w * v^2
        unit: N/mm
        ref: eq. 4.170
        origin: corrected
        refuse:
          - {when: p_allow <= 0, input: p0, message: "at {v} the belt's own mass uses up the whole rating; choose a stronger belt or a smaller pulley"}
      b_req: {label: Width needed, formula: F_t / p_allow, unit: mm, ref: eq. 4.169}
      b: {label: Width of the belt, help: Only some widths are made. Type the next one in the maker's list., suggest: "round_up(b_req, 1[mm])", unit: mm, above: 0}
      B: {label: Width of the pulleys, formula: b + m, unit: mm}
    checks:
      width_ok:
        label: The belt is wide enough
        require: b >= b_req
        advice: Use a wider belt, more teeth on the small pulley, or a larger module.
        inputs: [b, z1, m]
      proportion_ok:
        label: The belt is narrow enough to bear evenly
        require: b <= d1
        advice: A belt wider than its pulley's diameter loads its cords unevenly. Use more teeth or a larger module.
        inputs: [z1, m, b]
    notes:
      - "`q_w` · `v`² comes out in N/m, so divide it by 1000 for N/mm."
      - The course text's ratings, 40 to 600 kN/m, appear to be ten times too high. Do not type them here.
    warnings:
      - when: p0 = p0_est
        text: The rating of {p0} is only a low estimate. Type the maker's figure for this module as `p0`.

  - title: Tension and shaft load
    text: >
      The teeth do the driving, so the belt needs only enough pre-tension to stay seated at speed. Its shafts therefore
      carry little more than the useful pull, far less than with a friction belt.
    values:
      F0: {label: Pre-tension, help: From 1.1 to 1.3 times the centrifugal tension., formula: 1.2 * q_w * b * v^2, unit: N, ref: eq. 4.175}
      F_r: {label: Load on each shaft, help: From 1 to 1.2 times the useful pull; the upper end is taken., formula: 1.2 * F_t, unit: N, ref: eq. 4.176}
    notes:
      - Modern belts of the types T, AT and HTD need far more pre-tension than this. Follow their maker.

corrections:
  - >
    The rating `p0` is printed as 40 to 600 kN/m, and a tenth of that is assumed. As printed, a fully loaded belt of module
    10 mm would be 4 mm wide under teeth 31 mm apart; a tenth gives 44 mm (model-computed). This is an inference, as the
    handbook that the text cites was not seen.
  - Eq. 4.170 takes a force away from a force per width. The centrifugal term is taken per width too.
  - Eq. 4.174 lets the pitch circles touch. A clearance of two modules is added.
  - The text says that the wrap angle does not matter. It decides how many teeth share the pull, so at least six are required.
limits:
  - Two pulleys, with the small one driving. Stock lengths and widths are not listed.
  - Belts of the types T, AT and HTD have the same geometry, but are rated per tooth in mesh and need far more pre-tension.

variants:
  vary:
    P: 1.5 to 6 by 0.25 kW
    n1: [720 rpm, 960 rpm, 1440 rpm]
    i: 1.5 to 4 by 0.5
    z1: 18 to 28 by 2
    C_p: [0.7, 0.8, 0.9, 1]
practice:
  questions: [m_calc, d_e1, v, L_calc, a, z_mesh, p_allow, b_req]
  tolerances: {d_e1: 0.2 %, a: 0.2 %}

examples:
  motor:
    title: A drive from a 2.2 kW motor
    expect: {m: 4 mm, z_b: 81, a: 282.7 mm, b: 21 mm}
  small:
    title: A small, fast drive with a fine belt
    set: {P: 0.37 kW, n1: 2800 rpm, i: 3, z1: 24}
    expect: {m: 2 mm, p0: 5 N/mm, b: 16 mm}
  short-wrap:
    title: A large ratio on short centres, with too few teeth in mesh
    set: {z1: 14, i: 6, a0: 230 mm}
    expect: {z_mesh: 4.038, mesh_ok: no}
  belt-too-short:
    set: {z_b: 50}
    refused: z_b
