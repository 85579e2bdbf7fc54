format_version: 2
name: N-Acetylaspartate
synonyms: [NAA]
formula: C6H9NO5
mass_g_mol: 175.14
identifiers: {hmdb: HMDB0000812, inchikey: OTCCIMWXFLJLIA-BYPYZUCNSA-N}
source: 'Started from GISSMO/BMRB bmse000423; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.965. Not independent: see the source.'
evidence: pure_spectrum
groups:
  Ha:
    shift_ppm: 4.3804
    spins: {Ha: 1}
    width_hz: 1.3
    response_spread: 0.1
    titration: [{pka: 3.2, acid_minus_base_ppm: 0.24}, {pka: 4.7, acid_minus_base_ppm: 0.15}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  Hb2:
    shift_ppm: 2.6797
    spins: {Hb2: 1}
    width_hz: 0.2
    titration: [{pka: 3.2, acid_minus_base_ppm: 0.1}, {pka: 4.7, acid_minus_base_ppm: 0.18}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  Hb3:
    shift_ppm: 2.4869
    spins: {Hb3: 1}
    width_hz: 0.2
    titration: [{pka: 3.2, acid_minus_base_ppm: 0.15}, {pka: 4.7, acid_minus_base_ppm: 0.3}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  CH3:
    shift_ppm: 2.0083
    spins: {CH3: 3}
    spread_ppm: 0.002
    width_hz: 0.4
    titration: [{pka: 3.2, acid_minus_base_ppm: 0.01}, {pka: 4.7, acid_minus_base_ppm: 0.01}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  NH:
    shift_ppm: 7.9
    spins: {NH: 1}
    spread_ppm: 0.02
    width_hz: 8.0
    response: 0.7
    response_spread: 0.5
    exchangeable: true
couplings_hz:
  - [Ha, Hb2, 3.88]
  - [Ha, Hb3, 9.93]
  - [Hb2, Hb3, -15.66]
  - [Ha, NH, 7.9]
