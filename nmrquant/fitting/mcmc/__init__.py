"""The posterior of Astle et al. (J. Am. Stat. Assoc. 2012), by Markov chain Monte Carlo. See docs/mcmc.md."""
