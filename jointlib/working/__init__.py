"""Hand working: steps of symbols, numbers and result, for the sheet, the codes and the worked examples."""
