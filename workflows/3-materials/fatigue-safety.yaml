format: 1
id: fatigue-safety
title: Allowable stress and fatigue safety
summary: Set the safety factor that a section needs, find its allowable stresses, and check that it lasts the cycles required.
topic: Materials, strength and fits
keywords: endurance limit wohler wöhler s-n curve cycle amplitude mean notch concentration life factor of safety
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §1.1 and §1.3.4–1.3.5, eq. 1.15–1.28. The term for the mean stress is from its chapter on shafts.'
design: "The section has a safety factor of {n}, where {n_req} is required."
results: [n, n_req, n_static, n_fatigue, sigma_allow, sigma_a_allow, N_life]

steps:
  - title: The stress cycle
    text: >
      A stress that comes and goes can break a part that would carry the same stress at rest for ever. Split it
      into a steady mean and an amplitude that swings about the mean; the amplitude does most of the harm.
    values:
      loading:
        label: Kind of loading
        help: One kind at a time. For torsion, enter shear stresses.
        default: bending
        options: [axial, bending, torsion]
      sigma_max:
        label: Greatest stress of the cycle
        help: The extreme that is farther from zero, typed as positive. Use the nominal stress, without any notch factor.
        default: 80 MPa
        above: 0
      sigma_min:
        label: The other extreme
        help: Negative if the stress changes direction. For a steady load, repeat the greatest stress.
        default: -30 MPa
        min: -sigma_max
        max: sigma_max
      sigma_m: {label: Mean stress, formula: (sigma_max + sigma_min) / 2, unit: MPa, origin: restored}
      sigma_a: {label: Stress amplitude, formula: (sigma_max - sigma_min) / 2, unit: MPa, origin: restored}
      r:
        label: Stress ratio
        help: It is −1 for a fully reversed cycle, 0 for one that pulses from zero, and 1 for a steady load.
        formula: sigma_min / sigma_max
        origin: restored
      cyclic: {label: The stress varies, formula: sigma_min < sigma_max}
    notes:
      - when: loading = "torsion"
        text: In torsion every σ here is a shear stress, except the strengths `sigma_B` and `sigma_S` from the tension test.
    plots:
      - title: Two cycles of the stress
        along: x from 0 to 2
        x: Cycles
        y: {text: Stress, unit: MPa}
        lines: [{label: stress, y: sigma_m + sigma_a * sin(2 * pi * x)}]
        marks: [{label: mean, y: sigma_m}]

  - title: Safety required
    text: >
      A safety factor pays for what you do not know. Give one factor to the loads, one to the material and one to
      the cost of a failure, and multiply them.
    values:
      n_1: {label: Factor for doubt about the loads, default: 1.2, min: 1, max: 3, help: "1 where loads and stresses are known exactly; 1.2 to 1.6 for estimates."}
      n_2: {label: Factor for doubt about the material, default: 1.3, min: 1, max: 3, help: "1.2 to 1.5 for forged or rolled steel, 1.5 to 1.8 for cast steel, 1.5 to 2.5 for cast iron."}
      n_3: {label: Factor for the part's importance, default: 1.1, min: 1, max: 3, help: "From 1 for a cheap, harmless failure to 1.5 for a costly or dangerous one."}
      n_req: {label: Safety factor required, formula: n_1 * n_2 * n_3, ref: eq. 1.25}

  - title: Static strength
    text: >
      First the part must stand the greatest stress once. A ductile metal flows a little at a notch and shares the
      load out, so its limit is the yield strength. A brittle one cannot, and cracks when the peak at the notch
      reaches its tensile strength.
    values:
      behaviour:
        label: How the material fails
        help: A ductile material stretches visibly before it breaks; a brittle one snaps.
        default: ductile
        options: {ductile: like steel, brittle: like cast iron}
      sigma_B: {label: Tensile strength, default: 600 MPa, above: 0, help: "From a tension test or a data sheet, at the working temperature."}
      sigma_S:
        label: Yield strength
        help: The tensile stress at which lasting stretch begins, at the working temperature.
        when: behaviour = "ductile"
        default: 355 MPa
        above: 0
        max: sigma_B
      alpha_k:
        label: Theoretical notch factor
        help: The elastic peak stress at the notch over the nominal stress. It depends on the shape alone.
        when: behaviour = "brittle"
        default: 2
        min: 1
        max: 10
      sigma_lim:
        label: Stress at which the section fails
        formula: if(behaviour = "brittle", sigma_B / alpha_k, loading = "torsion", sigma_S / sqrt(3), sigma_S)
        unit: MPa
        ref: eq. 1.26, 1.27
      sigma_allow: {label: Allowable static stress, formula: sigma_lim / n_req, unit: MPa}
      n_static: {label: Safety against static failure, formula: sigma_lim / sigma_max}
    checks:
      static_ok:
        label: The section stands the greatest stress (eq. 1.24)
        require: n_static >= n_req
        advice: Enlarge the section until the stress is under {sigma_allow}, or choose a stronger material.
        inputs: [sigma_max, sigma_S, sigma_B]
    notes:
      - when: behaviour = "ductile" and loading = "torsion"
        text: The √3 is added to the source. It turns the yield strength in tension into that in shear, by von Mises' rule.

  - title: Part against specimen
    text: >
      Fatigue data come from small, polished, smooth specimens at room temperature. A notch, a larger size, a rough
      surface and heat each make the real part weaker, and `K_D` gathers all four.
    values:
      K_sigma:
        label: Fatigue notch factor
        help: The effective concentration factor for normal stress, from a handbook. It is 1 with no notch, and often 1.5 to 2.5 at a shoulder or keyway.
        default: 1.8
        min: 1
        max: 6
      c_tau:
        label: Share of the notch effect in torsion
        help: A notch harms less in twisting than in bending. 0.8 is the cautious end.
        when: loading = "torsion"
        default: 0.7
        min: 0.6
        max: 0.8
      eps: {label: Size factor, default: 0.85, min: 0.3, max: 1, help: "1 for a diameter of 7 to 10 mm, like the specimen's; smaller for a thicker part."}
      beta: {label: Surface factor, default: 0.92, min: 0.1, max: 3, help: "1 for a polished surface, below 1 for a rough one, above 1 for a hardened one."}
      metal:
        label: Kind of metal
        help: It sets the temperature at which heat begins to matter.
        default: ferrous
        options: {ferrous: steel or iron, non-ferrous: any other}
      T: {label: Working temperature, default: 20 degC, min: -60, max: 600, help: Of the part itself. Cold earns no credit here.}
      C_t:
        label: Share of strength lost per 100 K
        help: 0.1 to 0.15 for steel and iron; 0.1 to 0.6 for other metals.
        default: 0.15
        min: 0
        max: 0.6
      K:
        label: Notch factor for this loading
        formula: if(loading = "torsion", 1 + c_tau * (K_sigma - 1), K_sigma)
        ref: eq. 1.19
      T_0: {label: Temperature where weakening begins, formula: 'if(metal = "ferrous", 250[degC], 20[degC])', unit: degC}
      eps_t:
        label: Temperature factor
        formula: 1 - C_t * max(0, T - T_0) / 100[K]
        ref: eq. 1.20, 1.21
        origin: corrected
        refuse:
          - when: C_t * (T - T_0) >= 100[K]
            input: T
            message: at {T} this metal would have no fatigue strength left
      K_D: {label: How many times weaker the part is, formula: K / (eps * beta * eps_t), ref: eq. 1.23, origin: restored}
    notes:
      - when: eps_t < 1
        text: The source seems to multiply by `eps_t`, which would make a hot part stronger. Here it divides.

  - title: Fatigue strength
    text: >
      Below its fatigue limit a specimen outlasts the base number of cycles, and is taken to last for ever. A part
      that is needed for fewer cycles may carry more. The Wöhler line, which plots strength against cycles, says how much.
    values:
      sigma_e:
        label: Fatigue limit of the specimen
        help: For a fully reversed cycle of this kind of loading. The suggestion is for steel; type a measured value if you have one.
        suggest: if(loading = "axial", 0.28 * sigma_B, loading = "bending", 0.4 * sigma_B, 0.22 * sigma_B)
        unit: MPa
        above: 0
      N: {label: Cycles required, default: 20000000, min: 1000, max: 1e12, help: Over the whole life. A turning shaft is bent to and fro once in each turn.}
      N_0:
        label: Base number of cycles
        help: Where the Wöhler line levels off. 1e7 for steel, 5e7 for non-ferrous metals, 2e8 for light alloys.
        default: 10000000
        min: 1e5
        max: 1e9
      m:
        label: Exponent of the Wöhler line
        help: Stress to this power, times the cycles to failure, is constant. Usually 6 to 9; up to 20 with a hardened surface.
        default: 9
        min: 3
        max: 20
      K_L: {label: Gain from a short life, formula: "max(1, N_0 / N)^(1 / m)", ref: eq. 1.15, origin: corrected}
      sigma_eN: {label: Specimen's strength for this life, formula: K_L * sigma_e, unit: MPa}
      sigma_a_allow:
        label: Allowable reversed amplitude
        help: The gain from a short life is added to the source's formula.
        formula: sigma_eN / (K_D * n_req)
        unit: MPa
        ref: eq. 1.28
    warnings:
      - when: cyclic and (behaviour = "brittle" or metal = "non-ferrous")
        text: The suggested fatigue limit, and the defaults of `N_0` and `psi`, are for steel. Check them for this material.

  - title: Fatigue safety
    text: >
      Turn the part's cycle into the fully reversed stress that would harm a specimen just as much. Compare that
      with the specimen's strength. The smaller of the static and the fatigue safety is the one that counts.
    values:
      psi:
        label: Sensitivity to the mean stress
        help: >
          For plain carbon, medium-carbon and alloy steel: 0.05, 0.1 and 0.3; in torsion 0, 0.05 and 0.1. For cast
          iron take at least the fatigue limit over the tensile strength.
        default: 0.1
        min: 0
        max: 1
      sigma_eq: {label: Equivalent reversed stress, formula: K_D * sigma_a + psi * sigma_m, unit: MPa, origin: restored}
      n_fatigue: {label: Safety against fatigue, when: cyclic, formula: sigma_eN / sigma_eq}
      unlimited: {label: The life is unlimited, when: cyclic, formula: sigma_eq <= sigma_e}
      N_life:
        label: Cycles to failure, with no margin
        when: cyclic and not unlimited
        formula: N_0 * (sigma_e / sigma_eq)^m
      n: {label: Safety factor of the section, formula: "if(cyclic, min(n_static, n_fatigue), n_static)"}
    checks:
      fatigue_ok:
        label: The section lasts the cycles required
        when: cyclic
        require: n_fatigue >= n_req
        advice: Soften the notch with a larger fillet, polish or harden the surface, or lower the stress with a larger section.
        inputs: [K_sigma, beta, sigma_max, sigma_min]
    notes:
      - when: not cyclic
        text: The load is steady, so only the static strength counts.
    warnings:
      - when: given(N_life) and N_life < 10000
        text: A life under about 10 000 cycles is beyond this method, so do not trust `N_life`.
    plots:
      - title: The Wöhler line; the part should lie under the dashed one
        when: cyclic
        along: u from 3 to log10(max(100 * N_0, N))
        x: {text: Cycles, log: yes}
        y: {text: Reversed stress, unit: MPa, log: yes}
        lines:
          - {label: failure, x: 10^u, y: "sigma_e * max(1, N_0 / 10^u)^(1 / m)"}
          - {label: allowable, x: 10^u, y: "sigma_e * max(1, N_0 / 10^u)^(1 / m) / n_req", style: dashed}
        marks: [{label: this part, x: N, y: sigma_eq}]

corrections:
  - Eq. 1.15 raises the fatigue limit to the power n and the working stress to m. The units agree only if both are m.
  - Eq. 1.23, where it can be read, has `eps_t` above the line, so that heat would strengthen a part. It belongs below.
  - Eq. 1.20 has no upper bound, and would make steel at room temperature 35 % stronger than in its own test. Here `eps_t` is at most 1.
limits:
  - One kind of stress with a constant amplitude, and no creep or corrosion.
  - A compressive mean stress counts as a tensile one, which is on the safe side.
  - The suggested fatigue limit and the guide values of `psi` are for steel. For cast iron take `psi` ≥ `sigma_e`/`sigma_B` (Goodman).
  - Light alloys have no true fatigue limit. For them, an unlimited life means at least `N_0` cycles.
  - Lives under about 10 000 cycles are not covered.
  - The static strengths are not reduced for heat. Enter those at the working temperature.
  - The source's charts of the notch, size and surface factors (fig. 1.16–1.18) are missing from the copy used, so these are inputs.

variants:
  vary:
    sigma_max: 60 to 100 by 5 MPa
    sigma_min: -50 to -10 by 10 MPa
    sigma_B: 560 to 760 by 20 MPa
    K_sigma: 1.5 to 2.1 by 0.1
    eps: [0.75, 0.8, 0.85, 0.9]
    n_1: [1.2, 1.3, 1.4]
    N: [500000, 1000000, 2000000, 5000000]
  follow:
    sigma_S: round_to(0.6 * sigma_B, 5[MPa])
practice:
  questions: [sigma_a, n_req, sigma_allow, K_D, sigma_eN, sigma_a_allow, sigma_eq, n_fatigue]

examples:
  steel-bending:
    title: A notched steel part in bending
    expect: {K_D: 2.302, sigma_eq: 129.1 MPa, n: 1.859, unlimited: yes, fatigue_ok: yes}
  hot-torsion:
    title: A hot shaft twisted to and fro, with too short a life
    set: {loading: torsion, sigma_max: 80 MPa, sigma_min: -80 MPa, T: 350 degC, psi: 0.05, N: 200000}
    expect: {K: 1.56, eps_t: 0.85, sigma_eq: 187.75 MPa, unlimited: no, fatigue_ok: no}
  cast-iron:
    title: Cast iron under a steady pull
    set: {loading: axial, behaviour: brittle, sigma_B: 250 MPa, sigma_max: 40 MPa, sigma_min: 40 MPa, n_2: 2}
    expect: {sigma_lim: 125 MPa, n: 3.125, static_ok: yes}
  too-hot:
    set: {metal: non-ferrous, C_t: 0.5, T: 220 degC}
    refused: T
