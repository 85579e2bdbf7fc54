format_version: 2
name: Phenylalanine
synonyms: [Phe]
formula: C9H11NO2
mass_g_mol: 165.19
identifiers: {hmdb: HMDB0000159}
source: 'Started from GISSMO/BMRB bmse000900; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 4 BMRB spectra. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both.'
checked: 'r >= 0.95 in every multiplet on 4 of 5 pure spectra; the worst multiplet of the best has r = 0.998. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H3_5:
    shift_ppm: 7.4145
    spins: {H3_5: 1, H3_5': 1}
    width_hz: 0.2
    titration: [{pka: 2.2, acid_minus_base_ppm: 0.01}, {pka: 9.2, acid_minus_base_ppm: 0.04}]
    matrices:
      urine: {offset_ppm: -0.002, spread_ppm: 0.0035}
      serum: {offset_ppm: -0.0039, spread_ppm: 0.002, width_hz: 0.96}
      plasma: {offset_ppm: -0.0039, spread_ppm: 0.002, width_hz: 0.96}
  H4:
    shift_ppm: 7.3649
    spins: {H4: 1}
    width_hz: 0.2
    titration: [{pka: 2.2, acid_minus_base_ppm: 0.02}, {pka: 9.2, acid_minus_base_ppm: 0.07}]
    matrices: {urine: {offset_ppm: -0.0023, spread_ppm: 0.0035}}
  H2_6:
    shift_ppm: 7.3171
    spins: {H2_6: 1, H2_6': 1}
    spread_ppm: 0.004
    width_hz: 0.4
    titration: [{pka: 2.2, acid_minus_base_ppm: 0.01}, {pka: 9.2, acid_minus_base_ppm: 0.05}]
    matrices:
      urine: {offset_ppm: -0.0021, spread_ppm: 0.004}
      serum: {offset_ppm: 0.0002, spread_ppm: 0.0027, width_hz: 0.92}
      plasma: {offset_ppm: 0.0002, spread_ppm: 0.0027, width_hz: 0.92}
  Ha:
    shift_ppm: 3.9859
    spins: {Ha: 1}
    spread_ppm: 0.005
    width_hz: 0.2
    titration: [{pka: 2.2, acid_minus_base_ppm: 0.37}, {pka: 9.2, acid_minus_base_ppm: 0.49}]
    matrices: {urine: {offset_ppm: -0.0059, spread_ppm: 0.005}}
  Hb2:
    shift_ppm: 3.2715
    spins: {Hb2: 1}
    width_hz: 0.7
    titration: [{pka: 2.2, acid_minus_base_ppm: 0.07}, {pka: 9.2, acid_minus_base_ppm: 0.3}]
    matrices: {urine: {offset_ppm: -0.0037, spread_ppm: 0.0035}}
  Hb3:
    shift_ppm: 3.1207
    spins: {Hb3: 1}
    width_hz: 0.6
    titration: [{pka: 2.2, acid_minus_base_ppm: 0.1}, {pka: 9.2, acid_minus_base_ppm: 0.28}]
    matrices: {urine: {offset_ppm: -0.0035, spread_ppm: 0.0035}}
couplings_hz:
  - [H3_5, H3_5', 1.44]
  - [H2_6, H2_6', 1.92]
  - [H3_5, H4, 7.47]
  - [H3_5', H4, 7.47]
  - [H3_5, H2_6, 7.69]
  - [H3_5', H2_6', 7.69]
  - [H3_5, H2_6', 0.54]
  - [H3_5', H2_6, 0.54]
  - [H4, H2_6, 1.22]
  - [H4, H2_6', 1.22]
  - [Ha, Hb2, 5.24]
  - [Ha, Hb3, 7.85]
  - [Hb2, Hb3, -14.52]
