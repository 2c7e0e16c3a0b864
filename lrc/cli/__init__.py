"""The command line: a file for each command, which calls a job and shows its answer.

A command imports its job as it runs, so that all start fast.
"""

import atexit
import gc
import os
import signal
import sys
import traceback

import click

from lrc.cli import (
    advise,
    audit,
    demo,
    draft,
    eval,
    explain,
    fit,
    init,
    language,
    letters,
    rules,
    run,
    serve,
    sign,
    strokes,
    templates,
    trial_key,
    verify,
)
from lrc.cli.commands import Group, clicks_words_in, usage_error
from lrc.cli.console import prepare_streams, print_notice, print_problems
from lrc.errors import InputError, Problem
from lrc.phrases import Phrase
from lrc.version import __version__

UNUSABLE, DEFECT, INTERRUPTED, BROKEN_PIPE = 2, 70, 130, 141


@click.group(
    cls=Group,
    commands=[
        advise.advise,
        audit.audit,
        demo.demo,
        draft.draft,
        eval.evaluate,
        explain.explain,
        fit.fit,
        init.init,
        letters.letters,
        rules.rules,
        run.run,
        serve.serve,
        sign.sign,
        strokes.strokes,
        templates.templates,
        trial_key.trial_key,
        verify.verify,
    ],
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(__version__, message="lrc %(version)s")
def lrc() -> None:
    """Grades lightning risk by standards that are written as data. Start with: lrc demo"""


def main(arguments: list[str] | None = None) -> None:
    prepare_streams()
    if arguments is None:
        # As a process of its own: looking for garbage among modules takes a fifth of a short job.
        gc.set_threshold(200_000)
        atexit.register(gc.freeze)
        # Being told to end leaves as little behind as Ctrl-C does.
        signal.signal(signal.SIGTERM, signal.default_int_handler)
    language.ask_for(language.named_in(sys.argv[1:] if arguments is None else arguments))
    with clicks_words_in(language.of_notices()):
        sys.exit(_status(arguments))


def _status(arguments: list[str] | None) -> int:
    try:
        status = lrc.main(arguments, "lrc", standalone_mode=False)
        sys.stdout.flush()
    except click.ClickException as error:
        usage_error(error).show()
        return UNUSABLE
    except InputError as error:
        print_problems(error.problems)
        return UNUSABLE
    except (click.Abort, KeyboardInterrupt):
        print_notice(Phrase("Interrupted."))
        return INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return BROKEN_PIPE
    except MemoryError:
        cause = Phrase("there is not enough memory")
        print_problems([Problem(cause, hint=Phrase("try larger cells"))])
        return UNUSABLE
    except Exception as error:
        if os.environ.get("LRC_TRACEBACK"):
            traceback.print_exc()
        cause = Phrase("lrc has a defect: {error}", error=repr(error))
        hint = Phrase("run it again with LRC_TRACEBACK=1 set, and report what it prints")
        print_problems([Problem(cause, hint=hint)])
        return DEFECT
    return status or 0
