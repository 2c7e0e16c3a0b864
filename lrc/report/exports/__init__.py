"""Results for other programs: workbooks and GIS files."""
