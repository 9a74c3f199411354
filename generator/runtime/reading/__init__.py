"""From text to a size and its classes."""
