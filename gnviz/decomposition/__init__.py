"""Bordered block forms: take out linking rows and columns, and the rest falls into blocks."""
