format_version: 2
name: Erythritol
formula: C4H10O4
mass_g_mol: 122.12
identifiers: {hmdb: HMDB0002994}
source: Adapted from GISSMO/BMRB bmse000095; what that lacks or has wrong is recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.
evidence: real_samples
groups:
  H1a_4a: {shift_ppm: 3.768, spins: {H1a_4a: 1, H1a_4a': 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  H2_3: {shift_ppm: 3.668, spins: {H2_3: 1, H2_3': 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  H1b_4b: {shift_ppm: 3.618, spins: {H1b_4b: 1, H1b_4b': 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
couplings_hz:
  - [H1a_4a, H2_3, 3.0]
  - [H1a_4a', H2_3', 3.0]
  - [H1a_4a, H1b_4b, -11.7]
  - [H1a_4a', H1b_4b', -11.7]
  - [H2_3, H1b_4b, 6.6]
  - [H2_3', H1b_4b', 6.6]
  - [H2_3, H2_3', 6.8]
