# The source's operative paragraphs, and how far almcheck goes with each.
coverage:
  - cite: paras 1 and 4.2.4
    status: computed
    says: A statement for each currency of 5% or more, and one for the rest.
    evidence: [balance_sheet.currencies, statements.rate_sensitivity]
  - cite: paras 2, 4.2.2 and 4.2.5; Appendices I and II
    status: computed
    says: Assets, liabilities and derivatives slotted in ten time buckets.
    evidence: [statements.rate_sensitivity, reconciliation.rate_sensitivity]
  - cite: para 3
    status: computed
    says: Earnings at risk over one year.
    evidence: [earnings_at_risk]
  - cite: paras 4.1, 4.2.3 and 4.3; Appendix IIA
    status: computed
    says: The modified duration gap on book values, and the change in equity.
    evidence: [duration_gap]
  - cite: para 4.2.6
    status: computed
    says: When the next return falls due.
    evidence: [returns]
  - cite: para 5.4; covering letter, para 8
    status: computed
    says: The fall in equity at 200 basis points against 20%, and the banking and trading books apart.
    evidence: [equity_outlier, challenge.books]
  - cite: para 5.5
    status: computed
    says: Stresses on the level and slope of rates, and on core deposits.
    evidence: [challenge.stresses]
  - cite: para 4.2.1
    status: policy
    says: Behavioural studies rest on three years of data, and are reviewed yearly.
    evidence: [policy.studies]
  - cite: para 5.1
    status: policy
    says: The Board sets and reviews limits on earnings at risk and on equity, and they hold.
    evidence: [policy.given, policy.approved, policy.limits*, policy.within_outlier, board.*]
  - cite: paras 5.2 and 5.3
    status: policy
    says: ALCO approves yields, assumptions and studies, and they are kept up to date.
    evidence: [policy.assumptions_approved, policy.behaviour_approved]
  - cite: para 5.6
    status: policy
    says: An independent audit of the model is on record.
    evidence: [policy.validation]
  - cite: paras 1 to 5.7
    status: policy
    says: A person has found, duty by duty, whether the written policy does what the text asks.
    evidence: [policy.duties]
  - cite: para 1
    status: judgement
    says: Whether the files hold the bank's whole global position.
  - cite: paras 4.1(iii) and 4.2.4
    status: judgement
    says: Whether net worth follows RBI's definition, and the exchange rates are FEDAI's closing ones.
  - cite: para 4.2.1
    status: judgement
    says: Whether the behavioural studies are sound, and applied consistently. With past data, run-off is measured.
    evidence: [history]
  - cite: para 4.3(iv) and (v)
    status: judgement
    says: Whether the coupons, curves and ratings given are the right ones.
  - cite: paras 5.4 and 5.5
    status: judgement
    says: Whether the bank acts on its limits, and uses its stress results in setting them.
  - cite: paras 5.6 and 5.7
    status: judgement
    says: Whether the auditor was suitable, and the assumptions are documented.
  - cite: para 4.2.1
    status: not_covered
    says: Estimating how behaviour responds to market rates. A study measures only what happened.
  - cite: para 4.2.6
    status: not_covered
    says: Whether returns were filed on time.
  - cite: para 4.3
    status: not_covered
    says: Market values in place of book values, which a bank may choose.
  - cite: para 5.4
    status: not_covered
    says: Different shocks for the banking and trading books, and capital under Pillar II.
  - cite: para 5.5
    status: not_covered
    says: A stress on the volatility of rates.
