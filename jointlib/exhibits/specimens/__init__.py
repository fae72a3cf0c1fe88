"""Appendix A1: the tests."""
