"""Frozen, validated inputs, and section flexure."""
