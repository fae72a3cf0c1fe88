"""Chapter 6: the backbone and the loops."""
