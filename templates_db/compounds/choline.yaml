format_version: 2
name: Choline
formula: C5H14NO
mass_g_mol: 104.17
identifiers: {hmdb: HMDB0000097, inchikey: OEYIOHPDSNJKLS-UHFFFAOYSA-N}
source: 'Started from a published spin system (mostly Govindaraju et al. 2000; second-hand); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 4 BMRB spectra. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 5 of 5 pure spectra; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  OCH2:
    shift_ppm: 4.053
    spins: {OCH2: 1, OCH2': 1}
    spread_ppm: 0.002
    width_hz: 0.2
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  NCH2:
    shift_ppm: 3.5108
    spins: {NCH2: 1, NCH2': 1}
    width_hz: 0.4
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  NCH3:
    shift_ppm: 3.1924
    spins: {NCH3: 9}
    spread_ppm: 0.002
    width_hz: 0.6
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
heteronuclei: {N: "14N"}
couplings_hz:
  - [OCH2, OCH2', -14.06]
  - [NCH2, NCH2', -14.06]
  - [OCH2, NCH2, 3.14]
  - [OCH2', NCH2', 3.14]
  - [OCH2, NCH2', 6.87]
  - [OCH2', NCH2, 6.87]
  - [OCH2, N, 2.67]
  - [OCH2', N, 2.67]
