format_version: 2
name: Methanol
formula: CH4O
mass_g_mol: 32.04
identifiers: {hmdb: HMDB0001875, inchikey: OKKJLVBELUTLKV-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000294; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths measured in up to 20 spectra of MTBLS719, MTBLS1, MTBLS24; model-labelled by a narrow singlet that does not move with the polyols.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 1.000. Not independent: see the source.'
evidence: pure_spectrum
additive: true
groups:
  CH3:
    shift_ppm: 3.3445
    spins: {CH3: 3}
    width_hz: 0.07
    matrices:
      urine: {offset_ppm: 0.0052, spread_ppm: 0.0014, width_hz: 0.0}
      serum: {offset_ppm: 0.0032, spread_ppm: 0.0023, width_hz: 0.0}
      plasma: {offset_ppm: 0.0032, spread_ppm: 0.0023, width_hz: 0.0}
