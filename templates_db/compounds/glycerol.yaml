format_version: 2
name: Glycerol
formula: C3H8O3
mass_g_mol: 92.09
identifiers: {hmdb: HMDB0000131, inchikey: PEDCQBHIVMGVHV-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000184; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 4 BMRB spectra. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both.'
checked: 'r >= 0.95 in every multiplet on 5 of 5 pure spectra; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
additive: true
groups:
  H2:
    shift_ppm: 3.7731
    spins: {H2: 1}
    spread_ppm: 0.002
    matrices:
      urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}
      serum: {offset_ppm: 0.0026, spread_ppm: 0.002, width_hz: 0.26}
      plasma: {offset_ppm: 0.0026, spread_ppm: 0.002, width_hz: 0.26}
  H1a_3a:
    shift_ppm: 3.6401
    spins: {H1a_3a: 1, H1a_3a': 1}
    spread_ppm: 0.002
    width_hz: 0.2
    matrices:
      urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}
      serum: {offset_ppm: 0.0038, spread_ppm: 0.002, width_hz: 0.11}
      plasma: {offset_ppm: 0.0038, spread_ppm: 0.002, width_hz: 0.11}
  H1b_3b:
    shift_ppm: 3.5495
    spins: {H1b_3b: 1, H1b_3b': 1}
    spread_ppm: 0.002
    width_hz: 0.2
    matrices:
      urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}
      serum: {offset_ppm: 0.0036, spread_ppm: 0.002, width_hz: 0.12}
      plasma: {offset_ppm: 0.0036, spread_ppm: 0.002, width_hz: 0.12}
couplings_hz:
  - [H2, H1a_3a, 4.37]
  - [H2, H1a_3a', 4.37]
  - [H2, H1b_3b, 6.53]
  - [H2, H1b_3b', 6.53]
  - [H1a_3a, H1b_3b, -11.76]
  - [H1a_3a', H1b_3b', -11.76]
