# Flags on the policy, beside those in _common/policy-flags.yaml.
policy_flags:
  - {id: duties, cite: paras 6 to 81 and 274 to 280}
