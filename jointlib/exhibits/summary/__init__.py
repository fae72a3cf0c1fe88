"""Chapter 7: the final formulas and their limits."""
