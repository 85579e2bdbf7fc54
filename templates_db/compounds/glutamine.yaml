format_version: 2
name: Glutamine
synonyms: [Gln]
formula: C5H10N2O3
mass_g_mol: 146.15
identifiers: {hmdb: HMDB0000641, other_hmdb: HMDB0003423, inchikey: ZDXPYRJPNDTMRX-VKHMYHEASA-N}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 2 BMRB spectra. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths of Ha measured in up to 4 spectra of MTBLS1; model-labelled by its position and pattern alone.'
checked: 'r >= 0.95 in every multiplet on 3 of 3 pure spectra; the worst multiplet of the best has r = 0.996. Not independent: see the source.'
evidence: pure_spectrum
groups:
  Ha:
    shift_ppm: 3.7652
    spins: {Ha: 1}
    spread_ppm: 0.005
    width_hz: 0.2
    titration: [{pka: 2.17, acid_minus_base_ppm: 0.34}, {pka: 9.13, acid_minus_base_ppm: 0.5}]
    matrices:
      urine: {offset_ppm: -0.0069, spread_ppm: 0.0019, width_hz: 0.4}
      serum: {offset_ppm: -0.0003, spread_ppm: 0.0031, width_hz: 0.2}
      plasma: {offset_ppm: -0.0003, spread_ppm: 0.0031, width_hz: 0.2}
  Hg2:
    shift_ppm: 2.4556
    spins: {Hg2: 1}
    width_hz: 0.5
    titration: [{pka: 2.17, acid_minus_base_ppm: 0.07}, {pka: 9.13, acid_minus_base_ppm: 0.14}]
    matrices:
      urine: {offset_ppm: -0.0021, spread_ppm: 0.0035}
      serum: {offset_ppm: 0.0007, spread_ppm: 0.002, width_hz: 0.6}
      plasma: {offset_ppm: 0.0007, spread_ppm: 0.002, width_hz: 0.6}
  Hg3:
    shift_ppm: 2.4266
    spins: {Hg3: 1}
    width_hz: 0.5
    titration: [{pka: 2.17, acid_minus_base_ppm: 0.07}, {pka: 9.13, acid_minus_base_ppm: 0.13}]
    matrices:
      urine: {offset_ppm: -0.002, spread_ppm: 0.0035}
      serum: {offset_ppm: 0.003, spread_ppm: 0.002, width_hz: 0.6}
      plasma: {offset_ppm: 0.003, spread_ppm: 0.002, width_hz: 0.6}
  Hb2:
    shift_ppm: 2.1401
    spins: {Hb2: 1}
    width_hz: 0.4
    titration: [{pka: 2.17, acid_minus_base_ppm: 0.09}, {pka: 9.13, acid_minus_base_ppm: 0.22}]
    matrices:
      urine: {offset_ppm: -0.0032, spread_ppm: 0.0035}
      serum: {offset_ppm: -0.0048, spread_ppm: 0.0021, width_hz: 0.16}
      plasma: {offset_ppm: -0.0048, spread_ppm: 0.0021, width_hz: 0.16}
  Hb3:
    shift_ppm: 2.1164
    spins: {Hb3: 1}
    width_hz: 0.2
    titration: [{pka: 2.17, acid_minus_base_ppm: 0.08}, {pka: 9.13, acid_minus_base_ppm: 0.29}]
    matrices:
      urine: {offset_ppm: -0.0042, spread_ppm: 0.0035}
      serum: {offset_ppm: 0.0007, spread_ppm: 0.0021, width_hz: 0.29}
      plasma: {offset_ppm: 0.0007, spread_ppm: 0.0021, width_hz: 0.29}
  He21:
    shift_ppm: 7.58
    spins: {He21: 1}
    spread_ppm: 0.02
    width_hz: 14.0
    response: 0.15
    response_spread: 1.0
    exchangeable: true
  He22:
    shift_ppm: 6.86
    spins: {He22: 1}
    spread_ppm: 0.02
    width_hz: 14.0
    response: 0.15
    response_spread: 1.0
    exchangeable: true
couplings_hz:
  - [Ha, Hb2, 5.83]
  - [Ha, Hb3, 6.49]
  - [Hg2, Hg3, -15.39]
  - [Hg2, Hb2, 9.65]
  - [Hg2, Hb3, 5.81]
  - [Hg3, Hb2, 6.44]
  - [Hg3, Hb3, 9.68]
  - [Hb2, Hb3, -14.42]
