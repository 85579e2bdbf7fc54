format_version: 2
name: Acetate
formula: C2H4O2
mass_g_mol: 60.05
identifiers: {hmdb: HMDB0000042, inchikey: QTBSBXVTEAMEQO-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000857; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration fitted to a titration series (waudbylab/nmr-pH). What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths measured in up to 103 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by its position and pattern alone.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
additive: true
groups:
  CH3:
    shift_ppm: 1.9077
    spins: {CH3: 3}
    width_hz: 0.05
    titration: [{pka: 4.57, acid_minus_base_ppm: 0.1778}]
    matrices:
      urine: {offset_ppm: -0.0002, spread_ppm: 0.0012, width_hz: 0.07}
      serum: {offset_ppm: -0.0006, spread_ppm: 0.002, width_hz: 0.0}
      plasma: {offset_ppm: -0.0006, spread_ppm: 0.002, width_hz: 0.0}
