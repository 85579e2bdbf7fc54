"""Statistics of a table of samples and features."""

from nmrquant.statistics.opls import OplsModel, Scaling, fit_opls
from nmrquant.statistics.pca import PcaModel, fit_pca
from nmrquant.statistics.replicates import replicate_cv
from nmrquant.statistics.validation import Validation, validate_opls

__all__ = ["OplsModel", "PcaModel", "Scaling", "Validation", "fit_opls", "fit_pca", "replicate_cv", "validate_opls"]
