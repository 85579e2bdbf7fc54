format_version: 2
name: Galactose
formula: C6H12O6
mass_g_mol: 180.16
identifiers: {hmdb: HMDB0000143}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Minor ring forms are left out, so the weights sum to less than 1. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.992. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H1_alpha:
    shift_ppm: 5.2586
    spins: {H1_alpha: 1}
    weight: 0.32
    width_hz: 0.6
    response_spread: 0.1
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H5_alpha:
    shift_ppm: 4.0759
    spins: {H5_alpha: 1}
    weight: 0.32
    spread_ppm: 0.002
    width_hz: 0.6
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H4_alpha:
    shift_ppm: 3.9825
    spins: {H4_alpha: 1}
    weight: 0.32
    width_hz: 0.4
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H3_alpha:
    shift_ppm: 3.846
    spins: {H3_alpha: 1}
    weight: 0.32
    spread_ppm: 0.002
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H2_alpha:
    shift_ppm: 3.7982
    spins: {H2_alpha: 1}
    weight: 0.32
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6a_alpha:
    shift_ppm: 3.7334
    spins: {H6a_alpha: 1}
    weight: 0.32
    spread_ppm: 0.002
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6b_alpha:
    shift_ppm: 3.7144
    spins: {H6b_alpha: 1}
    weight: 0.32
    spread_ppm: 0.006
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.006}}
  H1_beta:
    shift_ppm: 4.5782
    spins: {H1_beta: 1}
    weight: 0.63
    width_hz: 0.2
    response_spread: 0.25
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H4_beta:
    shift_ppm: 3.9248
    spins: {H4_beta: 1}
    weight: 0.63
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6a_beta:
    shift_ppm: 3.7561
    spins: {H6a_beta: 1}
    weight: 0.63
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6b_beta:
    shift_ppm: 3.7408
    spins: {H6b_beta: 1}
    weight: 0.63
    spread_ppm: 0.004
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.004}}
  H5_beta:
    shift_ppm: 3.6999
    spins: {H5_beta: 1}
    weight: 0.63
    spread_ppm: 0.002
    width_hz: 0.4
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H3_beta:
    shift_ppm: 3.6422
    spins: {H3_beta: 1}
    weight: 0.63
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H2_beta:
    shift_ppm: 3.485
    spins: {H2_beta: 1}
    weight: 0.63
    spread_ppm: 0.002
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
couplings_hz:
  - [H1_alpha, H2_alpha, 3.95]
  - [H5_alpha, H4_alpha, 1.17]
  - [H5_alpha, H6a_alpha, 4.55]
  - [H5_alpha, H6b_alpha, 7.95]
  - [H4_alpha, H3_alpha, 3.4]
  - [H3_alpha, H2_alpha, 10.34]
  - [H6a_alpha, H6b_alpha, -11.61]
  - [H1_beta, H2_beta, 7.92]
  - [H4_beta, H5_beta, 1.06]
  - [H4_beta, H3_beta, 3.49]
  - [H6a_beta, H6b_beta, -11.64]
  - [H6a_beta, H5_beta, 7.91]
  - [H6b_beta, H5_beta, 4.39]
  - [H3_beta, H2_beta, 9.94]
