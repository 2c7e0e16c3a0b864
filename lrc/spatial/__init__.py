"""General measurements on the earth: areas, grids, what lies where, and groups of events."""
