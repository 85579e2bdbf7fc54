format_version: 2
name: Hippurate
synonyms: [N-Benzoylglycine]
formula: C9H9NO3
mass_g_mol: 179.18
identifiers: {hmdb: HMDB0000714, inchikey: QIAFMBKCNZACKA-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000408; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. Shifts, the amide coupling and the amide response then fitted to the MTBLS1 and MTBLS694 urines. What is recalled was recalled by a language model and not checked against a source. CH2_ND is the singlet of the molecules whose amide holds deuterium, read from urines of MTBLS1; its share is that of D2O in the solvent. In urine, positions and widths measured in up to 123 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 0 of 1 pure spectrum; the worst multiplet of the best has r = 0.912. Not independent: see the source.'
evidence: real_samples
groups:
  H2_6:
    shift_ppm: 7.822
    spins: {H2_6: 1, H2_6': 1}
    spread_ppm: 0.002
    width_hz: 0.2
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0004, spread_ppm: 0.0021, width_hz: 0.06}}
  H4:
    shift_ppm: 7.6255
    spins: {H4: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    response_spread: 0.1
    titration: [{pka: 3.6, acid_minus_base_ppm: 0.01}]
    matrices: {urine: {offset_ppm: -0.0011, spread_ppm: 0.0021, width_hz: 0.0}}
  H3_5:
    shift_ppm: 7.5403
    spins: {H3_5: 1, H3_5': 1}
    spread_ppm: 0.002
    width_hz: 0.1
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0008, spread_ppm: 0.0022, width_hz: 0.0}}
  CH2:
    shift_ppm: 3.9573
    spins: {CH2: 2}
    weight: 0.85
    width_hz: 0.7
    response_spread: 0.25
    titration: [{pka: 3.6, acid_minus_base_ppm: 0.22}]
    matrices: {urine: {offset_ppm: -0.0004, spread_ppm: 0.0015, width_hz: 0.51}}
  NH:
    shift_ppm: 8.503
    spins: {NH: 1}
    spread_ppm: 0.012
    width_hz: 9.0
    response: 0.15
    response_spread: 0.8
    exchangeable: true
    titration: [{pka: 3.6, acid_minus_base_ppm: 0.3}]
  CH2_ND:
    shift_ppm: 3.9545
    spins: {CH2_ND: 2}
    weight: 0.15
    spread_ppm: 0.002
    width_hz: 0.9
    response_spread: 1.0
    titration: [{pka: 3.6, acid_minus_base_ppm: 0.22}]
    matrices: {urine: {offset_ppm: 0.0003, spread_ppm: 0.0016, width_hz: 1.53}}
couplings_hz:
  - [H2_6, H2_6', 1.92]
  - [H3_5, H3_5', 1.28]
  - [H2_6, H4, 1.22]
  - [H2_6', H4, 1.22]
  - [H2_6, H3_5, 7.87]
  - [H2_6', H3_5', 7.87]
  - [H2_6, H3_5', 0.54]
  - [H2_6', H3_5, 0.54]
  - [H4, H3_5, 7.5]
  - [H4, H3_5', 7.5]
  - [CH2, NH, 5.6]
