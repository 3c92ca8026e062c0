format: 1
packs: [office.yaml]
site: {Ss: 1.0, S1: 0.4, class: SD, TL: 20 s}
building: {risk_category: II, system: concrete-special-moment-frame}
materials:
  concrete: {fc: 30 MPa}
loads: {superimposed_dead: 1.5 kN/m2, occupancy: office}
overrides:
  - {select: IfcSlab, load: 2 kN/m2}
waivers:
  - {rule: drift.office, direction: y, bound: 80 mm, reason: No cladding on this side, approver: Engineer of record}
