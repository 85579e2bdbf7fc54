format_version: 2
name: "3-Methyladipate"
formula: C7H12O4
mass_g_mol: 160.17
identifiers: {hmdb: HMDB0000555}
source: 'Started from GISSMO/BMRB bmse000619; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.958. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2a:
    shift_ppm: 2.2344
    spins: {H2a: 1}
    width_hz: 0.4
    titration: [{pka: 4.3, acid_minus_base_ppm: 0.08}, {pka: 5.1, acid_minus_base_ppm: 0.08}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  H5a:
    shift_ppm: 2.206
    spins: {H5a: 1}
    titration: [{pka: 4.3, acid_minus_base_ppm: 0.11}, {pka: 5.1, acid_minus_base_ppm: 0.11}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  H5b:
    shift_ppm: 2.1703
    spins: {H5b: 1}
    spread_ppm: 0.006
    titration: [{pka: 4.3, acid_minus_base_ppm: 0.11}, {pka: 5.1, acid_minus_base_ppm: 0.11}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.006}}
  H2b:
    shift_ppm: 1.9307
    spins: {H2b: 1}
    width_hz: 0.2
    titration: [{pka: 4.3, acid_minus_base_ppm: 0.14}, {pka: 5.1, acid_minus_base_ppm: 0.14}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  H3:
    shift_ppm: 1.805
    spins: {H3: 1}
    spread_ppm: 0.002
    width_hz: 0.5
    titration: [{pka: 4.3, acid_minus_base_ppm: 0.06}, {pka: 5.1, acid_minus_base_ppm: 0.06}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  H4a:
    shift_ppm: 1.559
    spins: {H4a: 1}
    spread_ppm: 0.002
    width_hz: 0.4
    titration: [{pka: 4.3, acid_minus_base_ppm: 0.05}, {pka: 5.1, acid_minus_base_ppm: 0.05}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  H4b:
    shift_ppm: 1.44
    spins: {H4b: 1}
    spread_ppm: 0.002
    titration: [{pka: 4.3, acid_minus_base_ppm: 0.05}, {pka: 5.1, acid_minus_base_ppm: 0.05}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  CH3:
    shift_ppm: 0.894
    spins: {CH3: 3}
    spread_ppm: 0.002
    titration: [{pka: 4.3, acid_minus_base_ppm: 0.02}, {pka: 5.1, acid_minus_base_ppm: 0.03}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
couplings_hz:
  - [H2a, H2b, -13.45]
  - [H2a, H3, 5.81]
  - [H5a, H5b, -14.17]
  - [H5a, H4a, 10.0]
  - [H5a, H4b, 5.85]
  - [H5b, H4a, 6.2]
  - [H5b, H4b, 9.94]
  - [H2b, H3, 9.13]
  - [H3, H4a, 5.8]
  - [H3, H4b, 7.7]
  - [H3, CH3, 6.65]
  - [H4a, H4b, -13.41]
