format_version: 2
name: trans-Aconitate
formula: C6H6O6
mass_g_mol: 174.11
identifiers: {hmdb: HMDB0000958}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of CH measured in up to 102 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by its position and pattern alone.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.998. Not independent: see the source.'
evidence: pure_spectrum
groups:
  CH:
    shift_ppm: 6.5755
    spins: {CH: 1}
    spread_ppm: 0.004
    width_hz: 0.4
    response_spread: 0.1
    titration:
      - {pka: 2.8, acid_minus_base_ppm: 0.1}
      - {pka: 4.2, acid_minus_base_ppm: 0.12}
      - {pka: 5.3, acid_minus_base_ppm: 0.17}
    matrices: {urine: {offset_ppm: -0.0029, spread_ppm: 0.0018, width_hz: 0.78}}
  CH2:
    shift_ppm: 3.4328
    spins: {CH2: 2}
    spread_ppm: 0.004
    width_hz: 0.2
    titration:
      - {pka: 2.8, acid_minus_base_ppm: 0.1}
      - {pka: 4.2, acid_minus_base_ppm: 0.14}
      - {pka: 5.3, acid_minus_base_ppm: 0.17}
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.004}}
