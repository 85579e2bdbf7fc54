format_version: 2
name: Betaine
synonyms: [Glycine betaine, Trimethylglycine]
formula: C5H11NO2
mass_g_mol: 117.15
identifiers: {hmdb: HMDB0000043, inchikey: KWIUHFFTVRNATP-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000069; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 70 spectra of MTBLS719, MTBLS1, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  CH2:
    shift_ppm: 3.8912
    spins: {CH2: 2}
    width_hz: 0.2
    titration: [{pka: 1.83, acid_minus_base_ppm: 0.37}]
    matrices: {urine: {offset_ppm: -0.0036, spread_ppm: 0.0012, width_hz: 0.66}}
  NCH3:
    shift_ppm: 3.2545
    spins: {NCH3: 9}
    spread_ppm: 0.002
    width_hz: 0.2
    titration: [{pka: 1.83, acid_minus_base_ppm: 0.07}]
    matrices: {urine: {offset_ppm: -0.0029, spread_ppm: 0.0015, width_hz: 0.42}}
