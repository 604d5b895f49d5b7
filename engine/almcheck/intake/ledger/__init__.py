"""Reads a trial balance."""
