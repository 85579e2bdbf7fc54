format_version: 2
name: "4-Hydroxyhippurate"
synonyms: [p-Hydroxyhippuric acid]
formula: C9H9NO4
mass_g_mol: 195.17
identifiers: {hmdb: HMDB0013678, chebi: 'CHEBI:71018'}
source: 'Shifts and couplings are recalled or estimated by analogy, not measured. Titration: pKa recalled, changes of shift recalled or by analogy. The ring shifts read from the MTBLS1 and MTBLS694 urines, assigned by pattern. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of H2_6, H3_5 measured in up to 102 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
evidence: real_samples
groups:
  H2_6:
    shift_ppm: 7.747
    spins: {H2_6: 1, H2_6': 1}
    spread_ppm: 0.004
    response_spread: 0.1
    titration: [{pka: 8.6, acid_minus_base_ppm: 0.1}]
    matrices: {urine: {offset_ppm: -0.0041, spread_ppm: 0.0032, width_hz: 0.23}}
  H3_5:
    shift_ppm: 6.961
    spins: {H3_5: 1, H3_5': 1}
    spread_ppm: 0.006
    response_spread: 0.1
    titration: [{pka: 8.6, acid_minus_base_ppm: 0.3}]
    matrices: {urine: {offset_ppm: -0.0104, spread_ppm: 0.0023, width_hz: 0.0}}
  CH2:
    shift_ppm: 3.938
    spins: {CH2: 2}
    spread_ppm: 0.006
    response_spread: 0.25
    titration: [{pka: 3.6, acid_minus_base_ppm: 0.22}]
  NH:
    shift_ppm: 8.35
    spins: {NH: 1}
    spread_ppm: 0.02
    width_hz: 8.0
    response: 0.2
    response_spread: 0.8
    exchangeable: true
couplings_hz:
  - [H2_6, H3_5, 8.6]
  - [H2_6', H3_5', 8.6]
  - [H2_6, H3_5', 0.35]
  - [H2_6', H3_5, 0.35]
  - [CH2, NH, 5.8]
  - [H2_6, H2_6', 2.5]
  - [H3_5, H3_5', 2.5]
