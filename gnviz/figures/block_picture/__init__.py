"""The block picture: families of rows against families of columns."""
