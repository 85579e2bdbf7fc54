format_version: 2
name: Homocystine
formula: C8H16N2O4S2
mass_g_mol: 268.35
identifiers: {hmdb: HMDB0000575, other_hmdb: HMDB0000676, chebi: 'CHEBI:17485'}
source: 'Adapted from HMDB multiplets; what that lacks or has wrong is recalled or by analogy. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
evidence: tabulated
groups:
  Ha:
    shift_ppm: 3.86
    spins: {Ha: 1, Ha': 1}
    spread_ppm: 0.012
    titration: [{pka: 2.1, acid_minus_base_ppm: 0.36}, {pka: 9.0, acid_minus_base_ppm: 0.5}]
  Hg: {shift_ppm: 2.83, spins: {Hg: 2, Hg': 2}, spread_ppm: 0.012, width_hz: 2.0}
  Hb2: {shift_ppm: 2.32, spins: {Hb2: 1, Hb2': 1}, spread_ppm: 0.012}
  Hb3: {shift_ppm: 2.26, spins: {Hb3: 1, Hb3': 1}, spread_ppm: 0.012}
couplings_hz:
  - [Ha, Hb2, 5.8]
  - [Ha', Hb2', 5.8]
  - [Ha, Hb3, 6.8]
  - [Ha', Hb3', 6.8]
  - [Hg, Hb2, 7.3]
  - [Hg', Hb2', 7.3]
  - [Hg, Hb3, 7.3]
  - [Hg', Hb3', 7.3]
  - [Hb2, Hb3, -14.6]
  - [Hb2', Hb3', -14.6]
