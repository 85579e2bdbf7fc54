format_version: 2
name: Pseudouridine
formula: C9H12N2O6
mass_g_mol: 244.2
identifiers: {hmdb: HMDB0000767}
source: 'Adapted from HMDB multiplets; what that lacks or has wrong is recalled or by analogy. H6, H2p and H3p read from the MTBLS1 and MTBLS694 urines. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of H6, H1p, H2p, H3p measured in up to 123 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
evidence: real_samples
groups:
  H6:
    shift_ppm: 7.665
    spins: {H6: 1}
    spread_ppm: 0.005
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0018, spread_ppm: 0.0033, width_hz: 0.0}}
  H1p:
    shift_ppm: 4.672
    spins: {H1p: 1}
    spread_ppm: 0.012
    response_spread: 0.5
    matrices: {urine: {offset_ppm: 0.0013, spread_ppm: 0.0013, width_hz: 0.17}}
  H2p:
    shift_ppm: 4.2812
    spins: {H2p: 1}
    response_spread: 0.1
    matrices: {urine: {offset_ppm: 0.0002, spread_ppm: 0.0033, width_hz: 0.68}}
  H3p:
    shift_ppm: 4.1415
    spins: {H3p: 1}
    spread_ppm: 0.004
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0021, width_hz: 0.23}}
  H4p: {shift_ppm: 4.008, spins: {H4p: 1}, spread_ppm: 0.012}
  H5pa: {shift_ppm: 3.838, spins: {H5pa: 1}, spread_ppm: 0.012}
  H5pb: {shift_ppm: 3.718, spins: {H5pb: 1}, spread_ppm: 0.006}
couplings_hz:
  - [H6, H1p, 0.85]
  - [H1p, H2p, 5.5]
  - [H2p, H3p, 5.35]
  - [H3p, H4p, 5.5]
  - [H4p, H5pa, 3.2]
  - [H4p, H5pb, 4.8]
  - [H5pa, H5pb, -12.49]
