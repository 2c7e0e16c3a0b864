"""What every report has, whatever it is about: its cover, cautions, findings, data and basis."""

from collections.abc import Iterator
from dataclasses import replace

from lrc.explain.finding import Finding, Findings, in_brief
from lrc.explain.formatter import Formatter
from lrc.explain.formula_words import FormulaWords
from lrc.explain.rule_tables import KEY_JOINT, printed_label, printed_rows
from lrc.explain.tree import rules_name
from lrc.language.program import Program
from lrc.language.source.schema import READ_IN_SOURCE
from lrc.language.values.tables import Factors, Printed
from lrc.notes import Message
from lrc.report.chapters.data_sources import data_of
from lrc.report.document import (
    Block,
    Cell,
    Chapter,
    Column,
    CoverPage,
    Items,
    Paragraph,
    ReportTable,
    Signature,
    heading,
    paragraph,
)
from lrc.result.outcome import Outcome
from lrc.version import __version__

_MOST_DOUBTS = 6
_NOT_IN_STANDARD = ("inferred", "chosen", "fitted")
_MOST_SET_APART = 5
_DEPARTURES = ("set_used", "part_set", "planned")


def chapter(key: str, formatter: Formatter, blocks: Iterator[Block] | list[Block]) -> list[Chapter]:
    """A list of the one chapter, or an empty list if there is nothing to say."""
    listed = list(blocks)
    return [Chapter(key, formatter.say(f"h_{key}"), listed)] if listed else []


def cover_page(
    outcome: Outcome, formatter: Formatter, kind: str, signature: Signature | None
) -> CoverPage:
    cover, program, say = outcome.cover, outcome.program, formatter.say
    day = cover.date or outcome.created[:10]
    stated = {key: getattr(cover, key) for key in ("number", "client", "assessor", "reviewer")}
    status = say("unsigned")
    if signature:
        key = "signed_trial" if signature.is_trial else "signed"
        key += "_in_turn" if signature.role else ""
        status = say(key, signer=signature.signer, time=signature.time)
    return CoverPage(
        formatter.language,
        outcome.title,
        kind,
        cover.office,
        cover.number,
        day,
        [(say(f"cover_{key}"), text) for key, text in (stated | {"date": day}).items() if text],
        rules_name(program, formatter),
        bool(program.editions.modified),
        status,
        signature is not None,
        say("made_with", version=__version__),
        is_in_turn=bool(signature and signature.role),
    )


def doubts(outcome: Outcome, formatter: Formatter, findings: Findings) -> Iterator[Block]:
    """The box of doubts. It stands before all else in a conclusion, to be on the first page."""
    if not (found := findings.doubts):
        return
    say, head = formatter.say, doubt_line(outcome, formatter, findings, "doubted")
    brief = (in_brief(doubt, outcome, formatter, most_named=3) for doubt in found[:_MOST_DOUBTS])
    listed = [Cell(_with_file(doubt, formatter), doubt.whom) for doubt in brief]
    if len(found) > _MOST_DOUBTS:
        listed.append(Cell(say("more_doubts", count=len(found) - _MOST_DOUBTS), chapter="findings"))
    yield Items([Cell(head, style="alarm"), *listed], "doubts")


def doubt_line(
    outcome: Outcome, formatter: Formatter, findings: Findings, key: str = "cover_doubted"
) -> str:
    """How many results are in doubt. Empty if none is."""
    size = len(outcome.subjects)
    count = int(findings.doubted(size).sum())
    key += "_one" if size == 1 else "_some"
    return formatter.say(key, count=count, total=size) if findings.doubts else ""


def _with_file(finding: Finding, formatter: Formatter) -> str:
    text = formatter.say("labelled", label=finding.file, value=finding.text)
    return text if finding.file else finding.text


def cautions(
    outcome: Outcome, formatter: Formatter, findings: Findings, *first: str
) -> Iterator[Block]:
    program, say = outcome.program, formatter.say
    listed = [Cell(f.text, style="alarm") for f in findings.found if f.key == "modified"]
    listed += map(Cell, first)
    if findings.found:
        listed.append(Cell(say("weigh_findings", count=len(findings.found)), chapter="findings"))
    listed += map(Cell, departures(outcome, formatter))
    listed += map(Cell, caveats(program, formatter))
    sources = (*(entry.confirmed for entry in program.printed), *program.sourced_rules.values())
    unread = [source in _NOT_IN_STANDARD for source in sources if source not in READ_IN_SOURCE]
    counts = {"not_compared_count": unread.count(False), "unconfirmed_count": unread.count(True)}
    listed += (Cell(say(key, count=n), chapter="basis") for key, n in counts.items() if n)
    if (readings := outcome.readings_in_play) and outcome.choices == program.choose({}):
        listed.append(Cell(say("readings_default", count=len(readings)), chapter="readings"))
    if listed:
        yield from (heading(say("h_before")), Items(listed, "small"))


def departures(outcome: Outcome, formatter: Formatter) -> Iterator[str]:
    """Values that were set, measures that are only planned, and readings other than the default."""
    program = outcome.program
    messages = [note.message for note in outcome.notes if note.message.key in _DEPARTURES]
    size = len(outcome.subjects)
    for_all = [m for m in messages if m.key == "set_used" and m.values["count"] == size]
    if len(for_all) > _MOST_SET_APART:
        messages = [message for message in messages if message not in for_all]
        each = (formatter.tell(Message("set_value", one.values)) for one in for_all)
        yield formatter.say("set_for_all", values=formatter.say("semicolon").join(each))
    yield from map(formatter.tell, messages)
    chosen = program.chosen(outcome.choices).items()
    if changed := [
        f"{n}={word}" for n, word in chosen if word != program.readings[n].about.default
    ]:
        yield formatter.say("readings_changed", readings=formatter.settings(changed))


def caveats(program: Program, formatter: Formatter) -> list[str]:
    documents = (edition.document for edition in program.editions.all)
    return list(dict.fromkeys(formatter.words(d.caveat) for d in documents if d.caveat))


def findings_of(
    findings: Findings, formatter: Formatter, can_accept: bool = False
) -> Iterator[Block]:
    def cell(finding: Finding) -> Cell:
        shown = Cell(_with_file(finding, formatter), finding.whom, finding.clause)
        if not finding.is_doubt:
            return shown
        code, mark = formatter.say("doubt_code", key=finding.key), formatter.say("in_doubt")
        return replace(shown, code=code, style="caution", mark=mark)

    found = list(map(cell, findings.found))
    yield Items(found, "numbers") if found else paragraph(formatter.say("no_findings"))
    for doubt in findings.doubts[:1] if can_accept else ():
        yield paragraph(formatter.say("how_to_accept"), "aside")
        yield paragraph(formatter.say("to_accept", key=doubt.key), "code")
    if findings.unchecked:
        yield from (
            heading(formatter.say("h_unchecked")),
            Items(list(map(cell, findings.unchecked))),
        )


def readings_of(outcome: Outcome, formatter: Formatter) -> Iterator[Block]:
    say = formatter.say
    for at, name in enumerate(outcome.readings_in_play):
        if not at:
            yield paragraph(say("readings_intro"))
        reading = outcome.program.readings[name]
        about, chosen = reading.about, reading.scale.names[outcome.choices[name]]
        meanings = {str(word): formatter.words(text) for word, text in about.choices.items()}
        is_default = chosen == about.default
        yield heading(formatter.words(about.question), formatter.clause(about.ref))
        mark = say("by_default" if is_default else "not_default")
        yield Paragraph(
            Cell(
                meanings.pop(chosen),
                clause=mark,
                code=say("key_after", key=f"{name}={chosen}"),
                style="" if is_default else "alarm",
            )
        )
        others = [
            Cell(
                f"{say('other_choices')}{say('space')}{text}",
                code=say("key_after", key=f"{name}={word}"),
            )
            for word, text in meanings.items()
        ]
        yield Items(
            [*others, Cell(f"{say('why_default')}{say('space')}{formatter.words(about.reason)}")],
            "small",
        )


def editions_of(formatter: Formatter) -> ReportTable:
    say, editions, rows = formatter.say, formatter.program.editions, []
    for edition in editions.all:
        document = edition.document
        where = [
            edition.home,
            *([say("effective", date=document.effective)] if document.effective else []),
        ]
        title = formatter.words(document.title) or str(edition)
        status = Cell(
            say(f"status_{edition.status}"), style="alarm" if edition.status == "modified" else ""
        )
        rows.append([Cell(title, formatter.phrases.listing(where), digest=edition.meaning), status])
    rows.append([Cell(say("identity"), digest=editions.identity), Cell("")])
    return ReportTable([Column(say("c_edition"), share=1), Column(say("c_status"))], rows)


def _cells_text(entry: Printed, formatter: Formatter) -> str:
    """A table of the rules as one text.

    Bands run on, and none is broken. Factors have a line for each word of their first key.
    """
    rows, say = printed_rows(entry, formatter), formatter.say
    if not isinstance(entry, Factors):
        texts = (say("labelled", label=name, value=cell) if name else cell for name, cell in rows)
        return say("semicolon").join(text.replace(" ", "\xa0") for text in texts)
    lines: dict[str, list[str]] = {}
    for name, cell in rows:
        first, _, others = name.partition(KEY_JOINT) if len(entry.keys) > 1 else (name, "", "")
        lines.setdefault(first, []).append(f"{cell}\xa0({others})" if others else cell)
    each = (say("labelled", label=k, value=say("comma").join(own)) for k, own in lines.items())
    return "\n".join(each)


def basis_of(formatter: Formatter) -> Iterator[Block]:
    say = formatter.say
    yield editions_of(formatter)
    rows = [
        [
            Cell(formatter.clause(entry.about.ref)),
            Cell(printed_label(entry, formatter), formatter.words(entry.about.note)),
            Cell(_cells_text(entry, formatter), style="lines"),
            Cell(say(entry.confirmed), style="" if entry.is_read else "caution"),
        ]
        for entry in formatter.program.printed
    ]
    rows += [
        [
            Cell(formatter.clause(rule.about.ref)),
            Cell(rule.label(formatter.language), formatter.words(rule.about.note)),
            Cell("\n".join(FormulaWords(formatter).cases(rule.operands[0])), style="lines"),
            Cell(say(source), style="" if source in READ_IN_SOURCE else "caution"),
        ]
        for rule, source in formatter.program.sourced_rules.items()
    ]
    if rows:
        shares = {"clause": 0, "what": 5, "value": 10, "confirmed": 4}
        columns = [Column(say(f"c_{key}"), share=share) for key, share in shares.items()]
        yield from (heading(say("h_values")), ReportTable(columns, rows))


def verifying_of(formatter: Formatter, signature: Signature | None) -> Iterator[Block]:
    say = formatter.say
    folder, certificate = say("result_folder"), say("certificate_file")
    if not signature:
        yield from (
            paragraph(say("v_unsigned")),
            paragraph(f"lrc verify {folder} --recompute", "code"),
        )
        return
    if signature.is_trial:
        yield paragraph(say("v_trial"), "alarm")
    if signature.role:
        yield paragraph(say("v_in_turn"))
        for key, target in (
            ("v_in_turn_with_lrc", f"{folder} --recompute"),
            ("v_pdf_alone", "report.pdf"),
        ):
            yield paragraph(say(key))
            yield paragraph(f"lrc verify {target} --trust {certificate}", "code")
        return
    rows = [
        [Cell(say(f"v_{key}")), Cell(getattr(signature, key))]
        for key in ("signer", "issuer", "time")
    ]
    rows.append([Cell(say("v_fingerprint")), Cell("", digest=signature.fingerprint)])
    yield ReportTable([Column(""), Column("", share=1)], rows)
    for key, command in (
        ("v_with_lrc", f"lrc verify {folder} --trust {certificate} --recompute"),
        ("v_pdf_alone", f"lrc verify report.pdf --trust {certificate}"),
        (
            "v_with_openssl",
            "openssl cms -verify -binary -inform DER -in manifest.p7s "
            f"-content manifest.json -CAfile {certificate} -partial_chain -purpose any",
        ),
    ):
        yield from (paragraph(say(key)), paragraph(command, "code"))


def closing_chapters(
    outcome: Outcome, formatter: Formatter, signature: Signature | None
) -> list[Chapter]:
    return [
        *chapter("data", formatter, data_of(outcome, formatter)),
        *chapter("readings", formatter, readings_of(outcome, formatter)),
        *chapter("basis", formatter, basis_of(formatter)),
        *chapter("verifying", formatter, verifying_of(formatter, signature)),
    ]
