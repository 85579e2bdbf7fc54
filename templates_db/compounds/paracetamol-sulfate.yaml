format_version: 2
name: Paracetamol sulfate
synonyms: [Acetaminophen sulfate]
formula: C8H9NO5S
mass_g_mol: 231.22
identifiers: {hmdb: HMDB0059911, chebi: 'CHEBI:32635'}
source: 'Started from recalled values. Shifts, couplings and widths fitted to a urine of MTBLS719 that is rich in it. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 17 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData; model-labelled by their pattern and their covariation with the glucuronide.'
evidence: real_samples
groups:
  H2_6:
    shift_ppm: 7.4388
    spins: {H2_6: 1, H2_6': 1}
    spread_ppm: 0.004
    width_hz: 0.24
    response_spread: 0.1
    matrices: {urine: {offset_ppm: 0.0028, spread_ppm: 0.0015, width_hz: 0.25}}
  H3_5:
    shift_ppm: 7.3016
    spins: {H3_5: 1, H3_5': 1}
    spread_ppm: 0.004
    width_hz: 0.22
    response_spread: 0.1
    matrices: {urine: {offset_ppm: 0.0009, spread_ppm: 0.002, width_hz: 0.19}}
  CH3:
    shift_ppm: 2.1647
    spins: {CH3: 3}
    spread_ppm: 0.004
    width_hz: 0.23
    matrices: {urine: {offset_ppm: 0.0019, spread_ppm: 0.0013, width_hz: 0.13}}
couplings_hz:
  - [H2_6, H3_5, 8.77]
  - [H2_6', H3_5', 8.77]
  - [H2_6, H3_5', 0.35]
  - [H2_6', H3_5, 0.35]
  - [H2_6, H2_6', 2.73]
  - [H3_5, H3_5', 2.73]
