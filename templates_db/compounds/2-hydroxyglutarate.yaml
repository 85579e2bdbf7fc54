format_version: 2
name: "2-Hydroxyglutarate"
formula: C5H8O5
mass_g_mol: 148.11
identifiers: {hmdb: HMDB0000694, other_hmdb: HMDB0000606}
source: 'Adapted from a published spin system (mostly Govindaraju et al. 2000; second-hand); what that lacks or has wrong is recalled or by analogy. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.'
evidence: tabulated
groups:
  H2:
    shift_ppm: 4.012
    spins: {H2: 1}
    spread_ppm: 0.004
    titration: [{pka: 3.4, acid_minus_base_ppm: 0.24}, {pka: 4.7, acid_minus_base_ppm: 0.07}]
    matrices: {urine: {spread_ppm: 0.005}}
  H4a:
    shift_ppm: 2.272
    spins: {H4a: 1}
    spread_ppm: 0.004
    titration: [{pka: 3.4, acid_minus_base_ppm: 0.04}, {pka: 4.7, acid_minus_base_ppm: 0.22}]
    matrices: {urine: {spread_ppm: 0.005}}
  H4b:
    shift_ppm: 2.221
    spins: {H4b: 1}
    spread_ppm: 0.004
    titration: [{pka: 3.4, acid_minus_base_ppm: 0.04}, {pka: 4.7, acid_minus_base_ppm: 0.25}]
    matrices: {urine: {spread_ppm: 0.005}}
  H3a:
    shift_ppm: 1.982
    spins: {H3a: 1}
    spread_ppm: 0.004
    titration: [{pka: 3.4, acid_minus_base_ppm: 0.09}, {pka: 4.7, acid_minus_base_ppm: 0.07}]
    matrices: {urine: {spread_ppm: 0.005}}
  H3b:
    shift_ppm: 1.828
    spins: {H3b: 1}
    spread_ppm: 0.004
    titration: [{pka: 3.4, acid_minus_base_ppm: 0.07}, {pka: 4.7, acid_minus_base_ppm: 0.07}]
    matrices: {urine: {spread_ppm: 0.005}}
couplings_hz:
  - [H2, H3a, 4.1]
  - [H2, H3b, 7.6]
  - [H4a, H4b, -15.0]
  - [H4a, H3a, 6.0]
  - [H4a, H3b, 10.6]
  - [H4b, H3a, 10.4]
  - [H4b, H3b, 5.3]
  - [H3a, H3b, -14.0]
