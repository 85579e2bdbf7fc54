format_version: 2
name: Levoglucosan
synonyms: ["1,6-Anhydroglucose"]
formula: C6H10O5
mass_g_mol: 162.14
identifiers: {hmdb: HMDB0000640}
source: 'Started from HMDB multiplets; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of H1, H2 measured in up to 70 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.992. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H1:
    shift_ppm: 5.4474
    spins: {H1: 1}
    spread_ppm: 0.002
    width_hz: 0.5
    matrices: {urine: {offset_ppm: -0.002, spread_ppm: 0.0014, width_hz: 0.56}}
  H5:
    shift_ppm: 4.6248
    spins: {H5: 1}
    spread_ppm: 0.004
    width_hz: 1.2
    response_spread: 0.25
    matrices: {urine: {offset_ppm: -0.002, spread_ppm: 0.0035}}
  H6a:
    shift_ppm: 4.0918
    spins: {H6a: 1}
    spread_ppm: 0.007
    width_hz: 0.2
    matrices: {urine: {offset_ppm: -0.004, spread_ppm: 0.0035}}
  H6b: {shift_ppm: 3.7509, spins: {H6b: 1}, width_hz: 0.2, matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}}
  H4:
    shift_ppm: 3.6886
    spins: {H4: 1}
    spread_ppm: 0.009
    width_hz: 1.8
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.009}}
  H3:
    shift_ppm: 3.6796
    spins: {H3: 1}
    spread_ppm: 0.007
    width_hz: 1.0
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.007}}
  H2:
    shift_ppm: 3.5287
    spins: {H2: 1}
    spread_ppm: 0.006
    width_hz: 1.5
    matrices: {urine: {offset_ppm: -0.0026, spread_ppm: 0.0013, width_hz: 0.76}}
couplings_hz:
  - [H1, H2, 1.58]
  - [H1, H3, 1.3]
  - [H5, H6a, 1.11]
  - [H5, H6b, 5.81]
  - [H6a, H6b, -7.74]
  - [H5, H4, 1.79]
  - [H4, H3, 1.9]
  - [H3, H2, 1.76]
