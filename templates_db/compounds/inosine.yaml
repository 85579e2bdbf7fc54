format_version: 2
name: Inosine
formula: C10H12N4O5
mass_g_mol: 268.23
identifiers: {hmdb: HMDB0000195, inchikey: UGQMRVRMYYASKQ-KQYNXXCUSA-N}
source: 'Started from GISSMO/BMRB bmse000098; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum and 4 BMRB spectra. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 2 of 5 pure spectra; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H8:
    shift_ppm: 8.329
    spins: {H8: 1}
    spread_ppm: 0.037
    titration: [{pka: 8.8, acid_minus_base_ppm: 0.15}]
    matrices: {urine: {offset_ppm: -0.0058, spread_ppm: 0.037}}
  H2:
    shift_ppm: 8.2218
    spins: {H2: 1}
    spread_ppm: 0.006
    width_hz: 0.2
    titration: [{pka: 8.8, acid_minus_base_ppm: 0.08}]
    matrices: {urine: {offset_ppm: -0.0038, spread_ppm: 0.006}}
  H1p:
    shift_ppm: 6.0894
    spins: {H1p: 1}
    spread_ppm: 0.007
    titration: [{pka: 8.8, acid_minus_base_ppm: 0.07}]
    matrices: {urine: {offset_ppm: -0.0022, spread_ppm: 0.007}}
  H2p:
    shift_ppm: 4.765
    spins: {H2p: 1}
    spread_ppm: 0.002
    response_spread: 0.5
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}}
  H3p:
    shift_ppm: 4.4288
    spins: {H3p: 1}
    spread_ppm: 0.005
    width_hz: 0.2
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.005}}
  H4p:
    shift_ppm: 4.273
    spins: {H4p: 1}
    spread_ppm: 0.006
    width_hz: 0.5
    response_spread: 0.1
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.006}}
  H5pa:
    shift_ppm: 3.9046
    spins: {H5pa: 1}
    spread_ppm: 0.009
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.009}}
  H5pb:
    shift_ppm: 3.832
    spins: {H5pb: 1}
    spread_ppm: 0.007
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.007}}
couplings_hz:
  - [H1p, H2p, 5.72]
  - [H2p, H3p, 5.21]
  - [H3p, H4p, 3.87]
  - [H4p, H5pa, 2.93]
  - [H4p, H5pb, 4.03]
  - [H5pa, H5pb, -12.81]
