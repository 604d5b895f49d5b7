# What the circular asks of a bank's policy on interest rate risk. Topics are in _common/duty-topics.yaml.
shared:
  rates: &rates {group: Interest rate risk}

duties:
  - id: rate_measures
    <<: *rates
    title: Both measures of rate risk
    cite: paras 1 to 4; covering letter, para 5(ii)
    says: >-
      Rate risk is measured by the traditional gap and by the duration gap, on the bank's whole global position. A
      currency with 5% or more of its assets or of its liabilities is measured apart, and the rest together.
    topics: [rate_gap_statement, duration_gap]
  - id: earnings_limit
    <<: *rates
    title: A limit on earnings at risk
    cite: para 5.1
    says: The Board or its risk committee limits earnings at risk. The limit may be set against net interest income.
    topics: [earnings_at_risk]
    policy_keys: [limits.earnings_at_risk, approved.by]
    checks: [policy.limits.earnings_at_risk, policy.approved, board.earnings_at_risk]
  - id: equity_limit
    <<: *rates
    title: A limit on the fall in equity
    cite: paras 5.1 and 5.4
    says: >-
      The Board or its risk committee limits the fall in the market value of equity. Past the regulator's figure, the
      risk is treated as excessive. The text does not cap the Board's limit: that it should be no looser is an
      assumption.
    topics: [equity_at_risk]
    policy_keys: [limits.equity_fall]
    checks: [policy.limits.equity_fall, policy.within_outlier, board.equity_fall]
  - id: rate_gap_limits
    <<: *rates
    title: Acting on the limits, and on single gaps
    cite: para 5.4
    says: The bank watches its position against its limits on equity and on single rate gaps, and corrects it.
    topics: [rate_gap_limits, limit_breaches]
    policy_keys: [limits.rate_gap]
    checks: [board.rate_gap]
  - id: rate_limits_review
    <<: *rates
    title: Review of the limits on rate risk
    cite: para 5.1
    says: >-
      The Board or ALCO reviews the limits from time to time, after weighing scenarios of rates. The text names no
      interval, and a year is assumed.
    search: [[<limit>, <review>, <board>|<alco>]]
    policy_keys: [reviewed.date, reviewed.by]
    checks: [policy.limits_reviewed]
  - id: rate_behaviour
    <<: *rates
    title: Studies of behaviour, for rate risk
    cite: para 4.2.1
    says: >-
      Savings deposits, current deposits and mortgage loans are studied in a consistent way, on at least three years of
      data. The studies are reviewed from time to time, and the text suggests once a year.
    topics: [behaviour, prepayment]
    checks: [policy.studies, policy.behaviour_approved]
  - id: assumptions_approved
    <<: *rates
    title: ALCO's approval of assumptions
    cite: para 5.2
    says: >-
      ALCO approves the yields, assumptions, bucketing and behavioural studies for the duration gap before they are
      used.
    topics: [yields_and_coupons]
    search: [[<alco>, approv*, assumption|bucketing|behavio*]]
    policy_keys: [assumptions.approved.by]
    checks: [policy.assumptions_approved]
  - id: rate_assumptions_review
    <<: *rates
    title: Keeping assumptions up to date
    cite: para 5.3
    says: Material assumptions follow the market, and the way in which they are made is formal and is reviewed.
    topics: [assumptions_review]
    policy_keys: [assumptions.reviewed]
    checks: [policy.assumptions_approved]
  - id: rate_stress_tests
    <<: *rates
    title: Stress tests of rate risk
    cite: para 5.5
    says: >-
      The bank measures its losses under stress, the failure of assumptions included, and sets and reviews its limits
      and policies in that light.
    topics: [rate_shocks]
  - id: model_validation
    <<: *rates
    title: Independent validation
    cite: para 5.6
    says: >-
      Models are validated from time to time. Where internal models or software are used, an experienced internal or
      external auditor, whom the Audit Committee has found suitable, independently examines the data, the assumptions
      and the whole system. The text names no interval, and a year is assumed.
    topics: [independent_review]
    search: [[model validation|validation of the model|validation of model]]
    policy_keys: [validation.by, validation.date]
    checks: [policy.validation]
  - id: documentation
    <<: *rates
    title: Documentation
    cite: para 5.7
    says: >-
      Discount rates, coupons, assumptions, bucketing, studies and validation are documented, for auditors and
      inspectors. Each material assumption has analysis behind it.
    search: [[documented|documentation|दस्तावेज*, assumption|coupon|bucketing|discount rate|behavio*]]
