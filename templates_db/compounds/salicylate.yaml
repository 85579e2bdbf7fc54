format_version: 2
name: Salicylate
synonyms: ["2-Hydroxybenzoic acid"]
formula: C7H6O3
mass_g_mol: 138.12
identifiers: {hmdb: HMDB0001895, inchikey: YGSDEFSMJLZEOE-UHFFFAOYSA-N}
source: 'Adapted from GISSMO/BMRB bmse000252; what that lacks or has wrong is recalled or by analogy. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
evidence: tabulated
groups:
  H6:
    shift_ppm: 7.816
    spins: {H6: 1}
    spread_ppm: 0.004
    titration: [{pka: 2.85, acid_minus_base_ppm: 0.08}]
    matrices: {urine: {spread_ppm: 0.005}}
  H4:
    shift_ppm: 7.45
    spins: {H4: 1}
    spread_ppm: 0.004
    titration: [{pka: 2.85, acid_minus_base_ppm: 0.11}]
    matrices: {urine: {spread_ppm: 0.005}}
  H5:
    shift_ppm: 6.962
    spins: {H5: 1}
    spread_ppm: 0.004
    titration: [{pka: 2.85, acid_minus_base_ppm: 0.05}]
    matrices: {urine: {spread_ppm: 0.005}}
  H3:
    shift_ppm: 6.945
    spins: {H3: 1}
    spread_ppm: 0.004
    titration: [{pka: 2.85, acid_minus_base_ppm: 0.06}]
    matrices: {urine: {spread_ppm: 0.005}}
couplings_hz:
  - [H6, H4, 1.75]
  - [H6, H5, 7.85]
  - [H4, H5, 7.3]
  - [H4, H3, 8.3]
  - [H5, H3, 1.1]
