format_version: 2
name: Glycine
synonyms: [Gly]
formula: C2H5NO2
mass_g_mol: 75.07
identifiers: {hmdb: HMDB0000123, inchikey: DHMQDGOQFOQNFH-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000089; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 3 BMRB spectra. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths measured in up to 114 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by its position and pattern alone.'
checked: 'r >= 0.95 in every multiplet on 4 of 4 pure spectra; the worst multiplet of the best has r = 1.000. Not independent: see the source.'
evidence: pure_spectrum
groups:
  CH2:
    shift_ppm: 3.5514
    spins: {CH2: 2}
    spread_ppm: 0.005
    width_hz: 0.05
    titration: [{pka: 2.35, acid_minus_base_ppm: 0.36}, {pka: 9.78, acid_minus_base_ppm: 0.38}]
    matrices:
      urine: {offset_ppm: 0.0002, spread_ppm: 0.002, width_hz: 0.0}
      serum: {offset_ppm: -0.0009, spread_ppm: 0.003, width_hz: 0.05}
      plasma: {offset_ppm: -0.0009, spread_ppm: 0.003, width_hz: 0.05}
