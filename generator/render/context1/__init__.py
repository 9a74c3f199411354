"""Names of template context 1 that only users' templates read. Their values are fixed for good."""
