format_version: 2
name: Alanine
synonyms: [Ala]
formula: C3H7NO2
mass_g_mol: 89.09
identifiers: {hmdb: HMDB0000161, other_hmdb: HMDB0001310, inchikey: QNAYBMKLOCPYGJ-REOHCLBHSA-N}
source: 'Started from GISSMO/BMRB bmse000028; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 2 BMRB spectra. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths of Hb measured in up to 121 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by its position and pattern alone.'
checked: 'r >= 0.95 in every multiplet on 3 of 3 pure spectra; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  Ha:
    shift_ppm: 3.7737
    spins: {Ha: 1}
    spread_ppm: 0.005
    width_hz: 0.2
    titration: [{pka: 2.35, acid_minus_base_ppm: 0.37}, {pka: 9.87, acid_minus_base_ppm: 0.48}]
    matrices: {urine: {offset_ppm: -0.0014, spread_ppm: 0.005}}
  Hb:
    shift_ppm: 1.469
    spins: {Hb: 3}
    titration: [{pka: 2.35, acid_minus_base_ppm: 0.1}, {pka: 9.87, acid_minus_base_ppm: 0.26}]
    matrices:
      urine: {offset_ppm: -0.0002, spread_ppm: 0.0012, width_hz: 0.17}
      serum: {offset_ppm: -0.001, spread_ppm: 0.0021, width_hz: 0.28}
      plasma: {offset_ppm: -0.001, spread_ppm: 0.0021, width_hz: 0.28}
couplings_hz:
  - [Ha, Hb, 7.25]
