"""Capital charges for credit and market risk. Nothing on the ALM path imports this package."""
