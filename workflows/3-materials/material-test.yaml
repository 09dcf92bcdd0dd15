format: 1
id: material-test
title: Tension, hardness and impact tests
summary: Turn the readings of three laboratory tests into a metal's properties, and decide whether the batch meets its specification.
topic: Materials, strength and fits
keywords: material tensile yield elongation young modulus brinell vickers rockwell charpy toughness acceptance laboratory
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §1.3.1–1.3.4, eq. 1.11–1.14.'
  - The Rockwell numbers follow ISO 6508, as tabulated by the National Physical Laboratory.
  - The default readings and specification are illustrative, and resemble a normalised steel with 0.45 % carbon.
design: "The metal yields at {sigma_S}, has a tensile strength of {sigma_B} and stretches by {A}. Its hardness is {H} {scale}, and its impact toughness {a_k}."
results: [sigma_S, sigma_B, E, A, Z, H, a_k]

steps:
  - title: Strength
    text: >
      A round bar is pulled until it breaks, while the machine records force against stretch. Dividing each force
      by the section that the bar had before the test gives stresses that hold for a part of any size.
    values:
      d_0: {label: Diameter before the test, default: 10 mm, above: 0, help: Of the thin middle part of the specimen.}
      F_B: {label: Greatest force, default: 49.5 kN, above: 0, help: "The top of the record, where a neck begins to form."}
      F_s:
        label: Force at yield
        help: Where the bar stretches on with no more force. If there is no such step, take the force that leaves 0.2 % of lasting strain.
        default: 29.5 kN
        above: 0
        max: F_B
      F_p: {label: Force where the straight line ends, default: 24 kN, above: 0, max: F_B, help: "Up to here, the stretch is proportional to the force."}
      S_0: {label: Section before the test, formula: pi * d_0^2 / 4, unit: mm^2}
      sigma_p: {label: Proportional limit, formula: F_p / S_0, unit: MPa}
      sigma_S: {label: Yield strength, formula: F_s / S_0, unit: MPa}
      sigma_B: {label: Tensile strength, formula: F_B / S_0, unit: MPa}
    warnings:
      - when: F_p > F_s
        text: The straight line ends at {F_p}, above the {F_s} at yield. It should end first, so read both forces again.

  - title: Stiffness
    text: >
      Strain is the stretch divided by the length over which it is measured. On the straight part of the record,
      stress over strain is a constant of the material: its elastic modulus.
    values:
      L_0: {label: Gauge length before the test, default: 50 mm, above: 0, help: "The distance between two marks on the bar, usually 5 or 10 diameters."}
      dL_p:
        label: Stretch where the straight line ends
        symbol: ΔL_p
        help: Of the gauge length alone. The travel of the grips is too large, as the machine stretches too.
        default: 0.074 mm
        above: 0
      eps_p: {label: Strain at the proportional limit, formula: dL_p / L_0}
      E: {label: Elastic modulus, formula: sigma_p / eps_p, unit: GPa}

  - title: Ductility
    text: >
      Fit the broken halves together and measure them. The more the bar has lengthened and narrowed, the more
      warning a part will give before it breaks. The force drops at the end only because the neck is thin; the
      true stress in it is still rising.
    values:
      L_u: {label: Gauge length after fracture, default: 59.5 mm, min: L_0, help: "Between the same two marks, with the halves pressed together."}
      d_u: {label: Neck diameter after fracture, default: 7.4 mm, above: 0, max: d_0, help: At the narrowest place.}
      F_u: {label: Force at fracture, default: 40 kN, above: 0, max: F_B, help: The last reading before the bar parts.}
      A: {label: Elongation, formula: (L_u - L_0) / L_0, unit: "%", origin: added}
      Z: {label: Reduction of area, formula: 1 - (d_u / d_0)^2, unit: "%", origin: added}
      sigma_true: {label: True stress in the neck at fracture, formula: F_u / (pi * d_u^2 / 4), unit: MPa, origin: added}
    notes:
      - The plot only joins the measured points. A real curve rises to `sigma_B` on the way, at a strain that was not measured.
    plots:
      - title: Stress against strain, schematic
        x: {text: Strain, unit: "%"}
        y: {text: Stress, unit: MPa, min: 0}
        lines:
          - {x: "[0, eps_p, sigma_S / E + 0.002]", y: "[0, sigma_p, sigma_S]"}
          - {x: "[sigma_S / E + 0.002, A]", y: "[sigma_S, F_u / S_0]", style: dashed}
        marks:
          - {label: yield, x: sigma_S / E + 0.002, y: sigma_S}
          - {label: fracture, x: A, y: F_u / S_0}
          - {label: tensile strength, y: sigma_B}

  - title: Hardness test
    text: >
      A hard tip is pressed into the surface, and the harder the metal, the smaller the imprint. The test is quick
      and hardly marks the part, so it is repeated at several spots.
    values:
      method:
        label: Hardness test
        help: Brinell suits soft and medium metals. Above about 300 HV, prefer Vickers or Rockwell C.
        default: brinell
        columns:
          scale: {label: Name of its scale, type: text}
        options:
          brinell: {label: a ball, scale: HB}
          vickers: {label: a diamond pyramid, scale: HV}
          rockwell-a: {label: a lightly loaded cone, scale: HRA}
          rockwell-b: {label: a small ball, scale: HRB}
          rockwell-c: {label: a heavily loaded cone, scale: HRC}
      F_H:
        label: Force on the tip
        help: For Brinell, about 300 MPa × D² on steel and 50 MPa × D² on aluminium alloys, where D is the ball. For Vickers, 50 to 1200 N.
        when: method in ["brinell", "vickers"]
        default: 29.42 kN
        above: 0
      D_ball: {label: Ball diameter, when: method = "brinell", default: 10 mm, above: 0, help: "The usual balls are 10, 5 and 2.5 mm."}
      s: {label: Thickness of the sample, when: method = "brinell", default: 15 mm, above: 0, help: Under a thin sample the anvil affects the reading.}
      indents:
        label: Imprints
        help: One row for each imprint. Enter its diameter for Brinell, the mean of its two diagonals for Vickers, or its lasting depth for Rockwell.
        min_rows: 1
        max_rows: 20
        columns:
          size: {label: Size, unit: mm, above: 0}
        default: [[4.35], [4.40], [4.38]]
        refuse:
          - for: row in indents
            when: method = "brinell" and row.size >= D_ball
            column: size
            message: an imprint must be smaller than the ball, {D_ball}
    checks:
      readings_ok:
        label: There are enough imprints for a mean
        require: count(indents) >= 3
        advice: Make at least three imprints, since hardness varies from spot to spot.
        inputs: [indents]
      indent_ok:
        label: The imprints suit the ball
        when: method = "brinell"
        require: min(indents.size) > 0.2 * D_ball and max(indents.size) < 0.6 * D_ball
        advice: Repeat the test with more force if the imprints are too small, with less if too large, or with another ball.
        inputs: [indents, F_H, D_ball]
      thickness_ok:
        label: The sample is thick enough
        when: method = "brinell"
        require: s >= D_ball
        advice: Repeat the test with a smaller ball, or on a thicker sample.
        inputs: [D_ball, s]

  - title: Brinell number
    when: method = "brinell"
    text: >
      The ball leaves a round dent, and the hardness is the force over the curved area of that dent. By custom it is
      counted in the old unit kgf/mm², which is 9.80665 MPa.
    values:
      readings:
        label: Hardness of each imprint
        ref: eq. 1.12
        origin: restored
        for: row in indents
        columns:
          size:
          number:
            formula: 2 * F_H / (pi * D_ball * (D_ball - sqrt(D_ball^2 - size^2)) * 9.80665[MPa])
      H: {label: Mean hardness number, formula: mean(readings.number)}
      H_stress: {label: The same hardness as a stress, formula: "H * 9.80665[MPa]", unit: MPa, help: The source quotes hardness in this form.}

  - title: Vickers number
    when: method = "vickers"
    text: >
      The pyramid, whose faces lean at 68° to its axis, leaves a square dent. The hardness is the force over the area
      of its four sides, counted in the old unit kgf/mm², which is 9.80665 MPa.
    values:
      readings:
        label: Hardness of each imprint
        ref: eq. 1.13
        for: row in indents
        columns:
          size:
          number:
            formula: 2 * F_H * sin(68[deg]) / (size^2 * 9.80665[MPa])
      H: {label: Mean hardness number, formula: mean(readings.number)}
      H_stress: {label: The same hardness as a stress, formula: "H * 9.80665[MPa]", unit: MPa, help: The source quotes hardness in this form.}
    warnings:
      - when: F_H > 1200[N]
        text: A Vickers test uses at most about 1200 N, not {F_H}. Enter the force and the imprints of your own test.

  - title: Rockwell number
    when: method in ["rockwell-a", "rockwell-b", "rockwell-c"]
    text: >
      This test measures a depth and needs no microscope. The number starts from a fixed top and drops by one for
      each 2 µm, so that harder metal scores higher.
    values:
      top: {label: Top of the scale, formula: 'if(method = "rockwell-b", 130, 100)', origin: added}
      readings:
        label: Hardness of each imprint
        origin: added
        for: row in indents
        columns:
          size:
          number:
            formula: top - size / 2[um]
      H: {label: Mean hardness number, formula: mean(readings.number)}
    notes:
      - Use the depth that remains once the main load is off and only the preload acts. The source wrongly takes the spring-back.
    warnings:
      - when: H <= 0
        text: These imprints are too deep for the Rockwell scale. Enter depths, which are about 0.1 mm, and not diameters.

  - title: Impact
    text: >
      A metal that stretches well under a slow pull may still snap under a blow. In Charpy's test a pendulum breaks
      a notched bar and swings on, less high than it started. The energy that it lost went into the fracture.
    values:
      G: {label: Weight of the pendulum, default: 200 N, above: 0, help: "A force: its mass times 9.81 m/s²."}
      l: {label: Pivot to its centre of mass, default: 0.8 m, above: 0, help: From the data of the testing machine.}
      alpha: {label: Angle at release, default: 150 deg, above: 0, max: 180, help: Measured from where the pendulum hangs at rest.}
      beta: {label: Angle reached after the blow, default: 122 deg, min: 0, below: alpha, help: "On the far side, also from the hanging position."}
      S_k: {label: Section under the notch, default: 80 mm^2, above: 0, help: A 10 × 10 mm bar with a notch 2 mm deep has 80 mm².}
      A_k: {label: Work of fracture, formula: G * l * (cos(beta) - cos(alpha)), unit: J, ref: eq. 1.14}
      a_k: {label: Impact toughness, formula: A_k / S_k, unit: J/cm^2}
    drawings:
      - title: The pendulum before and after the blow
        shapes:
          - {curve: "polar(l, u - 90[deg])", along: u from -beta to alpha, style: faint}
          - {line: [[0, 0], [0, -l]], style: faint}
          - {line: [[0, 0], "polar(l, alpha - 90[deg])"], colour: 0}
          - {line: [[0, 0], "polar(l, -beta - 90[deg])"], colour: 1, style: dashed}
          - {pin: [0, 0]}
          - {point: "polar(l, alpha - 90[deg])", label: before}
          - {point: "polar(l, -beta - 90[deg])", label: after}
          - {point: [0, -l], label: bar}

  - title: Fatigue estimates
    text: >
      Under a stress that reverses millions of times, steel breaks far below its tensile strength. A fatigue test
      takes weeks, so a first design uses these rough shares. They hold for smooth steel specimens only.
    values:
      sigma_e_axial: {label: Fatigue limit in pull and push, formula: 0.28 * sigma_B, unit: MPa}
      sigma_e_bend: {label: Fatigue limit in bending, formula: 0.4 * sigma_B, unit: MPa}
      tau_e: {label: Fatigue limit in torsion, formula: 0.22 * sigma_B, unit: MPa}

  - title: Accept or reject
    text: >
      Enter what the order or the standard demands. The batch is accepted only if it meets every demand, since
      strength is easily gained at the cost of ductility and toughness.
    values:
      sigma_S_req: {label: Least yield strength, default: 355 MPa, min: 0, origin: illustrative, help: Enter 0 if none is specified.}
      sigma_B_req: {label: Least tensile strength, default: 600 MPa, min: 0, origin: illustrative, help: Enter 0 if none is specified.}
      A_req: {label: "Least elongation, as a fraction", default: 0.16, min: 0, max: 1, origin: illustrative, help: 0.16 means 16 %. It must be meant for the same ratio of gauge length to diameter.}
      H_min: {label: Least hardness number, default: 170, min: 0, origin: illustrative, help: On the scale of the test that you made.}
      H_max:
        label: Greatest hardness number
        help: On the same scale. A metal that is too hard is difficult to machine, and may be brittle.
        default: 229
        origin: illustrative
        refuse:
          - when: H_min > H_max
            input: [H_min, H_max]
            message: the least hardness, {H_min}, must not be above the greatest, {H_max}
      a_k_req: {label: Least impact toughness, default: 49 J/cm^2, min: 0, origin: illustrative, help: Enter 0 if none is specified.}
    checks:
      yield_ok:
        label: The yield strength is high enough
        require: sigma_S >= sigma_S_req
        advice: Reject the batch, or heat-treat it and test again.
        inputs: [F_s, sigma_S_req]
      strength_ok:
        label: The tensile strength is high enough
        require: sigma_B >= sigma_B_req
        advice: Reject the batch, or heat-treat it and test again.
        inputs: [F_B, sigma_B_req]
      elongation_ok:
        label: The metal is ductile enough
        require: A >= A_req
        advice: The batch is too brittle. Temper or anneal it, and test again.
        inputs: [L_u, A_req]
      hardness_ok:
        label: The hardness is within its limits
        require: H_min <= H <= H_max
        advice: Make sure that the limits are on the {scale} scale. If they are, look into the heat treatment.
        inputs: [H_min, H_max, indents]
      impact_ok:
        label: The metal is tough enough
        require: a_k >= a_k_req
        advice: Do not use this batch for parts that take blows.
        inputs: [beta, a_k_req]

next:
  - workflow: fatigue-safety
    title: Check a part of this steel for fatigue
    set: {sigma_B: sigma_B, sigma_S: sigma_S}

corrections:
  - >
    The source gives every hardness in MPa, even Rockwell C, as 3000 to 6700 MPa. Rockwell measures a depth, and those
    figures are just 100 times the numbers 30 to 67. The conventional numbers are computed here.
  - >
    The source's Rockwell depth is that under full load less that after unloading, which is the elastic spring-back.
    The test measures the depth that remains, under the preload.
  - The source's strength of steel wire, 3 to 40 MPa, is a hundred times too low. It is not used.
  - >
    Bach's law, eq. 1.11, is left out, because its answer depends on the unit. For cast iron at 50 MPa it gives a
    secant modulus of 30 GPa when worked in Pa, and 94 GPa in MPa (model-computed).
limits:
  - The tension specimen is round, and all tests are at room temperature.
  - Elongations can be compared only between specimens with the same ratio of gauge length to diameter.
  - The pendulum swings without friction.
  - One hardness scale is not converted into another.
  - The default specification is illustrative, and is not taken from a standard.

variants:
  vary:
    F_B: 47.5 to 54 by 0.5 kN
    F_s: 28 to 33 by 0.5 kN
    L_u: 58 to 61.5 by 0.5 mm
    d_u: 7 to 7.8 by 0.1 mm
    beta: 112 to 126 by 1 deg
  follow:
    F_p: round_to(0.82 * F_s, 0.5[kN])
    dL_p: round_to(F_p * L_0 / (S_0 * 206[GPa]), 0.002[mm])
    F_u: round_to(0.8 * F_B, 0.5[kN])
practice:
  questions: [sigma_S, sigma_B, E, A, Z, sigma_true, A_k, a_k]

examples:
  carbon-steel:
    title: A normalised carbon steel, with a Brinell test
    expect: {sigma_B: 630.3 MPa, E: 206.5 GPa, H: 189.4, A_k: 53.78 J, hardness_ok: yes}
  wrong-steel:
    title: Mild steel sent by mistake, with a Vickers test
    set: {F_p: 16 kN, dL_p: 0.05 mm, F_s: 19.2 kN, F_B: 32 kN, F_u: 24 kN, L_u: 64 mm, d_u: 6.2 mm, method: vickers, F_H: 294.2 N, indents: [[0.67], [0.66], [0.68]], beta: 105 deg}
    expect: {H: 124, yield_ok: no, strength_ok: no, hardness_ok: no, impact_ok: yes}
  tempered-steel:
    title: A quenched and tempered steel, with a Rockwell C test
    set: {F_p: 60 kN, dL_p: 0.184 mm, F_s: 68 kN, F_B: 80 kN, F_u: 62 kN, L_u: 56.5 mm, d_u: 7.1 mm, method: rockwell-c, indents: [[0.136], [0.134], [0.138]], sigma_S_req: 785 MPa, sigma_B_req: 980 MPa, A_req: 0.1, H_min: 28, H_max: 35}
    expect: {H: 32, sigma_B: 1018.6 MPa, hardness_ok: yes}
  imprint-too-wide:
    set: {indents: [[10]]}
    refused: indents
