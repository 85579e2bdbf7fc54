"""What each kind of sample implies for preprocessing."""

from nmrquant.spectra import Matrix

# Water lies at 4.77 ppm at 298 K and at 4.65 ppm at 310 K, where blood is usually measured. Every region leaves
# the alpha anomers (5.2 ppm) and lactate's quartet (4.1 ppm). At 298 K, beta-glucose (4.63 ppm) is left as well.
_WATER_298_K = (4.68, 4.92)
_WATER_298_TO_310_K = (4.50, 4.92)
# Urea exchanges with the saturated water, so its broad line is no measure of anything.
_UREA = (5.55, 6.05)
# The template fit is blind to so broad a line, and so still uses what is sharp in these regions.
EXCHANGE_REGIONS_PPM = (_UREA,)

EXCLUDED_PPM: dict[Matrix, tuple[tuple[float, float], ...]] = {
    "urine": (_WATER_298_K, _UREA),
    "serum": (_WATER_298_TO_310_K,),
    "plasma": (_WATER_298_TO_310_K,),
    "csf": (_WATER_298_K,),
    "medium": (_WATER_298_K,),
    "beverage": ((4.68, 5.00),),
    # These are often dissolved in D2O, which leaves a narrow HDO line.
    "extract": ((4.70, 4.88),),
    "mixture": ((4.70, 4.88),),
}
