"""The model of a capital rulebook."""
