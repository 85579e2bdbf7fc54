format_version: 2
name: Malate
formula: C4H6O5
mass_g_mol: 134.09
identifiers: {hmdb: HMDB0000156, other_hmdb: HMDB0000744 HMDB0031518}
source: 'Started from GISSMO/BMRB bmse000046; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.997. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2:
    shift_ppm: 4.2893
    spins: {H2: 1}
    spread_ppm: 0.004
    response_spread: 0.1
    titration: [{pka: 3.3, acid_minus_base_ppm: 0.2}, {pka: 4.75, acid_minus_base_ppm: 0.11}]
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.004}}
  H3a:
    shift_ppm: 2.6592
    spins: {H3a: 1}
    spread_ppm: 0.005
    width_hz: 0.2
    titration: [{pka: 3.3, acid_minus_base_ppm: 0.1}, {pka: 4.75, acid_minus_base_ppm: 0.17}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.005}}
  H3b:
    shift_ppm: 2.3561
    spins: {H3b: 1}
    spread_ppm: 0.007
    width_hz: 0.2
    titration: [{pka: 3.3, acid_minus_base_ppm: 0.2}, {pka: 4.75, acid_minus_base_ppm: 0.31}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.007}}
couplings_hz:
  - [H2, H3a, 3.06]
  - [H2, H3b, 10.12]
  - [H3a, H3b, -15.38]
