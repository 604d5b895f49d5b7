"""A lender's folder, read and edited on their behalf. Its files are the only state."""
