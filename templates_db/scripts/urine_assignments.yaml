# The multiplets that were identified in urine, for calibrate_urine.py, whose `Assignment` documents the fields.
# The assignments are model-labelled, from plots of the spectra.

# Sugars and polyols
Glucose:
  offsets_ppm: {H1_beta: 0.0015, H1_alpha: 0.003, H6a_alpha: 0.0032, H5_alpha: 0.0, H6b_alpha: 0.002, H3_alpha: 0.003,
    H2_alpha: 0.002, H4_alpha: 0.003, H6a_beta: 0.0035, H6b_beta: 0.0025, H3_beta: 0.0005, H5_beta: 0.0015, H4_beta: 0.0035,
    H2_beta: 0.001}
  min_amount: 0.015
  search_ppm: 0.0045
  subtract: [Trimethylamine N-oxide]
Mannitol:
  offsets_ppm: {H1b_6b: -0.001, H1a_6a: -0.002, H3_4: -0.002, H2_5: -0.001}
  min_amount: 0.04
myo-Inositol:
  offsets_ppm: {H1_3: 0.004, H4_6: 0.003, H2: 0.004, H5: 0.003}
  min_amount: 0.04
scyllo-Inositol:
  offsets_ppm: {CH: 0.0055}
  search_ppm: 0.003
  basis: a singlet that moves between studies as the other polyols do
Methanol:
  offsets_ppm: {CH3: 0.005}
  search_ppm: 0.002
  basis: a narrow singlet that does not move with the polyols
Sucrose:
  offsets_ppm: {H1: -0.002, H3f: 0.0005}
Xylose:
  offsets_ppm: {H1_beta: -0.0005, H1_alpha: -0.0015}
  search_ppm: 0.003
Arabinose:
  offsets_ppm: {H1_alpha: -0.0005}
  search_ppm: 0.003
  basis: its position and pattern alone
Fucose:
  offsets_ppm: {H1_beta: -0.001, H1_alpha: -0.0005}
  search_ppm: 0.003
Levoglucosan:
  offsets_ppm: {H1: -0.002, H6a: -0.004, H2: -0.003, H5: -0.002}
  search_ppm: 0.003
Gluconate:
  offsets_ppm: {H2: 0.005}
  min_amount: 0.02
  basis: its position and pattern alone
Ascorbate:
  offsets_ppm: {H4: -0.0015, H5: 0.002, H6a: 0.003, H6b: 0.003}
  min_amount: 0.02
Glucuronate:
  offsets_ppm: {H1_alpha: 0.001, H1_beta: -0.0005}
  search_ppm: 0.004
  subtract: [Glucose]

# Amines and amino acids
Creatinine:
  offsets_ppm: {NCH3: -0.0015, CH2: -0.001}
  search_ppm: 0.008
Creatine:
  offsets_ppm: {CH2: -0.0007, NCH3: -0.0005}
  search_ppm: 0.0025
  subtract: [Creatinine]
  basis: LC-MS of MTBLS719 and their areas
Alanine:
  offsets_ppm: {Hb: 0.0}
  basis: its position and pattern alone
Glycine:
  offsets_ppm: {CH2: 0.0}
  search_ppm: 0.005
  basis: its position and pattern alone
Valine:
  offsets_ppm: {Hg1: -0.0015, Hg2: -0.0015}
Leucine:
  offsets_ppm: {Hd1: -0.0005, Hd2: -0.0005}
  search_ppm: 0.003
Isoleucine:
  offsets_ppm: {Hg2: -0.001}
  search_ppm: 0.003
  basis: its position and pattern alone
Lysine:
  offsets_ppm: {Hd: -0.0045, He: -0.001}
  samples: [ADG10003u_015, ADG10003u_053]
Taurine:
  offsets_ppm: {NCH2: -0.007, SCH2: -0.0075}
  search_ppm: 0.006
  min_amount: 0.03
  subtract: [Trimethylamine N-oxide, Betaine]
Tyrosine:
  offsets_ppm: {H3_5: -0.005, H2_6: -0.003}
  search_ppm: 0.006
  subtract: [p-Cresol sulfate]
Tryptophan:
  offsets_ppm: {H4: -0.0015}
  basis: a doublet that is tallest where LC-MS of MTBLS719 is highest
Histidine:
  offsets_ppm: {H2: 0.0, H5: 0.0, Ha: -0.006}
  search_ppm: 0.008
pi-Methylhistidine:
  offsets_ppm: {H2: 0.0, H5: 0.0, NCH3: 0.0}
  search_ppm: 0.008
tau-Methylhistidine:
  offsets_ppm: {H2: 0.0, H5: 0.0, NCH3: 0.0}
  search_ppm: 0.008
3-Aminoisobutyrate:
  offsets_ppm: {CH3: -0.0035}
  search_ppm: 0.003
  min_amount: 0.015
  basis: its position and pattern alone
Guanidinoacetate:
  offsets_ppm: {CH2: 0.0005}
  search_ppm: 0.0025
  basis: its position and pattern alone
Ethanolamine:
  offsets_ppm: {NCH2: 0.0, OCH2: 0.0}
Dimethylamine:
  offsets_ppm: {CH3: 0.001}
  search_ppm: 0.007
  basis: its position and pattern alone
Methylamine:
  offsets_ppm: {CH3: 0.001}
  search_ppm: 0.003
  basis: its position and pattern alone
N,N-Dimethylglycine:
  offsets_ppm: {NCH3: -0.002}
  basis: LC-MS of MTBLS719
Trimethylamine N-oxide:
  offsets_ppm: {CH3: -0.0025}
  search_ppm: 0.005
  min_amount: 0.04
  basis: LC-MS of MTBLS719
Betaine:
  offsets_ppm: {CH2: -0.0038, NCH3: -0.0035}
  search_ppm: 0.0025
  subtract: [Trimethylamine N-oxide]
Carnitine:
  offsets_ppm: {NCH3: -0.0027, H2a: -0.003, H2b: 0.0015}
  basis: their pattern, and covariation with the acylcarnitines in LC-MS of MTBLS719
Acetylcarnitine:
  offsets_ppm: {NCH3: -0.0027, CH3: 0.0005}
  search_ppm: 0.003
  basis: LC-MS of MTBLS719
Proline betaine:
  offsets_ppm: {NCH3b: 0.001, NCH3a: 0.0, Ha: 0.0, Hd3: 0.0}
  basis: LC-MS of MTBLS719 and their equal areas
  min_amount: 0.01
Threonine:
  offsets_ppm: {Hg: -0.0008, Ha: -0.005, Hb: -0.001}
  min_amount: 0.04
  search_ppm: 0.003
Glutamine:
  offsets_ppm: {Ha: -0.007}
  min_amount: 0.08
  search_ppm: 0.003
  basis: its position and pattern alone

# Acids, ketones and alcohols
Citrate:
  offsets_ppm: {Hb: 0.004, Ha: 0.014}
  search_ppm: 0.015
  min_amount: 0.06
Formate:
  offsets_ppm: {CH: 0.0005}
  basis: its position and pattern alone
Acetate:
  offsets_ppm: {CH3: 0.0}
  search_ppm: 0.003
  basis: its position and pattern alone
Succinate:
  offsets_ppm: {CH2: -0.0015}
  min_amount: 0.005
  basis: its position and pattern alone
Fumarate:
  offsets_ppm: {CH: 0.0003}
  search_ppm: 0.003
  basis: its position and pattern alone
trans-Aconitate:
  offsets_ppm: {CH: -0.002}
  search_ppm: 0.005
  basis: its position and pattern alone
Glycolate:
  offsets_ppm: {CH2: 0.0045}
  search_ppm: 0.004
  basis: its position and pattern alone
Tartrate:
  offsets_ppm: {CH: 0.003}
  min_amount: 0.012
  search_ppm: 0.006
  basis: its position and pattern alone
Lactate:
  offsets_ppm: {H3: 0.001}
  min_amount: 0.04
  search_ppm: 0.003
  basis: its position and pattern alone
2-Hydroxyisobutyrate:
  offsets_ppm: {CH3: 0.0005}
  search_ppm: 0.003
  basis: its position and pattern alone
3-Hydroxyisovalerate:
  offsets_ppm: {CH3: -0.001, H2: -0.0005}
  search_ppm: 0.003
3-Hydroxyisobutyrate:
  offsets_ppm: {CH3: -0.0005}
  basis: its position and pattern alone
3-Hydroxybutyrate:
  offsets_ppm: {H4: 0.0004, H2a: -0.0065, H2b: 0.005, H3: 0.002}
  min_amount: 0.15
Acetoacetate:
  offsets_ppm: {CH3: -0.0005, CH2: 0.003}
  min_amount: 0.05
  search_ppm: 0.003
Acetone:
  offsets_ppm: {CH3: -0.0008}
  search_ppm: 0.003
  basis: its position and pattern alone
4-Deoxyerythronate:
  offsets_ppm: {H4: 0.0}
  search_ppm: 0.003
  basis: its position and pattern alone
4-Deoxythreonate:
  offsets_ppm: {H4: -0.001}
  search_ppm: 0.003
  basis: its position and pattern alone
Ethanol:
  offsets_ppm: {CH3: 0.0005, CH2: 0.002}
  min_amount: 0.15
  search_ppm: 0.003
Propylene glycol:
  offsets_ppm: {CH3: 0.0015}
  min_amount: 0.03
  search_ppm: 0.003
  basis: its position and pattern alone
Dimethyl sulfone:
  offsets_ppm: {CH3: -0.001}
  search_ppm: 0.002
  basis: its position and pattern alone
Pantothenate:
  offsets_ppm: {CH3a: -0.0005}
  search_ppm: 0.003
  basis: LC-MS of MTBLS719
Allantoin:
  offsets_ppm: {H4: 0.003}
  search_ppm: 0.005
  basis: its position and pattern alone

# Aromatic compounds
Hippurate:
  offsets_ppm: {H2_6: 0.0, H3_5: -0.0005, H4: -0.0005, CH2: -0.0005, CH2_ND: -0.0005}
  search_ppm: 0.006
2-Hydroxyhippurate:
  offsets_ppm: {H6: 0.0}
  samples: [ADG10003u_152, urine_810]
  search_ppm: 0.005
  basis: their pattern, and LC-MS salicylate of MTBLS719
3-Hydroxyhippurate:
  offsets_ppm: {H4: 0.001, H5: 0.003, H2: 0.003, H6: 0.002, CH2: 0.001}
  min_amount: 0.015
  search_ppm: 0.005
4-Hydroxyhippurate:
  offsets_ppm: {H2_6: -0.0035, H3_5: -0.008}
  search_ppm: 0.006
3-(3-Hydroxyphenyl)-3-hydroxypropionate:
  offsets_ppm: {H2: 0.0025, H5: 0.0025, H6: 0.003, H4: 0.002, CH: 0.0005, CH2a: 0.0, CH2b: 0.0015}
  min_amount: 0.015
  search_ppm: 0.005
4-Hydroxyphenylacetate:
  offsets_ppm: {H3_5: -0.0035, H2_6: -0.001, CH2: -0.002}
  search_ppm: 0.005
3-Hydroxyphenylacetate:
  offsets_ppm: {H2: -0.0025, CH2: 0.0}
2-Furoylglycine:
  offsets_ppm: {H4: 0.001, H5: 0.0, H3: 0.0}
  basis: LC-MS of MTBLS719 and their pattern
Phenylacetylglutamine:
  offsets_ppm: {H3_5: -0.0005, H2_6: -0.0005, H4: 0.0, CH2a: -0.001, CH2b: -0.001, Ha: -0.002, Hb2: -0.0005, Hb3: -0.0005}
  search_ppm: 0.005
p-Cresol sulfate:
  offsets_ppm: {CH3: 0.0, H2_6: 0.0, H3_5: -0.001}
  search_ppm: 0.006
p-Cresol glucuronide:
  offsets_ppm: {H1g: 0.0, H2_6: 0.0, CH3: 0.0}
Indoxyl sulfate:
  offsets_ppm: {H7: -0.003, H4: -0.005}
  search_ppm: 0.007
Trigonelline:
  offsets_ppm: {H2: -0.003, NCH3: -0.002, H4: -0.0015, H6: -0.0055, H5: -0.0025}
  search_ppm: 0.007
  basis: LC-MS of MTBLS719 and their pattern
1-Methylnicotinamide:
  offsets_ppm: {NCH3: -0.003, H2: -0.004, H4: -0.003, H6: -0.003}
  search_ppm: 0.005
N-Methyl-2-pyridone-5-carboxamide:
  offsets_ppm: {H3: -0.0005, H6: -0.001, H4: -0.005}
  search_ppm: 0.008
N-Methylpyridinium:
  offsets_ppm: {NCH3: -0.001}
  basis: its position and pattern alone
Pseudouridine:
  offsets_ppm: {H6: -0.002, H1p: 0.0015, H2p: 0.0, H3p: 0.0}
  search_ppm: 0.006
Hypoxanthine:
  offsets_ppm: {H2: -0.0045, H8: -0.0045}
  search_ppm: 0.008
  basis: LC-MS of MTBLS719 and their equal areas
Uracil:
  offsets_ppm: {H5: -0.003}
  search_ppm: 0.005
  basis: its position and pattern alone

# Metabolites of caffeine and theobromine
7-Methylxanthine:
  offsets_ppm: {NCH3: -0.012, H8: -0.019}
  search_ppm: 0.004
  basis: their covariation with 3-methylxanthine and theobromine
3-Methylxanthine:
  offsets_ppm: {NCH3: -0.011, H8: -0.03}
  search_ppm: 0.005
  basis: their covariation with 7-methylxanthine and theobromine
1-Methylxanthine:
  offsets_ppm: {H8: 0.0, NCH3: 0.0}
  search_ppm: 0.007
  min_amount: 0.005
  basis: their areas
5-Acetylamino-6-amino-3-methyluracil:
  offsets_ppm: {CH3: 0.0, NCH3: 0.0}
  basis: LC-MS of caffeine metabolites in MTBLS719, and their equal areas

# Drugs
Metformin:
  offsets_ppm: {NCH3: 0.0}
  samples: [urine_010, urine_110]
  search_ppm: 0.002
  basis: LC-MS of MTBLS719
Paracetamol glucuronide:
  offsets_ppm: {H3_5: 0.0015, H2_6: 0.0015, CH3: 0.0015, H1g: 0.001, H5g: 0.0, H2g: 0.0, H3g: 0.0, H4g: 0.0}
  min_amount: 0.03
  basis: LC-MS of MTBLS719 and their pattern
Paracetamol sulfate:
  offsets_ppm: {H2_6: 0.0025, H3_5: 0.0015, CH3: 0.0015}
  min_amount: 0.025
  search_ppm: 0.003
  basis: their pattern and their covariation with the glucuronide
Paracetamol mercapturate:
  offsets_ppm: {NAc: 0.0, H5: 0.0, H2: 0.0, H6: 0.0, Ha: 0.0, CH3: 0.0}
  min_amount: 0.03
  search_ppm: 0.003
Carboxyibuprofen:
  offsets_ppm: {CH3b: 0.0, CH3a: 0.0, H2_6: 0.0, H3_5: 0.0, CH2a: 0.0, CH2b: 0.0, CH: 0.0, Ha: 0.0}
  min_amount: 0.025
  search_ppm: 0.002
Tranexamate:
  offsets_ppm: {NCH2: 0.0, H1: 0.0, H2eq: 0.0, H3eq: 0.0, H4: 0.0, H2ax: 0.0, H3ax: 0.0}
  min_amount: 0.1
  search_ppm: 0.003
Sulbactam:
  offsets_ppm: {CH3a: 0.0, CH3b: 0.0, H3: 0.0, H5: 0.0, H6b: 0.0}
  min_amount: 0.1
Piperacillin:
  offsets_ppm: {CH3b: 0.0, CH3a: 0.0, H3: 0.0, H5_6: 0.0, Ha: 0.0}
  min_amount: 0.1
