"""The public objects. Here a result can draw or export itself."""
