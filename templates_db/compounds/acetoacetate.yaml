format_version: 2
name: Acetoacetate
formula: C4H6O3
mass_g_mol: 102.09
identifiers: {hmdb: HMDB0000060, inchikey: WDJHALXBUFZDSR-UHFFFAOYSA-N}
source: 'Started from an earlier fit to a pure spectrum (ASICS or BMRB) and HMDB multiplets; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 5 spectra of MTBLS719, MTBLS1, MTBLS24; model-labelled by their pattern and areas.'
evidence: tabulated
groups:
  CH2:
    shift_ppm: 3.433
    spins: {CH2: 2}
    spread_ppm: 0.004
    response_spread: 0.25
    titration: [{pka: 3.55, acid_minus_base_ppm: 0.28}]
    matrices: {urine: {offset_ppm: 0.0031, spread_ppm: 0.001, width_hz: 0.82}}
  CH3:
    shift_ppm: 2.2696
    spins: {CH3: 3}
    spread_ppm: 0.002
    titration: [{pka: 3.55, acid_minus_base_ppm: 0.03}]
    matrices: {urine: {offset_ppm: -0.0008, spread_ppm: 0.0012, width_hz: 0.43}}
