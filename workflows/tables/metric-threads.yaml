title: Metric coarse threads
source: >
  Pitches and bearing faces of ISO 4014, and clearance holes of the medium series (the washer bore of ISO 7091), as
  tabulated in the FreeCAD Fasteners workbench, which rounds the faces by about 0.1 mm.
columns:
  d: {label: Nominal diameter, unit: mm}
  P: {label: Pitch, unit: mm}
  D_face: {label: Diameter of the nut's seat, unit: mm}
  d_hole: {label: Clearance hole, unit: mm}
rows: |
  d,P,D_face,d_hole
  3,0.5,4.6,3.4
  4,0.7,5.9,4.5
  5,0.8,6.9,5.5
  6,1,8.9,6.6
  8,1.25,11.7,9
  10,1.5,14.7,11
  12,1.75,16.7,13.5
  16,2,22.4,17.5
  20,2.5,28.2,22
  24,3,33.7,26
  30,3.5,42.8,33
  36,4,51.2,39
  42,4.5,60,45
  48,5,69.5,52
  56,5.5,78.7,62
  64,6,88.2,70
