title: Modules of toothed belts
source: Belts with trapezoidal teeth to OST 38-05114-76, as listed in "Machine science" (Машинознание), a Bulgarian course text, §19.7.
unit: mm
series: [1, 1.5, 2, 3, 4, 5, 7, 10]
