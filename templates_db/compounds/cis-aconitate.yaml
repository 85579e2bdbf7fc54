format_version: 2
name: cis-Aconitate
formula: C6H6O6
mass_g_mol: 174.11
identifiers: {hmdb: HMDB0000072}
source: 'Adapted from GISSMO/BMRB bmse000705. Both shifts and the last pKa fitted to the triplet and doublet in urines of MTBLS719, MTBLS1, MTBLS24, PepsNMRData and MTBLS694, against the pH from the histidines. The triplet''s change of shift, the other pKa values and the effect of salt are recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
evidence: real_samples
groups:
  CH:
    shift_ppm: 5.667
    spins: {CH: 1}
    spread_ppm: 0.015
    width_hz: 0.2
    titration:
      - {pka: 2.0, acid_minus_base_ppm: 0.1}
      - {pka: 4.3, acid_minus_base_ppm: 0.1}
      - {pka: 5.82, acid_minus_base_ppm: 0.55, pka_per_salt: -0.2}
  CH2:
    shift_ppm: 3.0978
    spins: {CH2: 2}
    spread_ppm: 0.005
    width_hz: 0.2
    titration:
      - {pka: 2.0, acid_minus_base_ppm: 0.06}
      - {pka: 4.3, acid_minus_base_ppm: 0.15}
      - {pka: 5.82, acid_minus_base_ppm: 0.1458, pka_per_salt: -0.2}
couplings_hz:
  - [CH, CH2, 1.35]
