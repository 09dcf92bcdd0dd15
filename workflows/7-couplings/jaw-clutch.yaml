format: 1
id: jaw-clutch
title: Jaw clutch
summary: Find the height of a shifted clutch's jaws, check that they stay engaged under load, and get the forces on the shift fork.
topic: Couplings and clutches
keywords: dog claw tooth positive clutch square trapezoidal crushing self-locking shift fork
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §13.3. Its formulas for crushing and bending did not survive, and are rebuilt from their symbols. The shift forces are added.'
design: "Cut {z} jaws, {h} high, between the diameters {D_in} and {D_out}, with flanks at {alpha}. Engaging under load takes {F_on}."
results: [h, sigma_cr, sigma_b, F_on, F_off, v]

steps:
  - title: Force on the jaws
    text: >
      Each half of the clutch has a ring of jaws on its face, and one half slides along its shaft to lock into the
      other. The torque presses the jaws together sideways, with a force that we place in the middle of the ring.
    values:
      M: {label: Running torque, default: 250 N*m, above: 0, help: What the clutch carries in steady work.}
      k:
        label: Service factor
        help: Allows for shocks; near 1 for a smooth drive. Raise it too if the jaws are coarsely machined and share the load badly.
        default: 1.5
        min: 1
        max: 3
      d: {label: Shaft diameter, default: 40 mm, above: 0, help: Of the shaft on which the moving half slides along a key.}
      D_in: {label: Inner diameter of the jaws, default: 60 mm, min: d, help: The ring of jaws must clear the shaft.}
      D_out: {label: Outer diameter of the jaws, default: 90 mm, above: D_in, help: "A larger ring carries the torque with less force, but its jaws meet faster."}
      D_m: {label: Mean diameter, formula: (D_out + D_in) / 2, unit: mm}
      b: {label: "Width of a jaw, along the radius", formula: (D_out - D_in) / 2, unit: mm}
      F_t: {label: Force on all the jaws together, formula: 2 * k * M / D_m, unit: kN, origin: restored}

  - title: Jaw height
    text: >
      Jaws usually fail by wear, so we keep the pressure on their flanks, called the crushing stress, low. The
      rougher the engagement, the less is allowed, and the taller the jaws must be.
    values:
      engagement:
        label: How the clutch is engaged
        help: For hardened jaws the course allows 90 to 120 MPa at rest, 50 to 70 MPa in slow motion and 35 to 45 MPa at speed. The lower ends are used.
        default: slow
        columns:
          sigma_cr_allow: {label: Allowable crushing stress, unit: MPa, ref: §13.3}
        options:
          rest: {label: shafts stopped, sigma_cr_allow: 90}
          slow: {label: turning slowly, sigma_cr_allow: 50}
          fast: {label: at speed, sigma_cr_allow: 35}
      z: {label: Jaws on one half, type: whole, default: 5, min: 2, max: 60, help: "More jaws engage sooner and can be lower, but each is thinner."}
      alpha:
        label: Flank angle
        help: Measured from the shaft's axis; 0 gives square jaws. A slope of 3 to 8° takes up the play and still holds.
        default: 5 deg
        min: 0
        max: 45
      h_req: {label: Least height against crushing, formula: F_t / (z * b * sigma_cr_allow), unit: mm, origin: restored}
      h:
        label: Engaged jaw height
        help: How far the jaws overlap along the axis.
        suggest: round_up(h_req, 1[mm])
        unit: mm
        above: 0
        refuse:
          - when: h * tan(alpha) > pi * D_m / (2 * z)
            message: the two flanks of a jaw would meet below its tip; use lower or fewer jaws, or a smaller flank angle
      sigma_cr: {label: Crushing stress, formula: F_t / (z * b * h), unit: MPa, origin: restored}
    checks:
      crushing_ok:
        label: The flanks bear the pressure
        require: sigma_cr <= sigma_cr_allow
        advice: Make the jaws at least {h_req} high, or use more of them or a larger outer diameter.
        inputs: [h, z, D_out]

  - title: Bending
    text: >
      A jaw is a short beam, and the worst case is a load at its tip. Halfway up, a jaw and a gap are equally wide;
      the sloping flanks make the root thicker than that.
    values:
      sigma_b_allow:
        label: Allowable bending stress
        help: Take it from the data of your steel. The default is only an example.
        default: 100 MPa
        above: 0
        origin: illustrative
      s: {label: Thickness of a jaw at its root, formula: pi * D_m / (2 * z) + h * tan(alpha), unit: mm, origin: restored}
      sigma_b: {label: Bending stress at the root, formula: 6 * F_t * h / (z * b * s^2), unit: MPa, origin: restored}
    checks:
      bending_ok:
        label: The jaws do not break off
        require: sigma_b <= sigma_b_allow
        advice: Use fewer jaws, which are thicker, or lower ones.
        inputs: [z, h]

  - title: Shift forces
    text: >
      Under load, sloping flanks try to push the halves apart, while friction on the flanks and on the sliding key
      resists any movement. If it takes a pull to disengage the clutch, it stays in by itself: it is self-locking.
    values:
      mu:
        label: Friction coefficient
        help: On the flanks and on the sliding key; about 0.1 to 0.15 for greased steel. Vibration lowers it.
        default: 0.12
        min: 0.02
        max: 0.3
      rho: {label: Friction angle, formula: atan(mu), unit: deg}
      F_on: {label: Push to engage under load, formula: F_t * (tan(alpha + rho) + mu * D_m / d), unit: kN, origin: added}
      F_off: {label: Pull to disengage under load, formula: F_t * (mu * D_m / d - tan(alpha - rho)), unit: kN, origin: added}
    checks:
      locking_ok:
        label: The clutch stays engaged by itself
        require: F_off >= 0
        advice: The load throws the clutch out. Use a smaller flank angle, or fit a catch that holds {abs(F_off)}.
        inputs: [alpha]
    plots:
      - title: Where `F_off` falls below zero, the clutch jumps out
        along: alpha from 0[deg] to 45[deg]
        x: Flank angle
        y: Force on the fork
        lines:
          - {label: "engage, `F_on`", y: "at(F_on, alpha = alpha)"}
          - {label: "disengage, `F_off`", y: "at(F_off, alpha = alpha)"}
        marks:
          - {y: 0}
          - {label: this design, x: alpha, y: F_off}

  - title: Impact speed
    text: >
      Jaws cannot slip, so any difference in speed between the shafts ends in a blow. The course allows them to meet
      at up to 1 m/s.
    values:
      d_omega:
        label: Speed difference when engaging
        help: The speed of one shaft less that of the other, just before the jaws touch.
        symbol: Δω
        when: engagement != "rest"
        default: 60 rpm
        min: 0
      v: {label: Speed at which the jaws meet, formula: 'if(engagement = "rest", 0, d_omega * D_m / 2)', unit: m/s}
    checks:
      speed_ok:
        label: The jaws meet gently enough
        require: v <= 1[m/s]
        advice: Match the speeds first with a synchroniser, or use a friction clutch.
        inputs: [d_omega, D_out]

next:
  - workflow: friction-clutch
    title: Size a friction clutch instead
    when: v > 1[m/s]
    set: {M: M, k: k}

limits:
  - All jaws share the load equally, as the course assumes. With coarse machining only a half or a third of them carry it, so raise `k`.
  - Vibration lowers friction, so a clutch that only just locks may creep out.
  - The force of the blow on engaging is not computed.

variants:
  vary:
    M: 200 to 600 by 20 N*m
    k: [1.25, 1.5, 1.75, 2]
    d: 35 to 50 by 5 mm
    z: 3 to 7 by 1
    alpha: 3 to 8 by 1 deg
    engagement: [slow, fast]
    d_omega: 40 to 160 by 20 rpm
  follow:
    D_in: round_up(1.5 * d, 5[mm])
    D_out: round_up(2.25 * d, 5[mm])
practice:
  questions: [F_t, h_req, sigma_cr, s, sigma_b, F_on, F_off, v]

examples:
  gearbox:
    title: Trapezoidal jaws, engaged while turning slowly
    expect: {h: 3 mm, sigma_cr: 44.44 MPa, F_on: 4.347 kN, F_off: 2.572 kN, locking_ok: yes}
  square:
    title: Three square jaws, engaged at rest
    set: {M: 800 N*m, engagement: rest, z: 3, alpha: 0 deg}
    expect: {h: 8 mm, F_on: 11.04 kN, F_off: 11.04 kN, v: 0 m/s}
  jumps-out:
    title: Steep flanks at speed, which clash and jump out
    set: {engagement: fast, alpha: 30 deg, d_omega: 300 rpm}
    expect: {h: 4 mm, F_off: -2.027 kN, locking_ok: no, speed_ok: no}
  pointed-jaws:
    set: {z: 40, alpha: 30 deg, h: 8 mm}
    refused: h
