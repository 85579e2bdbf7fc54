format_version: 2
name: Glucarate
synonyms: [Saccharic acid]
formula: C6H10O8
mass_g_mol: 210.14
identifiers: {hmdb: HMDB0000663, inchikey: DSLZVSRJTYRBFB-LLEIAEIESA-N}
source: 'Started from GISSMO/BMRB bmse000239; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2:
    shift_ppm: 4.1367
    spins: {H2: 1}
    spread_ppm: 0.005
    titration: [{pka: 3.1, acid_minus_base_ppm: 0.16}, {pka: 3.9, acid_minus_base_ppm: 0.17}]
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.005}}
  H5:
    shift_ppm: 4.1183
    spins: {H5: 1}
    spread_ppm: 0.005
    width_hz: 0.2
    titration: [{pka: 3.1, acid_minus_base_ppm: 0.12}, {pka: 3.9, acid_minus_base_ppm: 0.12}]
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.005}}
  H3:
    shift_ppm: 4.0664
    spins: {H3: 1}
    spread_ppm: 0.002
    titration: [{pka: 3.1, acid_minus_base_ppm: 0.04}, {pka: 3.9, acid_minus_base_ppm: 0.04}]
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  H4:
    shift_ppm: 3.9345
    spins: {H4: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    titration: [{pka: 3.1, acid_minus_base_ppm: 0.02}, {pka: 3.9, acid_minus_base_ppm: 0.02}]
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
couplings_hz:
  - [H2, H3, 3.04]
  - [H5, H4, 4.59]
  - [H3, H4, 4.6]
