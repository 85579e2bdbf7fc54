format_version: 2
name: p-Cresol sulfate
synonyms: [p-Cresyl sulfate, "4-Cresol sulfate", "4-Cresyl sulfate"]
formula: C7H8O4S
mass_g_mol: 188.2
identifiers: {hmdb: HMDB0011635}
source: 'Shifts and couplings are recalled or estimated by analogy, not measured. Shifts and widths then fitted to the MTBLS1 and MTBLS694 urines, assigned by pattern. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 122 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
evidence: real_samples
groups:
  H3_5:
    shift_ppm: 7.2675
    spins: {H3_5: 1, H3_5': 1}
    width_hz: 1.4
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0013, spread_ppm: 0.0027, width_hz: 1.0}}
  H2_6:
    shift_ppm: 7.195
    spins: {H2_6: 1, H2_6': 1}
    spread_ppm: 0.002
    width_hz: 0.4
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0001, spread_ppm: 0.002, width_hz: 0.49}}
  CH3:
    shift_ppm: 2.3307
    spins: {CH3: 3}
    spread_ppm: 0.002
    width_hz: 1.0
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0024, width_hz: 0.73}}
couplings_hz:
  - [H3_5, H2_6, 8.35]
  - [H3_5', H2_6', 8.35]
  - [H3_5, H2_6', 0.35]
  - [H3_5', H2_6, 0.35]
  - [H3_5, H3_5', 2.5]
  - [H2_6, H2_6', 2.5]
