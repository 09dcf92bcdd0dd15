format: 1
id: safety-clutch-slip
title: Planetary-ball safety clutch
summary: Choose the teeth that keep a tripped ball safety clutch open for a wanted number of turns, in one of three planetary designs.
topic: Ball clutches and safety clutches
keywords: overload torque limiter idle turns slip time satellite ring gear
source:
  - '"Investigation of the characteristics of machine safety devices", eq. 1–16 and fig. 1–3.'
design: "With {z_sun} teeth on the pinion and {z_sat} on the satellite, the clutch idles for {N_idle} turns, or {t_slip}, at each trip."
results: [z_sun, z_sat, N_idle, t_slip, gain, frequency_class]

steps:
  - title: Design
    text: >
      An overloaded ball clutch drops back into its sockets several times a turn, each time with a blow. In these
      designs gears carry the sockets away, so that the balls find them again only after many idle turns.
    values:
      design:
        label: Design
        help: >
          In the socket flange each satellite has one socket, which must be back in place with a ball over it. In the twin
          satellite the balls sit between two satellites of nearly equal size. In the twin ring they sit between two ring gears.
        default: twin-satellite
        options:
          socket-flange: 1 to 10 turns
          twin-satellite: 2 to 50 turns
          twin-ring: 50 turns and more
      ring_set:
        label: Teeth of the second train
        help: The paper's eq. 15 and its numerical example disagree, so both sets are offered.
        when: design = "twin-ring"
        options:
          common-pin: by eq. 15
          paper-example: as its numbers need
      N_want: {label: Idle turns wanted, default: 20, min: 0.1, max: 2000, help: Turns of the driving half from a trip until the clutch closes again.}
      tol: {label: Miss allowed, default: 0.1, min: 0, max: 0.5, help: "As a share of the turns wanted; you may type 10 %."}
      k: {label: "Satellites, and inner balls", when: design = "socket-flange", type: whole, default: 3, min: 1, max: 8, help: Both are equally spaced.}
      dz: {symbol: Δz, label: Difference in teeth of the twin satellites, when: design = "twin-satellite", type: whole, default: 1, min: 1, max: 10, help: A smaller difference idles longer.}
    warnings:
      - when: design = "twin-ring"
        text: >
          The paper's example does not follow from its own eq. 15. A clutch built to eq. 15 idles for only a third to a
          half of the published turns.
      - when: design != "socket-flange"
        text: >
          The balls slip as many times slower than the hub as there are idle turns, so they and their wheels carry that
          many times the shaft's torque. Friction in the meshes then raises the trip torque greatly.

  - title: Teeth
    text: >
      During a trip the hub and its pinion keep turning, while the satellites' pins stand still. Every usual satellite
      is tried, and the one that comes nearest to the turns wanted is suggested.
    values:
      z_sun:
        label: Teeth of the pinion on the hub
        help: For the twin ring the turns grow nearly in proportion to it.
        type: whole
        suggest: if(design != "twin-ring", 30, ring_set = "common-pin", clamp(round(N_want / 1.8), 18, 300), clamp(round(N_want / 4.25), 18, 300))
        min: 10
        max: 300
      ring_turns(sun, sat, sun2, sat2):
        hidden: yes
        formula: (sun + 2 * sat) * (sun2 + 2 * sat2) / abs(sun2 * (sun + 2 * sat) - sun * (sun2 + 2 * sat2))
      candidates:
        hidden: yes
        for: >
          z in if(design = "socket-flange", range(17, 100), design = "twin-satellite", range(dz * ceil((17 + dz) / dz), 100, dz),
          range(max(18, ceil(z_sun / 2)), max(18, z_sun)))
        columns:
          z_sat: {formula: z}
          N:
            formula: >
              if(design = "socket-flange", z / gcd(z_sun, k * z), design = "twin-satellite", z * (z - dz) / (z_sun * dz),
              ring_set = "common-pin", ring_turns(z_sun, z, z_sun + 1, z - 1), ring_turns(z_sun, z, z_sun - 1, z))
      z_best:
        label: Satellite nearest to the turns wanted
        formula: candidates.z_sat[position_of_min(abs(candidates.N - N_want))]
        working: no
        origin: added
      z_sat: {label: Teeth of the satellite, type: whole, suggest: z_best, min: 10, max: 300, help: "Of the twin satellites, the larger."}
      z_sun2:
        label: Teeth of the second pinion
        help: It is on the hub too, and drives the second ring.
        when: design = "twin-ring"
        type: whole
        suggest: if(ring_set = "common-pin", z_sun + 1, z_sun - 1)
        min: 8
        max: 301
      z_sat2:
        label: Teeth of the second satellite
        help: It meshes with the second pinion and the second ring.
        when: design = "twin-ring"
        type: whole
        suggest: if(ring_set = "common-pin", z_sat - 1, z_sat)
        min: 8
        max: 301
    plots:
      - title: Idle turns for each satellite
        x: Teeth of the satellite
        y: Idle turns
        lines: [{x: candidates.z_sat, y: candidates.N, style: points}]
        marks:
          - {label: band wanted, y: N_want * (1 - tol)}
          - {label: band wanted, y: N_want * (1 + tol)}
          - {label: one turn, y: 1}
          - {label: chosen, x: z_sat}

  - title: Idle turns
    when: design = "socket-flange"
    text: >
      The clutch closes when each satellite has made whole turns and the balls have moved on by whole pitches. Common
      factors in the teeth make that happen sooner, so the result jumps about.
    values:
      g: {label: Common factor, formula: "gcd(z_sun, k * z_sat)"}
      j_pitches: {label: Pitches that the balls move on, formula: k * z_sat / g, ref: eq. 5–7, origin: restored}
      N_sat: {label: Turns of a satellite, formula: z_sun / g, ref: eq. 7, origin: restored}
      N_idle: {label: Idle turns at each trip, formula: j_pitches / k, ref: eq. 8, origin: restored}
      z_least: {label: Fewest teeth on a wheel, formula: "min(z_sun, z_sat)"}
    checks:
      neighbour_ok:
        label: The satellites clear each other
        require: k = 1 or (z_sun + z_sat) * sin(180[deg] / k) > z_sat + 2
        advice: Use smaller satellites, or fewer.
        inputs: [z_sat, k]

  - title: Idle turns
    when: design = "twin-satellite"
    text: >
      One pinion drives both satellites, so the smaller slowly gains on the larger. The clutch closes when it has gained
      one whole turn.
    values:
      z_small:
        label: Teeth of the smaller satellite
        formula: z_sat - dz
        refuse: [{when: z_small < 8, input: dz, message: "the smaller satellite would have only {z_small} teeth"}]
      N_idle: {label: Idle turns at each trip, formula: z_sat * z_small / (z_sun * dz), ref: eq. 13, origin: restored}
      z_least: {label: Fewest teeth on a wheel, formula: "min(z_sun, z_small)"}
    checks:
      register_ok:
        label: Ball and socket meet exactly
        require: mod(z_sat, dz) = 0
        advice: Let the satellites differ by one tooth, or make the larger a multiple of the difference.
        inputs: [dz, z_sat]

  - title: Idle turns
    when: design = "twin-ring"
    text: >
      The satellites are only idlers, so each ring turns by its pinion's teeth over its own. The clutch closes when one
      ring has gained a whole turn on the other.
    values:
      z_ring: {label: Teeth of the first ring, formula: z_sun + 2 * z_sat}
      z_ring2:
        label: Teeth of the second ring
        formula: z_sun2 + 2 * z_sat2
        refuse:
          - {when: z_sun2 * z_ring = z_sun * z_ring2, input: z_sun2, message: "both rings would turn alike, so they never part and nothing is driven"}
      N_idle: {label: Idle turns at each trip, formula: z_ring * z_ring2 / abs(z_sun2 * z_ring - z_sun * z_ring2), ref: eq. 14, origin: restored}
      z_least: {label: Fewest teeth on a wheel, formula: "min(z_sun, z_sat, z_sun2, z_sat2)"}

  - title: Slip and blows
    text: The point of the design is fewer blows while the drive runs on. An ordinary clutch strikes once for each ball in every turn.
    values:
      n: {label: Speed of the driving half, default: 300 rpm, above: 0, help: It is taken as constant during a trip.}
      k_ord: {label: Balls of an ordinary clutch, type: whole, default: 6, min: 1, max: 36, help: The clutch to compare with.}
      t_stall: {label: Time until the drive is switched off, default: 10 s, above: 0, help: How long the overload lasts.}
      gamma: {label: Angle of one slip, formula: "360[deg] * N_idle", unit: deg, origin: restored}
      t_slip: {label: Time of one slip, formula: 2 * pi * N_idle / n, unit: s, origin: restored}
      K_f: {label: Closings in each turn, formula: 1 / N_idle, ref: eq. 16, origin: restored}
      frequency_class: {label: Class of the clutch, formula: 'if(N_idle <= 1, "high-frequency", "low-frequency")', origin: restored}
      t_ord: {label: Time between the ordinary clutch's blows, formula: 2 * pi / (k_ord * n), unit: s, origin: added}
      gain: {label: How many times rarer the blows are, formula: k_ord * N_idle, origin: added}
      hits: {label: Blows until the drive is off, formula: t_stall / t_slip}
      hits_ord: {label: Blows of the ordinary clutch, formula: t_stall / t_ord}
    checks:
      turns_ok:
        label: The idle turns are near those wanted
        require: abs(N_idle - N_want) <= tol * N_want
        advice: Change the pinion, or take the design whose range holds the turns wanted.
        inputs: [z_sun, design, N_want]
      low_frequency_ok:
        label: It idles for more than one turn
        require: N_idle > 1
        advice: Use larger satellites; in the socket flange, teeth with fewer common factors.
        inputs: [z_sat, z_sun]
    plots:
      - title: Blows counted during the overload
        along: t from 0[s] to t_stall
        x: Time
        y: {text: Blows so far, log: yes}
        lines:
          - {label: ordinary clutch, y: floor(t / t_ord)}
          - {label: this clutch, y: floor(t / t_slip)}

  - title: Room for the gears
    text: The gears must fit inside the housing, and the pinion must leave a rim round the shaft's bore.
    values:
      m: {label: Module, default: 1.5 mm, above: 0, help: Of all the wheels.}
      d_bore: {label: Bore of the hub, default: 30 mm, above: 0, help: The shaft's diameter.}
      D_max: {label: Room for the gears, default: 190 mm, above: 0, help: The diameter inside the housing.}
      D_gear:
        label: Diameter over the gears
        formula: if(design = "twin-ring", m * (max(z_ring, z_ring2) + 2.5), m * (z_sun + 2 * z_sat + 2))
        origin: added
      d_root:
        label: Root diameter of the pinion
        formula: if(design = "twin-ring", m * (min(z_sun, z_sun2) - 2.5), m * (z_sun - 2.5))
        origin: added
      e_pin:
        label: Distance between the two satellites' axes
        help: Above zero it takes an eccentric bush, or a profile shift.
        when: design != "socket-flange"
        formula: if(design = "twin-satellite", m * dz / 2, m * abs(z_sun + z_sat - z_sun2 - z_sat2) / 2)
        origin: added
      miss:
        label: Distance by which a ball misses its socket
        when: design = "twin-satellite"
        formula: 2 * e_pin * sin(180[deg] * mod(z_sat, dz) / dz)
        origin: added
    checks:
      undercut_ok: {label: No wheel is undercut, require: z_least >= 17, advice: "Use more teeth, or shift the profiles.", inputs: [z_sun, z_sat]}
      size_ok: {label: The gears fit, require: D_gear <= D_max, advice: Use a smaller module., inputs: [m, D_max]}
      bore_ok:
        label: The pinion has a rim of two modules, as a rule of thumb
        require: d_root >= d_bore + 4 * m
        advice: Use a larger pinion or module.
        inputs: [z_sun, m, d_bore]

corrections:
  - >
    Eq. 15 gives the second train one tooth more on the pinion and one fewer on the satellite. For a pinion of 40, 60 or
    80 teeth that idles for 53 to 89, 79 to 134 or 106 to 179 turns (model-computed), yet the paper prints 158 to 178.5,
    238 to 268.5 and 318 to 358.5. Those six numbers are exact for a second pinion with one tooth fewer and an equal
    satellite. Either eq. 15 is misprinted or a sign slipped in the example, so both sets are offered.
  - The paper's remark that the satellites hardly matter holds only for the teeth of its example, with 13 % over their range against 69 %.
  - Eq. 7, 8, 12–14 and 16, and the limit between the classes, are unreadable and are rebuilt from the prose. The symbol `K_f` is not the paper's.
limits:
  - Motion only. The paper gives no trip torque, spring, impact force or tooth strength. The speed is constant, and the driven half stands still.
  - The balls are taken as points, so a wide socket may catch one early on a near miss.
  - In the socket flange the outer, load-carrying balls must repeat as often as the satellites. In the twin ring, check that the satellites can be assembled in both trains.
  - "`D_gear` leaves out the housing."

variants:
  vary:
    N_want: 12 to 45 by 1
    n: 100 to 600 by 25 rpm
    k_ord: [4, 6, 8]
    t_stall: 5 to 20 by 5 s
practice:
  questions: [N_idle, t_slip, gain, hits_ord, D_gear]

examples:
  socket-flange:
    title: A socket flange for six idle turns
    set: {design: socket-flange, N_want: 6, z_sat: 36}
    expect: {N_idle: 6}
  paper-example:
    title: The paper's twin ring, with the teeth behind its numbers
    set: {design: twin-ring, ring_set: paper-example, N_want: 160, z_sun: 40, z_sat: 20}
    expect: {N_idle: 158}
  equation-15:
    title: The same wheels, built to eq. 15
    set: {design: twin-ring, N_want: 160, z_sun: 40, z_sat: 20}
    expect: {N_idle: 52.67, turns_ok: no}
