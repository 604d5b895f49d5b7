"""Capital charges for credit and market risk. `calculation` runs the steps in order, and is the place to start."""
