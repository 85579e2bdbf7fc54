format_version: 2
name: Suberate
synonyms: [Octanedioic acid]
formula: C8H14O4
mass_g_mol: 174.2
identifiers: {hmdb: HMDB0000893, inchikey: TYFQFVWCELRYAO-UHFFFAOYSA-N}
source: 'Adapted from GISSMO/BMRB bmse000378; what that lacks or has wrong is recalled or by analogy. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
evidence: tabulated
groups:
  H2_7:
    shift_ppm: 2.163
    spins: {H2_7: 2, H2_7': 2}
    spread_ppm: 0.004
    titration: [{pka: 4.4, acid_minus_base_ppm: 0.11}, {pka: 5.1, acid_minus_base_ppm: 0.11}]
    matrices: {urine: {spread_ppm: 0.005}}
  H3_6:
    shift_ppm: 1.538
    spins: {H3_6: 2, H3_6': 2}
    spread_ppm: 0.004
    titration: [{pka: 4.4, acid_minus_base_ppm: 0.03}, {pka: 5.1, acid_minus_base_ppm: 0.03}]
    matrices: {urine: {spread_ppm: 0.005}}
  H4_5:
    shift_ppm: 1.297
    spins: {H4_5: 2, H4_5': 2}
    spread_ppm: 0.004
    titration: [{pka: 4.4, acid_minus_base_ppm: 0.02}, {pka: 5.1, acid_minus_base_ppm: 0.02}]
    matrices: {urine: {spread_ppm: 0.005}}
couplings_hz:
  - [H2_7, H3_6, 7.5]
  - [H2_7', H3_6', 7.5]
  - [H3_6, H4_5, 7.4]
  - [H3_6', H4_5', 7.4]
  - [H4_5, H4_5', 7.2]
