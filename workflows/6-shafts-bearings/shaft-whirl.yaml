format: 1
id: shaft-whirl
title: Critical speed and whirl of a shaft
summary: Find the critical speed of a shaft that carries one disc, and how far it whirls at its running speed.
topic: Shafts and bearings
keywords: resonance vibration Jeffcott Laval rotor fan impeller centrifuge overhung self-centring unbalance
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §11.2, eq. 3.21–3.26.'
  - The stiffness, the bearing loads and the stress are added from beam theory.
design: "The critical speed is {omega_cr}. At {omega} the shaft is {regime}, and whirls at a radius of {abs(f)}."
results: [omega_cr, ratio, regime, f, sigma]

steps:
  - title: Stiffness of the shaft
    text: >
      A shaft bends like a spring when the disc pulls it sideways. Its stiffness is the force at the disc divided
      by the deflection there.
    values:
      d: {label: Shaft diameter, default: 20 mm, above: 0, help: The shaft is solid and equally thick all along.}
      l: {label: Span between the bearings, default: 800 mm, above: 0, help: From the middle of bearing A to the middle of bearing B.}
      a:
        label: Distance from bearing A to the disc
        help: Enter more than the span for an overhung disc, which sits outside bearing B.
        default: 400 mm
        above: 0
        refuse:
          - when: abs(a - l) <= l / 1000000
            message: a disc right on bearing B cannot bend the shaft, so move it to one side
      E: {label: Young's modulus, default: 210 GPa, above: 0, help: "About 210 GPa for any steel, and 70 GPa for aluminium."}
      I: {label: Second moment of area of the shaft, formula: pi * d^4 / 64, unit: mm^4, origin: added}
      b: {label: Distance from bearing B to the disc, formula: abs(l - a), unit: mm}
      c:
        label: Stiffness at the disc
        formula: if(a < l, 3 * E * I * l / (a * b)^2, 3 * E * I / (a * b^2))
        unit: N/mm
        origin: added
      size: {hidden: yes, formula: "max(a, l) / 12"}
    drawings:
      - title: The disc and the bearings; dashed, how the shaft bends (enlarged)
        shapes:
          - {line: [[0, 0], ["max(a, l)", 0]], colour: 0}
          - when: a < l
            curve: "[x, size * if(x <= a, x * (l^2 - b^2 - x^2) / a, (l - x) * (l^2 - a^2 - (l - x)^2) / b) / (2 * a * b)]"
            along: x from 0[mm] to l
            style: dashed
            colour: 2
          - when: a > l
            curve: "[x, size * if(x <= l, x * (x^2 - l^2) * b / l, (x - l) * (2 * b * l + 3 * b * (x - l) - (x - l)^2)) / (2 * a * b^2)]"
            along: x from 0[mm] to a
            style: dashed
            colour: 2
          - {box: [[a - size / 6, -1.6 * size], [a + size / 6, 1.6 * size]], colour: 1}
          - {text: [a, 2 * size], label: disc}
          - {pivot: [0, 0], label: A}
          - {pivot: [l, 0], label: B}

  - title: Critical speed
    text: >
      A mass on a spring has a natural frequency, and a shaft that turns at that rate shakes violently. This is its
      critical speed. Up to 0.7 of it the shaft is called rigid, and from 1.4 times it flexible; both run calmly.
    values:
      m:
        label: Mass of the disc
        help: To allow for the shaft's own mass, add about half of it to a disc at mid-span.
        default: 12 kg
        above: 0
      omega: {label: Running speed, default: 2900 rpm, above: 0, help: "The steady speed in service. If there are several, try each."}
      omega_cr: {label: Critical speed, formula: sqrt(c / m), unit: rpm, ref: eq. 3.25}
      ratio:
        label: Running speed over critical speed
        formula: omega / omega_cr
        refuse:
          - when: abs(ratio - 1) < 0.000001
            input: omega
            message: this is the critical speed itself, where an undamped shaft whirls without limit
      regime:
        label: How the shaft runs
        formula: if(ratio <= 0.7, "rigid", ratio >= 1.4, "flexible", "resonant")
    checks:
      resonance_ok:
        label: The speed is well clear of the critical one
        require: regime != "resonant"
        advice: >
          Keep the speed out of {0.7 * omega_cr} to {1.4 * omega_cr}, or move that band. A thicker shaft, a shorter
          span or a disc nearer a bearing raises it; the opposite lowers it.
        inputs: [d, l, a, omega]
    notes:
      - when: regime = "flexible"
        text: This shaft crosses its critical speed at every start and stop. It must do so quickly.

  - title: Whirl
    text: >
      The mass centre of any disc lies a little way `e` off the shaft's centre, so a centrifugal force bows the shaft, and the bow
      swings round like a skipping rope. Its radius `f` grows until the spring force `c`·`f` equals the centrifugal force
      `m`·`omega`²·(`e` + `f`).
    values:
      e:
        label: Offset of the disc's mass centre
        help: Its distance from the centre of the shaft. Balancing makes it smaller.
        default: 0.05 mm
        min: 0
      f_allow: {label: Allowable whirl radius, default: 0.2 mm, above: 0, help: Keep it under the radial gap to the nearest seal or casing.}
      f:
        label: Whirl radius of the shaft's centre
        help: Measured from the line through the bearings, and positive towards the heavy side of the disc.
        formula: e * ratio^2 / (1 - ratio^2)
        unit: mm
        ref: eq. 3.24, 3.26
        origin: restored
      r:
        label: Whirl radius of the mass centre
        formula: e / (1 - ratio^2)
        unit: mm
        ref: eq. 3.24, 3.26
        origin: restored
    checks:
      whirl_ok:
        label: The whirl stays within the clearance
        require: abs(f) <= f_allow
        advice: Balance the disc better, or run farther from the critical speed.
        inputs: [e, omega, d]
    notes:
      - when: ratio > 1 and e > 0
        text: >
          The minus signs mean that the shaft bows away from the heavy side, as it does at any speed above the
          critical one. The faster it turns, the nearer the mass centre comes to the axis: the disc centres itself.
    plots:
      - title: Whirl against speed; avoid 0.7 to 1.4 times the critical speed
        when: e > 0
        along: omega from 0[rpm] to max(3 * omega_cr, 1.2 * omega)
        x: Speed
        y: {text: Whirl radius, unit: mm, min: 0, max: 10 * e}
        lines:
          - {label: shaft's centre, y: abs(f)}
          - {label: mass centre, y: abs(r)}
        marks:
          - {label: "0.7 `omega_cr`", x: 0.7 * omega_cr}
          - {label: "1.4 `omega_cr`", x: 1.4 * omega_cr}
          - {label: running, x: omega, y: "min(abs(f), 10 * e)"}

  - title: Loads and stress
    text: >
      The force that bows the shaft turns with it and shakes both bearings, which share it by the lever rule. The
      bending is greatest at the disc, or at bearing B if the disc is overhung.
    values:
      sigma_allow:
        label: Allowable stress from the whirl
        help: Keep it low, since the stresses from weight and torque come on top of it.
        default: 60 MPa
        above: 0
      F: {label: Rotating force on the shaft, formula: c * abs(f), unit: N, ref: eq. 3.22}
      R_A: {label: Rotating load on bearing A, formula: F * b / l, unit: N, origin: added}
      R_B: {label: Rotating load on bearing B, formula: F * a / l, unit: N, origin: added}
      sigma: {label: Greatest bending stress, formula: "32 * R_A * min(a, l) / (pi * d^3)", unit: MPa, origin: added}
    checks:
      stress_ok:
        label: The shaft bears the bending
        require: sigma <= sigma_allow
        advice: Balance the disc better, or run farther from the critical speed.
        inputs: [e, omega, d]

corrections:
  - >
    The source says that the mass centre lies between the bowed shaft and the line of the bearings only once `ratio`²
    exceeds 2. It lies there at any speed above the critical one, where |`r`| = |`f`| − `e`. What starts at `ratio`² = 2
    is that |`r`| falls below `e`. No number is affected.
limits:
  - The shaft has no mass of its own. For a disc at mid-span, add about half the shaft's mass to the disc's.
  - The bearings do not give, and gravity and damping are left out.
  - A wide overhung disc stiffens the shaft by its gyroscopic effect, which is ignored.
  - The whirl on the way through the critical speed is not computed.
  - There is one disc. For several, use the workflow for shaft design.

variants:
  vary:
    d: [16 mm, 18 mm, 20 mm, 22 mm, 25 mm]
    l: 700 to 1000 by 50 mm
    a: 250 to 500 by 50 mm
    m: 8 to 20 by 1 kg
    omega: [1450 rpm, 2400 rpm, 2900 rpm, 3500 rpm]
    e: 0.03 to 0.08 by 0.01 mm
practice:
  questions: [I, c, omega_cr, ratio, f, F, sigma]

examples:
  fan:
    title: A fan on a flexible shaft
    expect: {omega_cr: 1084 rpm, regime: flexible, f: -0.05812 mm, sigma: 2.288 MPa}
  overhung:
    title: An overhung impeller on a rigid shaft
    set: {d: 35 mm, l: 300 mm, a: 420 mm, m: 8 kg}
    expect: {c: 7673 N/mm, regime: rigid, resonance_ok: yes}
  resonant:
    title: The fan, run too near its critical speed
    set: {omega: 1000 rpm}
    expect: {regime: resonant, f: 0.2857 mm, resonance_ok: no, whirl_ok: no}
  disc-on-bearing:
    set: {a: 800 mm}
    refused: a
