format: 1
id: plain-thrust-bearing
title: Plain thrust bearing
summary: Find whether one flat face can carry the axial load of a slow shaft, or how many collars it needs, and the friction loss.
topic: Shafts and bearings
keywords: axial pivot footstep ring collar washer sliding friction pv boundary lubrication
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §12.2.2, eq. 3.50–3.53. Most formulas are rebuilt from its words and symbols.'
design: >
  The load rests on {if(z > 1, text(z, " collars"), d_in = 0, "a solid pivot", "one ring")}, {d_out} in diameter, at a pressure of {p}.
  Friction turns {P_f} into heat.
results: [z, p, pv, M_f, P_f, sigma_b]

steps:
  - title: One face
    text: >
      A flat face builds no wedge of oil, so it always rubs. Too much pressure wears it, and too much pressure times
      speed overheats it. First see how much of the stricter limit a single face would use.
    values:
      F: {label: Axial load, default: 12 kN, above: 0, help: The steady force along the shaft.}
      omega: {label: Shaft speed, default: 150 rpm, above: 0, help: The highest steady speed. Flat faces suit slow shafts only.}
      d_in:
        label: Inner diameter of the face
        help: For collars, the diameter of the shaft. Enter 0 for a solid pivot, which stands on the whole end of the shaft.
        default: 60 mm
        min: 0
      d_out: {label: Outer diameter of the face, default: 100 mm, above: d_in, help: Usually 1.25 to 2.5 times the inner diameter.}
      p_allow: {label: Allowable pressure on one face, default: 4 MPa, above: 0, origin: illustrative, help: It depends on the two materials. Take it from the maker of the lining.}
      pv_allow: {label: Allowable pressure times speed, default: 2 MPa*m/s, above: 0, origin: illustrative, help: For one face. Take it from the maker of the lining.}
      A: {label: Area of one face, formula: pi * (d_out^2 - d_in^2) / 4, unit: mm^2, ref: "eq. 3.50, 3.51", origin: restored}
      v: {label: Sliding speed at the mean radius, formula: omega * (d_out + d_in) / 4, unit: m/s, origin: restored}
      u:
        label: Share of its limit that one face would use
        help: Above 1, a single face is overloaded.
        formula: F / A * max(1 / p_allow, v / pv_allow)

  - title: Number of faces
    text: >
      If one face is not enough, several collars on the shaft can share the load. They never share it evenly, so both
      limits are halved for them. Two collars therefore carry no more than one face, and three are the first gain.
    values:
      z:
        label: Number of faces
        help: 1 for a pivot or a single ring; otherwise the number of collars.
        type: whole
        suggest: if(u <= 1 or d_in = 0, 1, ceil(2 * u))
        min: 1
        refuse:
          - when: z > 1 and d_in = 0
            message: a solid pivot has only one face; for collars, enter the shaft's diameter as the inner diameter
      share: {label: Share of the limits that may be used, formula: "if(z = 1, 1, 0.5)"}
      p: {label: Mean pressure, formula: F / (z * A), unit: MPa, ref: "eq. 3.50, 3.51", origin: restored}
      pv: {label: Pressure times speed, formula: p * v, unit: MPa*m/s, origin: restored}
      v_end: {hidden: yes, formula: "max(3 * pv_allow / p_allow, 1.5 * v)"}
    checks:
      pressure_ok:
        label: The faces bear the pressure
        require: p <= share * p_allow
        advice: Make the face larger, or use more collars; it takes at least three to beat one face.
        inputs: [d_out, z, d_in]
      heating_ok:
        label: The faces do not overheat
        require: pv <= share * pv_allow
        advice: Widen the face, use more collars (at least three), or change to a thrust ball bearing.
        inputs: [z, d_out, d_in]
    plots:
      - title: The bearing must lie under the limits of pressure and heating
        along: speed from v_end / 1000 to v_end
        x: {text: Sliding speed, unit: m/s, min: 0}
        y: {text: Pressure, unit: MPa, min: 0}
        lines: [{label: limit, y: "share * min(p_allow, pv_allow / speed)"}]
        marks: [{label: this bearing, x: v, y: p}]

  - title: Friction
    text: >
      With an even pressure, the friction acts as if it were all at one radius. More collars do not change the
      torque, since each then carries less of the load.
    values:
      mu:
        label: Friction coefficient
        help: Around 0.1 for oiled metal faces that still touch, which is called boundary lubrication.
        default: 0.08
        min: 0.001
        max: 0.5
      r_f: {label: Radius at which the friction acts, formula: (d_out^3 - d_in^3) / (3 * (d_out^2 - d_in^2)), unit: mm, origin: added}
      M_f: {label: Friction torque, formula: mu * F * r_f, unit: N*m, origin: added}
      P_f: {label: Power lost as heat, formula: M_f * omega, unit: W, origin: added}

  - title: Collar strength
    when: z > 1
    text: >
      The load tries to bend each collar off the shaft. Unrolled, a collar is a short cantilever as wide as the
      shaft's circumference, with its part of the load halfway out.
    values:
      s: {label: Thickness of a collar, suggest: (d_out - d_in) / 2, unit: mm, above: 0, help: Along the shaft. A collar is usually as thick as it is high.}
      sigma_allow: {label: Allowable bending stress, default: 40 MPa, above: 0, help: "Keep it low, since one collar may take more than its part of the load."}
      b: {label: Height of a collar above the shaft, formula: (d_out - d_in) / 2, unit: mm}
      sigma_b: {label: Bending stress in a collar, formula: 3 * F * b / (pi * z * d_in * s^2), unit: MPa, ref: eq. 3.53, origin: restored}
    checks:
      collar_ok:
        label: The collars bear the bending
        require: sigma_b <= sigma_allow
        advice: Make the collars thicker.
        inputs: [s]

limits:
  - The faces are flat and rub. Bearings with tilting pads or pumped oil float on a film, and are not covered.
  - The pressure is taken as even. Once a solid pivot has worn in, its centre bears far more than the mean.

variants:
  vary:
    F: 20 to 40 by 1 kN
    omega: 120 to 220 by 10 rpm
    d_in: 55 to 70 by 5 mm
    d_out: 90 to 110 by 5 mm
    mu: 0.06 to 0.1 by 0.01
practice:
  questions: [A, v, u, z, p, pv, M_f, P_f]

examples:
  ring:
    title: A single ring
    expect: {z: 1, p: 2.387 MPa, M_f: 39.2 N*m, heating_ok: yes}
  collars:
    title: A heavier load, on collars
    set: {F: 30 kN}
    expect: {z: 4, sigma_b: 5.968 MPa, heating_ok: yes, collar_ok: yes}
  pivot:
    title: A solid pivot under a slow upright shaft
    set: {d_in: 0 mm, d_out: 70 mm, omega: 60 rpm}
    expect: {z: 1, p: 3.118 MPa, M_f: 22.4 N*m}
  pivot-with-collars:
    set: {d_in: 0 mm, z: 3}
    refused: z
