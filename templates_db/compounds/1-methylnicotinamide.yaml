format_version: 2
name: "1-Methylnicotinamide"
synonyms: [N-Methylnicotinamide cation, MNA]
formula: C7H9N2O
mass_g_mol: 137.16
identifiers: {hmdb: HMDB0000699}
source: 'Adapted from HMDB multiplets; what that lacks or has wrong is recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of H2, H6, H4, NCH3 measured in up to 110 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
evidence: real_samples
groups:
  H2:
    shift_ppm: 9.268
    spins: {H2: 1}
    spread_ppm: 0.004
    width_hz: 1.5
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0033, spread_ppm: 0.0029, width_hz: 0.94}}
  H6:
    shift_ppm: 8.956
    spins: {H6: 1}
    spread_ppm: 0.004
    width_hz: 1.5
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0033, spread_ppm: 0.0024, width_hz: 0.89}}
  H4:
    shift_ppm: 8.885
    spins: {H4: 1}
    spread_ppm: 0.004
    width_hz: 0.8
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0028, spread_ppm: 0.0024, width_hz: 0.78}}
  H5:
    shift_ppm: 8.175
    spins: {H5: 1}
    spread_ppm: 0.004
    width_hz: 1.5
    response_spread: 0.1
    matrices: {urine: {spread_ppm: 0.005}}
  NCH3:
    shift_ppm: 4.47
    spins: {NCH3: 3}
    spread_ppm: 0.004
    width_hz: 0.8
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0032, spread_ppm: 0.0018, width_hz: 0.78}}
couplings_hz:
  - [H2, H4, 1.7]
  - [H2, H6, 1.3]
  - [H6, H4, 1.3]
  - [H6, H5, 6.14]
  - [H4, H5, 8.2]
