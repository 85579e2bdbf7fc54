format_version: 2
name: Piperacillin
formula: C23H27N5O7S
mass_g_mol: 517.56
identifiers: {hmdb: HMDB0014464, chebi: 'CHEBI:8232'}
source: 'Started from recalled values. Shifts, couplings and widths fitted to a urine of MTBLS24, in which it was assigned by its pattern. The piperazine protons lie under other signals there, and are recalled. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of Ha, H5_6, H3, CH3a, CH3b measured in up to 4 spectra of MTBLS24; model-labelled by their pattern and areas.'
evidence: real_samples
groups:
  H2_6: {shift_ppm: 7.4872, spins: {H2_6: 1, H2_6': 1}, spread_ppm: 0.005, width_hz: 0.25, response_spread: 0.15}
  H3_5: {shift_ppm: 7.4702, spins: {H3_5: 1, H3_5': 1}, spread_ppm: 0.005, width_hz: 0.22, response_spread: 0.15}
  H4: {shift_ppm: 7.4465, spins: {H4: 1}, spread_ppm: 0.005, width_hz: 0.08, response_spread: 0.15}
  Ha:
    shift_ppm: 5.5112
    spins: {Ha: 1}
    spread_ppm: 0.005
    width_hz: 1.61
    matrices: {urine: {spread_ppm: 0.0022, width_hz: 1.7}}
  H5_6:
    shift_ppm: 5.4469
    spins: {H5_6: 2}
    spread_ppm: 0.005
    width_hz: 0.69
    response_spread: 0.25
    matrices: {urine: {offset_ppm: -0.0005, spread_ppm: 0.0024, width_hz: 0.85}}
  H3:
    shift_ppm: 4.1623
    spins: {H3: 1}
    spread_ppm: 0.005
    width_hz: 0.12
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.0024, width_hz: 0.1}}
  NCH2a: {shift_ppm: 4.0, spins: {NCH2a: 2}, spread_ppm: 0.04, width_hz: 12.0, response_spread: 0.25}
  NCH2b: {shift_ppm: 3.68, spins: {NCH2b: 2}, spread_ppm: 0.04, width_hz: 12.0, response_spread: 0.25}
  CH2: {shift_ppm: 3.502, spins: {CH2: 2}, spread_ppm: 0.005, width_hz: 1.5, response_spread: 0.25}
  CH3a:
    shift_ppm: 1.4493
    spins: {CH3a: 3}
    spread_ppm: 0.005
    width_hz: 1.24
    matrices: {urine: {offset_ppm: -0.0007, spread_ppm: 0.0023, width_hz: 1.0}}
  CH3b:
    shift_ppm: 1.3993
    spins: {CH3b: 3}
    spread_ppm: 0.005
    width_hz: 1.02
    matrices: {urine: {offset_ppm: -0.0004, spread_ppm: 0.002, width_hz: 1.0}}
  CH3: {shift_ppm: 1.185, spins: {CH3: 3}, spread_ppm: 0.005}
  NH:
    shift_ppm: 9.8
    spins: {NH: 1}
    spread_ppm: 0.1
    width_hz: 5.0
    response: 0.7
    response_spread: 0.8
    exchangeable: true
couplings_hz:
  - [H2_6, H3_5, 7.76]
  - [H2_6', H3_5', 7.76]
  - [H2_6, H3_5', 0.55]
  - [H2_6', H3_5, 0.55]
  - [H2_6, H2_6', 1.9]
  - [H3_5, H3_5', 1.4]
  - [H3_5, H4, 7.41]
  - [H3_5', H4, 7.41]
  - [H2_6, H4, 1.25]
  - [H2_6', H4, 1.25]
  - [Ha, NH, 5.12]
  - [CH2, CH3, 7.2]
