"""The small tables that a user may type in place of a file."""
