# What the Directions ask of a company's ALM policy and its governance. The figures are not repeated here: the checklist
# takes them from the limits and the governance that `policy_keys` lead to. Topics are in _common/duty-topics.yaml.
shared:
  board: &board {group: The Board and ALCO}
  framework: &framework {group: What the framework must state, cite: para 22}
  limits: &limits {group: Limits to be set}
  practice: &practice {group: Practice}
  coverage: &coverage {group: Liquidity coverage, binds_with: lcr}

duties:
  - id: board_responsibility
    <<: *board
    title: The Board's responsibility
    cite: paras 8 and 16
    says: The Board answers for the ALM system as a whole.
    topics: [board_responsibility]
  - id: liquidity_framework
    <<: *board
    title: A framework with a cushion of liquid assets
    cite: paras 9 and 21
    says: >-
      The Board frames how liquidity risk is managed. That includes a cushion of free liquid assets, against the loss of
      secured and unsecured funding.
    topics: [liquidity_cushion]
    policy_keys: [approved.by]
    checks: [policy.approved]
  - id: alco_chair
    <<: *board
    title: An ALCO under the chief executive
    cite: paras 8 and 17
    says: The Board forms an ALCO, which the chief executive, the managing director or an executive director heads.
    topics: [alco_chair]
    policy_keys: [alco.chair]
    checks: [policy.alco_chair]
  - id: alco_members
    <<: *board
    title: ALCO's members
    cite: para 17
    says: ALCO has the heads of investment, of credit and strategy, of treasury risk and of economic research.
    topics: [alco_members]
  - id: alco_role
    <<: *board
    title: ALCO's work
    cite: para 17
    says: >-
      ALCO enforces the Board's limits and carries out the strategy. It settles the maturity and mix of new business,
      sales of assets for funding, and the controls, and it watches the branches' liquidity.
    topics: [alco_role]
  - id: risk_officer
    <<: *board
    title: The chief risk officer's part
    cite: para 16
    says: The chief risk officer takes part in finding, measuring and reducing liquidity risk.
    only_if: the company has a chief risk officer
    topics: [risk_officer]
  - id: support_group
    <<: *board
    title: A support group
    cite: para 18
    says: A group of operating staff, sized to the business, analyses liquidity risk and reports to ALCO.
    topics: [support_group]
  - id: risks_covered
    <<: *board
    title: The risks that the system covers
    cite: paras 12 and 13
    says: The system covers liquidity, rate, equity and currency risk, through information, organisation and process.
    topics: [risks_covered]
  - id: information_system
    <<: *board
    title: Management information
    cite: para 14
    says: >-
      Timely, forward-looking reports on the liquidity of the company and its group reach the Board and ALCO, in finer
      detail under stress.
    topics: [information_system]
  - id: controls_and_review
    <<: *board
    title: Internal controls and independent review
    cite: para 19
    says: There are internal controls, and an independent party regularly reviews how liquidity risk is managed.
    topics: [internal_controls, independent_review]
    policy_keys: [validation.by, validation.date]
    checks: [policy.validation]

  - id: risk_tolerance
    <<: *framework
    title: Tolerance of liquidity risk
    cite: paras 22 and 23
    says: The framework states how much liquidity risk the company accepts, and top management plans to stay within it.
    topics: [risk_tolerance]
  - id: funding_strategy
    <<: *framework
    title: Funding strategies
    says: The framework states how the company will fund itself.
    topics: [funding_strategy]
  - id: prudential_limits
    <<: *framework
    title: Prudential limits
    says: The framework states the company's prudential limits.
    topics: [prudential_limits]
    checks: [policy.limits, policy.limits_bind]
  - id: liquidity_measurement
    <<: *framework
    title: How liquidity is measured
    says: The framework states how liquidity is measured, assessed, reported and reviewed.
    topics: [liquidity_measurement]
  - id: stress_framework
    <<: *framework
    title: A framework for stress tests
    says: The framework states how stress tests are made.
    topics: [stress_tests]
  - id: scenario_planning
    <<: *framework
    title: Planning for other scenarios
    says: The framework has plans for liquidity under other scenarios, or a formal contingency plan.
    topics: [contingency_plan]
    search: [[alternative scenario|alternate scenario|liquidity planning]]
  - id: management_reports
    <<: *framework
    title: Reports to management
    says: The framework states what management is told, and how often.
    topics: [management_reports]
  - id: assumptions_review
    <<: *framework
    title: Review of assumptions
    says: The framework provides for the assumptions in projections of liquidity to be reviewed from time to time.
    topics: [assumptions_review]

  - id: first_month_limits
    <<: *limits
    title: Cumulative mismatch in the first month
    cite: para 39
    says: The cumulative shortfalls to 7 days, 14 days and a month stay within the regulator's shares of outflows.
    topics: [cumulative_limits]
    policy_keys: [limits.cumulative_mismatch.7d, limits.cumulative_mismatch.14d, limits.cumulative_mismatch.1m]
    checks: [cumulative_mismatch, policy.within_regulation]
  - id: later_limits
    <<: *limits
    title: Cumulative mismatch up to a year
    cite: para 40
    says: The Board limits the cumulative mismatch in the other buckets up to a year.
    topics: [cumulative_limits]
    policy_keys: [limits.cumulative_mismatch]
    checks: [policy.limits.cumulative_mismatch, board.cumulative_mismatch]
  - id: consolidated_limits
    <<: *limits
    title: Limits for consolidated operations
    cite: para 40
    says: The same limits on the cumulative mismatch hold for the consolidated operations.
    only_if: the company has operations to consolidate
    topics: [consolidated]
  - id: gap_limits
    <<: *limits
    title: Limits on single gaps
    cite: paras 11 and 52
    says: >-
      The Board or a management committee limits each liquidity gap and each rate gap. The limits on rate gaps relate to
      total assets, earning assets or equity.
    topics: [liquidity_gap_limits, rate_gap_limits]
    policy_keys: [limits.mismatch, limits.rate_gap]
    checks: [policy.limits.mismatch, policy.limits.rate_gap, board.mismatch, board.rate_gap]
  - id: stock_ratio_limits
    <<: *limits
    title: Limits on stock ratios
    cite: paras 10 and 43
    says: The Board limits the stock ratios that it finds critical. The text's list of six is only a suggestion.
    topics: [stock_ratios]
    policy_keys: [limits.stock_ratios, limits.lines.stock_ratios]
    checks: [policy.limits.stock_ratios, board.stock_ratio]
  - id: earnings_limit
    <<: *limits
    title: A limit on earnings at risk
    cite: para 52
    says: The company may limit its earnings at risk, with the approval of the Board or a management committee.
    optional: true
    topics: [earnings_at_risk]
    policy_keys: [limits.earnings_at_risk]
    checks: [board.earnings_at_risk]
  - id: trading_book
    <<: *limits
    title: The terms of a trading book
    cite: paras 37 and 38
    says: >-
      The Board or ALCO approves the trading book's composition, volume, longest maturity, cut-loss limit, defeasance
      periods and holding period.
    only_if: the company keeps a trading book
    topics: [trading_book]
    policy_keys: [trading_book.holding_days]
    checks: [policy.trading_book]

  - id: liquidity_pricing
    <<: *practice
    title: Pricing of liquidity
    cite: para 24
    says: The company tries to price liquidity into its products, its measures of performance and its new products.
    topics: [liquidity_pricing]
  - id: cash_flow_projection
    <<: *practice
    title: Projection of all cash flows
    cite: para 25
    says: >-
      All cash flows are projected, with special care for special purpose vehicles, derivatives, guarantees and
      commitments.
    topics: [off_balance_sheet]
  - id: diversified_funding
    <<: *practice
    title: Diversified funding
    cite: para 26
    says: >-
      The company spreads its funding by source and tenor, stays present in its markets, regularly gauges how fast it
      can raise funds, and allows for bunched withdrawals.
    topics: [diversified_funding]
  - id: collateral
    <<: *practice
    title: Management of collateral
    cite: para 27
    says: The company knows which collateral is free, who holds it and where, and keeps enough for borrowing and margin.
    topics: [collateral]
  - id: stress_tests
    <<: *practice
    title: Regular stress tests
    cite: para 28
    says: >-
      Stress tests are regular: short and long, of the company and of the market, alone and together, and fitted to the
      company's weak points.
    topics: [stress_scenarios]
  - id: contingency_plan
    <<: *practice
    title: A contingency funding plan
    cite: para 29
    says: >-
      A plan for severe disruption gives the sources of funds, the amount and lead time of each, when and in what order
      they are used, and who is told.
    topics: [contingency_plan]
  - id: group_liquidity
    <<: *practice
    title: Liquidity within a group
    cite: para 30
    says: >-
      The group's finance chief keeps processes and funding programmes that leave enough liquidity at the head and in
      each entity, allowing for bars on moving funds.
    only_if: the company belongs to a group
    topics: [group_liquidity]
  - id: measurement_tools
    <<: *practice
    title: The tools of measurement
    cite: paras 31, 32, 41 to 43 and 47 to 50
    says: The company uses the ladder of ten buckets, a projection over six months, stock ratios and the rate gap.
    topics: [maturity_ladder, dynamic_liquidity, rate_gap_statement]
  - id: securities_classes
    <<: *practice
    title: Classing and valuing securities
    cite: paras 33 to 36
    says: >-
      Securities are classed as mandatory or not, and a surplus is not mandatory. Mandatory and listed ones are marked
      to market.
    topics: [securities_classes]
  - id: currency_risk
    <<: *practice
    title: Foreign assets and liabilities
    cite: para 44
    says: The Board prepares for the liquidity risk of foreign assets and liabilities.
    only_if: the company has foreign assets or liabilities
    topics: [currency_risk]
  - id: rate_risk_systems
    <<: *practice
    title: Systems for interest rate risk
    cite: paras 45, 46 and 56
    says: >-
      The company has systems to hedge rate risk, and in time adopts duration, simulation and value at risk. Transfer
      pricing is commended.
    topics: [rate_hedging, duration_gap, simulation, transfer_pricing]
  - id: behaviour
    <<: *practice
    title: Studies of behaviour
    cite: paras 54 and 55
    says: >-
      Early closure of deposits and prepayment of loans are studied. Any slotting by behaviour rests on past data, and
      ALCO or the Board approves it.
    topics: [behaviour, prepayment]
    checks: [policy.behaviour_approved, backtest]
  - id: returns_and_disclosure
    <<: *practice
    title: Returns and public disclosure
    cite: paras 15, 20, 54 and 57
    says: >-
      The supervisor is sent the returns, and the approved notes on investments and on behaviour. The figures of Annex I
      are published each quarter, and in the notes to the accounts.
    topics: [returns, public_disclosure]

  - id: liquidity_coverage
    <<: *coverage
    title: Liquidity coverage at all times
    cite: para 62
    says: The ratio is kept at all times. A dip under stress is reported at once, with its reasons and its remedy.
    topics: [liquidity_coverage]
    policy_keys: [limits.lcr, limits.lines.lcr]
    checks: [lcr, board.lcr]
  - id: liquid_pool
    <<: *coverage
    title: One free pool of liquid assets
    cite: para 72
    says: >-
      Liquid assets form one free pool under ALCO or a like function. They are not also hedges, collateral, credit
      enhancement or money for running costs.
    topics: [liquid_pool]
  - id: test_sales
    <<: *coverage
    title: Test sales of liquid assets
    cite: para 73
    says: Some liquid assets are sold or repoed from time to time, to show that they can be.
    topics: [test_sales]
  - id: liquid_by_currency
    <<: *coverage
    title: Liquid assets by currency
    cite: para 73
    says: Liquid assets match the needs in each currency.
    topics: [liquid_by_currency]
  - id: coverage_disclosure
    <<: *coverage
    title: Disclosure of liquidity coverage
    cite: para 78
    says: The ratio is disclosed each quarter, in the form that the Directions on financial statements lay down.
    topics: [coverage_disclosure]
