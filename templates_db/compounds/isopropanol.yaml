format_version: 2
name: Isopropanol
synonyms: ["2-Propanol", Isopropyl alcohol]
formula: C3H8O
mass_g_mol: 60.1
identifiers: {hmdb: HMDB0000863, inchikey: KFZMGEQAYNKOFK-UHFFFAOYSA-N}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.993. Not independent: see the source.'
evidence: pure_spectrum
additive: true
groups:
  CH:
    shift_ppm: 4.0086
    spins: {CH: 1}
    spread_ppm: 0.002
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  CH3:
    shift_ppm: 1.1614
    spins: {CH3: 6}
    spread_ppm: 0.002
    width_hz: 0.2
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
couplings_hz:
  - [CH, CH3, 6.2]
