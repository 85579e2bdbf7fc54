format_version: 2
name: Threitol
formula: C4H10O4
mass_g_mol: 122.12
identifiers: {hmdb: HMDB0004136}
source: 'Started from GISSMO/BMRB bmse000121; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.992. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2_3:
    shift_ppm: 3.7124
    spins: {H2_3: 1, H2_3': 1}
    spread_ppm: 0.002
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H1a_4a:
    shift_ppm: 3.6841
    spins: {H1a_4a: 1, H1a_4a': 1}
    spread_ppm: 0.004
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.004}}
  H1b_4b:
    shift_ppm: 3.6136
    spins: {H1b_4b: 1, H1b_4b': 1}
    spread_ppm: 0.005
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.005}}
couplings_hz:
  - [H2_3, H1a_4a, 4.36]
  - [H2_3', H1a_4a', 4.36]
  - [H2_3, H1b_4b, 7.1]
  - [H2_3', H1b_4b', 7.1]
  - [H1a_4a, H1b_4b, -11.71]
  - [H1a_4a', H1b_4b', -11.71]
  - [H2_3, H2_3', 3.99]
