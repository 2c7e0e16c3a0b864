PYTHON ?= $(shell command -v python3.11 || command -v python3 || echo python)
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check

.PHONY: demo serve test lint bench screenshots pins

demo: .venv/.installed
	$(BIN)/lrc demo

serve: .venv/.installed
	$(BIN)/lrc serve

test: .venv/.installed-dev
	$(BIN)/python -m pytest --numprocesses auto --dist loadfile --no-loadscope-reorder

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

# BENCH can name some of them, or give options: make bench BENCH="cells start"
bench: .venv/.installed-dev
	$(INSTALL) -c requirements-dev.txt -e ".[bench]"
	$(BIN)/python -m bench $(BENCH)

# Renews the pictures in docs/pictures. Needs Chromium, and a Chinese font.
screenshots: .venv/.installed-dev
	$(BIN)/python -m docs.screenshots

# Needs uv. Its output names no registry, so the pins work with any mirror.
pins:
	uv pip compile pyproject.toml --quiet --universal --python-version 3.11 --no-header --no-annotate -o requirements.txt
	uv pip compile pyproject.toml --quiet --universal --python-version 3.11 --no-header --no-annotate --extra dev -c requirements.txt -o requirements-dev.txt

.venv/.installed: pyproject.toml requirements.txt
	$(PYTHON) -m venv .venv
	$(INSTALL) -r requirements.txt -e .
	$(BIN)/python -m compileall -q lrc
	@touch $@

.venv/.installed-dev: .venv/.installed requirements-dev.txt
	$(INSTALL) -r requirements-dev.txt
	@touch $@
