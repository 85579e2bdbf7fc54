format_version: 2
name: "3-Hydroxybutyrate"
synonyms: [beta-Hydroxybutyrate, BHB]
formula: C4H8O3
mass_g_mol: 104.1
identifiers: {hmdb: HMDB0000011, other_hmdb: HMDB0000357 HMDB0000442, inchikey: WHBMMWSBFZVSSR-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000161; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 3 BMRB spectra. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths measured in up to 5 spectra of MTBLS1, MTBLS24; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 2 of 4 pure spectra; the worst multiplet of the best has r = 0.987. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H3:
    shift_ppm: 4.1412
    spins: {H3: 1}
    spread_ppm: 0.002
    titration: [{pka: 4.4, acid_minus_base_ppm: 0.09}]
    matrices: {urine: {offset_ppm: 0.0029, spread_ppm: 0.0018, width_hz: 0.0}}
  H2a:
    shift_ppm: 2.399
    spins: {H2a: 1}
    spread_ppm: 0.006
    titration: [{pka: 4.4, acid_minus_base_ppm: 0.17}]
    matrices:
      urine: {offset_ppm: -0.0062, spread_ppm: 0.0027, width_hz: 0.2}
      serum: {offset_ppm: -0.0039, spread_ppm: 0.0039, width_hz: 0.14}
      plasma: {offset_ppm: -0.0039, spread_ppm: 0.0039, width_hz: 0.14}
  H2b:
    shift_ppm: 2.2922
    spins: {H2b: 1}
    spread_ppm: 0.005
    width_hz: 0.2
    titration: [{pka: 4.4, acid_minus_base_ppm: 0.2}]
    matrices: {urine: {offset_ppm: 0.0051, spread_ppm: 0.0018, width_hz: 0.0}}
  H4:
    shift_ppm: 1.188
    spins: {H4: 3}
    spread_ppm: 0.002
    titration: [{pka: 4.4, acid_minus_base_ppm: 0.04}]
    matrices:
      urine: {offset_ppm: 0.0003, spread_ppm: 0.0019, width_hz: 0.13}
      serum: {offset_ppm: -0.0001, spread_ppm: 0.002, width_hz: 0.08}
      plasma: {offset_ppm: -0.0001, spread_ppm: 0.002, width_hz: 0.08}
couplings_hz:
  - [H3, H2a, 7.29]
  - [H3, H2b, 6.41]
  - [H3, H4, 6.26]
  - [H2a, H2b, -14.32]
