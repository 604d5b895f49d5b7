# Flags on the policy, beside those in _common/policy-flags.yaml.
policy_flags:
  - {id: duties, cite: paras 2 to 7 and 9 to 15}
  - id: limits_reviewed
    cite: paras 11.4 and 12.7
    because: The text asks for periodic review, and names no interval. Banks are given a year.

# The circular has neither a coverage ratio nor stock ratios.
wide_limits:
  - {id: lcr, remove: true}
  - {id: stock_ratios, remove: true}
  - {id: stock_ratios.long_term_assets_to_total_assets, remove: true}
