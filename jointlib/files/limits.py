"""How large a file may be. The manual's page on limits states each of these."""

MAX_JOINTS = 200_000
MAX_POINTS = 5_000_000
MAX_BAD_SAMPLES = 10_000
"""Bad cells in a record, after which the reading stops."""
MAX_WORKBOOK_BYTES = 300_000_000
"""Of an .xlsx file once unpacked."""
MAX_FILE_BYTES = 1_000_000_000
MAX_LINE = 1_000_000
"""Characters in a line of a text file."""
SAMPLE_ROWS = 200
"""The table must start within this many filled rows."""
MAX_DRAWN = 200
"""Joints drawn in an HTML report. Its table has them all."""
MAX_MODEL_PEAKS = 1000
"""Half-cycles of a record that a model is drawn through. It is solved afresh from the start for each."""
