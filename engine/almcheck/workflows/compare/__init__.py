"""`almcheck compare`: what moved between two runs. `runs.compare` is the way in."""
