"""Tables from text files and workbooks: their headers, units and cells."""
