format_version: 2
name: Carnitine
formula: C7H15NO3
mass_g_mol: 161.2
identifiers: {hmdb: HMDB0000062, chebi: 'CHEBI:16347'}
source: 'Started from GISSMO/BMRB bmse000074; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of NCH3, H2a, H2b measured in up to 114 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by their pattern, and covariation with the acylcarnitines in LC-MS of MTBLS719.'
checked: 'r >= 0.95 in every multiplet on 0 of 1 pure spectrum; the worst multiplet of the best has r = 0.881. Not independent: see the source.'
evidence: real_samples
groups:
  H3:
    shift_ppm: 4.5563
    spins: {H3: 1}
    spread_ppm: 0.002
    width_hz: 1.8
    response_spread: 0.25
    titration: [{pka: 3.8, acid_minus_base_ppm: 0.11}]
    matrices: {urine: {spread_ppm: 0.005}}
  H4a:
    shift_ppm: 3.4267
    spins: {H4a: 1}
    spread_ppm: 0.002
    width_hz: 0.4
    titration: [{pka: 3.8, acid_minus_base_ppm: 0.07}]
    matrices: {urine: {spread_ppm: 0.005}}
  H4b:
    shift_ppm: 3.4097
    spins: {H4b: 1}
    spread_ppm: 0.002
    width_hz: 0.5
    titration: [{pka: 3.8, acid_minus_base_ppm: 0.07}]
    matrices: {urine: {spread_ppm: 0.005}}
  NCH3:
    shift_ppm: 3.2161
    spins: {NCH3: 9}
    spread_ppm: 0.002
    width_hz: 0.6
    titration: [{pka: 3.8, acid_minus_base_ppm: 0.01}]
    matrices: {urine: {offset_ppm: -0.0025, spread_ppm: 0.0017, width_hz: 0.62}}
  H2a:
    shift_ppm: 2.4453
    spins: {H2a: 1}
    width_hz: 0.2
    titration: [{pka: 3.8, acid_minus_base_ppm: 0.23}]
    matrices: {urine: {offset_ppm: -0.0029, spread_ppm: 0.0016, width_hz: 0.12}}
  H2b:
    shift_ppm: 2.4124
    spins: {H2b: 1}
    width_hz: 0.2
    titration: [{pka: 3.8, acid_minus_base_ppm: 0.22}]
    matrices: {urine: {offset_ppm: 0.0014, spread_ppm: 0.0015, width_hz: 0.38}}
couplings_hz:
  - [H3, H4a, 9.82]
  - [H3, H4b, 1.48]
  - [H3, H2a, 7.23]
  - [H3, H2b, 6.13]
  - [H4a, H4b, -13.79]
  - [H2a, H2b, -15.35]
