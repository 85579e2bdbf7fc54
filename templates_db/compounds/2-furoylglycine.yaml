format_version: 2
name: "2-Furoylglycine"
formula: C7H7NO4
mass_g_mol: 169.14
identifiers: {hmdb: HMDB0000439, inchikey: KSPQDMRTZZYQLM-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000615; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of H5, H3, H4 measured in up to 24 spectra of MTBLS719, MTBLS1, MTBLS24, MTBLS694; model-labelled by LC-MS of MTBLS719 and their pattern.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.996. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H5:
    shift_ppm: 7.6832
    spins: {H5: 1}
    spread_ppm: 0.002
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0001, spread_ppm: 0.0012, width_hz: 0.2}}
  H3:
    shift_ppm: 7.1736
    spins: {H3: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    response_spread: 0.1
    matrices: {urine: {offset_ppm: 0.0001, spread_ppm: 0.0011, width_hz: 0.06}}
  H4:
    shift_ppm: 6.6291
    spins: {H4: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    response_spread: 0.1
    matrices: {urine: {offset_ppm: 0.0011, spread_ppm: 0.0012, width_hz: 0.0}}
  CH2:
    shift_ppm: 3.918
    spins: {CH2: 2}
    width_hz: 0.5
    response_spread: 0.25
    titration: [{pka: 3.5, acid_minus_base_ppm: 0.23}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  NH:
    shift_ppm: 8.4
    spins: {NH: 1}
    spread_ppm: 0.02
    width_hz: 8.0
    response: 0.2
    response_spread: 0.8
    exchangeable: true
couplings_hz:
  - [H5, H3, 0.79]
  - [H5, H4, 1.77]
  - [H3, H4, 3.56]
  - [CH2, NH, 5.8]
