format: 1
id: friction-drive
title: Friction wheels and face variator
summary: Size two wheels that drive by friction alone, and find the force to press them with and the width that lets them last.
topic: Belts, chains and friction drives
keywords: traction roller groove cone disc variable speed CVT pressing force contact stress Hertz creep
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §18.1, eq. 4.98–4.111. It has no worked example.'
  - The course text gives no friction coefficients or line loads. Those here are usual handbook figures, unconfirmed.
design: >
  Press a wheel of {d1} against {if(kind = "face-variator", "a disc, on tracks up to", "one of")}
  {d2}{if(kind = "face-variator", " across,", "")} with a force of {F_press}. Make the contact {b} long.
results: [d2, b, F_press, F_shaft, sigma_H]

steps:
  - title: Wheels and speeds
    text: >
      One wheel turns the other simply by being pressed against it. Their surfaces stretch a little where they touch, so
      the driven wheel lags. This is called creep, and a slightly smaller driven wheel makes up for it.
    values:
      kind:
        label: Shape of the wheels
        help: Grooves and cones need less pressing force. In a variator a wheel slides across the face of a disc to change its speed.
        default: cylindrical
        options: {cylindrical: plain rims, grooved: wedge-shaped rims, conical: shafts at 90°, face-variator: wheel on a disc}
      P: {label: Power, help: At the driving wheel., default: 1.5 kW, above: 0}
      n1: {label: Speed of the driving wheel, help: Usually the motor's speed., default: 960 rpm, above: 0}
      i: {label: Speed ratio, help: "Driving speed over driven speed. For a variator, at its slowest output.", default: 2, min: 1, max: 10}
      d1:
        label: Diameter of the driving wheel
        help: The mean diameter, for grooves and cones. A larger wheel needs less force, but its rim runs faster.
        default: 125 mm
        above: 0
      slip: {label: Creep, help: The share of speed that is lost; from 0.005 to 0.03., default: 0.02, min: 0, max: 0.05}
      oiled:
        label: Runs in an oil bath
        help: Oil cools the wheels and stops wear, but leaves far less friction. If you choose it, lower the friction coefficient too.
        default: no
      M1: {label: Torque on the driving wheel, formula: P / n1, unit: N*m}
      v: {label: Speed of the rim, formula: n1 * d1 / 2, unit: m/s}
      d2:
        label: Diameter of the driven wheel
        help: For a variator, the diameter of the outermost track on the disc.
        formula: i * d1 * (1 - slip)
        unit: mm
        ref: eq. 4.101
        origin: restored
      n2: {label: Speed of the driven wheel, formula: n1 / i, unit: rpm}
      a: {label: Centre distance, when: 'kind in ["cylindrical", "grooved"]', formula: (d1 + d2) / 2, unit: mm}
      delta1: {label: Half angle of the driving cone, when: kind = "conical", formula: atan(d1 / d2), unit: deg, origin: added}
    checks:
      speed_ok:
        label: The rims do not run too fast
        require: oiled or v <= 10[m/s]
        advice: Dry wheels are good for 10 m/s. Use a smaller driving wheel, or an oil bath.
        inputs: [d1, oiled, n1]
      power_ok:
        label: A friction drive suits this power
        require: P <= if(oiled, 300[kW], 20[kW])
        advice: The limit is 20 kW dry and 300 kW in oil. Beyond it, choose belts, a chain or gears.
        inputs: [P, oiled]

  - title: Grip
    text: >
      The torque crosses the contact as a friction force along the rims. Friction is only a fraction of the force that
      squeezes the surfaces together, so that normal force must be several times larger, with some to spare.
    values:
      mu:
        label: Friction coefficient
        help: About 0.2 to 0.25 for dry fabric laminate on steel, and 0.05 for steel in oil.
        default: 0.25
        min: 0.01
        max: 0.9
        origin: unconfirmed
      k: {label: Reserve of grip, help: How many times the load the wheels could carry before they skid; 1.25 to 1.5., default: 1.4, min: 1, max: 3}
      F_t: {label: Force along the rims, formula: 2 * M1 / d1, unit: N, ref: eq. 4.105}
      F_N: {label: Normal force needed, formula: k * F_t / mu, unit: N, ref: eq. 4.106}
    warnings:
      - when: oiled and mu > 0.1
        text: A friction coefficient of {mu} is a figure for dry wheels. Steel in oil gives only about 0.05.

  - title: Pressing force
    text: >
      A spring or a screw has to supply the pressing force. On plain rims it is the whole normal force, but a groove or a
      cone acts as a wedge and needs only a part of it. The shafts and their bearings carry these forces all the time.
    values:
      beta:
        label: Half angle of the groove
        help: A sharper groove needs less pressing force, but is more likely to jam.
        when: kind = "grooved"
        default: 15 deg
        min: 10
        max: 45
      F_press:
        label: Pressing force
        help: For cones it acts along the driving shaft.
        formula: if(kind = "grooved", F_N * sin(beta), kind = "conical", F_N * sin(delta1), F_N)
        unit: N
        ref: eq. 4.107, 4.109
      F_axial2: {label: Axial force on the driven cone, when: kind = "conical", formula: F_N * cos(delta1), unit: N}
      F_shaft:
        label: Radial load on the driving shaft
        formula: if(kind = "conical", sqrt(F_axial2^2 + F_t^2), sqrt(F_press^2 + F_t^2))
        unit: N
        origin: added
      r1: {hidden: yes, formula: d1 / 2}
      r2: {hidden: yes, formula: d2 / 2}
    drawings:
      - title: The wheels, and the forces on the driven one
        when: kind in ["cylindrical", "grooved"]
        shapes:
          - {circle: [-r1, 0], radius: r1, colour: 0}
          - {circle: [r2, 0], radius: r2, colour: 2}
          - {pin: [-r1, 0], label: "1"}
          - {pin: [r2, 0], label: "2"}
          - {arrow: [[2.3 * r2, -0.25 * r2], [1.1 * r2, -0.25 * r2]], colour: 1}
          - {text: [2.5 * r2, -0.45 * r2], label: "`F_press`", colour: 1}
          - {arrow: [[0, 0], [0, 0.9 * r2]], colour: 3}
          - {text: [0, 1.05 * r2], label: "`F_t`", colour: 3}
      - title: One rib in its groove; each flank takes half of `F_N`
        when: kind = "grooved"
        shapes:
          - {line: [[-1 - 3 * tan(beta), 3], [-1, 0], [1, 0], [1 + 3 * tan(beta), 3]], closed: yes, colour: 0}
          - {for: "s in [-1, 1]", line: [[0, -0.7], [s * (1 - 0.7 * tan(beta)), -0.7], [s * (1 + 2.2 * tan(beta)), 2.2], [s * 6, 2.2]], colour: 2}
          - {arrow: [[0, 4.5], [0, 3]], colour: 1}
          - {text: [1.2, 4], label: "`F_press`", colour: 1}
          - {for: "s in [-1, 1]", arrow: [[s * (1 + tan(beta) + 2 * cos(beta)), 1 - 2 * sin(beta)], [s * (1 + tan(beta)), 1]], colour: 3}
          - {for: "s in [-1, 1]", text: [s * (2 + tan(beta) + 2 * cos(beta)), 1 - 2 * sin(beta)], label: "`F_N`/2", colour: 3}
      - title: The cones in section; `F_t` acts into the page at the dot
        when: kind = "conical"
        shapes:
          - {line: [[-0.85 * r2, 0.85 * r1], [-1.15 * r2, 1.15 * r1], [-1.15 * r2, -1.15 * r1], [-0.85 * r2, -0.85 * r1]], closed: yes, colour: 0}
          - {line: [[-0.85 * r2, -0.85 * r1], [-1.15 * r2, -1.15 * r1], [1.15 * r2, -1.15 * r1], [0.85 * r2, -0.85 * r1]], closed: yes, colour: 2}
          - {line: [[-1.15 * r2, 0], [0, 0], [0, -1.15 * r1]], style: faint}
          - {arrow: [[-1.75 * r2, 0], [-1.15 * r2, 0]], colour: 1}
          - {text: [-1.55 * r2, 0.15 * r2], label: "`F_press`", colour: 1}
          - {arrow: [[0, -1.15 * r1 - 0.4 * r2], [0, -1.15 * r1]], colour: 1}
          - {text: [0.4 * r2, -1.15 * r1 - 0.3 * r2], label: "`F_axial2`", colour: 1}
          - {point: [-r2, -r1], label: "`F_t`", colour: 3}
      - title: The wheel at the outermost track; `F_t` acts into the page at the dot
        when: kind = "face-variator"
        shapes:
          - {box: [[-1.15 * r2, -0.12 * r2], [1.15 * r2, 0]], colour: 2}
          - {line: [[0, 0], [0, -0.45 * r2]], style: faint}
          - {box: [[0.92 * r2, 0], [1.08 * r2, d1]], colour: 0}
          - {line: [[0, r1], [1.4 * r2, r1]], style: faint}
          - {arrow: [[r2, d1 + 0.4 * r2], [r2, d1]], colour: 1}
          - {text: [0.55 * r2, d1 + 0.25 * r2], label: "`F_press`", colour: 1}
          - {point: [r2, 0], colour: 3}
          - {text: [1.3 * r2, 0.1 * r2], label: "`F_t`", colour: 3}
          - {text: [-0.7 * r2, 0.15 * r2], label: disc, colour: 2}

  - title: Width
    text: >
      The wheels touch along a line, which must be long enough to share out the normal force. Dry wheels wear away, so the
      load on each millimetre is limited. Oiled wheels fail by pitting, small flakes that break out of the surface, so
      there the contact stress is limited.
    values:
      E1: {label: Elastic modulus of the driving wheel, help: The default is for fabric laminate. Steel has 210 GPa., default: 6 GPa, above: 0}
      E2:
        label: Elastic modulus of the driven wheel
        help: Make this the harder wheel. In a stall a soft driver wears evenly, but a soft driven wheel is ground flat in one place.
        default: 210 GPa
        above: 0
      q_allow:
        label: Allowable load per length
        help: About 40 to 80 N/mm for fabric laminate on steel.
        when: not oiled
        default: 50 N/mm
        above: 0
        origin: unconfirmed
      sigma_H_allow:
        label: Allowable contact stress
        help: 800 to 1200 MPa for hardened steel, 80 to 100 MPa for fabric laminate, and 1.5 times its strength for cast iron.
        when: oiled
        default: 90 MPa
        above: 0
      E_red: {label: Combined modulus of the pair, formula: 2 * E1 * E2 / (E1 + E2), unit: GPa}
      rho_red:
        label: Combined radius of curvature
        help: The radius of one roller that would press on a flat plate in the same way. It is taken square to the line of contact.
        formula: >
          if(kind = "cylindrical", 1 / (2 / d1 + 2 / d2),
          kind = "grooved", 1 / ((2 / d1 + 2 / d2) * sin(beta)),
          kind = "conical", 1 / (2 * cos(delta1) / d1 + 2 * sin(delta1) / d2), d1 / 2)
        unit: mm
        origin: added
      b_req:
        label: Length of contact needed
        formula: if(oiled, F_N * E_red * (0.418 / sigma_H_allow)^2 / rho_red, F_N / q_allow)
        unit: mm
        ref: eq. 4.110, 4.111
      b:
        label: Length of contact
        help: The width of a plain wheel, or the slant width of a cone. For grooves, add up all their flanks.
        suggest: round_up(b_req, 1[mm])
        unit: mm
        above: 0
      q: {label: Load per length, formula: F_N / b, unit: N/mm, ref: eq. 4.111, origin: corrected}
      sigma_H: {label: Contact stress, formula: 0.418 * sqrt(q * E_red / rho_red), unit: MPa, ref: eq. 4.110}
    checks:
      surface_ok:
        label: The surfaces will last
        require: b >= b_req
        advice: Use wider or larger wheels, or a pair with more friction.
        inputs: [b, d1, mu]
      width_ok:
        label: The line is short enough to bear evenly
        require: b <= d1
        advice: A contact longer than the wheel's diameter bears mostly at one end. Use a larger driving wheel.
        inputs: [d1, b]
    notes:
      - when: not oiled and kind in ["grooved", "conical"]
        text: The course text puts the pressing force in eq. 4.111. The surfaces carry the larger normal force, so that is used here.
    plots:
      - title: A larger wheel can be narrower
        along: d1 from 0.5 * d1 to 2 * d1
        x: Diameter of the driving wheel
        y: {text: Length of contact, unit: mm, min: 0}
        lines:
          - {label: needed, y: b_req}
          - {label: "most that bears evenly", y: d1, style: dashed}
        marks: [{label: this design, x: d1, y: b}]

  - title: Range of the variator
    when: kind = "face-variator"
    text: >
      Slide the wheel towards the middle of the disc, and the disc turns faster. The wheel's two edges then run on
      circles of different speed, so they scrub; the nearer the middle, the worse.
    values:
      D_range: {label: Fastest over slowest output speed, help: A wider range takes the wheel nearer the middle of the disc., default: 2.5, min: 1, max: 6}
      R2_min: {label: Radius of the innermost track, formula: d2 / (2 * D_range), unit: mm, ref: eq. 4.102, origin: restored}
      n2_max: {label: Fastest output speed, formula: n2 * D_range, unit: rpm, ref: eq. 4.102, origin: restored}
      slip_geo: {label: Scrubbing at the wheel's edges, formula: b / (2 * R2_min), unit: "%", origin: added}
    checks:
      track_ok:
        label: The wheel stays clear of the disc's centre
        require: R2_min > b / 2
        advice: Ask for a narrower range, or a larger ratio, which makes the disc larger.
        inputs: [D_range, i, b]
    plots:
      - title: Output speed against the place of the wheel
        when: D_range > 1
        along: R from R2_min to d2 / 2
        x: {text: Radius of the track, unit: mm}
        y: {text: Output speed, unit: rpm, min: 0}
        lines: [{y: n2 * d2 / (2 * R)}]

corrections:
  - >
    Eq. 4.111 divides the pressing force by the width, which holds only for plain rims. The flanks of a 15° groove carry
    3.9 times that force, so the normal force is used.
  - The range of the reserve `k` is printed as "1,25+1,5". It is read as 1.25 to 1.5.
  - >
    §18.1.1 first wants the driving wheel to resist wear best, and then makes the driven wheel the metal one. Follow the
    second rule, or a stall will grind a flat on the driven wheel.
limits:
  - The pressing force is constant, and the wheels touch along a line. The factor 0.418 is for a Poisson's ratio of 0.3.
  - The wear and heat from scrubbing in grooves and variators are not counted.
  - Efficiency is not computed. The course text gives 0.68 to 0.86 for open drives and 0.88 to 0.93 for enclosed ones.
  - Cone and toroidal variators are not covered, as the course text gives only their range of speeds.

variants:
  vary:
    P: 0.8 to 3 by 0.1 kW
    n1: [720 rpm, 960 rpm, 1440 rpm]
    i: 1.5 to 4 by 0.25
    d1: [100 mm, 112 mm, 125 mm, 140 mm, 160 mm]
    mu: [0.2, 0.22, 0.25]
    k: [1.25, 1.3, 1.4, 1.5]
practice:
  questions: [M1, d2, F_t, F_N, F_shaft, rho_red, b_req, sigma_H]
  tolerances: {F_shaft: 0.5 %}

examples:
  grooved:
    title: Grooved wheels, which need far less pressing
    set: {kind: grooved}
    expect: {F_press: 346.0 N, b: 27 mm}
  cones:
    title: Hardened steel cones in oil
    set: {kind: conical, P: 4 kW, oiled: yes, mu: 0.05, E1: 210 GPa, sigma_H_allow: 800 MPa}
    expect: {F_N: 17825 N, delta1: 27.03 deg, b: 19 mm}
  variator:
    title: A face variator
    set: {kind: face-variator, i: 3}
    expect: {R2_min: 73.5 mm, n2_max: 800 rpm, track_ok: yes}
