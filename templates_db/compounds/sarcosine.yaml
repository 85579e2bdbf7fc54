format_version: 2
name: Sarcosine
synonyms: [N-Methylglycine]
formula: C3H7NO2
mass_g_mol: 89.09
identifiers: {hmdb: HMDB0000271, inchikey: FSYKKLYZXJSNPZ-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000160; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  CH2:
    shift_ppm: 3.6047
    spins: {CH2: 2}
    spread_ppm: 0.005
    width_hz: 0.2
    titration: [{pka: 2.2, acid_minus_base_ppm: 0.37}, {pka: 10.1, acid_minus_base_ppm: 0.5}]
    matrices: {urine: {offset_ppm: -0.0009, spread_ppm: 0.005}}
  NCH3:
    shift_ppm: 2.7309
    spins: {NCH3: 3}
    spread_ppm: 0.005
    width_hz: 0.2
    titration: [{pka: 2.2, acid_minus_base_ppm: 0.06}, {pka: 10.1, acid_minus_base_ppm: 0.45}]
    matrices: {urine: {offset_ppm: -0.0009, spread_ppm: 0.005}}
