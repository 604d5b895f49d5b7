# What the Directions ask of a bank's ALM policy and its governance. The figures are not repeated here: the checklist
# takes them from the limits and the governance that `policy_keys` lead to. Topics are in _common/duty-topics.yaml.
shared:
  board: &board {group: The Board and ALCO}
  policy: &policy {group: What the policy must state}
  limits: &limits {group: Limits to be set}
  practice: &practice {group: Practice}
  rates: &rates {group: Interest rate risk}

duties:
  - id: board_responsibility
    <<: *board
    title: The Board's responsibility
    cite: paras 6 to 9 and 22
    says: >-
      The Board answers for liquidity risk as a whole, decides the strategy and policies, and sets executives'
      authority.
    topics: [board_responsibility]
    policy_keys: [approved.by]
    checks: [policy.approved]
  - id: policy_review
    <<: *board
    title: A yearly review of the policy
    cite: paras 10, 12 and 30
    says: The Board or its committee reviews the policies, strategies and procedures at least once a year.
    topics: [policy_review]
    policy_keys: [reviewed.date]
    checks: [policy.limits_reviewed]
  - id: risk_committee
    <<: *board
    title: The Risk Management Committee
    cite: para 23
    says: A committee that reports to the Board evaluates liquidity risk, and how it bears on other risks.
    topics: [risk_committee]
  - id: alco_chair
    <<: *board
    title: An ALCO under the chief executive
    cite: para 25
    says: >-
      The chief executive, the chairman and managing director or an executive director heads ALCO, whose size suits the
      bank.
    topics: [alco_chair, alco_members]
    policy_keys: [alco.chair]
    checks: [policy.alco_chair]
  - id: alco_role
    <<: *board
    title: ALCO's work
    cite: paras 24, 26 and 27
    says: >-
      ALCO enforces the Board's limits. It settles the maturity and mix of business, the controls and transfer pricing,
      reviews stress tests, and reports to the Board or its risk committee.
    topics: [alco_role]
  - id: support_group
    <<: *board
    title: A support group
    cite: para 28
    says: Operating staff analyse liquidity risk, simulate changes in the market, and report to ALCO.
    topics: [support_group]
  - id: information_system
    <<: *board
    title: Management information
    cite: paras 15, 49 and 50
    says: >-
      Timely, forward-looking reports on the bank and its group, in every currency, reach the Board and ALCO. They cover
      gaps, concentrations, limits, stress tests, early warnings and contingent funds.
    topics: [information_system, early_warnings]
  - id: controls_and_review
    <<: *board
    title: Internal controls and independent review
    cite: paras 51 and 52
    says: >-
      There are internal controls. An independent party regularly reviews the process, and reports what needs
      correcting.
    topics: [internal_controls, independent_review]

  - id: risk_tolerance
    <<: *policy
    title: Tolerance of liquidity risk
    cite: paras 11, 18, 29 and 46 to 48
    says: >-
      The Board states how much liquidity risk the bank and each business line accept, so that a long stress can be
      borne.
    topics: [risk_tolerance]
  - id: funding_strategy
    <<: *policy
    title: Funding strategies
    cite: paras 29 and 32
    says: The policy states the bank's strategy, and its main sources of funds for daily and for unexpected needs.
    topics: [funding_strategy]
  - id: prudential_limits
    <<: *policy
    title: Prudential limits
    cite: para 29
    says: The policy states the bank's prudential limits.
    topics: [prudential_limits, liquidity_gap_limits]
    policy_keys: [limits.mismatch]
    checks: [board.mismatch, policy.limits_bind]
  - id: liquidity_measurement
    <<: *policy
    title: How liquidity is measured
    cite: paras 29, 31 and 33
    says: The policy states how liquidity risk is found, measured, reported and reviewed, on and off the balance sheet.
    topics: [liquidity_measurement]
  - id: stress_framework
    <<: *policy
    title: A framework for stress tests
    cite: paras 29 and 66
    says: The policy states how stress tests are made, as a part of governance.
    topics: [stress_tests]
  - id: management_reports
    <<: *policy
    title: Reports to management
    cite: para 29
    says: The policy states what management is told, and how often.
    topics: [management_reports]
  - id: assumptions_review
    <<: *policy
    title: Review of assumptions
    cite: paras 29 and 39
    says: >-
      The assumptions in projections are reasonable and documented, and the Board or its risk committee reviews them.
    topics: [assumptions_review]
  - id: group_liquidity
    <<: *policy
    title: Liquidity within a group
    cite: paras 29 and 65
    says: >-
      Each entity of the group keeps enough liquidity, and transfers between them are limited and allow for legal bars.
    only_if: the bank belongs to a group
    topics: [group_liquidity]

  - id: first_month_limits
    <<: *limits
    title: Cumulative mismatch in the first month
    cite: para 43
    says: The cumulative shortfalls to 1, 7, 14 and 30 days stay within the regulator's shares of outflows.
    topics: [cumulative_limits]
    policy_keys: [limits.cumulative_mismatch.1d, limits.cumulative_mismatch.7d, limits.cumulative_mismatch.14d,
                  limits.cumulative_mismatch.30d]
    checks: [cumulative_mismatch, policy.within_regulation]
  - id: later_limits
    <<: *limits
    title: Cumulative mismatch in the other buckets
    cite: paras 13 and 42
    says: The Board or its risk committee limits the cumulative mismatch across all buckets.
    topics: [cumulative_limits]
    policy_keys: [limits.cumulative_mismatch]
    checks: [policy.limits.cumulative_mismatch, board.cumulative_mismatch]
  - id: consolidated_limits
    <<: *limits
    title: Limits for consolidated operations
    cite: para 43
    says: The regulator's limits on the cumulative mismatch also hold for the consolidated bank.
    only_if: the bank has operations to consolidate
    topics: [consolidated]
  - id: stock_ratio_limits
    <<: *limits
    title: Limits on stock ratios
    cite: paras 11, 40 and 41
    says: The bank may watch stock ratios, within limits that the Board approves.
    optional: true
    topics: [stock_ratios]
    policy_keys: [limits.lines.liquidity_ratios]
    checks: [board.liquidity_ratios]
  - id: interbank_limits
    <<: *limits
    title: Inter-bank liabilities and call money
    cite: para 53
    says: >-
      Inter-bank liabilities stay within the regulator's share of net worth, which is higher for a bank with more
      capital. Call money has a limit within that.
    topics: [interbank_limits]
    checks: [interbank_liabilities]
  - id: liquidity_coverage
    <<: *limits
    title: Liquidity coverage
    cite: para 102
    says: The liquidity coverage ratio is kept at or above the regulator's minimum.
    topics: [liquidity_coverage]
    policy_keys: [limits.lcr, limits.lines.lcr]
    checks: [lcr, board.lcr]
  - id: stable_funding
    <<: *limits
    title: Stable funding
    cite: para 211
    says: The net stable funding ratio is kept at or above the regulator's minimum.
    topics: [stable_funding]
    policy_keys: [limits.lines.nsfr.ratio]
    checks: [nsfr, board.nsfr]

  - id: maturity_ladder
    <<: *practice
    title: The structural liquidity statement
    cite: paras 34 and 35
    says: >-
      Cash flows are placed in the regulator's buckets. The rupee statement is made daily, and reported each fortnight.
    topics: [maturity_ladder]
  - id: behaviour
    <<: *practice
    title: Behaviour, and its testing
    cite: paras 36 and 37
    says: The behaviour of items on and off the balance sheet is analysed, and the assumptions are set against outcomes.
    topics: [behaviour]
    search: [[variance analysis]]
    policy_keys: [assumptions.variance_analysis]
    checks: [policy.variance_analysis, backtest]
  - id: prepayment
    <<: *practice
    title: Prepayment and options
    cite: para 38
    says: The bank tracks the effect of prepayment, of early closure of deposits, and of puts and calls.
    topics: [prepayment]
  - id: currency_risk
    <<: *practice
    title: Liquidity in each currency
    cite: paras 29, 44 and 45
    says: Liquidity is measured and controlled in each major currency, allowing for swap markets that may close.
    only_if: the bank is active in foreign currencies
    topics: [currency_risk]
  - id: bulk_deposits
    <<: *practice
    title: Bulk deposits
    cite: para 54
    says: The bank has a policy to watch and contain its dependence on bulk deposits.
    only_if: bulk deposits are a high share of the bank's funds
    search: [[bulk deposit|wholesale deposit|large deposit|थोक जमा*]]
  - id: cash_flow_projection
    <<: *practice
    title: Exposures off the balance sheet
    cite: paras 55 to 58
    says: >-
      Cash flows from special purpose vehicles, derivatives, guarantees and commitments are estimated, also under
      stress.
    topics: [off_balance_sheet]
  - id: collateral
    <<: *practice
    title: Management of collateral
    cite: paras 59 and 60
    says: The bank knows what is pledged and what is free, and keeps enough for borrowing and margin.
    topics: [collateral]
  - id: liquidity_pricing
    <<: *practice
    title: Pricing of liquidity
    cite: paras 61 and 62
    says: The bank may price liquidity into its transfers of funds, its products and its measures of performance.
    optional: true
    topics: [liquidity_pricing, transfer_pricing]
  - id: diversified_funding
    <<: *practice
    title: Diversified funding
    cite: paras 63 and 64
    says: >-
      The bank spreads its funding by source and tenor, relies on no single source, and watches its power to raise
      funds.
    topics: [diversified_funding]
  - id: stress_tests
    <<: *practice
    title: Regular stress tests
    cite: para 67
    says: >-
      Stress tests are regular: short and long, of the bank and of the market, alone and together.
    topics: [stress_scenarios]
  - id: stress_results
    <<: *practice
    title: Use of stress results
    cite: paras 16 and 68
    says: >-
      ALCO discusses the results, and they are documented. A weakness goes at once to the Board and to RBI, with a plan.
    search: [[<stress>, result|outcome|vulnerab*, <alco>|<board>|action|remed*]]
  - id: contingency_plan
    <<: *practice
    title: A contingency funding plan
    cite: paras 69 to 72
    says: >-
      A plan for severe disruption gives the sources of funds, the amount and lead time of each, when they are used, who
      may invoke it, the team with its alternates, and who is told.
    topics: [contingency_plan]
  - id: contingency_tests
    <<: *practice
    title: Testing the contingency plan
    cite: paras 12 and 73
    says: The plan is tested regularly, and the Board reviews it at least once a year.
    search: [[<contingency_plan>, test|tested|testing|drill|<review>]]
  - id: intraday
    <<: *practice
    title: Intraday liquidity
    cite: paras 10, 17, 81 and 91
    says: The Board sees that there is a strategy for intraday liquidity, and approves which sources count as available.
    topics: [intraday]
  - id: overseas
    <<: *practice
    title: Overseas operations
    cite: paras 74 to 76
    says: >-
      The policy guides overseas branches and subsidiaries, within the regulator's limits for each country and currency.
    only_if: the bank has branches or subsidiaries abroad
    topics: [overseas]
  - id: returns
    <<: *practice
    title: Returns
    cite: paras 282 and 283
    says: RBI is sent each part of the liquidity return, as often as the text lays down.
    topics: [returns]

  - id: rate_measures
    <<: *rates
    title: Both measures of rate risk
    cite: paras 251 to 253
    says: Rate risk is measured by the traditional gap and by the duration gap, on the bank's whole global position.
    topics: [rate_gap_statement, duration_gap]
  - id: earnings_limit
    <<: *rates
    title: A limit on earnings at risk
    cite: paras 13 and 274
    says: The Board or its risk committee limits earnings at risk, against net interest income.
    topics: [earnings_at_risk]
    policy_keys: [limits.earnings_at_risk]
    checks: [policy.limits.earnings_at_risk, board.earnings_at_risk]
  - id: equity_limit
    <<: *rates
    title: A limit on the fall in equity
    cite: paras 13, 274 and 277
    says: >-
      The Board or its risk committee limits the fall in the market value of equity. Past the regulator's figure, the
      risk is treated as excessive.
    topics: [equity_at_risk]
    policy_keys: [limits.equity_fall]
    checks: [policy.limits.equity_fall, policy.within_outlier, board.equity_fall]
  - id: rate_gap_limits
    <<: *rates
    title: Acting on the limits, and on single gaps
    cite: para 265, explanation
    says: The bank watches its position against its limits on equity and on single rate gaps, and corrects it.
    topics: [rate_gap_limits, limit_breaches]
    policy_keys: [limits.rate_gap]
    checks: [board.rate_gap]
  - id: rate_limits_review
    <<: *rates
    title: Review of the limits on rate risk
    cite: paras 14 and 274
    says: The Board or ALCO reviews the limits from time to time, after weighing scenarios of rates.
    search: [[<limit>, <review>, <board>|<alco>]]
    checks: [policy.limits_reviewed]
  - id: rate_behaviour
    <<: *rates
    title: Studies of behaviour, for rate risk
    cite: para 268
    says: >-
      Savings deposits, current deposits and mortgage loans are studied on at least three years of data. The results are
      applied consistently, and reviewed.
    topics: [behaviour, prepayment]
    checks: [policy.studies, policy.behaviour_approved]
  - id: assumptions_approved
    <<: *rates
    title: ALCO's approval of assumptions
    cite: para 275
    says: ALCO approves yields, assumptions, bucketing and behavioural studies before they are used.
    topics: [yields_and_coupons]
    search: [[<alco>, approv*, assumption|bucketing|behavio*]]
    policy_keys: [assumptions.approved.by]
    checks: [policy.assumptions_approved]
  - id: rate_assumptions_review
    <<: *rates
    title: Keeping assumptions up to date
    cite: para 276
    says: Material assumptions follow the market, and the way in which they are made is formal and is reviewed.
    topics: [assumptions_review]
    policy_keys: [assumptions.reviewed]
    checks: [policy.assumptions_approved]
  - id: rate_stress_tests
    <<: *rates
    title: Stress tests of rate risk
    cite: para 278
    says: The bank measures its losses under stress, the failure of assumptions included, and sets limits in that light.
    topics: [rate_shocks]
  - id: model_validation
    <<: *rates
    title: Independent validation
    cite: para 279
    says: >-
      An experienced auditor, whom the Audit Committee has found suitable, validates the data, the assumptions and the
      whole system from time to time.
    topics: [independent_review]
    search: [[model validation|validation of the model|validation of model]]
    policy_keys: [validation.by, validation.date]
    checks: [policy.validation]
  - id: documentation
    <<: *rates
    title: Documentation
    cite: para 280
    says: Rates, coupons, assumptions, bucketing, studies and validation are documented, for auditors and inspectors.
    search: [[documented|documentation|दस्तावेज*, assumption|coupon|bucketing|discount rate|behavio*]]
