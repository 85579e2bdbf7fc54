format_version: 2
name: Orotate
formula: C5H4N2O4
mass_g_mol: 156.1
identifiers: {hmdb: HMDB0000226, inchikey: PXQPEWDEAKTCGB-UHFFFAOYSA-N}
source: 'Adapted from GISSMO/BMRB bmse000283; what that lacks or has wrong is recalled or by analogy. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
evidence: tabulated
groups:
  H5:
    shift_ppm: 6.18
    spins: {H5: 1}
    spread_ppm: 0.004
    titration: [{pka: 2.1, acid_minus_base_ppm: 0.18}, {pka: 9.45, acid_minus_base_ppm: 0.1}]
    matrices: {urine: {spread_ppm: 0.005}}
