format_version: 2
name: "2-Hydroxybutyrate"
synonyms: [alpha-Hydroxybutyric acid]
formula: C4H8O3
mass_g_mol: 104.1
identifiers: {hmdb: HMDB0000008}
source: 'Started from GISSMO/BMRB bmse000361; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.994. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2:
    shift_ppm: 3.9858
    spins: {H2: 1}
    width_hz: 0.2
    titration: [{pka: 3.7, acid_minus_base_ppm: 0.27}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  H3a:
    shift_ppm: 1.7263
    spins: {H3a: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    titration: [{pka: 3.7, acid_minus_base_ppm: 0.09}]
    matrices:
      urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}
      serum: {offset_ppm: 0.0003, spread_ppm: 0.002, width_hz: 0.23}
      plasma: {offset_ppm: 0.0003, spread_ppm: 0.002, width_hz: 0.23}
  H3b:
    shift_ppm: 1.6421
    spins: {H3b: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    titration: [{pka: 3.7, acid_minus_base_ppm: 0.08}]
    matrices:
      urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}
      serum: {offset_ppm: -0.0004, spread_ppm: 0.002, width_hz: 0.15}
      plasma: {offset_ppm: -0.0004, spread_ppm: 0.002, width_hz: 0.15}
  H4:
    shift_ppm: 0.8877
    spins: {H4: 3}
    spread_ppm: 0.002
    width_hz: 0.2
    titration: [{pka: 3.7, acid_minus_base_ppm: 0.05}]
    matrices:
      urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}
      serum: {offset_ppm: -0.0009, spread_ppm: 0.002, width_hz: 0.2}
      plasma: {offset_ppm: -0.0009, spread_ppm: 0.002, width_hz: 0.2}
couplings_hz:
  - [H2, H3a, 4.44]
  - [H2, H3b, 6.64]
  - [H3a, H3b, -14.14]
  - [H3a, H4, 7.51]
  - [H3b, H4, 7.45]
