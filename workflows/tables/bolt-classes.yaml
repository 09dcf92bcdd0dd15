title: Property classes of steel bolts
source: >
  Nominal strengths, read off the class mark as in ISO 898-1: the first number is a hundredth of the tensile strength
  in MPa, and the second is the yield strength in tenths of the tensile strength.
columns:
  grade: {label: Property class, type: text}
  label: {label: Kind of steel, type: text}
  sigma_B: {label: Tensile strength, unit: MPa}
  sigma_y: {label: Yield strength, unit: MPa}
rows: |
  grade,label,sigma_B,sigma_y
  class-4.6,mild steel,400,240
  class-5.6,carbon steel,500,300
  class-5.8,cold-worked,500,400
  class-8.8,hardened,800,640
  class-10.9,high strength,1000,900
  class-12.9,highest strength,1200,1080
