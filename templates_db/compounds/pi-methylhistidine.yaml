format_version: 2
name: pi-Methylhistidine
synonyms: ["3-Methylhistidine", N-pi-Methylhistidine, pros-Methylhistidine]
formula: C7H11N3O2
mass_g_mol: 169.18
identifiers: {hmdb: HMDB0000479, chebi: 'CHEBI:27596'}
source: 'Adapted from HMDB multiplets and positions in Tredwell et al. 2016 (second-hand); what that lacks or has wrong is recalled or by analogy. Titration: the ring''s pKa, and the shifts and changes of its protons and methyl, fitted to 58 urines (MTBLS1, MTBLS24, PepsNMRData) and Tredwell et al. 2016; the effect of salt is imidazole''s, and the rest is recalled. The isomer from anserine: 3-methyl by IUPAC numbering, but 1-methyl in much clinical writing. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths of H2, H5, NCH3 measured in up to 67 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by their pattern and areas.'
evidence: real_samples
groups:
  H2:
    shift_ppm: 7.815
    spins: {H2: 1}
    spread_ppm: 0.02
    width_hz: 1.5
    response_spread: 0.1
    titration:
      - {pka: 1.7, acid_minus_base_ppm: 0.02}
      - {pka: 6.5, acid_minus_base_ppm: 0.9754, pka_per_salt: 0.05}
      - {pka: 8.8, acid_minus_base_ppm: 0.1}
    matrices: {urine: {offset_ppm: -0.0005, spread_ppm: 0.0203, width_hz: 1.69}}
  H5:
    shift_ppm: 6.9969
    spins: {H5: 1}
    spread_ppm: 0.015
    width_hz: 1.5
    response_spread: 0.1
    titration:
      - {pka: 1.7, acid_minus_base_ppm: 0.04}
      - {pka: 6.5, acid_minus_base_ppm: 0.4738, pka_per_salt: 0.05}
      - {pka: 8.8, acid_minus_base_ppm: 0.12}
    matrices: {urine: {offset_ppm: -0.0002, spread_ppm: 0.01, width_hz: 2.0}}
  Ha:
    shift_ppm: 3.93
    spins: {Ha: 1}
    spread_ppm: 0.012
    titration:
      - {pka: 1.7, acid_minus_base_ppm: 0.33}
      - {pka: 6.5, acid_minus_base_ppm: 0.1, pka_per_salt: 0.05}
      - {pka: 8.8, acid_minus_base_ppm: 0.42}
  NCH3:
    shift_ppm: 3.6768
    spins: {NCH3: 3}
    spread_ppm: 0.008
    titration: [{pka: 6.5, acid_minus_base_ppm: 0.2057, pka_per_salt: 0.05}, {pka: 8.8, acid_minus_base_ppm: 0.03}]
    matrices: {urine: {offset_ppm: -0.0013, spread_ppm: 0.0045, width_hz: 0.3}}
  Hb2:
    shift_ppm: 3.28
    spins: {Hb2: 1}
    spread_ppm: 0.012
    titration:
      - {pka: 1.7, acid_minus_base_ppm: 0.1}
      - {pka: 6.5, acid_minus_base_ppm: 0.14, pka_per_salt: 0.05}
      - {pka: 8.8, acid_minus_base_ppm: 0.25}
  Hb3:
    shift_ppm: 3.2
    spins: {Hb3: 1}
    spread_ppm: 0.012
    titration:
      - {pka: 1.7, acid_minus_base_ppm: 0.1}
      - {pka: 6.5, acid_minus_base_ppm: 0.14, pka_per_salt: 0.05}
      - {pka: 8.8, acid_minus_base_ppm: 0.28}
couplings_hz:
  - [Ha, Hb2, 5.67]
  - [Ha, Hb3, 7.6]
  - [Hb2, Hb3, -16.2]
