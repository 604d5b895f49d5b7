# Flags on the policy, beside those in _common/policy-flags.yaml.
policy_flags:
  - {id: duties, source: null, cite: paras 1 to 5.7}
