"""The real joint: its cage of bars, as a solid."""
