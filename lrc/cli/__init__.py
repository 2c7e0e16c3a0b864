"""The command line. Each command imports what it needs as it runs, so that all start fast."""

import atexit
import gc
import os
import signal
import sys
import traceback

import click

from lrc.cli import advising, assessing, auditing, certifying, claims, inspecting, rules
from lrc.cli.console import prepare_streams
from lrc.errors import InputError
from lrc.phrases import Phrase
from lrc.version import __version__

UNUSABLE, DEFECT, INTERRUPTED, BROKEN_PIPE = 2, 70, 130, 141


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, message="lrc %(version)s")
def lrc() -> None:
    """Grades lightning risk by standards that are written as data. Start with: lrc demo"""


for command in (
    *assessing.COMMANDS,
    *inspecting.COMMANDS,
    advising.advise,
    auditing.audit,
    *certifying.COMMANDS,
    *claims.COMMANDS,
    rules.rules,
):
    lrc.add_command(command)


def main(arguments: list[str] | None = None) -> None:
    prepare_streams()
    if arguments is None:
        # As a process of its own: looking for garbage among modules takes a fifth of a short job.
        gc.set_threshold(200_000)
        atexit.register(gc.freeze)
        # Being told to end leaves as little behind as Ctrl-C does.
        signal.signal(signal.SIGTERM, signal.default_int_handler)
    sys.exit(_status(arguments))


def _status(arguments: list[str] | None) -> int:
    try:
        status = lrc.main(arguments, "lrc", standalone_mode=False)
        sys.stdout.flush()
    except click.ClickException as error:
        error.show()
        return UNUSABLE
    except InputError as error:
        print(error, file=sys.stderr)
        return UNUSABLE
    except (click.Abort, KeyboardInterrupt):
        print("Interrupted.", file=sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return BROKEN_PIPE
    except MemoryError:
        print("error: there is not enough memory\n  hint: try larger cells", file=sys.stderr)
        return UNUSABLE
    except Exception as error:
        if os.environ.get("LRC_TRACEBACK"):
            traceback.print_exc()
        hint = Phrase("run it again with LRC_TRACEBACK=1 set, and report what it prints")
        print(f"error: lrc has a defect: {error!r}\n  hint: {hint}", file=sys.stderr)
        return DEFECT
    return status or 0
