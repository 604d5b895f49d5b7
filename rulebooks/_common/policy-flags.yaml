# What deserves a look in any policy, though it breaks no limit. Each becomes the check `policy.<id>`, where a policy is
# given. One that has the id of an entry under `governance` adds its tests to that entry's.
policy_flags:
  - id: duties
    title: The written policy meets its duties
    source: almcheck
    cite: convention on the policy's duties
    basis: assumption
    because: Limits and dates can be typed in, but only a reader of the policy can tell whether it does all that is asked.
    says: A person has read the written policy, and has found each duty that binds the lender to be met.
    examines: duties
    examples:
      - name: a policy that nobody has examined is flagged
        policy: {approved: {by: Board, date: -6m}}
        then: {checks.policy.duties.status: flag}

  - id: limits_bind
    title: The Board's limits are tight enough to bind
    source: almcheck
    cite: convention on wide limits
    basis: assumption
    because: The text leaves the figures to the Board, but a limit that could hardly be broken gives no warning.
    says: >-
      A limit should be reached before the lender is in trouble. The reference gives the width from which each kind is
      flagged.
    examines: width

  - id: validation
    title: The reviewer stands apart from those who run ALM
    source: almcheck
    cite: convention on independence
    basis: assumption
    because: No text says who is not independent. Those who take the positions, or who steer them, are taken not to be.
    says: A review by the treasury, the finance function, ALCO or its head is not independent, whatever it is called.
    tests:
      - key: validation.by
        what: the reviewer
        if_absent: pass
        not_naming: [treasur*, cfo, chief financ*, finance, alco, alm, asset liabilit*, asset and liabilit*, dealer,
                     dealing, front office, back office, resources, ceo, chief executive, md, cmd, managing director, self,
                     ट्रेजरी, राजकोष, कोषागार, वित्त, आस्ति देयता]
    examples:
      - name: the treasury is not independent, though the policy says that it is
        policy: {validation: {by: Head of Treasury, independent: yes, date: -1m}}
        then: {checks.policy.validation.status: flag}
      - name: internal audit is
        policy: {validation: {by: Internal Audit, independent: yes, date: -1m}}
        then: {checks.policy.validation.status: pass}

shared:
  convention: &convention
    source: almcheck
    cite: convention on wide limits
    basis: assumption
    because: No text sets such a line. It is drawn well beyond what a going concern reaches.

# How wide a limit of the Board's must be to be flagged. An id is a key under `limits` in policy.yaml, or a worksheet.
# The closest id speaks: `rate_gap.net_worth` before `rate_gap`, and a worksheet's line before the worksheet.
wide_limits:
  - id: rate_gap
    <<: *convention
    says: A rate gap of half the assets, in one bucket, is too wide a limit.
    ceiling_from_pct: 50
    examples:
      - name: just under it passes
        policy: {limits: {rate_gap: {base: total_assets, max_pct: {3m: 49.99}}}}
        then: {checks.policy.limits_bind.status: pass}
      - name: at it is flagged
        policy: {limits: {rate_gap: {base: earning_assets, max_pct: {3m: 50}}}}
        then: {checks.policy.limits_bind.status: flag}
  - id: rate_gap.net_worth
    <<: *convention
    says: A rate gap of five times net worth, in one bucket, is too wide a limit.
    ceiling_from_pct: 500
    examples:
      - name: just under it passes
        policy: {limits: {rate_gap: {base: net_worth, max_pct: {3m: 499.99}}}}
        then: {checks.policy.limits_bind.status: pass}
      - name: at it is flagged
        policy: {limits: {rate_gap: {base: net_worth, max_pct: {3m: 500}}}}
        then: {checks.policy.limits_bind.status: flag}
  - id: earnings_at_risk
    <<: *convention
    says: The loss of half the net interest income, at the Board's shock or at 200 bp, is too wide a limit.
    ceiling_from_pct: 50
    shock_bp: 200
    examples:
      - name: just under it passes
        policy: {limits: {earnings_at_risk: {shock_bp: 100, max_pct: 24.99}}}
        then: {checks.policy.limits_bind.status: pass}
      - name: 25% at 100 bp is 50% at 200 bp
        policy: {limits: {earnings_at_risk: {shock_bp: 100, max_pct: 25}}}
        then: {checks.policy.limits_bind.status: flag}
  - id: equity_fall
    <<: *convention
    says: The loss of half the net worth, at the Board's shock or at 200 bp, is too wide a limit.
    ceiling_from_pct: 50
    shock_bp: 200
    examples:
      - name: just under it passes
        policy: {limits: {equity_fall: {shock_bp: 100, max_pct: 24.99}}}
        then: {checks.policy.limits_bind.status: pass}
      - name: 25% at 100 bp is 50% at 200 bp
        policy: {limits: {equity_fall: {shock_bp: 100, max_pct: 25}}}
        then: {checks.policy.limits_bind.status: flag}
  - id: mismatch
    <<: *convention
    says: A shortfall of nine tenths of a bucket's outflows is too wide a limit.
    ceiling_from_pct: 90
    examples:
      - name: just under it passes
        policy: {limits: {mismatch: {3m: 89.99}}}
        then: {checks.policy.limits_bind.status: pass}
      - name: at it is flagged
        policy: {limits: {mismatch: {3m: 90}}}
        then: {checks.policy.limits_bind.status: flag}
  - id: cumulative_mismatch
    <<: *convention
    says: A shortfall of three quarters of the cumulative outflows is too wide a limit.
    ceiling_from_pct: 75
    examples:
      - name: just under it passes
        policy: {limits: {cumulative_mismatch: {3m: 74.99}}}
        then: {checks.policy.limits_bind.status: pass}
      - name: at it is flagged
        policy: {limits: {cumulative_mismatch: {3m: 75}}}
        then: {checks.policy.limits_bind.status: flag}
