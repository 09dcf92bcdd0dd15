format: 1
id: spline-joint
title: Spline joint
summary: Choose a splined shaft for a torque that keys cannot carry, and find the hub length at which its teeth neither crush nor wear.
topic: Joints
keywords: splines straight-sided involute triangular serration shaft hub sliding gear crushing ISO 14 DIN 5464
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §6.1–6.2.'
design: "The spline has {z} teeth on a mean diameter of {d_m}. The hub needs a length of {l_req}, and has {l}."
results: [z, d_m, sigma_cr, l_req, M_allow]
tables:
  splines: straight-splines

steps:
  - title: Profile
    text: >
      A spline is a ring of teeth cut along a shaft, with matching grooves in the hub. It works like many keys at once,
      so it carries more torque and centres the hub better.
    values:
      profile:
        label: Shape of the teeth
        help: >
          Straight sides are the most common. Involute teeth are cut like a gear's and are stronger at the root; the hub
          is centred on their flanks or on their tips. Fine triangular teeth suit fixed joints with thin walls.
        default: straight
        options:
          straight: parallel sides
          involute-flank: flank-centred
          involute-tip: tip-centred
          triangular: fine serrations

  - title: Standard size
    when: profile = "straight"
    text: >
      Straight-sided splines come in standard sizes. The core under the teeth must still be strong enough as a shaft, so
      take the first size whose inner diameter is large enough.
    values:
      series:
        label: Series
        help: On the same core, a heavier series has taller or more teeth, and so needs a shorter hub.
        default: light
        options: [light, medium, heavy]
      d_shaft:
        label: Least diameter that the shaft needs
        help: From the strength calculation of the shaft. The standard sizes end at 112 mm.
        default: 35 mm
        above: 0
        max: 112 mm
      spline:
        label: Standard spline
        lookup: splines
        where: row.series = series and row.d >= d_shaft
        columns: [z, d, D, b, c]

  - title: Teeth
    when: profile != "straight"
    text: Take the sizes of the teeth from the drawing or from a standard. They are not checked against one here.
    values:
      teeth: {label: Number of teeth, type: whole, default: 18, min: 6, max: 100, help: Counted round the shaft.}
      m:
        label: Module
        help: The size of a tooth, as for a gear. It is the pitch diameter divided by the number of teeth.
        when: profile != "triangular"
        default: 2 mm
        above: 0
      d_tip:
        label: Tip diameter of the hub's teeth
        help: The hub's teeth point inward, so this is the smallest diameter of its bore.
        when: profile = "triangular"
        default: 37 mm
        above: 0
      D_tip:
        label: Tip diameter of the shaft's teeth
        help: The outside diameter of the shaft. It must be the larger of the two, or the teeth would not touch.
        when: profile = "triangular"
        default: 40 mm
        above: d_tip
      z: {label: Teeth in the joint, formula: teeth}

  - title: Contact
    text: >
      Shaft and hub press on each other along the side of each tooth, its flank. Only the height over which they really
      touch counts, without chamfers and clearances. The force is taken to act halfway up that height.
    values:
      d_m:
        label: Mean diameter of the contact
        formula: if(profile = "straight", (D + d) / 2, profile = "triangular", (D_tip + d_tip) / 2, m * z)
        unit: mm
        origin: restored
        help: The course prints it for involute teeth; for the others it is restored.
      h:
        label: Height of the contact
        formula: if(profile = "straight", (D - d) / 2 - 2 * c, profile = "involute-flank", m, profile = "involute-tip", 0.9 * m, (D_tip - d_tip) / 2)
        unit: mm

  - title: Cross-section
    text: The hub has a groove to match each of these teeth.
    values:
      r_in: {hidden: yes, formula: 'if(profile = "straight", d / 2, d_m / 2 - h / 2)'}
      r_out: {hidden: yes, formula: 'if(profile = "straight", D / 2, d_m / 2 + h / 2)'}
      root_angle: {hidden: yes, formula: 'if(profile = "straight", asin(b / d), profile = "triangular", pi / z, 0.68 * pi / z)'}
      tip_angle: {hidden: yes, formula: 'if(profile = "straight", asin(b / D), profile = "triangular", 0, 0.3 * pi / z)'}
      corners(angle):
        hidden: yes
        formula: >
          [polar(r_in, angle - root_angle), polar(r_out, angle - tip_angle), polar(r_out, angle + tip_angle),
          polar(r_in, angle + root_angle), polar(r_in, angle + pi / z), polar(r_in, angle + 2 * pi / z - root_angle)]
    drawings:
      - title: The shaft in section, with its {z} teeth
        shapes:
          - {for: "k in range(1, z)", line: "corners(2 * pi * k / z)", colour: 0}
          - {dimension: [[-d_m / 2, 0], [d_m / 2, 0]], label: "`d_m` = {d_m}"}

  - title: Force on a tooth
    text: >
      The torque divided by the mean radius is the force on all the teeth together. They are never spaced perfectly, so
      only a share of them is counted as carrying it.
    values:
      M: {label: Greatest torque, default: 600 N*m, above: 0, help: Include the peaks of starting and of shocks.}
      psi:
        label: Share of the teeth that carry
        help: 0.7 to 0.8 is usual. The more accurately the teeth are made, the higher it is.
        default: 0.75
        min: 0.3
        max: 1
      F_tooth: {label: Force on one loaded tooth, formula: 2 * M / (psi * z * d_m), unit: kN, origin: restored}

  - title: Length of the hub
    text: >
      The force presses on a strip as high as the contact and as long as the hub. Too much pressure crushes the flanks.
      If the hub slides, a far lower pressure already wears them out.
    values:
      l: {label: Engaged length, default: 50 mm, above: 0, help: The length over which hub and shaft touch. Keep it under about 1.5 mean diameters.}
      duty:
        label: How the hub sits
        help: A hub that slides along the shaft, like a gear in a gearbox, needs hardened teeth and a low pressure.
        default: fixed
        options:
          fixed: unhardened teeth
          sliding: hardened teeth
      sigma_allow:
        label: Allowable pressure on the flanks
        help: 80 to 120 MPa for a fixed hub, and 10 to 20 MPa for a sliding one.
        suggest: if(duty = "fixed", 100[MPa], 15[MPa])
        unit: MPa
        above: 0
      sigma_cr: {label: Pressure on the flanks, formula: F_tooth / (h * l), unit: MPa, origin: restored}
      l_req: {label: Length needed, formula: F_tooth / (h * sigma_allow), unit: mm, origin: added}
      M_allow: {label: Torque that the joint can carry, formula: M * sigma_allow / sigma_cr, unit: N*m, origin: added}
    checks:
      crushing_ok:
        label: The flanks bear the pressure
        require: sigma_cr <= sigma_allow
        advice: >
          {if(l_req <= 1.5 * d_m, "Lengthen the hub to", "The hub would be too long to load evenly, at")} {round_up(l_req, 1[mm])}{if(l_req <= 1.5 * d_m, ", or take", ". Take")}
          {if(profile = "straight", "a heavier series or a larger size", "more or larger teeth")}.
        inputs: [l, series, d_shaft, m, teeth, D_tip]
    notes:
      - Teeth of standard proportions need no check for shear or bending.
      - when: l_req > 1.5 * d_m
        text: The length needed is over 1.5 mean diameters. So long a hub is loaded unevenly, and a larger spline is better.
    plots:
      - title: A longer hub lowers the pressure
        along: l from 0.5 * min(l, l_req) to 1.5 * max(l, l_req)
        x: Engaged length
        y: {text: Pressure, min: 0}
        lines: [{y: sigma_cr}]
        marks:
          - {label: "allowed, {sigma_allow}", y: sigma_allow}
          - {label: this hub, x: l, y: sigma_cr}

corrections:
  - The course cites EN ISO 6413 for the sizes, but that standard tells how to draw splines. The sizes are those of ISO 14.
limits:
  - The load is pure torque, spread evenly along the hub. Only the low allowable pressures cover radial load, misalignment and fretting.
  - Involute modules and numbers of teeth are not checked against a standard.
  - Polygon (profile) joints are not covered, since the course knows no settled calculation for them.

variants:
  vary:
    series: [light, medium, heavy]
    d_shaft: 30 to 50 by 1 mm
    M: 400 to 1200 by 50 N*m
    l: 35 to 60 by 5 mm
    psi: [0.7, 0.75, 0.8]
practice:
  questions: [d_m, h, F_tooth, sigma_cr, l_req, M_allow]

examples:
  fixed-hub:
    title: A fixed hub on a light straight-sided spline
    expect: {z: 8, d: 36 mm, sigma_cr: 87.72 MPa, crushing_ok: yes}
  sliding-gear:
    title: A sliding gear on an involute spline, a little too short
    set: {profile: involute-flank, duty: sliding, M: 400 N*m}
    expect: {l_req: 54.87 mm, crushing_ok: no}
  lever:
    title: A lever on triangular serrations
    set: {profile: triangular, teeth: 36, l: 20 mm}
    expect: {d_m: 38.5 mm, h: 1.5 mm, sigma_cr: 38.48 MPa}
  beyond-the-series:
    set: {d_shaft: 120 mm}
    refused: d_shaft
