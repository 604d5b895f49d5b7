"""Capital charges for credit and market risk."""
