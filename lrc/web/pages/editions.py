"""The editor of a standard, with the effect of each change beside it."""

from functools import partial
from typing import Any

from starlette.responses import Response

from lrc.errors import InputError
from lrc.explain.formatter import Formatter
from lrc.fitting.bands import METHODS
from lrc.fitting.proposal import with_proposal
from lrc.jobs.previews.calibration import Calibration, calibration_of
from lrc.jobs.previews.effect import changes_from_origin, effect_on
from lrc.jobs.previews.failing_examples import try_examples
from lrc.jobs.previews.formulas import formulas_of
from lrc.jobs.previews.printed_tables import printed_tables
from lrc.jobs.workspace import edition_edits, editions, edits
from lrc.jobs.workspace.archives import export_edition
from lrc.jobs.workspace.editions import RuleSet
from lrc.jobs.workspace.runs import needs_consent
from lrc.jobs.workspace.states import standings
from lrc.web.pages.frame import page_of
from lrc.web.pages.results import start_run
from lrc.web.pages.transfers import download_of
from lrc.web.visit import Visit, address, go, route, saved

_PARTS = ("tables", "formulas", "examples", "text")


def _rules(visit: Visit) -> RuleSet:
    return editions.rule_set(visit.workspace, visit["key"])


def _stamp(visit: Visit) -> str:
    return repr(visit.workspace.rules_stamp())


def listed(visit: Visit) -> Response:
    return visit.show("rules", rule_sets=editions.rule_sets(visit.workspace))


def editor(visit: Visit) -> Response:
    """An edition that cannot be opened shows its text, which is where it can be mended."""
    rules = _rules(visit)
    version, texts = rules.version(), rules.texts()
    part = visit["part"] if visit["part"] in _PARTS else _PARTS[0]
    values: dict[str, Any] = {"problems": [], "program": None}
    try:
        formatter = Formatter(rules.program(), visit.language)
        values["program"] = formatter.program
        values["tables"] = list(printed_tables(formatter)) if part == "tables" else []
        values["formulas"] = list(formulas_of(formatter)) if part == "formulas" else []
        values["caveats"] = [
            formatter.words(e.document.caveat) for e in formatter.program.editions.all
        ]
    except InputError as error:
        part, values["problems"] = "text", list(error.problems)
    family = rules.key.partition("@")[0]
    names = [
        one.folder.name
        for one in (standings(visit.workspace) if rules.path else ())
        if one.edition.partition("@")[0] == family and not one.folder.is_audit
    ]
    return visit.show(
        "edition",
        rules=rules,
        at=partial(address, "rules", rules.key),
        version=version,
        texts=texts,
        built_in={} if part != "text" else rules.built_in_texts(),
        part=part,
        parts=_PARTS,
        method=next(iter(METHODS)),
        assessments=names,
        on=visit["on"] if visit["on"] in names else next(iter(names), ""),
        **values,
    )


def new_edition(visit: Visit) -> Response:
    made = editions.new_edition(_rules(visit), visit["version"], visit["effective"])
    return go(address("rules", made.key))


def save_values(visit: Visit) -> Response:
    rules = _rules(visit)
    return saved(
        partial(edition_edits.save_controls, rules, visit.version, visit.values), rules.version
    )


def save_texts(visit: Visit) -> Response:
    rules = _rules(visit)
    return saved(
        partial(editions.save_texts, rules, visit.version, visit.values, False), rules.version
    )


def change_row(visit: Visit) -> Response:
    word, values = (
        visit["remove"] or visit["word"].strip(),
        None if visit["remove"] else visit.values,
    )
    edition_edits.change_row(_rules(visit), visit.version, visit["table"], word, values)
    return go()


def undo(visit: Visit) -> Response:
    editions.undo(_rules(visit), visit.version)
    return go()


def effect(visit: Visit) -> Response:
    rules, folder = _rules(visit), visit.workspace.folder(visit["on"])
    job = partial(effect_on, folder, rules, visit.language)
    explain = page_of(folder, "steps", rules=rules.key)
    use = address("rules", rules.key, "use")
    shown = {"on": folder.name, "explain": explain, "use": use, "consent": needs_consent(folder)}
    return visit.preview("results", folder.stamp(), job, "effect", **shown)


def _calibration(visit: Visit) -> tuple[str, str, "partial[Calibration]"]:
    folder, asked = visit.workspace.folder(visit["on"]), (visit["table"], visit["method"])
    job = partial(calibration_of, folder, _rules(visit), *asked, visit.language)
    return "results", folder.stamp(), job


def calibration(visit: Visit) -> Response:
    asked = {key: visit[key] for key in ("on", "table", "method")}
    at = partial(address, "rules", visit["key"])
    return visit.preview(*_calibration(visit), "calibration", at=at, asked=asked, methods=METHODS)


def calibrate(visit: Visit) -> Response:
    """Takes the bands that were shown, and no others."""
    rules, proposal = _rules(visit), visit.tasks.preview(*_calibration(visit)).outcome().proposal
    edits.refuse_if_changed(visit["edges"], " ".join(proposal.new_edges))
    editions.save_texts(rules, visit.version, with_proposal(rules.texts(), proposal), True)
    return go()


def changes(visit: Visit) -> Response:
    job = partial(changes_from_origin, _rules(visit), visit.language)
    return visit.preview("files", _stamp(visit), job, "changes")


def examples(visit: Visit) -> Response:
    rules = _rules(visit)
    job = partial(try_examples, rules, visit.language)
    at = partial(address, "rules", rules.key)
    return visit.preview(
        "files", _stamp(visit), job, "examples", at=at, in_brief=bool(visit["brief"])
    )


def use(visit: Visit) -> Response:
    folder = visit.workspace.folder(visit["on"])
    edits.save_values(folder, None, {"rules": _rules(visit).written})
    return start_run(visit, folder)


def export(visit: Visit) -> Response:
    rules = _rules(visit)
    return download_of(visit, partial(export_edition, rules), f"{rules.key}.zip")


ROUTES = [
    route("GET", "/rules", listed),
    route("GET", "/rules/{key}", editor),
    route("POST", "/rules/{key}/new", new_edition),
    route("POST", "/rules/{key}/values", save_values),
    route("POST", "/rules/{key}/texts", save_texts),
    route("POST", "/rules/{key}/row", change_row),
    route("POST", "/rules/{key}/undo", undo),
    route("GET", "/rules/{key}/effect", effect),
    route("GET", "/rules/{key}/calibration", calibration),
    route("POST", "/rules/{key}/calibrate", calibrate),
    route("GET", "/rules/{key}/changes", changes),
    route("GET", "/rules/{key}/examples", examples),
    route("POST", "/rules/{key}/use", use),
    route("POST", "/rules/{key}/export", export),
]
