format_version: 2
name: Ethylmalonate
formula: C5H8O4
mass_g_mol: 132.12
identifiers: {hmdb: HMDB0000622, inchikey: UKFXDFUAPNAMPJ-UHFFFAOYSA-N}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB); completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
evidence: tabulated
groups:
  H2:
    shift_ppm: 2.982
    spins: {H2: 1}
    spread_ppm: 0.006
    response_spread: 0.15
    titration: [{pka: 2.8, acid_minus_base_ppm: 0.22}, {pka: 5.5, acid_minus_base_ppm: 0.2}]
  H3:
    shift_ppm: 1.7043
    spins: {H3: 2}
    width_hz: 0.6
    titration: [{pka: 2.8, acid_minus_base_ppm: 0.08}, {pka: 5.5, acid_minus_base_ppm: 0.1}]
    matrices: {urine: {spread_ppm: 0.005}}
  H4:
    shift_ppm: 0.8701
    spins: {H4: 3}
    spread_ppm: 0.002
    width_hz: 0.2
    titration: [{pka: 2.8, acid_minus_base_ppm: 0.04}, {pka: 5.5, acid_minus_base_ppm: 0.04}]
    matrices: {urine: {spread_ppm: 0.005}}
couplings_hz:
  - [H2, H3, 7.8]
  - [H3, H4, 7.4]
