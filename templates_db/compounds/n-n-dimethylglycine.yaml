format_version: 2
name: 'N,N-Dimethylglycine'
synonyms: [Dimethylglycine, DMG]
formula: C4H9NO2
mass_g_mol: 103.12
identifiers: {hmdb: HMDB0000092, inchikey: FFDGPVCHZBVARC-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000241; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of NCH3 measured in up to 90 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by LC-MS of MTBLS719.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 1.000. Not independent: see the source.'
evidence: pure_spectrum
groups:
  CH2:
    shift_ppm: 3.7123
    spins: {CH2: 2}
    width_hz: 0.2
    titration: [{pka: 1.9, acid_minus_base_ppm: 0.37}, {pka: 9.85, acid_minus_base_ppm: 0.75}]
    matrices: {urine: {offset_ppm: -0.0022, spread_ppm: 0.0035}}
  NCH3:
    shift_ppm: 2.9158
    spins: {NCH3: 6}
    width_hz: 0.2
    titration: [{pka: 1.9, acid_minus_base_ppm: 0.06}, {pka: 9.85, acid_minus_base_ppm: 0.68}]
    matrices: {urine: {offset_ppm: -0.0023, spread_ppm: 0.002, width_hz: 0.18}}
