"""Options that several commands share."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

import click

from lrc.cli import language
from lrc.errors import InputError
from lrc.phrases import Phrase, explained, in_each_language

F = TypeVar("F", bound=Callable[..., Any])
PATH = click.Path(path_type=Path, readable=False)
_SETTING = re.compile(
    r"`(columns|units|no_data|encoding|decimal|sheet|header_row|member|date_order|in_cloud)"
    r"(?:: ([^`]*))?`"
)


def _pairs(_: click.Context, option: click.Parameter, texts: tuple[str, ...]) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for text in texts:
        name, equals, value = (part.strip() for part in text.replace("＝", "=").partition("="))
        if not (name and equals):
            form = explained(option.metavar, Phrase("name=value"))
            cause = Phrase("write it as {form}, not as {text}", form=form, text=repr(text))
            raise click.BadParameter(cause.of(language.of_notices()))
        if pairs.setdefault(name, value) != value:
            cause = Phrase("{name} is given twice", name=name)
            raise click.BadParameter(cause.of(language.of_notices()))
    return pairs


def pairs(flag: str, name: str, metavar: str, text: Phrase) -> Callable[[F], F]:
    return click.option(flag, name, metavar=metavar, multiple=True, callback=_pairs, help=text)


settings = pairs(
    "--set", "settings", "NAME=VALUE", Phrase('Fills what no file gives: "area=3 km2".')
)
readings = pairs(
    "--reading", "readings", "NAME=CHOICE", Phrase("Chooses how an open point is read.")
)
other_rules = click.option(
    "--rules", metavar="RULES", help=Phrase("Other rules than the assessment names.")
)
as_json = click.option("--json", "as_json", is_flag=True, help=Phrase("Answers in JSON."))
pdf = click.option("--pdf", "with_pdf", is_flag=True, help=Phrase("Writes report.pdf too."))
docx = click.option(
    "--docx", "with_docx", is_flag=True, help=Phrase("Writes report.docx too, to edit in Word.")
)
force = click.option(
    "--force", is_flag=True, help=Phrase("Replaces signed or edited files, or another job's.")
)


def about_the_file(command: F) -> F:
    """The settings of an assessment's file entry, for commands that are given the file itself."""
    for option in (
        click.option("--member", help=Phrase("The file inside a zip archive.")),
        click.option(
            "--header-row", type=click.IntRange(1), help=Phrase("The row that holds the header.")
        ),
        click.option(
            "--date-order",
            type=click.Choice(["dmy", "mdy"]),
            help=Phrase("How 03/04/2014 is meant."),
        ),
        click.option("--sheet", help=Phrase("The sheet of a workbook.")),
        click.option(
            "--decimal", type=click.Choice(["point", "comma"]), help=Phrase("The decimal mark.")
        ),
        click.option(
            "--separator",
            type=click.Choice([",", ";", "|", "tab", "space"]),
            help=Phrase("What stands between the cells of a row."),
        ),
        click.option(
            "--encoding", help=Phrase("Such as utf-8 or gb18030, where it is not detected.")
        ),
        click.option(
            "--no-data", multiple=True, metavar="VALUE", help=Phrase("Stands for a missing value.")
        ),
        pairs(
            "--unit",
            "units",
            "NAME=UNIT",
            Phrase("The unit of a column that does not name its own."),
        ),
        pairs(
            "--column",
            "columns",
            "NAME=HEADER",
            Phrase("The column of a header that is not known."),
        ),
    ):
        command = option(command)
    return command


def stated(options: Mapping[str, Any]) -> dict[str, Any]:
    """The settings of a file that were given."""
    return {key: list(v) if isinstance(v, tuple) else v for key, v in options.items() if v}


@contextmanager
def hints_as_flags() -> Iterator[None]:
    """Readers word their hints for an assessment file. Here there is none."""
    try:
        yield
    except InputError as error:
        raise InputError(*(replace(p, hint=_with_flags(p.hint)) for p in error.problems)) from None


def _with_flags(hint: Phrase) -> Phrase:
    return in_each_language(lambda each: as_flags(hint.of(each)))


def as_flags(text: str) -> str:
    """The text with each setting of a file written as its option."""

    def flags(setting: re.Match[str]) -> str:
        key, value = setting[1].replace("_", "-"), (setting[2] or "").strip("[]")
        key = key.removesuffix("s")
        if not value.startswith("{"):
            return f"--{key} {_quoted(value)}".strip()
        entries = re.split(r", (?=\w+: )", value[1:-1])
        named = (entry.replace(": ", "=", 1).replace('""', "") for entry in entries)
        return " ".join(f"--{key} {_quoted(entry)}" for entry in named)

    return _SETTING.sub(flags, text)


def _quoted(argument: str) -> str:
    return f'"{argument}"' if re.search(r"[\s()%&|<>]", argument) else argument
