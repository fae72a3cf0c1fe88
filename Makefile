PYTHON ?= python3
BIN := .venv/bin

.PHONY: book html lab pdf bench test lint

book: .venv/.book  # build the book and serve it on 127.0.0.1
	$(BIN)/jointlib book --out _build/html

html: .venv/.book
	$(BIN)/jointlib book --out _build/html --no-serve

lab: .venv/.lab
	$(BIN)/jupyter lab chapters

pdf: .venv/.test html
	$(BIN)/python tools/pdf.py _build/html _build/book.pdf

bench: .venv/.test html
	$(BIN)/python benchmarks/run.py $(ARGS)

# The tests build the book once, from an installed wheel, with warnings as errors. Each notebook stays in one process.
test: lint
	$(BIN)/pytest -n auto --maxprocesses 4 --dist loadscope --no-loadscope-reorder --durations 10 --nbval tests chapters

lint: .venv/.test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.book .venv/.lab: .venv/.%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	touch $@

.venv/.test: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[book,lab,test]"
	touch .venv/.book .venv/.lab $@
