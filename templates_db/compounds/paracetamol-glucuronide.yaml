format_version: 2
name: Paracetamol glucuronide
synonyms: [Acetaminophen glucuronide]
formula: C14H17NO8
mass_g_mol: 327.29
identifiers: {hmdb: HMDB0010316, chebi: 'CHEBI:32636'}
source: 'Started from recalled values. Shifts, couplings and widths fitted to a urine of MTBLS719 that is rich in it. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 25 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData; model-labelled by LC-MS of MTBLS719 and their pattern.'
evidence: real_samples
groups:
  H2_6:
    shift_ppm: 7.3468
    spins: {H2_6: 1, H2_6': 1}
    spread_ppm: 0.004
    width_hz: 0.35
    response_spread: 0.1
    matrices: {urine: {offset_ppm: 0.0018, spread_ppm: 0.002, width_hz: 0.57}}
  H3_5:
    shift_ppm: 7.1298
    spins: {H3_5: 1, H3_5': 1}
    spread_ppm: 0.004
    width_hz: 0.27
    response_spread: 0.1
    matrices: {urine: {offset_ppm: 0.0015, spread_ppm: 0.0031, width_hz: 0.18}}
  CH3:
    shift_ppm: 2.1482
    spins: {CH3: 3}
    spread_ppm: 0.004
    width_hz: 0.31
    matrices: {urine: {offset_ppm: 0.0018, spread_ppm: 0.0017, width_hz: 0.18}}
  H1g:
    shift_ppm: 5.0899
    spins: {H1g: 1}
    spread_ppm: 0.004
    width_hz: 0.31
    response_spread: 0.1
    matrices: {urine: {offset_ppm: 0.002, spread_ppm: 0.0019, width_hz: 0.21}}
  H5g:
    shift_ppm: 3.8779
    spins: {H5g: 1}
    spread_ppm: 0.004
    width_hz: 0.21
    titration: [{pka: 2.9, acid_minus_base_ppm: 0.28}]
    matrices: {urine: {offset_ppm: 0.0015, spread_ppm: 0.0017, width_hz: 0.15}}
  H2g:
    shift_ppm: 3.6027
    spins: {H2g: 1}
    spread_ppm: 0.004
    width_hz: 0.24
    matrices: {urine: {offset_ppm: -0.0012, spread_ppm: 0.0011, width_hz: 0.28}}
  H3g:
    shift_ppm: 3.6251
    spins: {H3g: 1}
    spread_ppm: 0.004
    width_hz: 0.1
    matrices: {urine: {offset_ppm: -0.0017, spread_ppm: 0.0013, width_hz: 0.33}}
  H4g:
    shift_ppm: 3.6005
    spins: {H4g: 1}
    spread_ppm: 0.004
    width_hz: 0.25
    matrices: {urine: {offset_ppm: -0.0012, spread_ppm: 0.0013, width_hz: 0.25}}
couplings_hz:
  - [H2_6, H3_5, 8.83]
  - [H2_6', H3_5', 8.83]
  - [H2_6, H3_5', 0.35]
  - [H2_6', H3_5, 0.35]
  - [H1g, H2g, 7.88]
  - [H2g, H3g, 9.49]
  - [H3g, H4g, 9.21]
  - [H5g, H4g, 9.86]
  - [H2_6, H2_6', 2.8]
  - [H3_5, H3_5', 2.8]
