format_version: 2
name: Ascorbate
synonyms: [Vitamin C]
formula: C6H8O6
mass_g_mol: 176.12
identifiers: {hmdb: HMDB0000044, chebi: 'CHEBI:29073'}
source: 'Started from GISSMO/BMRB bmse000182; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of H4 measured in up to 15 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.997. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H4:
    shift_ppm: 4.5054
    spins: {H4: 1}
    width_hz: 0.2
    response_spread: 0.1
    titration: [{pka: 4.1, acid_minus_base_ppm: 0.44}]
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.0014, width_hz: 0.35}}
  H5:
    shift_ppm: 4.0106
    spins: {H5: 1}
    titration: [{pka: 4.1, acid_minus_base_ppm: 0.05}]
    matrices: {urine: {offset_ppm: 0.002, spread_ppm: 0.0035}}
  H6a:
    shift_ppm: 3.7448
    spins: {H6a: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.003, spread_ppm: 0.0035}}
  H6b:
    shift_ppm: 3.7202
    spins: {H6b: 1}
    spread_ppm: 0.002
    matrices: {urine: {offset_ppm: 0.003, spread_ppm: 0.0035}}
couplings_hz:
  - [H4, H5, 1.95]
  - [H5, H6a, 5.63]
  - [H5, H6b, 7.56]
  - [H6a, H6b, -11.55]
