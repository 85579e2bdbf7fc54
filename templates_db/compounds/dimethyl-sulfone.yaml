format_version: 2
name: Dimethyl sulfone
synonyms: [Methylsulfonylmethane]
formula: C2H6O2S
mass_g_mol: 94.13
identifiers: {hmdb: HMDB0004983, inchikey: HHVIBTZHLRERCL-UHFFFAOYSA-N}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 44 spectra of MTBLS719, MTBLS1, PepsNMRData; model-labelled by its position and pattern alone.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  CH3:
    shift_ppm: 3.1427
    spins: {CH3: 6}
    spread_ppm: 0.002
    width_hz: 0.05
    matrices: {urine: {offset_ppm: -0.0008, spread_ppm: 0.0012, width_hz: 0.0}}
