format_version: 2
name: "2-Hydroxyibuprofen"
synonyms: [Hydroxyibuprofen]
formula: C13H18O3
mass_g_mol: 222.28
identifiers: {hmdb: HMDB0060920, chebi: 'CHEBI:133197'}
source: 'Read from three urines of MTBLS1 that hold carboxyibuprofen, and assigned by recalled shifts. Its glucuronide overlaps the singlet at 1.20 ppm. Ha and the ring couplings are recalled. What is recalled was recalled by a language model and not checked against a source.'
evidence: real_samples
groups:
  H2_6: {shift_ppm: 7.275, spins: {H2_6: 1, H2_6': 1}, spread_ppm: 0.005, width_hz: 0.8}
  H3_5: {shift_ppm: 7.23, spins: {H3_5: 1, H3_5': 1}, spread_ppm: 0.005, width_hz: 0.8}
  Ha: {shift_ppm: 3.62, spins: {Ha: 1}, spread_ppm: 0.012, width_hz: 0.5, response_spread: 0.25}
  CH2: {shift_ppm: 2.775, spins: {CH2: 2}, spread_ppm: 0.005, width_hz: 1.0}
  CH3a: {shift_ppm: 1.3895, spins: {CH3a: 3}, spread_ppm: 0.005}
  CH3b: {shift_ppm: 1.198, spins: {CH3b: 6}, spread_ppm: 0.005, width_hz: 1.0, response_spread: 0.5}
couplings_hz:
  - [H2_6, H3_5, 8.1]
  - [H2_6', H3_5', 8.1]
  - [H2_6, H3_5', 0.4]
  - [H2_6', H3_5, 0.4]
  - [H2_6, H2_6', 1.9]
  - [H3_5, H3_5', 1.9]
  - [Ha, CH3a, 7.15]
