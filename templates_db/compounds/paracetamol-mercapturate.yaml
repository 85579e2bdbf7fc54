format_version: 2
name: Paracetamol mercapturate
synonyms: [Acetaminophen mercapturate, N-Acetylcysteinyl paracetamol]
formula: C13H16N2O5S
mass_g_mol: 312.34
identifiers: {chebi: 'CHEBI:133435'}
source: 'Ring protons, methyls and Ha read from urines of MTBLS719, MTBLS24 and MTBLS1 that are rich in paracetamol glucuronide, and assigned by their pattern and recalled shifts. The Hb protons and the side chain couplings are recalled. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of H5, NAc measured in up to 6 spectra of MTBLS719, MTBLS1, MTBLS24; model-labelled by their pattern and areas.'
evidence: real_samples
groups:
  H2:
    shift_ppm: 7.421
    spins: {H2: 1}
    spread_ppm: 0.005
    response_spread: 0.1
    matrices: {urine: {spread_ppm: 0.0035}}
  H6:
    shift_ppm: 7.229
    spins: {H6: 1}
    spread_ppm: 0.005
    response_spread: 0.1
    matrices: {urine: {spread_ppm: 0.0035}}
  H5:
    shift_ppm: 6.938
    spins: {H5: 1}
    spread_ppm: 0.005
    response_spread: 0.1
    matrices: {urine: {offset_ppm: 0.001, spread_ppm: 0.0016, width_hz: 0.4}}
  Ha:
    shift_ppm: 4.273
    spins: {Ha: 1}
    spread_ppm: 0.006
    width_hz: 0.8
    response_spread: 0.25
    matrices: {urine: {spread_ppm: 0.0035}}
  Hb2: {shift_ppm: 3.41, spins: {Hb2: 1}, spread_ppm: 0.02, width_hz: 1.0, response_spread: 0.25}
  Hb3: {shift_ppm: 3.25, spins: {Hb3: 1}, spread_ppm: 0.02, width_hz: 1.0, response_spread: 0.25}
  CH3: {shift_ppm: 2.141, spins: {CH3: 3}, spread_ppm: 0.005, matrices: {urine: {spread_ppm: 0.0035}}}
  NAc:
    shift_ppm: 1.844
    spins: {NAc: 3}
    spread_ppm: 0.005
    matrices: {urine: {offset_ppm: -0.0003, spread_ppm: 0.0014, width_hz: 0.35}}
  NH:
    shift_ppm: 7.85
    spins: {NH: 1}
    spread_ppm: 0.05
    width_hz: 8.0
    response: 0.5
    response_spread: 0.8
    exchangeable: true
couplings_hz:
  - [H2, H6, 2.5]
  - [H6, H5, 8.7]
  - [Ha, Hb2, 3.9]
  - [Ha, Hb3, 8.2]
  - [Hb2, Hb3, -14.2]
  - [Ha, NH, 7.8]
