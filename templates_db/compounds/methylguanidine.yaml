format_version: 2
name: Methylguanidine
synonyms: ["1-Methylguanidine"]
formula: C2H7N3
mass_g_mol: 73.1
identifiers: {hmdb: HMDB0001522}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 1.000. Not independent: see the source.'
evidence: pure_spectrum
groups:
  NCH3: {shift_ppm: 2.8127, spins: {NCH3: 3}, matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}}
