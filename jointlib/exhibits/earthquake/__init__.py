"""Chapter 8, which is ours: a frame in an earthquake."""
