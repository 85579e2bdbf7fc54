format_version: 2
name: Xylitol
formula: C5H12O5
mass_g_mol: 152.15
identifiers: {hmdb: HMDB0002917}
source: 'Started from recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2_4:
    shift_ppm: 3.7995
    spins: {H2_4: 1, H2_4': 1}
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H1a_5a:
    shift_ppm: 3.7098
    spins: {H1a_5a: 1, H1a_5a': 1}
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H1b_5b:
    shift_ppm: 3.6362
    spins: {H1b_5b: 1, H1b_5b': 1}
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H3: {shift_ppm: 3.6377, spins: {H3: 1}, width_hz: 0.2, matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}}
couplings_hz:
  - [H2_4, H1a_5a, 4.3]
  - [H2_4', H1a_5a', 4.3]
  - [H2_4, H1b_5b, 6.88]
  - [H2_4', H1b_5b', 6.88]
  - [H1a_5a, H1b_5b, -11.74]
  - [H1a_5a', H1b_5b', -11.74]
  - [H2_4, H3, 4.48]
  - [H2_4', H3, 4.48]
