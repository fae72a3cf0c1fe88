"""Joints as people write them: cells, units, headings, bars and grades. Files and the calculator both read by it."""
