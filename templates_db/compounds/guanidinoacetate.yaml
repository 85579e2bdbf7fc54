format_version: 2
name: Guanidinoacetate
synonyms: [Glycocyamine, Guanidoacetic acid]
formula: C3H7N3O2
mass_g_mol: 117.11
identifiers: {hmdb: HMDB0000128, inchikey: BPMFZUMJYQTVII-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000384; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 67 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by its position and pattern alone.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  CH2:
    shift_ppm: 3.7834
    spins: {CH2: 2}
    width_hz: 0.18
    titration: [{pka: 2.85, acid_minus_base_ppm: 0.3}]
    matrices: {urine: {offset_ppm: 0.0005, spread_ppm: 0.0014, width_hz: 0.2}}
