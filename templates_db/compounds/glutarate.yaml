format_version: 2
name: Glutarate
formula: C5H8O4
mass_g_mol: 132.12
identifiers: {hmdb: HMDB0000661, inchikey: JFCQEDHGNNZCLN-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000406; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2_4:
    shift_ppm: 2.1725
    spins: {H2_4: 1, H2_4': 1, H2_4'': 1, H2_4''': 1}
    width_hz: 0.2
    titration: [{pka: 4.2, acid_minus_base_ppm: 0.13}, {pka: 5.1, acid_minus_base_ppm: 0.14}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  H3:
    shift_ppm: 1.776
    spins: {H3: 1, H3': 1}
    spread_ppm: 0.002
    titration: [{pka: 4.2, acid_minus_base_ppm: 0.05}, {pka: 5.1, acid_minus_base_ppm: 0.06}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
couplings_hz:
  - [H2_4, H3, 9.07]
  - [H2_4', H3', 9.07]
  - [H2_4'', H3, 9.07]
  - [H2_4''', H3', 9.07]
  - [H2_4, H3', 6.37]
  - [H2_4', H3, 6.37]
  - [H2_4'', H3', 6.37]
  - [H2_4''', H3, 6.37]
  - [H2_4, H2_4', -14.44]
  - [H2_4'', H2_4''', -14.44]
  - [H3, H3', -13.36]
