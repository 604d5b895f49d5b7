"""The page: a door onto the workflows, for a browser on the same machine. It has no logic of its own."""
