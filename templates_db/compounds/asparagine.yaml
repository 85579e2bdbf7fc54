format_version: 2
name: Asparagine
synonyms: [Asn]
formula: C4H8N2O3
mass_g_mol: 132.12
identifiers: {hmdb: HMDB0000168, other_hmdb: HMDB0033780, inchikey: DCXYFEDJOCDNAF-REOHCLBHSA-N}
source: 'Started from GISSMO/BMRB bmse000030; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 3 BMRB spectra. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both.'
checked: 'r >= 0.95 in every multiplet on 4 of 4 pure spectra; the worst multiplet of the best has r = 0.997. Not independent: see the source.'
evidence: pure_spectrum
groups:
  Ha:
    shift_ppm: 3.9932
    spins: {Ha: 1}
    spread_ppm: 0.007
    width_hz: 0.2
    titration: [{pka: 2.1, acid_minus_base_ppm: 0.36}, {pka: 8.8, acid_minus_base_ppm: 0.41}]
    matrices: {urine: {offset_ppm: -0.0118, spread_ppm: 0.007}}
  Hb2:
    shift_ppm: 2.9375
    spins: {Hb2: 1}
    spread_ppm: 0.004
    width_hz: 0.4
    titration: [{pka: 2.1, acid_minus_base_ppm: 0.11}, {pka: 8.8, acid_minus_base_ppm: 0.27}]
    matrices: {urine: {offset_ppm: -0.0079, spread_ppm: 0.004}}
  Hb3:
    shift_ppm: 2.8532
    spins: {Hb3: 1}
    spread_ppm: 0.006
    titration: [{pka: 2.1, acid_minus_base_ppm: 0.17}, {pka: 8.8, acid_minus_base_ppm: 0.42}]
    matrices:
      urine: {offset_ppm: -0.0121, spread_ppm: 0.006}
      serum: {offset_ppm: -0.003, spread_ppm: 0.0041, width_hz: 0.01}
      plasma: {offset_ppm: -0.003, spread_ppm: 0.0041, width_hz: 0.01}
  Hd21:
    shift_ppm: 7.61
    spins: {Hd21: 1}
    spread_ppm: 0.02
    width_hz: 14.0
    response: 0.15
    response_spread: 1.0
    exchangeable: true
  Hd22:
    shift_ppm: 6.9
    spins: {Hd22: 1}
    spread_ppm: 0.02
    width_hz: 14.0
    response: 0.15
    response_spread: 1.0
    exchangeable: true
couplings_hz:
  - [Ha, Hb2, 4.2]
  - [Ha, Hb3, 7.68]
  - [Hb2, Hb3, -16.9]
