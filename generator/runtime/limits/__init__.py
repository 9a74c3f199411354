"""From a size and a class to limits of size."""
