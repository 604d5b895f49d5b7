"""Rulebooks and policies: their models, and how they are loaded."""
