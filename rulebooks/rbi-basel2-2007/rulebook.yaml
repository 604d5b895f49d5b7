id: rbi-basel2-2007
kind: capital
title: Capital charges under the Basel II framework of 2007, as amended
source: Reserve Bank of India, amendments to circular DBOD.No.BP.BC.90/20.06.001/2006-07 of 27 April 2007 (Hindi text)
cited_as: RBI capital circular of 27 April 2007, as amended
lenders: commercial banks, for capital

applies:
  from: 2008-03-31
  to: 2011-06-30
  cite: para 2.3
  source: NCAF Master Circular of 1 July 2011
  basis: assumption
  because: >-
    The amendments bear no dates. The master circular of 1 July 2011 has a different Table 16, so they had been
    overtaken by then, and perhaps earlier.
  says: The first banks moved to the framework on 31 March 2008, and the rest by 31 March 2009.
  examples:
    - name: the day before
      settings: {as_of: 2008-03-30}
      given: {kind: loan, counterparty: corporate, amount: 100}
      then: {rulebook.dates: flag}
    - name: the first day
      settings: {as_of: 2008-03-31}
      given: {kind: loan, counterparty: corporate, amount: 100}
      then: {rulebook.dates: pass}
    - name: the last day
      settings: {as_of: 2011-06-30}
      given: {kind: loan, counterparty: corporate, amount: 100}
      then: {rulebook.dates: pass}
    - name: the day after
      settings: {as_of: 2011-07-01}
      given: {kind: loan, counterparty: corporate, amount: 100}
      then: {rulebook.dates: flag}

caveats:
  - This is the 2007 framework as amended. Use it to re-perform figures of that regime, and not for a return due today.
  - >-
    It is not a complete capital return. It leaves out operational risk, foreign exchange and gold positions, options
    and most off-balance-sheet items, so it gives no capital ratio.
  - Tables that the amendments refer to but lack are taken from the master circular of 1 July 2011, and cited to it.

coverage:
  - {cite: para 4.3.5, status: computed, evidence: [capital.funds], says: Innovative perpetual debt beyond 15% of Tier 1 counts in Tier 2.}
  - {cite: para 4.4.8, status: computed, evidence: [capital.holdings], says: Holdings of other institutions' capital are limited to 10% of capital funds.}
  - {cite: para 5.2.2, status: computed, evidence: [capital.credit_rwa], says: Claims on state governments and their guarantees.}
  - {cite: Tables 3 and 7, status: computed, evidence: [capital.credit_rwa], says: Claims on foreign companies and public sector entities.}
  - {cite: para 5.6.1, status: computed, evidence: [capital.credit_rwa], says: Claims on banks in India.}
  - {cite: Table 6 Part B and Table 13, status: computed, evidence: [capital.credit_rwa], says: Short-term ratings.}
  - {cite: para 5.13.3, status: computed, evidence: [capital.credit_rwa], says: "Consumer credit, education loans and gold loans."}
  - {cite: paras 7.3.4 and 7.3.7, status: computed, evidence: [capital.credit_rwa], says: Collateral and its haircuts.}
  - {cite: para 7.3.8, status: computed, evidence: [capital.credit_rwa], says: Repos in the books of both parties.}
  - {cite: para 7.6.1, status: computed, evidence: [capital.credit_rwa], says: Collateral that matures before its exposure.}
  - {cite: paras 8.3.1 to 8.3.5, status: computed, evidence: [capital.market], says: Interest rate risk in the trading book.}
  - {cite: para 8.4.1, status: computed, evidence: [capital.market], says: Equity in the trading book.}
  - cite: para 5.6.1, notes
    status: judgement
    says: Whether a notional CRAR is sound and, where there is none, the choice between 350% and 625%.
  - cite: para 5.15.2(v)
    status: judgement
    says: Whether a bill was accepted or discounted by another bank, and so is rightly listed as a claim on that bank.
  - cite: para 7.3.5
    status: judgement
    says: >-
      Whether collateral is enforceable and liquid, and whether unrated bank debt and fund units meet their conditions.
  - cite: para 8.3.2
    status: judgement
    says: Whether trading positions are marked to market daily, under the valuation guidelines.
  - cite: para 5.8.2
    status: not_covered
    says: >-
      Any higher weight on large unrated claims on companies, which the amendments mention but do not give. All take
      100%.
  - cite: para 8.3.6
    status: not_covered
    says: >-
      Specific risk and the credit equivalent of over-the-counter derivatives, which need Annex 5 of the 2007 circular.
  - cite: item 19
    status: not_covered
    says: Changes of wording in Tables 8, 10 and 11 and para 5.16.2, whose figures the amendments do not give.
