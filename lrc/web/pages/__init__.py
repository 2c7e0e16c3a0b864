"""A file for each part of the workbench. Only a POST or a PUT changes anything."""

from lrc.web.pages import audits, check, editions, files, form, home, results, signing, transfers

ROUTES = [
    route
    for part in (home, files, form, check, results, audits, editions, signing, transfers)
    for route in part.ROUTES
]
