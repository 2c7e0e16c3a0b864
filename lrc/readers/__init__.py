"""Users' files as typed columns, with notes on what was assumed."""
