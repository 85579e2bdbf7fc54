format_version: 2
name: Citrate
formula: C6H8O7
mass_g_mol: 192.12
identifiers: {hmdb: HMDB0000094, inchikey: KRKNYBCHXYNGOX-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000076; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: the top step fitted to 58 urines (MTBLS1, MTBLS24, PepsNMRData), an acidic plasma, beer and Tredwell et al. 2016; the effect of salt is maleate''s, and the other steps are recalled. The coupling is between those of the pure spectrum and an MTBLS694 urine. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths measured in up to 116 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.997. Not independent: see the source.'
evidence: pure_spectrum
additive: true
groups:
  Ha:
    shift_ppm: 2.6523
    spins: {Ha: 1, Ha': 1}
    spread_ppm: 0.01
    width_hz: 0.9
    titration:
      - {pka: 2.95, acid_minus_base_ppm: 0.12}
      - {pka: 4.35, acid_minus_base_ppm: 0.14}
      - {pka: 5.53, acid_minus_base_ppm: 0.1, pka_per_salt: -0.2}
    matrices:
      urine: {offset_ppm: 0.0134, spread_ppm: 0.0076, width_hz: 0.86}
      serum: {offset_ppm: 0.0092, spread_ppm: 0.0059, width_hz: 1.2}
      plasma: {offset_ppm: 0.0092, spread_ppm: 0.0059, width_hz: 1.2}
  Hb:
    shift_ppm: 2.5217
    spins: {Hb: 1, Hb': 1}
    spread_ppm: 0.007
    width_hz: 0.8
    titration:
      - {pka: 2.95, acid_minus_base_ppm: 0.1}
      - {pka: 4.35, acid_minus_base_ppm: 0.11}
      - {pka: 5.53, acid_minus_base_ppm: 0.1323, pka_per_salt: -0.2}
    matrices:
      urine: {offset_ppm: 0.0039, spread_ppm: 0.0045, width_hz: 0.53}
      serum: {offset_ppm: 0.0037, spread_ppm: 0.004, width_hz: 1.02}
      plasma: {offset_ppm: 0.0037, spread_ppm: 0.004, width_hz: 1.02}
couplings_hz:
  - [Ha, Hb, -15.3]
  - [Ha', Hb', -15.3]
