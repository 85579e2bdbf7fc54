format_version: 2
name: Trigonelline
synonyms: [N-Methylnicotinate]
formula: C7H7NO2
mass_g_mol: 137.14
identifiers: {hmdb: HMDB0000875, inchikey: WWNNZCOKKKDOPX-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000152; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. Shifts then averaged with those in the MTBLS1 and MTBLS694 urines. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 112 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by LC-MS of MTBLS719 and their pattern.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.995. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2:
    shift_ppm: 9.1125
    spins: {H2: 1}
    width_hz: 1.3
    response_spread: 0.1
    titration: [{pka: 2.1, acid_minus_base_ppm: 0.27}]
    matrices: {urine: {offset_ppm: -0.0023, spread_ppm: 0.0029, width_hz: 1.0}}
  H4:
    shift_ppm: 8.8315
    spins: {H4: 1}
    width_hz: 0.8
    response_spread: 0.1
    titration: [{pka: 2.1, acid_minus_base_ppm: 0.2}]
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.0022, width_hz: 0.64}}
  H6:
    shift_ppm: 8.824
    spins: {H6: 1}
    spread_ppm: 0.005
    width_hz: 1.2
    response_spread: 0.1
    titration: [{pka: 2.1, acid_minus_base_ppm: 0.17}]
    matrices: {urine: {offset_ppm: -0.0049, spread_ppm: 0.0027, width_hz: 0.72}}
  H5:
    shift_ppm: 8.074
    spins: {H5: 1}
    width_hz: 1.8
    response_spread: 0.1
    titration: [{pka: 2.1, acid_minus_base_ppm: 0.11}]
    matrices: {urine: {offset_ppm: -0.0028, spread_ppm: 0.0021, width_hz: 1.79}}
  NCH3:
    shift_ppm: 4.4285
    spins: {NCH3: 3}
    width_hz: 1.0
    response_spread: 0.1
    titration: [{pka: 2.1, acid_minus_base_ppm: 0.04}]
    matrices: {urine: {offset_ppm: -0.0022, spread_ppm: 0.0019, width_hz: 0.68}}
couplings_hz:
  - [H2, H4, 1.61]
  - [H2, H6, 1.38]
  - [H4, H6, 1.25]
  - [H4, H5, 8.0]
  - [H6, H5, 6.13]
