"""A key's password. It is never an argument, which the computer's other users could see."""

import os
import sys

import click

from lrc.cli import language
from lrc.errors import refuse
from lrc.phrases import Phrase

VARIABLE = "LRC_KEY_PASSWORD"


def ask_password(twice: bool = False) -> str:
    if VARIABLE in os.environ:
        return os.environ[VARIABLE]
    if not (sys.stdin and sys.stdin.isatty()):
        hint = Phrase("run this in a terminal, or set {variable}", variable=VARIABLE)
        refuse(Phrase("the key needs a password"), hint=hint)
    question = Phrase("Password of the key").of(language.of_notices())
    return str(click.prompt(question, hide_input=True, confirmation_prompt=twice, err=True))
