format_version: 2
name: Paracetamol
synonyms: [Acetaminophen]
formula: C8H9NO2
mass_g_mol: 151.16
identifiers: {hmdb: HMDB0001859}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2_6:
    shift_ppm: 7.2401
    spins: {H2_6: 1, H2_6': 1}
    width_hz: 0.2
    titration: [{pka: 9.6, acid_minus_base_ppm: 0.2}]
    matrices: {urine: {offset_ppm: -0.0024, spread_ppm: 0.0035}}
  H3_5:
    shift_ppm: 6.9002
    spins: {H3_5: 1, H3_5': 1}
    width_hz: 0.2
    titration: [{pka: 9.6, acid_minus_base_ppm: 0.3}]
    matrices: {urine: {offset_ppm: -0.0029, spread_ppm: 0.0035}}
  CH3:
    shift_ppm: 2.137
    spins: {CH3: 3}
    width_hz: 0.2
    titration: [{pka: 9.6, acid_minus_base_ppm: 0.03}]
    matrices: {urine: {offset_ppm: -0.0003, spread_ppm: 0.0035}}
couplings_hz:
  - [H2_6, H3_5, 8.69]
  - [H2_6', H3_5', 8.69]
  - [H2_6, H3_5', 0.38]
  - [H2_6', H3_5, 0.38]
  - [H2_6, H2_6', 2.69]
  - [H3_5, H3_5', 2.69]
