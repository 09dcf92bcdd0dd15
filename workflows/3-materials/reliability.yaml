format: 1
id: reliability
title: Reliability from a life test
summary: Turn the failures counted in a test into the chance that a machine lasts its mission, and see whether the test proves it.
topic: Materials, strength and fits
keywords: probability survival failure rate bathtub confidence clopper pearson binomial sample size statistics
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §1.1, eq. 1.10, for the share of survivors.'
  - The failure rate, the one-sided Clopper–Pearson bound and the rule for parts in series are added from standard statistics.
design: "The machine lasts {t_req} with an estimated probability of {P_system}. At a confidence of {C}, the test proves {P_system_low}."
results: [P, P_low, P_system, P_system_low, N_zero]

steps:
  - title: The test
    text: >
      Parts that look alike still fail at different ages, so a whole batch is run and inspected from time to time.
      The failure rate tells why they fail: it falls while faulty parts drop out, and climbs once wear sets in.
    values:
      N: {label: Parts put on test, type: whole, default: 200, min: 1, max: 100000, help: "All start together, and none is replaced."}
      log:
        label: Inspections
        help: One row for each inspection, in order of time. Count only the failures that are new since the row before.
        min_rows: 1
        max_rows: 50
        columns:
          t: {label: Running time, unit: h, above: 0}
          failed: {label: New failures, type: whole, min: 0}
        default: [[500, 2], [1000, 1], [2000, 2], [4000, 9], [6000, 31]]
        refuse:
          - when: any(log.t[k] <= log.t[k - 1] for k in range(2, count(log)))
            message: each inspection must be later than the one before it
          - when: sum(log.failed) > N
            message: the failures add up to {sum(log.failed)}, but only {N} parts were tested
      intervals:
        label: From one inspection to the next
        for: row in log
        columns:
          t_end: {label: its end, formula: row.t, unit: h}
          t_start: {label: its start, formula: "max(0[h], [earlier.t for earlier in log if earlier.t < t_end])", unit: h}
          lost: {label: failures so far, formula: sum(earlier.failed for earlier in log if earlier.t <= t_end)}
          alive: {label: parts working at its start, formula: N - lost + row.failed}
          share: {label: share working at its end (eq. 1.10), formula: 1 - lost / N}
          lambda: {label: failure rate (added), formula: "if(alive = 0, 0, row.failed / (alive * (t_end - t_start)))", unit: 1/h}
      t_last: {label: Length of the test, formula: last(log.t), unit: h, working: no}
      # Two columns of that table, as lists for the JSON.
      P_curve: {label: Share still working, hidden: yes, formula: intervals.share}
      rate: {label: Failure rate, hidden: yes, formula: intervals.lambda, unit: 1/h}
    plots:
      - title: Failure rate between the inspections
        x: {text: Running time, unit: h, min: 0}
        y: {text: Failure rate, unit: 1/h, min: 0}
        lines:
          - x: "flatten([row.t_start, row.t_end] for row in intervals)"
            y: "flatten([row.lambda, row.lambda] for row in intervals)"

  - title: One part
    text: >
      The share of the batch that outlived the mission estimates the chance that one part will. If the mission ends
      between two inspections, the later one counts, which is the cautious choice.
    values:
      t_req:
        label: Mission time
        help: How long the machine must run without a failure. The test says nothing beyond its last inspection.
        default: 2000 h
        above: 0
        max: t_last
      t_seen: {label: Inspection that covers it, formula: min(row.t for row in log if row.t >= t_req), unit: h}
      N_t:
        label: Failures up to that inspection
        formula: sum(row.failed for row in log if row.t <= t_seen)
      P: {label: Estimated chance that one part lasts, formula: 1 - N_t / N, ref: eq. 1.10}

  - title: Allowing for luck
    text: >
      Another batch might have done worse than this one. So ask how poor the part could be and still give so few
      failures now and then, with the chance 1 − `C`. That lower bound is what the test proves.
    values:
      C:
        label: Confidence level
        help: How sure you want to be of the bound, as a fraction. 0.9 and 0.95 are usual.
        default: 0.9
        min: 0.5
        max: 0.999
      chance(p):
        label: Chance of so few failures, if each part lasts with the chance `p`
        when: 0 < N_t < N
        formula: binomial_cdf(N_t, N, 1 - p)
        origin: added
      P_low:
        label: Proven chance that one part lasts
        help: The one-sided Clopper–Pearson bound.
        formula: if(N_t = 0, (1 - C)^(1 / N), N_t = N, 0, root(chance(p) = 1 - C for p from P / 10000 to P))
        origin: added
    notes:
      - when: 0 < N_t < N
        text: binomial_cdf(k, n, q) is the chance of at most k failures among n parts that each fail with the chance q.

  - title: The whole machine
    text: >
      One failed part stops the machine, so the chances of its parts multiply. The estimate shows whether the part
      seems good enough, and the bound whether the test was large enough to be sure.
    values:
      z: {label: Such parts in the machine, type: whole, default: 2, min: 1, max: 1000, help: Count those that must all work. Spares do not count.}
      P_req:
        label: Required chance of survival
        help: For the whole machine, as a fraction. 0.9 lets one machine in ten fail during the mission.
        default: 0.9
        min: 0.5
        max: 0.999999
      P_system: {label: Estimated chance that the machine lasts, formula: P^z, origin: added}
      P_system_low: {label: Proven chance that the machine lasts, formula: P_low^z, origin: added}
      P_part: {label: Chance that each part needs, formula: P_req^(1 / z), origin: added}
      N_zero:
        label: Smallest test, if no part fails
        help: A batch of this size that all outlives the mission proves the requirement. Each failure calls for more.
        formula: ceil(z * ln(1 - C) / ln(P_req))
        origin: added
    checks:
      estimate_ok:
        label: The estimate meets the requirement
        require: P_system >= P_req
        advice: Improve the part, use fewer of them, or shorten the mission by replacing them sooner.
        inputs: [t_req, z, P_req]
      proven_ok:
        label: The test proves the requirement
        require: P_system_low >= P_req
        advice: If the estimate passes, test more parts. If it does not, the part itself must be better.
        inputs: [N, log, C]
    plots:
      - title: Survivors of the test
        x: {text: Running time, unit: h, min: 0}
        y: {text: Share working, max: 1}
        lines:
          - label: test
            x: "concat([0[h]], flatten([each, each] for each in log.t))"
            y: "concat([1], flatten([row.alive / N, row.share] for row in intervals))"
          - {label: "`P_low` to `P`", x: "[t_req, t_req]", y: "[P_low, P]"}
        marks:
          - {label: needed, y: P_part}
          - {label: proven at the mission time, x: t_req, y: P_low}

limits:
  - Parts fail independently of each other, and none is taken out or replaced during the test.
  - The test load is the load in service.
  - Nothing is predicted beyond the last inspection.

variants:
  vary:
    N: 160 to 400 by 10
    t_req: [1000 h, 1500 h, 2000 h, 4000 h]
    z: [2, 3, 4]
    P_req: [0.8, 0.85, 0.9]
    C: [0.8, 0.9, 0.95]
practice:
  questions: [N_t, P, P_system, P_system_low, N_zero]
  tolerance: 0.1 %
  withhold: {N_t: [intervals], P: [intervals]}

examples:
  batch:
    title: Two hundred parts, two to a machine
    expect: {P: 0.975, P_low: 0.95412, N_zero: 44, proven_ok: yes}
  small-batch:
    title: A good part, but too few tested to prove it
    set: {N: 20, log: [[1000, 0], [2000, 1]], z: 1}
    expect: {P_low: 0.81904, estimate_ok: yes, proven_ok: no}
  no-failures:
    title: The smallest test that proves it, with no failures
    set: {N: 44, log: [[2000, 0]]}
    expect: {P_low: 0.94901, proven_ok: yes}
  too-many-failures:
    set: {N: 40}
    refused: log
