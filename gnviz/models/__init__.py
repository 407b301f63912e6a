"""The Model, and the names of its rows and columns."""
