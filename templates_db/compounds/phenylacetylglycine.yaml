format_version: 2
name: Phenylacetylglycine
synonyms: [Phenaceturic acid]
formula: C10H11NO3
mass_g_mol: 193.2
identifiers: {hmdb: HMDB0000821, chebi: 'CHEBI:27480', inchikey: UTYVDVLMYQPLQB-UHFFFAOYSA-N}
source: 'Adapted from GISSMO/BMRB bmse000636; what that lacks or has wrong is recalled or by analogy. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
evidence: tabulated
groups:
  H3_5: {shift_ppm: 7.408, spins: {H3_5: 1, H3_5': 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  H4: {shift_ppm: 7.348, spins: {H4: 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  H2_6: {shift_ppm: 7.345, spins: {H2_6: 1, H2_6': 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  NCH2:
    shift_ppm: 3.742
    spins: {NCH2: 2}
    spread_ppm: 0.004
    titration: [{pka: 3.65, acid_minus_base_ppm: 0.23}]
    matrices: {urine: {spread_ppm: 0.005}}
  CH2:
    shift_ppm: 3.665
    spins: {CH2: 2}
    spread_ppm: 0.004
    titration: [{pka: 3.65, acid_minus_base_ppm: 0.01}]
    matrices: {urine: {spread_ppm: 0.005}}
  NH:
    shift_ppm: 7.98
    spins: {NH: 1}
    spread_ppm: 0.02
    width_hz: 8.0
    response: 0.7
    response_spread: 0.5
    exchangeable: true
couplings_hz:
  - [H3_5, H3_5', 1.4]
  - [H2_6, H2_6', 1.9]
  - [H3_5, H4, 7.45]
  - [H3_5', H4, 7.45]
  - [H3_5, H2_6, 7.7]
  - [H3_5', H2_6', 7.7]
  - [H3_5, H2_6', 0.55]
  - [H3_5', H2_6, 0.55]
  - [H4, H2_6, 1.25]
  - [H4, H2_6', 1.25]
  - [NCH2, NH, 5.8]
