format_version: 2
name: Oxypurinol
synonyms: [Alloxanthine]
formula: C5H4N4O2
mass_g_mol: 152.11
identifiers: {hmdb: HMDB0000786, inchikey: HXNFUBHNUDHIGC-UHFFFAOYSA-N}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H3:
    shift_ppm: 8.2187
    spins: {H3: 1}
    spread_ppm: 0.03
    width_hz: 1.0
    titration: [{pka: 7.7, acid_minus_base_ppm: 0.3}]
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.03}}
