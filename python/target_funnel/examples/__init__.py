"""Scripts to run with `python -m`, or to copy."""
