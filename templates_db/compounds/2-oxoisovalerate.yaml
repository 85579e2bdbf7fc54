format_version: 2
name: "2-Oxoisovalerate"
synonyms: [Ketovaline, "3-Methyl-2-oxobutyrate"]
formula: C5H8O3
mass_g_mol: 116.12
identifiers: {hmdb: HMDB0000019, inchikey: QHKABHOOEWYVLI-UHFFFAOYSA-N}
source: 'Adapted from GISSMO/BMRB bmse000101; what that lacks or has wrong is recalled or by analogy. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both.'
evidence: tabulated
groups:
  H3:
    shift_ppm: 3.012
    spins: {H3: 1}
    spread_ppm: 0.004
    titration: [{pka: 2.4, acid_minus_base_ppm: 0.2}]
    matrices: {urine: {spread_ppm: 0.005}}
  CH3:
    shift_ppm: 1.112
    spins: {CH3: 6}
    spread_ppm: 0.004
    matrices:
      urine: {spread_ppm: 0.005}
      serum: {offset_ppm: -0.0008, spread_ppm: 0.0027, width_hz: 0.24}
      plasma: {offset_ppm: -0.0008, spread_ppm: 0.0027, width_hz: 0.24}
couplings_hz:
  - [H3, CH3, 7.08]
