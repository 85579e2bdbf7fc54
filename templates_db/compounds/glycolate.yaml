format_version: 2
name: Glycolate
synonyms: [Hydroxyacetic acid]
formula: C2H4O3
mass_g_mol: 76.05
identifiers: {hmdb: HMDB0000115, inchikey: AEMRFAOFKBGASW-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000245; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 89 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by its position and pattern alone.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 1.000. Not independent: see the source.'
evidence: pure_spectrum
groups:
  CH2:
    shift_ppm: 3.9311
    spins: {CH2: 2}
    width_hz: 0.05
    titration: [{pka: 3.68, acid_minus_base_ppm: 0.27}]
    matrices: {urine: {offset_ppm: 0.0046, spread_ppm: 0.002, width_hz: 0.08}}
