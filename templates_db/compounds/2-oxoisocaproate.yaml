format_version: 2
name: "2-Oxoisocaproate"
synonyms: [Ketoleucine, "4-Methyl-2-oxovalerate"]
formula: C6H10O3
mass_g_mol: 130.14
identifiers: {hmdb: HMDB0000695, chebi: 'CHEBI:48430', inchikey: BKAJNAXTPSGJCU-UHFFFAOYSA-N}
source: 'Adapted from GISSMO/BMRB bmse000383; what that lacks or has wrong is recalled or by analogy. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both.'
evidence: tabulated
groups:
  H3:
    shift_ppm: 2.6
    spins: {H3: 2}
    spread_ppm: 0.004
    titration: [{pka: 2.4, acid_minus_base_ppm: 0.14}]
    matrices: {urine: {spread_ppm: 0.005}}
  H4: {shift_ppm: 2.085, spins: {H4: 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  CH3:
    shift_ppm: 0.926
    spins: {CH3: 6}
    spread_ppm: 0.004
    matrices:
      urine: {spread_ppm: 0.005}
      serum: {offset_ppm: -0.0011, spread_ppm: 0.0026, width_hz: 0.29}
      plasma: {offset_ppm: -0.0011, spread_ppm: 0.0026, width_hz: 0.29}
couplings_hz:
  - [H3, H4, 7.0]
  - [H4, CH3, 6.68]
