title: Lengths of parallel keys
source: DIN 6885-1, from public transcriptions, among them the din6885 library.
unit: mm
series: [
  6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90,
  100, 110, 125, 140, 160, 180, 200, 220, 250, 280, 320, 360, 400]
