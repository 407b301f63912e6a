"""The version, where every layer can read it."""

VERSION = "1.0.0"
