# What NHB's circular asks of a company's ALM policy. The duties of the 2025 Directions are not inherited.
shared:
  board: &board {group: The Board and ALCO}
  limits: &limits {group: Limits to be set}
  practice: &practice {group: Practice}

duties:
  - id: board_responsibility
    <<: *board
    title: The Board's responsibility
    cite: para 11.1(a)
    says: The Board answers for the management of risk as a whole, and decides the policy.
    topics: [board_responsibility]
    policy_keys: [approved.by]
    checks: [policy.approved]
  - id: risk_tolerance
    <<: *board
    title: Risk policies and tolerance
    cite: paras 9 and 10.2
    says: The policy states plainly how risks are found, measured and managed, and how much risk is accepted.
    topics: [risk_tolerance, prudential_limits]
  - id: information_system
    <<: *board
    title: Management information
    cite: paras 10.1 and 10.2
    says: A computerised information system gives adequate and accurate figures, promptly.
    topics: [information_system]
  - id: alco_chair
    <<: *board
    title: An ALCO under the chief executive
    cite: paras 7, 11.1(b) and 11.3
    says: There is an ALCO of senior officers, which the chief executive, the chairman or an executive director heads.
    topics: [alco_chair]
    policy_keys: [alco.chair]
    checks: [policy.alco_chair]
  - id: alco_members
    <<: *board
    title: ALCO's members
    cite: para 11.3
    says: >-
      ALCO's size suits the business. The heads of investment, credit, resources, treasury, international business and
      research may be members, and the head of technology should be invited.
    topics: [alco_members]
  - id: alco_role
    <<: *board
    title: ALCO's work
    cite: paras 11.1(b) and 11.2
    says: >-
      The company settles ALCO's role and powers. ALCO enforces the Board's limits, considers pricing and the maturity
      and mix of new business, takes a view of rates, and follows up its decisions.
    topics: [alco_role]
  - id: funding_strategy
    <<: *board
    title: The mix of funding
    cite: para 11.2
    says: "ALCO decides the sources and mix of funds: fixed or floating, wholesale or retail, in rupees or not."
    topics: [funding_strategy, diversified_funding]
  - id: alco_meetings
    <<: *board
    title: How often ALCO meets
    cite: para 11.2
    says: The company decides how often its ALCO meets.
    topics: [alco_meetings]
  - id: support_group
    <<: *board
    title: A support group
    cite: para 11.1(c)
    says: Operating staff analyse the risks, forecast the effect of changes in the market, and report to ALCO.
    topics: [support_group]
  - id: directors_oversight
    <<: *board
    title: Oversight by a committee of directors
    cite: para 11.4
    says: A committee of the Board oversees the ALM system, and reviews its working from time to time.
    topics: [risk_committee]
    checks: [policy.limits_reviewed]

  - id: liquidity_limits
    <<: *limits
    title: Mismatch in the first month
    cite: para 12.6; covering letter, para 3
    says: The shortfall in each of the first two buckets stays within NHB's share of that bucket's outflows.
    topics: [liquidity_gap_limits]
    policy_keys: [limits.mismatch]
    checks: [mismatch, board.mismatch, policy.within_regulation]
  - id: cumulative_limits
    <<: *limits
    title: Cumulative mismatch
    cite: para 12.6; covering letter, para 3
    says: >-
      The Board or its management committee limits the cumulative mismatch in all buckets. To one year it stays within
      NHB's share of outflows.
    topics: [cumulative_limits]
    policy_keys: [limits.cumulative_mismatch]
    checks: [cumulative_mismatch, policy.limits.cumulative_mismatch, board.cumulative_mismatch]
  - id: gap_limits
    <<: *limits
    title: Limits on rate gaps
    cite: para 14.5; covering letter, para 3
    says: The Board or its management committee limits each rate gap, against total assets, earning assets or equity.
    topics: [rate_gap_limits]
    policy_keys: [limits.rate_gap]
    checks: [policy.limits.rate_gap, board.rate_gap]
  - id: earnings_limit
    <<: *limits
    title: A limit on earnings at risk
    cite: para 14.5
    says: The company may limit its earnings at risk or its margin, with the approval of the Board or ALCO.
    optional: true
    topics: [earnings_at_risk]
    policy_keys: [limits.earnings_at_risk]
    checks: [board.earnings_at_risk]
  - id: market_risk_limits
    <<: *limits
    title: Limits on currency and equity risk
    cite: paras 11.1(a) and 13
    says: The Board sets limits on exchange rate risk and on equity price risk.
    only_if: the company has foreign assets or liabilities, or holds shares
    topics: [market_risk_limits, currency_risk]
  - id: trading_book
    <<: *limits
    title: The terms of a trading book
    cite: para 12.4
    says: >-
      The Board or ALCO approves the trading book's composition, volume, longest maturity, cut-loss limit, defeasance
      periods and holding period.
    only_if: the company keeps a trading book
    topics: [trading_book]
    policy_keys: [trading_book.holding_days]
    checks: [policy.trading_book]

  - id: scenario_planning
    <<: *practice
    title: Scenarios and contingency plans
    cite: paras 11.5 and 12.1
    says: Management examines what liquidity would be needed under other scenarios, and prepares contingency plans.
    topics: [stress_tests, contingency_plan]
    search: [[what if]]
  - id: maturity_ladder
    <<: *practice
    title: The maturity ladder
    cite: paras 12.1, 12.2 and 12.7
    says: Liquidity is measured by placing all cash flows in a ladder of eleven buckets.
    topics: [maturity_ladder]
  - id: securities_classes
    <<: *practice
    title: Classing and valuing securities
    cite: paras 12.3 and 12.5
    says: An approved note says how securities are classed as mandatory or not, slotted and valued. NHB is sent a copy.
    topics: [securities_classes]
  - id: dynamic_liquidity
    <<: *practice
    title: Dynamic liquidity
    cite: paras 3 and 12.8
    says: Liquidity over the next six months is estimated from projected business and commitments.
    topics: [dynamic_liquidity]
  - id: rate_gap_statement
    <<: *practice
    title: The rate gap
    cite: paras 14.1 to 14.4
    says: Rate risk is measured by the gap between what reprices on each side of the balance sheet, bucket by bucket.
    topics: [rate_gap_statement]
  - id: behaviour
    <<: *practice
    title: Slotting by behaviour
    cite: para 15.1
    says: Slotting by behaviour rests on past data, and ALCO or the Board approves it.
    only_if: the company departs from NHB's slotting
    topics: [behaviour]
    checks: [policy.behaviour_approved, backtest]
  - id: prepayment
    <<: *practice
    title: Early withdrawal and prepayment
    cite: para 15.2
    says: The company estimates, from studies, how early withdrawal and prepayment will respond to the market.
    topics: [prepayment]
  - id: transfer_pricing
    <<: *practice
    title: Transfer pricing
    cite: para 15.3
    says: An internal price for funds given and used is commended.
    optional: true
    topics: [transfer_pricing]
  - id: returns
    <<: *practice
    title: What NHB is sent
    cite: paras 3 and 7; covering letter, paras 2 and 4
    says: NHB is sent the policy as the Board approved it, and the returns of a company that is large enough to file.
    topics: [returns]
  - id: public_disclosure
    <<: *practice
    title: Disclosure in the balance sheet
    cite: para 4
    says: The balance sheet discloses the capital ratio, the exposure to real estate and the maturity pattern.
    topics: [public_disclosure]
