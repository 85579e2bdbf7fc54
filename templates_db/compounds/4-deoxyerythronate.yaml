format_version: 2
name: "4-Deoxyerythronate"
synonyms: ['erythro-2,3-Dihydroxybutyrate']
formula: C4H8O4
mass_g_mol: 120.1
identifiers: {chebi: 'CHEBI:173466'}
source: 'Shifts and couplings are recalled or estimated by analogy, not measured. Titration: pKa recalled, changes of shift recalled or by analogy. The methyl read from the MTBLS1 and MTBLS694 urines; its assignment rests on recalled literature. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of H4 measured in up to 104 spectra of MTBLS719, MTBLS1, PepsNMRData, MTBLS694; model-labelled by its position and pattern alone.'
evidence: real_samples
groups:
  H3:
    shift_ppm: 4.1
    spins: {H3: 1}
    spread_ppm: 0.012
    response_spread: 0.25
    titration: [{pka: 3.5, acid_minus_base_ppm: 0.03}]
  H2: {shift_ppm: 4.07, spins: {H2: 1}, spread_ppm: 0.012, titration: [{pka: 3.5, acid_minus_base_ppm: 0.22}]}
  H4:
    shift_ppm: 1.092
    spins: {H4: 3}
    spread_ppm: 0.004
    titration: [{pka: 3.5, acid_minus_base_ppm: 0.09}]
    matrices: {urine: {offset_ppm: -0.0004, spread_ppm: 0.0012, width_hz: 0.03}}
couplings_hz:
  - [H3, H2, 3.5]
  - [H3, H4, 6.45]
