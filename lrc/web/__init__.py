"""The workbench: pages over the jobs, for one person on one computer. Its routes are internal."""
