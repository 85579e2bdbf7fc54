# A study with its artifacts as targets. Copy it beside config.yaml as Makefile, and run `make -j8 SHARDS=8`.
# For a cluster, put a command that waits for its job in LAUNCH: `make -j100 SHARDS=100 LAUNCH="srun -t 240"`.

CONFIG ?= config.yaml
# The config's `output`.
OUT ?= results
SHARDS ?= 4
NMRQUANT ?= nmrquant
LAUNCH ?=

# Exit code 3 means that some samples failed, and that the others are done.
nmrquant = $(LAUNCH) $(NMRQUANT) $(1) || [ $$? -eq 3 ]
numbers := $(shell seq $(SHARDS))

all: $(OUT)/report.h5

# nmrquant judges by content what is up to date, so it is always asked.
.PHONY: all always prepare-preprocess prepare-deconvolve

prepare-preprocess:
	$(call nmrquant,preprocess $(CONFIG) --prepare)
preprocess-shard-%: prepare-preprocess
	$(call nmrquant,preprocess $(CONFIG) --shard $*/$(SHARDS) --workers 1)
$(OUT)/preprocess.h5: $(numbers:%=preprocess-shard-%)
	$(call nmrquant,merge $(CONFIG) preprocess)

$(OUT)/bin.h5: $(OUT)/preprocess.h5 always
	$(call nmrquant,bin $(CONFIG))

# One stage at a time may write to the folder, so the fit waits for the bins. Without bins, name preprocess.h5 here.
prepare-deconvolve: $(OUT)/bin.h5
	$(call nmrquant,deconvolve $(CONFIG) --prepare)
deconvolve-shard-%: prepare-deconvolve
	$(call nmrquant,deconvolve $(CONFIG) --shard $*/$(SHARDS) --workers 1)
$(OUT)/deconvolve.h5: $(numbers:%=deconvolve-shard-%)
	$(call nmrquant,merge $(CONFIG) deconvolve)

$(OUT)/quantify.h5: $(OUT)/deconvolve.h5 always
	$(call nmrquant,quantify $(CONFIG))

$(OUT)/report.h5: $(OUT)/quantify.h5 always
	$(call nmrquant,report $(CONFIG))
