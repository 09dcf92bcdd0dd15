format: 1
id: contact-stress
title: Hertz contact stress
summary: Find the contact patch and peak pressure under a ball or roller, and the force that the surface can bear.
topic: Materials, strength and fits
keywords: hertzian pitting surface pressure sphere cylinder roller ball point line curvature
source:
  - '"Machine science" (Машинознание), a Bulgarian course text, §1.1, eq. 1.3–1.8. Eq. 1.4–1.7 are illegible in the copy used, and are restored from Hertz''s theory.'
design: "Under {F} the pressure peaks at {sigma_H}. The surface can bear up to {F_allow}."
results: [sigma_H, a, tau_H, F_allow]

steps:
  - title: The two shapes
    text: >
      Curved bodies first touch at a point or along a line. What counts is how fast the gap opens beside that place,
      so any pair acts like one body of radius `rho` on a flat plate.
    values:
      shape:
        label: First body
        help: A ball meets another ball, a plate or a round socket. A roller meets a plate, or a cylinder parallel to it.
        default: cylinder
        options: {sphere: a ball, cylinder: a roller}
      mate:
        label: Second body
        help: A hollow surface wraps round the first body and spreads the load best.
        default: convex
        options: {convex: curves away, flat: a plate, concave: a hollow}
      R_1: {label: Radius of the ball or roller, default: 20 mm, above: 0, help: "For a cam or a tooth, take the radius of curvature where it touches."}
      R_2:
        label: Radius of the second body
        help: Positive for a hollow too, which must be larger than the body inside it.
        when: mate != "flat"
        default: 60 mm
        above: 0
        refuse:
          - when: mate = "concave" and R_2 <= R_1
            message: the hollow must have a larger radius than the {R_1} of the body inside it
      rho:
        label: Equivalent radius
        formula: if(mate = "convex", 1 / (1 / R_1 + 1 / R_2), mate = "flat", R_1, 1 / (1 / R_1 - 1 / R_2))
        unit: mm
        origin: restored
    drawings:
      - title: The bodies near the contact
        shapes:
          - {circle: [0, R_1], radius: R_1, colour: 0}
          - when: mate = "convex"
            curve: "[0, -R_2] + polar(R_2, 90[deg] + u * min(180[deg], 1.5 * R_1 / R_2))"
            along: u from -1 to 1
            colour: 1
          - {when: mate = "flat", line: [[-1.5 * R_1, 0], [1.5 * R_1, 0]], colour: 1}
          - when: mate = "concave"
            curve: "[0, R_2] + polar(R_2, -90[deg] + u * 1.5 * R_1 / R_2)"
            along: u from -1 to 1
            colour: 1
          - {arrow: [[0, R_1], [0, 0.15 * R_1]], label: F, colour: 2}

  - title: The two materials
    text: >
      Both surfaces give way a little, like two springs in a row. One modulus stands for the pair, and the more
      flexible body has the greater say in it.
    values:
      E_1: {label: Elastic modulus of the first body, default: 210 GPa, above: 0, help: "About 210 GPa for steel, 110 for bronze or grey iron, and 70 for aluminium."}
      nu_1: {label: Poisson's ratio of the first body, default: 0.3, min: 0, max: 0.5, help: "Sideways strain over lengthwise strain: about 0.3 for metals, near 0.5 for rubber."}
      E_2: {label: Elastic modulus of the second body, default: 210 GPa, above: 0, help: "For a rigid body, type a huge value such as 1e7 GPa."}
      nu_2: {label: Poisson's ratio of the second body, default: 0.3, min: 0, max: 0.5, help: "About 0.3 for metals, and 0.4 for plastics."}
      E_c:
        label: Contact modulus of the pair
        formula: 1 / ((1 - nu_1^2) / E_1 + (1 - nu_2^2) / E_2)
        unit: GPa
        origin: restored

  - title: The contact patch
    text: >
      The force flattens the point into a small circle, or the line into a narrow strip. All of the load passes
      through that patch, so even its mean pressure is high.
    values:
      F: {label: Pressing force, default: 5 kN, above: 0, help: The force at right angles to the two surfaces.}
      b: {label: Length of contact, when: shape = "cylinder", default: 25 mm, above: 0, help: "Along the roller's axis, without its chamfers."}
      a:
        label: Half the width of the patch
        help: The radius of a ball's circle, or half the width of a roller's strip.
        formula: if(shape = "sphere", cbrt(3 * F * rho / (4 * E_c)), sqrt(4 * F * rho / (pi * b * E_c)))
        unit: mm
        origin: restored
      p_mean:
        label: Mean pressure on the patch
        formula: if(shape = "sphere", F / (pi * a^2), F / (2 * a * b))
        unit: MPa
    checks:
      small_patch_ok:
        label: The patch is small enough for Hertz's theory
        require: a <= 0.1 * R_1
        advice: >
          The bodies fit too closely, or are too soft, for this method. Lower the force, or treat the pair as a pin in
          its hole and check the force over the projected area (eq. 1.9).
        inputs: [F, R_1, R_2]

  - title: Peak pressure
    text: >
      The pressure is zero at the edge of the patch and greatest in its middle. Just under that place the metal is
      sheared hardest, and repeated loading starts the cracks that become pits. The patch grows with the force, so
      the pressure rises more slowly than the force does.
    values:
      sigma_allow:
        label: Allowable contact stress
        help: For the softer surface. Take it from the data of your gear, cam or bearing; it rises with hardness.
        default: 900 MPa
        above: 0
      sigma_H:
        label: Peak pressure, the contact stress
        help: The ball's factor is the source's eq. 1.3. The roller's is restored.
        formula: if(shape = "sphere", 1.5 * p_mean, 4 / pi * p_mean)
        unit: MPa
        ref: eq. 1.3–1.7
        origin: restored
      tau_H: {label: Greatest shear under the surface, formula: 0.3 * sigma_H, unit: MPa, ref: eq. 1.8}
      F_allow:
        label: Force that the surface can bear
        formula: if(shape = "sphere", F * (sigma_allow / sigma_H)^3, F * (sigma_allow / sigma_H)^2)
        unit: kN
        origin: added
    checks:
      contact_ok:
        label: The surface bears the peak pressure
        require: sigma_H <= sigma_allow
        advice: >
          Keep the force under {F_allow}, or use harder surfaces, {if(shape = "sphere", "a larger ball", "a larger or longer roller")}
          or a second body that wraps round it more closely.
        inputs: [R_1, R_2, b, mate, sigma_allow, F]
    plots:
      - title: Pressure across the patch
        along: x from -a to a
        x: {text: Distance from the middle, unit: mm}
        y: {text: Pressure, unit: MPa, min: 0}
        lines: [{label: pressure, y: "sigma_H * sqrt(max(0, 1 - (x / a)^2))"}]
        marks:
          - {label: mean, y: p_mean}
          - {label: allowable, y: sigma_allow}

limits:
  - The bodies are smooth and elastic, and there is no friction between them.
  - The extra pressure at the ends of a roller is left out.
  - Oval patches, such as that of a ball in a groove, are not covered.
  - The bound on the patch, a tenth of the first body's radius, is an added rule of thumb.
  - >
    The source fixes Poisson's ratio at 0.3 and uses E = 2·E₁·E₂/(E₁ + E₂). With those, these steps give the usual
    0.388·(F·E²/ρ²)^(1/3) for a ball and 0.418·√(F·E/(b·ρ)) for a roller.

variants:
  vary:
    mate: [convex, flat, concave]
    F: 3 to 9 by 0.5 kN
    R_1: 14 to 30 by 2 mm
    R_2: 45 to 90 by 5 mm
    b: 20 to 36 by 2 mm
    E_2: [170 GPa, 200 GPa, 210 GPa]
practice:
  questions: [rho, E_c, a, p_mean, sigma_H, F_allow]

examples:
  rollers:
    title: Two steel rollers
    expect: {rho: 15 mm, sigma_H: 699.8 MPa, F_allow: 8.27 kN, contact_ok: yes}
  ball-on-plate:
    title: A ball that overloads a flat plate
    set: {shape: sphere, mate: flat, F: 500 N, R_1: 10 mm}
    expect: {a: 0.3191 mm, sigma_H: 2344 MPa, contact_ok: no}
  roller-in-ring:
    title: The same roller inside a ring
    set: {mate: concave}
    expect: {rho: 30 mm, sigma_H: 494.8 MPa}
  hollow-too-small:
    set: {mate: concave, R_2: 20 mm}
    refused: R_2
