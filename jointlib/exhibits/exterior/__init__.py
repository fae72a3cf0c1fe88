"""Chapter 4: the exterior joint."""
