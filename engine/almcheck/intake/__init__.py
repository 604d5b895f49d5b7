"""Files in, typed batches out."""
