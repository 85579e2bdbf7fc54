format_version: 2
name: "5-Hydroxyindoleacetate"
synonyms: ["5-HIAA"]
formula: C10H9NO3
mass_g_mol: 191.19
identifiers: {hmdb: HMDB0000763, inchikey: DUUGKQCEGZLZNO-UHFFFAOYSA-N}
source: 'Adapted from GISSMO/BMRB bmse000364; what that lacks or has wrong is recalled or by analogy. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
evidence: tabulated
groups:
  H7: {shift_ppm: 7.358, spins: {H7: 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  H2:
    shift_ppm: 7.198
    spins: {H2: 1}
    spread_ppm: 0.004
    width_hz: 1.5
    titration: [{pka: 4.6, acid_minus_base_ppm: 0.07}]
    matrices: {urine: {spread_ppm: 0.005}}
  H4: {shift_ppm: 7.03, spins: {H4: 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  H6: {shift_ppm: 6.814, spins: {H6: 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  CH2:
    shift_ppm: 3.578
    spins: {CH2: 2}
    spread_ppm: 0.004
    width_hz: 1.0
    titration: [{pka: 4.6, acid_minus_base_ppm: 0.22}]
    matrices: {urine: {spread_ppm: 0.005}}
couplings_hz:
  - [H7, H6, 8.7]
  - [H4, H6, 2.4]
