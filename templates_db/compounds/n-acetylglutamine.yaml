format_version: 2
name: N-Acetylglutamine
formula: C7H12N2O4
mass_g_mol: 188.18
identifiers: {hmdb: HMDB0006029, chebi: 'CHEBI:21553', inchikey: KSMRODHGGIIXDV-UHFFFAOYSA-N}
source: 'Adapted from GISSMO/BMRB bmse000145; what that lacks or has wrong is recalled or by analogy. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
evidence: tabulated
groups:
  Ha:
    shift_ppm: 4.152
    spins: {Ha: 1}
    spread_ppm: 0.004
    titration: [{pka: 3.3, acid_minus_base_ppm: 0.22}]
    matrices: {urine: {spread_ppm: 0.005}}
  Hg:
    shift_ppm: 2.317
    spins: {Hg: 2}
    spread_ppm: 0.004
    titration: [{pka: 3.3, acid_minus_base_ppm: 0.07}]
    matrices: {urine: {spread_ppm: 0.005}}
  Hb2:
    shift_ppm: 2.109
    spins: {Hb2: 1}
    spread_ppm: 0.004
    titration: [{pka: 3.3, acid_minus_base_ppm: 0.1}]
    matrices: {urine: {spread_ppm: 0.005}}
  CH3: {shift_ppm: 2.024, spins: {CH3: 3}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  Hb3:
    shift_ppm: 1.915
    spins: {Hb3: 1}
    spread_ppm: 0.004
    titration: [{pka: 3.3, acid_minus_base_ppm: 0.08}]
    matrices: {urine: {spread_ppm: 0.005}}
  NH:
    shift_ppm: 7.95
    spins: {NH: 1}
    spread_ppm: 0.02
    width_hz: 8.0
    response: 0.7
    response_spread: 0.5
    exchangeable: true
couplings_hz:
  - [Ha, Hb2, 4.6]
  - [Ha, Hb3, 9.0]
  - [Hg, Hb2, 8.0]
  - [Hg, Hb3, 7.6]
  - [Hb2, Hb3, -14.0]
  - [Ha, NH, 7.8]
