"""Draws an audit file: the report, as a PDF and in Word, and the working papers."""
