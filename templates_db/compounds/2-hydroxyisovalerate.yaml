format_version: 2
name: "2-Hydroxyisovalerate"
synonyms: ["2-Hydroxy-3-methylbutyric acid"]
formula: C5H10O3
mass_g_mol: 118.13
identifiers: {hmdb: HMDB0000407}
source: 'Adapted from GISSMO/BMRB bmse000570; what that lacks or has wrong is recalled or by analogy. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both.'
evidence: tabulated
groups:
  H2:
    shift_ppm: 3.835
    spins: {H2: 1}
    spread_ppm: 0.004
    titration: [{pka: 3.7, acid_minus_base_ppm: 0.27}]
    matrices: {urine: {spread_ppm: 0.005}}
  H3:
    shift_ppm: 2.005
    spins: {H3: 1}
    spread_ppm: 0.004
    titration: [{pka: 3.7, acid_minus_base_ppm: 0.08}]
    matrices: {urine: {spread_ppm: 0.005}}
  CH3a:
    shift_ppm: 0.954
    spins: {CH3a: 3}
    spread_ppm: 0.004
    titration: [{pka: 3.7, acid_minus_base_ppm: 0.03}]
    matrices: {urine: {spread_ppm: 0.005}}
  CH3b:
    shift_ppm: 0.822
    spins: {CH3b: 3}
    spread_ppm: 0.004
    titration: [{pka: 3.7, acid_minus_base_ppm: 0.06}]
    matrices:
      urine: {spread_ppm: 0.005}
      serum: {offset_ppm: -0.0007, spread_ppm: 0.0026, width_hz: 0.23}
      plasma: {offset_ppm: -0.0007, spread_ppm: 0.0026, width_hz: 0.23}
couplings_hz:
  - [H2, H3, 3.8]
  - [H3, CH3a, 6.96]
  - [H3, CH3b, 6.87]
