"""The inspection pack: one archive that a stranger can read and re-perform."""
