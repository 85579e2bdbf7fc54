format_version: 2
name: Ornithine
formula: C5H12N2O2
mass_g_mol: 132.16
identifiers: {hmdb: HMDB0000214, other_hmdb: HMDB0003374}
source: 'Started from GISSMO/BMRB bmse000897; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.977. Not independent: see the source.'
evidence: pure_spectrum
groups:
  Ha:
    shift_ppm: 3.7733
    spins: {Ha: 1}
    spread_ppm: 0.007
    width_hz: 0.2
    titration:
      - {pka: 1.9, acid_minus_base_ppm: 0.33}
      - {pka: 8.75, acid_minus_base_ppm: 0.42}
      - {pka: 10.6, acid_minus_base_ppm: 0.1}
    matrices: {urine: {offset_ppm: -0.0135, spread_ppm: 0.007}}
  Hd:
    shift_ppm: 3.0461
    spins: {Hd: 2}
    spread_ppm: 0.005
    width_hz: 0.5
    titration:
      - {pka: 1.9, acid_minus_base_ppm: 0.02}
      - {pka: 8.75, acid_minus_base_ppm: 0.1}
      - {pka: 10.6, acid_minus_base_ppm: 0.33}
    matrices: {urine: {offset_ppm: -0.0035, spread_ppm: 0.005}}
  Hb2:
    shift_ppm: 1.9511
    spins: {Hb2: 1}
    spread_ppm: 0.004
    width_hz: 0.6
    titration:
      - {pka: 1.9, acid_minus_base_ppm: 0.09}
      - {pka: 8.75, acid_minus_base_ppm: 0.25}
      - {pka: 10.6, acid_minus_base_ppm: 0.1}
    matrices: {urine: {offset_ppm: -0.0082, spread_ppm: 0.004}}
  Hb3:
    shift_ppm: 1.9248
    spins: {Hb3: 1}
    spread_ppm: 0.004
    width_hz: 0.6
    titration:
      - {pka: 1.9, acid_minus_base_ppm: 0.08}
      - {pka: 8.75, acid_minus_base_ppm: 0.25}
      - {pka: 10.6, acid_minus_base_ppm: 0.1}
    matrices: {urine: {offset_ppm: -0.0082, spread_ppm: 0.004}}
  Hg2:
    shift_ppm: 1.8301
    spins: {Hg2: 1}
    spread_ppm: 0.005
    width_hz: 0.9
    titration:
      - {pka: 1.9, acid_minus_base_ppm: 0.06}
      - {pka: 8.75, acid_minus_base_ppm: 0.15}
      - {pka: 10.6, acid_minus_base_ppm: 0.2}
    matrices: {urine: {offset_ppm: -0.005, spread_ppm: 0.005}}
  Hg3:
    shift_ppm: 1.7468
    spins: {Hg3: 1}
    spread_ppm: 0.007
    width_hz: 0.9
    titration:
      - {pka: 1.9, acid_minus_base_ppm: 0.06}
      - {pka: 8.75, acid_minus_base_ppm: 0.12}
      - {pka: 10.6, acid_minus_base_ppm: 0.2}
    matrices: {urine: {offset_ppm: -0.0041, spread_ppm: 0.007}}
couplings_hz:
  - [Ha, Hb2, 5.82]
  - [Ha, Hb3, 6.38]
  - [Hd, Hg2, 7.58]
  - [Hd, Hg3, 7.6]
  - [Hb2, Hb3, -14.36]
  - [Hb2, Hg2, 5.01]
  - [Hb2, Hg3, 11.66]
  - [Hb3, Hg2, 11.69]
  - [Hb3, Hg3, 4.94]
  - [Hg2, Hg3, -13.43]
