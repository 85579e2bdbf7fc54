format_version: 2
name: Benzoate
formula: C7H6O2
mass_g_mol: 122.12
identifiers: {hmdb: HMDB0001870, inchikey: WPYMKLBDIGXBTP-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000300; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.998. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2_6:
    shift_ppm: 7.8627
    spins: {H2_6: 1, H2_6': 1}
    width_hz: 0.2
    titration: [{pka: 4.1, acid_minus_base_ppm: 0.17}]
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.0035}}
  H4:
    shift_ppm: 7.5437
    spins: {H4: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    titration: [{pka: 4.1, acid_minus_base_ppm: 0.14}]
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.0035}}
  H3_5:
    shift_ppm: 7.473
    spins: {H3_5: 1, H3_5': 1}
    spread_ppm: 0.002
    width_hz: 0.2
    titration: [{pka: 4.1, acid_minus_base_ppm: 0.06}]
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.0035}}
couplings_hz:
  - [H2_6, H2_6', 1.88]
  - [H3_5, H3_5', 1.35]
  - [H2_6, H4, 1.3]
  - [H2_6', H4, 1.3]
  - [H2_6, H3_5, 7.79]
  - [H2_6', H3_5', 7.79]
  - [H2_6, H3_5', 0.61]
  - [H2_6', H3_5, 0.61]
  - [H4, H3_5, 7.44]
  - [H4, H3_5', 7.44]
