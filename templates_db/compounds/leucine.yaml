format_version: 2
name: Leucine
synonyms: [Leu]
formula: C6H13NO2
mass_g_mol: 131.18
identifiers: {hmdb: HMDB0000687, other_hmdb: HMDB0013773}
source: 'Started from GISSMO/BMRB bmse000042; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 4 BMRB spectra. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths of Hd1, Hd2 measured in up to 84 spectra of MTBLS719, MTBLS1, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 2 of 5 pure spectra; the worst multiplet of the best has r = 0.998. Not independent: see the source.'
evidence: pure_spectrum
groups:
  Ha:
    shift_ppm: 3.7274
    spins: {Ha: 1}
    spread_ppm: 0.005
    width_hz: 0.2
    titration: [{pka: 2.33, acid_minus_base_ppm: 0.34}, {pka: 9.74, acid_minus_base_ppm: 0.47}]
    matrices: {urine: {offset_ppm: -0.0018, spread_ppm: 0.005}}
  Hb2:
    shift_ppm: 1.7319
    spins: {Hb2: 1}
    width_hz: 0.5
    titration: [{pka: 2.33, acid_minus_base_ppm: 0.12}, {pka: 9.74, acid_minus_base_ppm: 0.27}]
    matrices:
      urine: {offset_ppm: -0.0011, spread_ppm: 0.0035}
      serum: {spread_ppm: 0.0022, width_hz: 0.87}
      plasma: {spread_ppm: 0.0022, width_hz: 0.87}
  Hg:
    shift_ppm: 1.7018
    spins: {Hg: 1}
    spread_ppm: 0.002
    width_hz: 0.4
    titration: [{pka: 2.33, acid_minus_base_ppm: 0.06}, {pka: 9.74, acid_minus_base_ppm: 0.06}]
    matrices:
      urine: {offset_ppm: -0.0004, spread_ppm: 0.0035}
      serum: {offset_ppm: -0.003, spread_ppm: 0.002, width_hz: 0.41}
      plasma: {offset_ppm: -0.003, spread_ppm: 0.002, width_hz: 0.41}
  Hb3:
    shift_ppm: 1.6761
    spins: {Hb3: 1}
    width_hz: 0.5
    titration: [{pka: 2.33, acid_minus_base_ppm: 0.08}, {pka: 9.74, acid_minus_base_ppm: 0.3}]
    matrices:
      urine: {offset_ppm: -0.0012, spread_ppm: 0.0035}
      serum: {offset_ppm: -0.0034, spread_ppm: 0.0021, width_hz: 0.71}
      plasma: {offset_ppm: -0.0034, spread_ppm: 0.0021, width_hz: 0.71}
  Hd1:
    shift_ppm: 0.9545
    spins: {Hd1: 3}
    spread_ppm: 0.002
    titration: [{pka: 2.33, acid_minus_base_ppm: 0.02}, {pka: 9.74, acid_minus_base_ppm: 0.04}]
    matrices:
      urine: {offset_ppm: -0.0003, spread_ppm: 0.0019, width_hz: 0.65}
      serum: {spread_ppm: 0.002, width_hz: 0.5}
      plasma: {spread_ppm: 0.002, width_hz: 0.5}
  Hd2:
    shift_ppm: 0.9437
    spins: {Hd2: 3}
    spread_ppm: 0.002
    titration: [{pka: 2.33, acid_minus_base_ppm: 0.02}, {pka: 9.74, acid_minus_base_ppm: 0.05}]
    matrices:
      urine: {offset_ppm: -0.0004, spread_ppm: 0.0019, width_hz: 0.27}
      serum: {offset_ppm: -0.0006, spread_ppm: 0.002, width_hz: 0.81}
      plasma: {offset_ppm: -0.0006, spread_ppm: 0.002, width_hz: 0.81}
couplings_hz:
  - [Ha, Hb2, 5.22]
  - [Ha, Hb3, 8.84]
  - [Hb2, Hg, 8.69]
  - [Hb2, Hb3, -14.37]
  - [Hg, Hb3, 5.88]
  - [Hg, Hd1, 6.48]
  - [Hg, Hd2, 6.51]
