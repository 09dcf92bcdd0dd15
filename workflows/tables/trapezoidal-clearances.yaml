title: Crest clearance of trapezoidal threads
source: >
  A maker's table of DIN 103 threads, for pitches of 2 to 16 mm. The 0.15 mm for finer pitches is unconfirmed. The bounds
  lie between standard pitches.
columns:
  P_from: {label: Pitch from, unit: mm}
  a_c: {label: Crest clearance, unit: mm}
rows: |
  P_from,a_c
  13,1
  5.5,0.5
  1.75,0.25
  0,0.15
