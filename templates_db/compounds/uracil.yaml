format_version: 2
name: Uracil
formula: C4H4N2O2
mass_g_mol: 112.09
identifiers: {hmdb: HMDB0000300, inchikey: ISAKRJDGNUQOIC-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000187; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of H5 measured in up to 29 spectra of MTBLS1, PepsNMRData; model-labelled by its position and pattern alone.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 1.000. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H6:
    shift_ppm: 7.5341
    spins: {H6: 1}
    spread_ppm: 0.008
    width_hz: 0.2
    response_spread: 0.1
    titration: [{pka: 9.4, acid_minus_base_ppm: -0.08}]
    matrices: {urine: {offset_ppm: -0.0009, spread_ppm: 0.008}}
  H5:
    shift_ppm: 5.7936
    spins: {H5: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    titration: [{pka: 9.4, acid_minus_base_ppm: 0.1}]
    matrices: {urine: {offset_ppm: -0.003, spread_ppm: 0.0033, width_hz: 0.22}}
couplings_hz:
  - [H6, H5, 7.67]
