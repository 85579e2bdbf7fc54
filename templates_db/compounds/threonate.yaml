format_version: 2
name: Threonate
formula: C4H8O5
mass_g_mol: 136.1
identifiers: {hmdb: HMDB0000943}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.997. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2:
    shift_ppm: 4.0041
    spins: {H2: 1}
    width_hz: 0.2
    titration: [{pka: 3.4, acid_minus_base_ppm: 0.36}]
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H3:
    shift_ppm: 3.9681
    spins: {H3: 1}
    spread_ppm: 0.002
    titration: [{pka: 3.4, acid_minus_base_ppm: 0.1}]
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H4a:
    shift_ppm: 3.6837
    spins: {H4a: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H4b:
    shift_ppm: 3.6139
    spins: {H4b: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    titration: [{pka: 3.4, acid_minus_base_ppm: 0.05}]
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
couplings_hz:
  - [H2, H3, 2.54]
  - [H3, H4a, 5.08]
  - [H3, H4b, 7.79]
  - [H4a, H4b, -11.53]
