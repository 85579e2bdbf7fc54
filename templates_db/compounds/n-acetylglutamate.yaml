format_version: 2
name: N-Acetylglutamate
formula: C7H11NO5
mass_g_mol: 189.17
identifiers: {hmdb: HMDB0001138, inchikey: RFMMMVDNIPUKGG-YFKPBYRVSA-N}
source: 'Adapted from GISSMO/BMRB bmse000382; what that lacks or has wrong is recalled or by analogy. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
evidence: tabulated
groups:
  Ha:
    shift_ppm: 4.1
    spins: {Ha: 1}
    spread_ppm: 0.004
    titration: [{pka: 3.3, acid_minus_base_ppm: 0.24}, {pka: 4.7, acid_minus_base_ppm: 0.06}]
    matrices: {urine: {spread_ppm: 0.005}}
  Hg:
    shift_ppm: 2.217
    spins: {Hg: 2}
    spread_ppm: 0.004
    titration: [{pka: 3.3, acid_minus_base_ppm: 0.05}, {pka: 4.7, acid_minus_base_ppm: 0.22}]
    matrices: {urine: {spread_ppm: 0.005}}
  Hb2:
    shift_ppm: 2.042
    spins: {Hb2: 1}
    spread_ppm: 0.004
    titration: [{pka: 3.3, acid_minus_base_ppm: 0.1}, {pka: 4.7, acid_minus_base_ppm: 0.08}]
    matrices: {urine: {spread_ppm: 0.005}}
  CH3: {shift_ppm: 2.02, spins: {CH3: 3}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  Hb3:
    shift_ppm: 1.863
    spins: {Hb3: 1}
    spread_ppm: 0.004
    titration: [{pka: 3.3, acid_minus_base_ppm: 0.08}, {pka: 4.7, acid_minus_base_ppm: 0.06}]
    matrices: {urine: {spread_ppm: 0.005}}
  NH:
    shift_ppm: 7.96
    spins: {NH: 1}
    spread_ppm: 0.02
    width_hz: 8.0
    response: 0.7
    response_spread: 0.5
    exchangeable: true
couplings_hz:
  - [Ha, Hb2, 4.5]
  - [Ha, Hb3, 9.0]
  - [Hg, Hb2, 8.1]
  - [Hg, Hb3, 7.9]
  - [Hb2, Hb3, -13.9]
  - [Ha, NH, 7.7]
