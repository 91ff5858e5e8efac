# The source prints no worked example, only the cells of its tables.

- name: gust factors of table 1
  source: table.1
  kind: loads
  inputs: {has_gearbox: false}
  table: table-1-gust-factors.csv

- name: spectra of table 2
  source: table.2
  kind: loads
  inputs: {seismic_zone_factor: 1.0}
  table: table-2-spectra.csv

- name: storm load factors of table 3
  source: table.3
  kind: stress_point
  table: table-3-storm-factors.csv
