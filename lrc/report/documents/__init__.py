"""Each kind of report, put together from chapters."""
