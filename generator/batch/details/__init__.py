"""Columns that add to the designation: series, pitch, class and hand."""
