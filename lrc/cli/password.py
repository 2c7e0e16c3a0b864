"""A key's password. It is never an argument, which the computer's other users could see."""

import os
import sys

import click

from lrc.cli import language
from lrc.errors import refuse
from lrc.phrases import Phrase

VARIABLE = "LRC_KEY_PASSWORD"


def ask_password(twice: bool = False, of_token: bool = False) -> str:
    if VARIABLE in os.environ:
        return os.environ[VARIABLE]
    if not (sys.stdin and sys.stdin.isatty()):
        hint = Phrase("run this in a terminal, or set {variable}", variable=VARIABLE)
        cause = (
            Phrase("the token needs its PIN") if of_token else Phrase("the key needs a password")
        )
        refuse(cause, hint=hint)
    asked = Phrase("PIN of the token") if of_token else Phrase("Password of the key")
    question = asked.of(language.of_notices())
    return str(click.prompt(question, hide_input=True, confirmation_prompt=twice, err=True))
