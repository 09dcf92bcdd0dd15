title: Parallel keys and keyways
source: >
  DIN 6885-1, high form, checked against public transcriptions, among them the din6885 library. The shortest lengths of
  the three keys wider than 36 mm are unconfirmed.
columns:
  over: {label: Shafts above, unit: mm}
  up_to: {label: Up to and including, unit: mm}
  b: {label: Key width, unit: mm}
  h: {label: Key height, unit: mm}
  t_1: {label: Keyway depth in the shaft, unit: mm}
  t_2: {label: Keyway depth in the hub, unit: mm}
  l_min: {label: Shortest standard key, unit: mm}
rows: |
  over,up_to,b,h,t_1,t_2,l_min
  6,8,2,2,1.2,1.0,6
  8,10,3,3,1.8,1.4,6
  10,12,4,4,2.5,1.8,8
  12,17,5,5,3,2.3,10
  17,22,6,6,3.5,2.8,14
  22,30,8,7,4,3.3,18
  30,38,10,8,5,3.3,22
  38,44,12,8,5,3.3,28
  44,50,14,9,5.5,3.8,36
  50,58,16,10,6,4.3,45
  58,65,18,11,7,4.4,50
  65,75,20,12,7.5,4.9,56
  75,85,22,14,9,5.4,63
  85,95,25,14,9,5.4,70
  95,110,28,16,10,6.4,80
  110,130,32,18,11,7.4,90
  130,150,36,20,12,8.4,100
  150,170,40,22,13,9.4,110
  170,200,45,25,15,10.4,125
  200,230,50,28,17,11.4,140
