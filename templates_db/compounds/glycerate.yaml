format_version: 2
name: Glycerate
formula: C3H6O4
mass_g_mol: 106.08
identifiers: {hmdb: HMDB0000139, other_hmdb: HMDB0006372}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2:
    shift_ppm: 4.0747
    spins: {H2: 1}
    titration: [{pka: 3.45, acid_minus_base_ppm: 0.28}]
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H3a:
    shift_ppm: 3.8078
    spins: {H3a: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    titration: [{pka: 3.45, acid_minus_base_ppm: 0.05}]
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H3b:
    shift_ppm: 3.7038
    spins: {H3b: 1}
    spread_ppm: 0.002
    titration: [{pka: 3.45, acid_minus_base_ppm: 0.13}]
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
couplings_hz:
  - [H2, H3a, 3.07]
  - [H2, H3b, 5.93]
  - [H3a, H3b, -11.8]
