format_version: 2
name: UDP-glucose
synonyms: [UDPG, Uridine diphosphate glucose]
formula: C15H24N2O17P2
mass_g_mol: 566.3
identifiers: {hmdb: HMDB0000286, chebi: 'CHEBI:18066'}
source: 'Started from HMDB multiplets; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 0 of 1 pure spectrum; the worst multiplet of the best has r = 0.894. Not independent: see the source.'
evidence: tabulated
groups:
  H6: {shift_ppm: 7.9428, spins: {H6: 1}, spread_ppm: 0.002, width_hz: 0.2}
  H1p: {shift_ppm: 5.9792, spins: {H1p: 1}, spread_ppm: 0.004}
  H5: {shift_ppm: 5.9697, spins: {H5: 1}, spread_ppm: 0.004}
  H2p: {shift_ppm: 4.3699, spins: {H2p: 1}, spread_ppm: 0.002, response_spread: 0.1}
  H3p: {shift_ppm: 4.3626, spins: {H3p: 1}, spread_ppm: 0.002, width_hz: 0.2, response_spread: 0.1}
  H4p: {shift_ppm: 4.2834, spins: {H4p: 1}, spread_ppm: 0.005, width_hz: 0.5, response_spread: 0.1}
  H5pa: {shift_ppm: 4.2417, spins: {H5pa: 1}, spread_ppm: 0.002, width_hz: 0.7}
  H5pb: {shift_ppm: 4.1924, spins: {H5pb: 1}, spread_ppm: 0.002, width_hz: 0.7}
  H1g: {shift_ppm: 5.5934, spins: {H1g: 1}, spread_ppm: 0.002, width_hz: 0.7}
  H5g: {shift_ppm: 3.8861, spins: {H5g: 1}, spread_ppm: 0.002, width_hz: 0.8}
  H6ga: {shift_ppm: 3.8469, spins: {H6ga: 1}, spread_ppm: 0.004, width_hz: 0.5}
  H6gb: {shift_ppm: 3.7781, spins: {H6gb: 1}, spread_ppm: 0.002, width_hz: 0.5}
  H3g: {shift_ppm: 3.7633, spins: {H3g: 1}, spread_ppm: 0.002, width_hz: 0.4}
  H2g: {shift_ppm: 3.5353, spins: {H2g: 1}, spread_ppm: 0.005, width_hz: 0.4}
  H4g: {shift_ppm: 3.4639, spins: {H4g: 1}, spread_ppm: 0.005}
heteronuclei: {P: "31P", P2: "31P"}
couplings_hz:
  - [H6, H5, 8.12]
  - [H1p, H2p, 4.84]
  - [H2p, H3p, 5.12]
  - [H3p, H4p, 4.15]
  - [H4p, H5pa, 2.59]
  - [H4p, H5pb, 3.0]
  - [H5pa, H5pb, -11.78]
  - [H5pa, P, 4.52]
  - [H5pb, P, 5.64]
  - [H4p, P, 2.28]
  - [H1g, H2g, 3.51]
  - [H3g, H2g, 9.81]
  - [H3g, H4g, 9.24]
  - [H5g, H4g, 10.18]
  - [H5g, H6ga, 2.32]
  - [H5g, H6gb, 4.52]
  - [H6ga, H6gb, -12.44]
  - [H1g, P2, 7.23]
  - [H2g, P2, 2.97]
