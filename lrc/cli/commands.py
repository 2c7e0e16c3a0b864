"""click's commands, each with --lang, and with help and usage errors in that language."""

import re
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

import click

from lrc.cli import language
from lrc.phrases import LANGUAGES, Phrase, read_catalogue, translated
from lrc.text import columns_taken, padded

_CLICKS_MODULES = ("core", "decorators", "exceptions", "formatting", "parser", "termui", "types")
_PLACEHOLDER = re.compile(r"\b[A-Z][A-Z_]+(?: RANGE)?\b")
_WIDEST_TERM = 30


class Command(click.Command):
    """A command that takes --lang."""

    def __init__(self, *arguments: Any, **keywords: Any) -> None:
        super().__init__(*arguments, **keywords)
        self.params.append(
            click.Option(
                ["--lang"],
                type=click.Choice(LANGUAGES),
                expose_value=False,
                callback=lambda _, __, value: language.ask_for(value or language.asked()),
                help=Phrase("English or Chinese."),
            )
        )

    def get_help(self, ctx: click.Context) -> str:
        with clicks_words_in(chosen := language.of_answers()):
            return self._page(self.format_help, ctx, chosen)

    def get_usage(self, ctx: click.Context) -> str:
        return self._page(self.format_usage, ctx, language.of_notices())

    def _page(self, write: Callable[..., None], ctx: click.Context, chosen: str) -> str:
        page = _ChinesePage() if chosen == "zh" else ctx.make_formatter()
        write(ctx, page)
        return page.getvalue().rstrip("\n")


class Group(Command, click.Group):
    """A group of commands that takes --lang."""

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        if not isinstance(formatter, _ChinesePage):
            return super().format_commands(ctx, formatter)
        # click would shorten the English, which then has no translation.
        with formatter.section(_clicks_words()["Commands"]):
            formatter.write_dl(
                (name, translated(command.help or "", "zh").partition("。")[0])
                for name, command in sorted(self.commands.items())
            )


def command(name: str) -> Callable[[Callable[..., Any]], Command]:
    """Makes a function a command. Its docstring is the help, and needs a translation."""
    return click.command(name, cls=Command)


def usage_error(error: click.ClickException) -> click.ClickException:
    """The error, with the names of arguments as the help page gives them."""
    if language.of_notices() != "zh" or not isinstance(error, click.UsageError):
        return error
    if isinstance(error, click.BadParameter) and error.param:
        name = error.param.get_error_hint(error.ctx).strip("'")
        error.param_hint = f"“{_with_chinese_placeholders(name)}”"
    if isinstance(error, click.exceptions.NoArgsIsHelpError):
        return error
    # click joins the pieces with English spaces and stops.
    message = re.sub(r"”\.$", "”。", error.format_message()).replace("。 ", "。")
    return click.UsageError(message.replace(" “", "“"), error.ctx)


@contextmanager
def clicks_words_in(chosen: str) -> Iterator[None]:
    """click asks gettext for its words, which would need a compiled catalogue and the locale."""
    words = _clicks_words() if chosen == "zh" else {}
    lookups = {
        "_": lambda english: words.get(english, english),
        "ngettext": lambda one, many, count: words.get(one) or (one if count == 1 else many),
    }
    modules = [vars(sys.modules[f"click.{name}"]) for name in _CLICKS_MODULES]
    before = [{name: module[name] for name in lookups if name in module} for module in modules]
    try:
        for module, own in zip(modules, before, strict=True):
            module.update({name: lookups[name] for name in own})
        yield
    finally:
        for module, own in zip(modules, before, strict=True):
            module.update(own)


class _ChinesePage(click.HelpFormatter):
    """A help page that translates what it is given, and knows how wide Chinese is."""

    def write_usage(self, prog: str, args: str = "", prefix: str | None = None) -> None:
        self.write(f"{_clicks_words()['Usage:']}{prog} {_with_chinese_placeholders(args)}\n")

    def write_heading(self, heading: str) -> None:
        self.write(f"{heading}：\n")

    def write_text(self, text: str) -> None:
        for sentence in re.findall("[^。]+。?", translated(text, "zh")):
            self.write(f"  {sentence}\n")

    def write_dl(self, rows: Iterable[tuple[str, str]], *_: Any, **__: Any) -> None:
        terms = {_with_chinese_placeholders(term): text for term, text in rows}
        width = min(max(map(columns_taken, terms)), _WIDEST_TERM)
        for term, text in terms.items():
            own, bracket, extras = text.partition("  [")
            chinese = _clicks_words().get(own) or translated(own, "zh")
            self.write(f"  {padded(term, width)}  {chinese}{bracket}{extras}\n")


def _with_chinese_placeholders(text: str) -> str:
    return _PLACEHOLDER.sub(lambda found: _clicks_words().get(found[0], found[0]), text)


@cache
def _clicks_words() -> Mapping[str, str]:
    return read_catalogue(Path(__file__).with_name("click.zh.yaml"))
