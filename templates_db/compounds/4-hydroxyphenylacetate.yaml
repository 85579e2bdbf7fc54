format_version: 2
name: "4-Hydroxyphenylacetate"
formula: C8H8O3
mass_g_mol: 152.15
identifiers: {hmdb: HMDB0000020, inchikey: XQXPVVBIMDBYFF-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000455; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 93 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.998. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2_6:
    shift_ppm: 7.1547
    spins: {H2_6: 1, H2_6': 1}
    width_hz: 0.4
    response_spread: 0.1
    titration: [{pka: 4.3, acid_minus_base_ppm: 0.02}, {pka: 10.0, acid_minus_base_ppm: 0.16}]
    matrices: {urine: {offset_ppm: -0.0016, spread_ppm: 0.0026, width_hz: 0.62}}
  H3_5:
    shift_ppm: 6.8543
    spins: {H3_5: 1, H3_5': 1}
    spread_ppm: 0.004
    width_hz: 0.2
    response_spread: 0.1
    titration: [{pka: 4.3, acid_minus_base_ppm: 0.02}, {pka: 10.0, acid_minus_base_ppm: 0.28}]
    matrices: {urine: {offset_ppm: -0.0037, spread_ppm: 0.0022, width_hz: 0.24}}
  CH2:
    shift_ppm: 3.4373
    spins: {CH2: 2}
    width_hz: 0.5
    titration: [{pka: 4.3, acid_minus_base_ppm: 0.21}, {pka: 10.0, acid_minus_base_ppm: 0.09}]
    matrices: {urine: {offset_ppm: -0.0027, spread_ppm: 0.0017, width_hz: 0.63}}
couplings_hz:
  - [H2_6, H3_5, 8.36]
  - [H2_6', H3_5', 8.36]
  - [H2_6, H3_5', 0.34]
  - [H2_6', H3_5, 0.34]
  - [H2_6, H2_6', 2.56]
  - [H3_5, H3_5', 2.56]
