format_version: 2
name: myo-Inositol
synonyms: [Inositol]
formula: C6H12O6
mass_g_mol: 180.16
identifiers: {hmdb: HMDB0000211}
source: 'Started from a published spin system (mostly Govindaraju et al. 2000; second-hand); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 3 BMRB spectra. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths of H4_6, H1_3 measured in up to 13 spectra of MTBLS719, MTBLS1, MTBLS24; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 4 of 4 pure spectra; the worst multiplet of the best has r = 1.000. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2:
    shift_ppm: 4.0522
    spins: {H2: 1}
    spread_ppm: 0.006
    width_hz: 0.4
    matrices:
      urine: {offset_ppm: 0.004, spread_ppm: 0.0035}
      serum: {offset_ppm: 0.0016, spread_ppm: 0.0044, width_hz: 0.45}
      plasma: {offset_ppm: 0.0016, spread_ppm: 0.0044, width_hz: 0.45}
  H4_6:
    shift_ppm: 3.6109
    spins: {H4_6: 1, H4_6': 1}
    spread_ppm: 0.004
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0018, width_hz: 0.2}}
  H1_3:
    shift_ppm: 3.5243
    spins: {H1_3: 1, H1_3': 1}
    spread_ppm: 0.004
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0047, spread_ppm: 0.0018, width_hz: 0.44}}
  H5:
    shift_ppm: 3.2682
    spins: {H5: 1}
    spread_ppm: 0.006
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.003, spread_ppm: 0.0035}}
couplings_hz:
  - [H2, H1_3, 2.93]
  - [H2, H1_3', 2.93]
  - [H4_6, H1_3, 10.02]
  - [H4_6', H1_3', 10.02]
  - [H4_6, H5, 9.47]
  - [H4_6', H5, 9.47]
