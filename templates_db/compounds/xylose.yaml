format_version: 2
name: Xylose
formula: C5H10O5
mass_g_mol: 150.13
identifiers: {hmdb: HMDB0000098}
source: 'Adapted from HMDB multiplets; what that lacks or has wrong is recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of H1_alpha, H1_beta measured in up to 72 spectra of MTBLS719, MTBLS1, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
evidence: real_samples
groups:
  H1_alpha:
    shift_ppm: 5.19
    spins: {H1_alpha: 1}
    weight: 0.36
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0019, spread_ppm: 0.0017, width_hz: 0.22}}
  H5a_alpha: {shift_ppm: 3.68, spins: {H5a_alpha: 1}, weight: 0.36, spread_ppm: 0.012}
  H5b_alpha: {shift_ppm: 3.665, spins: {H5b_alpha: 1}, weight: 0.36, spread_ppm: 0.012}
  H3_alpha: {shift_ppm: 3.645, spins: {H3_alpha: 1}, weight: 0.36, spread_ppm: 0.012}
  H4_alpha: {shift_ppm: 3.61, spins: {H4_alpha: 1}, weight: 0.36, spread_ppm: 0.012}
  H2_alpha: {shift_ppm: 3.515, spins: {H2_alpha: 1}, weight: 0.36, spread_ppm: 0.006}
  H1_beta:
    shift_ppm: 4.57
    spins: {H1_beta: 1}
    weight: 0.64
    spread_ppm: 0.006
    response_spread: 0.25
    matrices: {urine: {offset_ppm: -0.0006, spread_ppm: 0.0016, width_hz: 0.42}}
  H5a_beta: {shift_ppm: 3.918, spins: {H5a_beta: 1}, weight: 0.64, spread_ppm: 0.006}
  H4_beta: {shift_ppm: 3.615, spins: {H4_beta: 1}, weight: 0.64, spread_ppm: 0.012}
  H3_beta: {shift_ppm: 3.422, spins: {H3_beta: 1}, weight: 0.64, spread_ppm: 0.006}
  H5b_beta: {shift_ppm: 3.312, spins: {H5b_beta: 1}, weight: 0.64, spread_ppm: 0.006}
  H2_beta: {shift_ppm: 3.217, spins: {H2_beta: 1}, weight: 0.64, spread_ppm: 0.006}
couplings_hz:
  - [H1_alpha, H2_alpha, 3.66]
  - [H3_alpha, H2_alpha, 9.36]
  - [H3_alpha, H4_alpha, 9.0]
  - [H5a_alpha, H4_alpha, 5.5]
  - [H5b_alpha, H4_alpha, 10.5]
  - [H5a_alpha, H5b_alpha, -11.4]
  - [H1_beta, H2_beta, 7.9]
  - [H3_beta, H2_beta, 9.3]
  - [H4_beta, H3_beta, 9.2]
  - [H5a_beta, H4_beta, 5.47]
  - [H4_beta, H5b_beta, 10.6]
  - [H5a_beta, H5b_beta, -11.5]
