format_version: 2
name: Glucuronate
formula: C6H10O7
mass_g_mol: 194.14
identifiers: {hmdb: HMDB0000127}
source: 'Started from HMDB multiplets; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of H1_alpha, H1_beta measured in up to 64 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.995. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H1_alpha:
    shift_ppm: 5.2371
    spins: {H1_alpha: 1}
    weight: 0.4
    spread_ppm: 0.002
    width_hz: 0.5
    response_spread: 0.1
    matrices: {urine: {offset_ppm: 0.0005, spread_ppm: 0.0026, width_hz: 0.18}}
  H5_alpha:
    shift_ppm: 4.0734
    spins: {H5_alpha: 1}
    weight: 0.4
    width_hz: 0.4
    titration: [{pka: 3.1, acid_minus_base_ppm: 0.27}]
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H3_alpha:
    shift_ppm: 3.7181
    spins: {H3_alpha: 1}
    weight: 0.4
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H2_alpha:
    shift_ppm: 3.5689
    spins: {H2_alpha: 1}
    weight: 0.4
    spread_ppm: 0.002
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H4_alpha:
    shift_ppm: 3.4883
    spins: {H4_alpha: 1}
    weight: 0.4
    spread_ppm: 0.009
    width_hz: 0.2
    titration: [{pka: 3.1, acid_minus_base_ppm: 0.07}]
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.009}}
  H1_beta:
    shift_ppm: 4.6362
    spins: {H1_beta: 1}
    weight: 0.6
    spread_ppm: 0.002
    width_hz: 0.2
    response_spread: 0.25
    matrices: {urine: {offset_ppm: -0.0006, spread_ppm: 0.0018, width_hz: 0.14}}
  H5_beta:
    shift_ppm: 3.7219
    spins: {H5_beta: 1}
    weight: 0.6
    width_hz: 0.2
    titration: [{pka: 3.1, acid_minus_base_ppm: 0.3}]
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H4_beta:
    shift_ppm: 3.5078
    spins: {H4_beta: 1}
    weight: 0.6
    spread_ppm: 0.002
    width_hz: 0.2
    titration: [{pka: 3.1, acid_minus_base_ppm: 0.06}]
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H3_beta:
    shift_ppm: 3.5002
    spins: {H3_beta: 1}
    weight: 0.6
    spread_ppm: 0.002
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H2_beta:
    shift_ppm: 3.2786
    spins: {H2_beta: 1}
    weight: 0.6
    spread_ppm: 0.002
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
couplings_hz:
  - [H1_alpha, H2_alpha, 3.79]
  - [H5_alpha, H4_alpha, 10.1]
  - [H3_alpha, H2_alpha, 9.8]
  - [H3_alpha, H4_alpha, 9.14]
  - [H1_beta, H2_beta, 7.96]
  - [H5_beta, H4_beta, 9.68]
  - [H4_beta, H3_beta, 8.81]
  - [H3_beta, H2_beta, 9.44]
