format_version: 2
name: Cysteine
synonyms: [Cys]
formula: C3H7NO2S
mass_g_mol: 121.15
identifiers: {hmdb: HMDB0000574, other_hmdb: HMDB0003417, chebi: 'CHEBI:17561'}
source: 'Started from GISSMO/BMRB bmse000975; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 3 BMRB spectra. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 4 of 4 pure spectra; the worst multiplet of the best has r = 0.998. Not independent: see the source.'
evidence: pure_spectrum
groups:
  Ha:
    shift_ppm: 3.9586
    spins: {Ha: 1}
    spread_ppm: 0.015
    width_hz: 0.2
    titration: [{pka: 1.9, acid_minus_base_ppm: 0.37}, {pka: 8.3, acid_minus_base_ppm: 0.42}]
    matrices: {urine: {offset_ppm: -0.0343, spread_ppm: 0.015}}
  Hb2:
    shift_ppm: 3.0802
    spins: {Hb2: 1}
    spread_ppm: 0.009
    width_hz: 0.4
    titration: [{pka: 1.9, acid_minus_base_ppm: 0.1}, {pka: 8.3, acid_minus_base_ppm: 0.06}]
    matrices: {urine: {offset_ppm: -0.0051, spread_ppm: 0.009}}
  Hb3:
    shift_ppm: 3.0172
    spins: {Hb3: 1}
    spread_ppm: 0.008
    titration: [{pka: 1.9, acid_minus_base_ppm: 0.1}, {pka: 8.3, acid_minus_base_ppm: 0.22}]
    matrices: {urine: {offset_ppm: -0.0181, spread_ppm: 0.008}}
couplings_hz:
  - [Ha, Hb2, 5.8]
  - [Ha, Hb3, 4.04]
  - [Hb2, Hb3, -14.86]
