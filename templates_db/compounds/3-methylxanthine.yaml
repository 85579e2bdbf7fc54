format_version: 2
name: "3-Methylxanthine"
formula: C6H6N4O2
mass_g_mol: 166.14
identifiers: {hmdb: HMDB0001886, inchikey: GMSNIKWWOQHZGF-UHFFFAOYSA-N}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 39 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData; model-labelled by their covariation with 7-methylxanthine and theobromine.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.972. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H8:
    shift_ppm: 8.0177
    spins: {H8: 1}
    spread_ppm: 0.012
    width_hz: 2.2
    response_spread: 0.1
    titration: [{pka: 8.4, acid_minus_base_ppm: 0.4}]
    matrices: {urine: {offset_ppm: -0.0305, spread_ppm: 0.0023, width_hz: 0.27}}
  NCH3:
    shift_ppm: 3.5181
    spins: {NCH3: 3}
    spread_ppm: 0.005
    width_hz: 0.2
    titration: [{pka: 8.4, acid_minus_base_ppm: 0.04}]
    matrices: {urine: {offset_ppm: -0.0139, spread_ppm: 0.0031, width_hz: 0.71}}
