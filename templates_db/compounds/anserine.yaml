format_version: 2
name: Anserine
formula: C10H16N4O3
mass_g_mol: 240.26
identifiers: {hmdb: HMDB0000194}
source: 'Started from GISSMO/BMRB bmse000776; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.980. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2:
    shift_ppm: 8.014
    spins: {H2: 1}
    spread_ppm: 0.04
    width_hz: 2.1
    titration: [{pka: 2.6, acid_minus_base_ppm: 0.02}, {pka: 7.05, acid_minus_base_ppm: 1.0}]
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.04}}
  H5:
    shift_ppm: 6.9909
    spins: {H5: 1}
    spread_ppm: 0.02
    width_hz: 2.2
    titration: [{pka: 2.6, acid_minus_base_ppm: 0.04}, {pka: 7.05, acid_minus_base_ppm: 0.46}]
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.02}}
  Ha:
    shift_ppm: 4.4781
    spins: {Ha: 1}
    spread_ppm: 0.007
    response_spread: 0.1
    titration: [{pka: 2.6, acid_minus_base_ppm: 0.25}, {pka: 7.05, acid_minus_base_ppm: 0.04}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.007}}
  NCH3:
    shift_ppm: 3.7243
    spins: {NCH3: 3}
    spread_ppm: 0.01
    width_hz: 0.2
    titration: [{pka: 7.05, acid_minus_base_ppm: 0.22}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.01}}
  Hb2:
    shift_ppm: 3.1971
    spins: {Hb2: 1}
    spread_ppm: 0.008
    width_hz: 0.9
    titration: [{pka: 2.6, acid_minus_base_ppm: 0.1}, {pka: 7.05, acid_minus_base_ppm: 0.12}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.008}}
  H3a:
    shift_ppm: 3.2051
    spins: {H3a: 1}
    spread_ppm: 0.01
    width_hz: 0.4
    titration: [{pka: 7.05, acid_minus_base_ppm: 0.02}, {pka: 9.4, acid_minus_base_ppm: 0.38}]
    matrices: {urine: {offset_ppm: -0.003, spread_ppm: 0.01}}
  Hb3:
    shift_ppm: 3.0073
    spins: {Hb3: 1}
    spread_ppm: 0.008
    width_hz: 0.6
    titration: [{pka: 2.6, acid_minus_base_ppm: 0.1}, {pka: 7.05, acid_minus_base_ppm: 0.13}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.008}}
  H2a:
    shift_ppm: 2.6973
    spins: {H2a: 1}
    spread_ppm: 0.004
    titration: [{pka: 7.05, acid_minus_base_ppm: 0.04}, {pka: 9.4, acid_minus_base_ppm: 0.27}]
    matrices: {urine: {offset_ppm: -0.0022, spread_ppm: 0.004}}
  H2b:
    shift_ppm: 2.649
    spins: {H2b: 1}
    spread_ppm: 0.004
    width_hz: 0.2
    titration: [{pka: 7.05, acid_minus_base_ppm: 0.04}, {pka: 9.4, acid_minus_base_ppm: 0.27}]
    matrices: {urine: {offset_ppm: -0.0022, spread_ppm: 0.004}}
  NH:
    shift_ppm: 8.12
    spins: {NH: 1}
    spread_ppm: 0.02
    width_hz: 8.0
    response: 0.7
    response_spread: 0.5
    exchangeable: true
  H3b:
    shift_ppm: 3.1923
    spins: {H3b: 1}
    spread_ppm: 0.007
    titration: [{pka: 7.05, acid_minus_base_ppm: 0.02}, {pka: 9.4, acid_minus_base_ppm: 0.38}]
    matrices: {urine: {offset_ppm: -0.003, spread_ppm: 0.007}}
couplings_hz:
  - [Ha, Hb2, 5.1]
  - [Ha, Hb3, 9.07]
  - [Hb2, Hb3, -15.79]
  - [H3a, H2a, 7.23]
  - [H3a, H2b, 6.59]
  - [H2a, H3b, 6.74]
  - [H2b, H3b, 6.58]
  - [H3a, H3b, -12.96]
  - [H2a, H2b, -16.23]
  - [Ha, NH, 8.0]
