"""Opening files as people save them, and saving files whole."""
