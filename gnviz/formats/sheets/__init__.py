"""Workbooks: a table of coefficients on a sheet, or a model set up for Excel's Solver."""
