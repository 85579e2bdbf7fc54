format_version: 2
name: Ethanol
formula: C2H6O
mass_g_mol: 46.07
identifiers: {hmdb: HMDB0000108, inchikey: LFQSCWFLJHTTHZ-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000297; completed with recalled values. Shifts, couplings and widths fitted to a BMRB spectrum. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths measured in up to 16 spectra of MTBLS719, MTBLS1, MTBLS24; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 1.000. Not independent: see the source.'
evidence: pure_spectrum
additive: true
groups:
  CH2:
    shift_ppm: 3.6439
    spins: {CH2: 2}
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0034, spread_ppm: 0.0013, width_hz: 0.0}}
  CH3:
    shift_ppm: 1.1722
    spins: {CH3: 3}
    spread_ppm: 0.002
    width_hz: 0.2
    matrices:
      urine: {offset_ppm: -0.0001, spread_ppm: 0.0013, width_hz: 0.52}
      serum: {offset_ppm: 0.0001, spread_ppm: 0.002, width_hz: 0.23}
      plasma: {offset_ppm: 0.0001, spread_ppm: 0.002, width_hz: 0.23}
couplings_hz:
  - [CH2, CH3, 7.09]
