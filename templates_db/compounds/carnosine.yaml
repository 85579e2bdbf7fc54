format_version: 2
name: Carnosine
synonyms: [beta-Alanylhistidine]
formula: C9H14N4O3
mass_g_mol: 226.24
identifiers: {hmdb: HMDB0000033}
source: 'Started from GISSMO/BMRB bmse000246; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.988. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2:
    shift_ppm: 7.9114
    spins: {H2: 1}
    spread_ppm: 0.03
    width_hz: 0.7
    titration:
      - {pka: 2.6, acid_minus_base_ppm: 0.02}
      - {pka: 6.8, acid_minus_base_ppm: 0.93}
      - {pka: 9.4, acid_minus_base_ppm: 0.01}
    matrices: {urine: {offset_ppm: -0.0016, spread_ppm: 0.03}}
  H5:
    shift_ppm: 7.0154
    spins: {H5: 1}
    spread_ppm: 0.015
    width_hz: 0.9
    titration:
      - {pka: 2.6, acid_minus_base_ppm: 0.04}
      - {pka: 6.8, acid_minus_base_ppm: 0.33}
      - {pka: 9.4, acid_minus_base_ppm: 0.01}
    matrices: {urine: {offset_ppm: -0.0016, spread_ppm: 0.015}}
  Ha:
    shift_ppm: 4.4549
    spins: {Ha: 1}
    spread_ppm: 0.006
    width_hz: 1.3
    response_spread: 0.1
    titration: [{pka: 2.6, acid_minus_base_ppm: 0.25}, {pka: 6.8, acid_minus_base_ppm: 0.05}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.006}}
  H3a:
    shift_ppm: 3.2133
    spins: {H3a: 1}
    spread_ppm: 0.015
    width_hz: 0.2
    titration: [{pka: 6.8, acid_minus_base_ppm: 0.02}, {pka: 9.4, acid_minus_base_ppm: 0.38}]
    matrices: {urine: {offset_ppm: -0.003, spread_ppm: 0.015}}
  H3b:
    shift_ppm: 3.2063
    spins: {H3b: 1}
    spread_ppm: 0.005
    width_hz: 0.2
    titration: [{pka: 6.8, acid_minus_base_ppm: 0.02}, {pka: 9.4, acid_minus_base_ppm: 0.38}]
    matrices: {urine: {offset_ppm: -0.003, spread_ppm: 0.005}}
  Hb2:
    shift_ppm: 3.152
    spins: {Hb2: 1}
    spread_ppm: 0.008
    width_hz: 0.4
    titration: [{pka: 2.6, acid_minus_base_ppm: 0.1}, {pka: 6.8, acid_minus_base_ppm: 0.14}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.008}}
  Hb3:
    shift_ppm: 2.9959
    spins: {Hb3: 1}
    spread_ppm: 0.008
    width_hz: 0.4
    titration: [{pka: 2.6, acid_minus_base_ppm: 0.1}, {pka: 6.8, acid_minus_base_ppm: 0.16}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.008}}
  H2a:
    shift_ppm: 2.6847
    spins: {H2a: 1}
    spread_ppm: 0.009
    titration: [{pka: 6.8, acid_minus_base_ppm: 0.04}, {pka: 9.4, acid_minus_base_ppm: 0.27}]
    matrices: {urine: {offset_ppm: -0.0022, spread_ppm: 0.009}}
  H2b:
    shift_ppm: 2.653
    spins: {H2b: 1}
    spread_ppm: 0.012
    titration: [{pka: 6.8, acid_minus_base_ppm: 0.04}, {pka: 9.4, acid_minus_base_ppm: 0.27}]
    matrices: {urine: {offset_ppm: -0.0022, spread_ppm: 0.012}}
  NH:
    shift_ppm: 8.05
    spins: {NH: 1}
    spread_ppm: 0.02
    width_hz: 8.0
    response: 0.7
    response_spread: 0.5
    exchangeable: true
couplings_hz:
  - [H2, H5, 1.24]
  - [Ha, Hb2, 4.71]
  - [Ha, Hb3, 8.77]
  - [H3a, H3b, -13.02]
  - [H3a, H2a, 6.92]
  - [H3a, H2b, 6.58]
  - [H3b, H2a, 6.81]
  - [H3b, H2b, 6.52]
  - [Hb2, Hb3, -15.29]
  - [H2a, H2b, -16.23]
  - [Ha, NH, 7.8]
