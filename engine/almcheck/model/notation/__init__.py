"""How people write amounts, dates and names: tables and YAML files are read by the same rules."""
