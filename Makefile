PYTHON_VERSION := $(shell cat .python-version)
# Whatever `python3` is: pythonX.Y on the PATH, or else one that uv has installed.
PYTHON ?= $(shell python$(PYTHON_VERSION) -c 'import sys; print(sys.executable)' 2>/dev/null \
    || uv python find --system $(PYTHON_VERSION) 2>/dev/null)
VENV ?= .venv
BIN := $(VENV)/bin
INSTALLED := $(VENV)/.installed-$(PYTHON_VERSION)

# Without bytecode, each process that a run or a test starts takes seconds longer.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: install demo test lint clean

install: $(INSTALLED)

# An environment of another Python version is replaced.
$(INSTALLED): pyproject.toml
	@$(if $(PYTHON),,$(error Python $(PYTHON_VERSION) was not found. Get it with `uv python install $(PYTHON_VERSION)`, or set PYTHON to its path))
	test -f $@ || "$(PYTHON)" -m venv $(if $(wildcard $(VENV)/pyvenv.cfg),--clear) $(VENV)
	$(BIN)/pip install --quiet --disable-pip-version-check --no-compile --editable '.[dev,cluster]'
	touch $@

demo: $(INSTALLED)
	rm -rf demo
	$(BIN)/nmrquant simulate demo --samples 4 --metabolites 40
	$(BIN)/nmrquant run demo/config.yaml
	@echo
	@echo "Open the report in a browser: $(CURDIR)/demo/results/report.html"

# A small run first compiles the fit once. Otherwise each process that the tests start would, at the same time.
test: $(INSTALLED)
	rm -rf $(VENV)/warm-up
	$(BIN)/nmrquant simulate $(VENV)/warm-up --samples 3 --metabolites 10 --workers 1 --quiet >/dev/null
	$(BIN)/nmrquant run $(VENV)/warm-up/config.yaml --workers 1 --quiet >/dev/null
	$(BIN)/pytest --quiet --numprocesses auto --maxprocesses 4 --dist worksteal --durations 10

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

clean:
	rm -rf demo dist .*_cache .hypothesis
