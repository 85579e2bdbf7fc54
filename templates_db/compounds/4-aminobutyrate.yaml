format_version: 2
name: "4-Aminobutyrate"
synonyms: [GABA, gamma-Aminobutyric acid]
formula: C4H9NO2
mass_g_mol: 103.12
identifiers: {hmdb: HMDB0000112, inchikey: BTCSSZJGUNDROE-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000340; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 4 BMRB spectra. Titration: recalled, with H2''s lower step scaled to two beers near pH 3 (LGL Bavaria). Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 4 of 5 pure spectra; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H4:
    shift_ppm: 3.003
    spins: {H4: 1, H4': 1}
    spread_ppm: 0.006
    width_hz: 0.2
    titration: [{pka: 4.1, acid_minus_base_ppm: 0.04}, {pka: 10.5, acid_minus_base_ppm: 0.41}]
    matrices: {urine: {offset_ppm: -0.0004, spread_ppm: 0.006}}
  H2:
    shift_ppm: 2.2857
    spins: {H2: 2}
    width_hz: 0.2
    titration: [{pka: 4.1, acid_minus_base_ppm: 0.2258}, {pka: 10.5, acid_minus_base_ppm: 0.11}]
    matrices: {urine: {offset_ppm: -0.0003, spread_ppm: 0.0035}}
  H3:
    shift_ppm: 1.8942
    spins: {H3: 1, H3': 1}
    titration: [{pka: 4.1, acid_minus_base_ppm: 0.06}, {pka: 10.5, acid_minus_base_ppm: 0.21}]
    matrices: {urine: {offset_ppm: -0.0003, spread_ppm: 0.0035}}
couplings_hz:
  - [H4, H3, 6.14]
  - [H4', H3', 6.14]
  - [H4, H3', 9.07]
  - [H4', H3, 9.07]
  - [H2, H3, 7.39]
  - [H2, H3', 7.39]
  - [H4, H4', -12.88]
  - [H3, H3', -13.71]
