"""The Learn page: replays, practice, lessons, exercises and the glossary."""
