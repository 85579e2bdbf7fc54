format_version: 2
name: "3-Phenyllactate"
synonyms: [Phenyllactic acid]
formula: C9H10O3
mass_g_mol: 166.18
identifiers: {hmdb: HMDB0000779, other_hmdb: HMDB0000563 HMDB0000748, chebi: 'CHEBI:25998'}
source: 'Adapted from GISSMO/BMRB bmse000359; what that lacks or has wrong is recalled or by analogy. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
evidence: tabulated
groups:
  H3_5: {shift_ppm: 7.365, spins: {H3_5: 1, H3_5': 1}, spread_ppm: 0.004}
  H2_6: {shift_ppm: 7.31, spins: {H2_6: 1, H2_6': 1}, spread_ppm: 0.004}
  H4: {shift_ppm: 7.295, spins: {H4: 1}, spread_ppm: 0.004}
  H2: {shift_ppm: 4.255, spins: {H2: 1}, spread_ppm: 0.004, titration: [{pka: 3.6, acid_minus_base_ppm: 0.28}]}
  H3a: {shift_ppm: 3.093, spins: {H3a: 1}, spread_ppm: 0.004, titration: [{pka: 3.6, acid_minus_base_ppm: 0.06}]}
  H3b: {shift_ppm: 2.872, spins: {H3b: 1}, spread_ppm: 0.004, titration: [{pka: 3.6, acid_minus_base_ppm: 0.12}]}
couplings_hz:
  - [H3_5, H3_5', 1.4]
  - [H2_6, H2_6', 1.9]
  - [H3_5, H2_6, 7.7]
  - [H3_5', H2_6', 7.7]
  - [H3_5, H2_6', 0.55]
  - [H3_5', H2_6, 0.55]
  - [H3_5, H4, 7.45]
  - [H3_5', H4, 7.45]
  - [H2_6, H4, 1.25]
  - [H2_6', H4, 1.25]
  - [H2, H3a, 4.3]
  - [H2, H3b, 8.0]
  - [H3a, H3b, -14.1]
