format_version: 2
name: Vanillate
formula: C8H8O4
mass_g_mol: 168.15
identifiers: {hmdb: HMDB0000484, inchikey: WKOLLVMJNQIZCI-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000486; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.997. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2:
    shift_ppm: 7.521
    spins: {H2: 1}
    spread_ppm: 0.002
    width_hz: 0.4
    titration: [{pka: 4.4, acid_minus_base_ppm: 0.06}, {pka: 9.3, acid_minus_base_ppm: 0.07}]
    matrices: {urine: {offset_ppm: -0.0021, spread_ppm: 0.0035}}
  H6:
    shift_ppm: 7.4446
    spins: {H6: 1}
    width_hz: 0.2
    titration: [{pka: 4.4, acid_minus_base_ppm: 0.15}, {pka: 9.3, acid_minus_base_ppm: 0.03}]
    matrices: {urine: {offset_ppm: -0.0018, spread_ppm: 0.0035}}
  H5:
    shift_ppm: 6.9387
    spins: {H5: 1}
    spread_ppm: 0.007
    width_hz: 0.2
    titration: [{pka: 4.4, acid_minus_base_ppm: 0.03}, {pka: 9.3, acid_minus_base_ppm: 0.32}]
    matrices: {urine: {offset_ppm: -0.0045, spread_ppm: 0.007}}
  OCH3:
    shift_ppm: 3.8996
    spins: {OCH3: 3}
    titration: [{pka: 9.3, acid_minus_base_ppm: 0.07}]
    matrices: {urine: {offset_ppm: 0.0016, spread_ppm: 0.0035}}
couplings_hz:
  - [H2, H6, 1.99]
  - [H6, H5, 8.25]
