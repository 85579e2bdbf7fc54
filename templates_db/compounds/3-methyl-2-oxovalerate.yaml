format_version: 2
name: "3-Methyl-2-oxovalerate"
synonyms: [Ketoisoleucine]
formula: C6H10O3
mass_g_mol: 130.14
identifiers: {hmdb: HMDB0000491}
source: 'Adapted from GISSMO/BMRB bmse000319; what that lacks or has wrong is recalled or by analogy. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
evidence: tabulated
groups:
  H3:
    shift_ppm: 2.925
    spins: {H3: 1}
    spread_ppm: 0.004
    titration: [{pka: 2.4, acid_minus_base_ppm: 0.2}]
    matrices: {urine: {spread_ppm: 0.005}}
  H4a: {shift_ppm: 1.689, spins: {H4a: 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  H4b: {shift_ppm: 1.447, spins: {H4b: 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  CH3: {shift_ppm: 1.088, spins: {CH3: 3}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  H5: {shift_ppm: 0.884, spins: {H5: 3}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
couplings_hz:
  - [H3, H4a, 6.3]
  - [H3, H4b, 6.8]
  - [H3, CH3, 7.03]
  - [H4a, H4b, -13.8]
  - [H4a, H5, 7.47]
  - [H4b, H5, 7.47]
