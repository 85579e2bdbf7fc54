format_version: 2
name: Sulbactam
formula: C8H11NO5S
mass_g_mol: 233.24
identifiers: {chebi: 'CHEBI:9321'}
source: 'Started from recalled values. Shifts, couplings and widths fitted to a urine of MTBLS24, in which it was assigned by its pattern. H6a lies under mannitol there, and is recalled. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of H5, H3, H6b, CH3a, CH3b measured in up to 4 spectra of MTBLS24; model-labelled by their pattern and areas.'
evidence: real_samples
groups:
  H5:
    shift_ppm: 4.9878
    spins: {H5: 1}
    spread_ppm: 0.005
    width_hz: 0.18
    response_spread: 0.25
    matrices: {urine: {offset_ppm: -0.0014, spread_ppm: 0.0025, width_hz: 0.1}}
  H3:
    shift_ppm: 4.1922
    spins: {H3: 1}
    spread_ppm: 0.005
    width_hz: 0.37
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.003, width_hz: 0.55}}
  H6a: {shift_ppm: 3.66, spins: {H6a: 1}, spread_ppm: 0.02, width_hz: 0.4, response_spread: 0.25}
  H6b:
    shift_ppm: 3.3857
    spins: {H6b: 1}
    spread_ppm: 0.005
    width_hz: 0.1
    matrices: {urine: {spread_ppm: 0.002, width_hz: 0.0}}
  CH3a:
    shift_ppm: 1.5785
    spins: {CH3a: 3}
    spread_ppm: 0.005
    width_hz: 0.26
    matrices: {urine: {offset_ppm: -0.0008, spread_ppm: 0.0022, width_hz: 0.2}}
  CH3b:
    shift_ppm: 1.4385
    spins: {CH3b: 3}
    spread_ppm: 0.005
    width_hz: 0.46
    matrices: {urine: {offset_ppm: -0.0007, spread_ppm: 0.0021, width_hz: 0.4}}
couplings_hz:
  - [H5, H6a, 4.4]
  - [H5, H6b, 1.7]
  - [H6a, H6b, -16.69]
