format_version: 2
name: Indoxyl sulfate
synonyms: ["3-Indoxylsulfate", Indican]
formula: C8H7NO4S
mass_g_mol: 213.21
identifiers: {hmdb: HMDB0000682}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of H4, H7 measured in up to 97 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.998. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H4:
    shift_ppm: 7.696
    spins: {H4: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.006, spread_ppm: 0.0046, width_hz: 0.03}}
  H7:
    shift_ppm: 7.4951
    spins: {H7: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0034, spread_ppm: 0.003, width_hz: 0.03}}
  H2:
    shift_ppm: 7.3508
    spins: {H2: 1}
    width_hz: 0.6
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.0035}}
  H6:
    shift_ppm: 7.2667
    spins: {H6: 1}
    spread_ppm: 0.002
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.0035}}
  H5:
    shift_ppm: 7.1935
    spins: {H5: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.0035}}
  NH:
    shift_ppm: 10.05
    spins: {NH: 1}
    spread_ppm: 0.05
    width_hz: 10.0
    response: 0.7
    response_spread: 0.5
    exchangeable: true
couplings_hz:
  - [H4, H7, 0.82]
  - [H4, H6, 1.16]
  - [H4, H5, 8.04]
  - [H7, H6, 8.31]
  - [H7, H5, 0.93]
  - [H6, H5, 7.02]
