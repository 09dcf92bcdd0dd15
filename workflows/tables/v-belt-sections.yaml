title: Classical V-belt sections
source: >
  Height, depth of the pitch line and mass from the ContiTech CONTI-V catalogue; the area is the trapezium of its
  dimensions. Least pulleys from GOST 20889-88, table 1; the pulley to start from is two R20 sizes larger. Lengths from
  GOST 1284.3-96, table 19. Speeds from "Machine science" (Машинознание), a Bulgarian course text, §18.2.
columns:
  name: {label: Section, type: text}
  T: {label: Height of the section, unit: mm}
  y: {label: Depth of the pitch line, unit: mm}
  A_1: {label: Area of one belt, unit: mm^2}
  q_1: {label: Mass of one belt per length, unit: kg/m}
  d_min: {label: Smallest pulley allowed, unit: mm}
  d_start: {label: Pulley to start from, unit: mm}
  L_min: {label: Shortest belt made, unit: mm}
  L_max: {label: Longest belt made, unit: mm}
  v_max: {label: Highest belt speed, unit: m/s}
rows:
  - [Z, 6, 2.3, 48, 0.06, 63, 80, 400, 2500, 25]
  - [A, 8, 3.1, 83, 0.105, 90, 112, 560, 4000, 25]
  - [B, 11, 3.9, 142, 0.17, 125, 160, 900, 6300, 25]
  - [C, 14, 4.6, 244, 0.3, 200, 250, 1800, 10600, 25]
  - [D, 19, 6.9, 482, 0.63, 315, 400, 3150, 15000, 30]
  - [E, 24, 9.2, 725, 0.97, 500, 630, 4750, 18000, 30]
