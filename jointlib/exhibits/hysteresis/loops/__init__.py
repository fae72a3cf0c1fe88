"""Section 6.6: the loops and their damping."""
