format: 1
id: universal-joint
title: Universal joint
summary: Find how unevenly a single or double Hooke's joint drives its shaft, and check the cross.
topic: Couplings and clutches
keywords: cardan hooke u-joint propeller drive shaft cross spider trunnion yoke speed fluctuation angle
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §13.2.2. It gives the extreme speeds of one joint and the bending moment. The other formulas are added from standard theory.'
  - The allowable stresses are illustrative.
design: >-
  Driven at {omega}, the output {if(q = 1, "turns evenly", text("runs between ", round_to(omega_min / 1[rpm], if(omega < 100[rpm], 0.001, 0.1)), " and ",
  round_to(omega_max / 1[rpm], if(omega < 100[rpm], 0.001, 0.1)), " rpm"))}. A pin of the cross carries up to {F}.
results: [delta, lag_max, M_J, M_bend, p, sigma_b]
motion: theta from 0[deg] to 360[deg]

steps:
  - title: Layout
    text: >
      Each shaft ends in a fork, called a yoke, and a cross links the two. Where the shafts meet at an angle, the output
      runs ahead and falls behind by turns. The output angle θ₂ follows the input angle θ by the rule
      tan θ₂ = tan θ / `q`, so only `q` = 1 gives even running.
    values:
      layout:
        label: Joints
        help: >
          Two joints have a middle shaft between them. Its two yokes should lie in one plane; "double-crossed" shows what
          happens if it is put together a quarter turn out.
        default: single
        options:
          single: one joint
          double: middle yokes in line
          double-crossed: middle yokes at 90°
      alpha:
        label: Angle at the first joint
        help: Between the two shafts that it joins; zero if they are in line.
        default: 10 deg
        min: 0
        max: 40
      alpha_2:
        label: Angle at the second joint
        help: Between the middle shaft and the output shaft. Make it equal to the first if you can.
        when: layout != "single"
        suggest: alpha
        unit: deg
        min: 0
        max: 40
      q:
        label: Factor of the layout
        formula: if(layout = "single", cos(alpha), layout = "double", cos(alpha) / cos(alpha_2), cos(alpha) * cos(alpha_2))
        digits: 5
        origin: added
      q_0: {label: Lowest ratio of output to input speed, formula: "min(q, 1 / q)", digits: 5, origin: added}
      s: {label: Departure from even running, formula: 1 - q^2, origin: added}
    notes:
      - when: layout = "double"
        text: The second joint undoes the unevenness of the first only if their angles are equal.
    warnings:
      - when: layout = "double-crossed"
        text: Crossed yokes are a fault of assembly. The second joint adds to the unevenness of the first.

  - title: Output speed
    text: >
      The input turns steadily, but the output speeds up and slows down twice in every turn. Choose an input angle to
      see the motion at that instant.
    values:
      omega: {label: Input speed, help: Taken as constant., default: 500 rpm, above: 0}
      theta:
        label: Input angle to inspect
        help: Zero where the pins held by the input yoke lie in the plane of the shafts.
        default: 45 deg
      omega_2: {label: Output speed at that angle, formula: omega * q / (1 - s * cos(theta)^2), unit: rpm, origin: added}
      eps_2:
        label: Output acceleration at that angle
        formula: -omega^2 * q * s * sin(2 * theta) / (1 - s * cos(theta)^2)^2
        unit: rad/s^2
        origin: added
    plots:
      - title: The speeds over one turn
        along: theta from 0[deg] to 360[deg]
        x: Input angle
        y: {text: Speed, unit: rpm}
        lines:
          - {label: output, y: omega_2}
          - {label: input, y: omega, style: dashed}
        marks: [{x: "mod(theta, 360[deg])", y: omega_2, label: now}]

  - title: Unevenness
    text: >
      The fluctuation is the gap between the highest and the lowest output speed, as a share of the input speed. It
      decides whether one joint will do.
    values:
      delta_allow:
        label: Allowable fluctuation
        help: It depends on the driven machine. With 0.05, the speed may swing by 2.5 % either way.
        default: 0.05
        above: 0
      omega_max: {label: Highest output speed, formula: omega / q_0, unit: rpm, ref: §13.2.2}
      omega_min: {label: Lowest output speed, formula: omega * q_0, unit: rpm, ref: §13.2.2}
      delta: {label: Fluctuation of the speed, formula: 1 / q_0 - q_0, ref: §13.2.2}
      lag_max: {label: Greatest lead or lag of the output, formula: atan((1 - q_0) / (2 * sqrt(q_0))), unit: deg, origin: added}
    checks:
      uniformity_ok:
        label: The output turns evenly enough
        require: delta <= delta_allow
        advice: >-
          {if(layout = "single", "Reduce the angle, or use two joints with equal angles.",
          layout = "double", "Make the two angles more nearly equal.", "Put the middle yokes in line, and make the two angles equal.")}
        inputs: [alpha, layout, alpha_2]

  - title: Inertia torque
    text: >
      It takes torque to speed the driven parts up and slow them down. If that exceeds the least torque passed on, the
      load on the joint may reverse, and the parts knock across their play.
    values:
      M: {label: Input torque, help: Taken as constant., default: 150 N*m, above: 0}
      J:
        label: Inertia on the output shaft
        help: The moment of inertia of everything that turns with that shaft.
        default: 0.2 kg*m^2
        min: 0
      a: {label: Helper for the next formula, formula: s / (2 - s), origin: added}
      theta_peak:
        label: Input angle of the peak acceleration
        formula: acos(4 * a / (1 + sqrt(1 + 8 * a^2))) / 2
        unit: deg
        origin: added
      eps_max:
        label: Peak acceleration of the output
        formula: omega^2 * q * abs(s) * sin(2 * theta_peak) / (1 - s * cos(theta_peak)^2)^2
        unit: rad/s^2
        origin: added
      M_J: {label: Peak inertia torque, formula: J * eps_max, unit: N*m, origin: added}
    checks:
      reversal_ok:
        label: Inertia does not reverse the torque
        require: M_J <= M * q_0
        advice: >-
          Lower the speed, or {if(layout = "single", "the angle, or use two joints with equal angles",
          layout = "double", "make the two angles more nearly equal", "put the middle yokes in line")}.
        inputs: [alpha, omega, layout, alpha_2, J]

  - title: Loads on the shafts
    text: >
      Power passes through unchanged, so the output torque is highest when the output is slowest. The tilted cross also
      bends the shafts, and their bearings must take that.
    values:
      M_2_max: {label: Peak output torque, formula: M / q_0, unit: N*m, origin: added}
      M_bend: {label: Peak bending moment on the input shaft, formula: M * tan(alpha), unit: N*m, ref: §13.2.2}

  - title: The cross
    text: >
      The four pins of the cross are called trunnions, and two opposite ones carry the torque as a pair of forces. Each
      presses on its bearing, and bends like a cantilever loaded at its middle.
    values:
      k:
        label: Service factor
        help: From 1 for a smooth drive to 3 for heavy shocks. It must cover the inertia torque as well.
        default: 1.5
        min: 1
        max: 3
      D_c: {label: Span of the cross, help: From the middle of one trunnion to the middle of the opposite one., default: 60 mm, above: 0}
      d_t: {label: Trunnion diameter, help: Of the surface that its bearing runs on., default: 16 mm, above: 0}
      l_t: {label: Trunnion length, help: The length inside its bearing; often about equal to the diameter., default: 16 mm, above: 0, below: D_c}
      p_allow:
        label: Allowable pressure
        help: It depends on the bearings and how they are greased. Take the maker's value if you have one.
        default: 20 MPa
        above: 0
        origin: illustrative
      sigma_allow:
        label: Allowable bending stress
        help: The default suits a hardened alloy steel.
        default: 150 MPa
        above: 0
        origin: illustrative
      c:
        label: Allowance for the tilt of the cross
        help: The tilt raises the force. With two joints, this covers the worse of the two crosses.
        formula: if(layout = "single", cos(alpha), min(cos(alpha), q_0 * cos(alpha_2)))
        origin: added
      F: {label: Greatest force on a trunnion, formula: k * M / (D_c * c), unit: kN, origin: added}
      p: {label: Pressure on a trunnion, formula: F / (d_t * l_t), unit: MPa, origin: added}
      sigma_b: {label: Bending stress at its root, formula: 16 * F * l_t / (pi * d_t^3), unit: MPa, origin: added}
    checks:
      pressure_ok:
        label: The trunnions bear the pressure
        require: p <= p_allow
        advice: Use a larger cross.
        inputs: [D_c, d_t, l_t]
      bending_ok:
        label: The trunnions bear the bending
        require: sigma_b <= sigma_allow
        advice: Use thicker trunnions.
        inputs: [d_t, l_t, D_c]

corrections:
  - >
    The course text offers a second joint as the cure for uneven running, but omits two conditions. The two angles must
    be equal, and the yokes of the middle shaft must lie in one plane.
limits:
  - The shafts all lie in one plane, and friction is left out.
  - The force on the cross does not include the inertia torque `M_J`, so allow for it in the service factor `k`.
  - The middle shaft of a double joint turns unevenly even when the output is steady. Its inertia is not counted.
  - The strength of the yokes, the life of needle bearings and heating are not checked.

variants:
  vary:
    alpha: 6 to 12 by 1 deg
    omega: 300 to 800 by 50 rpm
    theta: [15 deg, 20 deg, 25 deg, 30 deg, 60 deg, 65 deg, 70 deg, 75 deg]
    M: 100 to 220 by 10 N*m
    J: 0.1 to 0.4 by 0.05 kg*m^2
    D_c: 55 to 70 by 5 mm
    d_t: [16 mm, 18 mm, 20 mm]
practice:
  questions: [eps_2, delta, M_J, M_bend, F, p, sigma_b]

examples:
  steep:
    title: One joint at 25°, far too uneven
    set: {alpha: 25 deg}
    expect: {delta: 0.1971, omega_max: 551.7 rpm, uniformity_ok: no}
  double:
    title: Two joints at 25°, which run evenly
    set: {layout: double, alpha: 25 deg}
    expect: {q: 1, omega_2: 500 rpm, F: 4.138 kN, uniformity_ok: yes}
  crossed:
    title: The same two joints, wrongly assembled
    set: {layout: double-crossed, alpha: 25 deg}
    expect: {q: 0.8214, delta: 0.3960, uniformity_ok: no, reversal_ok: no}
  too-steep:
    set: {alpha: 50 deg}
    refused: alpha
