"""Chapter 3: the interior joint."""
