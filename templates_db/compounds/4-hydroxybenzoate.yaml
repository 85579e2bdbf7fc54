format_version: 2
name: "4-Hydroxybenzoate"
formula: C7H6O3
mass_g_mol: 138.12
identifiers: {hmdb: HMDB0000500, inchikey: FJKROLUGYXJWQN-UHFFFAOYSA-N}
source: 'Adapted from GISSMO/BMRB bmse000092; what that lacks or has wrong is recalled or by analogy. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
evidence: tabulated
groups:
  H2_6:
    shift_ppm: 7.798
    spins: {H2_6: 1, H2_6': 1}
    spread_ppm: 0.004
    titration: [{pka: 4.45, acid_minus_base_ppm: 0.13}, {pka: 9.2, acid_minus_base_ppm: 0.1}]
    matrices: {urine: {spread_ppm: 0.005}}
  H3_5:
    shift_ppm: 6.908
    spins: {H3_5: 1, H3_5': 1}
    spread_ppm: 0.004
    titration: [{pka: 4.45, acid_minus_base_ppm: 0.04}, {pka: 9.2, acid_minus_base_ppm: 0.32}]
    matrices: {urine: {spread_ppm: 0.005}}
couplings_hz:
  - [H2_6, H3_5, 8.5]
  - [H2_6', H3_5', 8.5]
  - [H2_6, H3_5', 0.35]
  - [H2_6', H3_5, 0.35]
  - [H2_6, H2_6', 2.5]
  - [H3_5, H3_5', 2.5]
