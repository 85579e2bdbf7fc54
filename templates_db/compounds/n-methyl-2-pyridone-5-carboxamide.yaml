format_version: 2
name: N-Methyl-2-pyridone-5-carboxamide
synonyms: ["2PY", Nudifloramide]
formula: C7H8N2O2
mass_g_mol: 152.15
identifiers: {hmdb: HMDB0004193, chebi: 'CHEBI:27410'}
source: 'Shifts and couplings are recalled or estimated by analogy, not measured. H3 and H6 read from the MTBLS1 and MTBLS694 urines, assigned by pattern. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of H6, H4, H3 measured in up to 105 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
evidence: real_samples
groups:
  H6:
    shift_ppm: 8.321
    spins: {H6: 1}
    spread_ppm: 0.004
    width_hz: 0.7
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0016, spread_ppm: 0.0038, width_hz: 0.66}}
  H4:
    shift_ppm: 7.96
    spins: {H4: 1}
    spread_ppm: 0.012
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0048, spread_ppm: 0.0024, width_hz: 0.3}}
  H3:
    shift_ppm: 6.656
    spins: {H3: 1}
    width_hz: 0.7
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0012, spread_ppm: 0.0038, width_hz: 0.44}}
  NCH3: {shift_ppm: 3.635, spins: {NCH3: 3}, spread_ppm: 0.012}
couplings_hz:
  - [H6, H4, 2.55]
  - [H4, H3, 9.5]
