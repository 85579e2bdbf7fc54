format_version: 2
name: Urea
formula: CH4N2O
mass_g_mol: 60.06
identifiers: {hmdb: HMDB0000294}
source: 'Position and width fitted to urines of MTBLS719, MTBLS1, MTBLS24, PepsNMRData and MTBLS694. The response is the median area there over that of the urine panel''s typical level, so a concentration is only an order of magnitude.'
evidence: tabulated
groups:
  NH2:
    shift_ppm: 5.773
    spins: {NH2: 4}
    spread_ppm: 0.009
    width_hz: 55.0
    response: 0.08
    response_spread: 0.8
    exchangeable: true
