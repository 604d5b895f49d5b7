"""The parts of the audit report. Each module gives the blocks of one part, in messages that are not yet worded."""
