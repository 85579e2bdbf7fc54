format_version: 2
name: "3-Hydroxyisovalerate"
synonyms: [beta-Hydroxyisovaleric acid, HMB]
formula: C5H10O3
mass_g_mol: 118.13
identifiers: {hmdb: HMDB0000754, inchikey: AXFYFNCPONWUHW-UHFFFAOYSA-N}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 118 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 1.000. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2:
    shift_ppm: 2.3525
    spins: {H2: 2}
    titration: [{pka: 4.4, acid_minus_base_ppm: 0.2}]
    matrices: {urine: {offset_ppm: -0.0004, spread_ppm: 0.0013, width_hz: 0.15}}
  CH3:
    shift_ppm: 1.2574
    spins: {CH3: 6}
    spread_ppm: 0.002
    width_hz: 0.2
    titration: [{pka: 4.4, acid_minus_base_ppm: 0.06}]
    matrices: {urine: {offset_ppm: -0.0008, spread_ppm: 0.0013, width_hz: 0.24}}
