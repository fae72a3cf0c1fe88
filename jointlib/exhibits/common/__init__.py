"""What several chapters show alike."""
