format_version: 2
name: "1-Methyladenosine"
formula: C11H15N5O4
mass_g_mol: 281.27
identifiers: {hmdb: HMDB0003331}
source: 'Adapted from HMDB multiplets; what that lacks or has wrong is recalled or by analogy. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. H8, H2 and H1p were then moved to three weak signals of equal area in urines of MTBLS719 and MTBLS694, which LC-MS does not confirm.'
evidence: tabulated
groups:
  H8: {shift_ppm: 8.517, spins: {H8: 1}, spread_ppm: 0.008, titration: [{pka: 8.6, acid_minus_base_ppm: 0.35}]}
  H2: {shift_ppm: 8.486, spins: {H2: 1}, spread_ppm: 0.008, titration: [{pka: 8.6, acid_minus_base_ppm: 0.45}]}
  H1p: {shift_ppm: 6.125, spins: {H1p: 1}, spread_ppm: 0.008, titration: [{pka: 8.6, acid_minus_base_ppm: 0.13}]}
  H2p: {shift_ppm: 4.78, spins: {H2p: 1}, spread_ppm: 0.015, response_spread: 0.5}
  H3p: {shift_ppm: 4.45, spins: {H3p: 1}, spread_ppm: 0.01, response_spread: 0.1}
  H4p: {shift_ppm: 4.27, spins: {H4p: 1}, spread_ppm: 0.012}
  NCH3: {shift_ppm: 3.9, spins: {NCH3: 3}, spread_ppm: 0.03, titration: [{pka: 8.6, acid_minus_base_ppm: 0.38}]}
  H5pa: {shift_ppm: 3.915, spins: {H5pa: 1}, spread_ppm: 0.012}
  H5pb: {shift_ppm: 3.845, spins: {H5pb: 1}, spread_ppm: 0.012}
couplings_hz:
  - [H1p, H2p, 5.34]
  - [H2p, H3p, 5.2]
  - [H3p, H4p, 4.2]
  - [H4p, H5pa, 3.1]
  - [H4p, H5pb, 4.3]
  - [H5pa, H5pb, -12.7]
