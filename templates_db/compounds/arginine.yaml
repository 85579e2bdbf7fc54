format_version: 2
name: Arginine
synonyms: [Arg]
formula: C6H14N4O2
mass_g_mol: 174.2
identifiers: {hmdb: HMDB0000517, other_hmdb: HMDB0003416, chebi: 'CHEBI:16467'}
source: 'Started from GISSMO/BMRB bmse000711; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 4 BMRB spectra. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 5 of 5 pure spectra; the worst multiplet of the best has r = 0.997. Not independent: see the source.'
evidence: pure_spectrum
groups:
  Ha:
    shift_ppm: 3.7629
    spins: {Ha: 1}
    spread_ppm: 0.006
    width_hz: 0.2
    titration: [{pka: 1.9, acid_minus_base_ppm: 0.33}, {pka: 9.0, acid_minus_base_ppm: 0.5}]
    matrices: {urine: {offset_ppm: -0.0093, spread_ppm: 0.006}}
  Hd:
    shift_ppm: 3.2336
    spins: {Hd: 2}
    spread_ppm: 0.002
    width_hz: 0.4
    titration: [{pka: 1.9, acid_minus_base_ppm: 0.02}, {pka: 9.0, acid_minus_base_ppm: 0.04}]
    matrices: {urine: {offset_ppm: -0.0009, spread_ppm: 0.0035}}
  Hb2:
    shift_ppm: 1.9206
    spins: {Hb2: 1}
    width_hz: 0.6
    titration: [{pka: 1.9, acid_minus_base_ppm: 0.09}, {pka: 9.0, acid_minus_base_ppm: 0.28}]
    matrices: {urine: {offset_ppm: -0.0053, spread_ppm: 0.0035}}
  Hb3:
    shift_ppm: 1.8983
    spins: {Hb3: 1}
    width_hz: 0.5
    titration: [{pka: 1.9, acid_minus_base_ppm: 0.08}, {pka: 9.0, acid_minus_base_ppm: 0.28}]
    matrices: {urine: {offset_ppm: -0.0053, spread_ppm: 0.0035}}
  Hg2:
    shift_ppm: 1.7182
    spins: {Hg2: 1}
    width_hz: 0.5
    titration: [{pka: 1.9, acid_minus_base_ppm: 0.06}, {pka: 9.0, acid_minus_base_ppm: 0.11}]
    matrices: {urine: {offset_ppm: -0.0022, spread_ppm: 0.0035}}
  Hg3:
    shift_ppm: 1.6404
    spins: {Hg3: 1}
    spread_ppm: 0.005
    width_hz: 0.5
    titration: [{pka: 1.9, acid_minus_base_ppm: 0.06}, {pka: 9.0, acid_minus_base_ppm: 0.05}]
    matrices: {urine: {offset_ppm: -0.0011, spread_ppm: 0.005}}
couplings_hz:
  - [Ha, Hb2, 5.86]
  - [Ha, Hb3, 6.33]
  - [Hd, Hg2, 6.94]
  - [Hd, Hg3, 6.92]
  - [Hb2, Hb3, -14.36]
  - [Hb2, Hg2, 4.84]
  - [Hb2, Hg3, 11.64]
  - [Hb3, Hg2, 11.7]
  - [Hb3, Hg3, 4.98]
  - [Hg2, Hg3, -13.51]
