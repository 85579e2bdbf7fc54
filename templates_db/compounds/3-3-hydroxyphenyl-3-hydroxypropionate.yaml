format_version: 2
name: "3-(3-Hydroxyphenyl)-3-hydroxypropionate"
synonyms: [HPHPA]
formula: C9H10O4
mass_g_mol: 182.17
identifiers: {hmdb: HMDB0002643}
source: 'Started from recalled values. Shifts, couplings and widths fitted to a urine of MTBLS719 that is rich in it. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of H5, H6, H2, H4, CH, CH2b measured in up to 36 spectra of MTBLS719, MTBLS1; model-labelled by their pattern and areas.'
evidence: real_samples
groups:
  H5:
    shift_ppm: 7.293
    spins: {H5: 1}
    spread_ppm: 0.004
    width_hz: 0.34
    response_spread: 0.1
    matrices: {urine: {offset_ppm: 0.0025, spread_ppm: 0.0024, width_hz: 0.88}}
  H6:
    shift_ppm: 6.968
    spins: {H6: 1}
    spread_ppm: 0.004
    width_hz: 0.45
    response_spread: 0.1
    matrices: {urine: {offset_ppm: 0.0043, spread_ppm: 0.0046, width_hz: 0.1}}
  H2:
    shift_ppm: 6.9047
    spins: {H2: 1}
    spread_ppm: 0.004
    width_hz: 0.35
    response_spread: 0.1
    matrices: {urine: {offset_ppm: 0.002, spread_ppm: 0.0024, width_hz: 0.7}}
  H4:
    shift_ppm: 6.833
    spins: {H4: 1}
    spread_ppm: 0.004
    width_hz: 0.18
    response_spread: 0.1
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0019, width_hz: 0.0}}
  CH:
    shift_ppm: 5.0031
    spins: {CH: 1}
    spread_ppm: 0.004
    width_hz: 0.67
    matrices: {urine: {offset_ppm: 0.0008, spread_ppm: 0.0019, width_hz: 0.84}}
  CH2a:
    shift_ppm: 2.6649
    spins: {CH2a: 1}
    spread_ppm: 0.004
    width_hz: 0.28
    titration: [{pka: 4.3, acid_minus_base_ppm: 0.18}]
    matrices: {urine: {spread_ppm: 0.0035}}
  CH2b:
    shift_ppm: 2.596
    spins: {CH2b: 1}
    spread_ppm: 0.004
    width_hz: 0.22
    titration: [{pka: 4.3, acid_minus_base_ppm: 0.2}]
    matrices: {urine: {offset_ppm: 0.0004, spread_ppm: 0.0019, width_hz: 0.11}}
couplings_hz:
  - [H5, H6, 7.92]
  - [H5, H4, 7.91]
  - [H6, H2, 1.6]
  - [H6, H4, 1.0]
  - [H2, H4, 2.52]
  - [CH, CH2a, 8.16]
  - [CH, CH2b, 5.98]
  - [CH2a, CH2b, -14.59]
