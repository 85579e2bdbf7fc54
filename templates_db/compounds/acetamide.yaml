format_version: 2
name: Acetamide
formula: C2H5NO
mass_g_mol: 59.07
identifiers: {hmdb: HMDB0031645, chebi: 'CHEBI:27856', inchikey: DLFVBJFMPXGRIB-UHFFFAOYSA-N}
source: Adapted from GISSMO/BMRB bmse000825; what that lacks or has wrong is recalled or by analogy. What is recalled was recalled by a language model and not checked against a source.
evidence: tabulated
groups:
  CH3: {shift_ppm: 1.992, spins: {CH3: 3}, spread_ppm: 0.004, matrices: {urine: {spread_ppm: 0.005}}}
