title: Standard modules of gears
source: ISO 54, the first-choice series.
unit: mm
series: [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50]
