"""Appendix A2: the database."""
