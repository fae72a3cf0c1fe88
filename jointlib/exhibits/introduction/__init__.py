"""Chapter 1: what the shear check lets through."""
