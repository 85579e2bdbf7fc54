format_version: 2
name: Phenylacetylglutamine
synonyms: [PAGln, N-Phenylacetyl-L-glutamine]
formula: C13H16N2O4
mass_g_mol: 264.28
identifiers: {hmdb: HMDB0006344, chebi: 'CHEBI:17884'}
source: 'Shifts and couplings are recalled or estimated by analogy, not measured. Titration: pKa recalled, changes of shift recalled or by analogy. Then refitted to the MTBLS1 and MTBLS694 urines, assigned by pattern. What is recalled was recalled by a language model and not checked against a source. The NH doublet was read from urines of MTBLS719. In urine, positions and widths of H3_5, H4, H2_6, Ha, CH2a, CH2b, Hb2, Hb3 measured in up to 103 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
evidence: real_samples
groups:
  H3_5:
    shift_ppm: 7.4108
    spins: {H3_5: 1, H3_5': 1}
    spread_ppm: 0.002
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0007, spread_ppm: 0.0021, width_hz: 0.09}}
  H4:
    shift_ppm: 7.3502
    spins: {H4: 1}
    spread_ppm: 0.002
    width_hz: 0.4
    response_spread: 0.1
    matrices: {urine: {spread_ppm: 0.002, width_hz: 0.17}}
  H2_6:
    shift_ppm: 7.3423
    spins: {H2_6: 1, H2_6': 1}
    spread_ppm: 0.002
    width_hz: 0.6
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0008, spread_ppm: 0.0024, width_hz: 0.65}}
  Ha:
    shift_ppm: 4.17
    spins: {Ha: 1}
    width_hz: 0.6
    response_spread: 0.25
    titration: [{pka: 3.3, acid_minus_base_ppm: 0.21}]
    matrices: {urine: {offset_ppm: -0.0018, spread_ppm: 0.0019, width_hz: 0.4}}
  CH2a:
    shift_ppm: 3.6703
    spins: {CH2a: 1}
    spread_ppm: 0.002
    width_hz: 0.6
    matrices: {urine: {offset_ppm: -0.001, spread_ppm: 0.0016, width_hz: 0.7}}
  CH2b:
    shift_ppm: 3.6345
    spins: {CH2b: 1}
    width_hz: 0.7
    matrices: {urine: {offset_ppm: -0.001, spread_ppm: 0.0016, width_hz: 1.09}}
  Hg2:
    shift_ppm: 2.2595
    spins: {Hg2: 1}
    width_hz: 1.0
    response_spread: 0.25
    titration: [{pka: 3.3, acid_minus_base_ppm: 0.06}]
    matrices: {urine: {spread_ppm: 0.005}}
  Hb2:
    shift_ppm: 2.0985
    spins: {Hb2: 1}
    width_hz: 0.5
    response_spread: 0.25
    titration: [{pka: 3.3, acid_minus_base_ppm: 0.09}]
    matrices: {urine: {offset_ppm: -0.0007, spread_ppm: 0.0016, width_hz: 0.43}}
  Hb3:
    shift_ppm: 1.9135
    spins: {Hb3: 1}
    width_hz: 0.5
    response_spread: 0.25
    titration: [{pka: 3.3, acid_minus_base_ppm: 0.07}]
    matrices: {urine: {offset_ppm: -0.0006, spread_ppm: 0.0014, width_hz: 0.93}}
  NH:
    shift_ppm: 7.953
    spins: {NH: 1}
    spread_ppm: 0.008
    width_hz: 5.0
    response: 0.5
    response_spread: 0.5
    exchangeable: true
    matrices: {urine: {offset_ppm: 0.0059, spread_ppm: 0.0176, width_hz: 4.92}}
  Hg3:
    shift_ppm: 2.2485
    spins: {Hg3: 1}
    width_hz: 1.2
    response_spread: 0.25
    titration: [{pka: 3.3, acid_minus_base_ppm: 0.06}]
    matrices: {urine: {spread_ppm: 0.005}}
couplings_hz:
  - [H3_5, H3_5', 1.4]
  - [H2_6, H2_6', 1.9]
  - [H3_5, H4, 7.45]
  - [H3_5', H4, 7.45]
  - [H3_5, H2_6, 7.7]
  - [H3_5', H2_6', 7.7]
  - [H3_5, H2_6', 0.55]
  - [H3_5', H2_6, 0.55]
  - [H4, H2_6, 1.25]
  - [H4, H2_6', 1.25]
  - [CH2a, CH2b, -15.0]
  - [Ha, Hb2, 4.75]
  - [Ha, Hb3, 8.6]
  - [Hg2, Hb2, 8.7]
  - [Hg2, Hb3, 5.9]
  - [Hb2, Hb3, -14.0]
  - [Ha, NH, 7.7]
  - [Hg2, Hg3, -15.2]
  - [Hb2, Hg3, 7.3]
  - [Hb3, Hg3, 9.3]
