format_version: 2
name: Paracetamol cysteine
synonyms: [Acetaminophen cysteine, "3-Cysteinylacetaminophen"]
formula: C11H14N2O4S
mass_g_mol: 270.3
identifiers: {chebi: 'CHEBI:133066'}
source: 'Ring protons and methyl read from urines of MTBLS719 and MTBLS24 that are rich in paracetamol glucuronide, and assigned by their pattern and recalled shifts. The side chain is recalled. What is recalled was recalled by a language model and not checked against a source.'
evidence: real_samples
groups:
  H2: {shift_ppm: 7.488, spins: {H2: 1}, spread_ppm: 0.007}
  H6: {shift_ppm: 7.237, spins: {H6: 1}, spread_ppm: 0.005}
  H5: {shift_ppm: 6.953, spins: {H5: 1}, spread_ppm: 0.012}
  Ha: {shift_ppm: 3.85, spins: {Ha: 1}, spread_ppm: 0.1, width_hz: 1.0, response_spread: 0.25}
  Hb2: {shift_ppm: 3.5, spins: {Hb2: 1}, spread_ppm: 0.08, width_hz: 1.0, response_spread: 0.25}
  Hb3: {shift_ppm: 3.25, spins: {Hb3: 1}, spread_ppm: 0.08, width_hz: 1.0, response_spread: 0.25}
  CH3: {shift_ppm: 2.142, spins: {CH3: 3}, spread_ppm: 0.005}
couplings_hz:
  - [H2, H6, 2.5]
  - [H6, H5, 8.7]
  - [Ha, Hb2, 4.0]
  - [Ha, Hb3, 8.5]
  - [Hb2, Hb3, -14.7]
