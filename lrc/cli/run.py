"""lrc run"""

import textwrap
from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from lrc.cli import language, options
from lrc.cli.commands import command
from lrc.cli.console import print_lines, showing_progress
from lrc.phrases import Phrase
from lrc.text import tally

if TYPE_CHECKING:
    from lrc.jobs.run import RunSummary


_MOST_FINDINGS = 8
_LONGEST_FINDING = 260


@command("run")
@click.argument("assessment", type=options.PATH)
@click.option(
    "--out", type=options.PATH, required=True, metavar="DIR", help=Phrase("The result folder.")
)
@options.other_rules
@options.settings
@options.readings
@options.pdf
@options.docx
@options.force
@click.option(
    "--scheduler", metavar="ADDRESS", help=Phrase("Shares the work out on this Dask cluster.")
)
def run(assessment: Path, out: Path, scheduler: str | None, **arguments: Any) -> None:
    """Go from raw files to a result folder with its report."""
    from lrc.jobs.cluster import on_cluster

    with on_cluster(scheduler) if scheduler else nullcontext():
        run_and_show(assessment, out, **arguments)


def run_and_show(assessment: Path, out: Path, **arguments: Any) -> None:
    with showing_progress():
        from lrc.jobs.run import run_assessment

        done = run_assessment(assessment, out, language=language.asked(), **arguments)
    chosen = language.of_answers(done.outcome.language)
    lines = list(_summary_lines(done.summary(chosen), chosen))
    if chosen == "zh" != done.outcome.language:
        lines.append(Phrase("The report is in English. For one in Chinese, add --lang zh."))
    print_lines(lines, chosen)


def _summary_lines(summary: "RunSummary", chosen: str) -> Iterator[str]:
    from lrc.wording import phrasebook

    say, findings = phrasebook(chosen).say, summary.findings
    yield from (summary.title, say("rules_line", rules=summary.rules), "")
    yield from [summary.result_label] * (chosen == "zh")
    yield from (*tally(summary.counts), "", *summary.remarks)
    yield say("findings_count", count=len(findings)) if findings else say("no_findings")
    for finding in findings[:_MOST_FINDINGS]:
        yield f"  - {textwrap.shorten(finding, _LONGEST_FINDING, placeholder=' ...')}"
    if len(findings) > _MOST_FINDINGS:
        yield f"  {say('more_findings', count=len(findings) - _MOST_FINDINGS)}"
    yield from ("", *summary.outputs)
