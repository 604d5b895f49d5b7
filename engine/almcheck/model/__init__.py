"""The words that all the rest share: amounts, tenors, columns, refusals and results."""
