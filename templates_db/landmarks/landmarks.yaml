# What a spectrum's axis, field and kind are tested against before any fit. Positions and patterns are the library's.
format_version: 1
# Plentiful in at least one kind of sample, with a plain multiplet. The choice is a language model's.
compounds:
  - 2-Hydroxyisobutyrate
  - 3-Hydroxybutyrate
  - 3-Hydroxyisovalerate
  - Acetate
  - Acetone
  - Alanine
  - Betaine
  - Choline
  - Citrate
  - Creatine
  - Creatinine
  - Dimethylamine
  - Ethanol
  - Formate
  - Fumarate
  - Glucose
  - Glycine
  - Hippurate
  - Isoleucine
  - Lactate
  - Malate
  - Methanol
  - Pyruvate
  - Succinate
  - Sucrose
  - Threonine
  - Trigonelline
  - Trimethylamine N-oxide
  - Tyrosine
  - Valine
# Every sample of this kind, unless it is a blank, shows at least one of these.
obligatory:
  urine: [Creatinine]
  serum: [Glucose, Lactate]
  plasma: [Glucose, Lactate]
  csf: [Glucose, Lactate]
# The ratio of these two groups tells urine from blood and CSF.
kidney_markers:
  excreted: [Creatinine]
  reabsorbed: [Alanine, Lactate, Valine]
# A solvent whose name holds one of these, once all but its letters and digits is dropped, is not water.
organic_solvents:
  [acetic, acetone, acetonitrile, benzene, c5d5n, c6d6, ccl4, cd2cl2, cd3cn, cd3co, cd3od, cd3oh, cdcl3, chcl3, chloroform,
   cyclohexane, dichloromethane, dioxane, dmf, dmso, ethanol, etod, meod, meoh, methanol, methylenechloride, neat, pyr,
   sulfoxide, tfa, tfe, thf, tol]
