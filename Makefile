PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt
DEMO := build/demo
MINUTES ?= 10

.PHONY: demo test slow-proofs long-histories lint prove mutate pages workflow-demo bench check-install clean

demo: $(VENV)/.installed  ## One household's year, the rules behind one charge, and the report
	@rm -rf $(DEMO)
	@$(BIN)/meterlaw example $(DEMO) >/dev/null
	$(BIN)/meterlaw run $(DEMO)/household.yaml
	$(BIN)/meterlaw explain $(DEMO)/household.yaml household:jul-read:late_payment_charge
	$(BIN)/meterlaw report $(DEMO)/household.yaml -o $(DEMO)/report.html

test: lint prove  ## Every check but the slow proofs
	$(BIN)/pytest -n auto -m "not proof" $(PYTEST_FLAGS)

slow-proofs: mutate  ## Mutation, kills, Schemathesis, and the lowest declared versions
	$(BIN)/pytest -m proof $(PYTEST_FLAGS)
	$(BIN)/python tools/check_lowest.py

long-histories: $(VENV)/.installed-dev  ## Hold new random histories to the laws, for MINUTES
	METERLAW_PROPERTY_MINUTES=$(MINUTES) $(BIN)/pytest -rP tests/properties/test_histories.py $(PYTEST_FLAGS)

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	PYTHONPATH=.typing $(BIN)/lint-imports

prove: $(VENV)/.installed-dev  ## Every clause is answered, every rule fires, and the tariff pages are current
	$(BIN)/meterlaw coverage scenarios
	$(BIN)/python tools/write_tariff_pages.py --check

mutate: $(VENV)/.installed-dev  ## List the changes to rules that no scenario notices
	$(BIN)/python tools/mutate.py scenarios

pages: $(VENV)/.installed  ## Write docs/tariffs from the rulesets
	$(BIN)/python tools/write_tariff_pages.py

workflow-demo: $(VENV)/.installed-dev  ## Missed payments, through DBOS, to the first lawful day
	$(BIN)/python examples/workflow/returned_check.py

bench: $(VENV)/.installed-dev
	$(BIN)/python -m benchmarks $(BENCH_FLAGS)

check-install: $(VENV)/.installed-dev  ## Install the last commit elsewhere, as a user would
	PYTHON=$(PYTHON) tools/check_install.sh $(BIN)/python

clean:
	rm -rf build dist $(VENV)

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) -e .
	@touch $@

$(VENV)/.installed-dev: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) -e ".[dev]"
	@touch $@ $(VENV)/.installed
