format_version: 2
name: "2,3-Butanediol"
formula: C4H10O2
mass_g_mol: 90.12
identifiers: {hmdb: HMDB0003156}
source: 'Shifts and couplings are recalled or estimated by analogy, not measured. The share of the meso form is a guess for wine, and varies. What is recalled was recalled by a language model and not checked against a source.'
evidence: recalled
groups:
  H2_3_levo: {shift_ppm: 3.615, spins: {H2_3_levo: 1, H2_3_levo': 1}, weight: 0.75, spread_ppm: 0.012}
  CH3_levo:
    shift_ppm: 1.132
    spins: {CH3_levo: 3, CH3_levo': 3}
    weight: 0.75
    spread_ppm: 0.004
    matrices: {urine: {spread_ppm: 0.005}}
  H2_3_meso: {shift_ppm: 3.715, spins: {H2_3_meso: 1, H2_3_meso': 1}, weight: 0.25, spread_ppm: 0.012}
  CH3_meso: {shift_ppm: 1.13, spins: {CH3_meso: 3, CH3_meso': 3}, weight: 0.25, spread_ppm: 0.005}
couplings_hz:
  - [H2_3_levo, CH3_levo, 6.4]
  - [H2_3_levo', CH3_levo', 6.4]
  - [H2_3_levo, H2_3_levo', 6.0]
  - [H2_3_meso, CH3_meso, 6.45]
  - [H2_3_meso', CH3_meso', 6.45]
  - [H2_3_meso, H2_3_meso', 4.5]
