format_version: 2
name: "5-Acetylamino-6-amino-3-methyluracil"
synonyms: [AAMU]
formula: C7H10N4O3
mass_g_mol: 198.18
identifiers: {chebi: 'CHEBI:80473'}
source: 'Read from urines of MTBLS719: two singlets of equal area that follow the LC-MS values of caffeine''s other metabolites, assigned by recalled shifts. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 68 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by LC-MS of caffeine metabolites in MTBLS719, and their equal areas.'
evidence: real_samples
groups:
  NCH3:
    shift_ppm: 3.189
    spins: {NCH3: 3}
    spread_ppm: 0.005
    matrices: {urine: {offset_ppm: 0.0015, spread_ppm: 0.0014, width_hz: 0.19}}
  CH3: {shift_ppm: 2.157, spins: {CH3: 3}, spread_ppm: 0.005, matrices: {urine: {spread_ppm: 0.0014, width_hz: 0.03}}}
