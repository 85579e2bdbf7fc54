format_version: 2
name: "3-Hydroxyphenylacetate"
formula: C8H8O3
mass_g_mol: 152.15
identifiers: {hmdb: HMDB0000440, inchikey: FVMDYYGIDFPZAX-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000339; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of H2, CH2 measured in up to 63 spectra of MTBLS719, MTBLS1, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.993. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H5:
    shift_ppm: 7.2405
    spins: {H5: 1}
    width_hz: 0.2
    response_spread: 0.1
    titration: [{pka: 4.2, acid_minus_base_ppm: 0.03}, {pka: 9.9, acid_minus_base_ppm: 0.15}]
    matrices: {urine: {offset_ppm: -0.0019, spread_ppm: 0.0035}}
  H6:
    shift_ppm: 6.848
    spins: {H6: 1}
    width_hz: 0.5
    response_spread: 0.1
    titration: [{pka: 4.2, acid_minus_base_ppm: 0.02}, {pka: 9.9, acid_minus_base_ppm: 0.35}]
    matrices: {urine: {offset_ppm: -0.0023, spread_ppm: 0.0035}}
  H2:
    shift_ppm: 6.791
    spins: {H2: 1}
    width_hz: 0.5
    response_spread: 0.1
    titration: [{pka: 4.2, acid_minus_base_ppm: 0.02}, {pka: 9.9, acid_minus_base_ppm: 0.27}]
    matrices: {urine: {offset_ppm: -0.003, spread_ppm: 0.0021, width_hz: 0.83}}
  H4:
    shift_ppm: 6.7829
    spins: {H4: 1}
    spread_ppm: 0.004
    width_hz: 0.5
    response_spread: 0.1
    titration: [{pka: 4.2, acid_minus_base_ppm: 0.05}, {pka: 9.9, acid_minus_base_ppm: 0.28}]
    matrices: {urine: {offset_ppm: -0.0022, spread_ppm: 0.004}}
  CH2:
    shift_ppm: 3.4682
    spins: {CH2: 2}
    width_hz: 0.6
    titration: [{pka: 4.2, acid_minus_base_ppm: 0.21}, {pka: 9.9, acid_minus_base_ppm: 0.09}]
    matrices: {urine: {offset_ppm: 0.0002, spread_ppm: 0.0015, width_hz: 0.33}}
couplings_hz:
  - [H5, H6, 7.52]
  - [H5, H4, 8.53]
  - [H6, H2, 1.55]
  - [H6, H4, 0.96]
  - [H2, H4, 2.77]
