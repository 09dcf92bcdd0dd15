format: 1
id: drive-efficiency
title: Efficiency of a drive
summary: Follow the power from a motor through stages in series and in parallel, and find the efficiency, the motor's load and the stage that wastes most.
topic: Mechanisms
keywords: power loss losses motor series parallel branched transmission gearbox
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §16.3.2, eq. 4.57–4.64.'
  - The default drive is laid out as its fig. 4.70c, with illustrative numbers. The examples' results are model-computed.
design: "The drive draws {P_in} from a motor of {P_motor} and delivers {P_useful}: an efficiency of {eta}."
results: [eta, P_in, P_loss, worst_stage]

steps:
  - title: Stages
    text: >
      A stage is anything that passes power on and loses some of it: a belt, a pair of gears, a shaft in its
      bearings. List the stages from the motor outward. For each, say which row feeds it, and how much power a
      working machine takes from its output.
    values:
      stages:
        label: Stages of the drive
        help: >
          One row for each stage. Stages in series each name the row before; stages in parallel all name the same
          row. The default efficiencies are only examples: take real ones from the maker's data.
        origin: illustrative
        min_rows: 1
        max_rows: 100
        columns:
          fed_by:
            label: row that feeds it, or 0 for the motor
            help: The number of a row above this one, or 0 if the motor drives this stage itself.
            type: whole
            min: 0
          eta:
            label: efficiency
            help: The stage's output power divided by its input power. Type 0.95 or 95 %, not 95.
            unit: ""
            above: 0
            max: 1
          P_use:
            label: useful power taken from its output
            help: What a working machine takes here. It is 0 if the stage only feeds other stages.
            default: 0 kW
            min: 0
        default:
          - [0, 0.95, 0 kW]
          - [1, 0.97, 0 kW]
          - [2, 0.98, 0 kW]
          - [3, 0.93, 2 kW]
          - [3, 0.80, 1 kW]
          - [3, 0.90, 0.5 kW]
      rows:
        hidden: yes
        formula: range(1, count(stages))
      fed:
        hidden: yes
        formula: "[[j for j in rows if stages[j].fed_by = k] for k in rows]"
      passed:
        hidden: yes
        formula: power_passed_on(stages)
        refuse:
          - for: k in rows
            when: passed[k] + stages[k].P_use = 0
            input: stages
            column: P_use
            message: this stage drives nothing, so give it a useful power, let it feed another row, or delete it

  - title: Power in each stage
    text: >
      The machines decide how much power flows, so work back from the last row to the first. A stage must put out
      its own useful power, and also `P_on`, the inputs of all the stages that it feeds. Its input is larger than
      that output by what it loses.
    values:
      flow:
        label: From the machines back to the motor
        ref: eq. 4.59
        origin: restored
        for: k in reverse(rows)
        columns:
          stage: {formula: k}
          fed_by: {formula: "stages[k].fed_by", hidden: yes}
          feeds: {formula: "fed[k]", label: stages that it feeds}
          P_use: {formula: "stages[k].P_use", unit: kW}
          P_on: {formula: "passed[k]", unit: kW, label: sum of their inputs}
          P_out: {formula: P_use + P_on, unit: kW, label: output}
          eta: {formula: "stages[k].eta"}
          P_stage: {formula: P_out / eta, unit: kW, label: input}
          P_lost: {formula: P_stage - P_out, unit: kW, total: yes, label: loss}
      P_out: {hidden: yes, label: Output of each stage, formula: reverse(flow.P_out), unit: kW}
      P_stage: {hidden: yes, label: Input of each stage, formula: reverse(flow.P_stage), unit: kW}
      P_lost: {hidden: yes, label: Loss in each stage, formula: reverse(flow.P_lost), unit: kW}

  - title: Motor
    text: >
      The motor supplies the input of every stage that it drives directly. What does not reach the machines
      turns into heat.
    values:
      P_motor:
        label: Rated power of the motor
        help: The output on its nameplate, which it can give at the shaft without overheating.
        default: 5.5 kW
        above: 0
      P_in:
        label: Power drawn by the stages on the motor
        formula: sum(row.P_stage for row in flow if row.fed_by = 0)
        unit: kW
      P_useful:
        label: Power that reaches the machines
        formula: sum(stages.P_use)
        unit: kW
      P_loss:
        label: Power lost on the way
        formula: P_in - P_useful
        unit: kW
    checks:
      motor_ok:
        label: The motor is strong enough
        require: P_in <= P_motor
        advice: Choose a motor of at least {P_in}.
        inputs: [P_motor, stages]

  - title: Efficiency
    text: >
      The efficiency of the whole drive is the part of the motor's power that does useful work. To raise it, start
      with the stage that loses the most power. That need not be the least efficient one, which may carry little.
    values:
      eta_min:
        label: Least efficiency wanted
        help: From your task, as a number from 0 to 1. The longer a drive runs each day, the more its losses cost.
        default: 0.75
        min: 0
        max: 1
      eta:
        label: Efficiency of the drive
        formula: P_useful / P_in
        ref: eq. 4.59
        origin: restored
      psi:
        label: Loss coefficient
        help: The part of the motor's power that turns into heat.
        formula: 1 - eta
        ref: eq. 4.61
        origin: restored
      worst_stage:
        label: Stage that loses the most power
        formula: position_of_max(P_lost)
        origin: added
    checks:
      efficiency_ok:
        label: The drive is efficient enough
        require: eta >= eta_min
        advice: Stage {worst_stage} loses the most, {P_lost[worst_stage]}. Use a more efficient kind of transmission there.
        inputs: [stages, eta_min]
    diagrams:
      - title: The drive, with a bar for each loss
        boxes:
          - {name: 0, text: Motor, detail: "gives {P_in}"}
          - for: k in rows
            name: k
            text: "Stage {k}: takes {P_stage[k]}"
            detail: "loses {P_lost[k]}"
            bar: P_lost[k]
        links:
          - {for: k in rows, from: "stages[k].fed_by", to: k}

  - title: Series and parallel
    text: >
      The textbook reaches the same efficiency by two rules. In series, efficiencies multiply. In parallel, each
      branch counts by its share `k` of the power that enters the branches. Follow each path from the motor to a
      machine, multiply every `k` and `eta` along it, and add the paths up. The last column lets you check each product.
    values:
      shares:
        label: Share of each stage in the power of its feeder
        ref: eq. 4.62–4.64
        for: j in rows
        columns:
          stage: {formula: j}
          fed_by: {formula: "stages[j].fed_by"}
          P_feed: {formula: "concat([P_in], P_out)[fed_by + 1]", unit: kW, label: output of the feeder}
          P_stage: {formula: "P_stage[j]", unit: kW, label: input of the stage}
          k: {formula: P_stage / P_feed, label: share}
          eta: {formula: "stages[j].eta"}
          k_eta: {formula: k * eta, symbol: kη}
          P_use: {formula: "stages[j].P_use", hidden: yes}
          path: {formula: P_use / P_in, total: yes, label: what the path to this machine adds to the efficiency}
      share: {hidden: yes, label: Share of each stage, formula: shares.k}
    notes:
      - when: any([stages[j].P_use > 0 and passed[j] > 0 for j in rows])
        text: >
          Where a stage drives a machine and feeds other stages too, the machine is one more branch. Its share is
          what those stages leave, and its efficiency is 1.

corrections:
  - >
    The source does not say of which power the `k` of eq. 4.63 are shares. It has to be the power going in, not the
    useful power. With two equal machines behind efficiencies of 0.9 and 0.5 the drive has 0.643, whereas `k` = 0.5
    for both would give 0.70.

limits:
  - The drive runs steadily, the powers are averages, and no efficiency changes with the load.
  - Power flows one way and branches never meet again, so differentials and closed power loops are not covered.
  - Nothing is added for starting, or for the losses inside the motor.

variants:
  from: [branched, conveyor, mixer, machine-tool]
  follow:
    P_motor: round_up(P_in, [2.2[kW], 3[kW], 4[kW], 5.5[kW], 7.5[kW], 11[kW], 15[kW]])
practice:
  questions: [P_in, P_useful, P_loss, eta, worst_stage]

examples:
  branched:
    title: Three stages in series, then three in parallel
    expect: {P_in: 4.381 kW, eta: 0.799, worst_stage: 5, motor_ok: yes, efficiency_ok: yes}
  conveyor:
    title: A conveyor behind a belt, two gear stages and a chain
    set:
      stages: [[0, 0.95, 0 kW], [1, 0.97, 0 kW], [2, 0.97, 0 kW], [3, 0.93, 4.2 kW]]
  mixer:
    title: A mixer and its pump on one gearbox
    set:
      stages: [[0, 0.96, 0 kW], [1, 0.82, 2.4 kW], [1, 0.94, 0.8 kW]]
  machine-tool:
    title: A machine tool's spindle and feed
    set:
      stages: [[0, 0.95, 0 kW], [1, 0.96, 3.2 kW], [2, 0.9, 0 kW], [3, 0.45, 0.15 kW]]
  poor-stage:
    title: Three stages in series, one of them a worm gear
    set:
      stages: [[0, 0.96, 0 kW], [1, 0.55, 0 kW], [2, 0.92, 3 kW]]
    expect: {eta: 0.4858, worst_stage: 2, motor_ok: no, efficiency_ok: no}
  parallel:
    title: Two equal machines behind a good and a poor stage
    set:
      stages: [[0, 0.9, 1 kW], [0, 0.5, 1 kW]]
    expect: {eta: 0.6429, share: "0.3571, 0.6429", efficiency_ok: no}
  fed-by-a-later-row:
    set:
      stages: [[0, 0.9, 1 kW], [3, 0.9, 1 kW], [1, 0.9, 1 kW]]
    refused: stages
  idle-stage:
    set:
      stages: [[0, 0.9, 1 kW], [1, 0.9, 0 kW]]
    refused: stages
