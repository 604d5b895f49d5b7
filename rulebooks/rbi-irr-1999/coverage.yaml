# The source's operative paragraphs, and how far almcheck goes with each.
coverage:
  - cite: para 4.2.2; Appendix I, column 3
    status: computed
    says: Assets, liabilities and derivatives slotted in seven time buckets.
    evidence: [statements.rate_sensitivity, reconciliation.rate_sensitivity]
  - cite: para 3
    status: computed
    says: Earnings at risk over one year.
    evidence: [earnings_at_risk]
  - cite: Appendix I, column 3, liabilities 4(ii) and assets 5
    status: policy
    says: A person has found, duty by duty, whether the written policy does what the text asks.
    evidence: [policy.duties]
  - cite: Appendix I, column 3, liabilities 4(ii) and assets 2
    status: judgement
    says: How much of savings deposits, and of balances with RBI, bears interest.
  - cite: Appendix I, column 3, assets 5
    status: judgement
    says: How long the bank takes to change its lending rate.
  - cite: Appendix I, column 3, assets 13
    status: judgement
    says: Whether FRAs and futures are suitably classified.
  - cite: covering letter, para 2
    status: not_covered
    says: >-
      The rest of the 1999 guidelines, which the 2010 circular does not restate. No liquidity statement, limit or
      requirement on governance is tested.
