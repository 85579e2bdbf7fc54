format_version: 2
name: Tyrosine
synonyms: [Tyr]
formula: C9H11NO3
mass_g_mol: 181.19
identifiers: {hmdb: HMDB0000158, inchikey: OUYCCCASQSFEME-QMMMGPOBSA-N}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and a BMRB spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths of H2_6, H3_5 measured in up to 90 spectra of MTBLS719, MTBLS1, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 2 of 2 pure spectra; the worst multiplet of the best has r = 0.998. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2_6:
    shift_ppm: 7.1826
    spins: {H2_6: 1, H2_6': 1}
    response_spread: 0.1
    titration:
      - {pka: 2.2, acid_minus_base_ppm: 0.01}
      - {pka: 9.1, acid_minus_base_ppm: 0.08}
      - {pka: 10.1, acid_minus_base_ppm: 0.12}
    matrices:
      urine: {offset_ppm: -0.0015, spread_ppm: 0.0025, width_hz: 0.63}
      serum: {offset_ppm: -0.0013, spread_ppm: 0.0024, width_hz: 0.5}
      plasma: {offset_ppm: -0.0013, spread_ppm: 0.0024, width_hz: 0.5}
  H3_5:
    shift_ppm: 6.8904
    spins: {H3_5: 1, H3_5': 1}
    width_hz: 0.2
    response_spread: 0.1
    titration:
      - {pka: 2.2, acid_minus_base_ppm: 0.01}
      - {pka: 9.1, acid_minus_base_ppm: 0.1}
      - {pka: 10.1, acid_minus_base_ppm: 0.22}
    matrices:
      urine: {offset_ppm: -0.0059, spread_ppm: 0.003, width_hz: 0.21}
      serum: {offset_ppm: -0.0032, spread_ppm: 0.0028, width_hz: 0.46}
      plasma: {offset_ppm: -0.0032, spread_ppm: 0.0028, width_hz: 0.46}
  Ha:
    shift_ppm: 3.9326
    spins: {Ha: 1}
    spread_ppm: 0.005
    titration:
      - {pka: 2.2, acid_minus_base_ppm: 0.37}
      - {pka: 9.1, acid_minus_base_ppm: 0.42}
      - {pka: 10.1, acid_minus_base_ppm: 0.1}
    matrices: {urine: {offset_ppm: -0.0065, spread_ppm: 0.005}}
  Hb2:
    shift_ppm: 3.1876
    spins: {Hb2: 1}
    spread_ppm: 0.004
    width_hz: 0.7
    titration:
      - {pka: 2.2, acid_minus_base_ppm: 0.07}
      - {pka: 9.1, acid_minus_base_ppm: 0.26}
      - {pka: 10.1, acid_minus_base_ppm: 0.1}
    matrices: {urine: {offset_ppm: -0.0041, spread_ppm: 0.004}}
  Hb3:
    shift_ppm: 3.0489
    spins: {Hb3: 1}
    width_hz: 0.6
    titration:
      - {pka: 2.2, acid_minus_base_ppm: 0.11}
      - {pka: 9.1, acid_minus_base_ppm: 0.27}
      - {pka: 10.1, acid_minus_base_ppm: 0.1}
    matrices: {urine: {offset_ppm: -0.0043, spread_ppm: 0.0035}}
couplings_hz:
  - [H2_6, H3_5, 8.38]
  - [H2_6', H3_5', 8.38]
  - [H2_6, H3_5', 0.34]
  - [H2_6', H3_5, 0.34]
  - [Ha, Hb2, 5.16]
  - [Ha, Hb3, 7.74]
  - [Hb2, Hb3, -14.69]
  - [H2_6, H2_6', 2.51]
  - [H3_5, H3_5', 2.51]
