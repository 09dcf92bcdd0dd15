format: 1
id: press-fit
title: Press fit
summary: Find the interference that holds a hub on its shaft without yielding, an ISO fit that gives it, and how to assemble the parts.
topic: Joints
keywords: interference shrink force fit hub shaft Lamé thick cylinder friction pressure heating cooling
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, ch. 4, eq. 2.23–2.37. It gives no friction coefficients; those here are customary values, unconfirmed.'
design: 'The {fit} fit on the {d} seat has {delta_min} to {delta_max} of interference. The joint needs at least {delta_req}, and can bear up to {delta_allow}.'
results: [suggested, n_slip, M_slip, p_max, F_press, T_hub, dT]

tables:
  grades: iso286-grades
  deviations: iso286-deviations

steps:
  - title: Pressure to hold
    text: >
      The shaft is made larger than the hole by a small amount, the interference. The two then squeeze each other, and
      friction holds the hub. It must resist turning and sliding at the same time.
    values:
      M: {label: Torque, help: "The greatest that the joint carries, shocks included.", default: 500 N*m, min: 0}
      F_a: {label: Axial force, help: "Along the shaft, as from a helical gear; 0 if there is none.", default: 3 kN, min: 0}
      K: {label: Safety against slip, help: Friction is uncertain; 1.5 to 2 is usual. The course text takes 1., default: 1.5, min: 1, max: 5, origin: added}
      d: {label: Diameter of the seat, help: The nominal size of both the shaft and the hole., default: 60 mm, above: 1, max: 500}
      l: {label: Length of the seat, help: "Where the parts touch, without the chamfers.", default: 70 mm, above: 0}
      mu:
        label: Friction coefficient in service
        help: For steel on steel, about 0.08 if pressed together and 0.14 if shrunk on.
        default: 0.08
        min: 0.01
        max: 0.5
        origin: unconfirmed
      F_sum:
        label: Force that friction must resist
        formula: sqrt(F_a^2 + (2 * M / d)^2)
        unit: kN
        ref: eq. 2.27
        refuse:
          - {when: F_sum = 0, input: M, message: "the joint has nothing to hold: give a torque or an axial force"}
      p_req:
        label: Contact pressure needed
        formula: K * F_sum / (mu * pi * d * l)
        unit: MPa
        ref: eq. 2.24–2.27
        origin: restored

  - title: Stiffness of the parts
    text: >
      Under that pressure the shaft (index 1) shrinks and the hub (index 2) stretches. Lamé's theory of thick cylinders
      gives the two changes of diameter, and their sum is the interference.
    values:
      d_1: {label: Bore of the shaft, help: 0 for a solid shaft., default: 0 mm, min: 0, below: d}
      d_2: {label: Outer diameter of the hub, help: "Often 1.6 to 2 times the seat. For a solid gear, take the root circle.", default: 110 mm, above: d}
      E_1: {label: Elastic modulus of the shaft, help: About 210 GPa for steel., default: 210 GPa, above: 0}
      E_2: {label: Elastic modulus of the hub, help: "About 210 GPa for steel, 100 for cast iron or bronze, and 70 for aluminium.", default: 210 GPa, above: 0}
      nu_1: {label: Poisson's ratio of the shaft, help: About 0.3 for steel., default: 0.3, min: 0, max: 0.5}
      nu_2: {label: Poisson's ratio of the hub, help: "About 0.3 for steel, 0.25 for cast iron and 0.35 for bronze.", default: 0.3, min: 0, max: 0.5}
      q_1: {label: "Diameter ratio of the shaft, squared", formula: (d_1 / d)^2}
      q_2: {label: "Diameter ratio of the hub, squared", formula: (d / d_2)^2}
      C_1: {label: Lamé factor of the shaft, formula: (1 + q_1) / (1 - q_1) - nu_1, ref: eq. 2.29, origin: restored}
      C_2: {label: Lamé factor of the hub, formula: (1 + q_2) / (1 - q_2) + nu_2, ref: eq. 2.29, origin: restored}
      c: {label: Interference per unit of pressure, formula: d * (C_1 / E_1 + C_2 / E_2), unit: um/MPa, ref: eq. 2.28, origin: restored}
      delta: {label: Interference for the pressure needed, formula: p_req * c, unit: um, ref: eq. 2.28, origin: restored}

  - title: Least interference
    text: >
      A gauge measures over the peaks of a rough surface. Assembly flattens those peaks, so some of the measured
      interference is lost and must be added beforehand.
    values:
      Rz_1: {label: Roughness height of the shaft, help: "Peak to valley: about 3.2 µm if ground, 6.3 to 12.5 µm if finely turned.", default: 3.2 um, min: 0}
      Rz_2: {label: Roughness height of the hole, help: "Peak to valley: about 6.3 µm if reamed or finely bored.", default: 6.3 um, min: 0}
      delta_k: {label: Interference lost by flattening, formula: 1.2 * (Rz_1 + Rz_2), unit: um, ref: eq. 2.30}
      delta_req: {label: Least interference needed, formula: delta + delta_k, unit: um, ref: eq. 2.31}

  - title: Greatest interference
    text: >
      Too much pressure makes a part yield, starting at its bore, where the shear stress is greatest. The weaker part sets
      the limit. To be safe, flattening is not counted here.
    values:
      sigma_S1: {label: Yield strength of the shaft, help: About 355 MPa for a plain medium-carbon steel., default: 355 MPa, above: 0}
      sigma_S2: {label: Yield strength of the hub, help: About 540 MPa for a quenched and tempered gear steel., default: 540 MPa, above: 0}
      p_s1:
        label: Pressure at which the shaft yields
        formula: if(d_1 = 0, sigma_S1, sigma_S1 * (1 - q_1) / 2)
        unit: MPa
        ref: eq. 2.33
        origin: restored
      p_s2: {label: Pressure at which the hub yields, formula: sigma_S2 * (1 - q_2) / 2, unit: MPa, ref: eq. 2.34, origin: restored}
      delta_allow: {label: Greatest interference allowed, formula: "min(p_s1, p_s2) * c", unit: um}

  - title: Standard fits
    text: >
      Each ISO fit gives a range of interference, from its loosest pair of parts to its tightest. The whole range must lie between
      the two limits just found. Of the fits that do, the lightest is the easiest to assemble.
    values:
      hole_of(name): {hidden: yes, takes: {name: text}, formula: "iso_zone(d, iso_fit(name).hole, iso_fit(name).hole_grade, grades, deviations)"}
      shaft_of(name): {hidden: yes, takes: {name: text}, formula: "iso_zone(d, iso_fit(name).shaft, iso_fit(name).shaft_grade, grades, deviations)"}
      loosest(name): {hidden: yes, takes: {name: text}, formula: shaft_of(name).lower - hole_of(name).upper}
      tightest(name): {hidden: yes, takes: {name: text}, formula: shaft_of(name).upper - hole_of(name).lower}
      usual:
        hidden: yes
        formula: >
          [name for name in ["H7/p6", "H7/r6", "H7/s6", "H7/t6", "H7/u6", "H8/u8", "H7/x6", "H8/x8", "H7/z6", "H8/z8"]
          if given(shaft_of(name))]
      choices:
        label: Interference of the usual press fits
        for: name in usual
        columns:
          fit: {formula: name}
          least: {label: Smallest shaft less largest hole, formula: loosest(name), working: no, unit: um}
          greatest: {label: Largest shaft less smallest hole, formula: tightest(name), working: no, unit: um}
          suits: {formula: least >= delta_req and greatest <= delta_allow}
      suggested:
        label: Lightest fit that suits
        formula: >
          if(any(choices.suits),
          first(row.fit for row in choices if row.suits and row.greatest = min(other.greatest for other in choices if other.suits)),
          "none")
        working: no
        origin: added
      Y(e): {hidden: yes, takes: {e: um}, formula: "10 * e / max(choices.greatest, delta_req, delta_allow)"}
    notes:
      - when: suggested = "none"
        text: None of these fits lies between the limits. A longer seat lowers the one, and a stronger hub raises the other.
    drawings:
      - title: A fit suits if it lies between the dashed lines
        shapes:
          - {line: [[-1, Y(delta_req)], [30, Y(delta_req)]], style: dashed}
          - {line: [[-1, Y(delta_allow)], [30, Y(delta_allow)]], style: dashed}
          - {text: [-3, Y(delta_req)], label: "{delta_req}"}
          - {text: [-3, Y(delta_allow)], label: "{delta_allow}"}
          - for: k in range(1, count(choices))
            box: [[3 * k - 2, "Y(choices[k].least)"], [3 * k - 1, "Y(choices[k].greatest)"]]
            colour: if(choices[k].suits, 2, 1)
          - {for: "k in range(1, count(choices))", text: [3 * k - 1.5, -1], label: "{choices[k].fit}"}

  - title: Your fit
    text: >
      Type the fit for the drawing{if(suggested = "none", "", text(", such as the suggested ", suggested))}, or the word
      custom. The smallest shaft in the largest hole gives the least interference,
      and the largest shaft in the smallest hole the greatest.
    values:
      fit:
        label: Fit
        help: Any ISO fit, with the hole in capitals first, such as H7/s6 or S7/h6. To enter the interferences yourself, type custom.
        type: text
        default: H7/t6
      delta_lo: {label: Least interference made, when: fit = "custom", help: On the diameter; the smallest shaft less the largest hole., default: 40 um, min: 0}
      delta_hi: {label: Greatest interference made, when: fit = "custom", help: On the diameter; the largest shaft less the smallest hole., default: 80 um, min: delta_lo}
      parts: {hidden: yes, when: fit != "custom", formula: iso_fit(fit)}
      bore:
        hidden: yes
        when: fit != "custom"
        formula: iso_zone(d, parts.hole, parts.hole_grade, grades, deviations)
        refuse:
          - input: fit
            message: >
              ISO 286 has no hole {parts.hole}{parts.hole_grade} at {d}: {if(parts.hole = "J", "J has only the grades 6 to 8",
              parts.hole = "K", "K goes up to grade 8", "T starts above 24 mm, V above 14 mm and Y above 18 mm")}
      pin:
        hidden: yes
        when: fit != "custom"
        formula: iso_zone(d, parts.shaft, parts.shaft_grade, grades, deviations)
        refuse:
          - input: fit
            message: >
              the tables have no shaft {parts.shaft}{parts.shaft_grade} at {d}: {if(parts.shaft = "j",
              "j is covered in grades 5 to 7", "t starts above 24 mm, v above 14 mm and y above 18 mm")}
      ES: {label: Upper deviation of the hole, when: fit != "custom", formula: bore.upper, working: no, ref: ISO 286}
      EI: {label: Lower deviation of the hole, when: fit != "custom", formula: bore.lower, working: no, ref: ISO 286}
      es: {label: Upper deviation of the shaft, when: fit != "custom", formula: pin.upper, working: no, ref: ISO 286}
      ei: {label: Lower deviation of the shaft, when: fit != "custom", formula: pin.lower, working: no, ref: ISO 286}
      delta_min: {label: Least interference, formula: 'if(fit = "custom", delta_lo, ei - ES)', unit: um}
      delta_max:
        label: Greatest interference
        formula: if(fit = "custom", delta_hi, es - EI)
        unit: um
        refuse:
          - when: fit != "custom" and delta_max <= 0
            input: fit
            message: "{fit} is a clearance fit and never grips: choose one such as H7/s6"
      Z(e): {hidden: yes, takes: {e: um}, formula: 'if(fit = "custom", 0, 10 * e / (max(ES, es, 0) - min(EI, ei, 0)))'}
    drawings:
      - title: The zones of {fit} about the nominal size
        when: fit != "custom"
        shapes:
          - {line: [[-2, 0], [26, 0]], style: dashed}
          - {text: [-3, 0], label: "0"}
          - {box: [[3, Z(EI)], [8, Z(ES)]], style: hatched, colour: 0, label: hole}
          - {box: [[16, Z(ei)], [21, Z(es)]], style: hatched, colour: 1, label: shaft}
          - {line: [[8, Z(ES)], [10.5, Z(ES)]], style: faint}
          - {line: [[9.5, Z(ei)], [16, Z(ei)]], style: faint}
          - {line: [[8, Z(EI)], [14.5, Z(EI)]], style: faint}
          - {line: [[13.5, Z(es)], [16, Z(es)]], style: faint}
          - {dimension: [[10, Z(ei)], [10, Z(ES)]], label: "`delta_min`"}
          - {dimension: [[14, Z(es)], [14, Z(EI)]], label: "`delta_max`"}
          - {text: [0.5, Z(ES)], label: "{ES}", when: ES != 0}
          - {text: [0.5, Z(EI)], label: "{EI}", when: EI != 0}
          - {text: [23.5, Z(es)], label: "{es}", when: es != 0}
          - {text: [23.5, Z(ei)], label: "{ei}", when: ei != 0}

  - title: Grip and strength
    text: Any pair of parts may come out of the workshop. The loosest must still hold the load, and the tightest must not yield.
    values:
      p_min: {label: Pressure in the loosest pair, formula: "max(0, delta_min - delta_k) / c", unit: MPa, origin: added}
      n_slip: {label: Least safety against slip, formula: mu * pi * d * l * p_min / F_sum, origin: added}
      M_slip: {label: "Slip torque, with no axial force", formula: mu * pi * d * l * p_min * d / 2, unit: N*m, origin: added}
      p_max: {label: Pressure in the tightest pair, formula: delta_max / c, unit: MPa, ref: eq. 2.32}
      sigma_t2:
        label: Greatest hoop stress in the hub
        help: The tension round the bore. For a brittle hub, such as cast iron, compare it with the tensile strength.
        formula: p_max * (1 + q_2) / (1 - q_2)
        unit: MPa
        origin: added
    checks:
      grip_ok:
        label: The loosest pair holds the load
        require: delta_min >= delta_req
        advice: '{if(suggested = "none", "Take a tighter fit", text("Take the fit ", suggested))}, or lengthen the seat. If the hub is shrunk on instead of pressed, you may also raise `mu` to about 0.14.'
        inputs: [fit, delta_lo, l, mu]
      shaft_ok:
        label: The shaft does not yield
        require: p_max <= p_s1
        advice: Take a lighter fit, or give the shaft a smaller bore.
        inputs: [fit, delta_hi, d_1, sigma_S1]
      hub_ok:
        label: The hub does not yield
        require: p_max <= p_s2
        advice: Take a lighter fit, or make the hub thicker or stronger.
        inputs: [fit, delta_hi, d_2, sigma_S2]

  - title: Assembly
    text: >
      A press can push the hub on. Or the hub is heated, or the shaft cooled, until they slide together freely, which
      spares the surfaces. However it went on, it takes a press to get it off.
    values:
      assembly:
        label: Way of assembling
        help: Pressing is the simplest. Cooling suits small parts, such as a bush in a large housing.
        default: press
        options: {press: push the hub on, heat: heat the hub, cool: cool the shaft}
      delta_0:
        label: Clearance for sliding together
        when: assembly != "press"
        help: From 6 to 12 µm times the root of the diameter in millimetres, so that the parts do not seize halfway.
        suggest: 9[um] * sqrt(d / 1[mm])
        unit: um
        min: 0
        origin: corrected
      T_room: {label: Temperature of the workshop, when: assembly != "press", help: Both parts start from it., default: 20 degC}
      mu_out: {label: Friction when pressing off, help: "Higher than when pressing on, as the surfaces have settled.", default: 0.12, min: 0.01, max: 0.5, origin: unconfirmed}
      F_out: {label: Force to press the hub off, formula: mu_out * pi * d * l * p_max, unit: kN, ref: eq. 2.36}
    notes:
      - when: assembly != "press"
        text: The course text makes `delta_0` proportional to `d`, which would need far too much heat. A root sign is taken to be missing.

  - title: Pressing on
    when: assembly = "press"
    text: The force grows as the hub slides on, and is greatest at the end. The press must manage the tightest pair.
    values:
      mu_press: {label: Friction when pressing on, help: About 0.1 for oiled steel., default: 0.1, min: 0.01, max: 0.5, origin: unconfirmed}
      F_avail: {label: Capacity of the press, help: The greatest force of the press in your workshop., default: 250 kN, above: 0}
      F_press: {label: Force to press the hub on, formula: mu_press * pi * d * l * p_max, unit: kN, ref: eq. 2.35}
    checks:
      assembly_ok:
        label: The press is strong enough
        require: F_press <= F_avail
        advice: Heat the hub instead, or take a lighter fit or a larger press.
        inputs: [assembly, fit, delta_hi, F_avail]

  - title: Heating the hub
    when: assembly = "heat"
    text: The hole must grow by the greatest interference and by the clearance as well. Too much heat would soften the hub.
    values:
      alpha_2: {label: Expansion coefficient of the hub, help: "In µm/(m·K), about 11.5 for steel, 10.5 for cast iron and 18 for bronze.", default: 11.5 um/(m*K), above: 0}
      T_limit: {label: Hottest that the hub may get, help: "From 200 to 400 °C, and below the temperature at which it was tempered.", default: 300 degC}
      dT: {label: Warming needed, symbol: ΔT, formula: (delta_max + delta_0) / (alpha_2 * d), unit: K, ref: eq. 2.37}
      T_hub: {label: Temperature to heat the hub to, formula: T_room + dT, unit: degC}
    checks:
      assembly_ok:
        label: The hub is not overheated
        require: T_hub <= T_limit
        advice: Press the hub on instead, or take a lighter fit.
        inputs: [assembly, fit, delta_hi, T_limit]

  - title: Cooling the shaft
    when: assembly = "cool"
    text: The shaft must shrink by the greatest interference and by the clearance as well. It can get no colder than its coolant.
    values:
      alpha_1: {label: Expansion coefficient of the shaft, help: "About 11.5 µm/(m·K) for steel at room temperature, but less in the cold.", default: 11.5 um/(m*K), above: 0}
      T_cold: {label: Temperature of the coolant, help: Dry ice gives −79 °C and liquid air −180 °C., default: -79 degC}
      dT: {label: Cooling needed, symbol: ΔT, formula: (delta_max + delta_0) / (alpha_1 * d), unit: K, ref: eq. 2.37}
    checks:
      assembly_ok:
        label: The coolant is cold enough
        require: dT <= T_room - T_cold
        advice: Use a colder coolant, heat the hub instead, or take a lighter fit.
        inputs: [T_cold, assembly, fit, delta_hi]

next:
  - workflow: limits-and-fits
    title: Find the limits of size, and the fit when warm
    when: fit != "custom" and delta_req <= delta_allow
    set: {d: d, fit: fit, S_req_min: -delta_allow, S_req_max: -delta_req}

corrections:
  - The source credits Lamé's formula to the theory of thin-walled cylinders. It belongs to thick ones, and agrees with a finite-element model (model-computed).
  - >
    The clearance for assembly is printed as (0.006 to 0.012)·`d`. At 60 mm that alone would take 520 to 1040 K of heating,
    though the book allows 400 °C. A root sign must have been lost: (0.006 to 0.012)·√`d`, in millimetres, is 46 to 93 µm
    there. The middle of that range is suggested.
  - Eq. 2.35 and 2.36 do not say which pressure to use. A press must manage the tightest pair, so it is `p_max`.
  - In eq. 2.33 the yield strength of the shaft is printed with the hub's index.
limits:
  - The parts are elastic, ductile, equally long, at rest and equally warm. Peaks of pressure at the edges, loosening at speed, bending and fretting are left out.
  - A cast-iron hub cracks rather than yields, so compare `sigma_t2` with its tensile strength.
  - Steel shrinks less per kelvin in the cold, so lower `alpha_1` when you cool the shaft.

variants:
  vary:
    M: 300 to 700 by 20 N*m
    F_a: 1 to 6 by 1 kN
    d: [55 mm, 60 mm, 65 mm, 70 mm, 75 mm]
    l: 60 to 90 by 5 mm
    d_2: 110 to 140 by 5 mm
    fit: [H7/t6, H7/u6]
practice:
  questions: [F_sum, p_req, C_2, c, delta_req, p_s2, p_max, F_press]

examples:
  gear:
    title: A steel gear pressed onto a solid shaft
    expect: {delta_req: 30.98 um, delta_allow: 154.3 um, suggested: H7/t6, F_press: 137.9 kN, grip_ok: yes}
  shrunk:
    title: A hub shrunk onto a hollow shaft
    set: {M: 900 N*m, mu: 0.14, d_1: 25 mm, fit: H7u6, assembly: heat}
    expect: {delta_min: 57 um, delta_max: 106 um, T_hub: 274.7 degC, assembly_ok: yes}
  cooled:
    title: Ground to your own limits, and cooled in liquid air
    set: {fit: custom, delta_lo: 35 um, delta_hi: 55 um, assembly: cool, T_cold: -180 degC}
    expect: {dT: 180.7 K, grip_ok: yes, assembly_ok: yes}
  clearance-fit:
    set: {fit: H7/g6}
    refused: fit
  no-t-at-20-mm:
    set: {d: 20 mm}
    refused: fit
