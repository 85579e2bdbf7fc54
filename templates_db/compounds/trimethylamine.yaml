format_version: 2
name: Trimethylamine
synonyms: [TMA]
formula: C3H9N
mass_g_mol: 59.11
identifiers: {hmdb: HMDB0000906, inchikey: GETQZCLCWQTVFV-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000224; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.998. Not independent: see the source.'
evidence: pure_spectrum
groups:
  CH3:
    shift_ppm: 2.8779
    spins: {CH3: 9}
    spread_ppm: 0.007
    titration: [{pka: 9.85, acid_minus_base_ppm: 0.7}]
    matrices: {urine: {offset_ppm: -0.0021, spread_ppm: 0.007}}
