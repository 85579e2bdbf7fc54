format_version: 2
name: Acetylcarnitine
synonyms: [O-Acetylcarnitine]
formula: C9H17NO4
mass_g_mol: 203.24
identifiers: {hmdb: HMDB0000201}
source: 'Started from GISSMO/BMRB bmse000464; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of NCH3, CH3 measured in up to 91 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by LC-MS of MTBLS719.'
checked: 'r >= 0.95 in every multiplet on 0 of 1 pure spectrum; the worst multiplet of the best has r = 0.883. Not independent: see the source.'
evidence: real_samples
groups:
  H3:
    shift_ppm: 5.5927
    spins: {H3: 1}
    spread_ppm: 0.002
    width_hz: 1.3
    titration: [{pka: 3.6, acid_minus_base_ppm: 0.06}]
    matrices: {urine: {spread_ppm: 0.005}}
  H4a:
    shift_ppm: 3.8422
    spins: {H4a: 1}
    spread_ppm: 0.002
    width_hz: 0.6
    titration: [{pka: 3.6, acid_minus_base_ppm: 0.06}]
    matrices: {urine: {spread_ppm: 0.005}}
  H4b:
    shift_ppm: 3.5986
    spins: {H4b: 1}
    spread_ppm: 0.002
    width_hz: 0.7
    titration: [{pka: 3.6, acid_minus_base_ppm: 0.09}]
    matrices: {urine: {spread_ppm: 0.005}}
  NCH3:
    shift_ppm: 3.1836
    spins: {NCH3: 9}
    spread_ppm: 0.002
    width_hz: 0.6
    titration: [{pka: 3.6, acid_minus_base_ppm: 0.01}]
    matrices: {urine: {offset_ppm: -0.0027, spread_ppm: 0.0017, width_hz: 0.89}}
  H2a:
    shift_ppm: 2.6291
    spins: {H2a: 1}
    width_hz: 0.4
    titration: [{pka: 3.6, acid_minus_base_ppm: 0.2}]
    matrices: {urine: {spread_ppm: 0.005}}
  H2b:
    shift_ppm: 2.499
    spins: {H2b: 1}
    spread_ppm: 0.004
    titration: [{pka: 3.6, acid_minus_base_ppm: 0.3}]
    matrices: {urine: {spread_ppm: 0.005}}
  CH3:
    shift_ppm: 2.1326
    spins: {CH3: 3}
    spread_ppm: 0.002
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0007, spread_ppm: 0.0014, width_hz: 0.0}}
couplings_hz:
  - [H3, H4a, 8.78]
  - [H3, H4b, 1.26]
  - [H3, H2a, 5.61]
  - [H3, H2b, 7.66]
  - [H4a, H4b, -14.48]
  - [H2a, H2b, -15.47]
