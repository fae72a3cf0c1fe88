"""The declarations that pages read and that are not public, each under a lasting name.

A downloaded notebook holds only the name, so what it stands for may move. A name is never removed.
"""

REFERENCES = {
    # chapters/07-summary/3-as-built
    "as-built.result": "exhibits.summary.as_built:worse_sway",
    "as-built.series-f": "exhibits.summary.as_built:series_f_table",
    # chapters/manual/commands
    "commands.notices": "reports.notice_list:notice_table",
    # chapters/02-codes/3-today
    "today.axial-table": "exhibits.codes.code_map:axial_table",
    "today.codes": "codes:CODES",
    # chapters/manual/columns
    "columns.fields": "model.fields:FIELDS",
    "columns.refused": "reading.plausible:REFUSED",
    "columns.spared": "reading.plausible:SPARED",
    "columns.noted": "reading.plausible:NOTED",
    # chapters/08-earthquake
    "earthquake.extras": "exhibits.earthquake.studies:extras",
    "earthquake.gathering": "exhibits.earthquake.studies:gathering",
    "earthquake.motions": "exhibits.earthquake.studies:motions",
    "earthquake.runs": "exhibits.earthquake.studies:runs",
    "earthquake.spectra": "exhibits.earthquake.studies:spectra_chart",
    "earthquake.states": "exhibits.earthquake.working:states_table",
    "earthquake.suite": "exhibits.earthquake.studies:suite_table",
    # chapters/manual/record
    "record.at-rest": "records.mending:AT_REST",
    "record.far": "records.mending:FAR",
    "record.further": "records.half_cycles:FURTHER",
    "record.gross-offset": "records.mending:GROSS_OFFSET",
    "record.jump": "records.mending:JUMP",
    "record.keys": "records.output:KEYS",
    "record.pause": "records.half_cycles:SLIGHT",
    "record.spike-outside": "records.mending:SPIKE_OUTSIDE",
    "record.spike-size": "records.mending:SPIKE_SIZE",
    "record.unloaded": "records.half_cycles:UNLOADED",
    # chapters/manual/shake
    "shake.most-lines": "files.motions.text:MAX_LINES",
    "shake.suite-columns": "reports.suite_report:STOREY_KEYS",
    "shake.suite-keys": "reports.suite_report:KEYS",
}
"""Each name's home in the package, as ``module:attribute``. Keep a page's names together."""
