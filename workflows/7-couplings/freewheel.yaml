format: 1
id: freewheel
title: Roller freewheel
summary: Size the rollers, ring and star of a one-way clutch so that the rollers wedge without denting their seats.
topic: Couplings and clutches
keywords: overrunning one-way clutch backstop ramp wedge star hertz contact
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §13.4.2, eq. 3.97–3.101.'
design: "Fit {z} rollers, {d} in diameter and {l} long, in a ring with a bore of {D}. The flats of the star lie {C} from the axis."
results: [d, l, D, C, F, sigma_H]

steps:
  - title: Torque
    text: >
      A freewheel drives in one direction and runs free in the other. Its rollers lie between an outer ring and flats
      on an inner part, the star. They jam in the narrowing gaps when the star drives, and roll out when the ring is faster.
    values:
      M: {label: Running torque, default: 60 N*m, above: 0, help: What the freewheel carries in steady work.}
      k: {label: Service factor, default: 1.3, min: 1, max: 4, help: "Allows for shocks: near 1 for a smooth drive, and more if the rollers lock often and abruptly."}
      M_d: {label: Design torque, formula: k * M, unit: N*m}

  - title: Wedging
    text: >
      A jammed roller is held by just two forces, one from the ring and one from the flat, so they act along one line.
      That line leans by half the wedge angle at each contact. Unless friction can hold such a lean, the roller is squeezed out.
    values:
      alpha:
        label: Wedge angle
        help: Between the flat and the ring's tangent where the roller touches it; usually 4 to 10°.
        default: 7 deg
        min: 3
        max: 12
      mu:
        label: Lowest friction coefficient
        help: The least that you expect in service. The default is an example for oiled steel.
        default: 0.08
        min: 0.02
        max: 0.3
        origin: illustrative
      mu_req: {label: Friction coefficient needed, formula: tan(alpha / 2), origin: restored}
      alpha_max: {label: Widest wedge that still grips, formula: 2 * atan(mu), unit: deg, origin: added}
    checks:
      wedging_ok:
        label: The rollers wedge without slipping
        require: mu_req <= mu
        advice: Make the wedge angle smaller than {alpha_max}.
        inputs: [alpha, mu]
    warnings:
      - when: alpha < 4[deg]
        text: In a wedge of less than about 4°, the rollers may stay jammed when the ring should run free.

  - title: Roller diameter
    text: >
      With the proportions chosen, every size follows from the roller's diameter. The least diameter is the one at which
      the contact stress, worked out in the final step, just reaches its limit.
    values:
      z: {label: Number of rollers, type: whole, default: 5, min: 3, max: 12, help: Usually 3 to 8. They share the torque.}
      k_D: {label: Ring's bore over roller diameter, default: 8, min: 6, max: 9, help: The course advises 6 to 9. A larger ring has room for more rollers.}
      k_l: {label: Roller's length over its diameter, default: 1.5, min: 1, max: 3, help: "The course advises 1 to 3. A long roller spreads the force, but needs accurate flats."}
      E: {label: Young's modulus, default: 210 GPa, above: 0, help: The stiffness of the material of the rollers and the star; about 210 GPa for steel.}
      sigma_H_allow: {label: Allowable contact stress, default: 1200 MPa, above: 0, help: 900 to 1200 MPa for hardened steel.}
      d_req:
        label: Least roller diameter
        formula: cbrt(4 * 0.418^2 * M_d * E / (z * k_D * k_l * mu_req * sigma_H_allow^2))
        unit: mm
        origin: added
      d: {label: Roller diameter, suggest: "round_up(d_req, 1[mm])", unit: mm, above: 0, help: "Take a size in which bearing rollers are sold, if you can."}

  - title: Dimensions
    text: >
      The wedge angle is not machined directly: it comes from how far each flat lies from the axis. A few hundredths of a
      millimetre change it noticeably, so that distance needs a close tolerance.
    values:
      D: {label: Bore of the outer ring, formula: k_D * d, unit: mm}
      l: {label: Roller length, formula: k_l * d, unit: mm}
      C: {label: Distance from the axis to a flat, formula: (D - d) * cos(alpha) / 2 - d / 2, unit: mm, digits: 5, origin: added}
    drawings:
      - title: One roller; the gap narrows to the right
        shapes:
          - {curve: "polar(D / 2, t)", along: "t from 50[deg] to 130[deg]", colour: 0}
          - {line: [[-0.2 * D, C], [0.26 * D, C]], colour: 2}
          - {circle: "polar((D - d) / 2, 90[deg] - alpha)", radius: d / 2, colour: 1}
          - {dimension: [[-0.1 * D, 0], [-0.1 * D, C]], label: C}
          - {line: [[-0.15 * D, 0], [0.15 * D, 0]], style: faint}
          - {point: [0, 0], label: axis}
          - {text: "polar(0.55 * D, 125[deg])", label: ring}
          - {text: [0.15 * D, 0.85 * C], label: flat}

  - title: Contact stress
    text: >
      Only a small part of each contact force acts along the ring and turns it, so the rollers are squeezed very hard. The stress
      is highest on the flat, since the hollow ring fits the roller better. A narrow wedge grips more surely, but raises the stress.
    values:
      F: {label: Normal force on one roller, formula: 2 * M_d / (z * D * mu_req), unit: kN, ref: eq. 3.100, origin: restored}
      sigma_H: {label: Contact stress on the flat, formula: 0.418 * sqrt(2 * F * E / (d * l)), unit: MPa, ref: eq. 3.97}
    checks:
      contact_ok:
        label: The rollers do not dent the flats
        require: sigma_H <= sigma_H_allow
        advice: Use rollers of at least {d_req}, or longer ones, or more. A wider wedge helps too, but slips beyond {alpha_max}.
        inputs: [d, k_l, z, alpha]
    notes:
      - The course first finds this force from the friction coefficient. A jammed roller does not slide, so only the wedge angle sets it.
    plots:
      - title: Usable angles lie under the stress limit and left of the slip limit
        along: a from 3[deg] to 12[deg]
        x: {text: Wedge angle, unit: deg}
        y: Contact stress
        lines:
          - {label: these rollers, y: "at(sigma_H, alpha = a, d = d)"}
        marks:
          - {label: stress limit, y: sigma_H_allow}
          - {label: slip limit, x: alpha_max, when: "alpha_max <= 12[deg]"}
          - {label: this design, x: alpha, y: sigma_H}

corrections:
  - >
    Eq. 3.99 makes the force on a roller depend on the friction coefficient. But a jammed roller does not slide: friction
    decides only whether it jams, and the geometry sets the force. What the course calls the maximum force, eq. 3.100, is
    thus the actual one, and is used.
limits:
  - The rollers share the torque equally, and the factor 0.418 assumes a Poisson's ratio of 0.3.
  - The wedge angle is very sensitive to `C`, `D` and `d`. Tolerances shift it, and wear and the stretch of the ring widen it.
  - Below about 4° the rollers may not let go.
  - The strength of the ring, and wear while it runs free, are not checked.

variants:
  vary:
    M: 30 to 200 by 10 N*m
    k: [1.2, 1.3, 1.5]
    z: 4 to 8 by 1
    k_D: [7, 8, 9]
    k_l: [1.5, 2]
    alpha: 5 to 8 by 1 deg
    sigma_H_allow: 1000 to 1200 by 100 MPa
practice:
  questions: [M_d, mu_req, d_req, C, F, sigma_H]
  tolerances: {C: 0.1 %, sigma_H: 0.5 %}

examples:
  five-rollers:
    title: Five rollers in oil
    expect: {d: 13 mm, D: 104 mm, C: 38.661 mm, F: 4.905 kN, sigma_H: 1191.6 MPa}
  backstop:
    title: A conveyor's backstop with eight long rollers
    set: {M: 400 N*m, k: 1.5, z: 8, k_D: 9, k_l: 2, alpha: 6 deg}
    expect: {d: 21 mm, D: 189 mm, contact_ok: yes}
  slipping:
    title: A wedge too wide for a slippery oil
    set: {alpha: 10 deg, mu: 0.06}
    expect: {d: 12 mm, wedging_ok: no}
