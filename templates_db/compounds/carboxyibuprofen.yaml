format_version: 2
name: Carboxyibuprofen
formula: C13H16O4
mass_g_mol: 236.26
identifiers: {hmdb: HMDB0060564, chebi: 'CHEBI:133199'}
source: 'Started from recalled values. Shifts, couplings and widths fitted to a urine of MTBLS1, in which it was assigned by its pattern. Its glucuronide overlaps the methyl at 1.05 ppm. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of CH3a, CH3b measured in up to 4 spectra of MTBLS1; model-labelled by their pattern and areas.'
evidence: real_samples
groups:
  H2_6:
    shift_ppm: 7.251
    spins: {H2_6: 1, H2_6': 1}
    spread_ppm: 0.005
    width_hz: 0.31
    response_spread: 0.1
    matrices: {urine: {spread_ppm: 0.0035}}
  H3_5:
    shift_ppm: 7.2107
    spins: {H3_5: 1, H3_5': 1}
    spread_ppm: 0.005
    width_hz: 0.44
    response_spread: 0.1
    matrices: {urine: {spread_ppm: 0.0035}}
  Ha: {shift_ppm: 3.602, spins: {Ha: 1}, spread_ppm: 0.005, width_hz: 0.59, matrices: {urine: {spread_ppm: 0.0035}}}
  CH2a:
    shift_ppm: 2.8571
    spins: {CH2a: 1}
    spread_ppm: 0.005
    width_hz: 0.67
    matrices: {urine: {spread_ppm: 0.0035}}
  CH2b:
    shift_ppm: 2.6002
    spins: {CH2b: 1}
    spread_ppm: 0.005
    width_hz: 0.94
    matrices: {urine: {spread_ppm: 0.0035}}
  CH: {shift_ppm: 2.5588, spins: {CH: 1}, spread_ppm: 0.005, width_hz: 1.41, matrices: {urine: {spread_ppm: 0.0035}}}
  CH3a:
    shift_ppm: 1.3768
    spins: {CH3a: 3}
    spread_ppm: 0.005
    width_hz: 0.46
    matrices: {urine: {offset_ppm: -0.0004, spread_ppm: 0.0019, width_hz: 0.55}}
  CH3b:
    shift_ppm: 1.049
    spins: {CH3b: 3}
    spread_ppm: 0.005
    width_hz: 0.57
    response_spread: 0.25
    matrices: {urine: {offset_ppm: 0.0001, spread_ppm: 0.0019, width_hz: 0.7}}
couplings_hz:
  - [H2_6, H3_5, 7.94]
  - [H2_6', H3_5', 7.94]
  - [H2_6, H3_5', 0.4]
  - [H2_6', H3_5, 0.4]
  - [H2_6, H2_6', 1.9]
  - [H3_5, H3_5', 1.9]
  - [Ha, CH3a, 7.2]
  - [CH2a, CH2b, -13.48]
  - [CH2a, CH, 7.6]
  - [CH2b, CH, 7.42]
  - [CH, CH3b, 6.92]
