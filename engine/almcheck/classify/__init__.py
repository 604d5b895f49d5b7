"""Which rule governs each row."""
