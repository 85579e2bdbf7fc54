format_version: 2
name: "3-Hydroxyhippurate"
synonyms: [m-Hydroxyhippuric acid]
formula: C9H9NO4
mass_g_mol: 195.17
identifiers: {hmdb: HMDB0006116, chebi: 'CHEBI:70824'}
source: 'Started from recalled values. Shifts, couplings and widths fitted to a urine of MTBLS719 that is rich in it. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of H4 measured in up to 13 spectra of MTBLS719, MTBLS1; model-labelled by their pattern and areas.'
evidence: real_samples
groups:
  H5:
    shift_ppm: 7.3998
    spins: {H5: 1}
    spread_ppm: 0.004
    width_hz: 0.45
    response_spread: 0.1
    matrices: {urine: {offset_ppm: 0.003, spread_ppm: 0.0035}}
  H6:
    shift_ppm: 7.353
    spins: {H6: 1}
    spread_ppm: 0.004
    width_hz: 0.2
    response_spread: 0.1
    matrices: {urine: {offset_ppm: 0.002, spread_ppm: 0.0035}}
  H2:
    shift_ppm: 7.2795
    spins: {H2: 1}
    spread_ppm: 0.004
    width_hz: 0.1
    response_spread: 0.1
    matrices: {urine: {offset_ppm: 0.003, spread_ppm: 0.0035}}
  H4:
    shift_ppm: 7.0959
    spins: {H4: 1}
    spread_ppm: 0.004
    width_hz: 0.25
    response_spread: 0.1
    matrices: {urine: {offset_ppm: 0.0004, spread_ppm: 0.002, width_hz: 0.0}}
  CH2:
    shift_ppm: 3.9448
    spins: {CH2: 2}
    spread_ppm: 0.004
    width_hz: 0.41
    response_spread: 0.25
    titration: [{pka: 3.6, acid_minus_base_ppm: 0.22}]
    matrices: {urine: {offset_ppm: 0.001, spread_ppm: 0.0035}}
  NH:
    shift_ppm: 8.47
    spins: {NH: 1}
    spread_ppm: 0.02
    width_hz: 8.0
    response: 0.2
    response_spread: 0.8
    exchangeable: true
couplings_hz:
  - [H5, H6, 7.66]
  - [H5, H4, 8.1]
  - [H6, H2, 1.6]
  - [H6, H4, 1.0]
  - [H2, H4, 2.59]
  - [CH2, NH, 5.99]
