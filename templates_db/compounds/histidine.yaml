format_version: 2
name: Histidine
synonyms: [His]
formula: C6H9N3O2
mass_g_mol: 155.16
identifiers: {hmdb: HMDB0000177, inchikey: HNDVDQJCIGZPNO-YFKPBYRVSA-N}
source: 'Started from GISSMO/BMRB bmse000039; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 2 BMRB spectra. Titration: the ring''s pKa, and its protons'' shifts and changes, fitted to 58 urines (MTBLS1, MTBLS24, PepsNMRData), plasma, beer and Tredwell et al. 2016; the effect of salt is imidazole''s, and the rest is recalled. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths of H2, H5, Ha measured in up to 74 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 1 of 4 pure spectra; the worst multiplet of the best has r = 0.993. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2:
    shift_ppm: 7.7888
    spins: {H2: 1}
    spread_ppm: 0.012
    width_hz: 0.4
    response_spread: 0.1
    titration:
      - {pka: 1.8, acid_minus_base_ppm: 0.02}
      - {pka: 6.12, acid_minus_base_ppm: 0.9031, pka_per_salt: 0.05}
      - {pka: 9.2, acid_minus_base_ppm: 0.08}
    matrices:
      urine: {offset_ppm: -0.0008, spread_ppm: 0.0122, width_hz: 0.63}
      serum: {offset_ppm: 0.0048, spread_ppm: 0.0064, width_hz: 0.71}
      plasma: {offset_ppm: 0.0048, spread_ppm: 0.0064, width_hz: 0.71}
  H5:
    shift_ppm: 7.0542
    spins: {H5: 1}
    spread_ppm: 0.007
    width_hz: 0.6
    response_spread: 0.1
    titration:
      - {pka: 1.8, acid_minus_base_ppm: 0.04}
      - {pka: 6.12, acid_minus_base_ppm: 0.3343, pka_per_salt: 0.05}
      - {pka: 9.2, acid_minus_base_ppm: 0.14}
    matrices:
      urine: {offset_ppm: -0.0023, spread_ppm: 0.005, width_hz: 0.64}
      serum: {offset_ppm: 0.0031, spread_ppm: 0.0034, width_hz: 0.72}
      plasma: {offset_ppm: 0.0031, spread_ppm: 0.0034, width_hz: 0.72}
  Ha:
    shift_ppm: 3.9776
    spins: {Ha: 1}
    spread_ppm: 0.006
    width_hz: 0.2
    titration:
      - {pka: 1.8, acid_minus_base_ppm: 0.33}
      - {pka: 6.12, acid_minus_base_ppm: 0.07, pka_per_salt: 0.05}
      - {pka: 9.2, acid_minus_base_ppm: 0.48}
    matrices: {urine: {offset_ppm: -0.0088, spread_ppm: 0.0022, width_hz: 0.15}}
  Hb2:
    shift_ppm: 3.2296
    spins: {Hb2: 1}
    spread_ppm: 0.006
    width_hz: 0.6
    titration:
      - {pka: 1.8, acid_minus_base_ppm: 0.11}
      - {pka: 6.12, acid_minus_base_ppm: 0.15, pka_per_salt: 0.05}
      - {pka: 9.2, acid_minus_base_ppm: 0.25}
    matrices: {urine: {offset_ppm: -0.0031, spread_ppm: 0.006}}
  Hb3:
    shift_ppm: 3.1267
    spins: {Hb3: 1}
    spread_ppm: 0.006
    width_hz: 0.5
    titration:
      - {pka: 1.8, acid_minus_base_ppm: 0.11}
      - {pka: 6.12, acid_minus_base_ppm: 0.25, pka_per_salt: 0.05}
      - {pka: 9.2, acid_minus_base_ppm: 0.29}
    matrices: {urine: {offset_ppm: -0.0036, spread_ppm: 0.006}}
couplings_hz:
  - [H2, H5, 1.16]
  - [Ha, Hb2, 4.98]
  - [Ha, Hb3, 7.66]
  - [Hb2, Hb3, -15.58]
