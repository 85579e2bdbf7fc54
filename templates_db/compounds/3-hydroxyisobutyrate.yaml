format_version: 2
name: "3-Hydroxyisobutyrate"
formula: C4H8O3
mass_g_mol: 104.1
identifiers: {hmdb: HMDB0000023, other_hmdb: HMDB0000336, chebi: 'CHEBI:18064'}
source: 'Shifts and couplings are recalled or estimated by analogy, not measured. Titration: pKa recalled, changes of shift recalled or by analogy. The methyl read from the MTBLS1 and MTBLS694 urines. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths of CH3 measured in up to 113 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by its position and pattern alone.'
evidence: real_samples
groups:
  H3a:
    shift_ppm: 3.685
    spins: {H3a: 1}
    spread_ppm: 0.012
    response_spread: 0.25
    titration: [{pka: 4.4, acid_minus_base_ppm: 0.04}]
  H3b:
    shift_ppm: 3.53
    spins: {H3b: 1}
    spread_ppm: 0.012
    response_spread: 0.25
    titration: [{pka: 4.4, acid_minus_base_ppm: 0.15}]
  H2:
    shift_ppm: 2.475
    spins: {H2: 1}
    spread_ppm: 0.012
    response_spread: 0.25
    titration: [{pka: 4.4, acid_minus_base_ppm: 0.23}]
  CH3:
    shift_ppm: 1.059
    spins: {CH3: 3}
    titration: [{pka: 4.4, acid_minus_base_ppm: 0.07}]
    matrices:
      urine: {offset_ppm: -0.0002, spread_ppm: 0.0017, width_hz: 0.0}
      serum: {offset_ppm: -0.0001, spread_ppm: 0.0021, width_hz: 0.17}
      plasma: {offset_ppm: -0.0001, spread_ppm: 0.0021, width_hz: 0.17}
couplings_hz:
  - [H3a, H3b, -10.8]
  - [H3a, H2, 7.7]
  - [H3b, H2, 6.1]
  - [H2, CH3, 7.09]
