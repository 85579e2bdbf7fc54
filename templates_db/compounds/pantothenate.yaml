format_version: 2
name: Pantothenate
synonyms: [Vitamin B5]
formula: C9H17NO5
mass_g_mol: 219.24
identifiers: {hmdb: HMDB0000210, inchikey: GHOKWGTUZJEAQD-ZETCQYMHSA-N}
source: 'Started from GISSMO/BMRB bmse000287; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of CH3a measured in up to 102 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by LC-MS of MTBLS719.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.998. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2:
    shift_ppm: 3.9753
    spins: {H2: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  H4a:
    shift_ppm: 3.5027
    spins: {H4a: 1}
    spread_ppm: 0.002
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  NCH2:
    shift_ppm: 3.4296
    spins: {NCH2: 2}
    spread_ppm: 0.002
    width_hz: 0.5
    titration: [{pka: 4.4, acid_minus_base_ppm: 0.07}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  H4b:
    shift_ppm: 3.3855
    spins: {H4b: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  CH2:
    shift_ppm: 2.4081
    spins: {CH2: 2}
    width_hz: 0.4
    titration: [{pka: 4.4, acid_minus_base_ppm: 0.21}]
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  CH3a:
    shift_ppm: 0.9197
    spins: {CH3a: 3}
    spread_ppm: 0.002
    width_hz: 0.5
    matrices: {urine: {offset_ppm: -0.0005, spread_ppm: 0.0017, width_hz: 0.95}}
  CH3b:
    shift_ppm: 0.883
    spins: {CH3b: 3}
    spread_ppm: 0.002
    width_hz: 0.4
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  NH:
    shift_ppm: 8.0
    spins: {NH: 1}
    spread_ppm: 0.02
    width_hz: 8.0
    response: 0.7
    response_spread: 0.5
    exchangeable: true
couplings_hz:
  - [H4a, H4b, -11.23]
  - [NCH2, CH2, 6.84]
  - [NCH2, NH, 5.9]
