format_version: 2
name: Pyruvate
formula: C3H4O3
mass_g_mol: 88.06
identifiers: {hmdb: HMDB0000243, inchikey: LCTONWCANYUPML-UHFFFAOYSA-N}
source: 'Started from GISSMO/BMRB bmse000112; completed with recalled values. Shifts, couplings and widths fitted to the ASICS spectrum. Titration: pKa recalled, changes of shift recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. Positions and widths in serum and plasma fitted to 8 sera (PepsNMRData) or 7 filtered plasmas (MTBLS24), or both.'
checked: 'r >= 0.95 in every multiplet on 1 of 1 pure spectrum; the worst multiplet of the best has r = 0.999. Not independent: see the source.'
evidence: pure_spectrum
groups:
  CH3:
    shift_ppm: 2.3627
    spins: {CH3: 3}
    spread_ppm: 0.002
    titration: [{pka: 2.3, acid_minus_base_ppm: 0.1}]
    matrices:
      urine: {offset_ppm: -0.0002, spread_ppm: 0.0035}
      serum: {offset_ppm: -0.0029, spread_ppm: 0.0023, width_hz: 0.03}
      plasma: {offset_ppm: -0.0029, spread_ppm: 0.0023, width_hz: 0.03}
