format_version: 2
name: Theobromine
formula: C7H8N4O2
mass_g_mol: 180.17
identifiers: {hmdb: HMDB0002825, inchikey: YAPQBXQYLJRXSA-UHFFFAOYSA-N}
source: Started from recalled values. Shifts then read from the urines of MTBLS719 whose LC-MS value is highest relative to creatinine. What is recalled was recalled by a language model and not checked against a source.
evidence: real_samples
groups:
  H8: {shift_ppm: 7.893, spins: {H8: 1}, spread_ppm: 0.005, width_hz: 1.0}
  N7CH3: {shift_ppm: 3.923, spins: {N7CH3: 3}, spread_ppm: 0.005, width_hz: 0.8}
  N3CH3: {shift_ppm: 3.469, spins: {N3CH3: 3}, spread_ppm: 0.005}
