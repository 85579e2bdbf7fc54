format_version: 2
name: Cystine
formula: C6H12N2O4S2
mass_g_mol: 240.29
identifiers: {hmdb: HMDB0000192}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and a BMRB spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 2 of 2 pure spectra; the worst multiplet of the best has r = 0.998. Not independent: see the source.'
evidence: pure_spectrum
groups:
  Ha:
    shift_ppm: 4.1038
    spins: {Ha: 1, Ha': 1}
    spread_ppm: 0.013
    width_hz: 0.2
    titration: [{pka: 1.8, acid_minus_base_ppm: 0.38}, {pka: 8.5, acid_minus_base_ppm: 0.54}]
    matrices: {urine: {offset_ppm: -0.0294, spread_ppm: 0.013}}
  Hb2:
    shift_ppm: 3.3759
    spins: {Hb2: 1, Hb2': 1}
    spread_ppm: 0.007
    titration: [{pka: 1.8, acid_minus_base_ppm: 0.08}, {pka: 8.5, acid_minus_base_ppm: 0.28}]
    matrices: {urine: {offset_ppm: -0.0153, spread_ppm: 0.007}}
  Hb3:
    shift_ppm: 3.1817
    spins: {Hb3: 1, Hb3': 1}
    spread_ppm: 0.008
    titration: [{pka: 1.8, acid_minus_base_ppm: 0.14}, {pka: 8.5, acid_minus_base_ppm: 0.29}]
    matrices: {urine: {offset_ppm: -0.0159, spread_ppm: 0.008}}
couplings_hz:
  - [Ha, Hb2, 3.91]
  - [Ha', Hb2', 3.91]
  - [Ha, Hb3, 8.2]
  - [Ha', Hb3', 8.2]
  - [Hb2, Hb3, -14.96]
  - [Hb2', Hb3', -14.96]
