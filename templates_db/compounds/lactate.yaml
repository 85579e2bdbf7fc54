format_version: 2
name: Lactate
formula: C3H6O3
mass_g_mol: 90.08
identifiers: {hmdb: HMDB0000190, other_hmdb: HMDB0001311, chebi: 'CHEBI:422', inchikey: JVTAAEKCZFNVCJ-REOHCLBHSA-N}
source: 'Started from GISSMO/BMRB bmse000208; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and a BMRB spectrum. Titration fitted to two beers near pH 3 (LGL Bavaria) and a plasma at pH 4.5 (MTBLS24). What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths of H3 measured in up to 31 spectra of MTBLS719, MTBLS1, MTBLS24; model-labelled by its position and pattern alone.'
checked: 'r >= 0.95 in every multiplet on 2 of 2 pure spectra; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2:
    shift_ppm: 4.102
    spins: {H2: 1}
    width_hz: 0.2
    titration: [{pka: 3.75, acid_minus_base_ppm: 0.2673}]
    matrices:
      urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}
      serum: {offset_ppm: 0.0016, spread_ppm: 0.002, width_hz: 0.28}
      plasma: {offset_ppm: 0.0016, spread_ppm: 0.002, width_hz: 0.28}
  H3:
    shift_ppm: 1.3175
    spins: {H3: 3}
    spread_ppm: 0.002
    width_hz: 0.2
    titration: [{pka: 3.75, acid_minus_base_ppm: 0.0942}]
    matrices:
      urine: {offset_ppm: 0.0009, spread_ppm: 0.0013, width_hz: 0.2}
      serum: {offset_ppm: -0.0003, spread_ppm: 0.002, width_hz: 0.18}
      plasma: {offset_ppm: -0.0003, spread_ppm: 0.002, width_hz: 0.18}
couplings_hz:
  - [H2, H3, 6.93]
