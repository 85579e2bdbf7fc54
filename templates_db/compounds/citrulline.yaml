format_version: 2
name: Citrulline
formula: C6H13N3O3
mass_g_mol: 175.19
identifiers: {hmdb: HMDB0000904}
source: 'Started from GISSMO/BMRB bmse000858; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.963. Not independent: see the source.'
evidence: pure_spectrum
groups:
  Ha:
    shift_ppm: 3.749
    spins: {Ha: 1}
    spread_ppm: 0.005
    width_hz: 0.2
    titration: [{pka: 2.4, acid_minus_base_ppm: 0.34}, {pka: 9.4, acid_minus_base_ppm: 0.5}]
    matrices: {urine: {offset_ppm: -0.0039, spread_ppm: 0.005}}
  Hd2:
    shift_ppm: 3.1375
    spins: {Hd2: 1}
    spread_ppm: 0.002
    width_hz: 1.2
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  Hd3:
    shift_ppm: 3.1272
    spins: {Hd3: 1}
    spread_ppm: 0.002
    width_hz: 0.9
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  Hb2:
    shift_ppm: 1.8861
    spins: {Hb2: 1}
    width_hz: 0.5
    titration: [{pka: 2.4, acid_minus_base_ppm: 0.09}, {pka: 9.4, acid_minus_base_ppm: 0.26}]
    matrices: {urine: {offset_ppm: -0.0021, spread_ppm: 0.0035}}
  Hb3:
    shift_ppm: 1.8515
    spins: {Hb3: 1}
    width_hz: 0.6
    titration: [{pka: 2.4, acid_minus_base_ppm: 0.08}, {pka: 9.4, acid_minus_base_ppm: 0.28}]
    matrices: {urine: {offset_ppm: -0.0023, spread_ppm: 0.0035}}
  Hg2:
    shift_ppm: 1.5961
    spins: {Hg2: 1}
    width_hz: 1.2
    titration: [{pka: 2.4, acid_minus_base_ppm: 0.05}, {pka: 9.4, acid_minus_base_ppm: 0.1}]
    matrices: {urine: {offset_ppm: -0.0009, spread_ppm: 0.0035}}
  Hg3:
    shift_ppm: 1.529
    spins: {Hg3: 1}
    spread_ppm: 0.002
    width_hz: 1.1
    titration: [{pka: 2.4, acid_minus_base_ppm: 0.05}, {pka: 9.4, acid_minus_base_ppm: 0.06}]
    matrices: {urine: {offset_ppm: -0.0006, spread_ppm: 0.0035}}
  NH:
    shift_ppm: 6.36
    spins: {NH: 1}
    spread_ppm: 0.02
    width_hz: 14.0
    response: 0.15
    response_spread: 1.0
    exchangeable: true
couplings_hz:
  - [Ha, Hb2, 5.58]
  - [Ha, Hb3, 6.67]
  - [Hd2, Hd3, -13.47]
  - [Hd2, Hg2, 6.58]
  - [Hd2, Hg3, 6.6]
  - [Hd3, Hg2, 6.81]
  - [Hd3, Hg3, 6.85]
  - [Hb2, Hb3, -14.37]
  - [Hb2, Hg2, 5.04]
  - [Hb2, Hg3, 11.71]
  - [Hb3, Hg2, 11.71]
  - [Hb3, Hg3, 4.89]
  - [Hg2, Hg3, -13.34]
