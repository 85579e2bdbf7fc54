format_version: 2
name: Proline betaine
synonyms: [Stachydrine, 'N,N-Dimethylproline']
formula: C7H13NO2
mass_g_mol: 143.19
identifiers: {hmdb: HMDB0004827, chebi: 'CHEBI:35280'}
source: 'Started from recalled values. Ha, Hd and the methyls fitted to the urine of MTBLS719 with the highest LC-MS value; the Hb and Hg multiplets are only approximated, by broad lines. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of NCH3a, NCH3b measured in up to 55 spectra of MTBLS719, MTBLS1, MTBLS24, MTBLS694; model-labelled by LC-MS of MTBLS719 and their equal areas.'
evidence: real_samples
groups:
  Ha:
    shift_ppm: 4.062
    spins: {Ha: 1}
    spread_ppm: 0.005
    width_hz: 0.47
    response_spread: 0.25
    titration: [{pka: 1.8, acid_minus_base_ppm: 0.35}]
    matrices: {urine: {spread_ppm: 0.0035}}
  Hd2: {shift_ppm: 3.6992, spins: {Hd2: 1}, spread_ppm: 0.005, width_hz: 0.11, response_spread: 0.25}
  Hd3:
    shift_ppm: 3.5313
    spins: {Hd3: 1}
    spread_ppm: 0.005
    width_hz: 0.28
    response_spread: 0.25
    matrices: {urine: {spread_ppm: 0.0035}}
  NCH3a:
    shift_ppm: 3.2863
    spins: {NCH3a: 3}
    width_hz: 0.97
    titration: [{pka: 1.8, acid_minus_base_ppm: 0.05}]
    matrices: {urine: {spread_ppm: 0.0014, width_hz: 0.88}}
  NCH3b:
    shift_ppm: 3.0933
    spins: {NCH3b: 3}
    width_hz: 1.03
    titration: [{pka: 1.8, acid_minus_base_ppm: 0.06}]
    matrices: {urine: {offset_ppm: 0.0013, spread_ppm: 0.0022, width_hz: 1.18}}
  Hb2: {shift_ppm: 2.497, spins: {Hb2: 1}, spread_ppm: 0.006, width_hz: 3.0, response_spread: 0.25}
  Hb3: {shift_ppm: 2.2888, spins: {Hb3: 1}, spread_ppm: 0.006, width_hz: 2.5, response_spread: 0.25}
  Hg: {shift_ppm: 2.157, spins: {Hg: 2}, spread_ppm: 0.006, width_hz: 8.0, response_spread: 0.25}
couplings_hz:
  - [Ha, Hb2, 8.78]
  - [Ha, Hb3, 10.5]
  - [Hd2, Hd3, -12.27]
  - [Hd2, Hg, 8.21]
  - [Hd3, Hg, 9.61]
  - [Hb2, Hb3, -14.08]
  - [Hb2, Hg, 6.2]
  - [Hb3, Hg, 7.59]
