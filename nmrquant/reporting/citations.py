"""The papers that a methods paragraph may cite, by the words with which it cites them."""

REFERENCES = {
    "Anderson et al. 2008": "Anderson PE et al. (2008). Gaussian binning: a new kernel-based method for processing NMR "
    "spectroscopic data for metabolomics. Metabolomics 4:261.",
    "Anderson et al. 2011": "Anderson PE et al. (2011). Dynamic adaptive binning: an improved quantification technique "
    "for NMR spectroscopic data. Metabolomics 7:179. doi:10.1007/s11306-010-0242-7",
    "Anderson et al. 2012": "Anderson PE et al. (2012). Localized deconvolution: characterizing NMR-based metabolomics "
    "spectroscopic data using localized high-throughput deconvolution. corescholar.libraries.wright.edu/knoesis/219",
    "Astle et al. 2012": "Astle W et al. (2012). A Bayesian model of NMR spectra for the deconvolution and "
    "quantification of metabolites in complex biological mixtures. J Am Stat Assoc 107:1259. "
    "doi:10.1080/01621459.2012.695661",
    "Cheng et al. 2014": "Cheng Y, Gao X, Liang F (2014). Bayesian peak picking for NMR spectra. Genomics Proteomics "
    "Bioinformatics 12:39. doi:10.1016/j.gpb.2013.07.003",
    "De Meyer et al. 2008": "De Meyer T et al. (2008). NMR-based characterization of metabolic alterations in "
    "hypertension using an adaptive, intelligent binning algorithm. Anal Chem 80:3783. doi:10.1021/ac7025964",
    "Dieterle et al. 2006": "Dieterle F et al. (2006). Probabilistic quotient normalization as robust method to "
    "account for dilution of complex biological mixtures. Anal Chem 78:4281. doi:10.1021/ac051632c",
    "Trygg and Wold 2002": "Trygg J, Wold S (2002). Orthogonal projections to latent structures (O-PLS). "
    "J Chemometrics 16:119. doi:10.1002/cem.695",
    "Vehtari et al. 2021": "Vehtari A et al. (2021). Rank-normalization, folding, and localization: an improved R-hat "
    "for assessing convergence of MCMC. Bayesian Analysis 16:667. doi:10.1214/20-BA1221",
    "Veselkov et al. 2009": "Veselkov KA et al. (2009). Recursive segment-wise peak alignment of biological 1H NMR "
    "spectra for improved metabolic biomarker recovery. Anal Chem 81:56. doi:10.1021/ac8011544",
    "Zheng et al. 2011": "Zheng C et al. (2011). Identification and quantification of metabolites in 1H NMR spectra by "
    "Bayesian model selection. Bioinformatics 27:1637. doi:10.1093/bioinformatics/btr118",
}
