"""The bundled examples and templates, and copies of them to start from."""

from collections.abc import Mapping
from pathlib import Path

from lrc.bundled import BUNDLED
from lrc.errors import listing, one_of, quoted, refuse
from lrc.files import is_litter, writing
from lrc.language.source.labels import titled
from lrc.phrases import Phrase, read_catalogue
from lrc.result.cover import OVERRIDABLE, WORD_TEMPLATE

_TEXT_FILES = (".yaml", ".csv", ".geojson")


def example_names() -> list[str]:
    return sorted(path.parent.name for path in BUNDLED.glob("examples/*/assessment.yaml"))


def example_folder(name: str) -> Path:
    if name not in example_names():
        cause = Phrase("there is no example {name}", name=quoted(name))
        from lrc.assessment.schema import read_assessment

        paths = (BUNDLED / "examples" / known for known in example_names())
        titles = (titled(path.name, read_assessment(path).file.title.zh) for path in paths)
        refuse(cause, hint=one_of(titles))
    return BUNDLED / "examples" / name


def copy_example(name: str, folder: Path, language: str) -> list[str]:
    """The names of the files that were copied. A Chinese copy has Chinese comments and names."""
    paths = sorted(path for path in example_folder(name).iterdir() if not is_litter(path.name))
    files = {path.name: path.read_bytes() for path in paths}
    if language == "zh":
        files |= {n: _in_chinese(data) for n, data in files.items() if n.endswith(_TEXT_FILES)}
    return _write_new(files, folder)


def copy_templates(folder: Path, language: str) -> list[str]:
    """The names of the files that were copied. The Word file has the styles of that language."""
    from lrc.report.formats.word.report import render_sample

    files = {name: (BUNDLED / "templates" / name).read_bytes() for name in OVERRIDABLE}
    return _write_new(files | {WORD_TEMPLATE: render_sample(language)}, folder)


def _in_chinese(content: bytes) -> bytes:
    chinese = read_catalogue(BUNDLED / "examples" / "chinese.yaml") | {
        "language: en": "language: zh"
    }
    text = content.decode()
    for english in sorted(chinese, key=len, reverse=True):
        text = text.replace(english, chinese[english])
    return text.encode()


def _write_new(files: Mapping[str, bytes], folder: Path) -> list[str]:
    with writing(folder):
        if taken := [name for name in files if (folder / name).exists()]:
            cause = Phrase("{folder} already holds {files}", folder=folder, files=listing(taken))
            refuse(cause, hint=Phrase("choose another folder"))
        for name, content in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)
    return list(files)
