"""Gives PyPI the README without its relative links, which lead nowhere there. See also pyproject.toml."""

import re
from pathlib import Path

from setuptools import setup

RELATIVE_TARGET = r"\((?![a-z]+:)([^)#]*)[^)]*\)"
FOOTNOTE = "\nThe paths on this page are those of the source distribution, which holds the whole manual.\n"


def as_text(link: re.Match[str]) -> str:
    text, path = link.groups()
    return text if path in ("", text.strip("`/")) else f"{text} (`{path}`)"


def description() -> str:
    readme = Path(__file__).with_name("README.md").read_text(encoding="utf-8")
    without_pictures = re.sub(rf"!\[([^\]]*)\]{RELATIVE_TARGET}", r"\1", readme)
    return re.sub(rf"\[([^\]]*)\]{RELATIVE_TARGET}", as_text, without_pictures) + FOOTNOTE


setup(long_description=description(), long_description_content_type="text/markdown")
