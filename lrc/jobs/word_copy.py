"""Writes the report of a stored result in Word. The result, signed or not, stays as it is."""

from pathlib import Path

from lrc.errors import Place, refuse
from lrc.files import read_bytes, sha256_of, writing
from lrc.jobs.recompute import from_stored_inputs
from lrc.jobs.reports import docx_of, stored_report, table_of
from lrc.phrases import Phrase
from lrc.result.manifest import require_manifest
from lrc.result.marks import refuse_to_overwrite, write_over
from lrc.result.zipped import unpacked
from lrc.wording import as_phrase


def write_word_copy(result: Path, out: Path, force: bool = False) -> Path:
    """Gives `out`, where another file is replaced only by `force`. `result` may be a zip."""
    if out.resolve().is_relative_to(result.resolve()):
        cause = Phrase("{out} lies in the result, whose files are listed in its manifest", out=out)
        refuse(cause, hint=Phrase("choose another --out"))
    with unpacked(result) as folder:
        content = _word_copy(folder)
    with writing(out):
        is_same = out.is_file() and read_bytes(out) == content
        if not (force or is_same) and (out.is_symlink() or out.exists()):
            refuse_to_overwrite([out])
        write_over(out, content)
    return out


def _word_copy(folder: Path) -> bytes:
    """The copy names the result's table by its hash, so it must say what that table says."""
    report, hint = stored_report(folder), Phrase("restore it, or run the assessment again")
    table = folder / table_of(report)
    digest = require_manifest(folder)["outputs"].get(table.name)
    if not table.is_file() or sha256_of(table) != digest:
        refuse(Phrase("this file is not as the run wrote it"), Place(str(table)), hint)
    for difference in from_stored_inputs(report, folder):
        refuse(as_phrase(difference), Place(str(folder)), hint)
    return docx_of(report, digest)
