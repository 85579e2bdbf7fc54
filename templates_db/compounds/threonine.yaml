format_version: 2
name: Threonine
synonyms: [Thr]
formula: C4H9NO3
mass_g_mol: 119.12
identifiers: {hmdb: HMDB0000167, inchikey: AYFVYJQAPQTCCC-GBXIJSLDSA-N}
source: 'Started from GISSMO/BMRB bmse000859; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 3 BMRB spectra. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths of Ha, Hg measured in up to 35 spectra of MTBLS719, MTBLS1, MTBLS24; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 3 of 4 pure spectra; the worst multiplet of the best has r = 0.998. Not independent: see the source.'
evidence: pure_spectrum
groups:
  Hb:
    shift_ppm: 4.2431
    spins: {Hb: 1}
    titration: [{pka: 2.09, acid_minus_base_ppm: 0.17}, {pka: 9.1, acid_minus_base_ppm: 0.3}]
    matrices:
      urine: {offset_ppm: -0.001, spread_ppm: 0.0035}
      serum: {offset_ppm: 0.0038, spread_ppm: 0.002, width_hz: 0.36}
      plasma: {offset_ppm: 0.0038, spread_ppm: 0.002, width_hz: 0.36}
  Ha:
    shift_ppm: 3.5793
    spins: {Ha: 1}
    spread_ppm: 0.005
    width_hz: 0.2
    titration: [{pka: 2.09, acid_minus_base_ppm: 0.4}, {pka: 9.1, acid_minus_base_ppm: 0.48}]
    matrices:
      urine: {offset_ppm: -0.0061, spread_ppm: 0.002, width_hz: 0.92}
      serum: {offset_ppm: -0.0015, spread_ppm: 0.0031, width_hz: 0.31}
      plasma: {offset_ppm: -0.0015, spread_ppm: 0.0031, width_hz: 0.31}
  Hg:
    shift_ppm: 1.3185
    spins: {Hg: 3}
    spread_ppm: 0.002
    titration: [{pka: 2.09, acid_minus_base_ppm: 0.03}, {pka: 9.1, acid_minus_base_ppm: 0.12}]
    matrices: {urine: {offset_ppm: -0.0014, spread_ppm: 0.0012, width_hz: 0.34}}
couplings_hz:
  - [Hb, Ha, 4.91]
  - [Hb, Hg, 6.58]
