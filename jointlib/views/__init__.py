"""The kit, which knows no chapter: charts and drawings as data, controls, links, and their HTML and widgets."""
