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
    says: The Board should answer for the management of risk as a whole, decide the policy on it, and set the limits.
    topics: [board_responsibility]
    policy_keys: [approved.by]
    checks: [policy.approved]
  - id: risks_covered
    <<: *board
    title: The risks that the system covers
    cite: paras 2, 5, 6 and 9
    says: >-
      Every company must have an ALM system. It should measure, monitor and manage liquidity and interest rate risk, in
      step with the business strategy.
    topics: [risks_covered]
    search: [[<alm>|policy, <liquidity>, interest rate risk]]
  - id: risk_tolerance
    <<: *board
    title: Risk policies and tolerance
    cite: paras 9 and 10.2
    says: Management should state plainly its policies on risk, and the limits of what it will tolerate.
    topics: [risk_tolerance, prudential_limits]
    policy_keys: [limits.survival_days]
    checks: [board.survival]
  - id: information_system
    <<: *board
    title: Management information
    cite: paras 10.1 and 10.2
    says: >-
      ALM needs a computerised information system, with specialised software for mismatches, that gives adequate and
      accurate figures promptly.
    topics: [information_system]
  - id: alco_chair
    <<: *board
    title: An ALCO under the chief executive
    cite: paras 7, 11.1(b) and 11.3
    says: >-
      The policy should set up an ALCO of senior officers, the chief executive among them. The chief executive, the
      chairman or an executive director should head it.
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
      The company must settle ALCO's role and powers. ALCO should enforce the Board's limits, set business strategy
      within the budget, watch the levels of risk and follow up its decisions. It considers pricing, rivals' rates and
      the maturity and mix of new business, and takes a view of rates.
    topics: [alco_role]
  - id: funding_strategy
    <<: *board
    title: The mix of funding
    cite: para 11.2
    says: >-
      ALCO must decide on sales of assets, and on the sources and mix of funds, such as fixed or floating, wholesale or
      retail, and in rupees or not.
    topics: [funding_strategy, diversified_funding]
  - id: alco_meetings
    <<: *board
    title: How often ALCO meets
    cite: para 11.2
    says: The company must decide how often its ALCO meets.
    topics: [alco_meetings]
  - id: support_group
    <<: *board
    title: A support group
    cite: para 11.1(c)
    says: >-
      Operating staff should analyse and watch the risks, and report to ALCO. They should forecast the effect of changes
      in the market, and recommend how to keep within the limits.
    topics: [support_group]
  - id: directors_oversight
    <<: *board
    title: Oversight by a committee of directors
    cite: para 11.4
    says: A committee of the Board should oversee the ALM system, and review its working from time to time.
    topics: [risk_committee]
    checks: [policy.limits_reviewed]

  - id: liquidity_limits
    <<: *limits
    title: Mismatch in the first month
    cite: para 12.6; covering letter, para 3
    says: The shortfall in each of the first two buckets should stay within NHB's share of that bucket's outflows.
    topics: [liquidity_gap_limits]
    policy_keys: [limits.mismatch]
    checks: [mismatch, board.mismatch, policy.within_regulation]
  - id: cumulative_limits
    <<: *limits
    title: Cumulative mismatch
    cite: para 12.6; covering letter, para 3
    says: >-
      The company is expected to limit the cumulative mismatch in all buckets, with the approval of the Board or its
      management committee. To one year it should stay within NHB's share of cumulative outflows.
    topics: [cumulative_limits]
    policy_keys: [limits.cumulative_mismatch]
    checks: [cumulative_mismatch, policy.limits.cumulative_mismatch, board.cumulative_mismatch]
  - id: tolerance_review
    <<: *limits
    title: Setting and revising the tolerances
    cite: para 12.7
    says: >-
      NHB wants the tolerances for mismatches set with all that bears on them in view, such as the kind of business and
      its strategy, and revised in the light of experience.
    topics: [policy_review]
    search: [[limit|tolerance|सीमा*, <review>|revis*|refin*|संशोधित]]
    checks: [policy.limits_reviewed]
  - id: gap_limits
    <<: *limits
    title: Limits on rate gaps
    cite: para 14.5; covering letter, para 3
    says: >-
      The Board or its management committee should limit each rate gap, against total assets, earning assets or equity.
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
    cite: para 11.1(a)
    basis: assumption
    because: The text makes no exception. It is taken that a company needs no limit on a risk that it does not run.
    says: >-
      The Board should set limits on exchange rate risk and on equity price risk.
      To excuse a company that runs neither risk is an assumption.
    only_if: the company has foreign assets or liabilities, or holds shares
    topics: [market_risk_limits, currency_risk]
  - id: trading_book
    <<: *limits
    title: The terms of a trading book
    cite: para 12.4
    says: >-
      The Board or ALCO should approve the trading book's composition, volume, longest maturity, cut-loss limit,
      defeasance periods and holding period. Other investments should be classed as short-term or long-term.
    only_if: the company keeps a trading book
    topics: [trading_book]
    policy_keys: [trading_book.holding_days]
    checks: [policy.trading_book]

  - id: liquidity_measurement
    <<: *practice
    title: How liquidity is measured
    cite: para 12.1
    says: Management should measure the company's need for liquidity from day to day.
    topics: [liquidity_measurement]
  - id: scenario_planning
    <<: *practice
    title: Scenarios and contingency plans
    cite: paras 11.5 and 12.1
    says: >-
      Management should examine what liquidity would be needed under other scenarios. The text counts contingency plans
      as part of ALM, but does not say what they should hold.
    topics: [other_scenarios, stress_tests, contingency_plan]
  - id: maturity_ladder
    <<: *practice
    title: The maturity ladder
    cite: paras 12.1, 12.2 and 12.7
    says: >-
      All cash flows should be placed in a maturity ladder, by when they are expected. The text offers eleven buckets.
    topics: [maturity_ladder]
  - id: securities_classes
    <<: *practice
    title: Classing and valuing securities
    cite: paras 12.3 and 12.5
    says: >-
      NHB is to be sent a note, approved by the Board or ALCO, on how ALM treats investments. Securities may be classed
      as mandatory or not, and slotted and valued as the text suggests.
    topics: [securities_classes]
  - id: dynamic_liquidity
    <<: *practice
    title: Dynamic liquidity
    cite: paras 3 and 12.8
    says: >-
      Any company may estimate its liquidity for the next six months from projected business and commitments. One that
      files returns must do so each quarter.
    applies_to: [{assets_from_crore: 100}, {public_deposits_from_crore: 20}]
    topics: [dynamic_liquidity]
    examples:
      - name: it binds a company with assets of Rs 100 crore
        settings: {company: {total_assets: 1000000000, deposit_taking: no}}
        policy: {approved: {by: Board}}
        then: {policy_checklist.rows.dynamic_liquidity.standing: not_read}
      - name: and one with public deposits of Rs 20 crore
        settings: {company: {total_assets: 999999999.99, public_deposits: 200000000}}
        policy: {approved: {by: Board}}
        then: {policy_checklist.rows.dynamic_liquidity.standing: not_read}
      - name: a paisa short of both is excused
        settings: {company: {total_assets: 999999999.99, public_deposits: 199999999.99}}
        policy: {approved: {by: Board}}
        then: {policy_checklist.rows.dynamic_liquidity.standing: not_applicable}
  - id: rate_gap_statement
    <<: *practice
    title: The rate gap
    cite: paras 14.1 to 14.4
    says: >-
      A gap report should group what is sensitive to rates, on and off the balance sheet, by its maturity or its next
      repricing if that is sooner.
    topics: [rate_gap_statement]
  - id: behaviour
    <<: *practice
    title: Slotting by behaviour
    cite: para 15.1
    says: >-
      A company may slot by behaviour on the strength of past data or studies, if ALCO or the Board approves. A copy of
      the approved note may be sent to NHB.
    only_if: the company departs from NHB's slotting
    topics: [behaviour]
    checks: [policy.behaviour_approved, backtest]
  - id: prepayment
    <<: *practice
    title: Early withdrawal and prepayment
    cite: para 15.2
    says: >-
      The company should develop a way to estimate, from studies, how items on and off the balance sheet will behave as
      markets move, and how likely early withdrawal and prepayment are.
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
    says: >-
      The ALM policy and the risk management policy, as the Board approved them, were due at NHB before 31 December
      2010. A company that is large enough must also file quarterly and half-yearly returns.
    topics: [returns]
  - id: public_disclosure
    <<: *practice
    title: Disclosure in the balance sheet
    cite: para 4
    says: >-
      The balance sheet must disclose the capital ratio, direct and indirect exposure to real estate, and the maturity
      pattern of assets and liabilities.
    topics: [public_disclosure]
