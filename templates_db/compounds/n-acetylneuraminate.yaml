format_version: 2
name: N-Acetylneuraminate
synonyms: [Sialic acid, Neu5Ac]
formula: C11H19NO9
mass_g_mol: 309.27
identifiers: {hmdb: HMDB0000230}
source: 'Adapted from HMDB multiplets; what that lacks or has wrong is recalled or by analogy. Titration: pKa recalled, changes of shift recalled or by analogy. Minor ring forms are left out, so the weights sum to less than 1. What is recalled was recalled by a language model and not checked against a source. The methyl was then read from urines, where bound sialic acid overlaps it.'
evidence: tabulated
groups:
  H4_beta: {shift_ppm: 4.015, spins: {H4_beta: 1}, weight: 0.93, spread_ppm: 0.012}
  H6_beta: {shift_ppm: 3.975, spins: {H6_beta: 1}, weight: 0.93, spread_ppm: 0.012}
  H5_beta: {shift_ppm: 3.902, spins: {H5_beta: 1}, weight: 0.93, spread_ppm: 0.006, width_hz: 5.0}
  H7_beta: {shift_ppm: 3.508, spins: {H7_beta: 1}, weight: 0.93, spread_ppm: 0.006}
  H3eq_beta:
    shift_ppm: 2.203
    spins: {H3eq_beta: 1}
    weight: 0.93
    spread_ppm: 0.006
    titration: [{pka: 2.6, acid_minus_base_ppm: 0.1}]
  H3ax_beta:
    shift_ppm: 1.82
    spins: {H3ax_beta: 1}
    weight: 0.93
    spread_ppm: 0.012
    titration: [{pka: 2.6, acid_minus_base_ppm: 0.05}]
  CH3_beta:
    shift_ppm: 2.048
    spins: {CH3_beta: 3}
    weight: 0.93
    spread_ppm: 0.004
    matrices: {urine: {spread_ppm: 0.005}}
  H9a_beta: {shift_ppm: 3.835, spins: {H9a_beta: 1}, weight: 0.93, spread_ppm: 0.006}
  H8_beta: {shift_ppm: 3.748, spins: {H8_beta: 1}, weight: 0.93, spread_ppm: 0.012}
  H9b_beta: {shift_ppm: 3.605, spins: {H9b_beta: 1}, weight: 0.93, spread_ppm: 0.006}
couplings_hz:
  - [H4_beta, H3eq_beta, 4.92]
  - [H4_beta, H3ax_beta, 11.5]
  - [H3eq_beta, H3ax_beta, -12.96]
  - [H4_beta, H5_beta, 10.1]
  - [H6_beta, H5_beta, 10.3]
  - [H6_beta, H7_beta, 1.0]
  - [H7_beta, H8_beta, 9.1]
  - [H9a_beta, H8_beta, 2.67]
  - [H8_beta, H9b_beta, 6.46]
  - [H9a_beta, H9b_beta, -11.86]
