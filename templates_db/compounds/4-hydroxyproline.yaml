format_version: 2
name: "4-Hydroxyproline"
synonyms: [trans-4-Hydroxy-L-proline, Hydroxyproline]
formula: C5H9NO3
mass_g_mol: 131.13
identifiers: {hmdb: HMDB0000725, inchikey: PMMYEEVYMWASQN-DMTCNVIQSA-N}
source: 'Started from GISSMO/BMRB bmse000966; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 0 of 1 pure spectrum; the worst multiplet of the best has r = 0.000. Not independent: see the source.'
evidence: tabulated
groups:
  Hg:
    shift_ppm: 4.656
    spins: {Hg: 1}
    response_spread: 0.25
    titration: [{pka: 1.82, acid_minus_base_ppm: 0.03}, {pka: 9.66, acid_minus_base_ppm: 0.2}]
    matrices: {urine: {spread_ppm: 0.005}}
  Ha:
    shift_ppm: 4.3419
    spins: {Ha: 1}
    spread_ppm: 0.005
    width_hz: 0.5
    response_spread: 0.1
    titration: [{pka: 1.82, acid_minus_base_ppm: 0.31}, {pka: 9.66, acid_minus_base_ppm: 0.65}]
  Hd2:
    shift_ppm: 3.4749
    spins: {Hd2: 1}
    titration: [{pka: 1.82, acid_minus_base_ppm: 0.04}, {pka: 9.66, acid_minus_base_ppm: 0.25}]
    matrices: {urine: {spread_ppm: 0.005}}
  Hd3:
    shift_ppm: 3.3718
    spins: {Hd3: 1}
    spread_ppm: 0.011
    titration: [{pka: 1.82, acid_minus_base_ppm: 0.06}, {pka: 9.66, acid_minus_base_ppm: 0.6}]
  Hb2:
    shift_ppm: 2.4227
    spins: {Hb2: 1}
    width_hz: 0.2
    titration: [{pka: 1.82, acid_minus_base_ppm: 0.09}, {pka: 9.66, acid_minus_base_ppm: 0.3}]
    matrices: {urine: {spread_ppm: 0.005}}
  Hb3:
    shift_ppm: 2.1485
    spins: {Hb3: 1}
    spread_ppm: 0.004
    width_hz: 0.2
    titration: [{pka: 1.82, acid_minus_base_ppm: 0.14}, {pka: 9.66, acid_minus_base_ppm: 0.3}]
    matrices: {urine: {spread_ppm: 0.005}}
couplings_hz:
  - [Hg, Hd2, 3.89]
  - [Hg, Hd3, 1.42]
  - [Hg, Hb2, 1.74]
  - [Hg, Hb3, 4.43]
  - [Ha, Hb2, 7.98]
  - [Ha, Hb3, 10.15]
  - [Hd2, Hd3, -12.62]
  - [Hd3, Hb2, 2.02]
  - [Hb2, Hb3, -14.08]
