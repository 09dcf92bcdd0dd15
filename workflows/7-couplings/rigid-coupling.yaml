format: 1
id: rigid-coupling
title: Rigid coupling
summary: Size the bolts or pins of a flange, split-muff or sleeve coupling that joins two well-aligned shafts.
topic: Couplings and clutches
keywords: flange sleeve muff clamp split shell fitted bolt cross pin shaft service factor
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §13.1 and §13.2.1, eq. 3.72–3.76. Most of its formulas are rebuilt from its words; those for pins and fitted bolts are added.'
  - The course text gives no allowable stresses here, so the defaults are illustrative.
design: >
  For a design torque of {M_d}, use
  {if(type = "sleeve", text("a sleeve of ", D / 1[mm], " mm with two pins of ", d_s / 1[mm], " mm"),
  type = "flange-fitted", text(z, " fitted bolts with shanks of ", d_s / 1[mm], " mm"),
  text(z, " bolts ", bolt, ", each tightened to a preload of ", round(F_1 / 1[N]), " N"))}.
results: [M_d, F_1, bolt, sigma, d_s, tau, sigma_cr]
tables:
  threads: metric-threads

steps:
  - title: Design torque
    text: >
      A coupling is sized for more than the running torque. One factor allows for the harm that a failure would do, and
      another for rough running. The shaft must bear that torque too.
    values:
      M: {label: Running torque, help: What the driven machine takes at full load., default: 200 N*m, above: 0}
      k_1:
        label: Factor for the harm of a failure
        help: From 1, where the machine would only stop, to 1.8, where people could be hurt.
        default: 1.2
        min: 1
        max: 1.8
      k_2:
        label: Factor for rough running
        help: From 1 for a smooth load to 1.5 for shocks or reversing.
        default: 1.25
        min: 1
        max: 1.5
      d: {label: Shaft diameter, help: Of the two shaft ends that are joined., default: 40 mm, above: 0}
      tau_t_allow:
        label: Allowable torsion stress
        help: For the shaft, and for a sleeve. It is kept low because holes and keyways are not counted.
        default: 35 MPa
        above: 0
        origin: illustrative
      M_d: {label: Design torque, formula: k_1 * k_2 * M, unit: N*m, ref: eq. 3.72}
      tau_shaft: {label: Torsion stress in the shaft, formula: 16 * M_d / (pi * d^3), unit: MPa, origin: added}
    checks:
      shaft_ok:
        label: The shaft bears the design torque
        require: tau_shaft <= tau_t_allow
        advice: Use a shaft of at least {round_up(d * cbrt(tau_shaft / tau_t_allow), 1[mm])}.
        inputs: [d, tau_t_allow]

  - title: Kind of coupling
    text: >
      A sleeve is a tube pinned to both shafts, and a split muff is two half shells bolted round them. Flanges are two
      discs bolted face to face. Bolts either clamp the parts so that friction drives, or fill their holes and push.
    values:
      type:
        label: Kind of coupling
        help: A sleeve is the slimmest, a split muff comes off without moving the shafts, and fitted bolts carry the most.
        default: flange-friction
        options:
          sleeve: tube with cross pins
          split-muff: clamped shells
          flange-friction: clearance bolts
          flange-fitted: fitted bolts
      z:
        label: Number of bolts
        help: In the whole coupling; usually 4, 6 or 8. A split muff has half of them at each shaft end.
        when: type != "sleeve"
        type: whole
        default: 6
        min: 2
        max: 24
        refuse:
          - when: type = "split-muff" and mod(z, 2) != 0
            message: a split muff has the same number of bolts at each shaft end, so give an even number
      D_0:
        label: Diameter of the bolt circle
        help: Through the centres of the bolts. About three shaft diameters leaves room for the hub and the nuts.
        when: type in ["flange-friction", "flange-fitted"]
        suggest: 3 * d
        unit: mm
        above: d
      D:
        label: Outer diameter of the sleeve
        help: Usually 1.5 to 1.8 shaft diameters.
        when: type = "sleeve"
        suggest: 1.6 * d
        unit: mm
        above: d
    warnings:
      - when: type = "sleeve" and d > 70[mm]
        text: Sleeves are seldom used on shafts thicker than 70 mm. Consider flanges.
    notes:
      - when: type = "split-muff"
        text: Do not choose a split muff for a drive with shocks.

  - title: Clamping the shafts
    when: type = "split-muff"
    text: >
      Half of the bolts squeeze each shaft end, and both shells rub on it at its radius. That sets the preload, the pull
      that tightening must leave in each bolt. Any key is left out of the count.
    values:
      mu:
        label: Friction coefficient
        help: Between the shells and the shaft; about 0.15 to 0.2 when they are dry.
        default: 0.2
        min: 0.05
        max: 0.4
      F_1: {label: Preload of one bolt, formula: 2 * M_d / (mu * z * d), unit: kN, ref: eq. 3.73, origin: restored}
    notes:
      - Each shell is taken to touch the shaft along one line, which is cautious. A pressure spread evenly round the shaft would carry π/2 times as much.

  - title: Clamping the flanges
    when: type = "flange-friction"
    text: >
      The bolts do not touch the sides of their holes, so friction between the flanges carries the whole torque. It is
      taken to act at the bolt circle. That sets the preload, the pull that tightening must leave in each bolt.
    values:
      mu:
        label: Friction coefficient
        help: From 0.2 to 0.25 for dry flange faces, which are left rough on purpose.
        default: 0.2
        min: 0.05
        max: 0.4
      F_1: {label: Preload of one bolt, formula: 2 * M_d / (mu * z * D_0), unit: kN, ref: "eq. 3.75, 3.76", origin: restored}

  - title: Thread
    when: type in ["split-muff", "flange-friction"]
    text: >
      The bolt's core, at the bottom of the thread, bears the preload. Tightening also twists it, which counts as 30 %
      more force. Take the smallest thread from M6 to M30 whose core is thick enough.
    values:
      sigma_allow:
        label: Allowable tension in a bolt
        help: About a third of the bolt's yield strength, or half if it is tightened with a torque wrench.
        default: 120 MPa
        above: 0
        origin: illustrative
      d_1_req:
        label: Core diameter needed
        formula: sqrt(4 * 1.3 * F_1 / (pi * sigma_allow))
        unit: mm
        ref: eq. 3.74
        origin: restored
      core(d_b, P):
        label: Core of a bolt of diameter `d_b` and pitch `P`
        takes: {d_b: mm, P: mm}
        formula: round_to(d_b - 1.082532 * P, 0.001[mm])
        unit: mm
        ref: ISO 68-1
      cores:
        hidden: yes
        for: row in threads if 6[mm] <= row.d <= 30[mm]
        columns:
          bolt: {label: Bolt, formula: 'text("M", row.d / 1[mm])'}
          P:
          d_1: {label: Core diameter, formula: "core(row.d, row.P)", unit: mm, digits: 5}
      thread:
        label: Smallest coarse thread that will do
        lookup: cores
        where: row.d_1 >= d_1_req
        otherwise: last
        columns: [bolt, d_1]
      sigma: {label: Stress in the core, formula: 4 * 1.3 * F_1 / (pi * d_1^2), unit: MPa, ref: eq. 3.74, origin: restored}
    checks:
      bolt_ok:
        label: The bolts bear their preload
        require: sigma <= sigma_allow
        advice: Even M30 is too thin. Use more or stronger bolts, or flanges with fitted bolts.
        inputs: [z, sigma_allow, type]
    plots:
      - title: Each stress as a share of its limit
        x: {names: '["shaft", "bolts"]', min: 0.5, max: 2.5}
        y: {text: Share, unit: "%", min: 0}
        lines: [{x: "[1, 2]", y: "[tau_shaft / tau_t_allow, sigma / sigma_allow]", style: bars}]
        marks: [{label: limit, y: 100}]

  - title: Force on a pin
    when: type = "sleeve"
    text: >
      One pin passes through each shaft and is cut at both sides, so two forces a diameter apart carry the torque. It
      presses on the sleeve's wall and on the shaft. In the shaft the pressure peaks at the surface, as if only a sixth
      of the diameter bore the force.
    values:
      F_1: {label: Force at one side of the pin, formula: M_d / d, unit: kN, origin: added}
      h_c: {label: "Bearing length, in the wall or the shaft", formula: "min((D - d) / 2, d / 6)", unit: mm, origin: added}

  - title: Force on a bolt
    when: type = "flange-fitted"
    text: >
      A fitted bolt fills its reamed hole, so one flange pushes the other through the bolt's smooth shank. The bolts
      share the torque equally, at the radius of their circle.
    values:
      h:
        label: Length of shank in one flange
        help: Only the smooth part counts, not the thread. Take the flange where it is shorter.
        default: 15 mm
        above: 0
      F_1: {label: Force across one bolt, formula: 2 * M_d / (z * D_0), unit: kN, origin: added}
      h_c: {label: Bearing length, formula: h, unit: mm, origin: added}

  - title: Diameter needed
    when: type in ["sleeve", "flange-fitted"]
    text: >
      The force can shear the pin or bolt through, as scissors would, or crush it against the wall of its hole. Each
      danger sets a least diameter, and the larger one counts.
    values:
      tau_allow:
        label: Allowable shear stress
        help: About a quarter of the yield strength of the pin or bolt.
        default: 80 MPa
        above: 0
        origin: illustrative
      sigma_cr_allow:
        label: Allowable crushing stress
        help: Of the softer of the two parts that press on each other. Take less for cast iron than for steel.
        default: 100 MPa
        above: 0
        origin: illustrative
      d_shear: {label: Diameter needed against shear, formula: sqrt(4 * F_1 / (pi * tau_allow)), unit: mm, origin: added}
      d_crush: {label: Diameter needed against crushing, formula: F_1 / (h_c * sigma_cr_allow), unit: mm, origin: added}
      d_s_req: {label: Diameter needed, formula: "max(d_shear, d_crush)", unit: mm, origin: added}

  - title: Stresses
    when: type in ["sleeve", "flange-fitted"]
    text: >
      Keep the rounded diameter or try another. Shear acts on the round section. Crushing is spread over a rectangle,
      the diameter by the bearing length.
    values:
      d_s:
        label: Diameter of the pin or shank
        help: The suggestion is the next whole millimetre. Type a size that you can buy.
        suggest: round_up(d_s_req, 1[mm])
        unit: mm
        above: 0
      tau: {label: Shear stress, formula: 4 * F_1 / (pi * d_s^2), unit: MPa, origin: added}
      sigma_cr: {label: Crushing stress, formula: F_1 / (d_s * h_c), unit: MPa, origin: added}
    checks:
      shear_ok:
        label: The pins or bolts do not shear
        require: tau <= tau_allow
        advice: '{if(type = "sleeve", "Use thicker pins.", "Use thicker bolts, or more of them.")}'
        inputs: [d_s, z]
      crushing_ok:
        label: The holes are not crushed
        require: sigma_cr <= sigma_cr_allow
        advice: >
          {if(type = "sleeve", "Use a thicker pin, or thicken the sleeve or the shaft, whichever sets the bearing length.",
          "Use thicker bolts or thicker flanges.")}
        inputs: [d_s, h, D, d]
    plots:
      - title: Each stress as a share of its limit
        when: type = "flange-fitted"
        x: {names: '["shaft", "bolt, shear", "crushing"]', min: 0.5, max: 3.5}
        y: {text: Share, unit: "%", min: 0}
        lines: [{x: "[1, 2, 3]", y: "[tau_shaft / tau_t_allow, tau / tau_allow, sigma_cr / sigma_cr_allow]", style: bars}]
        marks: [{label: limit, y: 100}]

  - title: The sleeve
    when: type = "sleeve"
    text: >
      Between the two pins the sleeve alone carries the torque, as a hollow shaft. The pin's hole weakens the shaft, so
      by custom it is kept within 0.3 of the shaft's diameter.
    values:
      tau_sleeve: {label: Torsion stress in the sleeve, formula: 16 * M_d * D / (pi * (D^4 - d^4)), unit: MPa, origin: added}
    checks:
      sleeve_ok:
        label: The sleeve bears the design torque
        require: tau_sleeve <= tau_t_allow
        advice: Give the sleeve a larger outer diameter.
        inputs: [D]
      pin_size_ok:
        label: The hole leaves enough of the shaft
        require: d_s <= 0.3 * d
        advice: So thick a pin weakens the shaft too much. Hold the sleeve by keys or splines, or use a thicker shaft.
        inputs: [d_s, d, type]
    plots:
      - title: Each stress as a share of its limit
        x: {names: '["shaft", "pin, shear", "crushing", "sleeve"]', min: 0.5, max: 4.5}
        y: {text: Share, unit: "%", min: 0}
        lines:
          - x: "[1, 2, 3, 4]"
            y: "[tau_shaft / tau_t_allow, tau / tau_allow, sigma_cr / sigma_cr_allow, tau_sleeve / tau_t_allow]"
            style: bars
        marks: [{label: limit, y: 100}]

next:
  - workflow: parallel-key
    title: Choose the key between a flange and its shaft
    when: type in ["flange-friction", "flange-fitted"] and 6[mm] < d <= 230[mm]
    set: {d: d, M: M_d}

limits:
  - The shafts are exactly in line, and no bending moment crosses the coupling.
  - The keys are not checked, nor whether a wrench has room at the nuts.
  - The torsion stresses of the shaft and the sleeve leave out the holes in them.
  - Sleeves suit shafts up to about 70 mm, and split muffs suit drives without shocks.

variants:
  vary:
    M: 150 to 600 by 10 N*m
    k_1: [1.1, 1.2, 1.3, 1.4]
    k_2: [1.1, 1.2, 1.3, 1.4]
    d: [45 mm, 48 mm, 50 mm, 55 mm, 60 mm]
    z: [4, 6, 8]
    mu: [0.2, 0.22, 0.25]
    sigma_allow: 100 to 160 by 20 MPa
practice:
  questions: [M_d, tau_shaft, F_1, d_1_req, sigma]

examples:
  split-muff:
    title: A split muff on a line shaft
    set: {type: split-muff, z: 8}
    expect: {F_1: 9.375 kN, bolt: M16, sigma: 81.07 MPa, bolt_ok: yes}
  fitted:
    title: Flanges with fitted bolts for a heavy drive
    set: {type: flange-fitted, M: 1500 N*m, d: 70 mm}
    expect: {F_1: 3.571 kN, d_s: 8 mm, tau: 71.05 MPa, crushing_ok: yes}
  sleeve:
    title: A sleeve with two cross pins
    set: {type: sleeve}
    expect: {d_s_req: 11.25 mm, d_s: 12 mm, sigma_cr: 93.75 MPa, pin_size_ok: yes}
  odd-bolts:
    set: {type: split-muff, z: 5}
    refused: z
