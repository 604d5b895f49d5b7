"""Filed statements: read as the lender laid them out, re-cast, and reconciled with the positions."""
