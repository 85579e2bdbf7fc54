format_version: 2
name: Methionine
synonyms: [Met]
formula: C5H11NO2S
mass_g_mol: 149.21
identifiers: {hmdb: HMDB0000696, inchikey: FFEARJCKVFRZRR-BYPYZUCNSA-N}
source: 'Started from GISSMO/BMRB bmse000044; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 4 BMRB spectra. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both.'
checked: 'r >= 0.95 in every multiplet on 3 of 5 pure spectra; the worst multiplet of the best has r = 0.998. Not independent: see the source.'
evidence: pure_spectrum
groups:
  Ha:
    shift_ppm: 3.8532
    spins: {Ha: 1}
    spread_ppm: 0.005
    width_hz: 0.4
    titration: [{pka: 2.13, acid_minus_base_ppm: 0.38}, {pka: 9.27, acid_minus_base_ppm: 0.52}]
    matrices: {urine: {offset_ppm: -0.0054, spread_ppm: 0.005}}
  Hg:
    shift_ppm: 2.6307
    spins: {Hg: 2}
    width_hz: 0.5
    titration: [{pka: 2.13, acid_minus_base_ppm: 0.06}, {pka: 9.27, acid_minus_base_ppm: 0.08}]
    matrices: {urine: {offset_ppm: -0.001, spread_ppm: 0.0035}}
  Hb2:
    shift_ppm: 2.1889
    spins: {Hb2: 1}
    width_hz: 0.4
    titration: [{pka: 2.13, acid_minus_base_ppm: 0.11}, {pka: 9.27, acid_minus_base_ppm: 0.27}]
    matrices: {urine: {offset_ppm: -0.0029, spread_ppm: 0.0035}}
  SCH3:
    shift_ppm: 2.1244
    spins: {SCH3: 3}
    spread_ppm: 0.004
    width_hz: 0.2
    titration: [{pka: 9.27, acid_minus_base_ppm: 0.01}]
    matrices:
      urine: {offset_ppm: -0.0003, spread_ppm: 0.004}
      serum: {offset_ppm: 0.0006, spread_ppm: 0.0029, width_hz: 0.17}
      plasma: {offset_ppm: 0.0006, spread_ppm: 0.0029, width_hz: 0.17}
  Hb3:
    shift_ppm: 2.1153
    spins: {Hb3: 1}
    titration: [{pka: 2.13, acid_minus_base_ppm: 0.09}, {pka: 9.27, acid_minus_base_ppm: 0.31}]
    matrices: {urine: {offset_ppm: -0.0033, spread_ppm: 0.0035}}
couplings_hz:
  - [Ha, Hb2, 5.29]
  - [Ha, Hb3, 7.16]
  - [Hg, Hb2, 7.89]
  - [Hg, Hb3, 7.27]
  - [Hb2, Hb3, -14.71]
