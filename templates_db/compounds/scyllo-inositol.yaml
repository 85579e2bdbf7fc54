format_version: 2
name: scyllo-Inositol
formula: C6H12O6
mass_g_mol: 180.16
identifiers: {hmdb: HMDB0006088, chebi: 'CHEBI:10642', inchikey: CDAISMWEOUEBRE-UHFFFAOYSA-N}
source: 'Adapted from GISSMO/BMRB bmse000113; what that lacks or has wrong is recalled or by analogy. What is recalled was recalled by a language model and not checked against a source. In urine, positions and widths measured in up to 91 spectra of MTBLS719, MTBLS1, MTBLS24, PepsNMRData, MTBLS694; model-labelled by a singlet that moves between studies as the other polyols do.'
evidence: real_samples
groups:
  CH:
    shift_ppm: 3.337
    spins: {CH: 6}
    spread_ppm: 0.004
    matrices: {urine: {offset_ppm: 0.0051, spread_ppm: 0.0019, width_hz: 0.01}}
