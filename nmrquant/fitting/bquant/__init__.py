"""BQuant (Zheng et al. 2011, doi 10.1093/bioinformatics/btr118): which compounds a group of spectra holds."""
