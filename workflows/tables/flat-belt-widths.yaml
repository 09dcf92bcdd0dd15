title: Widths of flat belts
source: Anuryev's handbook for machine designers.
unit: mm
series: [
  10, 16, 20, 25, 32, 40, 50, 63, 71, 80, 90, 100, 112, 125, 140, 160, 180, 200, 224, 250,
  280, 315, 355, 400, 450, 500, 560]
