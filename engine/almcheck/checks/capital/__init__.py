"""The verdicts of a capital run."""
