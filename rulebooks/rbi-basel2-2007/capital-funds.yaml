# Capital funds, and what is moved or deducted.
minimum_ratio:
  id: minimum-ratio
  cite: Annex 4 Part B
  says: The capital charge is 9% of risk-weighted assets.
  percent: 9
  examples:
    - name: an unrated loan
      given: {kind: loan, counterparty: corporate, amount: 10000}
      then: {credit_charge: 900}

ipdi_limit:
  id: ipdi-limit
  cite: para 4.3.5
  says: Innovative perpetual debt beyond 15% of Tier 1 counts in Tier 2.
  percent: 15
  examples:
    - name: on the limit
      settings: {capital: {tier1: 1200, previous_tier1: 1000, ipdi: 150, tier2: 0}}
      given: {kind: loan, counterparty: corporate, amount: 100}
      then: {tier1: 1350, tier2: 0}
    - name: a paisa over
      settings: {capital: {tier1: 1200, previous_tier1: 1000, ipdi: 150.01, tier2: 0}}
      given: {kind: loan, counterparty: corporate, amount: 100}
      then: {tier1: 1350, tier2: 0.01}

tier2_limit:
  id: tier2-limit
  cite: para 4.3.7
  source: NCAF Master Circular of 1 July 2011
  says: Tier 2 counts up to 100% of Tier 1, before investments are deducted.
  percent: 100
  examples:
    - name: on the limit
      settings: {capital: {tier1: 1000, tier2: 1000}}
      given: {kind: loan, counterparty: corporate, amount: 100}
      then: {tier2: 1000}
    - name: a paisa over
      settings: {capital: {tier1: 1000, tier2: 1000.01}}
      given: {kind: loan, counterparty: corporate, amount: 100}
      then: {tier2: 1000}

holdings_limit:
  id: holdings-limit
  cite: para 4.4.8
  says: >-
    Holdings of the capital instruments of banks, financial institutions, NBFCs and primary dealers may not exceed
    10% of capital funds. The excess is deducted.
  percent: 10
  examples:
    - name: on the limit
      settings: {capital: {tier1: 6000, tier2: 4000}}
      given: {kind: security, counterparty: bank, amount: 1000, capital_instrument: "yes", crar: 12, scheduled: "yes"}
      then: {capital.holdings: pass, deduction: 0}
    - name: a paisa over
      settings: {capital: {tier1: 6000, tier2: 4000}}
      given: {kind: security, counterparty: bank, amount: 1000.01, capital_instrument: "yes", crar: 12, scheduled: "yes"}
      then: {capital.holdings: breach, deduction: 0.01}
    - name: without capital funds
      given: {kind: security, counterparty: bank, amount: 1000, capital_instrument: "yes", crar: 12, scheduled: "yes"}
      then: {capital.holdings: not_evaluated}

tier1_share:
  id: deduction-split
  cite: para 4.4.8
  says: A deduction falls 50% on Tier 1 and the rest on Tier 2.
  note: >-
    The amendments state this split for excess holdings. For Table 4's full deduction and for securitised debt it is
    from the 2011 master circular, paras 4.4.8 and 4.4.5.
  percent: 50
  examples:
    - name: an excess of 400
      settings: {capital: {tier1: 6000, tier2: 4000}}
      given: {kind: security, counterparty: bank, amount: 1400, capital_instrument: "yes", crar: 12, scheduled: "yes"}
      then: {tier1: 5800, tier2: 3800, credit_rwa: 1000}
