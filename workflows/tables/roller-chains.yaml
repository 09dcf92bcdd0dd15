title: Single-strand roller chains
source: >
  Pitches and speeds from "Machine science" (Машинознание), a Bulgarian course text, table 4.2. The rest is for type PR
  of GOST 13568-75, the wider chain where there are two, as transcribed in a public chain-drive program. Other listings
  confirm most of the breaking loads; the standard itself was not seen.
columns:
  name: {label: Chain, type: text}
  p: {label: Pitch, unit: mm}
  A_j: {label: Bearing area of a joint, unit: mm^2}
  F_break: {label: Breaking load, unit: kN}
  q: {label: Mass per length, unit: kg/m}
  n_max: {label: Highest speed of the small sprocket, unit: rad/s}
  group: {label: Group in the table of joint pressures}
rows:
  - [PR-12.7, 12.7, 50, 18.2, 0.75, 130, 1]
  - [PR-15.875, 15.875, 71, 22.7, 1.0, 104, 1]
  - [PR-19.05, 19.05, 105, 31.8, 1.9, 94, 2]
  - [PR-25.4, 25.4, 180, 56.7, 2.6, 73, 2]
  - [PR-31.75, 31.75, 260, 88.5, 3.8, 52, 3]
  - [PR-38.1, 38.1, 395, 127, 5.5, 42, 3]
  - [PR-44.45, 44.45, 475, 172.4, 7.5, 31, 4]
  - [PR-50.8, 50.8, 645, 226.8, 9.7, 26, 4]
