format_version: 2
name: Dihydrothymine
synonyms: ["5,6-Dihydrothymine"]
formula: C5H8N2O2
mass_g_mol: 128.13
identifiers: {hmdb: HMDB0000079}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.984. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H6a:
    shift_ppm: 3.4863
    spins: {H6a: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  H6b:
    shift_ppm: 3.1724
    spins: {H6b: 1}
    spread_ppm: 0.002
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  H5:
    shift_ppm: 2.7789
    spins: {H5: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  CH3:
    shift_ppm: 1.1902
    spins: {CH3: 3}
    spread_ppm: 0.002
    width_hz: 0.2
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
couplings_hz:
  - [H6a, H6b, -12.76]
  - [H6a, H5, 6.27]
  - [H6b, H5, 10.07]
  - [H5, CH3, 7.04]
