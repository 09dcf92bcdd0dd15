format: 1
id: crossed-helical-gears
title: Crossed helical gears
summary: Choose the helix angles of a light drive between skew shafts, and find its size, efficiency and bearing forces.
topic: Gears
keywords: screw gears skew shafts non-intersecting helix angle sliding efficiency centre distance
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §20.4, eq. 4.238–4.240, which are rebuilt from its words.'
  - The efficiency and the forces are added, from the balance of the forces on a tooth.
design: "Cut {z_1} teeth at {beta_1} and {z_2} teeth at {beta_2}, of the same hand and module {m_n}. The shafts are {a} apart."
results: [beta_1, beta_2, d_1, d_2, a, eta, v_s, M_2]

steps:
  - title: Ratio
    text: >
      Two ordinary helical gears can join shafts that pass each other without meeting. As with any gears, the
      numbers of teeth alone set the ratio. Gear 1 drives, and gear 2 is driven.
    values:
      n_1: {label: Speed of the driver, default: 600 rpm, above: 0, help: The speed of the input shaft.}
      z_1: {label: Teeth of the driver, type: whole, default: 15, min: 5, max: 100, help: "The steeper its helix, the fewer teeth a gear may have without being undercut."}
      i_want: {label: Ratio wanted, default: 1.4, min: 1, max: 10, help: "Input speed divided by output speed: usually up to 1.5, and at most 5."}
      z_2: {label: Teeth of the driven gear, type: whole, suggest: round(i_want * z_1), min: 5, max: 1000, help: The suggestion comes nearest to the ratio wanted.}
      i: {label: Actual ratio, formula: z_2 / z_1, origin: corrected}
      n_2: {label: Speed of the driven gear, formula: n_1 / i, unit: rpm}
    checks:
      ratio_ok:
        label: The ratio suits this kind of gear
        require: i <= 5
        advice: Lower the ratio, or use a worm drive, which is made for large ones.
        inputs: [i_want, z_2]
    notes:
      - The course says that the helix angles change the ratio too. They change only the diameters.

  - title: Two guide angles
    text: >
      The two helix angles must add up to the angle between the shafts, but you may split it as you like. One split
      loses the least to friction, and another brings the shafts closest together.
    values:
      Sigma: {label: Angle between the shafts, default: 90 deg, min: 10, max: 90, help: As seen along the shortest line between them. Typically a right angle.}
      f:
        label: Friction coefficient
        help: Between the flanks. It is typically 0.05 to 0.1 when they are oiled.
        default: 0.08
        min: 0
        max: 0.2
        origin: illustrative
      alpha_n: {label: Pressure angle of standard teeth, formula: "20[deg]", unit: deg}
      rho:
        label: Friction angle
        help: Friction turns the force on a tooth aside by this angle.
        formula: atan(f / cos(alpha_n))
        unit: deg
        origin: added
      beta_best: {label: Driver's helix for best efficiency, formula: (Sigma + rho) / 2, unit: deg, origin: added}
      beta_small:
        label: Driver's helix for least size
        help: Here one gear grows with the angle just as fast as the other shrinks.
        formula: >
          if(Sigma = 90[deg], atan(cbrt(i)),
          root(z_1 * sin(x) * cos(Sigma - x)^2 = z_2 * sin(Sigma - x) * cos(x)^2 for x from 0 to Sigma))
        unit: deg
      beta_low: {hidden: yes, formula: "max(0, Sigma - 75[deg])", unit: deg}
      beta_high: {hidden: yes, formula: "min(Sigma, 75[deg])", unit: deg}
    notes:
      - when: max(beta_best, beta_small) > beta_high or beta_small < beta_low
        text: A guide lies outside the {beta_low} to {beta_high} that the driver's helix may have. The nearer end is then the best you can do.

  - title: Helix angles and size
    text: >
      Choose the driver's helix angle with the two guides in mind; the driven gear takes the rest. Slanted teeth need
      more room round the rim, so a steeper helix makes a larger gear. Both helices have the same hand: they wind the same way.
    values:
      beta_1:
        label: Helix angle of the driver
        help: Between the teeth and the gear's axis. The suggestion gives both gears the same angle, which is typically near both guides.
        suggest: Sigma / 2
        unit: deg
        min: 0
        max: 75
      m_n: {label: Normal module, default: 2 mm, above: 0, help: "The size of a tooth, measured square to it, and the same for both gears. Standard ones include 1, 1.25, 1.5, 2, 2.5, 3 and 4 mm."}
      a_max: {label: Largest centre distance allowed, default: 60 mm, above: 0, help: The room that the machine has between the two axes.}
      beta_2:
        label: Helix angle of the driven gear
        formula: Sigma - beta_1
        unit: deg
        refuse:
          - when: beta_2 < 0 or beta_2 > 75[deg]
            input: beta_1
            message: this leaves {beta_2} for the driven gear, which needs 0° to 75°; choose from {beta_low} to {beta_high}
      d_1: {label: Pitch diameter of the driver, formula: m_n * z_1 / cos(beta_1), unit: mm, origin: restored}
      d_2: {label: Pitch diameter of the driven gear, formula: m_n * z_2 / cos(beta_2), unit: mm, origin: restored}
      a: {label: Centre distance, formula: (d_1 + d_2) / 2, unit: mm, origin: restored}
      d_a1: {label: Tip diameter of the driver, formula: d_1 + 2 * m_n, unit: mm}
      d_a2: {label: Tip diameter of the driven gear, formula: d_2 + 2 * m_n, unit: mm}
      z_v1:
        label: Equivalent teeth of the driver
        help: A spur gear with this many teeth has the same tooth shape.
        formula: z_1 / cos(beta_1)^3
      z_v2: {label: Equivalent teeth of the driven gear, formula: z_2 / cos(beta_2)^3}
    checks:
      size_ok:
        label: The pair fits the room
        require: a <= a_max
        advice: Move the driver's helix angle towards {beta_small}, or use a smaller module.
        inputs: [beta_1, m_n, z_1]
      undercut_ok:
        label: Neither gear is undercut
        require: min(z_v1, z_v2) >= 17
        advice: The cutter would dig into the roots. Use more teeth.
        inputs: [z_1, z_2]
    plots:
      - title: Centre distance against the driver's helix angle
        along: beta_1 from beta_low to beta_high
        x: Helix angle of the driver
        y: Centre distance
        lines: [{y: a}]
        marks:
          - {label: smallest, x: beta_small, when: beta_low <= beta_small <= beta_high}
          - {label: most efficient, x: beta_best, when: beta_best <= beta_high}
          - {label: chosen, x: beta_1, y: a}

  - title: Sliding and efficiency
    text: >
      The two rims move in different directions, so the teeth rub along each other all the time. That costs far more
      power than in gears on parallel shafts, and wears the flanks.
    values:
      eta_min: {label: Least efficiency wanted, default: 0.8, min: 0, max: 1, help: "Output power divided by input power, for the mesh alone."}
      v_s: {label: Sliding speed along the teeth, formula: n_1 * d_1 * sin(Sigma) / (2 * cos(beta_2)), unit: m/s, origin: restored}
      eta:
        label: Efficiency of the mesh
        formula: cos(beta_1) * cos(beta_2 + rho) / (cos(beta_2) * cos(beta_1 - rho))
        origin: added
    checks:
      efficiency_ok:
        label: The mesh is efficient enough
        require: eta >= eta_min
        advice: Move the driver's helix angle towards {beta_best}, or lower the friction with better oiling.
        inputs: [beta_1, f]
    plots:
      - title: Efficiency against the driver's helix angle
        along: beta_1 from beta_low to beta_high
        x: Helix angle of the driver
        y: Efficiency
        lines: [{y: eta}]
        marks:
          - {label: smallest, x: beta_small, when: beta_low <= beta_small <= beta_high}
          - {label: most efficient, x: beta_best, when: beta_best <= beta_high}
          - {label: chosen, x: beta_1, y: eta}

  - title: Forces
    text: >
      Pressure and friction on the flank add up to one slanting force. Each gear feels it as a tangential part, which
      makes torque, and an axial part, which its bearings must hold. A radial part pushes the shafts apart.
    values:
      M_1: {label: Torque of the driver, default: 2 N*m, above: 0, help: "Keep it small: the teeth touch at a single point, and their strength is not checked here."}
      F_t1: {label: Tangential force on the driver, formula: 2 * M_1 / d_1, unit: N, origin: added}
      Q: {label: Tooth force without its radial part, formula: F_t1 / cos(beta_1 - rho), unit: N, origin: added}
      F_a1: {label: Axial force on the driver, formula: Q * sin(beta_1 - rho), unit: N, origin: added}
      F_t2: {label: Tangential force on the driven gear, formula: Q * cos(beta_2 + rho), unit: N, origin: added}
      F_a2: {label: Axial force on the driven gear, formula: Q * sin(beta_2 + rho), unit: N, origin: added}
      F_r: {label: Radial force on both gears, formula: Q * cos(rho) * tan(alpha_n), unit: N, origin: added}
      M_2: {label: Torque of the driven gear, formula: F_t2 * d_2 / 2, unit: N*m, origin: added}
    notes:
      - when: beta_1 < rho
        text: The driver's axial force is negative, because friction drags it along its axis harder than its slight helix pushes it back.

next:
  - workflow: worm-drive
    title: Size a worm drive for this ratio instead
    when: 6 <= i <= 200
    set: {M_2: M_2, n_1: n_1, i_want: i}

corrections:
  - >
    The course makes the ratio depend on the helix angles as well as on the teeth. It is `z_2`/`z_1`. The angles appear
    only when it is written with the diameters, as `d_2` cos `beta_2` / (`d_1` cos `beta_1`).
  - §20.1 allows ratios of up to 5, while §20.4 calls 1.5 the usual top. The check takes 5.
limits:
  - Strength is not rated. Point contact wears fast, so use these gears to pass on motion rather than power.
  - Both gears have the same hand, and unshifted teeth with a normal pressure angle of 20°.

variants:
  vary:
    M_1: 1 to 5 by 0.5 N*m
    n_1: 300 to 900 by 50 rpm
    z_1: 12 to 20 by 1
    i_want: [1.2, 1.25, 1.4, 1.5]
    m_n: [1.25 mm, 1.5 mm, 2 mm]
    f: [0.05, 0.06, 0.07, 0.08, 0.09]
    beta_1: 40 to 54 by 2 deg
practice:
  questions: [rho, beta_small, d_1, a, v_s, eta, F_t1, M_2]

examples:
  right-angle:
    title: Equal helix angles on shafts at 90°
    expect: {a: 50.91 mm, eta: 0.8431, M_2: 2.361 N*m}
  shallow-driver:
    title: A poor split, large and wasteful
    set: {beta_1: 20 deg}
    expect: {a: 77.36 mm, eta: 0.7431, size_ok: no, efficiency_ok: no}
  acute:
    title: Shafts at 60°, with a ratio of 2
    set: {Sigma: 60 deg, i_want: 2, beta_1: 36 deg}
    expect: {a: 51.38 mm, efficiency_ok: yes}
  too-steep:
    set: {beta_1: 5 deg}
    refused: beta_1
