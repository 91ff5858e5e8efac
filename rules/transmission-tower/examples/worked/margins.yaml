# Which results rest on a reading. All figures are assumed.

- name: equal ratios above 1 rest on the reading for a tie
  source: worked from 3.2
  kind: tower
  inputs: {post_stress_ratio: 1.2, brace_stress_ratio: 1.2}
  checks: {main_post_strength: fail}
  readings: {main_post_strength: {equal-ratios: true}}

- name: posts just above the braces do not
  source: worked from 3.2
  kind: tower
  inputs: {post_stress_ratio: 1.21, brace_stress_ratio: 1.2}
  checks: {main_post_strength: fail}
  readings: {main_post_strength: {equal-ratios: false}}
