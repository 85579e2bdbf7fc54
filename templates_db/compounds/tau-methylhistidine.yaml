format_version: 2
name: tau-Methylhistidine
synonyms: ["1-Methylhistidine", N-tau-Methylhistidine, tele-Methylhistidine]
formula: C7H11N3O2
mass_g_mol: 169.18
identifiers: {hmdb: HMDB0000001, chebi: 'CHEBI:50599'}
source: 'Started from GISSMO/BMRB bmse000449; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: the ring''s pKa, the shifts of its protons and methyl, and the changes of H5 and the methyl fitted to 58 urines (MTBLS1, MTBLS24, PepsNMRData) and Tredwell et al. 2016; the effect of salt is imidazole''s, and the rest is recalled. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. The isomer from muscle protein: 1-methyl by IUPAC numbering, but 3-methyl in much clinical writing. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths of H2, H5, NCH3 measured in up to 84 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 0 of 1 pure spectrum; the worst multiplet of the best has r = 0.772. Not independent: see the source.'
evidence: real_samples
groups:
  H2:
    shift_ppm: 7.6185
    spins: {H2: 1}
    spread_ppm: 0.012
    width_hz: 1.0
    response_spread: 0.1
    titration:
      - {pka: 1.8, acid_minus_base_ppm: 0.02}
      - {pka: 5.94, acid_minus_base_ppm: 1.02, pka_per_salt: 0.05}
      - {pka: 9.2, acid_minus_base_ppm: 0.06}
    matrices: {urine: {spread_ppm: 0.0109, width_hz: 0.76}}
  H5:
    shift_ppm: 6.9836
    spins: {H5: 1}
    spread_ppm: 0.009
    width_hz: 1.0
    response_spread: 0.1
    titration:
      - {pka: 1.8, acid_minus_base_ppm: 0.04}
      - {pka: 5.94, acid_minus_base_ppm: 0.3507, pka_per_salt: 0.05}
      - {pka: 9.2, acid_minus_base_ppm: 0.12}
    matrices:
      urine: {offset_ppm: -0.002, spread_ppm: 0.0042, width_hz: 1.02}
      serum: {offset_ppm: 0.0029, spread_ppm: 0.0056, width_hz: 1.04}
      plasma: {offset_ppm: 0.0029, spread_ppm: 0.0056, width_hz: 1.04}
  Ha:
    shift_ppm: 3.958
    spins: {Ha: 1}
    spread_ppm: 0.006
    width_hz: 0.2
    titration:
      - {pka: 1.8, acid_minus_base_ppm: 0.33}
      - {pka: 5.94, acid_minus_base_ppm: 0.07, pka_per_salt: 0.05}
      - {pka: 9.2, acid_minus_base_ppm: 0.48}
  NCH3:
    shift_ppm: 3.6752
    spins: {NCH3: 3}
    spread_ppm: 0.005
    titration: [{pka: 5.94, acid_minus_base_ppm: 0.1996, pka_per_salt: 0.05}, {pka: 9.2, acid_minus_base_ppm: 0.02}]
    matrices: {urine: {offset_ppm: -0.0016, spread_ppm: 0.0032, width_hz: 0.22}}
  Hb2:
    shift_ppm: 3.1583
    spins: {Hb2: 1}
    spread_ppm: 0.006
    width_hz: 0.4
    titration:
      - {pka: 1.8, acid_minus_base_ppm: 0.1}
      - {pka: 5.94, acid_minus_base_ppm: 0.17, pka_per_salt: 0.05}
      - {pka: 9.2, acid_minus_base_ppm: 0.25}
  Hb3:
    shift_ppm: 3.0676
    spins: {Hb3: 1}
    spread_ppm: 0.006
    width_hz: 0.4
    titration:
      - {pka: 1.8, acid_minus_base_ppm: 0.1}
      - {pka: 5.94, acid_minus_base_ppm: 0.25, pka_per_salt: 0.05}
      - {pka: 9.2, acid_minus_base_ppm: 0.28}
couplings_hz:
  - [H2, H5, 1.38]
  - [Ha, Hb2, 4.83]
  - [Ha, Hb3, 7.76]
  - [Hb2, Hb3, -15.37]
