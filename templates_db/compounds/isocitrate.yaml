format_version: 2
name: Isocitrate
formula: C6H8O7
mass_g_mol: 192.12
identifiers: {hmdb: HMDB0000193, chebi: 'CHEBI:30887'}
source: 'Started from GISSMO/BMRB bmse000025; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2:
    shift_ppm: 3.9798
    spins: {H2: 1}
    spread_ppm: 0.012
    titration:
      - {pka: 3.1, acid_minus_base_ppm: 0.18}
      - {pka: 4.3, acid_minus_base_ppm: 0.15}
      - {pka: 5.7, acid_minus_base_ppm: 0.12}
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.012}}
  H3:
    shift_ppm: 2.9649
    spins: {H3: 1}
    spread_ppm: 0.007
    titration:
      - {pka: 3.1, acid_minus_base_ppm: 0.15}
      - {pka: 4.3, acid_minus_base_ppm: 0.16}
      - {pka: 5.7, acid_minus_base_ppm: 0.14}
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.007}}
  H4a:
    shift_ppm: 2.4995
    spins: {H4a: 1}
    spread_ppm: 0.007
    width_hz: 0.2
    titration:
      - {pka: 3.1, acid_minus_base_ppm: 0.08}
      - {pka: 4.3, acid_minus_base_ppm: 0.13}
      - {pka: 5.7, acid_minus_base_ppm: 0.15}
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.007}}
  H4b:
    shift_ppm: 2.4153
    spins: {H4b: 1}
    spread_ppm: 0.007
    width_hz: 0.2
    titration:
      - {pka: 3.1, acid_minus_base_ppm: 0.08}
      - {pka: 4.3, acid_minus_base_ppm: 0.1}
      - {pka: 5.7, acid_minus_base_ppm: 0.1}
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.007}}
couplings_hz:
  - [H2, H3, 4.88]
  - [H3, H4a, 7.98]
  - [H3, H4b, 7.21]
  - [H4a, H4b, -15.4]
