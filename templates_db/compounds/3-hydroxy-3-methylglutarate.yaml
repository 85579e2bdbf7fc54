format_version: 2
name: "3-Hydroxy-3-methylglutarate"
synonyms: [Meglutol]
formula: C6H10O5
mass_g_mol: 162.14
identifiers: {hmdb: HMDB0000355, inchikey: NPOAOTPXWNWTSH-UHFFFAOYSA-N}
source: 'Adapted from GISSMO/BMRB bmse000335; what that lacks or has wrong is recalled or by analogy. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
evidence: tabulated
groups:
  H2a:
    shift_ppm: 2.445
    spins: {H2a: 1, H2a': 1}
    spread_ppm: 0.006
    titration: [{pka: 3.8, acid_minus_base_ppm: 0.15}, {pka: 5.2, acid_minus_base_ppm: 0.16}]
  H2b:
    shift_ppm: 2.402
    spins: {H2b: 1, H2b': 1}
    spread_ppm: 0.006
    titration: [{pka: 3.8, acid_minus_base_ppm: 0.15}, {pka: 5.2, acid_minus_base_ppm: 0.16}]
  CH3:
    shift_ppm: 1.31
    spins: {CH3: 3}
    spread_ppm: 0.004
    titration: [{pka: 3.8, acid_minus_base_ppm: 0.05}, {pka: 5.2, acid_minus_base_ppm: 0.05}]
    matrices: {urine: {spread_ppm: 0.005}}
couplings_hz:
  - [H2a, H2b, -14.6]
  - [H2a', H2b', -14.6]
