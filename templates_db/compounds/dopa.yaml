format_version: 2
name: DOPA
synonyms: [Levodopa, "3,4-Dihydroxyphenylalanine"]
formula: C9H11NO4
mass_g_mol: 197.19
identifiers: {hmdb: HMDB0000181, other_hmdb: HMDB0000609, chebi: 'CHEBI:15765', inchikey: WTDRDQBEARUVNC-LURJTMIESA-N}
source: 'Started from GISSMO/BMRB bmse000322; completed with recalled values. Shifts, couplings and widths fitted to a BMRB spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. Protons beside the ammonium group moved by up to +0.004 ppm from D2O to H2O. What is recalled was recalled by a language model and not checked against a source.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  H5:
    shift_ppm: 6.8868
    spins: {H5: 1}
    spread_ppm: 0.002
    width_hz: 0.2
    titration: [{pka: 8.8, acid_minus_base_ppm: 0.1}]
  H2:
    shift_ppm: 6.8188
    spins: {H2: 1}
    spread_ppm: 0.002
    width_hz: 0.4
    titration: [{pka: 8.8, acid_minus_base_ppm: 0.1}]
  H6:
    shift_ppm: 6.721
    spins: {H6: 1}
    spread_ppm: 0.002
    width_hz: 0.4
    titration: [{pka: 8.8, acid_minus_base_ppm: 0.13}]
  Ha:
    shift_ppm: 3.9147
    spins: {Ha: 1}
    spread_ppm: 0.004
    width_hz: 0.5
    titration: [{pka: 2.3, acid_minus_base_ppm: 0.37}, {pka: 8.8, acid_minus_base_ppm: 0.25}]
  Hb2:
    shift_ppm: 3.1438
    spins: {Hb2: 1}
    width_hz: 0.7
    titration: [{pka: 2.3, acid_minus_base_ppm: 0.07}, {pka: 8.8, acid_minus_base_ppm: 0.15}]
  Hb3:
    shift_ppm: 2.987
    spins: {Hb3: 1}
    width_hz: 0.6
    titration: [{pka: 2.3, acid_minus_base_ppm: 0.1}, {pka: 8.8, acid_minus_base_ppm: 0.17}]
couplings_hz:
  - [H5, H6, 8.09]
  - [H2, H6, 2.11]
  - [Ha, Hb2, 5.05]
  - [Ha, Hb3, 7.86]
  - [Hb2, Hb3, -14.67]
