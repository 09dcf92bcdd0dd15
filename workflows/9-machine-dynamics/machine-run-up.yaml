format: 1
id: machine-run-up
title: Starting and stopping a machine
summary: See whether a motor starts a machine, at what speed it settles, how long it takes to start and stop, and what an overload does.
topic: Machine dynamics
keywords: run-up acceleration time coasting working operating point stability induction motor torque curve reduced inertia droop stall
source:
  - >
    "Machine science" (Машинознание), a Bulgarian course text, §21.1.1 and §21.1.3, eq. 5.4–5.26 and 5.42–5.45. Most
    formulas are rebuilt from its words. It has no worked example; the default motor is an illustrative one of 4 kW.
design: "The machine starts in {t_start}, runs at {n_op} taking {P_op}, and coasts to rest in {t_stop}."
results: [n_op, P_op, t_start, t_stop, n_low, droop]

steps:
  - title: Inertia and load
    text: >
      The motor feels the whole machine as one wheel with one brake on it. The wheel must hold the same kinetic energy
      as the real parts, and the brake must take the same power. This is called reducing the machine to the motor shaft.
    values:
      parts:
        label: Rotating parts
        help: >
          Include the motor's rotor. `k` is the part's speed divided by the motor's, and `M` is the torque that resists
          it on its own shaft.
        min_rows: 1
        columns:
          J: {label: Moment of inertia, unit: kg*m^2, min: 0}
          k: {label: Speed ratio, default: 1, above: 0}
          M: {label: Resisting torque, default: 0 N*m, min: 0}
        default:
          - [0.03, 1, 0]
          - [6, 0.05, 40]
      m_s: {label: Mass that moves in a line, default: 1500 kg, min: 0, help: "A conveyor's belt and load, or a machine's table; 0 if there is none."}
      u_s:
        label: Its travel per radian of the motor
        help: Its speed divided by the motor's in rad/s. For a conveyor, the drum's radius divided by the gear ratio.
        default: 10 mm
        min: 0
      F_s: {label: Force against the moving mass, default: 1600 N, min: 0, help: "Friction, a cutting force, or the part of the weight that acts down a slope."}
      eta: {label: Efficiency of the transmission, default: 0.85, min: 0.1, max: 1, origin: added, help: The share of the motor's power that reaches the load.}
      J_red:
        label: Inertia at the motor shaft
        formula: sum(row.J * row.k^2 for row in parts) + m_s * u_s^2
        unit: kg*m^2
        ref: eq. 5.7
        origin: restored
        refuse:
          - {when: J_red = 0, input: parts, message: "nothing has any inertia; give at least that of the motor's rotor"}
      M_c0:
        label: Load at the motor shaft, at rest
        formula: (sum(row.M * row.k for row in parts) + F_s * u_s) / eta
        unit: N*m
        ref: eq. 5.11
        origin: restored
        refuse:
          - {when: M_c0 = 0, input: parts, message: "with no load the machine would never come to rest; give some resisting torque, if only friction"}

  - title: Motor against load
    text: >
      A motor's torque depends on its speed, and so may the load. Whatever the motor has left over, the surplus,
      accelerates the machine.
    values:
      motor:
        label: The motor's curve
        help: >
          From rest up to the speed at which the torque falls to 0; straight lines join the rows. The default is an
          induction motor of 4 kW, with a dip in its torque at low speed.
        origin: illustrative
        min_rows: 2
        columns:
          n: {label: Speed, unit: rpm}
          M: {label: Torque, unit: N*m, min: 0}
        default:
          - [0, 55]
          - [300, 45]
          - [1200, 70]
          - [1440, 27]
          - [1500, 0]
        refuse:
          - {when: "motor[1].n != 0", message: "the first row must be at rest, 0 rpm"}
          - for: i in range(1, count(motor))
            when: i > 1 and motor[i].n <= motor[i - 1].n
            column: n
            message: each speed must be higher than the one above it
          - {when: last(motor).M != 0, message: the last row must be the speed at which the torque falls to 0}
          - when: motor[1].M <= M_c0
            message: "the motor cannot break away: it gives {motor[1].M} at rest, and the load takes {M_c0}; choose a larger motor or lighten the load"
      M_v:
        label: Extra load at the motor's top speed
        help: A torque on the motor shaft that grows in proportion to speed, such as the drag of oil or air.
        default: 2 N*m
        min: 0
      n_top: {label: Top speed of the motor, formula: last(motor.n), unit: rpm, working: no}
      M_c(omega):
        label: Load at the motor speed `omega`
        takes: {omega: rpm}
        formula: M_c0 + M_v * omega / n_top
        unit: N*m
      balance:
        label: Surplus at each row of the curve
        for: row in motor
        columns:
          n:
          M:
          M_load: {label: Load, formula: M_c(row.n), unit: N*m}
          s: {label: Surplus, formula: row.M - M_load, unit: N*m}

  - title: Working point
    text: >
      The machine gains speed until the surplus first runs out, here between the rows at {n_a} and {n_b}. It then stays
      there: a little slower and the motor wins, a little faster and the load does. The steeper the surplus falls, the
      sooner a disturbance dies away.
    values:
      n_req: {label: Lowest working speed allowed, default: 1400 rpm, above: 0, help: "Of the motor shaft; typically a little under the motor's rated speed."}
      j: {label: First row with no surplus, formula: "first(i for i in range(1, count(balance)) if balance[i].M <= balance[i].M_load)", working: no}
      n_a: {label: Speed in the row before it, formula: "balance[j - 1].n", unit: rpm, working: no}
      s_a: {label: Surplus at `n_a`, formula: "balance[j - 1].s", unit: N*m, working: no}
      n_b: {label: Speed in row `j`, formula: "balance[j].n", unit: rpm, working: no}
      s_b: {label: Surplus at `n_b`, formula: "balance[j].s", unit: N*m, working: no}
      F_a:
        label: Stability factor
        help: The surplus lost for each rad/s gained. It is positive at a stable point (eq. 5.45), as one reached from rest always is.
        formula: (s_a - s_b) / (n_b - n_a)
        unit: N*m*s
        ref: eq. 5.44
        origin: restored
      n_op: {label: Working speed, formula: n_a + s_a / F_a, unit: rpm}
      M_op: {label: Working torque, formula: M_c0 + M_v * n_op / n_top, unit: N*m}
      P_op: {label: Power at the motor shaft, formula: M_op * n_op, unit: kW}
      tau:
        label: Time constant of a disturbance
        help: In this time a small change of speed shrinks to 37 % of its size.
        formula: J_red / F_a
        unit: s
        origin: added
    checks:
      speed_ok:
        label: The machine reaches its speed
        require: n_op >= n_req
        advice: The motor is too small, or is caught in the dip of its curve. Start without the load, or choose a larger motor.
        inputs: [motor, F_s, parts]
    notes:
      - "`s_a`/`F_a` comes out in rad/s, so convert it before you add it to a speed in rpm."
    plots:
      - title: The machine runs where the curves first meet
        x: Motor speed
        y: {text: Torque, min: 0}
        lines:
          - {label: motor, x: balance.n, y: balance.M}
          - {label: load, x: balance.n, y: balance.M_load}
        marks: [{label: "working point, {n_op}", x: n_op, y: M_op}]

  - title: Start and stop
    text: >
      Acceleration is surplus torque divided by inertia, so the start is timed span by span along the motor's curve. The
      surplus fades near the working speed, which is never quite reached, so the clock stops at 95 % of it. With the
      motor off, the load alone brakes the machine.
    values:
      t_allow: {label: Longest start allowed, default: 3 s, above: 0, help: "A starting motor draws a large current, so a long start overheats it. Ask its maker for the limit."}
      n_end: {label: Speed at which the start ends, formula: 0.95 * n_op, unit: rpm}
      s(omega): {hidden: yes, takes: {omega: rpm}, formula: "interpolate(omega, balance.n, balance.s)"}
      s_end: {label: "Surplus there, read between the rows", formula: s(n_end), unit: N*m, working: no}
      time(n_span, x, y):
        label: Time for a span whose torque runs from `x` to `y`
        takes: {n_span: rpm, x: N*m, y: N*m}
        formula: if(x = y, J_red * n_span / x, J_red * n_span * ln(x / y) / (x - y))
        unit: s
        ref: eq. 5.18
        origin: restored
      speeds: {hidden: yes, formula: "concat([row.n for row in motor if row.n < n_end], [n_end])"}
      surpluses: {hidden: yes, formula: "concat([row.s for row in balance if row.n < n_end], [s_end])"}
      spans:
        label: The start, span by span
        for: i in range(1, count(speeds) - 1)
        columns:
          n_1: {label: From, formula: "speeds[i]", unit: rpm}
          n_2: {label: To, formula: "speeds[i + 1]", unit: rpm}
          s_1: {label: First surplus, formula: "surpluses[i]", unit: N*m}
          s_2: {label: Last surplus, formula: "surpluses[i + 1]", unit: N*m}
          t: {label: Time, formula: "time(n_2 - n_1, s_1, s_2)", unit: s}
      t_start: {label: Time to start, formula: sum(spans.t), unit: s}
      t_stop: {label: Time to coast to rest, formula: "time(n_op, M_op, M_c0)", unit: s}
      clock: {hidden: yes, formula: "concat([0[s]], running_sum(spans.t))"}
      span_at(omega): {hidden: yes, takes: {omega: rpm}, formula: "max(1, count(v for v in speeds if v < omega))"}
      time_to(omega, i):
        hidden: yes
        takes: {omega: rpm}
        formula: clock[i] + time(omega - speeds[i], balance[i].s, s(omega))
    checks:
      start_ok:
        label: The start is quick enough
        require: t_start <= t_allow
        advice: Choose a larger motor, lessen the inertia, or let a starting clutch bring the machine up to speed.
        inputs: [motor, m_s, parts]
    notes:
      - The logarithm is exact for a torque that changes along a straight line. It replaces the source's small steps, eq. 5.25 and 5.26.
    plots:
      - title: Speed after switching on, and after switching off
        x: {text: Time, unit: s}
        y: {text: Motor speed, unit: rpm}
        lines:
          - {label: "start, {t_start}", along: "omega from 0[rpm] to n_end", x: "time_to(omega, span_at(omega))", y: omega}
          - {label: "coasting, {t_stop}", along: "omega from 0[rpm] to n_op", x: "time(n_op - omega, M_op, M_c(omega))", y: omega, style: dashed}

  - title: Overload
    text: >
      When the load of the running machine grows, it slows down until the motor has torque enough again. If the motor
      has that at no lower speed, it stalls.
    values:
      overload: {label: Overload factor, default: 1.5, min: 1, max: 5, help: "It multiplies the whole load: 1.5 is half as much again."}
      droop_allow:
        label: Drop in speed allowed
        help: The drop divided by the mean of the two speeds; 0.06 is 6 %.
        default: 0.06
        min: 0.001
        max: 1
      strained:
        label: Surplus under the overload
        for: row in balance
        columns:
          n:
          M:
          M_over: {label: Overload, formula: overload * row.M_load, unit: N*m}
          s2: {label: Surplus, symbol: s_over, formula: row.M - M_over, unit: N*m}
      r: {hidden: yes, formula: "max(0, [i for i in range(1, j - 1) if strained[i].M > strained[i].M_over])"}
      stalls: {label: The motor stalls, formula: r = 0, working: no}
      n_c: {label: Nearest lower speed with a surplus, when: not stalls, formula: "strained[r].n", unit: rpm, working: no}
      s_c: {label: Surplus at `n_c`, when: not stalls, formula: "strained[r].s2", unit: N*m, working: no}
      n_d: {label: Speed in the next row, when: not stalls, formula: "strained[r + 1].n", unit: rpm, working: no}
      s_d: {label: Surplus at `n_d`, when: not stalls, formula: "strained[r + 1].s2", unit: N*m, working: no}
      n_low: {label: Speed under the overload, formula: "if(stalls, 0[rpm], n_c + s_c * (n_d - n_c) / (s_c - s_d))", unit: rpm}
      droop: {label: Drop in speed, formula: 2 * (n_op - n_low) / (n_op + n_low), unit: "%", ref: eq. 5.42}
    checks:
      droop_ok:
        label: The speed holds up under the overload
        require: droop <= droop_allow
        advice: Choose a larger motor, or fit a governor that raises the torque as the speed falls.
        inputs: [motor, overload]
    warnings:
      - {when: stalls, text: "The overload stalls the motor. The drop is measured against the mean of the two speeds, so a stall reads 200 %."}
    plots:
      - title: The overload moves the working point
        x: Motor speed
        y: {text: Torque, min: 0}
        lines:
          - {label: motor, x: balance.n, y: balance.M}
          - {label: load, x: balance.n, y: balance.M_load}
          - {label: overload, x: strained.n, y: strained.M_over, style: dashed}
        marks:
          - {label: "{n_op}", x: n_op, y: M_op}
          - {label: "{n_low}", when: not stalls, x: n_low, y: overload * M_c(n_low)}

corrections:
  - >
    §21.1.3 gives a governor the job of removing periodic changes of speed. Its own heading and reasoning show that it
    means the non-periodic ones, such as the drop under an overload.
  - Among the effects that §21.1.1 neglects, "electromagnetic induction" stands for the electromagnetic inertia that it introduced before.
limits:
  - The parts are rigid, the speed ratios are constant, and the motor follows its steady curve at once.
  - The load does not depend on the shaft's angle. For one that does, use the flywheel workflow.
  - The efficiency raises the load only, not the torque that accelerates the parts.
  - A fan's load grows with the square of speed. A straight line in its place makes the start seem longer than it is.
  - The heating of the motor and the behaviour of a governor are not covered.

variants:
  vary:
    m_s: 800 to 2500 by 100 kg
    u_s: 8 to 12 by 1 mm
    F_s: 1000 to 1900 by 100 N
    eta: [0.8, 0.85, 0.9]
    M_v: 1 to 4 by 1 N*m
    overload: 1.3 to 1.7 by 0.1
practice:
  questions: [J_red, M_c0, F_a, n_op, P_op, t_stop, n_low, droop]
  tolerances: {n_op: 0.1 %, n_low: 0.1 %, droop: 3 %}

examples:
  conveyor:
    title: A conveyor with a 4 kW induction motor
    expect: {J_red: 0.195 kg*m^2, n_op: 1448.6 rpm, t_start: 0.8845 s, t_stop: 1.337 s, droop_ok: yes}
  torque-dip:
    title: Loaded so heavily that the motor is caught in its dip
    set: {F_s: 3900 N}
    expect: {n_op: 195.1 rpm, stalls: yes, speed_ok: no, droop_ok: no}
  turntable:
    title: A turntable with a direct-current motor, whose curve is one line
    set: {motor: [[0, 40], [3000, 0]], parts: [[0.004, 1, 0], [10, 0.04, 50]], m_s: 0 kg, F_s: 0 N, eta: 0.8, M_v: 0 N*m, n_req: 2700 rpm}
    expect: {n_op: 2812.5 rpm, tau: 0.1571 s, t_start: 0.4706 s, t_stop: 2.356 s}
  cannot-break-away:
    set: {F_s: 6 kN}
    refused: motor
