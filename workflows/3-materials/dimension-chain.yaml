format: 1
id: dimension-chain
title: Dimension chain
summary: Add up the tolerances of several parts, see whether the gap that they leave is always right, and find a remedy if it is not.
topic: Materials, strength and fits
keywords: tolerance stack-up closing link gap clearance worst case statistical rss interchangeability selective assembly compensator shim
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §1.5, eq. 1.29. It describes the ways to reach the accuracy in words; their formulas are rebuilt from standard theory.'
design: "By the {method} method the gap lies between {L_min} and {L_max}. The machine allows {L_req_min} to {L_req_max}."
results: [L_nom, L_min, L_max, T, shift, P_reject]

steps:
  - title: The chain
    text: >
      Go from one side of a gap to the other through the parts: each size on the way is a link, and the gap itself is
      the closing link. A link is increasing if making it longer widens the gap, and decreasing if that narrows it.
      The default is the space above the piston of a compressor.
    values:
      links:
        label: Links of the chain
        help: One row for each size on the way, but none for the gap. A size drawn as 40 +0.1/−0.2 has the deviations 0.1 and −0.2.
        min_rows: 2
        max_rows: 30
        columns:
          name: {label: what it is, type: text, default: link, help: A reminder for you; it may be left out.}
          sense:
            label: effect on the gap
            help: Imagine this size alone growing. Does the gap increase or decrease?
            options: [increasing, decreasing]
          size: {label: nominal size, unit: mm, min: 0, help: "As on the drawing, without a sign."}
          upper: {label: upper deviation, unit: mm, help: "The largest size allowed less the nominal one, with its sign."}
          lower: {label: lower deviation, unit: mm, help: "The smallest size allowed less the nominal one, with its sign."}
        default:
          - [crank axis to head, increasing, 221, 0.2, 0]
          - [crank radius, decreasing, 40, 0.05, -0.05]
          - [connecting rod, decreasing, 140, 0.08, -0.08]
          - [pin to piston crown, decreasing, 40, 0, -0.1]
        refuse:
          - for: row in links
            when: row.upper < row.lower
            column: upper
            message: the upper deviation is below the lower one; check their order and their signs
          - when: all(row.upper = row.lower for row in links)
            message: no link has a tolerance; give at least one an upper deviation above its lower one

  - title: Middle of the gap
    text: >
      Increasing links count with a plus and decreasing ones with a minus. Parts are made near the middle of their
      tolerance, which need not be the nominal size, so the usual gap may differ from the nominal one.
    values:
      chain:
        label: What each link brings
        for: row in links
        columns:
          name:
          s: {label: sign, formula: 'if(row.sense = "increasing", 1, -1)'}
          L: {label: size with its sign, formula: s * row.size, unit: mm, digits: 6}
          e: {label: middle deviation with its sign, formula: s * (row.upper + row.lower) / 2, unit: mm}
          t: {label: tolerance, formula: row.upper - row.lower, unit: mm}
      L_nom: {label: Nominal gap, formula: sum(chain.L), unit: mm, ref: eq. 1.29}
      L_mid: {label: Gap with every link at its middle, formula: L_nom + sum(chain.e), unit: mm, origin: added}

  - title: Spread of the gap
    text: >
      In the worst case every part is at its unlucky limit, so all the tolerances add, even those of decreasing links.
      That seldom happens, because errors partly cancel. The statistical sum allows for this and is narrower, but
      about 3 assemblies in 1000 fall outside it.
    values:
      method:
        label: How to add the tolerances
        help: >
          With worst-case, any parts fit together (full interchangeability). With statistical, nearly all do (partial
          interchangeability), which suits long production runs.
        default: worst-case
        options:
          worst-case: all must fit
          statistical: a few may fail
      T_worst: {label: Worst-case tolerance of the gap, formula: sum(chain.t), unit: mm}
      T_stat:
        label: Statistical tolerance of the gap
        help: Each size is taken to scatter normally, with six standard deviations across its tolerance.
        formula: sqrt(sum(chain.t^2))
        unit: mm
        origin: restored
      T: {label: Tolerance used, formula: 'if(method = "worst-case", T_worst, T_stat)', unit: mm}
      L_min: {label: Smallest gap, formula: L_mid - T / 2, unit: mm}
      L_max: {label: Largest gap, formula: L_mid + T / 2, unit: mm}

  - title: Is the gap right?
    text: >
      The spread must be no wider than the window that the machine allows, and it must also lie inside it. A spread
      that is only off centre is cheap to cure: add the change found below to one increasing link, or take it from a
      decreasing one.
    values:
      L_req_min:
        label: Smallest gap allowed
        help: What the machine needs to work. A negative gap means that the parts overlap, as in a press fit.
        default: 0.8 mm
      L_req_max:
        label: Largest gap allowed
        help: It must be greater than the smallest gap allowed.
        default: 1.5 mm
        above: L_req_min
      T_req: {label: Width of the window, formula: L_req_max - L_req_min, unit: mm}
      L_req_mid: {label: Middle of the window, formula: (L_req_min + L_req_max) / 2, unit: mm}
      shift:
        label: Change that centres the gap
        # The first case keeps rounding noise, such as 2e-14 mm, off the screen.
        formula: if(L_mid = L_req_mid, 0[mm], L_req_mid - L_mid)
        unit: mm
        origin: added
      step: {hidden: yes, formula: "(max(L_req_max, L_mid + T_worst / 2) - min(L_req_min, L_mid - T_worst / 2)) / 24"}
    checks:
      tolerance_ok:
        label: The spread is no wider than the window
        require: T <= T_req
        advice: Tighten the link with the widest tolerance, accept a few rejects with the statistical method, or use a remedy from the last step.
        inputs: [links, method]
      lower_ok:
        label: The gap is not too small
        # The same as L_min >= L_req_min, but rounding noise cannot fail a gap that just reaches a limit of 0.
        require: L_mid - L_req_min >= T / 2
        advice: &centre >
          The gap is {abs(shift)} off centre. Make one increasing link that much {if(shift < 0, "shorter", "longer")}, or one
          decreasing link {if(shift < 0, "longer", "shorter")}. If the spread is too wide, narrow it as well.
        inputs: [links, L_req_min]
      upper_ok:
        label: The gap is not too large
        require: L_req_max - L_mid >= T / 2
        advice: *centre
        inputs: [links, L_req_max]
    drawings:
      - title: The two spreads against the window
        shapes:
          - {for: "edge in [L_req_min, L_req_max]", line: [[edge, 0], [edge, 10 * step]], style: dashed}
          - {box: [[L_req_min, 8 * step], [L_req_max, 10 * step]], colour: 0}
          - {box: [[L_mid - T_worst / 2, 4.5 * step], [L_mid + T_worst / 2, 6.5 * step]], colour: 1}
          - {box: [[L_mid - T_stat / 2, step], [L_mid + T_stat / 2, 3 * step]], colour: 2}
          - {text: [L_req_mid, 9 * step], label: allowed}
          - {text: [L_mid, 5.5 * step], label: worst case}
          - {text: [L_mid, 2 * step], label: statistical}
          - {text: [L_req_min, -step], label: "{L_req_min}"}
          - {text: [L_req_max, -step], label: "{L_req_max}"}

  - title: Rejects and remedies
    text: >
      If the tolerances cannot be tightened, there are three ways out. Accept that some assemblies are rejected; or
      sort the parts into size groups and match like with like; or add a compensator, such as a shim, that is fitted or
      adjusted in each assembly.
    values:
      P_reject:
        label: Assemblies outside the window
        help: The two tails of the bell curve. Its standard deviation is a sixth of the statistical tolerance.
        formula: normal_cdf(6 * (L_req_min - L_mid) / T_stat) + normal_cdf(6 * (L_mid - L_req_max) / T_stat)
        unit: "%"
        origin: added
      groups: {label: Size groups to sort the parts into, formula: "max(1, ceil(T_worst / T_req))", origin: restored}
      T_comp: {label: Range that a compensator needs, formula: "max(0, T_worst - T_req)", unit: mm, origin: restored}
    notes:
      - normal_cdf(x) is Φ(x) of the statistics tables, the area under the bell curve to the left of x.
      - when: T_worst <= T_req
        text: Even the worst-case spread is no wider than the window, so a centred chain needs neither sorting nor a compensator.
      - when: T_worst > T_req
        text: >
          Sorting suits two to four links. It gives every group the same gap only if the tolerances of the increasing
          links add up to those of the decreasing ones.

limits:
  - All links are lengths along one direction. Angles and slanting links are not covered.
  - The statistical tolerance needs sizes that are made independently and centred in their tolerances. Even then 0.27 % of the gaps lie outside it.
  - Sorting suits chains of two to four links. The groups have one gap only if the increasing and the decreasing tolerances have equal sums.

variants:
  from: [compressor, gear-shaft, circlip]
  vary:
    method: [worst-case, statistical]
    L_req_min: 0.5 to 0.9 by 0.02 mm
    L_req_max: 1.4 to 1.9 by 0.02 mm
practice:
  questions: [L_nom, L_mid, T_worst, T_stat, L_min, L_max, T_req]

examples:
  compressor:
    title: The space above a compressor's piston
    expect: {L_mid: 1.15 mm, T: 0.56 mm, groups: 1, tolerance_ok: yes}
  gear-shaft:
    title: A gear and two spacers in a housing, added statistically
    set:
      method: statistical
      L_req_min: 0.9 mm
      L_req_max: 1.5 mm
      links:
        - [housing, increasing, 80, 0.2, -0.2]
        - [left spacer, decreasing, 12, 0, -0.1]
        - [gear hub, decreasing, 55, 0, -0.2]
        - [right spacer, decreasing, 12, 0, -0.1]
    expect: {L_mid: 1.2 mm, T_worst: 0.8 mm, groups: 2, T_comp: 0.2 mm, tolerance_ok: yes}
  circlip:
    title: A lever held by a circlip, with its gap off centre
    set:
      L_req_min: 0.7 mm
      L_req_max: 1.2 mm
      links:
        - [shoulder to groove end, increasing, 34.5, 0.1, -0.1]
        - [lever hub, decreasing, 32, 0, -0.16]
        - [circlip, decreasing, 1.5, 0, -0.06]
    expect: {L_mid: 1.11 mm, shift: -0.16 mm, tolerance_ok: yes, upper_ok: no}
  no-tolerance:
    set:
      links:
        - [bore, increasing, 20, 0, 0]
        - [pin, decreasing, 19, 0, 0]
    refused: links
