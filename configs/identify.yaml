# Which metabolites of the whole library each group holds. results/identified.csv can be the panel of another run.
input:
  paths: [spectra]
  samples: samples.csv
matrix: urine
output: results

deconvolve:
  method: bquant
  whole_library: true
quantify:
  standard: {name: TSP, concentration_mM: 0.5}
report: {}
