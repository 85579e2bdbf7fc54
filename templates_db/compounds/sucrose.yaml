format_version: 2
name: Sucrose
synonyms: [Saccharose]
formula: C12H22O11
mass_g_mol: 342.3
identifiers: {hmdb: HMDB0000258}
source: 'Adapted from GISSMO/BMRB bmse000119; what that lacks or has wrong is recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of H1, H3f measured in up to 64 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
evidence: real_samples
groups:
  H1:
    shift_ppm: 5.403
    spins: {H1: 1}
    spread_ppm: 0.004
    matrices: {urine: {offset_ppm: -0.0027, spread_ppm: 0.002, width_hz: 0.79}}
  H5: {shift_ppm: 3.835, spins: {H5: 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  H6: {shift_ppm: 3.808, spins: {H6: 2}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  H3: {shift_ppm: 3.752, spins: {H3: 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  H2: {shift_ppm: 3.549, spins: {H2: 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  H4: {shift_ppm: 3.461, spins: {H4: 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  H3f:
    shift_ppm: 4.207
    spins: {H3f: 1}
    spread_ppm: 0.004
    matrices: {urine: {offset_ppm: 0.0008, spread_ppm: 0.0013, width_hz: 0.52}}
  H4f: {shift_ppm: 4.041, spins: {H4f: 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  H5f: {shift_ppm: 3.881, spins: {H5f: 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  H6fa: {shift_ppm: 3.819, spins: {H6fa: 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  H6fb: {shift_ppm: 3.802, spins: {H6fb: 1}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
  H1f: {shift_ppm: 3.669, spins: {H1f: 2}, spread_ppm: 0.004, width_hz: 0.8, matrices: {urine: {spread_ppm: 0.005}}}
couplings_hz:
  - [H1, H2, 3.88]
  - [H5, H6, 3.3]
  - [H5, H4, 10.0]
  - [H3, H2, 10.0]
  - [H3, H4, 9.2]
  - [H3f, H4f, 8.8]
  - [H4f, H5f, 8.4]
  - [H5f, H6fa, 3.3]
  - [H5f, H6fb, 7.1]
  - [H6fa, H6fb, -12.4]
