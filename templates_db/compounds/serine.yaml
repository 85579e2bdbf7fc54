format_version: 2
name: Serine
synonyms: [Ser]
formula: C3H7NO3
mass_g_mol: 105.09
identifiers: {hmdb: HMDB0000187, other_hmdb: HMDB0003406, chebi: 'CHEBI:17115'}
source: 'Started from a published spin system (mostly Govindaraju et al. 2000; second-hand); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 4 BMRB spectra. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. The two Hb cross in acid, as read from an amino acid mixture (NRC Canada) near pH 1.6. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both.'
checked: 'r >= 0.95 in every multiplet on 3 of 5 pure spectra; the worst multiplet of the best has r = 0.998. Not independent: see the source.'
evidence: pure_spectrum
groups:
  Hb2:
    shift_ppm: 3.9787
    spins: {Hb2: 1}
    spread_ppm: 0.014
    titration: [{pka: 2.19, acid_minus_base_ppm: 0.02}, {pka: 9.21, acid_minus_base_ppm: 0.24}]
    matrices:
      urine: {offset_ppm: -0.0029, spread_ppm: 0.014}
      serum: {offset_ppm: -0.0014, spread_ppm: 0.0087, width_hz: 0.29}
      plasma: {offset_ppm: -0.0014, spread_ppm: 0.0087, width_hz: 0.29}
  Hb3:
    shift_ppm: 3.9397
    spins: {Hb3: 1}
    spread_ppm: 0.013
    titration: [{pka: 2.19, acid_minus_base_ppm: 0.17}, {pka: 9.21, acid_minus_base_ppm: 0.26}]
    matrices: {urine: {offset_ppm: -0.0032, spread_ppm: 0.013}}
  Ha:
    shift_ppm: 3.8369
    spins: {Ha: 1}
    spread_ppm: 0.005
    width_hz: 0.2
    titration: [{pka: 2.19, acid_minus_base_ppm: 0.36}, {pka: 9.21, acid_minus_base_ppm: 0.5}]
    matrices: {urine: {offset_ppm: -0.0059, spread_ppm: 0.005}}
couplings_hz:
  - [Hb2, Hb3, -12.27]
  - [Hb2, Ha, 3.52]
  - [Hb3, Ha, 5.88]
