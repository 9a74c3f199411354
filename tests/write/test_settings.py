import pytest

from threadspec.errors import InputError
from threadspec.settings import read_settings

OTHER_TOOL = "[tool.black]\nline-length = 99\n"
OWN_TABLE = '[tool.threadspec]\nprefix = "table"\n'


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("threadspec.toml", f'prefix = "top"\n{OTHER_TOOL}', {"prefix": "top"}),
        ("threadspec.toml", f"{OTHER_TOOL}{OWN_TABLE}", {"prefix": "table"}),
        ("threadspec.toml", f'family = "M"\n{OWN_TABLE}', {"family": ["M"], "prefix": "table"}),
        ("threadspec.toml", f'prefix = "top"\n{OWN_TABLE}', {"prefix": "table"}),
        ("shared.toml", f'title = "Lathe"\n[project]\nname = "lathe"\n{OWN_TABLE}', {"prefix": "table"}),
        ("shared.toml", f'[target.arm]\nlinker = "ld"\n{OWN_TABLE}', {"prefix": "table"}),
        ("shared.toml", f'[project]\nname = "lathe"\n{OTHER_TOOL}', {}),
        ("pyproject.toml", f'prefix = "top"\n{OTHER_TOOL}', {}),
    ],
)
def test_the_tables_of_other_tools_void_nothing(tmp_path, name, text, expected):
    (tmp_path / name).write_text(text)
    assert read_settings(tmp_path / name, found=False) == expected


@pytest.mark.parametrize("text", [f'prefx = "top"\n{OTHER_TOOL}', '[tool.threadspec]\nprefx = "table"'])
def test_a_mistyped_key_beside_them_is_an_error(tmp_path, text):
    (tmp_path / "threadspec.toml").write_text(text)
    with pytest.raises(InputError, match="did you mean 'prefix'"):
        read_settings(tmp_path / "threadspec.toml", found=True)
