format_version: 2
name: Kynurenate
formula: C10H7NO3
mass_g_mol: 189.17
identifiers: {hmdb: HMDB0000715, inchikey: HCZHHEIFKROPDY-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000410; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.997. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H5:
    shift_ppm: 8.0995
    spins: {H5: 1}
    spread_ppm: 0.06
    width_hz: 0.4
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.06}}
  H7:
    shift_ppm: 7.7443
    spins: {H7: 1}
    spread_ppm: 0.04
    width_hz: 0.2
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.04}}
  H8:
    shift_ppm: 7.7195
    spins: {H8: 1}
    spread_ppm: 0.06
    width_hz: 0.4
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.06}}
  H6:
    shift_ppm: 7.4644
    spins: {H6: 1}
    spread_ppm: 0.04
    width_hz: 0.2
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.04}}
  H3: {shift_ppm: 6.8195, spins: {H3: 1}, spread_ppm: 0.06, matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.06}}}
couplings_hz:
  - [H5, H7, 1.43]
  - [H5, H6, 8.3]
  - [H7, H8, 8.48]
  - [H8, H6, 1.05]
  - [H7, H6, 6.95]
