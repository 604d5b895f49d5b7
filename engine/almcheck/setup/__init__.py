"""What `almcheck init` writes: commented settings, blank input files, and a mapping for existing extracts."""
