"""From the minor limits of an internal thread to a drill."""
