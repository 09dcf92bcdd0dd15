format: 1
id: leaf-spring
title: Leaf spring
summary: Find the thickness and the width or number of leaves of a flat or laminated spring, from a force and a deflection.
topic: Screws, springs and pipes
keywords: flat laminated strip blade cantilever parabolic suspension bending rate stiffness
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §9.4, eq. 2.113–2.118. It gives the stress and the deflection; the order of sizing is added.'
design: 'Use {if(shape = "laminated", text(n, if(n = 1, " leaf", " leaves")), "one strip")}, {h} thick and {if(shape = "laminated", b_leaf, b)} wide at the root. At full load the spring deflects by {f}.'
results: [h, n, b, sigma, f, c]

tables:
  strips:
    title: Strip thicknesses
    source: Illustrative; a convenient list, not a standard.
    unit: mm
    series: [0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20]

steps:
  - title: One arm
    text: >
      A leaf spring is a beam that is meant to bend. Its basic form is an arm, held at the root and loaded at the
      tip. A spring on two supports is two such arms that meet in the middle, each with half of the force.
    values:
      support:
        label: How it is held
        help: A cantilever is clamped at one end and loaded at the other. On two supports, the load is in the middle.
        default: two-supports
        options: {cantilever: clamped at one end, two-supports: resting on both ends}
      F: {label: Greatest force, default: 6 kN, above: 0, help: "On the whole spring, with any shocks included."}
      f_req: {label: Deflection wanted, default: 80 mm, above: 0, help: How far the loaded point should move under that force.}
      L:
        label: Free length or span
        help: From the clamp to the load, or from support to support. Leave out any part that is clamped and cannot bend.
        default: 1100 mm
        above: 0
      F_arm: {label: Force on one arm, formula: 'if(support = "cantilever", F, F / 2)', unit: N}
      l_arm: {label: Length of one arm, formula: 'if(support = "cantilever", L, L / 2)', unit: mm}

  - title: The ideal triangle
    text: >
      The bending moment falls from the root to nothing at the tip. A plate whose width falls likewise, a triangle,
      has the same stress everywhere and wastes no steel. It is the yardstick for the other shapes.
    values:
      sigma_allow:
        label: Allowable bending stress
        help: Commonly 400 to 700 MPa for hardened spring steel; take the low end if the load changes often.
        default: 500 MPa
        above: 0
      E: {label: Modulus of elasticity, default: 206 GPa, above: 0, help: About 206 GPa for spring steel and 110 GPa for bronze.}
      h_0:
        label: Thickness that a triangle would need
        formula: sigma_allow * l_arm^2 / (E * f_req)
        unit: mm
        origin: added

  - title: Shape
    text: >
      A spring that narrows or thins towards its tip bends more than a plain strip with the same root. The shape
      factor says how many times more. A stack of leaves behaves like one tapered plate, cut lengthwise and piled up.
    values:
      shape:
        label: Shape of the spring
        help: A plain strip is the cheapest. A stack carries a large force in a small width, as on a trailer's axle.
        default: laminated
        options:
          rectangular: a plain strip
          trapezoidal: narrowing to the tip
          parabolic: thinning to the tip
          laminated: a stack of leaves
      taper:
        label: Tip width / root width
        help: 0 is a triangle, and 1 is a plain strip.
        when: shape = "trapezoidal"
        default: 0.3
        min: 0
        max: 1
      b_leaf:
        label: Width of a leaf
        help: Commonly 40 to 100 mm on vehicles. Wider leaves mean fewer of them.
        when: shape = "laminated"
        default: 50 mm
        above: 0
      n_full:
        label: Leaves of full length
        help: Those that reach the tip at their full width, usually 1 or 2. With 0, the stack is an ideal triangle.
        when: shape = "laminated"
        type: whole
        default: 2
        min: 0
        max: 10
      n_0:
        label: Leaves that a triangle would need
        when: shape = "laminated"
        formula: 6 * F_arm * l_arm / (sigma_allow * b_leaf * h_0^2)
        origin: added
      xi_0:
        label: Shape factor to size for
        formula: >
          if(shape = "rectangular", 1, shape = "trapezoidal", 3 / (2 + taper), shape = "parabolic", 2,
          3 / (2 + min(1, n_full / n_0)))
        ref: from eq. 2.115, 2.118
    notes:
      - when: shape = "laminated"
        text: This factor is a first estimate, since the real number of leaves is not known yet.
      - when: shape = "parabolic"
        text: >
          The width is constant, and the thickness goes as the square root of the distance from the tip. The factor for
          this shape is added; the course gives none.

  - title: Thickness
    text: >
      Bent through the same deflection, a thick strip is stressed more than a thin one, however wide it is. So the
      thickness has an upper limit, and is rounded down.
    values:
      h_req:
        label: Greatest thickness
        formula: 2 * xi_0 * h_0 / 3
        unit: mm
        origin: added
      h:
        label: Thickness at the root
        help: The next size down is suggested, from a list that runs from 0.1 to 20 mm.
        suggest: round_down(clamp(h_req, 0.1[mm], 20[mm]), strips)
        unit: mm
        above: 0
    warnings:
      - when: h_req < 0.1[mm] and h > h_req
        text: Even the thinnest listed strip is too thick for this deflection. Lengthen the spring, or type a thinner strip.

  - title: Width
    text: >
      The width carries the force. One width at the root keeps the stress allowable and another gives the deflection
      wanted; the larger decides. For a stack, these are the widths of all the leaves laid side by side.
    values:
      B_strength:
        label: Total width for strength
        formula: 6 * F_arm * l_arm / (sigma_allow * h^2)
        unit: mm
        ref: eq. 2.117
      B_0:
        label: Plain strip's width for the deflection
        formula: 4 * F_arm * l_arm^3 / (E * h^3 * f_req)
        unit: mm
        ref: from eq. 2.118
      B_stiff:
        label: Total width for the deflection
        help: It is the shape factor times `B_0`. A stack's factor depends on its width, so there the two are solved together.
        formula: if(shape = "laminated", 1.5 * B_0 - n_full * b_leaf / 2, xi_0 * B_0)
        unit: mm
        ref: from eq. 2.118
      B_req: {label: Total width needed, formula: "max(B_strength, B_stiff)", unit: mm}
    notes:
      - when: B_stiff < 0
        text: A negative width means that the full-length leaves alone are already too stiff. Use fewer or narrower ones.

  - title: Leaves
    when: shape = "laminated"
    text: >
      The total width is cut into leaves. Their number is rounded up for strength, but only to the nearest for the
      deflection. Below the full-length leaves, each is shorter than the one above by the same amount.
    values:
      n_req: {label: Leaves needed, formula: B_req / b_leaf}
      n:
        label: Number of leaves
        help: The full-length ones included. More leaves lower both the stress and the deflection.
        type: whole
        suggest: max(1, n_full, ceil(B_strength / b_leaf), round(B_stiff / b_leaf))
        min: max(1, n_full)
      B: {label: Total width at the root, formula: n * b_leaf, unit: mm}
      xi: {label: Shape factor as built, formula: 3 / (2 + n_full / n), ref: eq. 2.118}
      l_step:
        label: Step in length from leaf to leaf
        formula: L / (n - max(n_full, 1) + 1)
        unit: mm
        origin: added
      leaf_length(j):
        hidden: yes
        formula: L - max(0, j - max(n_full, 1)) * l_step
    drawings:
      - title: The stack from the side; thickness not to scale
        when: n <= 16
        shapes:
          - for: j in range(1, n)
            line:
              - ['if(support = "cantilever", 0[mm], -leaf_length(j) / 2)', -j * L / 36]
              - ['if(support = "cantilever", leaf_length(j), leaf_length(j) / 2)', -j * L / 36]
            colour: if(j <= n_full, 1, 0)
          - {line: [[0, 0], [0, -(n + 1) * L / 36]], style: dashed}
          - {text: [0, L / 36], label: root}

  - title: The strip
    when: shape != "laminated"
    text: A single strip can be cut to any width, so the width needed is rounded up to a whole millimetre.
    values:
      b:
        label: Width at the root
        help: A wider strip lowers both the stress and the deflection.
        suggest: round_up(B_req, 1[mm])
        unit: mm
        above: 0
      B: {label: Total width at the root, formula: b, unit: mm}
      xi: {label: Shape factor as built, formula: xi_0}

  - title: As built
    text: >
      Rounding has changed the spring, so its stress and deflection are worked out again. The beam formula holds only
      while the deflection is small beside the arm's length.
    values:
      sigma: {label: Bending stress at the root, formula: 6 * F_arm * l_arm / (B * h^2), unit: MPa, ref: eq. 2.117}
      f:
        label: Deflection under the force
        formula: 4 * xi * F_arm * l_arm^3 / (E * B * h^3)
        unit: mm
        ref: eq. 2.118
        origin: corrected
      c: {label: Rate of the spring, formula: F / f, unit: N/mm}
      U: {label: Energy stored, formula: F * f / 2, unit: J, ref: eq. 2.95}
    checks:
      stress_ok:
        label: The spring bears the force
        require: sigma <= sigma_allow
        advice: Add leaves or width. To keep the same rate, make the spring thinner or longer as well.
        inputs: [n, b, h, L]
      deflection_ok:
        label: The deflection is within 10 % of that wanted
        require: 0.9 * f_req <= f <= 1.1 * f_req
        advice: >
          {if(f > f_req, "The spring is too soft. Add width or leaves.", "The spring is too stiff. Take a thinner strip, or
          use less width or fewer leaves if the stress allows.")}
        inputs: [b_leaf, b, h, n, n_full]
      linear_ok:
        label: The deflection is small enough for the formula
        require: f <= 0.2 * l_arm
        advice: Lengthen the spring. At a fifth of the arm's length, the formula already gives about 4 % too much.
        inputs: [L, f_req]
    notes:
      - The thickness is cubed in the deflection. Eq. 2.118 reads as plain `h`, which would not give a length.
    plots:
      - title: The spring's line
        along: x from 0[mm] to 1.2 * f
        x: {text: Deflection, unit: mm}
        y: {text: Force, min: 0}
        lines: [{label: as built, y: c * x}]
        marks: [{label: wanted, x: f_req, y: F}]

corrections:
  - Eq. 2.116 offers l³/(3EJ) as a stiffness in N/m. It is the inverse of that, a compliance in m/N.
  - Eq. 2.118 reads h in the copy consulted. Only h³ gives a length and agrees with eq. 2.115.
  - >
    The course says that a thickness following either a simple or a cubic parabola makes the stress uniform. That is
    true of the simple one; the cubic makes the curvature uniform.
  - >
    The factor 3/(2 + `taper`) is exact for a stack. For a single tapered plate it is up to 4 % more than beam theory
    gives (model-computed), and is kept all the same.

limits:
  - Deflections are small, and the leaves slide without friction. Fatigue, the end eyes and the camber are not covered.
  - >
    The leaves are assumed to be curved beforehand so that all have the same stress at full load. If they are not, the
    full-length ones see `xi` times `sigma`.
  - The course advises at least three thicknesses between a fixing hole and the edge of the clamp.

variants:
  vary:
    F: 4 to 9 by 0.5 kN
    f_req: 60 to 95 by 5 mm
    L: 1000 to 1400 by 50 mm
    sigma_allow: [450 MPa, 500 MPa, 550 MPa, 600 MPa]
    b_leaf: [45 mm, 50 mm, 60 mm]
practice:
  questions: [h_0, xi_0, h_req, B_strength, B_stiff, sigma, f, c]

examples:
  trailer:
    title: A laminated spring for a trailer
    expect: {h: 7 mm, n: 10, sigma: 404.1 MPa, f: 77.06 mm}
  blade:
    title: A contact blade that is bent too far
    set: {support: cantilever, shape: rectangular, F: 3 N, L: 60 mm, f_req: 15 mm}
    expect: {h: 0.3 mm, b: 32 mm, f: 14.56 mm, linear_ok: no}
  tapered:
    title: A tapered arm for a latch
    set: {support: cantilever, shape: trapezoidal, F: 40 N, L: 150 mm, f_req: 20 mm}
    expect: {xi: 1.304, h: 2 mm, b: 22 mm}
  parabolic:
    title: A single parabolic leaf
    set: {shape: parabolic, F: 3 kN}
    expect: {xi: 2, h: 12 mm, b: 71 mm}
  no-deflection:
    set: {f_req: 0 mm}
    refused: f_req
