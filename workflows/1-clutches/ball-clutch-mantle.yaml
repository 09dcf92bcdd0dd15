format: 1
id: ball-clutch-mantle
title: Outer ring of a ball clutch
summary: Size the shell and check the hardened liner of a centrifugal ball clutch for hoop stress, heat and contact pressure.
topic: Ball clutches and safety clutches
keywords: mantle centrifugal hertz thermal stress strength
source:
  - V. Tasev, "Mantle design of centrifugal ball joints", eq. 1–10.
  - The paper has no worked example. The defaults are an illustrative conveyor drive of 55 kW at 1470 rpm.
design: "Make the shell {delta} thick round a liner of {delta_l}; the liner may be {delta_l_max} at the most. The ring weighs {m_ring}."
results: [delta, delta_l_max, p_H, m_ring, J_ring]

steps:
  - title: Pressure of the fill
    text: >
      The ring has two layers: a mild-steel shell that holds it together, and a hard, grooved liner that takes the heat
      and the balls. The spinning balls press on it much as a liquid would.
    values:
      omega: {label: Motor speed, default: 1470 rpm, above: 0, help: The balls turn with the motor.}
      R_a: {label: Active radius, default: 160 mm, above: 0, help: The inner radius of the liner.}
      l_a: {label: Active width, default: 128 mm, above: 0, help: Between the side covers.}
      K_2: {label: Fill ratio, default: 0.7, min: 0.4, max: 0.9, help: The inner radius of the ring of balls over the active radius.}
      b_v: {label: Thickness of each of the six vanes, default: 8 mm, min: 0, max: 0.2 * R_a, help: The vanes take room from the balls.}
      rho: {label: Density of the steel, default: 7850 kg/m^3, above: 0, help: Of the balls and of the ring.}
      psi: {label: Packing fraction of the balls, default: 0.55, min: 0.5, max: 0.55, help: The share of the fill's volume that is steel.}
      K_1: {label: Vane ratio, formula: b_v / R_a}
      p_0:
        label: Pressure on the ring
        formula: omega^2 * rho * psi * R_a^2 * ((1 - K_2^3) / 3 - 3 * K_1 * (1 - K_2^2) / (2 * pi))
        unit: MPa
        ref: eq. 2

  - title: Shell
    text: The shell is sized as a thin pipe, with no help from the liner, so that it holds even if the liner cracks.
    values:
      sigma_shell: {label: Allowable stress of the shell, default: 80 MPa, above: 0, origin: corrected, help: For mild steel. The paper gives this figure for the liner by mistake.}
      delta_bolt: {label: Least thickness for the cover bolts, default: 12 mm, min: 0, help: The side covers are screwed into the shell.}
      delta_l: {label: Liner thickness, default: 8 mm, above: 0, help: The next step finds the most that it may be.}
      delta_req: {label: Thickness that the pressure needs, formula: p_0 * R_a / sigma_shell, unit: mm, ref: eq. 3}
      delta: {label: Shell thickness, suggest: "round_up(max(delta_req, delta_bolt), 1[mm])", unit: mm, above: 0, help: The larger of the two needs.}
      sigma_0: {label: Hoop stress from the balls, formula: p_0 * R_a / delta, unit: MPa, ref: eq. 1}
      sigma_spin:
        label: Hoop stress from the spin of the shell and a cracked liner
        formula: rho * omega^2 * ((R_a + delta_l + delta / 2)^2 + (R_a + delta_l / 2)^2 * delta_l / delta)
        unit: MPa
        origin: added
    checks:
      shell_ok:
        label: The shell holds
        require: sigma_0 + sigma_spin <= sigma_shell
        advice: Use a thicker shell, or a smaller radius.
        inputs: [delta, R_a, sigma_shell]

  - title: Liner in a stall
    text: >
      In a stall the whole motor power becomes heat. The liner's hot face wants to grow and its cool face holds it back,
      so the thicker the liner, the greater its stress.
    values:
      M_c: {label: Clutch torque, default: 430 N*m, above: 0, help: The torque at which the clutch slips.}
      alpha:
        label: Share of the heat that enters the ring
        help: The author's guide value is 0.3 to 0.4. It is the less cautious figure; the workflow on fusible pins computes about 0.8 for this clutch.
        default: 0.35
        min: 0.05
        max: 1
      sigma_liner: {label: Allowable stress of the liner, default: 120 MPa, above: 0, help: For its hardened steel.}
      E: {label: Young's modulus, default: 210 GPa, above: 0, help: Of the liner and the balls.}
      nu: {label: Poisson's ratio, default: 0.3, min: 0, max: 0.49, help: 0.3 for steel.}
      alpha_T: {label: Coefficient of expansion, default: 12e-6 1/K, above: 0, help: About 12e-6 per kelvin for steel.}
      lambda_m: {label: Conductivity, default: 45 W/(m*K), above: 0, help: About 45 W/(m·K) for carbon steel.}
      Q_max: {label: Heat flow in a stall, formula: M_c * omega, unit: kW, ref: eq. 4}
      q_max: {label: Heat flux into the liner, formula: alpha * Q_max / (2 * pi * R_a * l_a), unit: kW/m^2, ref: eq. 6}
      sigma_T: {label: Thermal stress, formula: q_max * delta_l * E * alpha_T / (2 * lambda_m * (1 - nu)), unit: MPa, ref: eq. 7}
      delta_l_max:
        label: Thickest liner allowed
        formula: 2 * sigma_liner * lambda_m * (1 - nu) / (q_max * E * alpha_T)
        unit: mm
        ref: eq. 8
        origin: corrected
    checks:
      liner_ok:
        label: The liner bears the heat
        require: sigma_T <= sigma_liner
        advice: Make the liner thinner, not thicker, or the clutch wider.
        inputs: [delta_l, l_a]
    notes:
      - The paper calls the result of eq. 8 the thickness needed. It is the greatest allowed, since the stress grows with the thickness.

  - title: Contact, by the author's fit
    text: The outermost balls run in grooves of the liner. The author's short formula gives their contact pressure.
    values:
      r_b: {label: Ball radius, default: 3 mm, above: 0, max: R_a / 10, help: The pressure hardly depends on it.}
      beta: {label: Groove radius over ball radius, default: 1.005, min: 1.001, max: 1.01, help: Nearer to 1 is a closer fit.}
      p_allow: {label: Allowable contact pressure, default: 700 MPa, min: 500, max: 1000, help: Higher for a harder liner; the paper gives only the range.}
      HRC: {label: "Hardness of the liner, Rockwell C", default: 45, min: 20, max: 65, help: The paper advises 35 to 50.}
      p_k:
        label: Contact pressure by the fit
        formula: 0.3 * (beta - 1)^0.184 * cbrt((R_a * omega * E)^2 * rho * psi * (1 - K_2^3))
        unit: MPa
        ref: eq. 10
    checks:
      hardness_ok:
        label: The liner's hardness is in the advised range
        require: 35 <= HRC <= 50
        advice: A softer liner wears out, and a harder one may crack.
        inputs: [HRC]

  - title: Contact, by Hertz
    text: >
      Hertz's theory checks the fit. A ball touches its groove on a narrow ellipse, whose shape follows from the
      curvatures across the groove and along it.
    values:
      N_c: {label: "Force on one ball, which carries a square of its diameter", formula: 4 * r_b^2 * p_0, unit: N, origin: added}
      c_1: {label: Relative curvature across the groove, formula: 1 / r_b - 1 / (beta * r_b), unit: 1/m}
      c_2: {label: Relative curvature along it, formula: 1 / r_b - 1 / R_a, unit: 1/m}
      sum_rho: {symbol: Σρ, label: Sum of the curvatures, formula: c_1 + c_2, unit: 1/m}
      F(k):
        label: Difference of curvature that makes an ellipse `k` times as long as wide
        formula: ((k^2 + 1) * elliptic_E(1 - 1 / k^2) - 2 * elliptic_K(1 - 1 / k^2)) / ((k^2 - 1) * elliptic_E(1 - 1 / k^2))
      kappa: {label: Length of the ellipse over its width, formula: root(F(k) = abs(c_2 - c_1) / sum_rho for k from 1.01 to 1000)}
      n_a: {label: Factor of the long axis, formula: cbrt(2 * kappa^2 * elliptic_E(1 - 1 / kappa^2) / pi)}
      n_b: {label: Factor of the short axis, formula: cbrt(2 * elliptic_E(1 - 1 / kappa^2) / (pi * kappa))}
      p_H:
        label: Contact pressure by Hertz
        formula: 1.5 / (pi * n_a * n_b) * cbrt(N_c * (E * sum_rho / (3 * (1 - nu^2)))^2)
        unit: MPa
        ref: eq. 9
        origin: corrected
    checks:
      contact_ok:
        label: The liner bears the balls
        require: max(p_k, p_H) <= p_allow
        advice: Make the groove closer, or the radius smaller.
        inputs: [beta, R_a, p_allow]
    notes:
      - The printed eq. 9 leaves out the factor (1 − ν²)². With it, the two pressures agree within about 5 %.
    plots:
      - title: Contact pressure against the fit of the groove
        along: beta from 1.001 to 1.01
        x: Groove radius over ball radius
        y: Pressure
        lines: [{label: the author's fit, y: p_k}, {label: Hertz, y: p_H}]
        marks: [{label: allowable, y: p_allow}, {label: chosen, x: beta}]

  - title: Mass and inertia
    text: The ring turns with the driven machine, so its inertia adds to what must be started.
    values:
      R_o: {label: Outer radius, formula: R_a + delta_l + delta, unit: mm}
      m_ring: {label: Mass of the ring, formula: rho * pi * (R_o^2 - R_a^2) * l_a, unit: kg, origin: added}
      J_ring: {label: Its moment of inertia, formula: m_ring * (R_o^2 + R_a^2) / 2, unit: kg*m^2, origin: added}

next:
  - workflow: fusible-pins
    title: Size the fusible pins that protect it in a stall
    set: {M_c: M_c, omega: omega, R_a: R_a, l_a: l_a, K_2: K_2, h_m: delta + delta_l, lambda_m: lambda_m, alpha_guide: alpha}

corrections:
  - >
    Eq. 8 is printed with the thickness on both sides and with 1 − ν below the line. Here it is eq. 7 solved for the
    thickness, and gives the greatest thickness allowed, not the least needed.
  - Eq. 9 lacks the factor (1 − ν²)². With it, eq. 9 and 10 agree within 5 % on the reference cases.
  - The mild steel and the 80 MPa that the text names for the liner belong to the shell.
limits:
  - The paper gives a range of hardness and a range of allowable pressure, but no relation between them.
  - The press fit between the layers, and the growth of the hot liner, also stretch the shell. Neither is counted.

variants:
  vary:
    M_c: 300 to 560 by 10 N*m
    omega: [970 rpm, 1440 rpm, 1470 rpm]
    R_a: 130 to 190 by 5 mm
    l_a: 110 to 150 by 5 mm
    K_2: 0.6 to 0.8 by 0.05
practice:
  questions: [p_0, delta_req, sigma_0, q_max, sigma_T, p_k, m_ring]

examples:
  conveyor:
    expect: {delta: 12 mm, shell_ok: yes, liner_ok: yes}
  cautious-heat:
    title: The same ring with the computed heat share
    set: {alpha: 0.82}
    expect: {liner_ok: no}
