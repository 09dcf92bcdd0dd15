format: 1
id: vibration-isolation
title: Vibration isolation
summary: Choose elastic mounts that keep a machine's shaking out of the floor, or the floor's shaking out of an instrument.
topic: Machine dynamics
keywords: transmissibility anti-vibration mounts rubber pads springs foundation inertia block damping resonance unbalance active passive
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §21.3, eq. 5.87–5.112.'
  - The source has no worked example, so the defaults are illustrative.
design: "On mounts of {c_mount} each, {count} in all, {100 * T} % of the shaking gets through. They sag by {sag}."
results: [c_mount, f_n, T, sag, A, Q]

steps:
  - title: The shaking
    text: >
      Soft mounts let a machine and its floor move almost independently. That can keep the machine's shaking out of the
      floor, or the floor's out of the machine, and the mounts are chosen in the same way for both.
    values:
      mode:
        label: Kind of isolation
        help: Active where the machine shakes, like a fan. Passive where the floor shakes, as under a microscope.
        options: {active: protect the floor, passive: protect the machine}
      m: {label: Mass of the machine, default: 400 kg, above: 0, help: "All that rests on the mounts, apart from an inertia block."}
      m_block:
        label: Mass of an inertia block
        help: A slab of concrete or steel, bolted under the machine and resting on the mounts. Enter 0 for none.
        default: 0 kg
        min: 0
      n: {label: Rotor speed, when: mode = "active", default: 1450 rpm, above: 0, help: "If there are several, the lowest is the hardest to isolate."}
      f_base: {label: Frequency of the floor, when: mode = "passive", default: 25 Hz, above: 0, help: "The lowest strong one. A motor nearby at 1500 rpm gives 25 Hz."}
      omega: {label: Angular frequency of the shaking, formula: 'if(mode = "active", n, 2 * pi * f_base)', unit: rad/s}
      m_t: {label: Mass on the mounts, formula: m + m_block, unit: kg}

  - title: Softness needed
    text: >
      A mass on springs has a natural frequency, and mounts isolate only what shakes more than √2 times as fast. The
      less that may get through, the higher this frequency ratio must be, and so the softer the mounts.
    values:
      T_allow: {label: Share that may get through, default: 0.1, min: 0.005, max: 0.9, help: "Of the force or of the motion; 0.1 means that 90 % is kept out."}
      zeta:
        label: Damping ratio of the mounts
        help: Typically 0.01 for steel springs and 0.05 for rubber. Damping calms resonance, but lets more through at speed.
        default: 0.05
        min: 0.001
        max: 0.7
      count: {label: Number of mounts, type: whole, default: 4, min: 1, max: 100, help: "They are all alike, and share the weight equally."}
      gamma: {label: Damping factor, formula: 2 * zeta}
      w: {label: First helper of the least ratio, formula: 1 / T_allow^2 - 1, origin: added}
      B: {label: Second helper of the least ratio, formula: 1 + gamma^2 * w / 2, origin: added}
      r_req: {label: Least frequency ratio, formula: sqrt(B + sqrt(B^2 + w)), ref: from eq. 5.103, origin: added}
      c_max: {label: Greatest stiffness of one mount, formula: m_t * (omega / r_req)^2 / count, unit: N/mm, origin: added}
    notes:
      - With kg and rad/s the stiffness comes out in N/m; 1000 N/m is 1 N/mm.

  - title: The mounts
    text: >
      Choose a mount somewhat softer than the limit, since real ones vary. The price of softness is sag: the lower the
      natural frequency, the farther the weight presses the mounts down.
    values:
      c_mount:
        label: Stiffness of one mount
        help: Enter the dynamic stiffness from the maker's catalogue. For rubber it is higher than the static one.
        suggest: 0.8 * c_max
        unit: N/mm
        above: 0
      sag_allow: {label: Sag that the mounts can take, default: 25 mm, above: 0, help: "From the catalogue: typically a few millimetres for rubber, and tens for steel springs."}
      omega_n: {label: Natural angular frequency, formula: sqrt(count * c_mount / m_t), unit: rad/s}
      f_n: {label: Natural frequency, formula: omega_n / (2 * pi), unit: Hz}
      r: {label: Frequency ratio, formula: omega / omega_n}
      g: {label: Acceleration of gravity, formula: "9.80665[m/s^2]", unit: m/s^2, working: no}
      sag: {label: Sag under the weight, formula: g / omega_n^2, unit: mm, origin: added}
    checks:
      sag_ok:
        label: The mounts can take the sag
        require: sag <= sag_allow
        advice: Use long-travel springs or air springs, or let a larger share through so that stiffer mounts will do.
        inputs: [sag_allow, T_allow, c_mount]

  - title: What gets through
    text: >
      The transmissibility is the share of the force, or of the motion, that passes through the mounts. The dynamic
      factor tells how far they flex as they do it. Both peak at resonance, where the frequency ratio is near 1.
    values:
      Z: {label: "Divisor, which is small near resonance", formula: sqrt((1 - r^2)^2 + (gamma * r)^2)}
      eta0: {label: Dynamic factor, formula: r^2 / Z, ref: eq. 5.93, origin: restored}
      T: {label: Transmissibility, formula: sqrt(1 + (gamma * r)^2) / Z, ref: "eq. 5.103, 5.112", origin: restored}
    checks:
      isolation_ok:
        label: No more gets through than allowed
        require: T <= T_allow
        advice: Use softer or fewer mounts, add an inertia block, or choose mounts with less damping.
        inputs: [c_mount, count, m_block, zeta]
    warnings:
      - when: r < sqrt(2)
        text: The frequency ratio is under √2, so these mounts pass on more shaking than rigid feet would (eq. 5.106).
    plots:
      - title: The mounts isolate only to the right of √2
        along: u in 10^spaced(log10(min(0.3, r / 1.5)), log10(max(10, 1.5 * r)), 181)
        x: {text: Frequency ratio, log: yes}
        y: {text: Factor, log: yes}
        lines:
          - {label: "`T`", y: sqrt(1 + (gamma * u)^2) / sqrt((1 - u^2)^2 + (gamma * u)^2)}
          - {label: "`eta0`", y: u^2 / sqrt((1 - u^2)^2 + (gamma * u)^2)}
        marks:
          - {label: √2, x: sqrt(2)}
          - {label: allowed, y: T_allow}
          - {label: working, x: r, y: T}

  - title: Motion and floor force
    when: mode = "active"
    text: >
      On soft mounts the machine moves almost as if it floated free, held back by its own mass alone. Still softer
      mounts spare the floor, but only more mass or better balance will calm the machine.
    values:
      U:
        label: Unbalance of the rotor
        help: Its mass times the distance of its mass centre from the axis.
        default: 0.03 kg*m
        min: 0
      F_a:
        label: Amplitude of the shaking force
        help: The centrifugal force of the unbalance is suggested. Enter your own for another kind of shaking.
        suggest: U * n^2
        unit: N
        min: 0
      A_allow: {label: Amplitude limit of the machine, default: 0.1 mm, above: 0, help: "The farthest that it may move from rest, for the sake of its pipes, its cables and its work."}
      A0: {label: Amplitude if it floated free, formula: F_a / (m_t * omega^2), unit: mm, ref: eq. 5.98, origin: restored}
      A: {label: Amplitude of the machine, formula: eta0 * A0, unit: mm, ref: eq. 5.92, origin: restored}
      lag: {label: Lag of the motion behind the force, formula: "atan2(gamma * r, 1 - r^2)", unit: deg, origin: restored}
      Q: {label: Shaking force on the floor, formula: T * F_a, unit: N, ref: eq. 5.102, origin: restored}
      A_res:
        label: Amplitude if the rotor is held at resonance
        help: It holds for an unbalance, whose force grows with the square of the speed.
        formula: A0 / gamma
        unit: mm
        origin: added
      c_stiff:
        label: Stiffness of a mount that holds the machine instead
        help: For comparison only. Mounts this stiff do not isolate.
        formula: m_t * omega^2 * (2 - gamma^2) / count
        unit: N/mm
        ref: eq. 5.96
    checks:
      amplitude_ok:
        label: The machine moves little enough
        require: A <= A_allow
        advice: Add an inertia block, or balance the rotor better. Near resonance, soften the mounts first.
        inputs: [m_block, U, c_mount]
    notes:
      - when: r > 1
        text: The rotor crosses resonance at every start and stop. The quicker it does so, the farther an unbalanced machine stays below `A_res`.
      - Mounts stiffer than `c_stiff` are the opposite design. They keep `A` below `A0`, but the floor takes the whole force and more.

  - title: Motion of the machine
    when: mode = "passive"
    text: >
      On soft mounts the machine stays almost still while the floor moves under it. The mounts take up the difference, so they flex
      by about the floor's whole amplitude.
    values:
      x0: {label: Amplitude of the floor, default: 0.05 mm, above: 0, help: Half of its travel from the lowest point to the highest.}
      A_allow: {label: Amplitude limit of the machine, default: 0.1 mm, above: 0, help: From its maker. A precise instrument typically bears only a few micrometres.}
      A: {label: Amplitude of the machine, formula: T * x0, unit: mm, ref: eq. 5.112, origin: restored}
      A_rel: {label: Amplitude by which the mounts flex, formula: eta0 * x0, unit: mm, origin: added}
      acc: {label: Acceleration of the machine, formula: A * omega^2, unit: m/s^2, origin: added}
    checks:
      amplitude_ok:
        label: The machine moves little enough
        require: A <= A_allow
        advice: Use softer mounts.
        inputs: [c_mount, T_allow]

corrections:
  - >
    After eq. 5.92 the source gives `A0` two meanings: the deflection under a steady force `F_a`, and the amplitude of
    a machine that floats free. The first is `r`² times the second. The second is used, since only it fits eq. 5.94 and
    the remark that `eta0` is under 1 for `r` under 0.7.
  - Eq. 5.100 and 5.101 find the force on the floor from `A0`. They need the real amplitude `A`, or eq. 5.103 would not follow.
  - At the end of §21.3.2, stiff mounts are said to let a machine shake more than a free one. By eq. 5.96 it is soft mounts that do so.
limits:
  - The machine moves only up and down. Its centre of mass must be over the middle of the mounts, and rocking is not checked.
  - The floor does not give, the shaking has one frequency, and the damping force is proportional to velocity.
  - Rubber is softer under a steady load than in vibration, so it sinks farther than `sag`.

variants:
  vary:
    m: 300 to 800 by 50 kg
    n: [960 rpm, 1200 rpm, 1450 rpm, 1750 rpm, 2900 rpm]
    U: 0.015 to 0.04 by 0.005 kg*m
    zeta: [0.02, 0.05, 0.08]
    T_allow: [0.08, 0.1, 0.15, 0.2]
    count: [4, 6]
  follow:
    c_mount: round_down(0.8 * c_max, 5[N/mm])
practice:
  questions: [r_req, c_max, omega_n, sag, T, F_a, A, Q]

examples:
  fan:
    title: A fan on four rubber mounts
    expect: {c_mount: 159.6 N/mm, T: 0.07953, sag: 6.144 mm, A: 0.08055 mm, Q: 55.01 N}
  instrument:
    title: An instrument on a shaking floor
    set: {mode: passive, m: 60 kg, A_allow: 10 um}
    expect: {c_mount: 25.62 N/mm, A: 3.977 um, amplitude_ok: yes}
  stiff-pads:
    title: The fan on pads so stiff that they make it worse
    set: {c_mount: 2000 N/mm}
    expect: {T: 5.385, isolation_ok: no, amplitude_ok: no}
