"""Renders targets. A target is a folder of templates; docs/templates.md describes the rest."""
