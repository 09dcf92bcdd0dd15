format: 1
id: bolted-joint
title: Bolts loaded along their axis
summary: Choose the metric thread, preload, tightening torque and length of engagement for a cover, a pressure lid or a hook.
topic: Joints
keywords: screw stud nut thread preload tightening torque wrench flange gasket tension fatigue fastener size diameter
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §8.3 and §8.7, eq. 2.44–2.76 and 2.86–2.88.'
  - The thread's diameters follow the basic profile of ISO 68-1. The typical values in the help are common practice, not the course's.
design: >
  Use {z} × M{d / 1[mm]} with a pitch of {P}, in {grade},
  {if(load_case = "untightened", "left untightened", "tightened to the torque below")}. Engage at least {H_nut} of thread.
results: [d, P, F_0, M_tight, F_b, sigma_eq, H_nut]
tables:
  threads: metric-threads
  classes: bolt-classes

steps:
  - title: Load on one bolt
    text: >
      Equal bolts, evenly spaced round the line of the load, take equal shares of it. What a share does to a bolt
      depends on whether the bolt was tightened first.
    values:
      load_case:
        label: How the bolts work
        help: A hook's shank is never tightened. The screws of a plain cover only clamp. Those of a pressure lid clamp, and are then pulled.
        default: preloaded
        options:
          untightened: pull only
          tightened: clamp only
          preloaded: clamp and pull
      p:
        label: Pressure under the lid
        help: It serves only to suggest the total load. If you know that load, skip this and type it below.
        default: 2.5 MPa
        above: 0
      D_seal:
        label: Diameter that the pressure acts on
        help: Usually the mean diameter of the seal. It serves only to suggest the total load.
        default: 200 mm
        above: 0
      F:
        label: Total load along the bolts
        help: The greatest pull on all the bolts together. For bolts that are only tightened, type the total clamping force wanted.
        suggest: p * pi * D_seal^2 / 4
        unit: kN
        above: 0
        ref: eq. 2.68
        origin: restored
      z:
        label: Number of bolts
        help: More bolts can be thinner, and press a seal more evenly. A hook has one.
        type: whole
        default: 8
        min: 1
        max: 200
      F_1: {label: Share of one bolt, formula: F / z, unit: kN, ref: eq. 2.69}
      F_ext:
        label: Outside pull on one bolt
        formula: if(load_case = "tightened", 0[kN], F_1)
        unit: kN

  - title: First size
    text: >
      A bolt breaks at its core, the section at the bottom of the thread. Tightening twists the core as well as
      stretching it, so a tightened bolt is first sized for 30 % more force. A bolt that is then pulled must carry
      both the pull and the clamping that is to remain.
    values:
      grade:
        label: Property class
        help: The mark on the bolt's head. Class 8.8 is the usual choice in machines.
        from: classes
        default: class-8.8
        columns: [sigma_B, sigma_y]
      n_y:
        label: Safety against yielding
        help: Take 1.5 to 2.5 if a torque wrench is used. Take 3 to 5 if it is not, and for hooks.
        default: 2
        min: 1
        max: 10
      k_res:
        label: Clamping to remain, per unit of pull
        help: Take 0.2 to 0.6 for a steady load, 0.6 to 1 for a varying one, and 1.5 to 1.8 to keep a gasket tight.
        when: load_case = "preloaded"
        default: 0.8
        min: 0.1
        max: 4
      sigma_allow: {label: Allowable stress, formula: sigma_y / n_y, unit: MPa}
      F_design:
        label: Force to size the bolt for
        formula: if(load_case = "untightened", F_1, load_case = "tightened", 1.3 * F_1, 1.3 * (1 + k_res) * F_1)
        unit: kN
        ref: from eq. 2.66
        origin: added
      d_1_req:
        label: Core diameter needed
        formula: sqrt(4 * F_design / (pi * sigma_allow))
        unit: mm
        ref: eq. 2.62, 2.67
        origin: restored

  - title: Thread
    text: >
      Take the smallest standard thread whose core is thick enough. If a later check fails, come back and type the
      next size.
    values:
      cores:
        hidden: yes
        for: row in threads
        columns:
          d:
          P:
          d_1: {label: Core diameter, formula: row.d - 5 * sqrt(3) / 8 * row.P, unit: mm}
      smallest:
        label: Smallest coarse thread that will do
        lookup: cores
        where: row.d_1 >= d_1_req
        otherwise: last
      d:
        label: Nominal diameter
        help: "The number after the M: a bolt M20 is 20 mm across its thread."
        suggest: smallest.d
        unit: mm
        min: 3
        max: 64
      standard:
        label: Pitch, seat and hole for that diameter
        lookup: threads
        where: row.d >= d
      P:
        label: Pitch
        help: The distance from one turn to the next. Type it for a fine thread, or for a diameter that is not in the table.
        suggest: standard.P
        unit: mm
        above: 0
        max: d / 4
      D_face:
        label: Outer diameter of the nut's seat
        help: The nut presses on a ring of this diameter. With a thick, hard washer, type the washer's.
        suggest: standard.D_face
        unit: mm
        above: 0
      d_hole:
        label: Diameter of the hole
        help: A little wider than the bolt, and narrower than the nut's seat.
        suggest: standard.d_hole
        unit: mm
        min: d
        below: D_face
    warnings:
      - when: d != standard.d
        text: M{d / 1[mm]} is not among the usual sizes. The next one is M{standard.d / 1[mm]}.

  - title: Geometry and friction
    text: >
      A thread is a ramp wound round the bolt. Like a block on a ramp, the nut stays put as long as the slope is less
      than the friction angle. The flanks lean by 30°, which wedges them and adds to the friction.
    values:
      mu:
        label: Friction in the thread
        help: About 0.10 to 0.15 for oiled steel, and 0.15 to 0.25 for dry steel.
        default: 0.15
        min: 0.02
        max: 0.4
      d_1: {label: Core diameter, formula: d - 5 * sqrt(3) / 8 * P, unit: mm, ref: ISO 68-1, origin: added}
      d_2: {label: Mean diameter of the flanks, formula: d - 3 * sqrt(3) / 8 * P, unit: mm, ref: ISO 68-1, origin: added}
      A_1: {label: Area of the core, formula: pi * d_1^2 / 4, unit: mm^2}
      psi: {label: Slope of the thread (lead angle), formula: atan(P / (pi * d_2)), unit: deg, ref: eq. 2.44}
      rho: {label: Friction angle of the thread, formula: "atan(mu / cos(30[deg]))", unit: deg, ref: eq. 2.47}
    checks:
      locking_ok:
        label: The load cannot unscrew the nut
        require: psi < rho
        advice: Choose a finer pitch, or fit a locking device.
        inputs: [P, mu]

  - title: Who takes the load
    text: >
      The bolt is a stretched spring, and the clamped parts round it are a squeezed one, taken here as a tube. While
      they stay in contact, only the share `chi` of an outside pull adds to the bolt's force. The rest merely relieves
      the parts.
    values:
      l_grip:
        label: Clamped length
        help: The thickness of everything between the head and the nut.
        default: 40 mm
        above: 0
      E:
        label: Elastic modulus of the bolt
        help: About 210 GPa for steel of any class.
        default: 210 GPa
        above: 0
      E_parts:
        label: Elastic modulus of the parts
        help: >
          Steel 210, cast iron about 110, aluminium 70 GPa. For layers, such as flanges with a gasket, divide the
          clamped length by the sum of each layer's thickness over its modulus.
        default: 210 GPa
        above: 0
      c_bolt:
        label: Stiffness of one bolt
        help: Force per unit of stretch. Type your own for a waisted bolt.
        suggest: E * pi * d^2 / (4 * l_grip)
        unit: kN/mm
        above: 0
        ref: eq. 2.70
        origin: restored
      c_parts:
        label: Stiffness of the parts round it
        help: That of a tube as wide as the nut's seat plus a quarter of the clamped length. This width is not in the course text.
        suggest: E_parts * pi * ((D_face + l_grip / 4)^2 - d_hole^2) / (4 * l_grip)
        unit: kN/mm
        above: 0
        ref: eq. 2.71
        origin: restored
      chi: {label: Bolt's share of an outside pull, formula: c_bolt / (c_bolt + c_parts)}
    notes:
      - when: load_case = "untightened"
        text: This bolt clamps nothing, so it takes the whole pull whatever `chi` is.
      - when: load_case = "tightened"
        text: Nothing pulls on these bolts, so `chi` only tells what a pull would do.

  - title: Forces
    text: >
      The preload is the force that tightening leaves in the bolt. Between stiff parts, a pull raises the bolt's force
      a little and lowers the clamping a lot. Once no clamping is left, the joint is open and the bolt carries the whole pull.
    values:
      F_pre:
        label: Preload to apply to one bolt
        help: The suggestion covers the clamping that the pull takes away, and the clamping that is to remain.
        when: load_case = "preloaded"
        suggest: (k_res + 1 - chi) * F_1
        unit: kN
        above: 0
        ref: fig. 2.62
        origin: restored
      F_0:
        label: Preload of one bolt
        formula: if(load_case = "untightened", 0[kN], load_case = "tightened", F_1, F_pre)
        unit: kN
      F_b:
        label: Greatest force in the bolt
        formula: max(F_0 + chi * F_ext, F_ext)
        unit: kN
        ref: fig. 2.62
        origin: restored
      F_res: {label: Clamping that remains, formula: F_b - F_ext, unit: kN, ref: fig. 2.62, origin: restored}
      F_open: {label: Pull that opens the joint, formula: F_0 / (1 - chi), unit: kN, ref: fig. 2.62, origin: restored}
    checks:
      closed_ok:
        label: The joint stays closed
        when: load_case = "preloaded"
        require: F_ext < F_open
        advice: The joint opens at a preload of {(1 - chi) * F_ext} or less. Raise it well above that.
        inputs: [F_pre, k_res, z]
    plots:
      - title: The forces at one bolt as the pull grows
        along: x from 0[kN] to 1.5 * max(F_open, F_ext)
        x: {text: Outside pull on one bolt, unit: kN}
        y: {text: Force, unit: kN, min: 0}
        lines:
          - {label: in the bolt, y: "max(F_0 + chi * x, x)"}
          - {label: clamping, y: "max(F_0 - (1 - chi) * x, 0)"}
        marks:
          - {label: working point, x: F_ext, y: F_b}

  - title: Tightening torque
    text: >
      The wrench must drive the nut up the thread's ramp, and also overcome the friction under the nut. Loosening
      runs down the ramp, so it takes less torque.{if(load_case = "untightened", " This bolt is not tightened, so every torque is zero and you may skip this step.", "")}
    values:
      mu_face:
        label: Friction under the nut
        help: About 0.10 to 0.15 for oiled steel, and 0.15 to 0.25 for dry steel.
        default: 0.15
        min: 0.02
        max: 0.4
      L_key:
        label: Length of the wrench
        help: From the bolt's axis to the hand. An ordinary spanner is about 15 bolt diameters long.
        default: 200 mm
        above: 0
      M_thread: {label: Torque in the thread, formula: F_0 * d_2 / 2 * tan(psi + rho), unit: N*m, ref: eq. 2.49}
      M_face: {label: Torque under the nut, formula: mu_face * F_0 * (D_face + d_hole) / 4, unit: N*m, ref: eq. 2.53}
      M_tight: {label: Tightening torque, formula: M_thread + M_face, unit: N*m, ref: eq. 2.54, origin: restored}
      M_loosen:
        label: Loosening torque
        formula: F_0 * d_2 / 2 * tan(rho - psi) + M_face
        unit: N*m
        ref: eq. 2.55
        origin: restored
      F_hand: {label: Force of the hand on the wrench, formula: M_tight / L_key, unit: N, ref: eq. 2.63}

  - title: Stress in the core
    text: >
      The core is stretched by the bolt's force and twisted by the torque in the thread. If the seats of head and nut
      are not parallel, it is bent too. One equivalent stress sums up all three.
    values:
      tilt:
        label: Angle between the two seats
        help: Zero for machined seats under head and nut. On a rough casting even a fraction of a degree bends the bolt badly.
        default: 0 deg
        min: 0
        max: 3
      sigma_t: {label: Tensile stress, formula: F_b / A_1, unit: MPa, ref: eq. 2.72, origin: restored}
      tau: {label: Shear stress from twisting, formula: 16 * M_thread / (pi * d_1^3), unit: MPa, ref: eq. 2.65, origin: restored}
      sigma_bend:
        label: Bending stress
        formula: E * tilt * d / (2 * l_grip) * (d / d_1)^3
        unit: MPa
        ref: eq. 2.86
        origin: corrected
      sigma_eq:
        label: Equivalent stress
        formula: sqrt((sigma_t + sigma_bend)^2 + 3 * tau^2)
        unit: MPa
        ref: eq. 2.66, 2.87
        origin: restored
    checks:
      strength_ok:
        label: The bolt is strong enough
        require: sigma_eq <= sigma_allow
        advice: >
          {if(sigma_bend > sigma_t, "Most of the stress is bending, and a thicker bolt would only raise that. Have the seats machined flat (spot-faced), or use a longer bolt.",
          tilt > 0, "Take the next size, a higher class or more bolts, or have the seats machined flat (spot-faced).",
          "Take the next size, a higher class or more bolts.")}
        inputs: [d, grade, z, tilt, l_grip]
    notes:
      - when: tilt > 0
        text: The course text leaves out the factor (d/d₁)³. It is needed because the thick shank sets the bending moment, and the thinner core must bear it.

  - title: Fatigue
    text: >
      A load that comes and goes can start a crack at the sharp root of the thread. What counts is the amplitude, half
      the swing of the stress. Preload helps, as the bolt then feels only a part of the swing.
    values:
      r_load:
        label: Least load over the greatest
        help: Take 0 for a load that falls to nothing in each cycle, and 1 for a steady one.
        when: load_case != "tightened"
        default: 0
        min: 0
        max: 1
      k_sigma:
        label: Notch factor of the thread
        help: How much the thread's root raises the stress. From 3 for mild steel to 5.5 for hard alloy steel.
        default: 4
        min: 1
        max: 8
      n_a:
        label: Safety against fatigue
        help: Usually 2.5 to 4. It applies to the amplitude.
        default: 2.5
        min: 1
        max: 8
      F_b_min:
        label: Least force in the bolt
        formula: if(load_case = "tightened", F_0, max(F_0 + chi * r_load * F_ext, r_load * F_ext))
        unit: kN
        origin: restored
      sigma_a: {label: Stress amplitude, formula: (F_b - F_b_min) / (2 * A_1), unit: MPa, ref: eq. 2.74, origin: restored}
      sigma_a_allow:
        label: Allowable amplitude
        help: The course text puts the fatigue limit of a smooth bar at 0.28 of its tensile strength.
        formula: 0.28 * sigma_B / (k_sigma * n_a)
        unit: MPa
        ref: eq. 2.75
        origin: restored
    checks:
      fatigue_ok:
        label: The bolt is safe from fatigue
        require: sigma_a <= sigma_a_allow
        advice: >
          Take the next size or more bolts. In a preloaded joint, longer bolts and stiffer parts help too, so keep soft
          gaskets out from between the clamped faces.
        inputs: [d, z, l_grip, E_parts]

  - title: Seat and engagement
    text: >
      If the nut sinks into its seat, the preload is lost. The thread must also be engaged far enough not to strip,
      and the weaker the material round the bolt, the farther.
    values:
      p_face_allow:
        label: Pressure that the seat can bear
        help: About the yield strength of the part under the nut.
        default: 300 MPa
        above: 0
      nut:
        label: Material of the inner thread
        help: That of the nut, or of the part with the tapped hole.
        default: steel
        columns:
          k_H: {label: "Engagement, in bolt diameters", help: The upper end of the range in the course text.}
        options:
          steel: {k_H: 0.8}
          cast-iron: {k_H: 1.3}
          bronze: {k_H: 1.2}
          aluminium: {k_H: 2.6}
      p_face:
        label: Pressure under the nut
        formula: 4 * F_b / (pi * (D_face^2 - d_hole^2))
        unit: MPa
        ref: eq. 2.50
        origin: restored
      H_nut: {label: Length of thread to engage, formula: k_H * d, unit: mm}
      H_hole: {label: "Depth of a tapped hole, if one is used", formula: H_nut + d, unit: mm}
    checks:
      face_ok:
        label: The nut does not sink into its seat
        require: p_face <= p_face_allow
        advice: Put a hard washer under the nut, and type its diameter as `D_face`.
        inputs: [D_face, p_face_allow, z]

corrections:
  - After eq. 2.55, the condition for a nut to stay put is printed as tan(ρ′ − ψ) < 0. The sign must be >, as the text's own conclusion ψ < ρ′ shows.
  - >
    Eq. 2.86 bends the bolt as a bar of one thickness. In fact the shank sets the moment and the thinner core bears it,
    which multiplies the stress by about (d/d₁)³, or 1.67 for M12. That factor is included here.
  - >
    Eq. 2.88, in the copy used, has its ratio of allowable stresses upside down, so that a weaker nut comes out shorter.
    The text's list of engagement lengths is used instead.
  - The short method of eq. 2.76 relies on a handbook that the text does not supply, so the exact method is used throughout.

limits:
  - The bolts are equal, the load is central, and the joint is at room temperature. For a load across the bolts there is a separate workflow.
  - Settling and the scatter of the preload, about ±25 % with a torque wrench, are not computed. `n_y` and `k_res` must cover them.
  - The core area `A_1` is slightly less than the ISO stress area, which errs on the safe side.
  - Stripping of the thread is not computed, and the engagement lengths suit bolts of a low class.
  - The first size takes no account of fatigue or sloping seats, so a check may call for the next one.
  - Design a critical joint to VDI 2230. Three tightening torques from its tables agree with model-computed ones from this method within 1 %.

variants:
  vary:
    p: 1 to 3 by 0.1 MPa
    D_seal: 160 to 320 by 10 mm
    z: [8, 10, 12, 16]
    grade: [class-5.6, class-5.8, class-8.8]
    k_res: 0.6 to 1 by 0.1
    l_grip: 40 to 70 by 5 mm
    mu: [0.12, 0.14, 0.15]
practice:
  questions: [F_1, d_1_req, chi, F_pre, M_thread, sigma_eq, sigma_a, p_face]

examples:
  pressure-lid:
    title: The lid of a pressure vessel
    expect: {d: 12 mm, F_0: 15.58 kN, M_tight: 36.8 N*m, sigma_eq: 274.5 MPa, closed_ok: yes}
  crane-hook:
    title: The shank of a crane hook
    set: {load_case: untightened, F: 50 kN, z: 1, grade: class-5.6, n_y: 4, r_load: 1}
    expect: {d: 36 mm, sigma_eq: 63.47 MPa, H_nut: 28.8 mm, strength_ok: yes}
  plain-cover:
    title: A plain cover screwed to an aluminium housing
    set: {load_case: tightened, F: 24 kN, z: 6, grade: class-5.8, l_grip: 12 mm, nut: aluminium}
    expect: {d: 8 mm, F_0: 4 kN, H_nut: 20.8 mm, strength_ok: yes}
  hole-too-narrow:
    set: {d_hole: 10 mm}
    refused: d_hole
