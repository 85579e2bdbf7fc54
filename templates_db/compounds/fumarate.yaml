format_version: 2
name: Fumarate
formula: C4H4O4
mass_g_mol: 116.07
identifiers: {hmdb: HMDB0000134, inchikey: VZCYOOQTPOCHFL-OWOJBTEDSA-N}
source: 'Started from GISSMO/BMRB bmse000083; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: recalled, with the lowest step scaled to two beers near pH 3 (LGL Bavaria). What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 47 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by its position and pattern alone.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.998. Not independent: see the source.'
evidence: pure_spectrum
groups:
  CH:
    shift_ppm: 6.5086
    spins: {CH: 2}
    titration: [{pka: 2.9, acid_minus_base_ppm: 0.1526}, {pka: 4.15, acid_minus_base_ppm: 0.17}]
    matrices: {urine: {offset_ppm: 0.0002, spread_ppm: 0.0012, width_hz: 0.0}}
