format_version: 2
name: Succinate
formula: C4H6O4
mass_g_mol: 118.09
identifiers: {hmdb: HMDB0000254, inchikey: KDYFGRWQOYBRFD-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000118; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and a BMRB spectrum. Titration: recalled, with the lowest step scaled to two beers near pH 3 (LGL Bavaria). What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 86 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by its position and pattern alone.'
checked: 'r >= 0.95 in every multiplet on 2 of 2 pure spectra; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  CH2:
    shift_ppm: 2.3923
    spins: {CH2: 4}
    spread_ppm: 0.004
    width_hz: 0.05
    titration: [{pka: 4.05, acid_minus_base_ppm: 0.1286}, {pka: 5.3, acid_minus_base_ppm: 0.145}]
    matrices: {urine: {offset_ppm: -0.0017, spread_ppm: 0.0021, width_hz: 0.42}}
