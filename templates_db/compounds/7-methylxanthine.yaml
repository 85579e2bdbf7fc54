format_version: 2
name: "7-Methylxanthine"
formula: C6H6N4O2
mass_g_mol: 166.14
identifiers: {hmdb: HMDB0001991}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of NCH3 measured in up to 49 spectra of MTBLS719, MTBLS1, PepsNMRData, MTBLS694; model-labelled by their covariation with 3-methylxanthine and theobromine.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.998. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H8:
    shift_ppm: 7.8444
    spins: {H8: 1}
    spread_ppm: 0.008
    width_hz: 0.8
    response_spread: 0.1
    titration: [{pka: 8.4, acid_minus_base_ppm: 0.17}]
    matrices: {urine: {offset_ppm: -0.019, spread_ppm: 0.0035}}
  NCH3:
    shift_ppm: 3.9135
    spins: {NCH3: 3}
    spread_ppm: 0.004
    width_hz: 0.2
    titration: [{pka: 8.4, acid_minus_base_ppm: 0.04}]
    matrices: {urine: {offset_ppm: -0.0124, spread_ppm: 0.002, width_hz: 0.64}}
