format_version: 2
name: Metformin
synonyms: ["1,1-Dimethylbiguanide"]
formula: C4H11N5
mass_g_mol: 129.17
identifiers: {hmdb: HMDB0001921}
source: 'The shift was read from two urines of MTBLS719 whose LC-MS metformin is high; it coincides with creatinine''s methyl. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 2 spectra of MTBLS719; model-labelled by LC-MS of MTBLS719.'
evidence: real_samples
groups:
  NCH3:
    shift_ppm: 3.031
    spins: {NCH3: 6}
    titration: [{pka: 2.8, acid_minus_base_ppm: 0.17}]
    matrices: {urine: {offset_ppm: -0.0006, spread_ppm: 0.0022, width_hz: 0.4}}
