"""Sections 6.1 to 6.5 and 6.7: the backbone and the reinforcement limits."""
