title: Allowable joint pressures of roller chains
source: The usual handbook values, as transcribed in a public chain-drive program; unconfirmed.
columns:
  group: {label: Group of chains}
  n: {label: Speed of the small sprocket, unit: rpm}
  p: {label: Allowable pressure, unit: MPa}
rows: |
  group,n,p
  1,50,35
  1,200,31.5
  1,400,28.5
  1,600,26
  1,800,24
  1,1000,22.5
  1,1200,20
  1,1600,18.5
  2,50,35
  2,200,30
  2,400,26
  2,600,23.5
  2,800,21
  2,1000,19
  2,1200,17.5
  2,1600,15
  3,50,35
  3,200,29
  3,400,24
  3,600,21
  3,800,18.5
  3,1000,16.5
  3,1200,15
  4,50,35
  4,200,26
  4,400,21
  4,600,17.5
  4,800,15
