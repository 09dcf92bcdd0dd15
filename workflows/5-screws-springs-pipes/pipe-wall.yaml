format: 1
id: pipe-wall
title: "Steel pipe: bore, wall and flange"
summary: Choose a steel pipe for a flow and a pressure, and find its pressure loss, test pressure, expansion and flange.
topic: Screws, springs and pipes
keywords: piping pipeline tube schedule hoop stress pressure drop friction Reynolds thermal compensator gasket
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §10.1–10.4, eq. 2.121–2.128.'
  - The friction factor of turbulent flow is Haaland's formula. Typical values are common practice, unless the course is named.
design: "A pipe of {D_out} outside, with a {t_wall} wall, carries the flow at {v_flow} and loses {dp}. Test it at {p_test}."
results: [D_out, t_wall, t_req, dp, p_test, dL, b_flange, F_bolt]

tables:
  pipes: steel-pipes

steps:
  - title: Bore
    text: >
      The flow is the velocity times the area of the bore. A fast flow is noisy and wastes pressure, so a limit on the
      velocity sets the least bore. Pipes are sold by outside diameter and by schedule, a series of wall thicknesses.
    values:
      Q: {label: Volume flow, default: 50 m^3/h, above: 0, help: "For a gas or steam, the volume at the pressure and temperature in the pipe."}
      v_max: {label: Highest velocity allowed, default: 2 m/s, above: 0, help: "Commonly 1 to 3 m/s for water, and 20 to 40 m/s for steam."}
      schedule:
        label: Schedule
        help: A higher number means a thicker wall on the same outside diameter, and so a smaller bore.
        default: sch-40
        options: {sch-10: light, sch-40: usual, sch-80: heavy, sch-160: very heavy}
      d_req:
        label: Least bore
        formula: sqrt(4 * Q / (pi * v_max))
        unit: mm
        ref: eq. 2.121
        origin: restored
      sizes:
        hidden: yes
        for: row in pipes
        columns:
          outside: {label: Outside, formula: row.D_out, unit: mm}
          wall:
            label: Wall
            formula: if(schedule = "sch-10", row.t_10, schedule = "sch-40", row.t_40, schedule = "sch-80", row.t_80, row.t_160)
            unit: mm
          bore: {label: Bore, formula: outside - 2 * wall, unit: mm}
      pipe:
        label: Smallest pipe with that bore
        lookup: sizes
        where: row.bore >= d_req
        otherwise: last

  - title: Pipe
    text: >
      Keep the standard pipe, or type the sizes of another. What the walls leave of its diameter is the real bore, which gives the real velocity.
    values:
      D_out:
        label: Outside diameter
        help: The smallest standard pipe with enough bore is suggested.
        suggest: pipe.outside
        unit: mm
        min: 6
        max: 3000
      size:
        label: Standard pipe of that diameter
        lookup: sizes
        where: row.outside >= D_out
        otherwise: last
      t_wall:
        label: Wall thickness
        help: The schedule's wall is suggested. For a diameter between two sizes, it is that of the larger.
        suggest: size.wall
        unit: mm
        above: 0
        below: D_out / 2
      d_i: {label: Bore, formula: D_out - 2 * t_wall, unit: mm}
      v_flow: {label: Velocity of the flow, formula: 4 * Q / (pi * d_i^2), unit: m/s}
    checks:
      velocity_ok:
        label: The flow is slow enough
        require: v_flow <= v_max
        advice: Take a larger pipe, with a bore of at least {d_req}.
        inputs: [D_out, v_max]

  - title: Pressure loss
    text: >
      Friction along the wall and eddies in bends and valves use up pressure. The Reynolds number tells how the fluid
      moves: in smooth layers below 2300, and turbulently above. Each kind of flow has its own friction factor.
    values:
      density: {label: Density of the fluid, symbol: rho, default: 983 kg/m^3, above: 0, help: The default is water at 60 °C. Oils have about 870 kg/m³.}
      nu: {label: Kinematic viscosity, default: 0.47 mm^2/s, above: 0, help: Water has 1 mm²/s at 20 °C and 0.47 mm²/s at 60 °C; oils have tens or hundreds.}
      L: {label: Length of the line, default: 80 m, min: 0, help: Measured along the pipe.}
      zeta:
        label: Sum of the loss coefficients
        help: Add up those of all the fittings, roughly 0.3 for a bend, 0.2 for an open gate valve and 5 for a globe valve.
        default: 6
        min: 0
      roughness:
        label: Roughness of the wall
        help: About 0.05 mm for new steel, and up to 1 mm or more once it has rusted.
        default: 0.05 mm
        min: 0
        max: 3
      dp_allow: {label: Pressure loss allowed, symbol: Δp_allow, default: 100 kPa, above: 0, help: What the pump or the supply can spare.}
      Re: {label: Reynolds number, formula: v_flow * d_i / nu}
      lambda_f:
        label: Friction factor
        help: The suggestion is exact for flow in layers, and Haaland's formula for turbulent flow. The course always takes 0.0206.
        suggest: if(Re < 2300, 64 / Re, 1 / (1.8 * log10((roughness / (3.7 * d_i))^1.11 + 6.9 / Re))^2)
        above: 0
        origin: added
      dp:
        label: Pressure loss
        symbol: Δp
        formula: (lambda_f * L / d_i + zeta) * density * v_flow^2 / 2
        unit: kPa
        ref: eq. 2.128
        origin: restored
    checks:
      loss_ok:
        label: The pressure loss is acceptable
        require: dp <= dp_allow
        advice: Take a larger pipe, or use fewer bends and valves.
        inputs: [D_out, zeta, dp_allow]
    notes:
      - The course fixes the friction factor at 0.0206. That suits only some turbulent flows, so it is computed here.
      - when: 2300 <= Re <= 4000
        text: From 2300 to 4000 the flow may be of either kind, so this loss is uncertain.

  - title: Pressures
    text: >
      The inlet must supply the loss as well, so it sees the highest pressure. Flanges and valves are sold by a nominal
      pressure, which they bear only when cool; a hot line needs a higher one. The finished line is tested with water
      at a higher pressure still.
    values:
      p_work: {label: Pressure needed at the far end, default: 1.6 MPa, above: 0, help: "Gauge pressure, that is, above the atmosphere's. 1 MPa is 10 bar."}
      T_work:
        label: Working temperature
        help: Of the fluid and the wall. Above 400 °C steel creeps, which this method does not cover.
        default: 60 degC
        min: -40
        max: 400
      p_design: {label: Pressure at the inlet, formula: p_work + dp, unit: MPa, ref: eq. 2.127}
      k_T:
        label: Usable share of the nominal pressure
        formula: if(T_work <= 120[degC], 1, T_work <= 300[degC], 0.8, 0.64)
        ref: §10.1
      p_nom: {label: Least nominal pressure of the fittings, formula: p_design / k_T, unit: MPa, ref: §10.1}
      p_test:
        label: Test pressure
        help: The course has one rule for low pressures and one for the rest. Taking the larger joins them without a jump.
        formula: max(1.5 * p_nom, p_design + 0.1[MPa])
        unit: MPa
        ref: from §10.1

  - title: Wall
    text: >
      Pressure stretches the wall round its circumference twice as hard as along its length, so this hoop stress sets
      the thickness. Something is then added for a wall that is rolled too thin, and for rust.
    values:
      sigma_yT:
        label: Yield strength at working temperature
        help: Plain pipe steel has about 235 MPa at 20 °C, 185 MPa at 200 °C and 140 MPa at 300 °C.
        default: 225 MPa
        above: 0
      surges: {label: The flow has shocks, default: no, help: As from a piston pump or from valves that shut quickly. It raises the safety factor.}
      phi:
        label: Seam factor
        help: The strength of the seam as a share of the wall's. The course gives 1 for seamless pipe and 0.7 to 0.9 for welded.
        default: 1
        min: 0.5
        max: 1
      k_tol:
        label: Allowance for a thin-rolled wall
        help: As a share of the thickness for pressure. Seamless pipe may be 12.5 % too thin, which takes at least 0.14.
        default: 0.15
        min: 0
        max: 0.3
        origin: corrected
      c_corr: {label: Allowance for corrosion, default: 1 mm, min: 0, help: The thickness that may rust away in the pipe's life. The course takes 1 mm.}
      sigma_allow:
        label: Allowable stress
        formula: if(surges, sigma_yT / 1.7, sigma_yT / 1.6)
        unit: MPa
      t_0:
        label: Thickness for the pressure alone
        formula: p_design * d_i / (2 * phi * sigma_allow)
        unit: mm
        ref: eq. 2.122, 2.123
        origin: restored
      t_req: {label: Thickness needed, formula: t_0 * (1 + k_tol) + c_corr, unit: mm}
      sigma_hoop: {label: Hoop stress in the real wall, formula: p_design * d_i / (2 * t_wall), unit: MPa}
    checks:
      wall_ok:
        label: The wall is thick enough
        require: t_wall >= t_req
        advice: Take a heavier schedule, a stronger steel or a seamless pipe.
        inputs: [schedule, t_wall, sigma_yT, phi]
      thin_ok:
        label: The formula for thin walls applies
        require: t_0 <= 0.05 * d_i
        advice: At this pressure it gives over 5 % too little. Use the theory of thick cylinders, or a stronger steel.
        inputs: [sigma_yT, p_work]
    notes:
      - The course prints 0.0085 to 0.022 for `k_tol`, too little for real pipe. Ten times that is very likely meant.
    warnings:
      - when: T_work > 120[degC] and sigma_yT = 225[MPa]
        text: The default yield strength, {sigma_yT}, is that of plain steel at about 60 °C. Enter your steel's at {T_work}.
    plots:
      - title: The wall that each pressure needs
        along: x from 0[MPa] to 2 * p_design
        x: {text: Pressure, unit: MPa}
        y: {text: Thickness, unit: mm, min: 0}
        lines: [{label: needed, y: x * d_i * (1 + k_tol) / (2 * phi * sigma_allow) + c_corr}]
        marks:
          - {label: "real wall, {t_wall}", y: t_wall}
          - {label: at the inlet, x: p_design, y: t_req}

  - title: Expansion
    text: >
      A pipe grows as it warms. If both ends are held it cannot, and is stressed instead, whatever its length. A
      compensator, such as a bellows or a loop, takes up the movement and removes that stress.
    values:
      T_0: {label: Temperature at assembly, default: 20 degC, min: -40, max: 60, help: The line is free of stress at this temperature.}
      E: {label: Modulus of elasticity, default: 210 GPa, above: 0, help: "About 210 GPa for cool steel, and 185 GPa at 300 °C."}
      alpha_T: {label: Coefficient of expansion, default: 12 um/(m*K), above: 0, help: About 12 µm/(m·K) for carbon steel and 17 for stainless.}
      compensator: {label: The line is free to grow, default: no, help: "Yes if it has a compensator, a loop or a free end."}
      dL:
        label: Growth of a free line
        help: A compensator must take this up. It is negative where the line cools and shrinks.
        symbol: ΔL
        formula: alpha_T * L * (T_work - T_0)
        unit: mm
        origin: added
      sigma_T:
        label: Stress if both ends are held
        formula: E * alpha_T * abs(T_work - T_0)
        unit: MPa
        origin: added
    checks:
      expansion_ok:
        label: The line bears the change of temperature
        require: compensator or sigma_T + sigma_hoop <= sigma_allow
        advice: Fit a compensator or a loop that takes up {abs(dL)}.
        inputs: [compensator]

  - title: Flange
    text: >
      Flanges join lengths of pipe so that they can be taken apart. The pressure pushes the joint open, and the bolts
      must hold that force and squeeze the gasket too. Their pull bends the flange where it meets the pipe.
    values:
      flanged: {label: Size a flange too, default: yes, help: Choose no for a line that is welded throughout.}
      z_bolts:
        label: Number of bolts
        help: A multiple of 4, so that a valve can be fitted at any quarter turn.
        when: flanged
        type: whole
        default: 8
        min: 4
        max: 64
        refuse:
          - when: mod(z_bolts, 4) != 0
            message: a flange has a multiple of 4 bolts, so take {round_down(z_bolts, 4)} or {round_up(z_bolts, 4)}
      k_bolt:
        label: Bolt force / pressure force
        help: The part above 1 keeps the gasket squeezed. The course takes 1, which leaves nothing for that.
        when: flanged
        default: 2
        min: 1
        max: 4
        origin: added
      arm: {label: Lever arm of the bolts, when: flanged, default: 30 mm, above: 0, help: From the bolt circle to the outside of the pipe. It must leave room for the nuts.}
      sigma_flange:
        label: Allowable bending stress
        help: Of the flange when cold. The nominal pressure already allows for heat.
        when: flanged
        default: 120 MPa
        above: 0
      D_gasket:
        label: Mean diameter of the gasket
        help: The pressure acts on the whole circle inside it.
        when: flanged
        suggest: D_out + 20[mm]
        unit: mm
        above: 0
      F_p: {label: Force of the pressure, when: flanged, formula: pi * D_gasket^2 * p_nom / 4, unit: kN}
      F_bolt: {label: Force in one bolt, when: flanged, formula: k_bolt * F_p / z_bolts, unit: kN}
      b_req:
        label: Least thickness of the flange
        when: flanged
        formula: sqrt(6 * k_bolt * F_p * arm / (pi * D_out * sigma_flange))
        unit: mm
        ref: eq. 2.124, 2.125
        origin: corrected
      b_flange: {label: Thickness of the flange, when: flanged, formula: "round_up(b_req, 1[mm])", unit: mm}
      grooved:
        label: The gasket needs a tongue and groove
        help: At a high pressure a gasket between flat faces may blow out.
        when: flanged
        formula: p_design > 1[MPa]
    notes:
      - when: flanged
        text: The course bends the flange with the pressure's force alone. The factor `k_bolt` adds the squeeze on the gasket.
    warnings:
      - when: flanged and D_gasket <= d_i
        text: A gasket of {D_gasket} would lie inside the {d_i} bore, so the forces on the flange come out too small.

next:
  - workflow: bolted-joint
    title: Size the flange's bolts
    when: flanged and k_bolt >= 1.1
    set: {F: F_p, z: z_bolts, k_res: k_bolt - 1}

corrections:
  - >
    The allowance for the wall's tolerance is printed as 0.0085 to 0.022. A seamless pipe may be 12.5 % under size,
    which takes 0.14, so 0.085 to 0.22 is very likely meant. The default is 0.15.
  - >
    The course uses one friction factor, 0.0206, for every flow. At a Reynolds number of 330 the true one is nine times
    as large, so the factor is computed here.
  - Eq. 2.124 loads the flange with the force of the pressure only. The bolts also squeeze the gasket, and `k_bolt` allows for it.

limits:
  - This is for learning. A real pressure pipe must follow its code, such as EN 13480 or ASME B31, and use standard flanges.
  - The density is constant. For a gas, that holds while the loss is under a tenth of the absolute pressure.
  - Differences in height, water hammer, creep, vacuum, the pipe's weight and the buckling of a held line are left out.
  - The friction factor is uncertain for Reynolds numbers from 2300 to 4000.

variants:
  vary:
    Q: 20 to 120 by 5 m^3/h
    v_max: [1.5 m/s, 2 m/s, 2.5 m/s]
    L: 40 to 120 by 10 m
    zeta: 3 to 10 by 1
    p_work: 0.6 to 2.5 by 0.1 MPa
    T_0: [15 degC, 20 degC, 25 degC]
practice:
  questions: [d_req, v_flow, Re, dp, t_0, t_req, dL, b_req]

examples:
  hot-water:
    title: A hot-water line
    expect: {D_out: 114.3 mm, t_wall: 6.02 mm, dp: 27.99 kPa, t_req: 1.681 mm, b_flange: 14 mm}
  steam:
    title: A steam line with too thin a wall and no compensator
    set: {Q: 0.9 m^3/s, v_max: 35 m/s, density: 17 kg/m^3, nu: 1.1 mm^2/s, p_work: 40 bar, T_work: 280 degC, schedule: sch-10, sigma_yT: 160 MPa, phi: 0.8, z_bolts: 12}
    expect: {D_out: 219.1 mm, p_test: 7.62 MPa, dL: 249.6 mm, wall_ok: no, expansion_ok: no}
  oil:
    title: A welded oil line from a piston pump
    set: {Q: 3 m^3/h, density: 870 kg/m^3, nu: 46 mm^2/s, L: 15 m, p_work: 10 MPa, T_work: 40 degC, schedule: sch-80, surges: yes, compensator: yes, flanged: no}
    expect: {D_out: 33.4 mm, Re: 949.2, lambda_f: 0.06742, wall_ok: yes}
  six-bolts:
    set: {z_bolts: 6}
    refused: z_bolts
