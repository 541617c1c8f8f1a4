"""Measures the figures that the README and docs/results.md publish."""
