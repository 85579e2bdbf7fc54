format_version: 2
name: Proline
synonyms: [Pro]
formula: C5H9NO2
mass_g_mol: 115.13
identifiers: {hmdb: HMDB0000162, other_hmdb: HMDB0003411}
source: 'Started from GISSMO/BMRB bmse000947; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 3 BMRB spectra. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both.'
checked: 'r >= 0.95 in every multiplet on 4 of 4 pure spectra; the worst multiplet of the best has r = 0.997. Not independent: see the source.'
evidence: pure_spectrum
groups:
  Ha:
    shift_ppm: 4.1242
    spins: {Ha: 1}
    spread_ppm: 0.005
    titration: [{pka: 1.95, acid_minus_base_ppm: 0.31}, {pka: 10.64, acid_minus_base_ppm: 0.65}]
    matrices: {urine: {offset_ppm: -0.0005, spread_ppm: 0.005}}
  Hd2:
    shift_ppm: 3.4085
    spins: {Hd2: 1}
    spread_ppm: 0.005
    width_hz: 0.4
    titration: [{pka: 1.95, acid_minus_base_ppm: 0.04}, {pka: 10.64, acid_minus_base_ppm: 0.39}]
    matrices: {urine: {offset_ppm: -0.0004, spread_ppm: 0.005}}
  Hd3:
    shift_ppm: 3.3303
    spins: {Hd3: 1}
    spread_ppm: 0.007
    width_hz: 0.2
    titration: [{pka: 1.95, acid_minus_base_ppm: 0.06}, {pka: 10.64, acid_minus_base_ppm: 0.57}]
    matrices: {urine: {offset_ppm: -0.0004, spread_ppm: 0.007}}
  Hb2:
    shift_ppm: 2.3401
    spins: {Hb2: 1}
    width_hz: 0.4
    titration: [{pka: 1.95, acid_minus_base_ppm: 0.1}, {pka: 10.64, acid_minus_base_ppm: 0.23}]
    matrices:
      urine: {offset_ppm: -0.0003, spread_ppm: 0.0035}
      serum: {offset_ppm: -0.0015, spread_ppm: 0.0022, width_hz: 0.57}
      plasma: {offset_ppm: -0.0015, spread_ppm: 0.0022, width_hz: 0.57}
  Hb3:
    shift_ppm: 2.0594
    spins: {Hb3: 1}
    titration: [{pka: 1.95, acid_minus_base_ppm: 0.12}, {pka: 10.64, acid_minus_base_ppm: 0.35}]
    matrices:
      urine: {offset_ppm: -0.0004, spread_ppm: 0.0035}
      serum: {offset_ppm: -0.0025, spread_ppm: 0.0024, width_hz: 0.36}
      plasma: {offset_ppm: -0.0025, spread_ppm: 0.0024, width_hz: 0.36}
  Hg2:
    shift_ppm: 2.0116
    spins: {Hg2: 1}
    titration: [{pka: 1.95, acid_minus_base_ppm: 0.06}, {pka: 10.64, acid_minus_base_ppm: 0.28}]
    matrices:
      urine: {offset_ppm: -0.0003, spread_ppm: 0.0035}
      serum: {offset_ppm: -0.0029, spread_ppm: 0.0023, width_hz: 0.3}
      plasma: {offset_ppm: -0.0029, spread_ppm: 0.0023, width_hz: 0.3}
  Hg3:
    shift_ppm: 1.9802
    spins: {Hg3: 1}
    width_hz: 0.4
    titration: [{pka: 1.95, acid_minus_base_ppm: 0.07}, {pka: 10.64, acid_minus_base_ppm: 0.26}]
    matrices:
      urine: {offset_ppm: -0.0003, spread_ppm: 0.0035}
      serum: {offset_ppm: -0.0003, spread_ppm: 0.0023, width_hz: 0.35}
      plasma: {offset_ppm: -0.0003, spread_ppm: 0.0023, width_hz: 0.35}
couplings_hz:
  - [Ha, Hb2, 8.79]
  - [Ha, Hb3, 6.56]
  - [Hd2, Hd3, -11.58]
  - [Hd2, Hg2, 6.75]
  - [Hd2, Hg3, 7.44]
  - [Hd3, Hg2, 7.45]
  - [Hd3, Hg3, 6.98]
  - [Hb2, Hb3, -13.27]
  - [Hb2, Hg2, 7.5]
  - [Hb2, Hg3, 6.8]
  - [Hb3, Hg2, 6.75]
  - [Hb3, Hg3, 7.48]
  - [Hg2, Hg3, -13.25]
