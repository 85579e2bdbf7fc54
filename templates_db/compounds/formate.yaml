format_version: 2
name: Formate
formula: CH2O2
mass_g_mol: 46.02
identifiers: {hmdb: HMDB0000142, inchikey: BDAGIHXWWSANSR-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000203; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration fitted to a titration series (waudbylab/nmr-pH). What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both. In urine, positions and widths measured in up to 117 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by its position and pattern alone.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.997. Not independent: see the source.'
evidence: pure_spectrum
additive: true
groups:
  CH:
    shift_ppm: 8.4451
    spins: {CH: 1}
    width_hz: 0.05
    titration: [{pka: 3.53, acid_minus_base_ppm: -0.2038}]
    matrices:
      urine: {offset_ppm: 0.0006, spread_ppm: 0.0014, width_hz: 0.0}
      serum: {offset_ppm: -0.0013, spread_ppm: 0.0025, width_hz: 0.0}
      plasma: {offset_ppm: -0.0013, spread_ppm: 0.0025, width_hz: 0.0}
