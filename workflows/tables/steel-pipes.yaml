title: Steel pipes and their walls
source: ASME B36.10M, schedules 10, 40, 80 and 160, as tabulated in the fluids library.
columns:
  D_out: {label: Outside diameter, unit: mm}
  t_10: {label: "Wall, schedule 10", unit: mm}
  t_40: {label: "Wall, schedule 40", unit: mm}
  t_80: {label: "Wall, schedule 80", unit: mm}
  t_160: {label: "Wall, schedule 160", unit: mm}
rows: |
  D_out,t_10,t_40,t_80,t_160
  21.3,2.11,2.77,3.73,4.78
  26.7,2.11,2.87,3.91,5.56
  33.4,2.77,3.38,4.55,6.35
  42.2,2.77,3.56,4.85,6.35
  48.3,2.77,3.68,5.08,7.14
  60.3,2.77,3.91,5.54,8.74
  73,3.05,5.16,7.01,9.53
  88.9,3.05,5.49,7.62,11.13
  114.3,3.05,6.02,8.56,13.49
  141.3,3.4,6.55,9.53,15.88
  168.3,3.4,7.11,10.97,18.26
  219.1,3.76,8.18,12.7,23.01
  273,4.19,9.27,15.09,28.58
  323.8,4.57,10.31,17.48,33.32
