"""Keeps the catalogues under `locale` in step with the English. Run `python -m translation`."""
