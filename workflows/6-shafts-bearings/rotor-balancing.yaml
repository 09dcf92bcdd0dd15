format: 1
id: rotor-balancing
title: Balancing a rigid rotor
summary: Find the weights that balance a rotor in one plane or two, and check what is left once they are rounded to real ones.
topic: Shafts and bearings
keywords: unbalance static dynamic correction mass counterweight balance grade ISO 21940 1940 vibration fan
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §11.3, eq. 3.28 and the vector equations that go with it.'
  - The tolerance follows ISO 21940-11, with its grades as makers of balancing machines reproduce them.
design: >
  Fit {m_I_fit} at {angle_I_fit} and a radius of {r_I} in plane I{if(planes = "two",
  text(", and ", m_II_fit / 1[g], " g at ", angle_II_fit / 1[deg], "° and ", r_II / 1[mm], " mm in plane II"), "")}.
results: [m_I_fit, angle_I_fit, m_II_fit, angle_II_fit, U_res_A, U_res_B, U_per]

steps:
  - title: Unbalances
    text: >
      A mass off the axis pulls outwards as the rotor turns. Its unbalance is its mass times its radius, a vector that
      points at the mass. If these vectors do not add up to zero, the rotor's mass centre is off the axis.
    values:
      unbalances:
        label: Masses off the axis
        help: >
          Measure all places from one point on the axis, and all angles in one direction from a mark on the rotor.
          A hole counts as the missing mass, 180° away.
        min_rows: 1
        max_rows: 30
        columns:
          x: {label: Place, unit: mm}
          m: {label: Mass, unit: g, min: 0}
          r: {label: Radius, unit: mm, min: 0}
          angle: {label: Angle, unit: deg}
        default:
          - [150, 40, 100, 30]
          - [280, 25, 120, 140]
          - [420, 30, 80, 250]
      m_rotor: {label: Mass of the rotor, default: 40 kg, above: 0, help: "Of everything that turns, with the shaft."}
      vectors:
        label: Each unbalance, and its parts towards 0° and towards 90°
        for: row in unbalances
        ref: eq. 3.28
        columns:
          x:
          U: {label: Unbalance, formula: row.m * row.r, unit: g*mm}
          u_0: {label: Towards 0°, formula: U * cos(row.angle), unit: g*mm, total: yes}
          u_90: {label: Towards 90°, formula: U * sin(row.angle), unit: g*mm, total: yes}
      u_sum: {label: "Their sum, as a vector of those two parts", formula: "[sum(vectors.u_0), sum(vectors.u_90)]", unit: g*mm}
      U_static: {label: Static unbalance, formula: length(u_sum), unit: g*mm}
      e_static: {label: Offset of the rotor's mass centre, formula: U_static / m_rotor, unit: um}
    notes:
      - A vector is written as its two parts, [a, b]. Its length is √(a² + b²), and its direction is its angle from the mark.

  - title: Loads on the bearings
    text: >
      Each unbalance is shared between the two bearings by the lever rule: the nearer bearing takes more. The force
      on a bearing turns with the rotor, and grows with the square of the speed.
    values:
      x_A: {label: Place of bearing A, default: 0 mm, help: "Along the axis, from the same point as the masses."}
      x_B: {label: Place of bearing B, default: 600 mm, above: x_A, help: It must lie beyond bearing A.}
      omega: {label: Highest speed in service, default: 1450 rpm, above: 0, help: A rotor counts as rigid up to about 0.7 of its first critical speed.}
      at_bearings:
        label: Bearing B's share of each unbalance
        for: row in vectors
        origin: restored
        columns:
          x:
          k: {label: Share, formula: (row.x - x_A) / (x_B - x_A)}
          uB_0: {symbol: u_B0, label: Towards 0°, formula: k * row.u_0, unit: g*mm, total: yes}
          uB_90: {symbol: u_B90, label: Towards 90°, formula: k * row.u_90, unit: g*mm, total: yes}
      u_B: {label: Unbalance at bearing B, formula: "[sum(at_bearings.uB_0), sum(at_bearings.uB_90)]", unit: g*mm}
      u_A: {label: "The rest, at bearing A", formula: u_sum - u_B, unit: g*mm}
      F_A: {label: Force on bearing A before balancing, formula: length(u_A) * omega^2, unit: N, origin: restored}
      F_B: {label: Force on bearing B before balancing, formula: length(u_B) * omega^2, unit: N, origin: restored}
    notes:
      - For a sense of scale, 1 kg that is 0.1 mm off the axis pulls with 9 N at 300 rad/s. The source misprints this as 90 N.

  - title: Correction planes
    text: >
      One weight can bring the mass centre back to the axis, which is enough for a thin disc. A long rotor may still
      rock, pulled opposite ways at its two ends. That takes weights in two planes, which share each unbalance by the
      same lever rule.
    values:
      planes:
        label: Planes with a weight
        help: One plane will do if the rotor's width is at most a fifth of its diameter.
        default: two
        options: {two: dynamic balancing, one: static balancing}
      b: {label: Width of the rotor, default: 400 mm, above: 0, help: "The length of its body along the axis, without the shaft ends."}
      D: {label: Diameter of the rotor, default: 260 mm, above: 0, help: The outside diameter of its body.}
      x_I: {label: Place of plane I, default: 100 mm, help: "Somewhere that a weight can be fixed, such as an end face."}
      x_II:
        label: Place of plane II
        help: It must lie beyond plane I. Planes far apart need smaller weights against rocking.
        when: planes = "two"
        default: 500 mm
        above: x_I
      at_planes:
        label: Plane II's share of each unbalance
        when: planes = "two"
        for: row in vectors
        origin: restored
        columns:
          x:
          k: {label: Share, formula: (row.x - x_I) / (x_II - x_I)}
          uII_0: {symbol: u_II0, label: Towards 0°, formula: k * row.u_0, unit: g*mm, total: yes}
          uII_90: {symbol: u_II90, label: Towards 90°, formula: k * row.u_90, unit: g*mm, total: yes}
      u_II: {label: Unbalance in plane II, when: planes = "two", formula: "[sum(at_planes.uII_0), sum(at_planes.uII_90)]", unit: g*mm}
      u_I: {label: Unbalance in plane I, formula: 'if(planes = "two", u_sum - u_II, u_sum)', unit: g*mm, origin: restored}
    checks:
      planes_ok:
        label: There are enough planes for this shape
        require: planes = "two" or b / D <= 0.2
        advice: A rotor this long can rock even with its mass centre on the axis. Use two planes.
        inputs: [planes]

  - title: Exact weights
    text: >
      Each weight must make an unbalance as large as the one in its plane, but pointing the opposite way. Drawn head
      to tail, the unbalances and the weights then form a closed polygon. Below, mod takes whole turns off an angle.
    values:
      r_I: {label: Radius of the weight in plane I, default: 120 mm, above: 0, help: From the axis to the weight's centre. A larger radius needs less mass.}
      r_II: {label: Radius of the weight in plane II, when: planes = "two", default: 120 mm, above: 0, help: From the axis to the weight's centre.}
      U_I: {label: Unbalance to cancel in plane I, formula: length(u_I), unit: g*mm}
      m_I: {label: Exact mass in plane I, formula: U_I / r_I, unit: g, origin: restored}
      angle_I: {label: Exact angle in plane I, formula: "if(U_I > 0, mod(direction(u_I) + 180[deg], 360[deg]), 0)", unit: deg, origin: restored}
      U_II: {label: Unbalance to cancel in plane II, when: planes = "two", formula: length(u_II), unit: g*mm}
      m_II: {label: Exact mass in plane II, when: planes = "two", formula: U_II / r_II, unit: g, origin: restored}
      angle_II:
        label: Exact angle in plane II
        when: planes = "two"
        formula: if(U_II > 0, mod(direction(u_II) + 180[deg], 360[deg]), 0)
        unit: deg
        origin: restored
      sides:
        hidden: yes
        for: i in range(1, count(vectors))
        columns:
          n: {formula: i}
          head: {formula: "[running_sum(vectors.u_0)[i], running_sum(vectors.u_90)[i]]"}
          tail: {formula: "head - [vectors[i].u_0, vectors[i].u_90]"}
    drawings:
      - title: The unbalances by row, closed by the weights (dashed); 0° is to the right
        shapes:
          - {for: side in sides, arrow: [side.tail, side.head], colour: 0}
          - {arrow: [u_sum, u_sum - u_I], style: dashed, colour: 1, when: U_I > 0}
          - {arrow: [u_II, [0, 0]], style: dashed, colour: 2, when: planes = "two" and U_II > 0}
          - {for: side in sides, text: (side.tail + side.head) / 2, label: "{side.n}", colour: 0}
          - {text: u_sum - u_I / 2, label: I, colour: 1, when: U_I > 0}
          - {text: u_II / 2, label: II, colour: 2, when: planes = "two" and U_II > 0}

  - title: Real weights
    text: >
      Weights come in fixed sizes, and can be fixed only where there is a hole or a blade. So each mass and each angle
      is rounded to the nearest one that can be had.
    values:
      m_step: {label: Step between the weights, default: 1 g, above: 0, help: "Every weight is a multiple of this, such as the mass of one washer."}
      angle_step:
        label: Step between the fixing points
        help: For a ring of holes, 360° divided by their number. The first is at the mark.
        default: 5 deg
        above: 0
        max: 90
      m_I_fit: {label: Mass to fit in plane I, formula: "round_to(m_I, m_step)", unit: g, origin: added}
      angle_I_fit:
        label: Angle of the weight in plane I
        formula: if(round_to(angle_I, angle_step) < 360[deg], round_to(angle_I, angle_step), 0)
        unit: deg
        origin: added
      m_II_fit: {label: Mass to fit in plane II, when: planes = "two", formula: "round_to(m_II, m_step)", unit: g, origin: added}
      angle_II_fit:
        label: Angle of the weight in plane II
        when: planes = "two"
        formula: if(round_to(angle_II, angle_step) < 360[deg], round_to(angle_II, angle_step), 0)
        unit: deg
        origin: added
      w_I: {label: Unbalance that weight I adds, formula: "polar(m_I_fit * r_I, angle_I_fit)", unit: g*mm}
      w_II: {label: Unbalance that weight II adds, when: planes = "two", formula: "polar(m_II_fit * r_II, angle_II_fit)", unit: g*mm}
    notes:
      - polar(U, α) is the vector of length U at the angle α, that is [U · cos α, U · sin α].

  - title: What remains
    text: >
      Rounded weights do not cancel the unbalance exactly. Share them between the bearings by the lever rule, and add
      them to what was there. The balance grade says how much may remain, half of it at each bearing.
    values:
      G:
        label: Balance grade
        help: The greatest speed at which the mass centre may circle the axis. Smaller is finer; the note lists typical grades.
        default: 6.3 mm/s
        above: 0
      k_I: {label: Bearing B's share of weight I, formula: (x_I - x_A) / (x_B - x_A)}
      k_II: {label: Bearing B's share of weight II, when: planes = "two", formula: (x_II - x_A) / (x_B - x_A)}
      U_res_A:
        label: Unbalance left at bearing A
        formula: if(planes = "two", length(u_A + (1 - k_I) * w_I + (1 - k_II) * w_II), length(u_A + (1 - k_I) * w_I))
        unit: g*mm
        origin: added
      U_res_B:
        label: Unbalance left at bearing B
        formula: if(planes = "two", length(u_B + k_I * w_I + k_II * w_II), length(u_B + k_I * w_I))
        unit: g*mm
        origin: added
      F_res_A: {label: Force on bearing A after balancing, formula: U_res_A * omega^2, unit: N, origin: added}
      F_res_B: {label: Force on bearing B after balancing, formula: U_res_B * omega^2, unit: N, origin: added}
      U_per: {label: Unbalance permitted in all, formula: m_rotor * G / omega, unit: g*mm, ref: ISO 21940-11, origin: added}
    checks:
      residual_ok:
        label: What remains is within the grade
        require: max(U_res_A, U_res_B) <= U_per / 2
        advice: Use finer steps, or smaller radii so that one step of mass counts for less. If there is one plane, add a second.
        inputs: [m_step, angle_step, r_I, r_II, planes]
    notes:
      - >
        Typical grades in mm/s: 0.4 for precision spindles; 1 for grinder drives; 2.5 for turbines, compressors and
        machine-tool drives; 6.3 for fans, pumps, gears and most machines; 16 for cardan shafts, crushers and farm
        machines; 40 for car wheels.

corrections:
  - >
    For 1 kg at 0.1 mm from the axis, the source gives 1 N at 10 rad/s and 90 N at 300 rad/s. Mass times radius times
    the square of the speed is 0.01 N and 9 N.
limits:
  - The rotor must be rigid, which means running below about 0.7 of its first critical speed.
  - >
    Half the tolerance for each bearing is right when the mass centre is near mid-span. For an overhung rotor, share it
    as ISO 21940-11 prescribes.
  - The unbalances must be known. Measuring them on a balancing machine (eq. 3.29–3.31) is not covered.

variants:
  from: [drum, roller]
  vary:
    x_I: 60 to 140 by 20 mm
    x_II: 460 to 540 by 20 mm
    r_I: 80 to 125 by 5 mm
    r_II: 80 to 125 by 5 mm
    m_rotor: 30 to 60 by 5 kg
    omega: [730 rpm, 960 rpm, 1450 rpm, 2900 rpm]
practice:
  questions: [U_static, e_static, F_A, m_I, angle_I, m_II, angle_II, U_per]

examples:
  drum:
    title: A fan drum, balanced in two planes
    expect: {m_I_fit: 24 g, angle_I_fit: 235 deg, m_II_fit: 12 g, angle_II_fit: 30 deg, residual_ok: yes}
  roller:
    title: A roller with four unbalances
    set:
      unbalances:
        - {x: 120 mm, m: 30 g, r: 110 mm, angle: 100 deg}
        - {x: 240 mm, m: 20 g, r: 90 mm, angle: 45 deg}
        - {x: 360 mm, m: 35 g, r: 100 mm, angle: 200 deg}
        - {x: 480 mm, m: 25 g, r: 120 mm, angle: 270 deg}
    expect: {residual_ok: yes}
  pulley:
    title: A thin pulley, balanced in one plane
    set:
      planes: one
      b: 40 mm
      D: 300 mm
      x_I: 300 mm
      m_rotor: 12 kg
      unbalances:
        - {x: 300 mm, m: 30 g, r: 100 mm, angle: 0 deg}
        - {x: 300 mm, m: 40 g, r: 100 mm, angle: 90 deg}
    expect: {U_static: 5000 g*mm, m_I_fit: 42 g, angle_I_fit: 235 deg, planes_ok: yes, residual_ok: yes}
  planes-together:
    set: {x_II: 100 mm}
    refused: x_II
