format_version: 2
name: Methylmalonate
formula: C4H6O4
mass_g_mol: 118.09
identifiers: {hmdb: HMDB0000202, inchikey: ZIYVHBGGAOATLY-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000398; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
evidence: tabulated
groups:
  H2:
    shift_ppm: 3.158
    spins: {H2: 1}
    spread_ppm: 0.005
    response_spread: 0.15
    titration: [{pka: 2.9, acid_minus_base_ppm: 0.22}, {pka: 5.4, acid_minus_base_ppm: 0.2}]
  CH3:
    shift_ppm: 1.2257
    spins: {CH3: 3}
    titration: [{pka: 2.9, acid_minus_base_ppm: 0.07}, {pka: 5.4, acid_minus_base_ppm: 0.09}]
    matrices: {urine: {spread_ppm: 0.005}}
couplings_hz:
  - [H2, CH3, 7.25]
