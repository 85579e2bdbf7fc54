format_version: 2
name: Valine
synonyms: [Val]
formula: C5H11NO2
mass_g_mol: 117.15
identifiers: {hmdb: HMDB0000883}
source: 'Started from GISSMO/BMRB bmse000860; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 3 BMRB spectra. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths of Hg1, Hg2 measured in up to 94 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 4 of 4 pure spectra; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  Ha:
    shift_ppm: 3.6038
    spins: {Ha: 1}
    spread_ppm: 0.005
    width_hz: 0.2
    titration: [{pka: 2.29, acid_minus_base_ppm: 0.36}, {pka: 9.72, acid_minus_base_ppm: 0.56}]
    matrices:
      urine: {offset_ppm: -0.0022, spread_ppm: 0.005}
      serum: {offset_ppm: -0.0022, spread_ppm: 0.0029, width_hz: 0.01}
      plasma: {offset_ppm: -0.0022, spread_ppm: 0.0029, width_hz: 0.01}
  Hb:
    shift_ppm: 2.2651
    spins: {Hb: 1}
    width_hz: 0.5
    titration: [{pka: 2.29, acid_minus_base_ppm: 0.1}, {pka: 9.72, acid_minus_base_ppm: 0.35}]
    matrices:
      urine: {offset_ppm: -0.0014, spread_ppm: 0.0035}
      serum: {offset_ppm: -0.0019, spread_ppm: 0.002, width_hz: 0.4}
      plasma: {offset_ppm: -0.0019, spread_ppm: 0.002, width_hz: 0.4}
  Hg1:
    shift_ppm: 1.0315
    spins: {Hg1: 3}
    spread_ppm: 0.002
    width_hz: 0.4
    titration: [{pka: 2.29, acid_minus_base_ppm: 0.04}, {pka: 9.72, acid_minus_base_ppm: 0.11}]
    matrices:
      urine: {offset_ppm: -0.0017, spread_ppm: 0.0017, width_hz: 0.25}
      serum: {offset_ppm: -0.0015, spread_ppm: 0.002, width_hz: 0.26}
      plasma: {offset_ppm: -0.0015, spread_ppm: 0.002, width_hz: 0.26}
  Hg2:
    shift_ppm: 0.9797
    spins: {Hg2: 3}
    width_hz: 0.4
    titration: [{pka: 2.29, acid_minus_base_ppm: 0.07}, {pka: 9.72, acid_minus_base_ppm: 0.12}]
    matrices:
      urine: {offset_ppm: -0.0015, spread_ppm: 0.0016, width_hz: 0.05}
      serum: {offset_ppm: -0.0024, spread_ppm: 0.0022, width_hz: 0.25}
      plasma: {offset_ppm: -0.0024, spread_ppm: 0.0022, width_hz: 0.25}
couplings_hz:
  - [Ha, Hb, 4.35]
  - [Hb, Hg1, 7.03]
  - [Hb, Hg2, 7.0]
