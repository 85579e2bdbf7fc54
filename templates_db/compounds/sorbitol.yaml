format_version: 2
name: Sorbitol
synonyms: [Glucitol]
formula: C6H14O6
mass_g_mol: 182.17
identifiers: {hmdb: HMDB0000247}
source: 'Started from recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.993. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H3: {shift_ppm: 3.8373, spins: {H3: 1}, width_hz: 0.2, matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}}
  H2: {shift_ppm: 3.8375, spins: {H2: 1}, width_hz: 0.2, matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}}
  H6a: {shift_ppm: 3.8192, spins: {H6a: 1}, width_hz: 0.2, matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}}
  H5: {shift_ppm: 3.7697, spins: {H5: 1}, matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}}
  H1a: {shift_ppm: 3.7294, spins: {H1a: 1}, width_hz: 0.2, matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}}
  H6b: {shift_ppm: 3.6489, spins: {H6b: 1}, width_hz: 0.2, matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}}
  H4: {shift_ppm: 3.6453, spins: {H4: 1}, matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}}
  H1b: {shift_ppm: 3.6155, spins: {H1b: 1}, matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}}
couplings_hz:
  - [H3, H2, 5.66]
  - [H3, H4, 2.14]
  - [H2, H1a, 3.86]
  - [H2, H1b, 6.51]
  - [H1a, H1b, -11.83]
  - [H5, H4, 8.24]
  - [H6a, H5, 3.0]
  - [H5, H6b, 6.41]
  - [H6a, H6b, -11.95]
