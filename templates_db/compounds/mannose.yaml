format_version: 2
name: Mannose
formula: C6H12O6
mass_g_mol: 180.16
identifiers: {hmdb: HMDB0000169}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.985. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H1_alpha:
    shift_ppm: 5.1743
    spins: {H1_alpha: 1}
    weight: 0.67
    spread_ppm: 0.002
    width_hz: 0.7
    response_spread: 0.1
    matrices:
      urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}
      serum: {offset_ppm: -0.0009, spread_ppm: 0.002, width_hz: 0.62}
      plasma: {offset_ppm: -0.0009, spread_ppm: 0.002, width_hz: 0.62}
  H2_alpha:
    shift_ppm: 3.9262
    spins: {H2_alpha: 1}
    weight: 0.67
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6a_alpha:
    shift_ppm: 3.8607
    spins: {H6a_alpha: 1}
    weight: 0.67
    spread_ppm: 0.002
    width_hz: 0.4
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H3_alpha:
    shift_ppm: 3.8399
    spins: {H3_alpha: 1}
    weight: 0.67
    spread_ppm: 0.002
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H5_alpha:
    shift_ppm: 3.8058
    spins: {H5_alpha: 1}
    weight: 0.67
    spread_ppm: 0.002
    width_hz: 0.6
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6b_alpha:
    shift_ppm: 3.7562
    spins: {H6b_alpha: 1}
    weight: 0.67
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H4_alpha:
    shift_ppm: 3.6522
    spins: {H4_alpha: 1}
    weight: 0.67
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H1_beta:
    shift_ppm: 4.891
    spins: {H1_beta: 1}
    weight: 0.33
    spread_ppm: 0.002
    response_spread: 0.25
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H2_beta:
    shift_ppm: 3.9386
    spins: {H2_beta: 1}
    weight: 0.33
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6a_beta:
    shift_ppm: 3.8949
    spins: {H6a_beta: 1}
    weight: 0.33
    spread_ppm: 0.002
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6b_beta:
    shift_ppm: 3.7262
    spins: {H6b_beta: 1}
    weight: 0.33
    spread_ppm: 0.002
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H3_beta:
    shift_ppm: 3.6504
    spins: {H3_beta: 1}
    weight: 0.33
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H4_beta:
    shift_ppm: 3.5673
    spins: {H4_beta: 1}
    weight: 0.33
    spread_ppm: 0.002
    width_hz: 0.4
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H5_beta:
    shift_ppm: 3.3753
    spins: {H5_beta: 1}
    weight: 0.33
    spread_ppm: 0.002
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
couplings_hz:
  - [H1_alpha, H2_alpha, 1.8]
  - [H2_alpha, H3_alpha, 3.4]
  - [H6a_alpha, H5_alpha, 2.28]
  - [H6a_alpha, H6b_alpha, -12.18]
  - [H3_alpha, H4_alpha, 9.7]
  - [H5_alpha, H6b_alpha, 5.96]
  - [H5_alpha, H4_alpha, 10.03]
  - [H1_beta, H2_beta, 1.08]
  - [H2_beta, H3_beta, 3.31]
  - [H6a_beta, H6b_beta, -12.21]
  - [H6a_beta, H5_beta, 2.26]
  - [H6b_beta, H5_beta, 6.26]
  - [H3_beta, H4_beta, 9.69]
  - [H4_beta, H5_beta, 9.89]
