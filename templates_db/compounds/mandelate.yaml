format_version: 2
name: Mandelate
formula: C8H8O3
mass_g_mol: 152.15
identifiers: {hmdb: HMDB0000703, other_hmdb: HMDB0062635}
source: 'Started from HMDB multiplets; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.998. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2_6:
    shift_ppm: 7.422
    spins: {H2_6: 1, H2_6': 1}
    spread_ppm: 0.006
    width_hz: 0.2
    titration: [{pka: 3.3, acid_minus_base_ppm: 0.04}]
  H3_5:
    shift_ppm: 7.4177
    spins: {H3_5: 1, H3_5': 1}
    spread_ppm: 0.007
    width_hz: 0.2
    titration: [{pka: 3.3, acid_minus_base_ppm: 0.04}]
  H4: {shift_ppm: 7.3783, spins: {H4: 1}, spread_ppm: 0.011, titration: [{pka: 3.3, acid_minus_base_ppm: 0.06}]}
  CH: {shift_ppm: 4.9764, spins: {CH: 1}, response_spread: 0.25, titration: [{pka: 3.3, acid_minus_base_ppm: 0.3}]}
couplings_hz:
  - [H2_6, H2_6', 1.91]
  - [H3_5, H3_5', 1.4]
  - [H2_6, H3_5, 7.69]
  - [H2_6', H3_5', 7.69]
  - [H2_6, H3_5', 0.58]
  - [H2_6', H3_5, 0.58]
  - [H2_6, H4, 1.29]
  - [H2_6', H4, 1.29]
  - [H3_5, H4, 7.45]
  - [H3_5', H4, 7.45]
