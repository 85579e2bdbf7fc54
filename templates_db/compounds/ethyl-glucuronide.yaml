format_version: 2
name: Ethyl glucuronide
formula: C8H14O7
mass_g_mol: 222.19
identifiers: {hmdb: HMDB0010325, chebi: 'CHEBI:87248'}
source: 'Started from recalled values. The methyl, H1 and H2 read from a urine of MTBLS1 that is rich in ethanol; the others are recalled. What is recalled was recalled by a language model and not checked against a source.'
evidence: real_samples
groups:
  H1: {shift_ppm: 4.4615, spins: {H1: 1}, spread_ppm: 0.005, response_spread: 0.1}
  OCH2a: {shift_ppm: 3.97, spins: {OCH2a: 1}, spread_ppm: 0.012, width_hz: 0.4, response_spread: 0.25}
  H5: {shift_ppm: 3.71, spins: {H5: 1}, spread_ppm: 0.012, width_hz: 0.6, response_spread: 0.25}
  OCH2b: {shift_ppm: 3.7, spins: {OCH2b: 1}, spread_ppm: 0.012, width_hz: 0.4, response_spread: 0.25}
  H3: {shift_ppm: 3.507, spins: {H3: 1}, spread_ppm: 0.008, width_hz: 0.6, response_spread: 0.25}
  H4: {shift_ppm: 3.497, spins: {H4: 1}, spread_ppm: 0.008, width_hz: 0.6, response_spread: 0.25}
  H2: {shift_ppm: 3.287, spins: {H2: 1}, spread_ppm: 0.005, width_hz: 1.0}
  CH3: {shift_ppm: 1.222, spins: {CH3: 3}, spread_ppm: 0.005}
couplings_hz:
  - [H1, H2, 8.0]
  - [H2, H3, 9.3]
  - [H3, H4, 9.1]
  - [H4, H5, 9.7]
  - [OCH2a, OCH2b, -9.8]
  - [OCH2a, CH3, 7.1]
  - [OCH2b, CH3, 7.1]
