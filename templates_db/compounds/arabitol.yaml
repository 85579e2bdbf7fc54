format_version: 2
name: Arabitol
synonyms: [Arabinitol]
formula: C5H12O5
mass_g_mol: 152.15
identifiers: {hmdb: HMDB0000568, other_hmdb: HMDB0001851, chebi: 'CHEBI:22605'}
source: 'Started from recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.993. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2: {shift_ppm: 3.9255, spins: {H2: 1}, width_hz: 0.2, matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}}
  H5a: {shift_ppm: 3.8282, spins: {H5a: 1}, width_hz: 0.2, matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}}
  H4: {shift_ppm: 3.746, spins: {H4: 1}, width_hz: 0.2, matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}}
  H1a: {shift_ppm: 3.6732, spins: {H1a: 1}, width_hz: 0.2, matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}}
  H1b: {shift_ppm: 3.6588, spins: {H1b: 1}, width_hz: 0.2, matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}}
  H5b: {shift_ppm: 3.6534, spins: {H5b: 1}, width_hz: 0.2, matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}}
  H3: {shift_ppm: 3.5688, spins: {H3: 1}, width_hz: 0.2, matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}}
couplings_hz:
  - [H2, H1a, 5.03]
  - [H2, H1b, 7.55]
  - [H1a, H1b, -11.53]
  - [H2, H3, 2.08]
  - [H4, H3, 8.39]
  - [H5a, H4, 3.02]
  - [H4, H5b, 6.43]
  - [H5a, H5b, -11.94]
