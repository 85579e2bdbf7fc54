format_version: 2
name: Allantoin
formula: C4H6N4O3
mass_g_mol: 158.12
identifiers: {hmdb: HMDB0000462}
source: 'Started from GISSMO/BMRB bmse000437; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 97 spectra of MTBLS719, MTBLS1, PepsNMRData, MTBLS694; model-labelled by its position and pattern alone.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H4:
    shift_ppm: 5.3774
    spins: {H4: 1}
    width_hz: 1.5
    matrices: {urine: {offset_ppm: 0.0026, spread_ppm: 0.0026, width_hz: 1.37}}
  NH1:
    shift_ppm: 8.0
    spins: {NH1: 1}
    spread_ppm: 0.02
    width_hz: 12.0
    response: 0.15
    response_spread: 1.0
    exchangeable: true
  NH6:
    shift_ppm: 7.27
    spins: {NH6: 1}
    spread_ppm: 0.02
    width_hz: 14.0
    response: 0.15
    response_spread: 1.0
    exchangeable: true
  NH2:
    shift_ppm: 6.02
    spins: {NH2: 2}
    spread_ppm: 0.02
    width_hz: 20.0
    response: 0.15
    response_spread: 1.0
    exchangeable: true
