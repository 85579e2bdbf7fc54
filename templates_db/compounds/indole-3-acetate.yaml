format_version: 2
name: Indole-3-acetate
synonyms: [Indoleacetic acid, "3-Indoleacetate"]
formula: C10H9NO2
mass_g_mol: 175.19
identifiers: {hmdb: HMDB0000197, chebi: 'CHEBI:16411', inchikey: SEOVTRFCIGRIMH-UHFFFAOYSA-N}
source: 'Adapted from GISSMO/BMRB bmse000177; what that lacks or has wrong is recalled or by analogy. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
evidence: tabulated
groups:
  H4: {shift_ppm: 7.625, spins: {H4: 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  H7: {shift_ppm: 7.498, spins: {H7: 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  H2:
    shift_ppm: 7.235
    spins: {H2: 1}
    spread_ppm: 0.004
    width_hz: 1.5
    titration: [{pka: 4.6, acid_minus_base_ppm: 0.07}]
    matrices: {urine: {spread_ppm: 0.005}}
  H6: {shift_ppm: 7.235, spins: {H6: 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  H5: {shift_ppm: 7.155, spins: {H5: 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  CH2:
    shift_ppm: 3.648
    spins: {CH2: 2}
    spread_ppm: 0.004
    width_hz: 1.0
    titration: [{pka: 4.6, acid_minus_base_ppm: 0.22}]
    matrices: {urine: {spread_ppm: 0.005}}
couplings_hz:
  - [H4, H7, 0.8]
  - [H4, H6, 1.15]
  - [H4, H5, 8.0]
  - [H7, H6, 8.2]
  - [H7, H5, 0.95]
  - [H6, H5, 7.05]
