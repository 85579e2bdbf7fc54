format_version: 2
name: Uridine
formula: C9H12N2O6
mass_g_mol: 244.2
identifiers: {hmdb: HMDB0000296, inchikey: DRTQHJPVMGBUCF-XVFCMESISA-N}
source: 'Started from GISSMO/BMRB bmse000158; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 4 BMRB spectra. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 2 of 5 pure spectra; the worst multiplet of the best has r = 0.998. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H6:
    shift_ppm: 7.8662
    spins: {H6: 1}
    spread_ppm: 0.005
    width_hz: 0.2
    titration: [{pka: 9.25, acid_minus_base_ppm: 0.18}]
    matrices: {urine: {offset_ppm: -0.0034, spread_ppm: 0.005}}
  H1p: {shift_ppm: 5.9084, spins: {H1p: 1}, width_hz: 0.4, matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}}
  H5:
    shift_ppm: 5.8901
    spins: {H5: 1}
    spread_ppm: 0.007
    titration: [{pka: 9.25, acid_minus_base_ppm: 0.08}]
    matrices: {urine: {offset_ppm: -0.001, spread_ppm: 0.007}}
  H2p:
    shift_ppm: 4.3448
    spins: {H2p: 1}
    spread_ppm: 0.002
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  H3p: {shift_ppm: 4.2211, spins: {H3p: 1}, width_hz: 0.4, matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}}
  H4p:
    shift_ppm: 4.1233
    spins: {H4p: 1}
    spread_ppm: 0.002
    width_hz: 0.5
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  H5pa:
    shift_ppm: 3.9002
    spins: {H5pa: 1}
    spread_ppm: 0.002
    width_hz: 0.4
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  H5pb:
    shift_ppm: 3.7993
    spins: {H5pb: 1}
    spread_ppm: 0.002
    width_hz: 0.4
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
couplings_hz:
  - [H6, H5, 8.1]
  - [H1p, H2p, 4.51]
  - [H2p, H3p, 5.39]
  - [H3p, H4p, 5.49]
  - [H4p, H5pa, 2.95]
  - [H4p, H5pb, 4.45]
  - [H5pa, H5pb, -12.79]
