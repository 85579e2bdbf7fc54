format_version: 2
name: Lactose
formula: C12H22O11
mass_g_mol: 342.3
identifiers: {hmdb: HMDB0000186}
source: 'Started from recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.964. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H1g_alpha:
    shift_ppm: 4.4505
    spins: {H1g_alpha: 1}
    weight: 0.38
    width_hz: 0.2
    response_spread: 0.1
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H4g_alpha:
    shift_ppm: 3.9324
    spins: {H4g_alpha: 1}
    weight: 0.38
    width_hz: 0.4
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6ga_alpha:
    shift_ppm: 3.786
    spins: {H6ga_alpha: 1}
    weight: 0.38
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6gb_alpha:
    shift_ppm: 3.7552
    spins: {H6gb_alpha: 1}
    weight: 0.38
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H5g_alpha:
    shift_ppm: 3.7228
    spins: {H5g_alpha: 1}
    weight: 0.38
    width_hz: 0.4
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H3g_alpha:
    shift_ppm: 3.6716
    spins: {H3g_alpha: 1}
    weight: 0.38
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H2g_alpha:
    shift_ppm: 3.5455
    spins: {H2g_alpha: 1}
    weight: 0.38
    width_hz: 0.6
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H1g_beta:
    shift_ppm: 4.4528
    spins: {H1g_beta: 1}
    weight: 0.62
    width_hz: 0.8
    response_spread: 0.1
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H4g_beta:
    shift_ppm: 3.9325
    spins: {H4g_beta: 1}
    weight: 0.62
    width_hz: 0.7
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6ga_beta:
    shift_ppm: 3.7813
    spins: {H6ga_beta: 1}
    weight: 0.62
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6gb_beta:
    shift_ppm: 3.7578
    spins: {H6gb_beta: 1}
    weight: 0.62
    width_hz: 0.9
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H5g_beta:
    shift_ppm: 3.7258
    spins: {H5g_beta: 1}
    weight: 0.62
    width_hz: 1.0
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H3g_beta:
    shift_ppm: 3.6677
    spins: {H3g_beta: 1}
    weight: 0.62
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H2g_beta:
    shift_ppm: 3.5386
    spins: {H2g_beta: 1}
    weight: 0.62
    width_hz: 0.4
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H1_alpha:
    shift_ppm: 5.2267
    spins: {H1_alpha: 1}
    weight: 0.38
    width_hz: 0.7
    response_spread: 0.1
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H5_alpha:
    shift_ppm: 3.9479
    spins: {H5_alpha: 1}
    weight: 0.38
    width_hz: 0.7
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6a_alpha:
    shift_ppm: 3.8817
    spins: {H6a_alpha: 1}
    weight: 0.38
    width_hz: 0.7
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6b_alpha:
    shift_ppm: 3.8474
    spins: {H6b_alpha: 1}
    weight: 0.38
    width_hz: 0.7
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H3_alpha:
    shift_ppm: 3.8271
    spins: {H3_alpha: 1}
    weight: 0.38
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H4_alpha:
    shift_ppm: 3.6516
    spins: {H4_alpha: 1}
    weight: 0.38
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H2_alpha:
    shift_ppm: 3.583
    spins: {H2_alpha: 1}
    weight: 0.38
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H1_beta:
    shift_ppm: 4.6654
    spins: {H1_beta: 1}
    weight: 0.62
    width_hz: 0.4
    response_spread: 0.25
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6a_beta:
    shift_ppm: 3.9498
    spins: {H6a_beta: 1}
    weight: 0.62
    width_hz: 0.6
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6b_beta:
    shift_ppm: 3.7977
    spins: {H6b_beta: 1}
    weight: 0.62
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H4_beta:
    shift_ppm: 3.6608
    spins: {H4_beta: 1}
    weight: 0.62
    width_hz: 0.4
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H3_beta:
    shift_ppm: 3.6381
    spins: {H3_beta: 1}
    weight: 0.62
    width_hz: 0.4
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H5_beta:
    shift_ppm: 3.6019
    spins: {H5_beta: 1}
    weight: 0.62
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H2_beta:
    shift_ppm: 3.289
    spins: {H2_beta: 1}
    weight: 0.62
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
couplings_hz:
  - [H1g_alpha, H2g_alpha, 7.87]
  - [H4g_alpha, H5g_alpha, 0.85]
  - [H4g_alpha, H3g_alpha, 3.44]
  - [H6ga_alpha, H6gb_alpha, -11.81]
  - [H6ga_alpha, H5g_alpha, 8.21]
  - [H6gb_alpha, H5g_alpha, 4.0]
  - [H3g_alpha, H2g_alpha, 9.99]
  - [H1g_beta, H2g_beta, 7.86]
  - [H4g_beta, H5g_beta, 1.21]
  - [H4g_beta, H3g_beta, 3.4]
  - [H6ga_beta, H6gb_beta, -11.78]
  - [H6ga_beta, H5g_beta, 8.24]
  - [H6gb_beta, H5g_beta, 3.98]
  - [H3g_beta, H2g_beta, 10.01]
  - [H1_alpha, H2_alpha, 3.81]
  - [H5_alpha, H6a_alpha, 2.26]
  - [H5_alpha, H6b_alpha, 4.64]
  - [H6a_alpha, H6b_alpha, -12.24]
  - [H5_alpha, H4_alpha, 9.97]
  - [H3_alpha, H4_alpha, 8.86]
  - [H3_alpha, H2_alpha, 9.89]
  - [H1_beta, H2_beta, 8.0]
  - [H6a_beta, H6b_beta, -12.29]
  - [H6a_beta, H5_beta, 2.22]
  - [H6b_beta, H5_beta, 5.14]
  - [H4_beta, H5_beta, 9.8]
  - [H4_beta, H3_beta, 8.84]
  - [H3_beta, H2_beta, 9.44]
