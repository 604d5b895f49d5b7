"""The liquidity statement day by day, and how long the lender lasts on it."""
