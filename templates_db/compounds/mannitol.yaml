format_version: 2
name: Mannitol
formula: C6H14O6
mass_g_mol: 182.17
identifiers: {hmdb: HMDB0000765}
source: 'Adapted from HMDB multiplets and positions in Tredwell et al. 2016 (second-hand); what that lacks or has wrong is recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. Shifts, couplings and widths then fitted to a urine of MTBLS24 after a mannitol infusion. In urine, positions and widths measured in up to 29 spectra of MTBLS719, MTBLS1, MTBLS24; model-labelled by their pattern and areas.'
evidence: real_samples
additive: true
groups:
  H1a_6a:
    shift_ppm: 3.8631
    spins: {H1a_6a: 1, H1a_6a': 1}
    width_hz: 0.64
    matrices:
      urine: {offset_ppm: -0.0023, spread_ppm: 0.0018, width_hz: 0.29}
      serum: {offset_ppm: 0.0012, spread_ppm: 0.0024, width_hz: 1.4}
      plasma: {offset_ppm: 0.0012, spread_ppm: 0.0024, width_hz: 1.4}
  H3_4:
    shift_ppm: 3.7952
    spins: {H3_4: 1, H3_4': 1}
    spread_ppm: 0.004
    width_hz: 0.36
    matrices: {urine: {offset_ppm: -0.0016, spread_ppm: 0.0014, width_hz: 0.29}}
  H2_5:
    shift_ppm: 3.7541
    spins: {H2_5: 1, H2_5': 1}
    spread_ppm: 0.005
    width_hz: 0.77
    matrices: {urine: {offset_ppm: -0.0015, spread_ppm: 0.0015, width_hz: 0.65}}
  H1b_6b:
    shift_ppm: 3.6755
    spins: {H1b_6b: 1, H1b_6b': 1}
    width_hz: 0.34
    matrices: {urine: {offset_ppm: -0.0017, spread_ppm: 0.0019, width_hz: 0.18}}
couplings_hz:
  - [H1a_6a, H2_5, 2.95]
  - [H1a_6a', H2_5', 2.95]
  - [H1a_6a, H1b_6b, -11.91]
  - [H1a_6a', H1b_6b', -11.91]
  - [H2_5, H1b_6b, 6.4]
  - [H2_5', H1b_6b', 6.4]
  - [H3_4, H2_5, 8.74]
  - [H3_4', H2_5', 8.74]
  - [H3_4, H3_4', 0.9]
