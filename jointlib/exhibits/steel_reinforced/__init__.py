"""Tagawa, Adachi and Masuo: joints with a steel core."""
