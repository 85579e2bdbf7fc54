format_version: 2
name: Propionate
synonyms: [Propanoic acid]
formula: C3H6O2
mass_g_mol: 74.08
identifiers: {hmdb: HMDB0000237, inchikey: XBDQKXXYIPTUBI-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000179; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2:
    shift_ppm: 2.1703
    spins: {H2: 2}
    width_hz: 0.2
    titration: [{pka: 4.72, acid_minus_base_ppm: 0.22}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  H3:
    shift_ppm: 1.0439
    spins: {H3: 3}
    spread_ppm: 0.002
    width_hz: 0.2
    titration: [{pka: 4.72, acid_minus_base_ppm: 0.04}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
couplings_hz:
  - [H2, H3, 7.67]
