"""Chapter 2: the design codes."""
