format_version: 2
name: Fructose
synonyms: [Levulose]
formula: C6H12O6
mass_g_mol: 180.16
identifiers: {hmdb: HMDB0000660}
source: 'Started from recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 3 BMRB spectra. Minor ring forms are left out, so the weights sum to less than 1. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 2 of 4 pure spectra; the worst multiplet of the best has r = 0.994. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H6a_pyranose:
    shift_ppm: 4.0165
    spins: {H6a_pyranose: 1}
    weight: 0.69
    spread_ppm: 0.002
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H5_pyranose:
    shift_ppm: 3.9932
    spins: {H5_pyranose: 1}
    weight: 0.69
    spread_ppm: 0.004
    width_hz: 0.4
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.004}}
  H4_pyranose:
    shift_ppm: 3.8864
    spins: {H4_pyranose: 1}
    weight: 0.69
    spread_ppm: 0.002
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H3_pyranose:
    shift_ppm: 3.7906
    spins: {H3_pyranose: 1}
    weight: 0.69
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H1a_pyranose:
    shift_ppm: 3.7031
    spins: {H1a_pyranose: 1}
    weight: 0.69
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6b_pyranose:
    shift_ppm: 3.6957
    spins: {H6b_pyranose: 1}
    weight: 0.69
    width_hz: 0.4
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H1b_pyranose:
    shift_ppm: 3.5479
    spins: {H1b_pyranose: 1}
    weight: 0.69
    spread_ppm: 0.004
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.004}}
  H3_furanose:
    shift_ppm: 4.1045
    spins: {H3_furanose: 1}
    weight: 0.23
    spread_ppm: 0.004
    width_hz: 0.4
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.004}}
  H4_furanose:
    shift_ppm: 4.1074
    spins: {H4_furanose: 1}
    weight: 0.23
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H5_furanose:
    shift_ppm: 3.8192
    spins: {H5_furanose: 1}
    weight: 0.23
    spread_ppm: 0.002
    width_hz: 0.6
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6a_furanose:
    shift_ppm: 3.7894
    spins: {H6a_furanose: 1}
    weight: 0.23
    width_hz: 0.4
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6b_furanose:
    shift_ppm: 3.6659
    spins: {H6b_furanose: 1}
    weight: 0.23
    spread_ppm: 0.004
    width_hz: 0.4
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.004}}
  H1a_furanose:
    shift_ppm: 3.5839
    spins: {H1a_furanose: 1}
    weight: 0.23
    spread_ppm: 0.006
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.006}}
  H1b_furanose:
    shift_ppm: 3.5415
    spins: {H1b_furanose: 1}
    weight: 0.23
    spread_ppm: 0.005
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.005}}
  H3_alphafuranose:
    shift_ppm: 4.1079
    spins: {H3_alphafuranose: 1}
    weight: 0.06
    spread_ppm: 0.008
    width_hz: 0.8
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.008}}
  H5_alphafuranose:
    shift_ppm: 4.0332
    spins: {H5_alphafuranose: 1}
    weight: 0.06
    spread_ppm: 0.008
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.008}}
  H4_alphafuranose:
    shift_ppm: 3.9935
    spins: {H4_alphafuranose: 1}
    weight: 0.06
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6a_alphafuranose:
    shift_ppm: 3.8074
    spins: {H6a_alphafuranose: 1}
    weight: 0.06
    spread_ppm: 0.002
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H6b_alphafuranose:
    shift_ppm: 3.6836
    spins: {H6b_alphafuranose: 1}
    weight: 0.06
    spread_ppm: 0.005
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.005}}
  H1a_alphafuranose:
    shift_ppm: 3.6471
    spins: {H1a_alphafuranose: 1}
    weight: 0.06
    spread_ppm: 0.002
    width_hz: 0.6
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H1b_alphafuranose:
    shift_ppm: 3.6399
    spins: {H1b_alphafuranose: 1}
    weight: 0.06
    spread_ppm: 0.005
    width_hz: 0.5
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.005}}
couplings_hz:
  - [H6a_pyranose, H6b_pyranose, -12.81]
  - [H6a_pyranose, H5_pyranose, 1.32]
  - [H5_pyranose, H6b_pyranose, 1.91]
  - [H5_pyranose, H4_pyranose, 3.5]
  - [H4_pyranose, H3_pyranose, 10.04]
  - [H1a_pyranose, H1b_pyranose, -11.76]
  - [H3_furanose, H4_furanose, 8.33]
  - [H4_furanose, H5_furanose, 7.62]
  - [H5_furanose, H6a_furanose, 3.05]
  - [H5_furanose, H6b_furanose, 5.98]
  - [H6a_furanose, H6b_furanose, -12.21]
  - [H1a_furanose, H1b_furanose, -12.11]
  - [H3_alphafuranose, H4_alphafuranose, 5.28]
  - [H5_alphafuranose, H4_alphafuranose, 7.14]
  - [H5_alphafuranose, H6a_alphafuranose, 3.03]
  - [H5_alphafuranose, H6b_alphafuranose, 5.62]
  - [H6a_alphafuranose, H6b_alphafuranose, -12.55]
  - [H1a_alphafuranose, H1b_alphafuranose, -11.97]
