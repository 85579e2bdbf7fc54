format_version: 2
name: Maltose
formula: C12H22O11
mass_g_mol: 342.3
identifiers: {hmdb: HMDB0000163}
source: 'Started from recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.953. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H1g_alpha:
    shift_ppm: 5.4037
    spins: {H1g_alpha: 1}
    weight: 0.4
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6ga_alpha:
    shift_ppm: 3.8457
    spins: {H6ga_alpha: 1}
    weight: 0.4
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6gb_alpha:
    shift_ppm: 3.7703
    spins: {H6gb_alpha: 1}
    weight: 0.4
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H5g_alpha:
    shift_ppm: 3.7189
    spins: {H5g_alpha: 1}
    weight: 0.4
    width_hz: 0.6
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H3g_alpha:
    shift_ppm: 3.6918
    spins: {H3g_alpha: 1}
    weight: 0.4
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H2g_alpha:
    shift_ppm: 3.5802
    spins: {H2g_alpha: 1}
    weight: 0.4
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H4g_alpha:
    shift_ppm: 3.4186
    spins: {H4g_alpha: 1}
    weight: 0.4
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H1g_beta:
    shift_ppm: 5.4055
    spins: {H1g_beta: 1}
    weight: 0.6
    width_hz: 0.6
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6ga_beta:
    shift_ppm: 3.8437
    spins: {H6ga_beta: 1}
    weight: 0.6
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6gb_beta:
    shift_ppm: 3.7671
    spins: {H6gb_beta: 1}
    weight: 0.6
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H5g_beta:
    shift_ppm: 3.7046
    spins: {H5g_beta: 1}
    weight: 0.6
    width_hz: 0.7
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H3g_beta:
    shift_ppm: 3.6775
    spins: {H3g_beta: 1}
    weight: 0.6
    width_hz: 0.4
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H2g_beta:
    shift_ppm: 3.58
    spins: {H2g_beta: 1}
    weight: 0.6
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H4g_beta:
    shift_ppm: 3.4205
    spins: {H4g_beta: 1}
    weight: 0.6
    width_hz: 0.7
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H1_alpha:
    shift_ppm: 5.2294
    spins: {H1_alpha: 1}
    weight: 0.4
    width_hz: 0.6
    response_spread: 0.1
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H3_alpha:
    shift_ppm: 3.962
    spins: {H3_alpha: 1}
    weight: 0.4
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H5_alpha:
    shift_ppm: 3.9322
    spins: {H5_alpha: 1}
    weight: 0.4
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6a_alpha:
    shift_ppm: 3.8437
    spins: {H6a_alpha: 1}
    weight: 0.4
    width_hz: 0.4
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6b_alpha:
    shift_ppm: 3.8001
    spins: {H6b_alpha: 1}
    weight: 0.4
    width_hz: 0.6
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H4_alpha:
    shift_ppm: 3.6354
    spins: {H4_alpha: 1}
    weight: 0.4
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H2_alpha:
    shift_ppm: 3.5662
    spins: {H2_alpha: 1}
    weight: 0.4
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H1_beta:
    shift_ppm: 4.6514
    spins: {H1_beta: 1}
    weight: 0.6
    response_spread: 0.25
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6a_beta:
    shift_ppm: 3.9036
    spins: {H6a_beta: 1}
    weight: 0.6
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H3_beta:
    shift_ppm: 3.7648
    spins: {H3_beta: 1}
    weight: 0.6
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6b_beta:
    shift_ppm: 3.7565
    spins: {H6b_beta: 1}
    weight: 0.6
    width_hz: 0.4
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H4_beta:
    shift_ppm: 3.6328
    spins: {H4_beta: 1}
    weight: 0.6
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H5_beta:
    shift_ppm: 3.5905
    spins: {H5_beta: 1}
    weight: 0.6
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H2_beta:
    shift_ppm: 3.2728
    spins: {H2_beta: 1}
    weight: 0.6
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
couplings_hz:
  - [H1g_alpha, H2g_alpha, 3.94]
  - [H6ga_alpha, H6gb_alpha, -12.34]
  - [H6ga_alpha, H5g_alpha, 2.21]
  - [H6gb_alpha, H5g_alpha, 5.26]
  - [H5g_alpha, H4g_alpha, 10.09]
  - [H3g_alpha, H4g_alpha, 9.21]
  - [H3g_alpha, H2g_alpha, 9.96]
  - [H1g_beta, H2g_beta, 3.92]
  - [H6ga_beta, H6gb_beta, -12.41]
  - [H6ga_beta, H5g_beta, 2.24]
  - [H6gb_beta, H5g_beta, 5.13]
  - [H5g_beta, H4g_beta, 10.03]
  - [H3g_beta, H4g_beta, 9.24]
  - [H3g_beta, H2g_beta, 9.94]
  - [H1_alpha, H2_alpha, 3.81]
  - [H3_alpha, H2_alpha, 9.91]
  - [H3_alpha, H4_alpha, 8.95]
  - [H5_alpha, H4_alpha, 9.95]
  - [H5_alpha, H6a_alpha, 2.16]
  - [H5_alpha, H6b_alpha, 4.81]
  - [H6a_alpha, H6b_alpha, -12.32]
  - [H1_beta, H2_beta, 7.98]
  - [H6a_beta, H6b_beta, -12.18]
  - [H6a_beta, H5_beta, 2.11]
  - [H6b_beta, H5_beta, 5.44]
  - [H3_beta, H4_beta, 8.92]
  - [H3_beta, H2_beta, 9.57]
  - [H4_beta, H5_beta, 9.85]
