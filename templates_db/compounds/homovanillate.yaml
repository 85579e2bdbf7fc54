format_version: 2
name: Homovanillate
synonyms: [HVA]
formula: C9H10O4
mass_g_mol: 182.17
identifiers: {hmdb: HMDB0000118, inchikey: QRMZSPFSDQBLIX-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000132; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.996. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H2:
    shift_ppm: 6.9376
    spins: {H2: 1}
    spread_ppm: 0.005
    width_hz: 0.6
    titration: [{pka: 4.3, acid_minus_base_ppm: 0.02}]
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.005}}
  H5:
    shift_ppm: 6.8699
    spins: {H5: 1}
    spread_ppm: 0.006
    width_hz: 0.2
    titration: [{pka: 4.3, acid_minus_base_ppm: 0.02}]
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.006}}
  H6:
    shift_ppm: 6.7661
    spins: {H6: 1}
    spread_ppm: 0.005
    width_hz: 0.6
    titration: [{pka: 4.3, acid_minus_base_ppm: 0.03}]
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.005}}
  OCH3:
    shift_ppm: 3.8577
    spins: {OCH3: 3}
    spread_ppm: 0.002
    width_hz: 0.2
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
  CH2:
    shift_ppm: 3.4425
    spins: {CH2: 2}
    width_hz: 0.5
    titration: [{pka: 4.3, acid_minus_base_ppm: 0.21}]
    matrices: {urine: {offset_ppm: 0.0022, spread_ppm: 0.0035}}
couplings_hz:
  - [H2, H6, 2.0]
  - [H5, H6, 8.05]
