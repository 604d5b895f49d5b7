# Flags on the policy, beside those in _common/policy-flags.yaml.
policy_flags:
  - {id: duties, source: null, cite: "paras 8 to 57, 62, 72, 73 and 78"}
  - id: limits_reviewed
    title: The policy and its limits were reviewed
    cite: paras 9 and 22
    basis: assumption
    because: The text asks for periodic review of assumptions, and is silent on the policy. Banks are given a year.
    says: The Board or its committee reviews the policy at least once a year. Approving it counts as a review.
    tests:
      - {key: reviewed.date, or_key: approved.date, what: the last review of the policy, within: 1y}
      - {key: reviewed.by, what: the reviewer, one_of: [board, risk_committee, management_committee], if_absent: pass}
    examples:
      - name: a review a year old passes
        policy: {approved: {by: Board, date: -3y}, reviewed: {by: RMC, date: -1y}}
        then: {checks.policy.limits_reviewed.status: pass}
      - name: a day older is flagged
        policy: {approved: {by: Board, date: -1y-1d}}
        then: {checks.policy.limits_reviewed.status: flag}
      - name: so is a review by the treasury
        policy: {approved: {by: Board, date: -3y}, reviewed: {by: Treasury, date: -1m}}
        then: {checks.policy.limits_reviewed.status: flag}
