"""Takimoto and Kamimura: aspect ratio and pull-out."""
