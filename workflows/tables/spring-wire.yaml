title: Diameters of round spring wire
source: >
  Sizes listed in makers' tables of wire to EN 10270-1. The sizes 0.32, 0.63, 1.25, 2.25, 5.6 and 6.3 mm are
  unconfirmed.
unit: mm
series: [
  0.2, 0.25, 0.32, 0.4, 0.5, 0.63, 0.8,
  1, 1.1, 1.25, 1.4, 1.6, 1.8, 2, 2.25, 2.5, 2.8, 3.2, 3.6, 4, 4.5, 5, 5.6, 6.3, 7, 8, 9,
  10, 11, 12.5, 14, 16, 18, 20]
