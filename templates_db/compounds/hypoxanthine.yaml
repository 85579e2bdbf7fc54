format_version: 2
name: Hypoxanthine
formula: C5H4N4O
mass_g_mol: 136.11
identifiers: {hmdb: HMDB0000157, inchikey: FDGQSTZJBFJUBT-UHFFFAOYSA-N}
source: 'Started from HMDB multiplets; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. Shifts then read from the MTBLS1 and MTBLS694 urines. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 99 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by LC-MS of MTBLS719 and their equal areas.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.993. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H8:
    shift_ppm: 8.199
    spins: {H8: 1}
    spread_ppm: 0.004
    width_hz: 0.4
    response_spread: 0.1
    titration: [{pka: 2.0, acid_minus_base_ppm: 0.9}, {pka: 8.8, acid_minus_base_ppm: 0.2}]
    matrices: {urine: {offset_ppm: -0.0056, spread_ppm: 0.0028, width_hz: 0.33}}
  H2:
    shift_ppm: 8.18
    spins: {H2: 1}
    spread_ppm: 0.005
    width_hz: 0.2
    response_spread: 0.1
    titration: [{pka: 2.0, acid_minus_base_ppm: 0.2}, {pka: 8.8, acid_minus_base_ppm: 0.08}]
    matrices: {urine: {offset_ppm: -0.0048, spread_ppm: 0.0038, width_hz: 0.14}}
