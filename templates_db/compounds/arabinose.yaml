format_version: 2
name: Arabinose
formula: C5H10O5
mass_g_mol: 150.13
identifiers: {hmdb: HMDB0000646}
source: 'Adapted from HMDB multiplets; what that lacks or has wrong is recalled or by analogy. Minor ring forms are left out, so the weights sum to less than 1. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of H1_alpha measured in up to 86 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by its position and pattern alone.'
evidence: real_samples
groups:
  H1_alpha:
    shift_ppm: 4.51
    spins: {H1_alpha: 1}
    weight: 0.6
    spread_ppm: 0.006
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0006, spread_ppm: 0.0018, width_hz: 0.0}}
  H4_alpha: {shift_ppm: 3.935, spins: {H4_alpha: 1}, weight: 0.6, spread_ppm: 0.012}
  H5a_alpha: {shift_ppm: 3.89, spins: {H5a_alpha: 1}, weight: 0.6, spread_ppm: 0.012}
  H5b_alpha: {shift_ppm: 3.67, spins: {H5b_alpha: 1}, weight: 0.6, spread_ppm: 0.012}
  H3_alpha: {shift_ppm: 3.655, spins: {H3_alpha: 1}, weight: 0.6, spread_ppm: 0.012}
  H2_alpha: {shift_ppm: 3.503, spins: {H2_alpha: 1}, weight: 0.6, spread_ppm: 0.006}
  H1_beta: {shift_ppm: 5.235, spins: {H1_beta: 1}, weight: 0.33, spread_ppm: 0.006, response_spread: 0.1}
  H5a_beta: {shift_ppm: 4.02, spins: {H5a_beta: 1}, weight: 0.33, spread_ppm: 0.012}
  H4_beta: {shift_ppm: 3.998, spins: {H4_beta: 1}, weight: 0.33, spread_ppm: 0.012}
  H3_beta: {shift_ppm: 3.875, spins: {H3_beta: 1}, weight: 0.33, spread_ppm: 0.012}
  H2_beta: {shift_ppm: 3.812, spins: {H2_beta: 1}, weight: 0.33, spread_ppm: 0.006}
  H5b_beta: {shift_ppm: 3.645, spins: {H5b_beta: 1}, weight: 0.33, spread_ppm: 0.012}
couplings_hz:
  - [H1_alpha, H2_alpha, 7.78]
  - [H3_alpha, H2_alpha, 9.75]
  - [H4_alpha, H3_alpha, 3.6]
  - [H4_alpha, H5a_alpha, 2.2]
  - [H4_alpha, H5b_alpha, 1.2]
  - [H5a_alpha, H5b_alpha, -13.0]
  - [H1_beta, H2_beta, 3.57]
  - [H3_beta, H2_beta, 9.78]
  - [H4_beta, H3_beta, 3.4]
  - [H5a_beta, H4_beta, 1.5]
  - [H4_beta, H5b_beta, 2.5]
  - [H5a_beta, H5b_beta, -12.7]
