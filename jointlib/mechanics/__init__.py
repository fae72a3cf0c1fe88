"""The mechanics: members, mechanisms (chapters 3 to 5), practical formulas and hysteresis (chapter 6)."""
