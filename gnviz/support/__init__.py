"""Compiling, progress, errors and wording. Nothing here knows of linear programs."""
