format_version: 2
name: N-Methylpyridinium
synonyms: ["1-Methylpyridinium"]
formula: C6H8N
mass_g_mol: 94.14
identifiers: {hmdb: HMDB0240545, chebi: 'CHEBI:15761'}
source: 'Shifts and couplings are recalled or estimated by analogy, not measured. Shifts then fitted to an MTBLS694 urine, assigned by pattern. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of NCH3 measured in up to 60 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by its position and pattern alone.'
evidence: real_samples
groups:
  H2_6:
    shift_ppm: 8.774
    spins: {H2_6: 1, H2_6': 1}
    spread_ppm: 0.004
    width_hz: 1.6
    response_spread: 0.1
    matrices: {urine: {spread_ppm: 0.005}}
  H4:
    shift_ppm: 8.526
    spins: {H4: 1}
    spread_ppm: 0.004
    width_hz: 1.5
    response_spread: 0.1
    matrices: {urine: {spread_ppm: 0.005}}
  H3_5: {shift_ppm: 8.042, spins: {H3_5: 1, H3_5': 1}, spread_ppm: 0.005, width_hz: 3.5, response_spread: 0.1}
  NCH3:
    shift_ppm: 4.3875
    spins: {NCH3: 3}
    width_hz: 1.2
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0011, spread_ppm: 0.0021, width_hz: 1.08}}
couplings_hz:
  - [H2_6, H3_5, 6.2]
  - [H2_6', H3_5', 6.2]
  - [H2_6, H3_5', 0.7]
  - [H2_6', H3_5, 0.7]
  - [H4, H3_5, 7.9]
  - [H4, H3_5', 7.9]
  - [H2_6, H4, 1.3]
  - [H2_6', H4, 1.3]
  - [H2_6, H2_6', 1.5]
  - [H3_5, H3_5', 1.5]
