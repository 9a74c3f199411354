"""Adds limits of size to a parts list, row by row."""
