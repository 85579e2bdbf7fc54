format_version: 2
name: Tranexamate
synonyms: [Tranexamic acid]
formula: C8H15NO2
mass_g_mol: 157.21
identifiers: {hmdb: HMDB0014447, chebi: 'CHEBI:48669'}
kind: first_order
source: 'Read from urines of MTBLS24, taken after heart surgery, and assigned by its pattern. The first-order couplings are those of a chair, recalled. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of NCH2, H1, H2eq, H3eq, H4, H3ax measured in up to 8 spectra of MTBLS24; model-labelled by their pattern and areas.'
evidence: real_samples
groups:
  NCH2:
    shift_ppm: 2.863
    spins: {NCH2: 2}
    spread_ppm: 0.005
    width_hz: 0.8
    matrices: {urine: {offset_ppm: -0.0008, spread_ppm: 0.0022, width_hz: 0.7}}
    splittings: [[1, 7.1]]
  H1:
    shift_ppm: 2.108
    spins: {H1: 1}
    spread_ppm: 0.005
    width_hz: 0.5
    matrices: {urine: {offset_ppm: -0.001, spread_ppm: 0.002, width_hz: 0.7}}
    splittings: [[2, 12.2], [2, 3.5]]
  H2eq:
    shift_ppm: 1.924
    spins: {H2eq: 2}
    spread_ppm: 0.005
    width_hz: 2.0
    response_spread: 0.15
    matrices: {urine: {offset_ppm: 0.0004, spread_ppm: 0.0019, width_hz: 3.4}}
    splittings: [[1, 13.0], [3, 3.3]]
  H3eq:
    shift_ppm: 1.824
    spins: {H3eq: 2}
    spread_ppm: 0.005
    width_hz: 2.0
    response_spread: 0.15
    matrices: {urine: {offset_ppm: 0.0012, spread_ppm: 0.0019, width_hz: 4.0}}
    splittings: [[1, 13.0], [3, 3.3]]
  H4:
    shift_ppm: 1.64
    spins: {H4: 1}
    spread_ppm: 0.005
    width_hz: 1.5
    response_spread: 0.15
    matrices: {urine: {offset_ppm: -0.001, spread_ppm: 0.0019, width_hz: 1.05}}
    splittings: [[2, 11.8], [2, 7.1], [2, 3.5]]
  H2ax:
    shift_ppm: 1.355
    spins: {H2ax: 2}
    spread_ppm: 0.005
    width_hz: 1.5
    response_spread: 0.15
    matrices: {urine: {spread_ppm: 0.0035}}
    splittings: [[3, 12.8], [1, 3.3]]
  H3ax:
    shift_ppm: 1.043
    spins: {H3ax: 2}
    spread_ppm: 0.005
    width_hz: 1.5
    response_spread: 0.15
    matrices: {urine: {offset_ppm: -0.001, spread_ppm: 0.0023, width_hz: 2.0}}
    splittings: [[3, 12.6], [1, 3.4]]
