format_version: 2
name: "2-Hydroxyisobutyrate"
synonyms: [alpha-Hydroxyisobutyric acid]
formula: C4H8O3
mass_g_mol: 104.1
identifiers: {hmdb: HMDB0000729, inchikey: BWLBGMIXKSTLSX-UHFFFAOYSA-N}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 117 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by its position and pattern alone.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.996. Not independent: see the source.'
evidence: pure_spectrum
groups:
  CH3:
    shift_ppm: 1.3445
    spins: {CH3: 6}
    spread_ppm: 0.002
    width_hz: 0.06
    titration: [{pka: 3.85, acid_minus_base_ppm: 0.1}]
    matrices: {urine: {offset_ppm: 0.0008, spread_ppm: 0.0013, width_hz: 0.0}}
