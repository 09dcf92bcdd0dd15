format: 1
id: plain-bearing
title: Plain journal bearing
summary: Check an oil-lubricated journal bearing for wear, heating and film thickness, and find its friction loss and oil supply.
topic: Shafts and bearings
keywords: sleeve bush sliding radial hydrodynamic lubrication oil film Sommerfeld clearance viscosity pv cap
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §12.2.2, eq. 3.32–3.49.'
design: "A bearing {d} in diameter and {l} long runs on a film of {h_min}, and turns {P_f} into heat. Oil supply: {oiling}."
results: [l, p, pv, h_min, n_h, P_f, oiling]

tables:
  load_numbers:
    title: Load numbers of a full (360°) bearing
    source: >
      Model-computed from the Reynolds equation, with side leakage and rupture of the film, in place of the course's
      fig. 3.29. For a length equal to the diameter they are within 1.5 % of the seven values of Raimondi and Boyd
      (1958), whose Sommerfeld number is 1/(2πΦ).
    columns:
      chi: {label: Eccentricity}
      Phi_025: {label: For φ = 0.25}
      Phi_050: {label: For φ = 0.5}
      Phi_075: {label: For φ = 0.75}
      Phi_100: {label: For φ = 1}
      Phi_150: {label: For φ = 1.5}
      Phi_200: {label: For φ = 2}
    rows:
      - [0.1, 0.00981, 0.0368, 0.0754, 0.120, 0.209, 0.285]
      - [0.2, 0.0210, 0.0783, 0.160, 0.252, 0.434, 0.586]
      - [0.3, 0.0354, 0.130, 0.262, 0.409, 0.691, 0.918]
      - [0.4, 0.0560, 0.203, 0.399, 0.611, 1.00, 1.30]
      - [0.5, 0.0888, 0.312, 0.598, 0.891, 1.40, 1.78]
      - [0.6, 0.148, 0.498, 0.914, 1.32, 1.97, 2.43]
      - [0.7, 0.271, 0.860, 1.49, 2.05, 2.88, 3.43]
      - [0.8, 0.604, 1.74, 2.76, 3.57, 4.67, 5.34]
      - [0.9, 2.16, 5.09, 7.12, 8.46, 10.1, 11.0]
      - [0.95, 6.93, 13.3, 16.8, 18.8, 21.1, 22.4]
      - [0.97, 15.3, 25.6, 30.5, 33.3, 36.2, 37.8]

steps:
  - title: Wear and heating
    text: >
      The journal is the part of the shaft that turns in the bearing's shell. At every start and stop it rubs on the
      lining with no oil film between them. The pressure then decides the wear, and pressure times speed the heating.
    values:
      F: {label: Radial load, default: 10 kN, above: 0, help: The steady force across the shaft that this one bearing carries.}
      d: {label: Journal diameter, default: 80 mm, above: 0, help: It usually follows from the strength of the shaft.}
      omega: {label: Shaft speed, default: 1000 rpm, above: 0, help: The steady speed in service. The slowest one gives the thinnest film.}
      phi:
        label: Length over diameter
        help: Usually 0.5 to 1.2. A longer bearing carries more, but suffers more when the shaft tilts.
        default: 0.8
        min: 0.25
        max: 2
      p_allow: {label: Allowable pressure, default: 5 MPa, above: 0, origin: illustrative, help: Take it from the maker of the lining.}
      pv_allow: {label: Allowable pressure times speed, default: 15 MPa*m/s, above: 0, origin: illustrative, help: Take it from the maker of the lining.}
      l: {label: Bearing length, formula: phi * d, unit: mm}
      p: {label: Mean pressure, formula: F / (l * d), unit: MPa, ref: eq. 3.46}
      v: {label: Sliding speed, formula: omega * d / 2, unit: m/s}
      pv: {label: Pressure times speed, formula: p * v, unit: MPa*m/s, ref: eq. 3.47}
    checks:
      pressure_ok:
        label: The lining bears the pressure
        require: p <= p_allow
        advice: Make the bearing longer or the journal thicker, or choose a harder lining.
        inputs: [phi, d, p_allow]
      heating_ok:
        label: The lining does not overheat
        require: pv <= pv_allow
        advice: Make the bearing longer. A thicker journal of the same length is no help, since it slides faster.
        inputs: [phi, pv_allow]
    warnings:
      - when: phi > 1.5
        text: A bearing longer than 1.5 diameters needs a self-aligning shell, or the shaft will press on its edges.

  - title: Load number
    text: >
      The turning journal drags oil into the narrowing gap beneath it, and this wedge of oil lifts it. One number
      without a unit compares the load with what the oil can lift. The higher it is, the lower the journal sinks.
    values:
      psi:
        label: Relative clearance
        help: >
          The bore less the journal's diameter, divided by that diameter. Take 0.0005 to 0.001 for a slow shaft with a
          heavy load, and 0.0015 to 0.0025 for a fast one with a light load.
        default: 0.0015
        min: 0.0003
        max: 0.005
      eta:
        label: Dynamic viscosity of the oil
        help: At the mean temperature of the film, usually 45 to 75 °C. Cold oil is several times thicker.
        default: 0.025 Pa*s
        above: 0
      delta: {label: Radial clearance, formula: psi * d / 2, unit: um}
      Phi: {label: Load number, formula: p * psi^2 / (eta * omega), ref: eq. 3.42, origin: restored}

  - title: Table for this length
    text: >
      The eccentricity `chi` tells how far the journal runs off centre: 0 is centred, and 1 touches the shell. A table
      gives the load number that goes with each eccentricity, for six ratios of length to diameter. A short bearing
      carries less, as its oil leaks out at the ends, so read each row at our own ratio.
    values:
      ratios: {label: Length ratios in the table, formula: "[0.25, 0.5, 0.75, 1, 1.5, 2]", working: no}
      column:
        label: Load numbers for this bearing
        for: row in load_numbers
        origin: added
        columns:
          chi:
          Phi_025:
          Phi_050:
          Phi_075:
          Phi_100:
          Phi_150:
          Phi_200:
          Phi_row: {label: At our ratio, formula: "exp(interpolate(ln(phi), ln(ratios), ln([row.Phi_025, row.Phi_050, row.Phi_075, row.Phi_100, row.Phi_150, row.Phi_200])))"}

  - title: Eccentricity
    text: >
      Now find the two rows whose load numbers lie on either side of ours, and read the eccentricity between them.
      The reading uses logarithms, because they make the curve almost straight.
    values:
      spans:
        hidden: yes
        for: j in range(1, count(column) - 1)
        columns:
          Phi_1: {label: Load number of the first row, formula: "column[j].Phi_row"}
          Phi_2: {label: Load number of the second row, formula: "column[j + 1].Phi_row"}
          chi_1: {label: Eccentricity of the first row, formula: "column[j].chi"}
          chi_2: {label: Eccentricity of the second row, formula: "column[j + 1].chi"}
      span:
        label: The pair of rows to read between
        lookup: spans
        # The last pair also serves every load number above the table.
        where: Phi <= row.Phi_2 or row.chi_2 = 0.97
        columns: [Phi_1, Phi_2, chi_1, chi_2]
      t: {label: Share of the way between the rows, formula: ln(Phi / Phi_1) / ln(Phi_2 / Phi_1)}
      u:
        label: Eccentricity on a logarithmic scale
        formula: (1 - t) * ln(chi_1 / (1 - chi_1)) + t * ln(chi_2 / (1 - chi_2))
      chi: {label: Relative eccentricity, formula: 1 / (1 + exp(-u)), ref: in place of fig. 3.29, origin: added}
    checks:
      eccentricity_ok:
        label: The eccentricity is within the table
        require: 0.1 <= chi <= 0.97
        advice: >
          {if(chi < 0.1, "A journal so near the centre may start to whirl in its oil. Shorten the bearing or use thinner oil.",
          "The journal all but touches the shell. Lengthen the bearing or use thicker oil.")}
        inputs: [phi, eta, psi]
    warnings:
      - when: not 0.1 <= chi <= 0.97
        text: >
          The load number lies {if(chi < 0.1, "below", "above")} the table, so the line through its
          {if(chi < 0.1, "first", "last")} two rows is extended. The eccentricity, the film and the friction are only rough figures.

  - title: Oil film
    text: >
      The film is thinnest where the journal comes nearest the shell. If it is well above the roughness of both
      surfaces together, they never touch and hardly wear.
    values:
      Rz_1: {label: Roughness of the journal, default: 1.6 um, above: 0, help: The height from valley to peak. Keep it to 2.5 µm or less.}
      Rz_2: {label: Roughness of the shell, default: 3.2 um, above: 0, help: The height from valley to peak. Keep it to 5 µm or less.}
      n_h_allow: {label: Least film safety wanted, default: 2, min: 1, help: "About 2, to allow for a tilted shaft and for oil that runs hotter than assumed."}
      h_min: {label: Thinnest film, formula: delta * (1 - chi), unit: um, ref: eq. 3.44}
      n_h: {label: Film safety, formula: h_min / (Rz_1 + Rz_2), ref: eq. 3.45, origin: restored}
    checks:
      film_ok:
        label: The film keeps the surfaces apart
        require: n_h >= n_h_allow
        advice: Use thicker oil, a longer bearing or smoother surfaces. The plot of the film shows whether another clearance helps.
        inputs: [eta, phi, psi, Rz_1, Rz_2]
    notes:
      - The source also has eq. 3.43 for the film. It is not used, since it puts the load where the friction force belongs.
    plots:
      - title: The film for other clearances
        along: psi from 0.0003 to 0.005
        x: Relative clearance
        y: {text: Thinnest film, min: 0}
        lines: [{y: h_min}]
        marks:
          - {label: "least wanted, {n_h_allow * (Rz_1 + Rz_2)}", y: n_h_allow * (Rz_1 + Rz_2)}
          - {label: this bearing, x: psi, y: h_min}

  - title: Friction and oil supply
    text: >
      Shearing the oil takes power, and so does the load, because the journal rides a little to one side of its line.
      All that power becomes heat. The more heat there is, the more the oil supply must do to carry it away.
    values:
      beta:
        label: Angle from the load to the thinnest film
        formula: atan(pi * sqrt(1 - chi^2) / (4 * chi))
        unit: deg
        origin: added
      mu:
        label: Friction coefficient
        formula: psi * (pi / (Phi * sqrt(1 - chi^2)) + chi * sin(beta) / 2)
        origin: added
      P_f: {label: Power lost as heat, formula: mu * F * v, unit: W, ref: eq. 3.32}
      K:
        label: Duty number for the oil supply
        help: "A rule of experience: under 160 an oil ring will do, up to 320 a ring with cooling, and above that a pump is needed."
        formula: sqrt(p / 10[kPa] * (v / 1[m/s])^3)
        origin: restored
      oiling:
        label: Way to feed the oil
        formula: if(K < 160, "ring", K <= 320, "cooled-ring", "forced")
        origin: restored
    notes:
      - when: oiling = "ring"
        text: A loose ring hangs on the journal, dips into an oil bath and carries oil up. No cooling is needed.
      - when: oiling = "cooled-ring"
        text: A loose ring on the journal can still lift the oil from a bath, but the bearing must be cooled.
      - when: oiling = "forced"
        text: A pump must circulate the oil through the bearing under pressure.
    warnings:
      - when: n_h < 1
        text: The film is thinner than the roughness, so the surfaces touch. The real loss is far higher than {P_f}.

  - title: Cap and bolts
    text: >
      A split bearing has a cap held on by two bolts. If the load presses on the cap, each bolt takes half of it, and
      the cap bends like a beam between them. It is weakest in the middle, at the oil hole.
    values:
      split: {label: The load presses on a bolted cap, default: no, help: "Answer no for a one-piece housing, or if the load presses into the base."}
      d_1:
        label: Minor diameter of the bolts
        help: Across the roots of the thread. M12 has 10.106 mm, M16 13.835 mm and M20 17.294 mm.
        when: split
        default: 13.835 mm
        above: 0
      e: {label: Distance between the bolts, when: split, suggest: 1.8 * d, unit: mm, above: d, help: From centre to centre. Closer bolts bend the cap less.}
      d_0: {label: Diameter of the oil hole, when: split, default: 10 mm, min: 0, below: l, help: It goes through the middle of the cap. Enter 0 for none.}
      h_cap: {label: Height of the cap at the hole, when: split, default: 35 mm, above: 0, help: From the bore to the top of the cap.}
      sigma_bolt_allow:
        label: Allowable stress in the bolts
        help: Keep it low, because the force from tightening is not counted.
        when: split
        default: 60 MPa
        above: 0
      sigma_cap_allow:
        label: Allowable stress in the cap
        help: In bending. Keep it low too, because the force from tightening is not counted.
        when: split
        default: 35 MPa
        above: 0
      sigma_bolt: {label: Tensile stress in a bolt, when: split, formula: 2 * F / (pi * d_1^2), unit: MPa, ref: eq. 3.48, origin: restored}
      M_cap: {label: Bending moment in the cap, when: split, formula: F / 2 * (e / 2 - d / 4), unit: N*m, origin: restored}
      W_cap: {label: Section modulus at the hole, when: split, formula: (l - d_0) * h_cap^2 / 6, unit: mm^3, origin: restored}
      sigma_cap: {label: Bending stress in the cap, when: split, formula: M_cap / W_cap, unit: MPa, ref: eq. 3.49, origin: restored}
    checks:
      bolt_ok:
        label: The bolts hold the cap
        when: split
        require: sigma_bolt <= sigma_bolt_allow
        advice: Use thicker bolts.
        inputs: [d_1]
      cap_ok:
        label: The cap bears the bending
        when: split
        require: sigma_cap <= sigma_cap_allow
        advice: Make the cap taller, or bring the bolts closer together.
        inputs: [h_cap, e]

corrections:
  - >
    Eq. 3.43 finds the film from Newton's law of viscous shear, but with the radial load in place of the friction
    force. Its film is about a hundred times too thin for the default bearing, so only eq. 3.44 is used.
  - >
    The advice on clearances quotes pressures of 1000 and 300 "Pa". They make sense only in N/cm², as 10 and 3 MPa.
  - >
    The limits 160 and 320 for the oil supply are also read with the pressure in N/cm², and with a square root that the
    available text lacks. They then match a handbook rule, √(p·v³) = 16,000 and 32,000 in SI units, which is unconfirmed.
limits:
  - The load is steady, the journal is rigid and aligned, and the film is laminar and never short of oil.
  - There is no heat balance. Make sure that the viscosity is that at the temperature which the loss `P_f` really causes.
  - The friction coefficient needs a full film. At the highest eccentricities it is up to 7 % below that of Raimondi and Boyd.
  - Beyond the table its first or last stretch is extended, which gives only a rough figure.
  - The base of the housing is not checked.

variants:
  vary:
    F: 6 to 14 by 0.5 kN
    d: 70 to 100 by 5 mm
    omega: 700 to 1500 by 100 rpm
    phi: 0.7 to 1.1 by 0.1
    psi: [0.001, 0.0012, 0.0015, 0.0018, 0.002]
    eta: 0.015 to 0.035 by 0.005 Pa*s
practice:
  questions: [p, pv, Phi, h_min, n_h, mu, P_f, K]

examples:
  ring-oiled:
    title: A ring-oiled bearing of 80 mm
    expect: {chi: 0.7089, h_min: 17.47 um, P_f: 180.4 W, oiling: ring, film_ok: yes}
  slow-split:
    title: A split bearing, too slow to build its film
    set: {omega: 120 rpm, split: yes}
    expect: {h_min: 3.571 um, sigma_bolt: 33.26 MPa, sigma_cap: 23.58 MPa, film_ok: no, cap_ok: yes}
  fast:
    title: A fast, lightly loaded bearing that needs a pump
    set: {F: 4 kN, omega: 3000 rpm, psi: 0.002, eta: 0.012 Pa*s}
    expect: {K: 393.7, oiling: forced, film_ok: yes}
  too-long:
    set: {phi: 2.5}
    refused: phi
