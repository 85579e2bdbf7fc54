format_version: 2
name: p-Cresol glucuronide
synonyms: [p-Cresyl glucuronide]
formula: C13H16O7
mass_g_mol: 284.26
identifiers: {hmdb: HMDB0011686, chebi: 'CHEBI:87986'}
source: 'Shifts and couplings are recalled or estimated by analogy, not measured. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. H1g, H2_6 and the methyl then read from urines. In urine, positions and widths of H2_6, CH3, H1g measured in up to 33 spectra of MTBLS719, MTBLS1, MTBLS24; model-labelled by their pattern and areas.'
evidence: real_samples
groups:
  H3_5: {shift_ppm: 7.21, spins: {H3_5: 1, H3_5': 1}, spread_ppm: 0.012, width_hz: 1.3, response_spread: 0.1}
  H2_6:
    shift_ppm: 7.042
    spins: {H2_6: 1, H2_6': 1}
    spread_ppm: 0.012
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0004, spread_ppm: 0.0016, width_hz: 0.7}}
  CH3:
    shift_ppm: 2.285
    spins: {CH3: 3}
    spread_ppm: 0.006
    width_hz: 1.2
    matrices: {urine: {spread_ppm: 0.0024, width_hz: 1.09}}
  H1g:
    shift_ppm: 5.061
    spins: {H1g: 1}
    spread_ppm: 0.012
    width_hz: 1.5
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0012, spread_ppm: 0.0013, width_hz: 0.19}}
  H5g:
    shift_ppm: 3.875
    spins: {H5g: 1}
    spread_ppm: 0.012
    width_hz: 1.5
    titration: [{pka: 2.9, acid_minus_base_ppm: 0.28}]
  H2g: {shift_ppm: 3.595, spins: {H2g: 1}, spread_ppm: 0.012, width_hz: 2.0, response_spread: 0.25}
  H3g: {shift_ppm: 3.615, spins: {H3g: 1}, spread_ppm: 0.012, width_hz: 2.0, response_spread: 0.25}
  H4g: {shift_ppm: 3.6, spins: {H4g: 1}, spread_ppm: 0.012, width_hz: 2.0, response_spread: 0.25}
couplings_hz:
  - [H3_5, H2_6, 8.4]
  - [H3_5', H2_6', 8.4]
  - [H3_5, H2_6', 0.35]
  - [H3_5', H2_6, 0.35]
  - [H1g, H2g, 7.8]
  - [H2g, H3g, 9.3]
  - [H3g, H4g, 9.1]
  - [H5g, H4g, 9.7]
  - [H3_5, H3_5', 2.5]
  - [H2_6, H2_6', 2.5]
