"""Puts rendered files on disk: all or nothing."""
