format_version: 2
name: Glutamate
synonyms: [Glu]
formula: C5H9NO4
mass_g_mol: 147.13
identifiers: {hmdb: HMDB0000148, other_hmdb: HMDB0003339, inchikey: WHUUTDBJXJRKMK-VKHMYHEASA-N}
source: 'Started from GISSMO/BMRB bmse000037; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 4 BMRB spectra. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 5 of 5 pure spectra; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  Ha:
    shift_ppm: 3.7519
    spins: {Ha: 1}
    spread_ppm: 0.005
    width_hz: 0.2
    titration:
      - {pka: 2.16, acid_minus_base_ppm: 0.3}
      - {pka: 4.25, acid_minus_base_ppm: 0.06}
      - {pka: 9.8, acid_minus_base_ppm: 0.52}
    matrices: {urine: {offset_ppm: -0.0017, spread_ppm: 0.005}}
  Hg2:
    shift_ppm: 2.3482
    spins: {Hg2: 1}
    titration:
      - {pka: 2.16, acid_minus_base_ppm: 0.08}
      - {pka: 4.25, acid_minus_base_ppm: 0.22}
      - {pka: 9.8, acid_minus_base_ppm: 0.16}
    matrices: {urine: {offset_ppm: -0.0007, spread_ppm: 0.0035}}
  Hg3:
    shift_ppm: 2.329
    spins: {Hg3: 1}
    titration:
      - {pka: 2.16, acid_minus_base_ppm: 0.08}
      - {pka: 4.25, acid_minus_base_ppm: 0.23}
      - {pka: 9.8, acid_minus_base_ppm: 0.15}
    matrices: {urine: {offset_ppm: -0.0006, spread_ppm: 0.0035}}
  Hb2:
    shift_ppm: 2.1197
    spins: {Hb2: 1}
    width_hz: 0.4
    titration:
      - {pka: 2.16, acid_minus_base_ppm: 0.08}
      - {pka: 4.25, acid_minus_base_ppm: 0.06}
      - {pka: 9.8, acid_minus_base_ppm: 0.25}
    matrices: {urine: {offset_ppm: -0.0009, spread_ppm: 0.0035}}
  Hb3:
    shift_ppm: 2.0494
    spins: {Hb3: 1}
    titration:
      - {pka: 2.16, acid_minus_base_ppm: 0.08}
      - {pka: 4.25, acid_minus_base_ppm: 0.09}
      - {pka: 9.8, acid_minus_base_ppm: 0.3}
    matrices: {urine: {offset_ppm: -0.0011, spread_ppm: 0.0035}}
couplings_hz:
  - [Ha, Hb2, 4.69]
  - [Ha, Hb3, 7.24]
  - [Hg2, Hg3, -15.87]
  - [Hg2, Hb2, 6.73]
  - [Hg2, Hb3, 8.83]
  - [Hg3, Hb2, 8.85]
  - [Hg3, Hb3, 6.22]
  - [Hb2, Hb3, -14.8]
