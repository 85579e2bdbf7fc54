format_version: 2
name: "2-Hydroxyhippurate"
synonyms: [Salicylurate]
formula: C9H9NO4
mass_g_mol: 195.17
identifiers: {hmdb: HMDB0000840}
source: 'Adapted from HMDB multiplets; what that lacks or has wrong is recalled or by analogy. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. Ring shifts and couplings then fitted to a urine of MTBLS1 that is rich in it. In urine, positions and widths of H6 measured in up to 1 spectra of MTBLS1; model-labelled by their pattern, and LC-MS salicylate of MTBLS719.'
evidence: real_samples
groups:
  H6:
    shift_ppm: 7.7894
    spins: {H6: 1}
    spread_ppm: 0.008
    width_hz: 0.38
    response_spread: 0.1
    matrices: {urine: {spread_ppm: 0.0018, width_hz: 0.4}}
  H4:
    shift_ppm: 7.4678
    spins: {H4: 1}
    spread_ppm: 0.01
    width_hz: 0.37
    response_spread: 0.1
    titration: [{pka: 8.2, acid_minus_base_ppm: 0.17}]
  H5:
    shift_ppm: 6.9891
    spins: {H5: 1}
    spread_ppm: 0.015
    width_hz: 0.82
    response_spread: 0.1
    titration: [{pka: 8.2, acid_minus_base_ppm: 0.35}]
  H3:
    shift_ppm: 6.983
    spins: {H3: 1}
    spread_ppm: 0.015
    width_hz: 0.4
    response_spread: 0.1
    titration: [{pka: 8.2, acid_minus_base_ppm: 0.25}]
  CH2:
    shift_ppm: 3.967
    spins: {CH2: 2}
    spread_ppm: 0.006
    width_hz: 1.0
    response_spread: 0.25
    titration: [{pka: 3.5, acid_minus_base_ppm: 0.22}]
  NH:
    shift_ppm: 8.85
    spins: {NH: 1}
    spread_ppm: 0.1
    width_hz: 8.0
    response: 0.2
    response_spread: 0.8
    exchangeable: true
couplings_hz:
  - [H6, H4, 1.67]
  - [H6, H5, 7.9]
  - [H4, H5, 7.6]
  - [H4, H3, 8.23]
  - [H5, H3, 1.1]
  - [CH2, NH, 5.44]
