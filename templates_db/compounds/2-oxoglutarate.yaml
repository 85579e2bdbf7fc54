format_version: 2
name: "2-Oxoglutarate"
synonyms: [alpha-Ketoglutarate, "2-Ketoglutaric acid"]
formula: C5H6O5
mass_g_mol: 146.1
identifiers: {hmdb: HMDB0000208, inchikey: KPGXRSRHYNQIFN-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000064; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.997. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H3:
    shift_ppm: 2.9965
    spins: {H3: 2}
    width_hz: 0.2
    titration: [{pka: 2.2, acid_minus_base_ppm: 0.1}, {pka: 4.7, acid_minus_base_ppm: 0.08}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  H4:
    shift_ppm: 2.4301
    spins: {H4: 2}
    width_hz: 0.2
    titration: [{pka: 2.2, acid_minus_base_ppm: 0.02}, {pka: 4.7, acid_minus_base_ppm: 0.24}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
couplings_hz:
  - [H3, H4, 6.88]
