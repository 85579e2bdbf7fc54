format_version: 2
name: Kynurenine
synonyms: [DL-Kynurenin]
formula: C10H12N2O3
mass_g_mol: 208.22
identifiers: {hmdb: HMDB0000684, other_hmdb: HMDB0000183}
source: 'Started from GISSMO/BMRB bmse000172; completed with recalled values. Shifts, couplings and widths fitted to a BMRB spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.993. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H6: {shift_ppm: 7.8298, spins: {H6: 1}, spread_ppm: 0.013, width_hz: 0.4}
  H4: {shift_ppm: 7.4098, spins: {H4: 1}, spread_ppm: 0.008, width_hz: 0.2}
  H3: {shift_ppm: 6.8698, spins: {H3: 1}, spread_ppm: 0.008, width_hz: 0.2}
  H5: {shift_ppm: 6.7948, spins: {H5: 1}, spread_ppm: 0.008}
  Ha:
    shift_ppm: 4.146
    spins: {Ha: 1}
    spread_ppm: 0.005
    width_hz: 0.6
    titration: [{pka: 2.1, acid_minus_base_ppm: 0.35}, {pka: 9.0, acid_minus_base_ppm: 0.4}]
  Hb:
    shift_ppm: 3.7015
    spins: {Hb: 2}
    width_hz: 0.8
    titration: [{pka: 2.1, acid_minus_base_ppm: 0.12}, {pka: 9.0, acid_minus_base_ppm: 0.35}]
couplings_hz:
  - [H6, H4, 1.53]
  - [H6, H5, 8.2]
  - [H4, H3, 8.39]
  - [H4, H5, 7.04]
  - [H3, H5, 1.18]
  - [Ha, Hb, 5.45]
