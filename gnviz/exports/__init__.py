"""A result as the content of a file, one module for each kind."""
