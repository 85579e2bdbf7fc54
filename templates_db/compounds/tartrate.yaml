format_version: 2
name: Tartrate
synonyms: [Tartaric acid]
formula: C4H6O6
mass_g_mol: 150.09
identifiers: {hmdb: HMDB0000956, other_hmdb: HMDB0029878}
source: 'Started from GISSMO/BMRB bmse000167; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 25 spectra of MTBLS719, MTBLS1, PepsNMRData, MTBLS694; model-labelled by its position and pattern alone.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  CH:
    shift_ppm: 4.3215
    spins: {CH: 2}
    spread_ppm: 0.004
    response_spread: 0.1
    titration: [{pka: 2.85, acid_minus_base_ppm: 0.22}, {pka: 4.0, acid_minus_base_ppm: 0.21}]
    matrices: {urine: {offset_ppm: 0.0034, spread_ppm: 0.0025, width_hz: 0.07}}
