PYTHON ?= python3
BIN := .venv/bin

# The checks start hundreds of Pythons. Each should find its modules compiled, and none needs a pool of BLAS threads.
unexport PYTHONDONTWRITEBYTECODE
export OPENBLAS_NUM_THREADS := 1
# Most of what is installed is never imported, so a module is compiled when it first is.
INSTALL := $(BIN)/python -m pip install --quiet --no-compile
OLDEST := _build/oldest/bin

.PHONY: book html lab pdf bench test pytest lint quick library coverage oldest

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

test: lint pytest

# The tests build the book once, from an installed wheel, with warnings as errors. Each notebook stays in one process.
pytest: .venv/.test
	$(BIN)/pytest -n auto --maxprocesses 4 --dist loadscope --no-loadscope-reorder --durations 10 --nbval tests chapters

lint: .venv/.test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/python tools/lint_js.py

quick: .venv/.test  # the linters beside the library's tests
	$(MAKE) --jobs 2 lint library

library: .venv/.test
	$(BIN)/pytest --quiet -n auto --maxprocesses 4 --library $(ARGS)

coverage: .venv/.test  # the lines and branches that the library's tests leave unrun; ARGS=tests/mechanics for fewer
	$(BIN)/coverage run -m pytest --quiet --library $(ARGS)
	$(BIN)/coverage html --quiet
	$(BIN)/coverage report

# The lower bounds of pyproject.toml, under the book's build and the tests that use those libraries.
oldest:
	$(PYTHON) -m venv --clear _build/oldest
	$(OLDEST)/pip install --quiet uv
	$(OLDEST)/uv pip install --quiet --python $(OLDEST)/python --resolution lowest-direct -r pyproject.toml --extra book
	$(OLDEST)/pip install --quiet --editable . filelock jupytext openseespy playwright pytest
	$(OLDEST)/pytest -k "not jupyterlab" tests/cli tests/files tests/records tests/views tests/test_specimens.py
	$(OLDEST)/jointlib book --out _build/oldest/html --no-serve

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.book .venv/.lab: .venv/.%: pyproject.toml | $(BIN)/python
	$(INSTALL) --editable ".[$*]"
	touch $@

.venv/.test: pyproject.toml | $(BIN)/python
	$(INSTALL) --editable ".[book,lab,test]"
	touch .venv/.book .venv/.lab $@
