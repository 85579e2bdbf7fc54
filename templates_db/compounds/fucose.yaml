format_version: 2
name: Fucose
formula: C6H12O5
mass_g_mol: 164.16
identifiers: {hmdb: HMDB0000174}
source: 'Started from HMDB multiplets; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Minor ring forms are left out, so the weights sum to less than 1. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of H1_alpha, H1_beta measured in up to 30 spectra of MTBLS719, MTBLS1, PepsNMRData; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.994. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H1_alpha:
    shift_ppm: 5.1967
    spins: {H1_alpha: 1}
    weight: 0.3
    spread_ppm: 0.002
    width_hz: 0.7
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.001, spread_ppm: 0.0016, width_hz: 1.12}}
  H5_alpha:
    shift_ppm: 4.1873
    spins: {H5_alpha: 1}
    weight: 0.3
    spread_ppm: 0.002
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H3_alpha:
    shift_ppm: 3.8492
    spins: {H3_alpha: 1}
    weight: 0.3
    spread_ppm: 0.002
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H4_alpha:
    shift_ppm: 3.802
    spins: {H4_alpha: 1}
    weight: 0.3
    spread_ppm: 0.002
    width_hz: 0.4
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H2_alpha:
    shift_ppm: 3.7582
    spins: {H2_alpha: 1}
    weight: 0.3
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6_alpha:
    shift_ppm: 1.197
    spins: {H6_alpha: 3}
    weight: 0.3
    spread_ppm: 0.004
    width_hz: 0.4
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.004}}
  H1_beta:
    shift_ppm: 4.5482
    spins: {H1_beta: 1}
    weight: 0.66
    spread_ppm: 0.002
    width_hz: 0.2
    response_spread: 0.25
    matrices: {urine: {offset_ppm: -0.0011, spread_ppm: 0.0015, width_hz: 0.3}}
  H5_beta:
    shift_ppm: 3.7957
    spins: {H5_beta: 1}
    weight: 0.66
    spread_ppm: 0.002
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H4_beta:
    shift_ppm: 3.7403
    spins: {H4_beta: 1}
    weight: 0.66
    spread_ppm: 0.002
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H3_beta:
    shift_ppm: 3.634
    spins: {H3_beta: 1}
    weight: 0.66
    spread_ppm: 0.002
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H2_beta:
    shift_ppm: 3.4407
    spins: {H2_beta: 1}
    weight: 0.66
    spread_ppm: 0.002
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6_beta:
    shift_ppm: 1.2367
    spins: {H6_beta: 3}
    weight: 0.66
    width_hz: 0.4
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
couplings_hz:
  - [H1_alpha, H2_alpha, 3.99]
  - [H5_alpha, H4_alpha, 1.12]
  - [H5_alpha, H6_alpha, 6.6]
  - [H3_alpha, H4_alpha, 3.42]
  - [H3_alpha, H2_alpha, 10.38]
  - [H1_beta, H2_beta, 7.94]
  - [H5_beta, H4_beta, 1.05]
  - [H5_beta, H6_beta, 6.52]
  - [H4_beta, H3_beta, 3.53]
  - [H3_beta, H2_beta, 9.95]
