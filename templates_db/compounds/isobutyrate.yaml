format_version: 2
name: Isobutyrate
synonyms: ["2-Methylpropanoic acid"]
formula: C4H8O2
mass_g_mol: 88.11
identifiers: {hmdb: HMDB0001873, inchikey: KQNPFQTWMSNSAP-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000439; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.992. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2:
    shift_ppm: 2.3759
    spins: {H2: 1}
    titration: [{pka: 4.7, acid_minus_base_ppm: 0.23}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  CH3:
    shift_ppm: 1.0505
    spins: {CH3: 6}
    spread_ppm: 0.002
    width_hz: 0.2
    titration: [{pka: 4.7, acid_minus_base_ppm: 0.09}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
couplings_hz:
  - [H2, CH3, 6.97]
