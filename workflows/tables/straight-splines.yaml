title: Straight-sided splines
source: >
  The light and medium series of ISO 14 and the heavy series of DIN 5464, from public transcriptions that agree with
  those of GOST 1139-80. The chamfers are from GOST 1139-80 alone.
columns:
  series: {label: Series, type: text}
  z: {label: Number of teeth, type: whole}
  d: {label: Inner diameter, unit: mm}
  D: {label: Outer diameter, unit: mm}
  b: {label: Width of a tooth, unit: mm}
  c: {label: Chamfer, unit: mm}
rows: |
  series,z,d,D,b,c
  light,6,23,26,6,0.3
  light,6,26,30,6,0.3
  light,6,28,32,7,0.3
  light,8,32,36,6,0.4
  light,8,36,40,7,0.4
  light,8,42,46,8,0.4
  light,8,46,50,9,0.4
  light,8,52,58,10,0.5
  light,8,56,62,10,0.5
  light,8,62,68,12,0.5
  light,10,72,78,12,0.5
  light,10,82,88,12,0.5
  light,10,92,98,14,0.5
  light,10,102,108,16,0.5
  light,10,112,120,18,0.5
  medium,6,11,14,3,0.3
  medium,6,13,16,3.5,0.3
  medium,6,16,20,4,0.3
  medium,6,18,22,5,0.3
  medium,6,21,25,5,0.3
  medium,6,23,28,6,0.3
  medium,6,26,32,6,0.4
  medium,6,28,34,7,0.4
  medium,8,32,38,6,0.4
  medium,8,36,42,7,0.4
  medium,8,42,48,8,0.4
  medium,8,46,54,9,0.5
  medium,8,52,60,10,0.5
  medium,8,56,65,10,0.5
  medium,8,62,72,12,0.5
  medium,10,72,82,12,0.5
  medium,10,82,92,12,0.5
  medium,10,92,102,14,0.5
  medium,10,102,112,16,0.5
  medium,10,112,125,18,0.5
  heavy,10,16,20,2.5,0.3
  heavy,10,18,23,3,0.3
  heavy,10,21,26,3,0.3
  heavy,10,23,29,4,0.3
  heavy,10,26,32,4,0.4
  heavy,10,28,35,4,0.4
  heavy,10,32,40,5,0.4
  heavy,10,36,45,5,0.4
  heavy,10,42,52,6,0.4
  heavy,10,46,56,7,0.5
  heavy,16,52,60,5,0.5
  heavy,16,56,65,5,0.5
  heavy,16,62,72,6,0.5
  heavy,16,72,82,7,0.5
  heavy,20,82,92,6,0.5
  heavy,20,92,102,7,0.5
  heavy,20,102,115,8,0.5
  heavy,20,112,125,9,0.5
