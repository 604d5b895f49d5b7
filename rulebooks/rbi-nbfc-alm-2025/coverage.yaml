# The source's operative paragraphs, and how far almcheck goes with each.
coverage:
  - cite: Chapter II, opening words
    status: computed
    says: The chapter covers companies with assets of Rs 100 crore or more.
    evidence: [rulebook.scope]
  - cite: paras 31, 32, 35, 41 and 53; Annex II
    status: computed
    says: The liquidity statement in ten time buckets.
    evidence: [statements.structural_liquidity, reconciliation.structural_liquidity]
  - cite: para 39
    status: computed
    says: Cumulative shortfalls to 7 days, 14 days and a month stay within 10, 10 and 20% of outflows.
    evidence: [cumulative_mismatch.*]
  - cite: para 42
    status: computed
    says: Liquidity over six months with projected business, where projections are given.
    evidence: [dynamic_liquidity]
  - cite: para 43
    status: computed
    says: Stock ratios.
    evidence: [stock_ratios]
  - cite: paras 47 to 51; Annex III
    status: computed
    says: The rate statement in ten time buckets.
    evidence: [statements.rate_sensitivity, reconciliation.rate_sensitivity]
  - cite: para 52
    status: computed
    says: Earnings at risk.
    evidence: [earnings_at_risk]
  - cite: para 57
    status: computed
    says: The periods of the next returns.
    evidence: [returns]
  - cite: paras 60 to 62, 67 to 71 and 75 to 77
    status: computed
    says: Liquidity coverage of at least 100%, where Chapter III applies, on the reporting date alone.
    evidence: [lcr, liquidity_coverage, board.lcr]
  - cite: para 15; Annex I, (i) to (v)
    status: computed
    says: The public disclosure of funding concentration, and the maturity pattern in the notes.
    evidence: [worksheets.concentration, worksheets.maturities]
  - cite: HFC Directions, paras 10(9), 16, 20 and 79
    status: computed
    says: Principal business, net owned fund, capital adequacy and the ceiling on borrowings.
    evidence: [worksheets.hfc_limits]
  - cite: HFC Directions, paras 76, 78, 81 and 101
    status: computed
    says: Liquid assets against public deposits, and their ceiling, period and cover.
    evidence: [worksheets.deposit_limits]
  - cite: HFC Directions, para 82, as far as it applies para 19 of the Public Deposits Directions
    status: computed
    says: The rate of interest on public deposits, and how often it is paid.
    evidence: [deposits.rate, deposits.rests]
  - cite: paras 8 and 17
    status: policy
    says: The chief executive or an executive director heads ALCO.
    evidence: [policy.alco_chair]
  - cite: paras 9 and 21
    status: policy
    says: The Board has approved a framework for liquidity risk.
    evidence: [policy.given, policy.approved]
  - cite: paras 10 and 43
    status: policy
    says: The Board limits stock ratios, and those limits hold.
    evidence: [policy.limits.stock_ratios, board.stock_ratio.*]
  - cite: paras 11 and 52
    status: policy
    says: The Board limits individual gaps, and those limits hold.
    evidence: [policy.limits.rate_gap, board.rate_gap.*, board.earnings_at_risk, board.mismatch.*,
               policy.limits.mismatch]
  - cite: para 19
    status: policy
    says: An independent review is on record.
    evidence: [policy.validation]
  - cite: paras 37 and 38
    status: policy
    says: A trading book has approved terms, and a holding period within 90 days.
    evidence: [policy.trading_book]
  - cite: para 40
    status: policy
    says: The Board limits the cumulative mismatch in the other buckets up to a year, and those limits hold.
    evidence: [policy.limits.cumulative_mismatch, policy.within_regulation, board.cumulative_mismatch.*]
  - cite: para 54
    status: policy
    says: ALCO or the Board has approved any behavioural slotting.
    evidence: [policy.behaviour_approved]
  - cite: paras 8 to 57, 62, 72, 73 and 78
    status: policy
    says: A person has found, duty by duty, whether the written policy does what the text asks.
    evidence: [policy.duties]
  - cite: paras 3 to 5
    status: judgement
    says: Whether the company is of a kind that the Directions cover.
  - cite: paras 12 to 14 and 16 to 19
    status: judgement
    says: Whether the information systems, ALCO, its support group and the controls are adequate.
  - cite: paras 21 to 27, 30, 44 and 56
    status: judgement
    says: Risk tolerance, pricing, funding strategy, collateral, group transfers and currency risk.
  - cite: paras 28 and 29
    status: judgement
    says: >-
      Whether stress tests and the contingency funding plan are adequate, and suit the company's business. With the
      survival horizon, a crisis of its own, one of the market and both together are computed, at assumed sizes.
    evidence: [challenge.stresses]
  - cite: paras 33 and 34
    status: judgement
    says: Whether securities are rightly classed as mandatory.
  - cite: paras 54 and 55
    status: judgement
    says: >-
      Whether behavioural studies, including those of early withdrawal and prepayment, are sound. With past data, each
      is measured and the policy's shares are back-tested.
    evidence: [history, backtest.*]
  - cite: para 46
    status: judgement
    says: Whether the company should now simulate its income. Any simulation here is an illustration.
    evidence: [income_simulation]
  - cite: paras 63 to 70, 72 and 73
    status: judgement
    says: Whether assets marked as liquid are so in fact and are managed as such, and outflows reflect the stress.
  - cite: HFC Directions, paras 10(8), 10(13), 10(19), 10(20), 22 and 77
    status: judgement
    says: >-
      Whether loans are rightly marked as housing finance, and capital, risk weights and market values rightly worked
      out.
  - cite: para 45
    status: judgement
    says: Whether the systems for hedging interest rate risk are adequate.
  - cite: para 78; Annex I, (vi)
    status: not_covered
    says: >-
      The narrative in the public disclosures, and a quarter's daily averages, which one day's position cannot give.
  - cite: HFC Directions, paras 55 to 57 and 74
    status: not_covered
    says: Funding of public issues, loans against the company's own shares, dividends, and dealing through brokers.
  - cite: HFC Directions, para 58
    status: not_covered
    says: The ceilings on a home loan's share of the property's value.
  - cite: HFC Directions, paras 59 to 64A
    status: not_covered
    says: >-
      Exposure to one party, to one group and to the company's own real-estate affiliates, and lending to related
      parties. Paras 61 to 64 were deleted from 1 April 2026.
  - cite: HFC Directions, paras 65 to 73
    status: not_covered
    says: Holdings of land and buildings, and exposure to the capital market, sensitive sectors and alternative funds.
  - cite: HFC Directions, paras 75, 80 and 83 to 103, less 101
    status: not_covered
    says: Credit rating, renewals, early repayment, default and the conduct of deposit business.
  - cite: HFC Directions, para 82, as far as it applies paras 20 and 21 of the Public Deposits Directions
    status: not_covered
    says: The period and rate of non-residents' deposits, and brokerage.
  - cite: paras 20, 54, 57, 58 and 62
    status: not_covered
    says: Whether notes, returns and any use of liquid assets were sent to the supervisor, and on time.
  - cite: para 40
    status: not_covered
    says: The statement and limits for consolidated operations.
  - cite: para 46
    status: not_covered
    says: Duration gap and value at risk, which a company is to adopt over time.
  - cite: para 55
    status: not_covered
    says: Estimating how behaviour responds to market rates. A study measures only what happened.
  - cite: para 74
    status: not_covered
    says: The 30 days for which a downgraded asset may still count as liquid.
  - cite: paras 63(6) and 76, outflows d(i) to d(viii) and e
    status: not_covered
    says: >-
      Flows and collateral calls on derivatives, downgrade triggers, and drawings on commitments and guarantees, unless
      the records show them as due within the 30 days.
  - cite: para 36
    status: not_covered
    says: >-
      Marking investments to market in three cases: in the rate statement, where market value is above book value, and
      where an account has no market value.
  - cite: Annex II, C(a)
    status: not_covered
    says: Estimating how much of the guarantees will devolve. The amounts are taken as given.
