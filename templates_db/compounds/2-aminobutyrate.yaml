format_version: 2
name: "2-Aminobutyrate"
synonyms: [alpha-Aminobutyric acid, Butyrine]
formula: C4H9NO2
mass_g_mol: 103.12
identifiers: {hmdb: HMDB0000452, other_hmdb: HMDB0000650, chebi: 'CHEBI:35619'}
source: 'Started from GISSMO/BMRB bmse000390; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.996. Not independent: see the source.'
evidence: pure_spectrum
groups:
  Ha:
    shift_ppm: 3.7089
    spins: {Ha: 1}
    spread_ppm: 0.005
    width_hz: 0.2
    titration: [{pka: 2.3, acid_minus_base_ppm: 0.36}, {pka: 9.8, acid_minus_base_ppm: 0.52}]
    matrices: {urine: {offset_ppm: -0.0017, spread_ppm: 0.005}}
  Hb2:
    shift_ppm: 1.9002
    spins: {Hb2: 1}
    width_hz: 0.6
    titration: [{pka: 2.3, acid_minus_base_ppm: 0.09}, {pka: 9.8, acid_minus_base_ppm: 0.28}]
    matrices: {urine: {offset_ppm: -0.001, spread_ppm: 0.0035}}
  Hb3:
    shift_ppm: 1.8816
    spins: {Hb3: 1}
    width_hz: 0.5
    titration: [{pka: 2.3, acid_minus_base_ppm: 0.09}, {pka: 9.8, acid_minus_base_ppm: 0.28}]
    matrices: {urine: {offset_ppm: -0.001, spread_ppm: 0.0035}}
  Hg:
    shift_ppm: 0.9678
    spins: {Hg: 3}
    spread_ppm: 0.002
    width_hz: 0.5
    titration: [{pka: 2.3, acid_minus_base_ppm: 0.05}, {pka: 9.8, acid_minus_base_ppm: 0.09}]
    matrices: {urine: {offset_ppm: -0.0005, spread_ppm: 0.0035}}
couplings_hz:
  - [Ha, Hb2, 5.33]
  - [Ha, Hb3, 6.44]
  - [Hb2, Hb3, -14.55]
  - [Hb2, Hg, 7.54]
  - [Hb3, Hg, 7.56]
