"""Times almcheck beside the alternatives, on seeded books."""
