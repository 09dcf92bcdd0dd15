# A stepwright workflow. Indent with spaces. Put text in quotes if it holds ": " or starts with a bracket.
# `stepwright reference keys` lists every key; try `functions`, `units` and `tables` too.
format: 1
id: starter
title: Tie rod
summary: Size a round rod for a steady pull.
design: "Use a rod of {d}. It works at {sigma}."   # opens the summary; {…} holds a value or a formula
results: [d, sigma]                                # stay in view on every step

steps:
  - title: Load and material
    text: The rod must carry the pull with a margin against yielding.
    values:                        # in order: each may use those above it
      F:                           # no formula, so an input
        label: Pull
        default: 20 kN             # sets the dimension and the unit shown
        above: 0 kN                # or min, max, below
      material:                    # a choice; each of its columns becomes a value
        label: Steel
        columns:
          sigma_y: {label: Yield strength, unit: MPa}
        options:
          S235: {sigma_y: 235}
          S355: {sigma_y: 355}
      n:
        label: Safety factor
        help: 1.5 to 2 for a well-known steady load.
        default: 2
        min: 1
      sigma_allow:                 # a formula, so a result; this id is shown as σ_allow
        label: Allowable stress
        formula: sigma_y / n
        unit: MPa                  # a wrong dimension is caught when the file loads

  - title: Diameter
    text: The stress is the pull spread over the section.
    values:
      d_req:
        label: Diameter needed
        formula: sqrt(4 * F / (pi * sigma_allow))
        unit: mm
      d:
        label: Diameter chosen
        suggest: round_up(d_req, 2[mm])   # the user may overrule it; in a formula a unit stands in brackets
        above: 0 mm
      sigma:
        label: Stress
        formula: 4 * F / (pi * d^2)
        unit: MPa
    checks:
      strength_ok:
        label: The rod is strong enough
        require: sigma <= sigma_allow
        advice: Use a thicker rod, or a stronger steel.
    plots:
      - title: Stress against diameter
        along: d from 0.7 * d_req to 2 * d_req   # an input here is varied, and the rest recomputed
        x: Diameter
        y: Stress
        lines:
          - y: sigma
        marks:
          - {label: allowable, y: sigma_allow}
          - {label: chosen, x: d, y: sigma}

examples:                          # presets for the user, and tests for `stepwright check`
  heavy:
    title: A heavier pull on stronger steel
    set: {F: 50 kN, material: S355}
    expect: {d: 20 mm, strength_ok: yes}
