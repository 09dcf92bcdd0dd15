format: 1
id: shaft-fatigue
title: Fatigue of a shaft section
summary: Find whether a shaft survives unlimited running, and its peak load, at a keyway or a shoulder.
topic: Shafts and bearings
keywords: endurance safety factor notch keyway shoulder fillet stress concentration yield rotating bending torsion
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §11.2, eq. 3.7 and 3.11–3.16.'
  - The course text has no tables of notch and size factors. The defaults only illustrate; take yours from a handbook.
design: "At this section, {d} in diameter, the safety factor is {n} against fatigue and {n_S} against yield."
results: [n, n_S, sigma_a, tau_a]

steps:
  - title: The section
    text: >
      A shaft cracks where a notch meets a large moment, so check each keyway and shoulder in turn. A section modulus
      turns a moment into the stress at the surface, and a keyway makes it smaller.
    values:
      d: {label: Diameter of the section, help: "At a shoulder, the smaller of the two.", default: 45 mm, above: 0}
      b: {label: Width of the keyway, help: Enter 0 if there is none., default: 14 mm, min: 0, max: d / 2}
      t: {label: Depth of the keyway, help: In the shaft. Enter 0 if there is none., default: 5.5 mm, min: 0, max: d / 4}
      w: {label: Modulus lost to the keyway, formula: b * t * (d - t)^2 / (2 * d), unit: mm^3, origin: added}
      W: {label: Section modulus in bending, formula: pi * d^3 / 32 - w, unit: mm^3, origin: added}
      W_p: {label: Section modulus in torsion, formula: pi * d^3 / 16 - w, unit: mm^3, origin: added}

  - title: Stress cycles
    text: >
      Each stress is split into a steady mean and an amplitude that swings about it. As the shaft turns, every fibre is
      stretched and then squeezed, so all the bending stress is amplitude. How the shear stress swings depends on how
      the machine is run.
    values:
      M_b: {label: Bending moment, help: "The resultant of both planes at this section, under the long-acting load.", default: 220 N*m, min: 0}
      M_t:
        label: Torque
        help: At this section, under the long-acting load.
        default: 300 N*m
        min: 0
        refuse:
          - {when: M_b = 0 and M_t = 0, input: M_b, message: "with no bending moment and no torque, nothing tires the shaft"}
      F_a: {label: Steady axial force, help: As from a helical gear. It adds only a mean stress., default: 1000 N, min: 0}
      torsion:
        label: How the torque varies
        help: A drive that always turns one way goes from no torque to full torque. One that reverses swings twice as far.
        default: pulsating
        options: {pulsating: starts and stops, reversed: drives both ways}
      sigma_a: {label: Amplitude of the normal stress, formula: M_b / W, unit: MPa, ref: eq. 3.12, origin: restored}
      sigma_m: {label: Mean normal stress, formula: F_a / (pi * d^2 / 4 - b * t), unit: MPa, ref: eq. 3.12, origin: restored}
      tau: {label: Greatest shear stress, formula: M_t / W_p, unit: MPa}
      tau_a: {label: Amplitude of the shear stress, formula: 'if(torsion = "pulsating", tau / 2, tau)', unit: MPa, ref: eq. 3.12, origin: restored}
      tau_m: {label: Mean shear stress, formula: 'if(torsion = "pulsating", tau / 2, 0)', unit: MPa, ref: eq. 3.12, origin: restored}

  - title: Steel and notch
    text: >
      A fatigue limit is the amplitude that a small polished bar bears for ever. A notch and a larger size make the
      amplitude count for more, while the mean stress counts only a little. The results are the shares of the two
      limits that this section uses up.
    values:
      steel:
        label: Kind of steel
        help: The stronger the steel, the more a mean stress harms it. This choice does not set the fatigue limit or the yield stress; enter those too.
        default: medium-carbon
        columns:
          psi_sigma: {label: Sensitivity to a mean normal stress}
          psi_tau: {label: Sensitivity to a mean shear stress}
        options:
          low-carbon: {psi_sigma: 0.05, psi_tau: 0}
          medium-carbon: {psi_sigma: 0.1, psi_tau: 0.05}
          alloy: {psi_sigma: 0.3, psi_tau: 0.1}
      sigma_1: {label: Fatigue limit in reversed bending, symbol: σ₋₁, help: "From a handbook; roughly 0.4 to 0.5 of the tensile strength.", default: 260 MPa, above: 0}
      tau_1: {label: Fatigue limit in reversed torsion, symbol: τ₋₁, help: Type the handbook's value if you have one., suggest: 0.58 * sigma_1, unit: MPa, above: 0, origin: added}
      k_sigma: {label: Notch factor in bending, help: "Usually 1.6 to 3, surface finish included. A sharper notch has a larger one.", default: 1.8, min: 1, max: 6, origin: illustrative}
      k_tau: {label: Notch factor in torsion, help: "Surface finish included; usually a little below that in bending.", default: 1.6, min: 1, max: 6, origin: illustrative}
      eps_sigma: {label: Size factor in bending, help: "From a handbook: 1 for a test bar, and less for a thicker shaft.", default: 0.83, min: 0.4, max: 1, origin: illustrative}
      eps_tau: {label: Size factor in torsion, help: "From a handbook: 1 for a test bar, and less for a thicker shaft.", default: 0.72, min: 0.4, max: 1, origin: illustrative}
      u_sigma: {label: Share of the bending limit used, formula: (k_sigma * sigma_a / eps_sigma + psi_sigma * sigma_m) / sigma_1, ref: eq. 3.15, origin: restored}
      u_tau: {label: Share of the torsion limit used, formula: (k_tau * tau_a / eps_tau + psi_tau * tau_m) / tau_1, ref: eq. 3.15, origin: restored}
    notes:
      - Textbooks give the safety factors `n_sigma` = 1/`u_sigma` and `n_tau` = 1/`u_tau` instead. A share is simply 0 where its load is missing.

  - title: Safety against fatigue
    text: >
      Bending and torsion tire the same spot, and their shares add like the sides of a right triangle. The safety factor
      says how many times the loads could grow before that sum reaches 1.
    values:
      n_allow: {label: Safety wanted against fatigue, help: "1.5 to 2.5; take 2.5 or more for a shaft that carries gears.", default: 2.5, min: 1}
      n: {label: Safety against fatigue, formula: 1 / sqrt(u_sigma^2 + u_tau^2), ref: eq. 3.14}
    checks:
      fatigue_ok:
        label: The section is safe from fatigue
        require: n >= n_allow
        advice: Soften the notch with a larger fillet, choose a larger diameter, or move the notch away from the greatest moment.
        inputs: [d, k_sigma, k_tau, sigma_1]
    drawings:
      - title: The section must lie inside the dashed arc
        shapes:
          - {arrow: [[0, 0], [1.15, 0]], style: faint}
          - {arrow: [[0, 0], [0, 1.1]], style: faint}
          - {text: [1.2, -0.09], label: "bending, `u_sigma`"}
          - {text: [-0.27, 1.05], label: "torsion, `u_tau`"}
          - {curve: "polar(1, a)", along: "a from 0[deg] to 90[deg]", colour: 1}
          - {text: [1.02, 0.75], label: "failure, `n` = 1"}
          - {curve: "polar(1 / n_allow, a)", along: "a from 0[deg] to 90[deg]", style: dashed, colour: 2}
          - {text: [-0.2, 1 / n_allow], label: "`n` = {n_allow}"}
          - {point: [u_sigma, u_tau], label: here, colour: 0}

  - title: Safety against yield
    text: >
      A start or a jam is too rare to tire the shaft, but it could bend it for good. The notch is left out here, because
      steel yields a little at its root and spreads the stress.
    values:
      k_peak: {label: Peak load factor, help: "The short peak, as in a start, divided by the long-acting load.", default: 2, min: 1, max: 5}
      sigma_S: {label: Yield stress, help: Of the shaft's steel at this diameter; about 340 MPa for a medium-carbon steel., default: 340 MPa, above: 0}
      tau_S: {label: Yield stress in shear, help: Half the yield stress is a cautious value., suggest: sigma_S / 2, unit: MPa, above: 0}
      n_S_allow: {label: Safety wanted against yield, help: Take more if the peak load is poorly known., default: 1.5, min: 1}
      n_S:
        label: Safety against yield
        formula: 1 / (k_peak * sqrt(((sigma_a + sigma_m) / sigma_S)^2 + (tau / tau_S)^2))
        ref: eq. 3.7, 3.16
        origin: corrected
    checks:
      yield_ok:
        label: The section bears the peak load
        require: n_S >= n_S_allow
        advice: Choose a larger diameter or a stronger steel, or cap the peak with a safety coupling.
        inputs: [d, sigma_S, k_peak]
    notes:
      - The course text checks bending and torsion one at a time. They act at the same spot, so here they are combined.

corrections:
  - >
    Eq. 3.16 holds bending and torsion against yield separately, which can overstate the safety by a factor of √2. They
    are combined here, as in the static check of eq. 3.7, itself rebuilt from the text.
limits:
  - For a turning steel shaft at room temperature, under loads of constant amplitude, and for unlimited life.
  - The notch and size factors are yours to look up. They do not follow the diameter or the keyway that you type.
  - The screening stress of eq. 3.11, which picks the worst section, is left out. Check every doubtful section instead.

variants:
  vary:
    d: [45 mm, 48 mm, 50 mm]
    M_b: 150 to 320 by 10 N*m
    M_t: 200 to 400 by 20 N*m
    F_a: 500 to 2500 by 250 N
    torsion: [pulsating, reversed]
    k_sigma: 1.6 to 2.1 by 0.1
    sigma_1: 250 to 300 by 10 MPa
practice:
  questions: [W, sigma_a, tau_a, u_sigma, u_tau, n, n_S]

examples:
  gear-seat:
    title: A keyway under a gear
    expect: {W: 7611 mm^3, n: 3.607, n_S: 3.635, fatigue_ok: yes}
  sharp-shoulder:
    title: A sharp shoulder in a reversing drive, which fails
    set: {d: 40 mm, b: 0 mm, t: 0 mm, k_sigma: 2.5, torsion: reversed}
    expect: {n: 1.862, n_S: 2.848, fatigue_ok: no}
  axle:
    title: A turning axle of alloy steel, with no torque
    set: {d: 50 mm, b: 0 mm, t: 0 mm, M_b: 600 N*m, M_t: 0 N*m, F_a: 0 N, steel: alloy, sigma_1: 400 MPa, sigma_S: 650 MPa}
    expect: {sigma_a: 48.89 MPa, u_tau: 0, n: 3.772}
  no-load:
    set: {M_b: 0 N*m, M_t: 0 N*m}
    refused: M_b
