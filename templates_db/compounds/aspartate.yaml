format_version: 2
name: Aspartate
synonyms: [Asp]
formula: C4H7NO4
mass_g_mol: 133.1
identifiers: {hmdb: HMDB0000191, other_hmdb: HMDB0006483, inchikey: CKLJMWTZIZZHCS-REOHCLBHSA-N}
source: 'Started from GISSMO/BMRB bmse000031; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and a BMRB spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 2 of 2 pure spectra; the worst multiplet of the best has r = 0.998. Not independent: see the source.'
evidence: pure_spectrum
groups:
  Ha:
    shift_ppm: 3.8922
    spins: {Ha: 1}
    spread_ppm: 0.005
    width_hz: 0.2
    titration:
      - {pka: 1.99, acid_minus_base_ppm: 0.3}
      - {pka: 3.75, acid_minus_base_ppm: 0.2}
      - {pka: 9.9, acid_minus_base_ppm: 0.34}
    matrices: {urine: {offset_ppm: -0.001, spread_ppm: 0.005}}
  Hb2:
    shift_ppm: 2.7989
    spins: {Hb2: 1}
    titration:
      - {pka: 1.99, acid_minus_base_ppm: 0.1}
      - {pka: 3.75, acid_minus_base_ppm: 0.23}
      - {pka: 9.9, acid_minus_base_ppm: 0.17}
    matrices: {urine: {offset_ppm: -0.0006, spread_ppm: 0.0035}}
  Hb3:
    shift_ppm: 2.6744
    spins: {Hb3: 1}
    spread_ppm: 0.005
    width_hz: 0.2
    titration:
      - {pka: 1.99, acid_minus_base_ppm: 0.13}
      - {pka: 3.75, acid_minus_base_ppm: 0.31}
      - {pka: 9.9, acid_minus_base_ppm: 0.38}
    matrices: {urine: {offset_ppm: -0.0011, spread_ppm: 0.005}}
couplings_hz:
  - [Ha, Hb2, 3.7]
  - [Ha, Hb3, 8.68]
  - [Hb2, Hb3, -17.47]
