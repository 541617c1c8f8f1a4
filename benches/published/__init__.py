"""Measures the figures that the manual publishes."""
