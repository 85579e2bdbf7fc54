format_version: 2
name: "1-Methylxanthine"
formula: C6H6N4O2
mass_g_mol: 166.14
identifiers: {hmdb: HMDB0010738, chebi: 'CHEBI:68444'}
source: 'Read from urines of MTBLS719: two singlets of 1 and 3 protons in those who excrete caffeine metabolites, assigned by recalled shifts and by the movement of H8 with pH. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 38 spectra of MTBLS719, MTBLS1, PepsNMRData, MTBLS694; model-labelled by their areas.'
evidence: real_samples
groups:
  H8:
    shift_ppm: 7.888
    spins: {H8: 1}
    spread_ppm: 0.008
    response_spread: 0.1
    titration: [{pka: 7.7, acid_minus_base_ppm: 0.17}]
    matrices: {urine: {offset_ppm: -0.0026, spread_ppm: 0.0045, width_hz: 0.48}}
  NCH3:
    shift_ppm: 3.322
    spins: {NCH3: 3}
    spread_ppm: 0.005
    matrices: {urine: {offset_ppm: 0.0034, spread_ppm: 0.0028, width_hz: 0.12}}
