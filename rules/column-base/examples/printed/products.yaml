# Every product on its standard pedestal. Misprinted cells are blank.

- name: product
  source: appendix 2, tables 2.1.1 to 2.3.3
  kind: pedestal
  table: products.csv

- name: bolt
  source: appendix 2, table 2.4
  kind: column_base
  table: bolts.csv
