format_version: 2
name: Ethanolamine
synonyms: ["2-Aminoethanol"]
formula: C2H7NO
mass_g_mol: 61.08
identifiers: {hmdb: HMDB0000149, inchikey: HZAXFHJVJLSVMW-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000276; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of NCH2 measured in up to 5 spectra of MTBLS1, MTBLS694; model-labelled by their pattern and areas.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.996. Not independent: see the source.'
evidence: pure_spectrum
groups:
  OCH2:
    shift_ppm: 3.8154
    spins: {OCH2: 1, OCH2': 1}
    width_hz: 0.4
    titration: [{pka: 9.55, acid_minus_base_ppm: 0.22}]
    matrices: {urine: {spread_ppm: 0.0035}}
  NCH2:
    shift_ppm: 3.1349
    spins: {NCH2: 1, NCH2': 1}
    spread_ppm: 0.005
    width_hz: 0.2
    titration: [{pka: 9.55, acid_minus_base_ppm: 0.42}]
    matrices: {urine: {offset_ppm: -0.0017, spread_ppm: 0.0025, width_hz: 0.23}}
couplings_hz:
  - [OCH2, NCH2, 3.82]
  - [OCH2', NCH2', 3.82]
  - [OCH2, NCH2', 6.7]
  - [OCH2', NCH2, 6.7]
  - [OCH2, OCH2', -13.3]
  - [NCH2, NCH2', -13.3]
