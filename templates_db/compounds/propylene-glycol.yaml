format_version: 2
name: Propylene glycol
synonyms: ["1,2-Propanediol"]
formula: C3H8O2
mass_g_mol: 76.09
identifiers: {hmdb: HMDB0001881, inchikey: DNIAPMSPPWPWGF-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000302; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths of CH3 measured in up to 8 spectra of MTBLS719, MTBLS1; model-labelled by its position and pattern alone.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.988. Not independent: see the source.'
evidence: pure_spectrum
additive: true
groups:
  H2:
    shift_ppm: 3.8712
    spins: {H2: 1}
    spread_ppm: 0.002
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  H1a:
    shift_ppm: 3.5329
    spins: {H1a: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  H1b:
    shift_ppm: 3.432
    spins: {H1b: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  CH3:
    shift_ppm: 1.1299
    spins: {CH3: 3}
    spread_ppm: 0.002
    width_hz: 0.2
    matrices:
      urine: {offset_ppm: 0.0013, spread_ppm: 0.0023, width_hz: 0.77}
      serum: {offset_ppm: 0.0007, spread_ppm: 0.002, width_hz: 0.0}
      plasma: {offset_ppm: 0.0007, spread_ppm: 0.002, width_hz: 0.0}
couplings_hz:
  - [H2, H1a, 4.0]
  - [H2, H1b, 6.86]
  - [H2, CH3, 6.45]
  - [H1a, H1b, -11.61]
