format_version: 2
name: Lysine
synonyms: [Lys]
formula: C6H14N2O2
mass_g_mol: 146.19
identifiers: {hmdb: HMDB0000182, other_hmdb: HMDB0003405, inchikey: KDXKERNSBIXSRK-YFKPBYRVSA-N}
source: 'Started from GISSMO/BMRB bmse000043; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 3 BMRB spectra. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths of Hd measured in up to 2 spectra of MTBLS1; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 2 of 4 pure spectra; the worst multiplet of the best has r = 0.991. Not independent: see the source.'
evidence: pure_spectrum
groups:
  Ha:
    shift_ppm: 3.7523
    spins: {Ha: 1}
    spread_ppm: 0.005
    width_hz: 0.2
    titration:
      - {pka: 2.16, acid_minus_base_ppm: 0.33}
      - {pka: 9.1, acid_minus_base_ppm: 0.45}
      - {pka: 10.7, acid_minus_base_ppm: 0.07}
    matrices: {urine: {offset_ppm: -0.0068, spread_ppm: 0.005}}
  He:
    shift_ppm: 3.0188
    spins: {He: 1, He': 1}
    spread_ppm: 0.005
    width_hz: 0.2
    titration: [{pka: 9.1, acid_minus_base_ppm: 0.08}, {pka: 10.7, acid_minus_base_ppm: 0.36}]
    matrices: {urine: {offset_ppm: -0.001, spread_ppm: 0.0035}}
  Hb2:
    shift_ppm: 1.9134
    spins: {Hb2: 1}
    width_hz: 1.1
    titration:
      - {pka: 2.16, acid_minus_base_ppm: 0.09}
      - {pka: 9.1, acid_minus_base_ppm: 0.25}
      - {pka: 10.7, acid_minus_base_ppm: 0.05}
    matrices: {urine: {offset_ppm: -0.0039, spread_ppm: 0.0035}}
  Hb3:
    shift_ppm: 1.8846
    spins: {Hb3: 1}
    width_hz: 1.1
    titration:
      - {pka: 2.16, acid_minus_base_ppm: 0.08}
      - {pka: 9.1, acid_minus_base_ppm: 0.25}
      - {pka: 10.7, acid_minus_base_ppm: 0.05}
    matrices:
      urine: {offset_ppm: -0.0039, spread_ppm: 0.0035}
      serum: {offset_ppm: -0.0018, spread_ppm: 0.002, width_hz: 1.39}
      plasma: {offset_ppm: -0.0018, spread_ppm: 0.002, width_hz: 1.39}
  Hd:
    shift_ppm: 1.7208
    spins: {Hd: 1, Hd': 1}
    width_hz: 1.0
    titration:
      - {pka: 2.16, acid_minus_base_ppm: 0.01}
      - {pka: 9.1, acid_minus_base_ppm: 0.08}
      - {pka: 10.7, acid_minus_base_ppm: 0.2}
    matrices:
      urine: {offset_ppm: -0.0048, spread_ppm: 0.0021, width_hz: 2.0}
      serum: {offset_ppm: -0.0056, spread_ppm: 0.0021, width_hz: 1.12}
      plasma: {offset_ppm: -0.0056, spread_ppm: 0.0021, width_hz: 1.12}
  Hg2:
    shift_ppm: 1.5021
    spins: {Hg2: 1}
    width_hz: 0.6
    titration:
      - {pka: 2.16, acid_minus_base_ppm: 0.05}
      - {pka: 9.1, acid_minus_base_ppm: 0.12}
      - {pka: 10.7, acid_minus_base_ppm: 0.05}
    matrices: {urine: {offset_ppm: -0.002, spread_ppm: 0.0035}}
  Hg3:
    shift_ppm: 1.4368
    spins: {Hg3: 1}
    width_hz: 0.6
    titration:
      - {pka: 2.16, acid_minus_base_ppm: 0.05}
      - {pka: 9.1, acid_minus_base_ppm: 0.08}
      - {pka: 10.7, acid_minus_base_ppm: 0.05}
    matrices: {urine: {offset_ppm: -0.0014, spread_ppm: 0.0035}}
couplings_hz:
  - [Ha, Hb2, 5.57]
  - [Ha, Hb3, 6.61]
  - [He, Hd, 8.65]
  - [He', Hd', 8.65]
  - [He, Hd', 6.47]
  - [He', Hd, 6.47]
  - [Hb2, Hb3, -14.29]
  - [Hb2, Hg2, 5.1]
  - [Hb2, Hg3, 11.26]
  - [Hb3, Hg2, 11.27]
  - [Hb3, Hg3, 5.01]
  - [Hd, Hg2, 11.45]
  - [Hd', Hg2, 3.83]
  - [Hd, Hg3, 4.05]
  - [Hd', Hg3, 11.4]
  - [Hg2, Hg3, -12.99]
  - [He, He', -12.73]
  - [Hd, Hd', -12.59]
