format_version: 2
name: Gluconate
formula: C6H12O7
mass_g_mol: 196.16
identifiers: {hmdb: HMDB0000625}
source: 'Started from GISSMO/BMRB bmse000084; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of H2 measured in up to 67 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by its position and pattern alone.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.997. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2:
    shift_ppm: 4.1214
    spins: {H2: 1}
    spread_ppm: 0.004
    width_hz: 0.5
    titration: [{pka: 3.6, acid_minus_base_ppm: 0.33}]
    matrices: {urine: {offset_ppm: 0.005, spread_ppm: 0.0022, width_hz: 0.21}}
  H3:
    shift_ppm: 4.0237
    spins: {H3: 1}
    spread_ppm: 0.002
    titration: [{pka: 3.6, acid_minus_base_ppm: 0.1}]
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6a:
    shift_ppm: 3.8127
    spins: {H6a: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H5:
    shift_ppm: 3.7596
    spins: {H5: 1}
    spread_ppm: 0.002
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H4:
    shift_ppm: 3.7529
    spins: {H4: 1}
    spread_ppm: 0.004
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.004}}
  H6b:
    shift_ppm: 3.6546
    spins: {H6b: 1}
    spread_ppm: 0.004
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.004}}
couplings_hz:
  - [H2, H3, 3.68]
  - [H3, H4, 3.39]
  - [H6a, H5, 2.92]
  - [H6a, H6b, -11.94]
  - [H5, H4, 7.31]
  - [H5, H6b, 6.59]
