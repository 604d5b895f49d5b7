PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)

.PHONY: demo test sweep lint benchmark

demo: .venv/installed
	$(BIN)/almcheck demo

test: .venv/installed-dev
	$(BIN)/python -m compileall -q engine
	$(BIN)/pytest -q -rfEs -n auto --dist worksteal

sweep: .venv/installed-dev
	$(BIN)/pytest -q -n auto --dist worksteal -m sweep

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

benchmark: .venv/installed-dev
	$(BIN)/python -m benchmark

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/installed-dev: .venv/installed
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@
