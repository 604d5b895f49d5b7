# Flags on the policy, beside those in _common/policy-flags.yaml.
policy_flags:
  - {id: duties, source: null, cite: paras 8 to 57}
  - id: limits_reviewed
    title: The policy and its limits were reviewed
    cite: paras 9 and 22
    basis: assumption
    because: The text asks for periodic review, and names no interval. Banks are given a year.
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

shared:
  convention: &convention
    source: almcheck
    cite: convention on wide limits
    basis: assumption
    because: No text sets such a line. It is drawn well beyond what a going concern reaches.

wide_limits:
  - id: lcr
    <<: *convention
    says: A floor of a quarter of the net outflows is too low to bind.
    floor_up_to_pct: 25
    examples:
      - name: just over it passes
        policy: {limits: {lcr: {min_pct: 25.01}}}
        then: {checks.policy.limits_bind.status: pass}
      - name: at it is flagged
        policy: {limits: {lcr: {min_pct: 25}}}
        then: {checks.policy.limits_bind.status: flag}
  - id: stock_ratios
    <<: *convention
    says: A ratio of short-term funding of three quarters is too wide a limit.
    ceiling_from_pct: 75
    examples:
      - name: just under it passes
        policy: {limits: {stock_ratios: {commercial_paper_to_total_assets: 74.99}}}
        then: {checks.policy.limits_bind.status: pass}
      - name: at it is flagged
        policy: {limits: {stock_ratios: {commercial_paper_to_total_assets: 75}}}
        then: {checks.policy.limits_bind.status: flag}
  - id: stock_ratios.long_term_assets_to_total_assets
    <<: *convention
    says: Most of a housing lender's assets are long-term, so this limit is too wide only from 95%.
    ceiling_from_pct: 95
    examples:
      - name: just under it passes
        policy: {limits: {stock_ratios: {long_term_assets_to_total_assets: 94.99}}}
        then: {checks.policy.limits_bind.status: pass}
      - name: at it is flagged
        policy: {limits: {stock_ratios: {long_term_assets_to_total_assets: 95}}}
        then: {checks.policy.limits_bind.status: flag}
