format_version: 2
name: Acetone
formula: C3H6O
mass_g_mol: 58.08
identifiers: {hmdb: HMDB0001659, inchikey: CSCPPACGZOOCGX-UHFFFAOYSA-N}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths measured in up to 117 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by its position and pattern alone.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.996. Not independent: see the source.'
evidence: pure_spectrum
additive: true
groups:
  CH3:
    shift_ppm: 2.2221
    spins: {CH3: 6}
    spread_ppm: 0.002
    width_hz: 0.08
    matrices:
      urine: {offset_ppm: -0.0009, spread_ppm: 0.0013, width_hz: 0.03}
      serum: {offset_ppm: -0.0015, spread_ppm: 0.002, width_hz: 0.0}
      plasma: {offset_ppm: -0.0015, spread_ppm: 0.002, width_hz: 0.0}
