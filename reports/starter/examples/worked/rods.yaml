# yaml-language-server: $schema=../../.schemas/examples.schema.json
# Work each figure out apart from kentei. Those that the source prints go in ../printed/.
- name: a rod that holds
  source: 2.1 and 2.2; 40 kN on 314.16 mm², against 235 / 1.5
  kind: rod
  inputs: {diameter: 20 mm, tension: 40 kN, grade: SS400, rust_protection: true}
  values: {stress: 127.3 N/mm^2, allowable_stress: 156.7 N/mm^2}
  checks: {strength: pass, rust_protection_declared: pass}
  ratios: {strength: 0.813}

- name: a rod that does not
  source: 2.1 and 2.2; 44 kN on 201.06 mm², against 325 / 1.5
  kind: rod
  inputs: {diameter: 16 mm, tension: 44 kN, grade: SM490, rust_protection: false}
  checks: {strength: fail, rust_protection_declared: fail}
  ratios: {strength: 1.010}
