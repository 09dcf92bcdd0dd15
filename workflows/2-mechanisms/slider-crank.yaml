format: 1
id: slider-crank
title: Slider-crank
summary: Find the stroke and the exact motion of a piston or ram, beside the textbook's two-term series, with or without an offset.
topic: Mechanisms
keywords: piston connecting rod engine pump compressor press kinematics velocity acceleration
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §16.2, eq. 4.31–4.42. It treats the mechanism without an offset.'
design: "The stroke is {H}. At `phi` = {phi} the slider moves at {v_B} and accelerates at {a_B}; the peaks are {v_max} and {a_max}."
results: [H, v_B, a_B, v_max, a_max, time_ratio]
motion: phi from 0[deg] to 360[deg]

steps:
  - title: Proportions
    text: >
      The crank OA drives the slider B through the rod AB. The steeper the rod stands, the harder it presses the slider
      against its guide.
    values:
      r: {label: Crank, default: 50 mm, above: 0, help: From the shaft O to the crank pin A.}
      e: {label: Offset, default: 20 mm, help: "The height of the slider's line above O; negative below it, and 0 for a central mechanism."}
      l:
        label: Connecting rod
        help: From the crank pin A to the slider's pin B. It must be long enough for the crank to go all the way round.
        default: 200 mm
        above: r + abs(e)
      psi_allow: {label: Steepest acceptable rod angle, default: 30 deg, min: 0, max: 90, help: 30° is a rod twice as long as the crank.}
      lambda: {label: "Rod ratio, usually 0.1 to 0.5", formula: r / l}
      psi_max: {label: Steepest rod angle, formula: asin((r + abs(e)) / l), origin: added}
    checks:
      pressure_ok:
        label: The rod never stands too steep
        require: psi_max <= psi_allow
        advice: Lengthen the rod, or reduce the offset.
        inputs: [l, e]

  - title: Stroke
    text: >
      The slider turns back where the crank and the rod fall into one line. With an offset the stroke is a little more
      than twice the crank, and one way is faster than the other.
    values:
      H_req: {label: Stroke wanted, default: 100 mm, above: 0, help: The design passes within 1 % of it.}
      x_far: {label: Outer dead centre, formula: sqrt((l + r)^2 - e^2), origin: added}
      x_near: {label: Inner dead centre, formula: sqrt((l - r)^2 - e^2), origin: added}
      H: {label: Stroke, formula: x_far - x_near}
      theta:
        label: Crank angle of the slow stroke, beyond half a turn
        formula: asin(abs(e) / (l - r)) - asin(abs(e) / (l + r))
      time_ratio:
        label: Time of the slow stroke over that of the fast one
        formula: (180[deg] + theta) / (180[deg] - theta)
    checks:
      stroke_ok:
        label: The stroke is within 1 % of what is wanted
        require: abs(H - H_req) <= 0.01 * H_req
        advice: Make the crank about {r * H_req / H}.
        inputs: [r, H_req]

  - title: Position
    text: The height of the crank pin above the slider's line fixes the rod's slope, and with it the slider's place.
    values:
      phi: {label: Crank angle, default: 60 deg, help: "Counter-clockwise, from the direction in which the slider lies."}
      l_AS: {label: Distance from A to a point S on the rod, default: 70 mm, min: 0, help: Usually the rod's centre of mass.}
      psi: {label: "Rod angle, positive when it slopes down to B", formula: asin((r * sin(phi) - e) / l)}
      x_B: {label: Place of the slider, formula: r * cos(phi) + l * cos(psi), ref: eq. 4.32}
      s_B: {label: Travel from the outer dead centre, formula: x_far - x_B}
      A: {hidden: yes, formula: "polar(r, phi)"}
    drawings:
      - title: The mechanism; the dashed line is the stroke
        shapes:
          - {circle: [0, 0], radius: r, style: faint}
          - {line: [[x_near, e], [x_far, e]], style: dashed}
          - {line: [[0, 0], A], colour: 0}
          - {line: [A, [x_B, e]], colour: 1}
          - {slider: [x_B, e], colour: 2}
          - {pivot: [0, 0], label: O}
          - {pin: A, label: A}
          - {pin: [x_B, e], label: B}
          - {point: "A + polar(l_AS, -psi)", label: S}
    plots:
      - title: Travel of the slider
        along: phi from 0[deg] to 360[deg]
        x: Crank angle
        y: "`s_B`"
        lines: [{y: s_B}]
        marks: [{x: "mod(phi, 360[deg])", y: s_B, label: now}]

  - title: Velocity
    text: >
      A prime marks a derivative by the crank angle. Such an analogue depends on the geometry alone; times the crank's
      speed it is a velocity. The slider's is positive away from the crank.
    values:
      omega: {label: Crank speed, default: 600 rpm, help: Negative for clockwise.}
      psi1: {symbol: psi′, label: Analogue of the rod's turning, formula: r * cos(phi) / (l * cos(psi)), origin: restored}
      x1: {symbol: x′, label: Analogue of the slider's velocity, formula: -r * sin(phi) - l * psi1 * sin(psi), origin: restored}
      v_B: {label: Velocity of the slider, formula: x1 * omega, unit: m/s}
      omega2: {label: "Angular velocity of the rod, counter-clockwise", formula: -psi1 * omega, unit: rad/s}
      v_S:
        label: Speed of the point S
        formula: sqrt((omega * r * cos(phi) + omega2 * l_AS * cos(psi))^2 + (omega * r * sin(phi) - omega2 * l_AS * sin(psi))^2)
        unit: m/s
        origin: added

  - title: Acceleration
    text: The second analogues, times the square of the speed, give the accelerations of an evenly turning crank.
    values:
      eps: {label: Angular acceleration of the crank, default: 0 rad/s^2, help: Zero for an even speed.}
      psi2:
        symbol: psi″
        label: Second analogue of the rod's turning
        formula: (l * psi1^2 * sin(psi) - r * sin(phi)) / (l * cos(psi))
        origin: restored
      x2:
        symbol: x″
        label: Analogue of the slider's acceleration
        formula: -r * cos(phi) - l * psi2 * sin(psi) - l * psi1^2 * cos(psi)
        origin: restored
      a_B: {label: Acceleration of the slider, formula: x2 * omega^2 + x1 * eps, unit: m/s^2}
      eps2: {label: Angular acceleration of the rod, formula: -psi2 * omega^2 - psi1 * eps, unit: rad/s^2}
      ax_S:
        label: Acceleration of S, along the guide
        formula: -r * (omega^2 * cos(phi) + eps * sin(phi)) - l_AS * (omega2^2 * cos(psi) - eps2 * sin(psi))
        unit: m/s^2
      ay_S:
        label: Acceleration of S, across the guide
        formula: r * (eps * cos(phi) - omega^2 * sin(phi)) + l_AS * (omega2^2 * sin(psi) + eps2 * cos(psi))
        unit: m/s^2
      a_S: {label: Size of the acceleration of S, formula: sqrt(ax_S^2 + ay_S^2), unit: m/s^2, origin: added}

  - title: The two-term series
    text: >
      For hand work the textbook keeps only the first two harmonics of the motion. They come close to the exact
      {v_B} and {a_B} when the rod is long.
    values:
      u:
        label: Analogue of the velocity, by the series
        formula: -r * (sin(phi) + lambda / 2 * sin(2 * phi) - e / l * cos(phi))
        ref: eq. 4.38–4.40
        origin: restored
      v_series: {label: Velocity by the series, formula: u * omega, unit: m/s}
      a_series:
        label: Acceleration by the series
        formula: -r * omega^2 * (cos(phi) + lambda * cos(2 * phi) + e / l * sin(phi)) + u * eps
        unit: m/s^2
        ref: eq. 4.41
        origin: corrected
    plots:
      - title: Velocity of the slider
        along: phi from 0[deg] to 360[deg]
        x: Crank angle
        y: "`v_B`"
        lines: [{y: v_B, label: exact}, {y: v_series, label: series, style: dashed}]
        marks: [{x: "mod(phi, 360[deg])", y: v_B, label: now}]
      - title: Acceleration of the slider
        along: phi from 0[deg] to 360[deg]
        x: Crank angle
        y: "`a_B`"
        lines: [{y: a_B, label: exact}, {y: a_series, label: series, style: dashed}]
        marks: [{x: "mod(phi, 360[deg])", y: a_B, label: now}]

  - title: Over one turn
    text: The peaks size the parts. They are found by trying every whole degree, with the crank turning evenly.
    values:
      turn: {hidden: yes, for: "angle in range(0[deg], 359[deg], 1[deg])", columns: {x1: {symbol: x′, formula: "at(x1, phi = angle)"}, x2: {symbol: x″, formula: "at(x2, phi = angle)"}}}
      v_mean: {label: Mean speed of the slider, formula: H * abs(omega) / pi, unit: m/s, origin: added}
      v_max: {label: Its greatest speed, formula: max(abs(turn.x1)) * abs(omega), unit: m/s, origin: added}
      a_max: {label: Its greatest acceleration, formula: max(abs(turn.x2)) * omega^2, unit: m/s^2, origin: added}

corrections:
  - >
    Eq. 4.41 has no minus sign, so it measures the acceleration towards the crank, while eq. 4.32 measures the position
    away from it. Here both are positive away from the crank.
  - >
    The source trusts the series to the third decimal. That is true of the position, as a share of the rod, up to
    λ = 0.25. The acceleration is off by up to 0.008 rω² at λ = 0.25 and 0.077 rω² at λ = 0.5 (model-computed), so the
    exact values are the results.
limits:
  - The crank is the driver and turns fully. For a rocking crank, or for forces, use the workflow for any planar linkage.
  - The slider lies to the right of the crank. Mirror a drawing that has it on the left.

variants:
  vary:
    r: 30 to 70 by 5 mm
    l: 150 to 300 by 5 mm
    e: 5 to 25 by 5 mm
    phi: [20 deg, 30 deg, 40 deg, 50 deg, 60 deg, 110 deg, 120 deg, 130 deg, 140 deg, 150 deg]
    omega: 300 to 1500 by 50 rpm
  follow:
    H_req: round_to(H, 1[mm])
practice:
  questions: [psi_max, H, psi, x_B, v_B, omega2, a_B, a_series, v_mean]

examples:
  central:
    title: A central mechanism at its outer dead centre
    set: {e: 0 mm, phi: 0 deg}
    expect: {x_B: 250 mm, H: 100 mm, time_ratio: 1}
  inner-dead-centre:
    title: The same at its inner dead centre
    set: {e: 0 mm, phi: 180 deg}
    expect: {x_B: 150 mm}
  short-rod:
    title: A short rod, for which the series is poor
    set: {l: 100 mm, e: 0 mm, phi: 90 deg}
    expect: {psi_max: 30 deg}
