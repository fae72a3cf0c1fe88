"""The declarations that pages read and that are not public, each under a lasting name.

A downloaded notebook holds only the name, so what it stands for may move. A name is never removed.
"""

REFERENCES = {
    # chapters/manual/record
    "record.keys": "records.output:KEYS",
}
"""Each name's home in the package, as ``module:attribute``. Keep a page's names together."""
