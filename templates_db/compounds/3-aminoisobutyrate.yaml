format_version: 2
name: "3-Aminoisobutyrate"
synonyms: [beta-Aminoisobutyric acid, BAIBA]
formula: C4H9NO2
mass_g_mol: 103.12
identifiers: {hmdb: HMDB0003911, other_hmdb: HMDB0002166 HMDB0002299, inchikey: QCHPKSFMDHPSNR-UHFFFAOYSA-N}
source: 'Adapted from GISSMO/BMRB bmse000828; what that lacks or has wrong is recalled or by analogy. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of CH3 measured in up to 35 spectra of MTBLS719, MTBLS1, PepsNMRData, MTBLS694; model-labelled by its position and pattern alone.'
evidence: real_samples
groups:
  H3a:
    shift_ppm: 3.098
    spins: {H3a: 1}
    spread_ppm: 0.006
    titration: [{pka: 3.6, acid_minus_base_ppm: 0.13}, {pka: 10.2, acid_minus_base_ppm: 0.33}]
  H3b:
    shift_ppm: 3.024
    spins: {H3b: 1}
    spread_ppm: 0.006
    titration: [{pka: 3.6, acid_minus_base_ppm: 0.1}, {pka: 10.2, acid_minus_base_ppm: 0.42}]
  H2:
    shift_ppm: 2.5995
    spins: {H2: 1}
    spread_ppm: 0.004
    titration: [{pka: 3.6, acid_minus_base_ppm: 0.3}, {pka: 10.2, acid_minus_base_ppm: 0.25}]
    matrices: {urine: {spread_ppm: 0.005}}
  CH3:
    shift_ppm: 1.184
    spins: {CH3: 3}
    spread_ppm: 0.004
    titration: [{pka: 3.6, acid_minus_base_ppm: 0.09}, {pka: 10.2, acid_minus_base_ppm: 0.13}]
    matrices: {urine: {offset_ppm: -0.0037, spread_ppm: 0.0019, width_hz: 0.05}}
couplings_hz:
  - [H3a, H3b, -12.8]
  - [H3a, H2, 8.6]
  - [H3b, H2, 5.3]
  - [H2, CH3, 7.3]
