format_version: 2
name: Tryptophan
synonyms: [Trp]
formula: C11H12N2O2
mass_g_mol: 204.23
identifiers: {hmdb: HMDB0000929, other_hmdb: HMDB0013609}
source: 'Started from GISSMO/BMRB bmse000868; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 3 BMRB spectra. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of H4 measured in up to 18 spectra of MTBLS719, MTBLS1, MTBLS24; model-labelled by a doublet that is tallest where LC-MS of MTBLS719 is highest.'
checked: 'r >= 0.95 in every multiplet on 2 of 4 pure spectra; the worst multiplet of the best has r = 0.989. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H4:
    shift_ppm: 7.7225
    spins: {H4: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    response_spread: 0.1
    titration: [{pka: 2.4, acid_minus_base_ppm: -0.04}]
    matrices: {urine: {offset_ppm: -0.0014, spread_ppm: 0.0025, width_hz: 0.47}}
  H7:
    shift_ppm: 7.5307
    spins: {H7: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    response_spread: 0.1
    titration: [{pka: 9.4, acid_minus_base_ppm: 0.04}]
    matrices: {urine: {offset_ppm: -0.0018, spread_ppm: 0.0035}}
  H2:
    shift_ppm: 7.3125
    spins: {H2: 1}
    spread_ppm: 0.006
    width_hz: 0.8
    response_spread: 0.1
    titration: [{pka: 2.4, acid_minus_base_ppm: 0.01}, {pka: 9.4, acid_minus_base_ppm: 0.08}]
    matrices: {urine: {offset_ppm: -0.0021, spread_ppm: 0.006}}
  H6:
    shift_ppm: 7.2728
    spins: {H6: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    response_spread: 0.1
    titration: [{pka: 9.4, acid_minus_base_ppm: 0.04}]
    matrices: {urine: {offset_ppm: -0.0018, spread_ppm: 0.0035}}
  H5:
    shift_ppm: 7.1897
    spins: {H5: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    response_spread: 0.1
    titration: [{pka: 9.4, acid_minus_base_ppm: 0.04}]
    matrices: {urine: {offset_ppm: -0.0018, spread_ppm: 0.0035}}
  Ha:
    shift_ppm: 4.0496
    spins: {Ha: 1}
    spread_ppm: 0.005
    titration: [{pka: 2.4, acid_minus_base_ppm: 0.33}, {pka: 9.4, acid_minus_base_ppm: 0.48}]
    matrices: {urine: {offset_ppm: -0.0037, spread_ppm: 0.005}}
  Hb2:
    shift_ppm: 3.4738
    spins: {Hb2: 1}
    width_hz: 0.7
    titration: [{pka: 2.4, acid_minus_base_ppm: 0.05}, {pka: 9.4, acid_minus_base_ppm: 0.3}]
    matrices: {urine: {offset_ppm: -0.0024, spread_ppm: 0.0035}}
  Hb3:
    shift_ppm: 3.3004
    spins: {Hb3: 1}
    width_hz: 0.6
    titration: [{pka: 2.4, acid_minus_base_ppm: 0.13}, {pka: 9.4, acid_minus_base_ppm: 0.27}]
    matrices: {urine: {offset_ppm: -0.0022, spread_ppm: 0.0035}}
  NH:
    shift_ppm: 10.17
    spins: {NH: 1}
    spread_ppm: 0.02
    width_hz: 10.0
    response: 0.7
    response_spread: 0.5
    exchangeable: true
couplings_hz:
  - [H4, H7, 0.74]
  - [H4, H6, 1.12]
  - [H4, H5, 8.01]
  - [H7, H6, 8.22]
  - [H7, H5, 0.94]
  - [H6, H5, 7.01]
  - [Ha, Hb2, 4.84]
  - [Ha, Hb3, 8.04]
  - [Hb2, Hb3, -15.36]
