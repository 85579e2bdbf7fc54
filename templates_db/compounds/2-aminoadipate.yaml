format_version: 2
name: "2-Aminoadipate"
synonyms: [alpha-Aminoadipic acid]
formula: C6H11NO4
mass_g_mol: 161.16
identifiers: {hmdb: HMDB0000510, inchikey: OYIFNHCXNCRBQI-BYPYZUCNSA-N}
source: 'Started from GISSMO/BMRB bmse000429; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.979. Not independent: see the source.'
evidence: pure_spectrum
groups:
  Ha:
    shift_ppm: 3.7329
    spins: {Ha: 1}
    spread_ppm: 0.005
    width_hz: 0.2
    titration:
      - {pka: 2.1, acid_minus_base_ppm: 0.33}
      - {pka: 4.3, acid_minus_base_ppm: 0.03}
      - {pka: 9.8, acid_minus_base_ppm: 0.5}
    matrices: {urine: {offset_ppm: -0.0017, spread_ppm: 0.005}}
  Hd:
    shift_ppm: 2.2321
    spins: {Hd: 2}
    width_hz: 0.7
    titration:
      - {pka: 2.1, acid_minus_base_ppm: 0.02}
      - {pka: 4.3, acid_minus_base_ppm: 0.22}
      - {pka: 9.8, acid_minus_base_ppm: 0.04}
    matrices: {urine: {offset_ppm: -0.0003, spread_ppm: 0.0035}}
  Hb2:
    shift_ppm: 1.8806
    spins: {Hb2: 1}
    width_hz: 0.5
    titration:
      - {pka: 2.1, acid_minus_base_ppm: 0.09}
      - {pka: 4.3, acid_minus_base_ppm: 0.03}
      - {pka: 9.8, acid_minus_base_ppm: 0.26}
    matrices: {urine: {offset_ppm: -0.001, spread_ppm: 0.0035}}
  Hb3:
    shift_ppm: 1.8248
    spins: {Hb3: 1}
    width_hz: 0.5
    titration:
      - {pka: 2.1, acid_minus_base_ppm: 0.09}
      - {pka: 4.3, acid_minus_base_ppm: 0.05}
      - {pka: 9.8, acid_minus_base_ppm: 0.27}
    matrices: {urine: {offset_ppm: -0.001, spread_ppm: 0.0035}}
  Hg2:
    shift_ppm: 1.6495
    spins: {Hg2: 1}
    width_hz: 0.5
    titration:
      - {pka: 2.1, acid_minus_base_ppm: 0.05}
      - {pka: 4.3, acid_minus_base_ppm: 0.06}
      - {pka: 9.8, acid_minus_base_ppm: 0.08}
    matrices: {urine: {offset_ppm: -0.0004, spread_ppm: 0.0035}}
  Hg3:
    shift_ppm: 1.607
    spins: {Hg3: 1}
    width_hz: 0.4
    titration:
      - {pka: 2.1, acid_minus_base_ppm: 0.05}
      - {pka: 4.3, acid_minus_base_ppm: 0.06}
      - {pka: 9.8, acid_minus_base_ppm: 0.06}
    matrices: {urine: {offset_ppm: -0.0004, spread_ppm: 0.0035}}
couplings_hz:
  - [Ha, Hb2, 5.2]
  - [Ha, Hb3, 7.31]
  - [Hd, Hg2, 7.38]
  - [Hd, Hg3, 7.32]
  - [Hb2, Hb3, -14.41]
  - [Hb2, Hg2, 11.52]
  - [Hb2, Hg3, 4.77]
  - [Hb3, Hg2, 5.2]
  - [Hb3, Hg3, 11.39]
  - [Hg2, Hg3, -13.24]
