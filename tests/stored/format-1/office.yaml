format: 1
id: office
title: Office standard
extends: [sni-1726-2019]

values:
  office_drift_limit: {clause: "2.1", confidence: confirmed, unit: mm, formula: 0.002 * storey.height}

rules:
  - id: drift.office
    clause: "2.1"
    confidence: confirmed
    for_each: storey_direction
    require: design_drift <= office_drift_limit
    severity: error
    unit: mm
    title: Drift for brittle cladding
    message: The drift is {value}; the limit is {limit}.
    advice: Stiffen this storey.
    examples:
      - {given: {storey.height: 4 m, design_drift: 8 mm}, expect: pass}
      - {given: {storey.height: 4 m, design_drift: 9 mm}, expect: fail}
  - {id: irregularity.mass, enabled: false, reason: One storey}
