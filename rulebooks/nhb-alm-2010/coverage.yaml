# The source's operative paragraphs, and how far almcheck goes with each.
coverage:
  - cite: para 3; covering letter, para 2
    status: computed
    says: Who must file, and when the next returns fall due.
    evidence: [returns]
  - cite: para 4
    status: computed
    says: The disclosures of the capital ratio, real-estate exposure and maturity pattern, from the figures given.
    evidence: [capital_ratio, real_estate, maturity_pattern, disclosure.*]
  - cite: paras 12.1 to 12.3 and 12.7
    status: computed
    says: The liquidity statement in eleven time buckets.
    evidence: [statements.structural_liquidity, reconciliation.structural_liquidity]
  - cite: para 12.6; covering letter, para 3
    status: computed
    says: Shortfalls in each of the first two buckets, and cumulatively to a year, stay within 15% of outflows.
    evidence: [mismatch.*, cumulative_mismatch.*]
  - cite: para 12.8
    status: computed
    says: Liquidity over six months with projected business, where projections are given.
    evidence: [dynamic_liquidity]
  - cite: paras 14.2 to 14.4; Appendix II
    status: computed
    says: The rate statement in eleven time buckets.
    evidence: [statements.rate_sensitivity, reconciliation.rate_sensitivity]
  - cite: para 14.5
    status: computed
    says: Earnings at risk.
    evidence: [earnings_at_risk]
  - cite: para 2
    status: computed
    says: Every housing finance company is covered.
    evidence: [rulebook.scope]
  - cite: para 11.1(a)
    status: policy
    says: The Board has approved the policy.
    evidence: [policy.given, policy.approved]
  - cite: para 11.3
    status: policy
    says: The chief executive or an executive director heads ALCO.
    evidence: [policy.alco_chair]
  - cite: para 12.4
    status: policy
    says: A trading book has approved terms, and a holding period within 90 days.
    evidence: [policy.trading_book]
  - cite: para 12.6
    status: policy
    says: The Board limits the cumulative mismatch in all buckets, and those limits hold.
    evidence: [policy.limits.cumulative_mismatch, policy.within_regulation, board.cumulative_mismatch.*,
               board.mismatch.*]
  - cite: para 14.5
    status: policy
    says: The Board limits individual rate gaps, and those limits hold.
    evidence: [policy.limits.rate_gap, board.rate_gap.*, board.earnings_at_risk]
  - cite: para 15.1
    status: policy
    says: ALCO or the Board has approved any behavioural slotting.
    evidence: [policy.behaviour_approved]
  - cite: paras 2 to 7 and 9 to 15
    status: policy
    says: A person has found, duty by duty, whether the written policy does what the text asks.
    evidence: [policy.duties]
  - cite: paras 9, 10 and 11.1 to 11.5
    status: judgement
    says: >-
      Whether the information systems, ALCO and its members, its support group, the directors' oversight and the
      contingency plans are adequate. With the survival horizon, a crisis of the company's own, one of the market and
      both together are computed, at assumed sizes.
    evidence: [challenge.stresses]
  - cite: para 12.3
    status: judgement
    says: Whether securities are rightly classed as mandatory, and rightly valued.
  - cite: paras 13 and 15.3
    status: judgement
    says: The management of currency risk, and transfer pricing.
  - cite: paras 15.1 and 15.2
    status: judgement
    says: >-
      Whether behavioural studies, including those of early withdrawal and prepayment, are sound. A few scenarios are
      computed, as illustrations. With past data, the policy's shares are back-tested.
    evidence: [challenge.stresses, history, backtest.*]
  - cite: para 14.1
    status: judgement
    says: Whether the company should now simulate its income. Any simulation here is an illustration.
    evidence: [income_simulation]
  - cite: paras 3, 7, 12.5 and 15.1; covering letter, para 4
    status: not_covered
    says: Whether returns, policies and notes were sent to NHB, and on time.
  - cite: para 15.2
    status: not_covered
    says: Estimating how behaviour responds to the market, and how likely options are to be exercised.
  - cite: para 11.1(a)
    status: not_covered
    says: The Board's limits on exchange rate and equity price risk.
  - cite: Appendix I; Annexures I to III
    status: not_covered
    says: NHB's own liquidity slotting and forms, which could not be obtained.
  - cite: para 14.1
    status: not_covered
    says: Duration gap and value at risk, which NHB means to move to later.
