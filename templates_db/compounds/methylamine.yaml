format_version: 2
name: Methylamine
formula: CH5N
mass_g_mol: 31.06
identifiers: {hmdb: HMDB0000164, inchikey: BAVYZALUXZFZLV-UHFFFAOYSA-N}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 71 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by its position and pattern alone.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  CH3:
    shift_ppm: 2.5936
    spins: {CH3: 3}
    spread_ppm: 0.005
    titration: [{pka: 10.65, acid_minus_base_ppm: 0.31}]
    matrices: {urine: {offset_ppm: 0.0011, spread_ppm: 0.0016, width_hz: 0.03}}
