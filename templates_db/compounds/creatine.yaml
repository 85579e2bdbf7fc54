format_version: 2
name: Creatine
formula: C4H9N3O2
mass_g_mol: 131.13
identifiers: {hmdb: HMDB0000064, inchikey: CVSVTCORWBXHQV-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000950; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and a BMRB spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths measured in up to 91 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by LC-MS of MTBLS719 and their areas.'
checked: 'r >= 0.95 in every multiplet on 2 of 2 pure spectra; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  CH2:
    shift_ppm: 3.9191
    spins: {CH2: 2}
    titration: [{pka: 2.7, acid_minus_base_ppm: 0.36}]
    matrices:
      urine: {offset_ppm: -0.0002, spread_ppm: 0.0016, width_hz: 0.7}
      serum: {offset_ppm: 0.0005, spread_ppm: 0.0023, width_hz: 0.2}
      plasma: {offset_ppm: 0.0005, spread_ppm: 0.0023, width_hz: 0.2}
  NCH3:
    shift_ppm: 3.024
    spins: {NCH3: 3}
    spread_ppm: 0.002
    width_hz: 0.2
    titration: [{pka: 2.7, acid_minus_base_ppm: 0.05}]
    matrices:
      urine: {offset_ppm: 0.001, spread_ppm: 0.0017, width_hz: 0.0}
      serum: {offset_ppm: 0.0005, spread_ppm: 0.002, width_hz: 0.1}
      plasma: {offset_ppm: 0.0005, spread_ppm: 0.002, width_hz: 0.1}
