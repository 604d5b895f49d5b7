# What the Directions ask of a bank's ALM policy and its governance. The checklist takes its figures from the limits
# and the governance that `policy_keys` lead to, and `says` gives the rest. Topics are in _common/duty-topics.yaml.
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
    cite: paras 6 to 10 and 22
    says: >-
      The Board answers for liquidity risk as a whole, decides the strategy and policies, and sets executives'
      authority. It sees that managers at every level understand the tolerance. Its committee may oversee the approval
      of policies.
    topics: [board_responsibility]
    policy_keys: [approved.by]
    checks: [policy.approved]
  - id: policy_review
    <<: *board
    title: A yearly review of the policy
    cite: paras 10 and 30
    says: The Board or its committee reviews the policies, strategies and procedures at least once a year.
    topics: [policy_review]
    policy_keys: [reviewed.date, reviewed.by]
    checks: [policy.limits_reviewed]
  - id: risk_committee
    <<: *board
    title: The Risk Management Committee
    cite: para 23
    says: >-
      A committee that reports to the Board evaluates liquidity risk, and how it bears on other risks. Its members are
      the chief executive and those who head the committees on credit, market and operational risk.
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
      ALCO enforces the Board's limits. It settles the maturity and mix of business, the sources of funds and the policy
      on transfer pricing, and brings the cost of liquidity into planning. It reviews projections, stress tests and the
      funding strategy, and reports to the Board or its risk committee.
    topics: [alco_role]
  - id: independent_function
    <<: *board
    title: An independent risk function
    cite: para 26(4)
    says: ALCO sees that those who manage liquidity risk work independently, and have the skill and experience for it.
    search: [[independen*|स्वतंत्र*, risk function|risk management function|risk department|mid office|middle office]]
  - id: support_group
    <<: *board
    title: A support group
    cite: para 28
    says: Operating staff analyse liquidity risk, simulate changes in the market, report to ALCO, and recommend action.
    topics: [support_group]
  - id: information_system
    <<: *board
    title: Management information
    cite: paras 15, 49, 50 and 202
    says: >-
      Timely, forward-looking reports on the bank and its group, in every currency, reach the Board and ALCO, in calm
      and in stress. They cover projections and their assumptions, gaps, concentrations, available funds, limits, stress
      tests, early warnings, contingent funds and collateral. Market data are watched for early warnings.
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
    cite: paras 11, 12, 18, 29 and 46 to 48
    says: >-
      The Board states how much liquidity risk the bank and each business line accept, so that a long stress can be
      borne. The tolerance is tested for sensitivity, and the Board reviews its key assumptions at least once a year.
    topics: [risk_tolerance]
    policy_keys: [limits.survival_days]
    checks: [board.survival]
  - id: responsibilities
    <<: *policy
    title: Structure, responsibilities and controls
    cite: para 26(3)
    says: >-
      The policy states who does what about liquidity risk and under which controls, as ALCO has settled it, and how
      ALCO oversees branches and group entities.
    search:
      - [organi* structure|organi* set up|governance structure|role and responsibilities|संगठनात्मक,
         <liquidity>|<alm>|<alco>]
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
    says: >-
      The policy states how liquidity risk is found, measured, reported and reviewed, on and off the balance sheet, and
      for each business line where that is material.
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
    cite: paras 29, 65, 75(2) and 76(1)
    says: >-
      Each entity of the group keeps enough liquidity, and transfers between them are limited and allow for legal bars.
      The policy describes the central oversight, and what is assumed about moving funds and collateral is written down.
    only_if: the bank belongs to a group, or has a subsidiary, a joint venture or an associate
    topics: [group_liquidity]
  - id: liquid_assets_held
    <<: *policy
    title: Where liquid assets are held
    cite: para 133
    says: >-
      A policy says in which entities, places, currencies and accounts the high quality liquid assets lie. The bank can
      tell each day what the stock is made of.
    search: [[<liquid_assets>, custod*|location|legal entit*|sgl account|csgl]]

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
    says: The bank may watch stock ratios. If it does, the Board must approve the limits on them.
    only_if: the bank watches stock ratios
    topics: [stock_ratios]
    policy_keys: [limits.lines.liquidity_ratios]
    checks: [board.liquidity_ratios]
  - id: interbank_limits
    <<: *limits
    title: Inter-bank liabilities and call money
    cite: para 53
    says: >-
      Inter-bank liabilities stay within the regulator's share of net worth on the last 31 March, which rises to 300% if
      the capital ratio was then 11.25% or more. The Board may set a lower limit. Call money borrowing has a limit
      within that.
    topics: [interbank_limits]
    checks: [interbank_liabilities]
  - id: liquidity_coverage
    <<: *limits
    title: Liquidity coverage
    cite: paras 102 and 103
    says: >-
      The liquidity coverage ratio is kept at or above the regulator's minimum, and the bank strives for more. In a
      stress it may fall below, and RBI is then told at once, with the reasons and the remedy.
    topics: [liquidity_coverage]
    policy_keys: [limits.lcr, limits.lines.lcr]
    checks: [lcr, board.lcr]
  - id: liquid_assets_spread
    <<: *limits
    title: Concentration of liquid assets
    cite: para 136
    says: >-
      Policies and limits keep each class of high quality liquid assets spread by type, issue, issuer and currency.
      Cash, central bank reserves and paper, and the debt of the home or host government are excepted.
    only_if: the bank counts liquid assets other than those that are excepted
    search: [[<liquid_assets>|level 2*, diversif*|concentration|issuer|संकेंद्रण]]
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
    cite: paras 36 and 37; Annex V, B.5(ii), C.1(ii) and C.2
    says: >-
      The behaviour of items on and off the balance sheet is analysed, and the assumptions are set against outcomes. The
      studies should cover cash credit, undrawn limits, and the devolvement of letters of credit and guarantees.
    topics: [behaviour]
    search: [[variance analysis]]
    policy_keys: [assumptions.variance_analysis]
    checks: [policy.variance_analysis, backtest]
  - id: deposit_slotting
    <<: *practice
    title: Approval of the slotting of demand deposits
    cite: Annex V, A.2
    says: The Board or ALCO approves any slotting of savings and current deposits by the bank's own studies.
    only_if: the bank departs from the regulator's benchmark for these deposits
    search: [[savings|current deposit|current account|demand deposit|casa, behavio*|core|volatile, approv*]]
    checks: [policy.behaviour_approved]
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
    says: >-
      Liquidity is measured and controlled in each major currency, allowing for swap markets that may close. The
      strategy for each is analysed apart, in the light of stress tests.
    only_if: the bank is active in foreign currencies
    topics: [currency_risk]
  - id: liquid_by_currency
    <<: *practice
    title: Liquid assets in each currency
    cite: paras 110, 135 and 200
    says: Liquid assets match the bank's needs by currency, and liquidity coverage is watched in each significant one.
    only_if: the bank is active in foreign currencies
    topics: [liquid_by_currency]
  - id: liquid_pool
    <<: *practice
    title: Control of liquid assets
    cite: paras 125, 127 and 130
    says: >-
      High quality liquid assets are one unpledged pool, kept only for contingencies. Those who manage liquidity control
      it, and can turn any of it into cash.
    topics: [liquid_pool]
  - id: test_sales
    <<: *practice
    title: Test sales of liquid assets
    cite: para 126
    says: From time to time the bank sells or repos a fair sample of its liquid assets, to prove that it can.
    topics: [test_sales]
  - id: bulk_deposits
    <<: *practice
    title: Bulk deposits
    cite: para 54
    says: The bank has a policy to watch and contain its dependence on such deposits, in calm and in stress.
    only_if: bulk deposits, or deposits over a threshold that the Board approves, are a high share of the bank's funds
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
      Stress tests are regular: short and long, of the bank and of the market, alone and together. Their assumptions are
      conservative and written down, and they show how much liquidity the bank should hold.
    topics: [stress_scenarios]
  - id: stress_results
    <<: *practice
    title: Use of stress results
    cite: paras 16 and 68
    says: >-
      ALCO discusses the results. The bank acts on them, and records both. A weakness is reported to the Board, a plan
      is made at once, and RBI is told at once.
    search: [[<stress>, result|outcome|vulnerab*, <alco>|<board>|action|remed*]]
  - id: contingency_plan
    <<: *practice
    title: A contingency funding plan
    cite: paras 9, 29 and 69 to 72
    says: >-
      A plan for severe disruption gives the sources of funds, the amount and lead time of each, when they are used, who
      may invoke it, the team with its contacts and alternates, and who is told. It follows the stress tests, and covers
      several horizons, intraday included.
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
    cite: paras 10, 17, 81, 82, 86 to 88 and 91
    says: >-
      The Board sees that there are a strategy and policies for intraday liquidity, in rupees and each significant
      currency. It approves the policy on which sources count as available. The bank uses the regulator's monitoring
      tools, and tests them under stress.
    topics: [intraday]
  - id: overseas
    <<: *practice
    title: Overseas operations
    cite: paras 74 to 76
    says: >-
      The policy guides overseas branches and subsidiaries. The limits on the first month's mismatch hold in each
      country. In each currency that is 10% or more of the overseas balance sheet, long-term funds are at least 70% of
      long-term assets, and 80% with the medium term added to both. The bank also limits its overseas mismatch as a
      whole.
    only_if: the bank has branches or subsidiaries abroad
    topics: [overseas]
  - id: foreign_bank
    <<: *practice
    title: Self-reliance of a foreign bank
    cite: para 76(4)
    says: >-
      The bank stands on its own liquidity in India, and leans on its head office only in extreme stress. Its
      contingency plan allows for those funds coming late, or not at all.
    only_if: the bank is a foreign bank in India
    search: [[head office|parent|प्रधान कार्यालय, <liquidity>|funding, support|self relian*|self sufficien*]]
  - id: returns
    <<: *practice
    title: Returns
    cite: paras 282 to 286
    says: >-
      RBI is sent each part of the liquidity return, the Basel III liquidity returns and the statements of rate
      sensitivity, as often as the text lays down.
    topics: [returns]

  - id: rate_measures
    <<: *rates
    title: Both measures of rate risk
    cite: paras 251 to 253
    says: >-
      Rate risk is measured by the traditional gap and by the duration gap, on the bank's whole global position. A
      currency with 5% or more of its assets or of its liabilities is measured apart, and the rest together.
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
      risk is treated as excessive. The text does not cap the Board's limit: that it should be no looser is an
      assumption.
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
      Savings deposits, current deposits and mortgage loans are studied on at least three years of data, under a
      detailed framework. The results are applied consistently, and reviewed at least once a year.
    topics: [behaviour, prepayment]
    checks: [policy.studies, policy.behaviour_approved]
  - id: assumptions_approved
    <<: *rates
    title: ALCO's approval of assumptions
    cite: para 275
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
    cite: para 276
    says: Material assumptions follow the market, and the way in which they are made is formal and is reviewed.
    topics: [assumptions_review]
    policy_keys: [assumptions.reviewed]
    checks: [policy.assumptions_approved]
  - id: rate_stress_tests
    <<: *rates
    title: Stress tests of rate risk
    cite: para 278
    says: >-
      The bank measures its losses under stress, the failure of assumptions included, and sets and reviews its limits
      and policies in that light.
    topics: [rate_shocks]
  - id: model_validation
    <<: *rates
    title: Independent validation
    cite: para 279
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
    cite: para 280
    says: >-
      Discount rates, coupons, assumptions, bucketing, studies and validation are documented, for auditors and
      inspectors. Each material assumption has analysis behind it.
    search: [[documented|documentation|दस्तावेज*, assumption|coupon|bucketing|discount rate|behavio*]]
