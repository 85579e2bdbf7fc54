format_version: 2
name: "4-Pyridoxate"
formula: C8H9NO4
mass_g_mol: 183.16
identifiers: {hmdb: HMDB0000017, inchikey: HXACOUQIXZGNBF-UHFFFAOYSA-N}
source: 'Adapted from GISSMO/BMRB bmse000930; what that lacks or has wrong is recalled or by analogy. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. H6 was then moved to the singlet that correlates with its LC-MS value in urines of MTBLS719.'
evidence: tabulated
groups:
  H6:
    shift_ppm: 7.855
    spins: {H6: 1}
    spread_ppm: 0.006
    width_hz: 1.0
    titration: [{pka: 5.5, acid_minus_base_ppm: 0.25}]
  CH2:
    shift_ppm: 4.74
    spins: {CH2: 2}
    spread_ppm: 0.02
    response_spread: 0.5
    titration: [{pka: 5.5, acid_minus_base_ppm: 0.2}]
  CH3: {shift_ppm: 2.43, spins: {CH3: 3}, spread_ppm: 0.015, titration: [{pka: 5.5, acid_minus_base_ppm: 0.17}]}
