"""Designations and limits. The `python` target copies these modules, so they import only the
standard library and each other."""
