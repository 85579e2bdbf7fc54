format_version: 2
name: Taurine
formula: C2H7NO3S
mass_g_mol: 125.14
identifiers: {hmdb: HMDB0000251, inchikey: XOAAWQZATWQOTB-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000120; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of NCH2 measured in up to 75 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  NCH2:
    shift_ppm: 3.4143
    spins: {NCH2: 2}
    spread_ppm: 0.006
    width_hz: 0.2
    titration: [{pka: 8.95, acid_minus_base_ppm: 0.42}]
    matrices: {urine: {offset_ppm: -0.0069, spread_ppm: 0.0023, width_hz: 0.19}}
  SCH2:
    shift_ppm: 3.2576
    spins: {SCH2: 2}
    spread_ppm: 0.005
    titration: [{pka: 8.95, acid_minus_base_ppm: 0.22}]
    matrices: {urine: {offset_ppm: -0.0075, spread_ppm: 0.0035}}
couplings_hz:
  - [NCH2, SCH2, 6.67]
