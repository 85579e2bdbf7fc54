format_version: 2
name: beta-Alanine
synonyms: ["3-Aminopropionic acid"]
formula: C3H7NO2
mass_g_mol: 89.09
identifiers: {hmdb: HMDB0000056, inchikey: UCMIRNVEIXFBKS-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000159; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and a BMRB spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 2 of 2 pure spectra; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H3:
    shift_ppm: 3.171
    spins: {H3: 2}
    spread_ppm: 0.005
    width_hz: 0.2
    titration: [{pka: 3.6, acid_minus_base_ppm: 0.1}, {pka: 10.2, acid_minus_base_ppm: 0.33}]
    matrices: {urine: {offset_ppm: -0.0006, spread_ppm: 0.005}}
  H2:
    shift_ppm: 2.5458
    spins: {H2: 2}
    width_hz: 0.4
    titration: [{pka: 3.6, acid_minus_base_ppm: 0.27}, {pka: 10.2, acid_minus_base_ppm: 0.22}]
    matrices: {urine: {offset_ppm: -0.0005, spread_ppm: 0.0035}}
couplings_hz:
  - [H3, H2, 6.74]
