# Levels are per creatinine in the source, scaled here to 8 mM of creatinine.
# "HMDB": the typical value of its reports, as tabulated by rDolphin.
# "recalled": recalled by a language model and not checked against a source.
# "HMDB normal range": the mean of its adult reports.
# "estimated": by a language model, from doses and from peak areas in the urines of docs/library-validation.md.
# Fold ranges, prevalences and the pH are a language model's estimates. A fold range is relative to creatinine. An
# endogenous compound has a prevalence of 0.99 even if its usual level is below the detection limit.
format_version: 1
ph: 7.0
ph_spread: 0.35
compounds:
  1-Methyladenosine: {typical_mM: 0.016, fold_range: 4, prevalence: 0.99, source: recalled by a language model}
  1-Methylnicotinamide: {typical_mM: 0.033, fold_range: 6, prevalence: 0.99, source: HMDB}
  1-Methylurate: {typical_mM: 0.08, fold_range: 6, prevalence: 0.8, source: estimated by a language model}
  1-Methylxanthine: {typical_mM: 0.064, fold_range: 6, prevalence: 0.7, source: estimated by a language model}
  "2,3-Butanediol": {typical_mM: 0.024, fold_range: 10, prevalence: 0.6, source: recalled by a language model}
  2-Aminoadipate: {typical_mM: 0.032, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  2-Aminobutyrate: {typical_mM: 0.008, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  2-Furoylglycine: {typical_mM: 0.054, fold_range: 10, prevalence: 0.9, source: HMDB}
  2-Hydroxybutyrate: {typical_mM: 0.008, fold_range: 10, prevalence: 0.6, source: recalled by a language model}
  2-Hydroxyglutarate: {typical_mM: 0.04, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  2-Hydroxyhippurate: {typical_mM: 0.024, fold_range: 40, prevalence: 0.6, source: estimated by a language model}
  2-Hydroxyibuprofen: {typical_mM: 0.32, fold_range: 10, prevalence: 0.05, source: estimated by a language model}
  2-Hydroxyisobutyrate: {typical_mM: 0.04, fold_range: 4, prevalence: 0.99, source: HMDB}
  2-Hydroxyisovalerate: {typical_mM: 0.0049, fold_range: 20, prevalence: 0.3, source: HMDB}
  2-Oxoglutarate: {typical_mM: 0.08, fold_range: 10, prevalence: 0.99, source: recalled by a language model}
  2-Oxoisocaproate: {typical_mM: 0.0045, fold_range: 20, prevalence: 0.3, source: HMDB}
  2-Oxoisovalerate: {typical_mM: 0.0029, fold_range: 20, prevalence: 0.3, source: HMDB}
  3-(3-Hydroxyphenyl)-3-hydroxypropionate: {typical_mM: 0.11, fold_range: 10, prevalence: 0.9, source: HMDB normal range}
  3-Aminoisobutyrate: {typical_mM: 0.087, fold_range: 15, prevalence: 0.99, source: HMDB}
  3-Hydroxy-3-methylglutarate: {typical_mM: 0.024, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  3-Hydroxybutyrate: {typical_mM: 0.024, fold_range: 20, prevalence: 0.99, source: recalled by a language model}
  3-Hydroxyhippurate: {typical_mM: 0.064, fold_range: 10, prevalence: 0.9, source: recalled by a language model}
  3-Hydroxyisobutyrate: {typical_mM: 0.096, fold_range: 6, prevalence: 0.99, source: estimated by a language model}
  3-Hydroxyisovalerate: {typical_mM: 0.048, fold_range: 4, prevalence: 0.99, source: recalled by a language model}
  3-Hydroxyphenylacetate: {typical_mM: 0.047, fold_range: 10, prevalence: 0.99, source: HMDB}
  3-Hydroxypropionate: {typical_mM: 0.032, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  3-Methyl-2-oxovalerate: {typical_mM: 0.012, fold_range: 20, prevalence: 0.3, source: HMDB}
  3-Methyladipate: {typical_mM: 0.016, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  3-Methylglutaconate: {typical_mM: 0.032, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  3-Methylxanthine: {typical_mM: 0.051, fold_range: 10, prevalence: 0.8, source: HMDB}
  4-Aminobutyrate: {typical_mM: 0.004, fold_range: 20, prevalence: 0.3, source: recalled by a language model}
  4-Deoxyerythronate: {typical_mM: 0.056, fold_range: 4, prevalence: 0.99, source: recalled by a language model}
  4-Deoxythreonate: {typical_mM: 0.12, fold_range: 4, prevalence: 0.99, source: recalled by a language model}
  4-Hydroxybenzoate: {typical_mM: 0.016, fold_range: 20, prevalence: 0.3, source: HMDB}
  4-Hydroxyhippurate: {typical_mM: 0.08, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  4-Hydroxyphenylacetate: {typical_mM: 0.08, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  4-Hydroxyproline: {typical_mM: 0.008, fold_range: 20, prevalence: 0.3, source: recalled by a language model}
  4-Pyridoxate: {typical_mM: 0.026, fold_range: 10, prevalence: 0.99, source: HMDB}
  5-Acetylamino-6-amino-3-methyluracil: {typical_mM: 0.056, fold_range: 6, prevalence: 0.8, source: estimated by a language model}
  5-Hydroxyindoleacetate: {typical_mM: 0.016, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  7-Methylxanthine: {typical_mM: 0.08, fold_range: 10, prevalence: 0.8, source: HMDB}
  Acetamide: {typical_mM: 0.024, fold_range: 10, prevalence: 0.1, source: recalled by a language model}
  Acetate: {typical_mM: 0.064, fold_range: 12, prevalence: 0.99, source: recalled by a language model}
  Acetoacetate: {typical_mM: 0.04, fold_range: 20, prevalence: 0.99, source: recalled by a language model}
  Acetone: {typical_mM: 0.016, fold_range: 20, prevalence: 0.99, source: recalled by a language model}
  Acetylcarnitine: {typical_mM: 0.029, fold_range: 10, prevalence: 0.99, source: HMDB}
  Adipate: {typical_mM: 0.016, fold_range: 10, prevalence: 0.99, source: recalled by a language model}
  Alanine: {typical_mM: 0.27, fold_range: 4, prevalence: 0.99, source: HMDB}
  Allantoin: {typical_mM: 0.12, fold_range: 6, prevalence: 0.99, source: HMDB}
  Anserine: {typical_mM: 0.024, fold_range: 20, prevalence: 0.3, source: recalled by a language model}
  Arabinose: {typical_mM: 0.12, fold_range: 6, prevalence: 0.99, source: HMDB}
  Arabitol: {typical_mM: 0.22, fold_range: 4, prevalence: 0.99, source: HMDB}
  Arginine: {typical_mM: 0.038, fold_range: 6, prevalence: 0.99, source: HMDB}
  Ascorbate: {typical_mM: 0.12, fold_range: 30, prevalence: 0.6, source: recalled by a language model}
  Asparagine: {typical_mM: 0.056, fold_range: 6, prevalence: 0.99, source: HMDB}
  Aspartate: {typical_mM: 0.013, fold_range: 6, prevalence: 0.99, source: HMDB}
  Benzoate: {typical_mM: 0.016, fold_range: 20, prevalence: 0.3, source: recalled by a language model}
  beta-Alanine: {typical_mM: 0.019, fold_range: 10, prevalence: 0.99, source: HMDB}
  Betaine: {typical_mM: 0.14, fold_range: 6, prevalence: 0.99, source: HMDB}
  Butyrate: {typical_mM: 0.008, fold_range: 20, prevalence: 0.3, source: recalled by a language model}
  Caffeine: {typical_mM: 0.008, fold_range: 10, prevalence: 0.7, source: estimated by a language model}
  Carboxyibuprofen: {typical_mM: 0.64, fold_range: 10, prevalence: 0.05, source: estimated by a language model}
  Carnitine: {typical_mM: 0.066, fold_range: 10, prevalence: 0.99, source: HMDB normal range}
  Carnosine: {typical_mM: 0.024, fold_range: 10, prevalence: 0.6, source: recalled by a language model}
  Choline: {typical_mM: 0.024, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  cis-Aconitate: {typical_mM: 0.3, fold_range: 4, prevalence: 0.99, source: HMDB normal range}
  Citramalate: {typical_mM: 0.024, fold_range: 6, prevalence: 0.99, source: HMDB normal range}
  Citrate: {typical_mM: 2.3, fold_range: 6, prevalence: 0.99, source: HMDB}
  Citrulline: {typical_mM: 0.016, fold_range: 6, prevalence: 0.99, source: HMDB}
  Creatine: {typical_mM: 0.2, fold_range: 15, prevalence: 0.99, source: recalled by a language model}
  Creatinine: {typical_mM: 8, fold_range: 4, prevalence: 0.99, source: within the IVDr range}
  Cysteine: {typical_mM: 0.04, fold_range: 10, prevalence: 0.6, source: recalled by a language model}
  Cystine: {typical_mM: 0.053, fold_range: 6, prevalence: 0.99, source: HMDB}
  Dihydrothymine: {typical_mM: 0.02, fold_range: 20, prevalence: 0.3, source: HMDB}
  Dimethyl sulfone: {typical_mM: 0.064, fold_range: 10, prevalence: 0.99, source: HMDB}
  Dimethylamine: {typical_mM: 0.25, fold_range: 4, prevalence: 0.99, source: HMDB}
  Erythritol: {typical_mM: 0.28, fold_range: 4, prevalence: 0.99, source: recalled by a language model}
  Ethanol: {typical_mM: 0.069, fold_range: 100, prevalence: 0.3, source: HMDB}
  Ethanolamine: {typical_mM: 0.29, fold_range: 4, prevalence: 0.99, source: HMDB}
  Ethyl glucuronide: {typical_mM: 0.24, fold_range: 15, prevalence: 0.1, source: estimated by a language model}
  Ethylmalonate: {typical_mM: 0.024, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  Formate: {typical_mM: 0.16, fold_range: 6, prevalence: 0.99, source: estimated by a language model}
  Fructose: {typical_mM: 0.08, fold_range: 10, prevalence: 0.6, source: recalled by a language model}
  Fucose: {typical_mM: 0.099, fold_range: 4, prevalence: 0.99, source: HMDB}
  Fumarate: {typical_mM: 0.004, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  Galactose: {typical_mM: 0.064, fold_range: 10, prevalence: 0.6, source: recalled by a language model}
  Glucarate: {typical_mM: 0.046, fold_range: 6, prevalence: 0.99, source: HMDB}
  Gluconate: {typical_mM: 0.16, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  Glucose: {typical_mM: 0.28, fold_range: 15, prevalence: 0.99, source: HMDB}
  Glucuronate: {typical_mM: 0.12, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  Glutamate: {typical_mM: 0.035, fold_range: 6, prevalence: 0.99, source: HMDB}
  Glutamine: {typical_mM: 0.42, fold_range: 4, prevalence: 0.99, source: HMDB}
  Glutarate: {typical_mM: 0.008, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  Glycerate: {typical_mM: 0.032, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  Glycerol: {typical_mM: 0.11, fold_range: 10, prevalence: 0.99, source: HMDB}
  Glycine: {typical_mM: 1.2, fold_range: 6, prevalence: 0.99, source: HMDB}
  Glycolate: {typical_mM: 0.32, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  Guanidinoacetate: {typical_mM: 0.35, fold_range: 6, prevalence: 0.99, source: HMDB}
  Hippurate: {typical_mM: 2, fold_range: 10, prevalence: 0.99, source: HMDB}
  Histidine: {typical_mM: 0.47, fold_range: 6, prevalence: 0.99, source: HMDB}
  Homovanillate: {typical_mM: 0.024, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  Hypoxanthine: {typical_mM: 0.04, fold_range: 6, prevalence: 0.99, source: HMDB}
  Imidazole: {typical_mM: 0.024, fold_range: 20, prevalence: 0.05, source: recalled by a language model}
  Indole-3-acetate: {typical_mM: 0.024, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  Indoxyl sulfate: {typical_mM: 0.16, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  Inosine: {typical_mM: 0.0053, fold_range: 20, prevalence: 0.3, source: HMDB}
  Isobutyrate: {typical_mM: 0.008, fold_range: 20, prevalence: 0.3, source: recalled by a language model}
  Isocitrate: {typical_mM: 0.34, fold_range: 4, prevalence: 0.99, source: HMDB}
  Isoleucine: {typical_mM: 0.011, fold_range: 4, prevalence: 0.99, source: HMDB}
  Isopropanol: {typical_mM: 0.008, fold_range: 20, prevalence: 0.1, source: recalled by a language model}
  Isovalerylglycine: {typical_mM: 0.008, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  Kynurenate: {typical_mM: 0.008, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  Lactate: {typical_mM: 0.13, fold_range: 10, prevalence: 0.99, source: estimated by a language model}
  Lactose: {typical_mM: 0.08, fold_range: 10, prevalence: 0.99, source: recalled by a language model}
  Leucine: {typical_mM: 0.025, fold_range: 4, prevalence: 0.99, source: HMDB}
  Levoglucosan: {typical_mM: 0.081, fold_range: 10, prevalence: 0.9, source: HMDB normal range}
  Lysine: {typical_mM: 0.13, fold_range: 10, prevalence: 0.99, source: HMDB normal range}
  Malate: {typical_mM: 0.016, fold_range: 10, prevalence: 0.99, source: recalled by a language model}
  Malonate: {typical_mM: 0.013, fold_range: 10, prevalence: 0.6, source: HMDB normal range}
  Maltose: {typical_mM: 0.024, fold_range: 10, prevalence: 0.3, source: recalled by a language model}
  Mannitol: {typical_mM: 0.2, fold_range: 40, prevalence: 0.99, source: recalled by a language model}
  Mannose: {typical_mM: 0.016, fold_range: 20, prevalence: 0.3, source: recalled by a language model}
  Metformin: {typical_mM: 4.8, fold_range: 8, prevalence: 0.06, source: estimated by a language model}
  Methanol: {typical_mM: 0.08, fold_range: 10, prevalence: 0.99, source: estimated by a language model}
  Methionine: {typical_mM: 0.0082, fold_range: 6, prevalence: 0.99, source: HMDB}
  Methylamine: {typical_mM: 0.032, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  Methylguanidine: {typical_mM: 0.013, fold_range: 10, prevalence: 0.6, source: HMDB normal range}
  Methylmalonate: {typical_mM: 0.016, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  Methylsuccinate: {typical_mM: 0.022, fold_range: 6, prevalence: 0.99, source: HMDB}
  myo-Inositol: {typical_mM: 0.2, fold_range: 10, prevalence: 0.99, source: HMDB}
  "N,N-Dimethylglycine": {typical_mM: 0.038, fold_range: 6, prevalence: 0.99, source: HMDB}
  N-Acetylaspartate: {typical_mM: 0.032, fold_range: 4, prevalence: 0.99, source: recalled by a language model}
  N-Acetylglutamate: {typical_mM: 0.016, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  N-Acetylglutamine: {typical_mM: 0.024, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  N-Acetylneuraminate: {typical_mM: 0.056, fold_range: 4, prevalence: 0.99, source: HMDB}
  N-Methyl-2-pyridone-5-carboxamide: {typical_mM: 0.08, fold_range: 6, prevalence: 0.99, source: estimated by a language model}
  N-Methylpyridinium: {typical_mM: 0.024, fold_range: 10, prevalence: 0.6, source: recalled by a language model}
  Ornithine: {typical_mM: 0.014, fold_range: 6, prevalence: 0.99, source: HMDB}
  Orotate: {typical_mM: 0.004, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  Oxaloacetate: {typical_mM: 0.018, fold_range: 10, prevalence: 0.05, source: HMDB}
  Oxypurinol: {typical_mM: 0.48, fold_range: 10, prevalence: 0.03, source: estimated by a language model}
  p-Cresol glucuronide: {typical_mM: 0.04, fold_range: 10, prevalence: 0.9, source: estimated by a language model}
  p-Cresol sulfate: {typical_mM: 0.36, fold_range: 10, prevalence: 0.99, source: estimated by a language model}
  Pantothenate: {typical_mM: 0.032, fold_range: 6, prevalence: 0.99, source: HMDB}
  Paracetamol: {typical_mM: 0.064, fold_range: 12, prevalence: 0.15, source: estimated by a language model}
  Paracetamol cysteine: {typical_mM: 0.096, fold_range: 15, prevalence: 0.12, source: estimated by a language model}
  Paracetamol glucuronide: {typical_mM: 1.2, fold_range: 15, prevalence: 0.15, source: estimated by a language model}
  Paracetamol mercapturate: {typical_mM: 0.096, fold_range: 15, prevalence: 0.12, source: estimated by a language model}
  Paracetamol sulfate: {typical_mM: 0.64, fold_range: 12, prevalence: 0.15, source: estimated by a language model}
  Paraxanthine: {typical_mM: 0.024, fold_range: 6, prevalence: 0.7, source: estimated by a language model}
  Phenylacetylglutamine: {typical_mM: 0.56, fold_range: 6, prevalence: 0.99, source: estimated by a language model}
  Phenylacetylglycine: {typical_mM: 0.008, fold_range: 6, prevalence: 0.3, source: estimated by a language model}
  Phenylalanine: {typical_mM: 0.05, fold_range: 4, prevalence: 0.99, source: HMDB}
  Phosphoethanolamine: {typical_mM: 0.032, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  pi-Methylhistidine: {typical_mM: 0.2, fold_range: 15, prevalence: 0.99, source: HMDB}
  Piperacillin: {typical_mM: 4.8, fold_range: 10, prevalence: 0.01, source: estimated by a language model}
  Proline: {typical_mM: 0.008, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  Proline betaine: {typical_mM: 0.12, fold_range: 20, prevalence: 0.9, source: recalled by a language model}
  Propionate: {typical_mM: 0.008, fold_range: 20, prevalence: 0.3, source: recalled by a language model}
  Propylene glycol: {typical_mM: 0.054, fold_range: 20, prevalence: 0.8, source: HMDB normal range}
  Pseudouridine: {typical_mM: 0.22, fold_range: 4, prevalence: 0.99, source: HMDB}
  Pyroglutamate: {typical_mM: 0.16, fold_range: 4, prevalence: 0.99, source: HMDB}
  Pyruvate: {typical_mM: 0.02, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  Quinate: {typical_mM: 0.064, fold_range: 20, prevalence: 0.3, source: recalled by a language model}
  Quinolinate: {typical_mM: 0.024, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  Ribose: {typical_mM: 0.024, fold_range: 6, prevalence: 0.99, source: HMDB normal range}
  Saccharin: {typical_mM: 0.12, fold_range: 15, prevalence: 0.08, source: estimated by a language model}
  Salicylate: {typical_mM: 0.024, fold_range: 20, prevalence: 0.08, source: recalled by a language model}
  Sarcosine: {typical_mM: 0.015, fold_range: 10, prevalence: 0.6, source: HMDB}
  scyllo-Inositol: {typical_mM: 0.056, fold_range: 6, prevalence: 0.99, source: estimated by a language model}
  Serine: {typical_mM: 0.2, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  Sorbitol: {typical_mM: 0.064, fold_range: 10, prevalence: 0.99, source: recalled by a language model}
  Suberate: {typical_mM: 0.008, fold_range: 10, prevalence: 0.99, source: recalled by a language model}
  Succinate: {typical_mM: 0.048, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  Sucrose: {typical_mM: 0.04, fold_range: 10, prevalence: 0.99, source: recalled by a language model}
  Sulbactam: {typical_mM: 3.2, fold_range: 10, prevalence: 0.01, source: estimated by a language model}
  Tartrate: {typical_mM: 0.04, fold_range: 30, prevalence: 0.8, source: recalled by a language model}
  tau-Methylhistidine: {typical_mM: 0.16, fold_range: 4, prevalence: 0.99, source: HMDB}
  Taurine: {typical_mM: 0.57, fold_range: 15, prevalence: 0.99, source: HMDB normal range}
  Theobromine: {typical_mM: 0.024, fold_range: 10, prevalence: 0.7, source: estimated by a language model}
  Threitol: {typical_mM: 0.2, fold_range: 4, prevalence: 0.99, source: HMDB}
  Threonate: {typical_mM: 0.21, fold_range: 4, prevalence: 0.99, source: HMDB}
  Threonine: {typical_mM: 0.11, fold_range: 6, prevalence: 0.99, source: HMDB}
  Tiglylglycine: {typical_mM: 0.011, fold_range: 6, prevalence: 0.99, source: HMDB}
  Tranexamate: {typical_mM: 4, fold_range: 10, prevalence: 0.01, source: estimated by a language model}
  trans-Aconitate: {typical_mM: 0.04, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  Trigonelline: {typical_mM: 0.15, fold_range: 12, prevalence: 0.99, source: HMDB}
  Trimethylamine: {typical_mM: 0.004, fold_range: 10, prevalence: 0.99, source: recalled by a language model}
  Trimethylamine N-oxide: {typical_mM: 0.61, fold_range: 12, prevalence: 0.99, source: HMDB}
  Tryptophan: {typical_mM: 0.04, fold_range: 4, prevalence: 0.99, source: HMDB}
  Tyrosine: {typical_mM: 0.079, fold_range: 4, prevalence: 0.99, source: HMDB}
  Uracil: {typical_mM: 0.065, fold_range: 6, prevalence: 0.99, source: HMDB}
  Urea: {typical_mM: 150, fold_range: 4, prevalence: 0.99, source: HMDB}
  Uridine: {typical_mM: 0.0026, fold_range: 6, prevalence: 0.99, source: HMDB}
  Valine: {typical_mM: 0.035, fold_range: 4, prevalence: 0.99, source: HMDB}
  Vanillate: {typical_mM: 0.026, fold_range: 20, prevalence: 0.3, source: HMDB}
  Xanthine: {typical_mM: 0.032, fold_range: 6, prevalence: 0.99, source: recalled by a language model}
  Xylitol: {typical_mM: 0.057, fold_range: 6, prevalence: 0.99, source: HMDB}
  Xylose: {typical_mM: 0.2, fold_range: 6, prevalence: 0.99, source: HMDB}
