title: Trapezoidal threads, medium pitch
source: ISO 2902, medium pitches. The pairs were checked against the bd_warehouse library.
columns:
  d: {label: Nominal diameter, unit: mm}
  P: {label: Pitch, unit: mm}
rows: |
  d,P
  10,2
  12,3
  16,4
  20,4
  24,5
  28,5
  32,6
  36,6
  40,7
  44,7
  48,8
  52,8
  60,9
  70,10
  80,10
  90,12
  100,12
