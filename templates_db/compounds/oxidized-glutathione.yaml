format_version: 2
name: Oxidized glutathione
synonyms: [GSSG, Glutathione disulfide, Glutathione oxidized]
formula: C20H32N6O12S2
mass_g_mol: 612.63
identifiers: {hmdb: HMDB0003337, chebi: 'CHEBI:17858', inchikey: YPZRWBKMTBYPTK-BJDJZHNGSA-N}
source: 'Started from GISSMO/BMRB bmse000906; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and a BMRB spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 2 of 2 pure spectra; the worst multiplet of the best has r = 0.997. Not independent: see the source.'
evidence: pure_spectrum
groups:
  Ha_Cys: {shift_ppm: 4.75, spins: {Ha_Cys: 1, Ha_Cys': 1}, spread_ppm: 0.002, response_spread: 0.5}
  Ha2_Gly: {shift_ppm: 3.7822, spins: {Ha2_Gly: 1, Ha2_Gly': 1}, titration: [{pka: 3.5, acid_minus_base_ppm: 0.22}]}
  Ha_Glu:
    shift_ppm: 3.7696
    spins: {Ha_Glu: 1, Ha_Glu': 1}
    titration:
      - {pka: 2.1, acid_minus_base_ppm: 0.3}
      - {pka: 3.5, acid_minus_base_ppm: 0.03}
      - {pka: 9.3, acid_minus_base_ppm: 0.5}
  Ha3_Gly:
    shift_ppm: 3.7513
    spins: {Ha3_Gly: 1, Ha3_Gly': 1}
    width_hz: 0.4
    titration: [{pka: 3.5, acid_minus_base_ppm: 0.22}]
  Hb2_Cys: {shift_ppm: 3.2995, spins: {Hb2_Cys: 1, Hb2_Cys': 1}}
  Hb3_Cys: {shift_ppm: 2.9663, spins: {Hb3_Cys: 1, Hb3_Cys': 1}, width_hz: 0.4}
  Hg2_Glu: {shift_ppm: 2.5496, spins: {Hg2_Glu: 1, Hg2_Glu': 1}, spread_ppm: 0.002, width_hz: 0.6}
  Hg3_Glu: {shift_ppm: 2.5081, spins: {Hg3_Glu: 1, Hg3_Glu': 1}, width_hz: 0.4}
  Hb_Glu:
    shift_ppm: 2.153
    spins: {Hb_Glu: 2, Hb_Glu': 2}
    width_hz: 0.7
    titration: [{pka: 2.1, acid_minus_base_ppm: 0.07}, {pka: 9.3, acid_minus_base_ppm: 0.27}]
couplings_hz:
  - [Ha_Cys, Hb2_Cys, 4.5]
  - [Ha_Cys', Hb2_Cys', 4.5]
  - [Ha_Cys, Hb3_Cys, 9.55]
  - [Ha_Cys', Hb3_Cys', 9.55]
  - [Ha2_Gly, Ha3_Gly, -17.23]
  - [Ha2_Gly', Ha3_Gly', -17.23]
  - [Ha_Glu, Hb_Glu, 6.31]
  - [Ha_Glu', Hb_Glu', 6.31]
  - [Hb2_Cys, Hb3_Cys, -14.29]
  - [Hb2_Cys', Hb3_Cys', -14.29]
  - [Hg2_Glu, Hg3_Glu, -15.39]
  - [Hg2_Glu', Hg3_Glu', -15.39]
  - [Hg2_Glu, Hb_Glu, 7.72]
  - [Hg2_Glu', Hb_Glu', 7.72]
  - [Hg3_Glu, Hb_Glu, 7.81]
  - [Hg3_Glu', Hb_Glu', 7.81]
