format_version: 2
name: Creatinine
formula: C4H7N3O
mass_g_mol: 113.12
identifiers: {hmdb: HMDB0000562, inchikey: DDRJAANPRJIHGJ-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000155; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and a BMRB spectrum. Titration: the pKa and the methyl''s change fitted to 58 urines (MTBLS1, MTBLS24, PepsNMRData), an acidic plasma and Tredwell et al. 2016; the change of CH2 is recalled. Shifts then read from the MTBLS1 and MTBLS694 urines. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. The CH2 slowly exchanges with D2O, hence its response spread. In urine, positions and widths measured in up to 125 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 2 of 2 pure spectra; the worst multiplet of the best has r = 1.000. Not independent: see the source.'
evidence: pure_spectrum
groups:
  CH2:
    shift_ppm: 4.044
    spins: {CH2: 2}
    spread_ppm: 0.004
    response_spread: 0.15
    titration: [{pka: 4.82, acid_minus_base_ppm: 0.25}]
    matrices:
      urine: {offset_ppm: -0.0018, spread_ppm: 0.0031, width_hz: 0.37}
      serum: {offset_ppm: -0.0001, spread_ppm: 0.0034, width_hz: 0.61}
      plasma: {offset_ppm: -0.0001, spread_ppm: 0.0034, width_hz: 0.61}
  NCH3:
    shift_ppm: 3.0328
    spins: {NCH3: 3}
    width_hz: 0.2
    titration: [{pka: 4.82, acid_minus_base_ppm: 0.0932}]
    matrices:
      urine: {offset_ppm: -0.0024, spread_ppm: 0.0023, width_hz: 0.46}
      serum: {offset_ppm: -0.0023, spread_ppm: 0.0025, width_hz: 0.29}
      plasma: {offset_ppm: -0.0023, spread_ppm: 0.0025, width_hz: 0.29}
