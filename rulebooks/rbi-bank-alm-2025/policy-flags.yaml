# Flags on the policy, beside those in _common/policy-flags.yaml.
policy_flags:
  - {id: duties, cite: Chapters II to VIII}
