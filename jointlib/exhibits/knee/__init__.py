"""Chapter 5: the knee joint."""
