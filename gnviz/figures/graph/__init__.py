"""A network drawn as a graph: laid out, turned into marks, then put on a page or in a file."""
