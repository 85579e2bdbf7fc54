format_version: 2
name: Trimethylamine N-oxide
synonyms: [TMAO, Trimethylamine oxide]
formula: C3H9NO
mass_g_mol: 75.11
identifiers: {hmdb: HMDB0000925, inchikey: UYPYRKYUKCHHIB-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000426; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: the pKa fitted to 58 urines (MTBLS1, MTBLS24, PepsNMRData); the change of shift is recalled. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 84 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by LC-MS of MTBLS719.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.998. Not independent: see the source.'
evidence: pure_spectrum
groups:
  CH3:
    shift_ppm: 3.2564
    spins: {CH3: 9}
    spread_ppm: 0.004
    width_hz: 0.05
    titration: [{pka: 4.85, acid_minus_base_ppm: 0.29}]
    matrices: {urine: {offset_ppm: -0.004, spread_ppm: 0.0016, width_hz: 0.11}}
