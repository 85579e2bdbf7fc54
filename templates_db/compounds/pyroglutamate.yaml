format_version: 2
name: Pyroglutamate
synonyms: ["5-Oxoproline", Pidolic acid]
formula: C5H7NO3
mass_g_mol: 129.12
identifiers: {hmdb: HMDB0000267}
source: 'Started from GISSMO/BMRB bmse000878; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.996. Not independent: see the source.'
evidence: pure_spectrum
groups:
  Ha:
    shift_ppm: 4.1658
    spins: {Ha: 1}
    width_hz: 0.4
    titration: [{pka: 3.32, acid_minus_base_ppm: 0.23}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  Hb2:
    shift_ppm: 2.4951
    spins: {Hb2: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    titration: [{pka: 3.32, acid_minus_base_ppm: 0.08}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  Hg2:
    shift_ppm: 2.3965
    spins: {Hg2: 1}
    spread_ppm: 0.002
    titration: [{pka: 3.32, acid_minus_base_ppm: 0.05}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  Hg3:
    shift_ppm: 2.3866
    spins: {Hg3: 1}
    spread_ppm: 0.002
    titration: [{pka: 3.32, acid_minus_base_ppm: 0.05}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  Hb3:
    shift_ppm: 2.0221
    spins: {Hb3: 1}
    width_hz: 0.2
    titration: [{pka: 3.32, acid_minus_base_ppm: 0.18}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  NH:
    shift_ppm: 7.73
    spins: {NH: 1}
    spread_ppm: 0.02
    width_hz: 14.0
    response: 0.15
    response_spread: 1.0
    exchangeable: true
couplings_hz:
  - [Ha, Hb2, 9.11]
  - [Ha, Hb3, 5.86]
  - [Hb2, Hg2, 6.09]
  - [Hb2, Hg3, 9.96]
  - [Hb2, Hb3, -13.12]
  - [Hg2, Hg3, -17.17]
  - [Hg2, Hb3, 9.87]
  - [Hg3, Hb3, 6.71]
