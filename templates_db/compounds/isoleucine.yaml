format_version: 2
name: Isoleucine
synonyms: [Ile]
formula: C6H13NO2
mass_g_mol: 131.18
identifiers: {hmdb: HMDB0000172, inchikey: AGPKZVBTJJNPAG-WHFBIAKZSA-N}
source: 'Started from GISSMO/BMRB bmse000041; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 5 BMRB spectra. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths of Hg2 measured in up to 46 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData; model-labelled by its position and pattern alone.'
checked: 'r >= 0.95 in every multiplet on 4 of 6 pure spectra; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  Ha:
    shift_ppm: 3.6638
    spins: {Ha: 1}
    spread_ppm: 0.005
    width_hz: 0.2
    titration: [{pka: 2.32, acid_minus_base_ppm: 0.37}, {pka: 9.76, acid_minus_base_ppm: 0.57}]
    matrices: {urine: {offset_ppm: -0.0021, spread_ppm: 0.005}}
  Hb:
    shift_ppm: 1.972
    spins: {Hb: 1}
    width_hz: 0.5
    titration: [{pka: 2.32, acid_minus_base_ppm: 0.1}, {pka: 9.76, acid_minus_base_ppm: 0.32}]
    matrices: {urine: {offset_ppm: -0.0012, spread_ppm: 0.0035}}
  Hg12:
    shift_ppm: 1.4591
    spins: {Hg12: 1}
    width_hz: 0.4
    titration: [{pka: 2.32, acid_minus_base_ppm: 0.04}, {pka: 9.76, acid_minus_base_ppm: 0.06}]
    matrices: {urine: {offset_ppm: -0.0004, spread_ppm: 0.0035}}
  Hg13:
    shift_ppm: 1.2512
    spins: {Hg13: 1}
    titration: [{pka: 2.32, acid_minus_base_ppm: 0.08}, {pka: 9.76, acid_minus_base_ppm: 0.12}]
    matrices: {urine: {offset_ppm: -0.0006, spread_ppm: 0.0035}}
  Hg2:
    shift_ppm: 0.9992
    spins: {Hg2: 3}
    spread_ppm: 0.002
    titration: [{pka: 2.32, acid_minus_base_ppm: 0.03}, {pka: 9.76, acid_minus_base_ppm: 0.09}]
    matrices:
      urine: {offset_ppm: -0.0006, spread_ppm: 0.0015, width_hz: 0.6}
      serum: {offset_ppm: -0.0014, spread_ppm: 0.002, width_hz: 0.25}
      plasma: {offset_ppm: -0.0014, spread_ppm: 0.002, width_hz: 0.25}
  Hd1:
    shift_ppm: 0.9279
    spins: {Hd1: 3}
    spread_ppm: 0.002
    titration: [{pka: 2.32, acid_minus_base_ppm: 0.02}, {pka: 9.76, acid_minus_base_ppm: 0.05}]
    matrices:
      urine: {offset_ppm: -0.0004, spread_ppm: 0.0035}
      serum: {offset_ppm: -0.0016, spread_ppm: 0.002, width_hz: 0.23}
      plasma: {offset_ppm: -0.0016, spread_ppm: 0.002, width_hz: 0.23}
couplings_hz:
  - [Ha, Hb, 3.95]
  - [Hb, Hg12, 4.79]
  - [Hb, Hg13, 9.34]
  - [Hb, Hg2, 7.01]
  - [Hg12, Hg13, -13.49]
  - [Hg12, Hd1, 7.48]
  - [Hg13, Hd1, 7.38]
