format_version: 2
name: Quinolinate
formula: C7H5NO4
mass_g_mol: 167.12
identifiers: {hmdb: HMDB0000232, inchikey: GJAWHXHKYYXBSV-UHFFFAOYSA-N}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H6:
    shift_ppm: 8.4418
    spins: {H6: 1}
    width_hz: 1.1
    titration: [{pka: 2.4, acid_minus_base_ppm: 0.1}, {pka: 4.8, acid_minus_base_ppm: 0.25}]
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.0035}}
  H4:
    shift_ppm: 8.0015
    spins: {H4: 1}
    width_hz: 0.2
    titration: [{pka: 2.4, acid_minus_base_ppm: 0.25}, {pka: 4.8, acid_minus_base_ppm: 0.6}]
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.0035}}
  H5:
    shift_ppm: 7.4377
    spins: {H5: 1}
    width_hz: 0.9
    titration: [{pka: 2.4, acid_minus_base_ppm: 0.1}, {pka: 4.8, acid_minus_base_ppm: 0.56}]
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.0035}}
couplings_hz:
  - [H6, H4, 1.59]
  - [H6, H5, 4.93]
  - [H4, H5, 7.84]
