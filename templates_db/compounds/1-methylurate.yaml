format_version: 2
name: "1-Methylurate"
formula: C6H6N4O3
mass_g_mol: 182.14
identifiers: {hmdb: HMDB0003099, chebi: 'CHEBI:68441'}
source: 'Adapted from HMDB multiplets. The shift was then read from urines of MTBLS719, at the singlet that correlates best with its LC-MS value.'
evidence: real_samples
groups:
  NCH3: {shift_ppm: 3.276, spins: {NCH3: 3}, spread_ppm: 0.005}
