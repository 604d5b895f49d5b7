"""How people write amounts, dates and names: one grammar for tables and YAML files alike."""
