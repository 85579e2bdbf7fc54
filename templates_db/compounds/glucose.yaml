format_version: 2
name: Glucose
synonyms: [Dextrose]
formula: C6H12O6
mass_g_mol: 180.16
identifiers: {hmdb: HMDB0000122}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 5 BMRB spectra. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths measured in up to 86 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 5 of 6 pure spectra; the worst multiplet of the best has r = 0.998. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H1_alpha:
    shift_ppm: 5.2238
    spins: {H1_alpha: 1}
    weight: 0.36
    spread_ppm: 0.002
    width_hz: 0.5
    response_spread: 0.1
    matrices:
      urine: {offset_ppm: 0.0037, spread_ppm: 0.0021, width_hz: 0.35}
      serum: {offset_ppm: 0.001, spread_ppm: 0.002, width_hz: 0.36}
      plasma: {offset_ppm: 0.001, spread_ppm: 0.002, width_hz: 0.36}
  H6a_alpha:
    shift_ppm: 3.8303
    spins: {H6a_alpha: 1}
    weight: 0.36
    spread_ppm: 0.002
    matrices:
      urine: {offset_ppm: 0.0036, spread_ppm: 0.0019, width_hz: 0.4}
      serum: {offset_ppm: 0.0024, spread_ppm: 0.002, width_hz: 0.29}
      plasma: {offset_ppm: 0.0024, spread_ppm: 0.002, width_hz: 0.29}
  H5_alpha:
    shift_ppm: 3.8223
    spins: {H5_alpha: 1}
    weight: 0.36
    spread_ppm: 0.002
    width_hz: 0.5
    matrices:
      urine: {offset_ppm: 0.0005, spread_ppm: 0.0019, width_hz: 0.7}
      serum: {offset_ppm: -0.0024, spread_ppm: 0.0021, width_hz: 0.51}
      plasma: {offset_ppm: -0.0024, spread_ppm: 0.0021, width_hz: 0.51}
  H6b_alpha:
    shift_ppm: 3.7566
    spins: {H6b_alpha: 1}
    weight: 0.36
    spread_ppm: 0.002
    width_hz: 0.5
    matrices:
      urine: {offset_ppm: 0.0027, spread_ppm: 0.0019, width_hz: 0.7}
      serum: {offset_ppm: 0.0023, spread_ppm: 0.002, width_hz: 0.35}
      plasma: {offset_ppm: 0.0023, spread_ppm: 0.002, width_hz: 0.35}
  H3_alpha:
    shift_ppm: 3.7028
    spins: {H3_alpha: 1}
    weight: 0.36
    spread_ppm: 0.002
    width_hz: 0.4
    matrices:
      urine: {offset_ppm: 0.0039, spread_ppm: 0.0019, width_hz: 0.2}
      serum: {offset_ppm: 0.001, spread_ppm: 0.002, width_hz: 0.26}
      plasma: {offset_ppm: 0.001, spread_ppm: 0.002, width_hz: 0.26}
  H2_alpha:
    shift_ppm: 3.526
    spins: {H2_alpha: 1}
    weight: 0.36
    spread_ppm: 0.002
    width_hz: 0.2
    matrices:
      urine: {offset_ppm: 0.0022, spread_ppm: 0.0021, width_hz: 0.2}
      serum: {offset_ppm: 0.0002, spread_ppm: 0.002, width_hz: 0.04}
      plasma: {offset_ppm: 0.0002, spread_ppm: 0.002, width_hz: 0.04}
  H4_alpha:
    shift_ppm: 3.4027
    spins: {H4_alpha: 1}
    weight: 0.36
    spread_ppm: 0.002
    matrices:
      urine: {offset_ppm: 0.0035, spread_ppm: 0.0019, width_hz: 0.14}
      serum: {offset_ppm: 0.0011, spread_ppm: 0.002, width_hz: 0.27}
      plasma: {offset_ppm: 0.0011, spread_ppm: 0.002, width_hz: 0.27}
  H1_beta:
    shift_ppm: 4.6368
    spins: {H1_beta: 1}
    weight: 0.64
    spread_ppm: 0.002
    width_hz: 0.2
    response_spread: 0.25
    matrices: {urine: {offset_ppm: 0.0013, spread_ppm: 0.0021, width_hz: 0.48}}
  H6a_beta:
    shift_ppm: 3.8864
    spins: {H6a_beta: 1}
    weight: 0.64
    spread_ppm: 0.002
    width_hz: 0.4
    matrices:
      urine: {offset_ppm: 0.0049, spread_ppm: 0.002, width_hz: 0.13}
      serum: {offset_ppm: 0.0032, spread_ppm: 0.002, width_hz: 0.39}
      plasma: {offset_ppm: 0.0032, spread_ppm: 0.002, width_hz: 0.39}
  H6b_beta:
    shift_ppm: 3.715
    spins: {H6b_beta: 1}
    weight: 0.64
    spread_ppm: 0.002
    width_hz: 0.4
    matrices:
      urine: {offset_ppm: 0.0035, spread_ppm: 0.0019, width_hz: 0.3}
      serum: {offset_ppm: 0.0017, spread_ppm: 0.002, width_hz: 0.35}
      plasma: {offset_ppm: 0.0017, spread_ppm: 0.002, width_hz: 0.35}
  H3_beta:
    shift_ppm: 3.4815
    spins: {H3_beta: 1}
    weight: 0.64
    width_hz: 0.2
    matrices:
      urine: {offset_ppm: 0.0009, spread_ppm: 0.0021, width_hz: 0.0}
      serum: {offset_ppm: -0.0021, spread_ppm: 0.002, width_hz: 0.06}
      plasma: {offset_ppm: -0.0021, spread_ppm: 0.002, width_hz: 0.06}
  H5_beta:
    shift_ppm: 3.4543
    spins: {H5_beta: 1}
    weight: 0.64
    spread_ppm: 0.002
    width_hz: 0.4
    matrices:
      urine: {offset_ppm: 0.0018, spread_ppm: 0.002, width_hz: 0.13}
      serum: {offset_ppm: -0.0004, spread_ppm: 0.002, width_hz: 0.46}
      plasma: {offset_ppm: -0.0004, spread_ppm: 0.002, width_hz: 0.46}
  H4_beta:
    shift_ppm: 3.3934
    spins: {H4_beta: 1}
    weight: 0.64
    spread_ppm: 0.002
    matrices:
      urine: {offset_ppm: 0.0044, spread_ppm: 0.0019, width_hz: 0.12}
      serum: {offset_ppm: 0.0016, spread_ppm: 0.002, width_hz: 0.23}
      plasma: {offset_ppm: 0.0016, spread_ppm: 0.002, width_hz: 0.23}
  H2_beta:
    shift_ppm: 3.236
    spins: {H2_beta: 1}
    weight: 0.64
    spread_ppm: 0.002
    width_hz: 0.2
    matrices:
      urine: {offset_ppm: 0.0018, spread_ppm: 0.0019, width_hz: 0.0}
      serum: {offset_ppm: -0.0021, spread_ppm: 0.002, width_hz: 0.22}
      plasma: {offset_ppm: -0.0021, spread_ppm: 0.002, width_hz: 0.22}
couplings_hz:
  - [H1_alpha, H2_alpha, 3.79]
  - [H6a_alpha, H5_alpha, 2.25]
  - [H6a_alpha, H6b_alpha, -12.23]
  - [H5_alpha, H6b_alpha, 5.21]
  - [H5_alpha, H4_alpha, 10.08]
  - [H3_alpha, H2_alpha, 9.84]
  - [H3_alpha, H4_alpha, 9.18]
  - [H1_beta, H2_beta, 7.97]
  - [H6a_beta, H6b_beta, -12.31]
  - [H6a_beta, H5_beta, 2.23]
  - [H6b_beta, H5_beta, 5.92]
  - [H3_beta, H4_beta, 9.17]
  - [H3_beta, H2_beta, 9.48]
  - [H5_beta, H4_beta, 9.93]
