format_version: 2
name: Butyrate
synonyms: [Butanoic acid]
formula: C4H8O2
mass_g_mol: 88.11
identifiers: {hmdb: HMDB0000039, inchikey: FERIUCNNQQJTOY-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000402; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.990. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2:
    shift_ppm: 2.146
    spins: {H2: 2}
    titration: [{pka: 4.67, acid_minus_base_ppm: 0.21}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  H3:
    shift_ppm: 1.5467
    spins: {H3: 2}
    spread_ppm: 0.002
    titration: [{pka: 4.67, acid_minus_base_ppm: 0.06}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  H4:
    shift_ppm: 0.8831
    spins: {H4: 3}
    spread_ppm: 0.002
    width_hz: 0.2
    titration: [{pka: 4.67, acid_minus_base_ppm: 0.03}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
couplings_hz:
  - [H2, H3, 7.34]
  - [H3, H4, 7.42]
