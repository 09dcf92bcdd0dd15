title: How the ends of a bar are held
source: Euler's four cases of buckling, and the first bending mode of a uniform bar, from beam theory.
columns:
  name: {label: Ends, type: text}
  label: {label: Meaning, type: text}
  k_end: {label: Buckling length over real length}
  beta: {label: Factor of the first bending mode}
rows:
  - [fixed-free, one end sways, 2, 1.875]
  - [pinned-pinned, both tilt, 1, 3.141592653589793]
  - [fixed-pinned, one end tilts, 0.7, 3.927]
  - [fixed-fixed, neither tilts, 0.5, 4.73]
