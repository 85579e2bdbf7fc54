format_version: 2
name: Adipate
synonyms: [Hexanedioic acid]
formula: C6H10O4
mass_g_mol: 146.14
identifiers: {hmdb: HMDB0000448, inchikey: WNLRTRBMVRJNCN-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000424; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.998. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2_5:
    shift_ppm: 2.1854
    spins: {H2_5: 2, H2_5': 2}
    width_hz: 0.2
    titration: [{pka: 4.3, acid_minus_base_ppm: 0.11}, {pka: 5.1, acid_minus_base_ppm: 0.11}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  H3_4:
    shift_ppm: 1.5394
    spins: {H3_4: 1, H3_4': 1, H3_4'': 1, H3_4''': 1}
    spread_ppm: 0.002
    width_hz: 0.2
    titration: [{pka: 4.3, acid_minus_base_ppm: 0.04}, {pka: 5.1, acid_minus_base_ppm: 0.04}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
couplings_hz:
  - [H2_5, H3_4, 7.33]
  - [H2_5, H3_4', 7.33]
  - [H2_5', H3_4'', 7.33]
  - [H2_5', H3_4''', 7.33]
  - [H3_4, H3_4'', 9.45]
  - [H3_4', H3_4''', 9.45]
  - [H3_4, H3_4''', 5.58]
  - [H3_4', H3_4'', 5.58]
  - [H3_4, H3_4', -13.3]
  - [H3_4'', H3_4''', -13.3]
