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
    says: Overall responsibility for putting the ALM systems into effect lies with the Board.
    topics: [board_responsibility]
  - id: liquidity_framework
    <<: *board
    title: A framework with a cushion of liquid assets
    cite: paras 9 and 21
    says: >-
      The Board must lay down a framework that keeps liquidity adequate. It must provide for unencumbered liquid assets
      of high quality, enough to outlast stresses in which secured and unsecured funding both fail.
    topics: [liquidity_cushion]
    policy_keys: [approved.by]
    checks: [policy.approved]
  - id: alco_chair
    <<: *board
    title: An ALCO under the chief executive
    cite: paras 8 and 17
    says: >-
      The Board must set up an ALCO, with the chief executive, the managing director or an executive director in the
      chair.
    topics: [alco_chair]
    policy_keys: [alco.chair]
    checks: [policy.alco_chair]
  - id: alco_members
    <<: *board
    title: ALCO's members
    cite: para 17
    says: >-
      Those who lead investment, credit and strategy, treasury risk management and economic research must sit on ALCO.
      Others may be added.
    topics: [alco_members]
  - id: alco_role
    <<: *board
    title: ALCO's work
    cite: para 17
    says: >-
      ALCO must see that the Board's policies and limits are kept, and put the liquidity strategy into effect. It must
      decide the tenor and mix of new assets and liabilities, whether to raise funds by selling assets, and who manages
      liquidity risk under what controls. It oversees liquidity at every branch.
    topics: [alco_role]
  - id: risk_officer
    <<: *board
    title: The chief risk officer's part
    cite: para 16
    says: Liquidity risks must be identified, measured and mitigated with the chief risk officer involved.
    only_if: the company has a chief risk officer
    topics: [risk_officer]
  - id: support_group
    <<: *board
    title: A support group
    cite: para 18
    says: >-
      Operating staff, as a support group, must study and watch liquidity risk and keep ALCO informed. How the group is
      formed depends on how large and complex that work is.
    topics: [support_group]
  - id: risks_covered
    <<: *board
    title: The risks that the system covers
    cite: paras 12 and 13
    says: >-
      There must be an ALM system that measures, monitors and manages four risks: liquidity, interest rate, equity and
      foreign exchange. Its pillars are information systems, organisation and process.
    topics: [risks_covered]
  - id: information_system
    <<: *board
    title: Management information
    cite: para 14
    says: >-
      An information system must tell the Board and ALCO in good time how the liquidity of the company and its group is
      likely to stand, in calm and in stress. In stress it must be able to give more detail, sooner.
    topics: [information_system]
  - id: controls_and_review
    <<: *board
    title: Internal controls and independent review
    cite: para 19
    says: >-
      Internal controls must secure that the policies on liquidity risk are followed. Management should have each part
      of the process evaluated regularly by someone independent.
    topics: [internal_controls, independent_review]
    policy_keys: [validation.by, validation.date]
    checks: [policy.validation]

  - id: risk_tolerance
    <<: *framework
    title: Tolerance of liquidity risk
    cite: paras 22 and 23
    says: >-
      The framework must say how much liquidity risk the company will bear, which should suit its strategy and its place
      in the financial system. There must be a sound process to control that risk, and a plan by top management that
      respects the tolerance.
    topics: [risk_tolerance]
    policy_keys: [limits.survival_days]
    checks: [board.survival]
  - id: funding_strategy
    <<: *framework
    title: Funding strategies
    says: The framework must say how the company will fund itself.
    topics: [funding_strategy]
  - id: prudential_limits
    <<: *framework
    title: Prudential limits
    says: The framework must give the company's prudential limits.
    topics: [prudential_limits]
    checks: [policy.limits, policy.limits_bind]
  - id: liquidity_measurement
    <<: *framework
    title: How liquidity is measured
    says: The framework must describe the system by which the company gauges its liquidity, and reports or reviews it.
    topics: [liquidity_measurement]
  - id: stress_framework
    <<: *framework
    title: A framework for stress tests
    says: The framework must say how stress tests are made.
    topics: [stress_tests]
  - id: scenario_planning
    <<: *framework
    title: Planning for other scenarios
    says: >-
      The framework must show how liquidity is planned should events turn out otherwise, or refer to a formal plan for
      contingent funding.
    topics: [other_scenarios, contingency_plan]
  - id: management_reports
    <<: *framework
    title: Reports to management
    says: The framework must name the reports that go to management, and their frequency.
    topics: [management_reports]
  - id: assumptions_review
    <<: *framework
    title: Review of assumptions
    says: The framework must provide for looking again, from time to time, at what the liquidity projections assume.
    topics: [assumptions_review]

  - id: first_month_limits
    <<: *limits
    title: Cumulative mismatch in the first month
    cite: para 39
    says: >-
      Mismatches must be watched in every bucket, and most closely in the first month. In each of the first three
      buckets, the net cumulative shortfall must not pass the regulator's share of cumulative outflows.
    topics: [cumulative_limits]
    policy_keys: [limits.cumulative_mismatch.7d, limits.cumulative_mismatch.14d, limits.cumulative_mismatch.1m]
    checks: [cumulative_mismatch, policy.within_regulation]
  - id: later_limits
    <<: *limits
    title: Cumulative mismatch up to a year
    cite: para 40
    says: >-
      For each bucket beyond a month and within a year, the company must have its own limit on the cumulative mismatch,
      approved by the Board.
    topics: [cumulative_limits]
    policy_keys: [limits.cumulative_mismatch]
    checks: [policy.limits.cumulative_mismatch, board.cumulative_mismatch]
  - id: consolidated_limits
    <<: *limits
    title: Limits for consolidated operations
    cite: para 40
    says: >-
      The limits on the cumulative mismatch must also be applied to the consolidated statement of structural liquidity.
    only_if: the company has operations to consolidate
    topics: [consolidated]
  - id: gap_limits
    <<: *limits
    title: Limits on single gaps
    cite: paras 11 and 52
    says: >-
      Individual liquidity gaps and rate gaps must have limits that the Board or the management committee approves. A
      limit on a rate gap must be tied to total assets, earning assets or equity.
    topics: [liquidity_gap_limits, rate_gap_limits]
    policy_keys: [limits.mismatch, limits.rate_gap]
    checks: [policy.limits.mismatch, policy.limits.rate_gap, board.mismatch, board.rate_gap]
  - id: stock_ratio_limits
    <<: *limits
    title: Limits on stock ratios
    cite: paras 10 and 43
    says: >-
      The company must watch critical stock ratios against limits that the Board approves, and that suit its own skill,
      experience and profile. The six ratios that the text names are indicative.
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
      A trading book must have a stated make-up and size, a cap on maturity or duration, a holding period within the
      regulator's, a cut-loss limit, and a defeasance period for each product. The Board or ALCO must approve these,
      though the text does not ask that of the cap.
    only_if: the company keeps a trading book
    topics: [trading_book]
    policy_keys: [trading_book.holding_days]
    checks: [policy.trading_book]

  - id: liquidity_pricing
    <<: *practice
    title: Pricing of liquidity
    cite: para 24
    says: >-
      The company must make an effort to put a figure on the costs and benefits of liquidity, for use in pricing, in
      judging performance and in approving new products, wherever the business is material.
    topics: [liquidity_pricing]
  - id: cash_flow_projection
    <<: *practice
    title: Projection of all cash flows
    cite: para 25
    says: >-
      Cash flows from items on and off the balance sheet should be projected over suitable horizons. The company must
      give particular weight to what special purpose vehicles, derivatives, guarantees and commitments could demand.
    topics: [off_balance_sheet]
  - id: diversified_funding
    <<: *practice
    title: Diversified funding
    cite: para 26
    says: >-
      Funds must come from varied sources, for varied terms. The company must keep up its markets and its ties with
      lenders, and assess regularly what it could raise at short notice. Its strategy must allow for leaning too much on
      a source and, if it takes deposits, for depositors leaving together.
    topics: [diversified_funding]
  - id: collateral
    <<: *practice
    title: Management of collateral
    cite: para 27
    says: >-
      Encumbered assets must be told apart from the rest. The company must track the entity and place that hold its
      collateral, and how soon it can be used. There must be enough for planned and unplanned borrowing, and for higher
      margins.
    topics: [collateral]
  - id: stress_tests
    <<: *practice
    title: Regular stress tests
    cite: para 28
    says: >-
      Stress testing must be part of governance, and be done regularly. The scenarios must include brief and lasting
      troubles, in the company, in the market and in both at once, and reflect its business and where it is vulnerable.
    topics: [stress_scenarios]
  - id: contingency_plan
    <<: *practice
    title: A contingency funding plan
    cite: para 29
    says: >-
      There must be a plan for funding in a severe disruption. It must list where money could be had, how much and how
      soon, and say when and how each step is taken, in what order, and how the matter is escalated.
    topics: [contingency_plan]
  - id: group_liquidity
    <<: *practice
    title: Liquidity within a group
    cite: para 30
    says: >-
      The group's chief financial officer must manage liquidity and plan funding for the risks of dealings within the
      group. The parent and every member must stay liquid, even where law, regulation or anything else could stop money
      passing between them.
    only_if: the company belongs to a group
    topics: [group_liquidity]
  - id: measurement_tools
    <<: *practice
    title: The tools of measurement
    cite: paras 31, 32, 41 to 43 and 47 to 50
    says: >-
      The company must place its cash flows in ten maturity buckets, estimate its liquidity for six months ahead from
      its business plans, watch stock ratios, and prepare a statement of rate gaps.
    topics: [maturity_ladder, dynamic_liquidity, rate_gap_statement]
  - id: securities_classes
    <<: *practice
    title: Classing and valuing securities
    cite: paras 33 to 36
    says: >-
      Only what the law makes a holder of public deposits keep is a mandatory security; every other is non-mandatory.
      Each class has its own slotting. For ALM, mandatory and listed securities must be at market value, and unlisted
      ones valued under the Directions on investments.
    topics: [securities_classes]
  - id: currency_risk
    <<: *practice
    title: Foreign assets and liabilities
    cite: para 44
    says: >-
      The Board must recognise that foreign assets and liabilities put liquidity at risk, and be ready to manage that.
    only_if: the company has foreign assets or liabilities
    topics: [currency_risk]
  - id: rate_risk_systems
    <<: *practice
    title: Systems for interest rate risk
    cite: paras 45, 46 and 56
    says: >-
      Interest rate risk must be hedged through suitable systems. Gap analysis may serve at first; as its skill and data
      grow, the company must add duration gaps, simulation and value at risk. The text calls transfer pricing important,
      but does not order it.
    topics: [rate_hedging, duration_gap, simulation, transfer_pricing]
  - id: behaviour
    <<: *practice
    title: Studies of behaviour
    cite: paras 54 and 55
    says: >-
      Risk management must allow for deposits closed and loans repaid early, and studies must estimate how items on and
      off the balance sheet will respond to the market. A company may slot by behaviour if it has the data, and ALCO or
      the Board approves.
    topics: [behaviour, prepayment]
    checks: [policy.behaviour_approved, backtest]
  - id: returns_and_disclosure
    <<: *practice
    title: Returns and public disclosure
    cite: paras 15, 20, 54 and 57
    says: >-
      The company must file its returns, and give its supervisor the approved note on how ALM treats investments, and
      any on slotting by behaviour. What Annex I lists must appear on its website every quarter, and in the notes to its
      annual accounts.
    topics: [returns, public_disclosure]

  - id: liquidity_coverage
    <<: *coverage
    title: Liquidity coverage at all times
    cite: para 62
    says: >-
      The ratio must stay at or above the minimum. In financial stress the company may spend its liquid assets and fall
      below it, but must then tell the supervisor immediately why, and what it is doing to recover.
    topics: [liquidity_coverage]
    policy_keys: [limits.lcr, limits.lines.lcr]
    checks: [lcr, board.lcr]
  - id: liquid_pool
    <<: *coverage
    title: One free pool of liquid assets
    cite: para 72
    says: >-
      The stock of liquid assets must be run as a whole by those who manage liquidity risk, such as ALCO, and kept
      solely for contingencies. It must be unencumbered and always ready to turn into cash. None of it may hedge a
      trading position, secure or enhance a structured deal, or be set aside for expenses.
    topics: [liquid_pool]
  - id: test_sales
    <<: *coverage
    title: Test sales of liquid assets
    cite: para 73
    says: >-
      Now and then the company must raise cash on part of its liquid assets, by sale or repo. That proves the market,
      and keeps a sale in stress from causing alarm.
    topics: [test_sales]
  - id: liquid_by_currency
    <<: *coverage
    title: Liquid assets by currency
    cite: para 73
    says: The currencies of the liquid assets must be in keeping with those in which cash will be needed.
    topics: [liquid_by_currency]
  - id: coverage_disclosure
    <<: *coverage
    title: Disclosure of liquidity coverage
    cite: para 78
    says: >-
      The company must make its ratio known every quarter, and also disclose what the Directions on financial statements
      ask about it.
    topics: [coverage_disclosure]
