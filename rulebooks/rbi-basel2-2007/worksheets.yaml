# The arithmetic over the totals of the exposures. A name that ends in .percent is a provision of capital-funds.yaml.
worksheets:
  - id: capital_funds
    title: Capital funds
    cite: paras 4.3.5 and 4.4.8
    says: >-
      Tier 1 and Tier 2 count up to their limits. Securitised debt is then deducted, and the limit on holdings of other
      institutions' capital is measured on what is left.
    lines:
      - {id: given_tier1, heading: As given, label: Tier 1 without innovative perpetual debt, cite: para 4.3.5, formula: capital.tier1}
      - {id: given_tier2, label: Tier 2 without that debt, cite: para 4.3.5, formula: capital.tier2}
      - {id: ipdi, label: Innovative perpetual debt, cite: para 4.3.5, formula: capital.ipdi, otherwise: "0"}

      - id: ipdi_cap
        heading: Limits on the tiers
        label: The most of that debt that counts in Tier 1
        cite: para 4.3.5
        formula: max(capital.previous_tier1, 0)
        otherwise: max(given_tier1, 0)
        factor_pct: ipdi_limit.percent
      - {id: ipdi_tier1, label: That debt in Tier 1, cite: para 4.3.5, formula: "min(ipdi, ipdi_cap)"}
      - {id: ipdi_tier2, label: That debt in Tier 2, cite: para 4.3.5, formula: ipdi - ipdi_tier1}
      - {id: eligible_tier1, label: Tier 1 before deductions, cite: para 4.3.5, formula: given_tier1 + ipdi_tier1, total: true}
      - id: tier2_cap
        label: The most that counts in Tier 2
        cite: para 4.3.7
        source: NCAF Master Circular of 1 July 2011
        formula: max(eligible_tier1, 0)
        factor_pct: tier2_limit.percent
      - id: eligible_tier2
        label: Tier 2 before deductions
        cite: para 4.3.7
        source: NCAF Master Circular of 1 July 2011
        formula: "min(given_tier2 + ipdi_tier2, tier2_cap)"
        total: true
      - id: tier2_over
        label: Tier 2 beyond its limit
        cite: para 4.3.7
        source: NCAF Master Circular of 1 July 2011
        formula: given_tier2 + ipdi_tier2 - eligible_tier2

      - id: securitised
        heading: The limit on holdings
        label: Securitised debt that is deducted
        cite: para 4.4.5
        source: NCAF Master Circular of 1 July 2011
        formula: exposures.securitised
      - id: holdings_base
        label: Capital funds before holdings are deducted
        cite: para 4.4.8
        formula: max(eligible_tier1 + eligible_tier2 - securitised, 0)
        total: true
      - {id: holdings, label: Holdings of other institutions' capital, cite: para 4.4.8, formula: exposures.holdings}
      - id: holdings_share
        label: Holdings of other institutions' capital to capital funds
        cite: para 4.4.8
        kind: per_cent
        formula: 100 * holdings / holdings_base
      - {id: holdings_cap, label: The most that may be held, cite: para 4.4.8, formula: holdings_base, factor_pct: holdings_limit.percent}
      - {id: excess, label: "Holdings beyond the limit, which are deducted", cite: para 4.4.8, formula: "max(holdings - holdings_cap, 0)"}
      - id: in_full
        label: Holdings within the limit that are deducted in full
        cite: para 5.6.1
        says: Their share of the excess has been deducted already.
        formula: exposures.holdings_in_full * (1 - excess / max(holdings, 0.01))

      - id: tier2_share
        heading: Deductions from each tier
        label: Tier 2's share of a deduction
        cite: para 4.4.8
        kind: per_cent
        formula: 100 - tier1_share.percent
      - id: securitised_tier2
        label: Securitised debt, from Tier 2
        cite: para 4.4.8
        formula: min(securitised * tier2_share / 100, eligible_tier2)
      - id: excess_tier2
        label: Holdings beyond the limit, from Tier 2
        cite: para 4.4.8
        formula: min(excess * tier2_share / 100, eligible_tier2 - securitised_tier2)
      - id: in_full_tier2
        label: Holdings deducted in full, from Tier 2
        cite: para 4.4.8
        formula: min(in_full * tier2_share / 100, eligible_tier2 - securitised_tier2 - excess_tier2)
      - {id: deductions, label: All deductions, cite: para 4.4.8, formula: securitised + excess + in_full, total: true}
      - {id: from_tier2, label: From Tier 2, cite: para 4.4.8, formula: securitised_tier2 + excess_tier2 + in_full_tier2}
      - {id: from_tier1, label: From Tier 1, cite: para 4.4.8, formula: deductions - from_tier2}
      - id: tier2_short
        label: Of that, what Tier 2 could not bear
        cite: para 4.4.8
        formula: deductions * tier2_share / 100 - from_tier2

      - {id: tier1, heading: After deductions, label: Tier 1, cite: para 4.4.8, formula: eligible_tier1 - from_tier1}
      - {id: tier2, label: Tier 2, cite: para 4.4.8, formula: eligible_tier2 - from_tier2}
      - {id: total, label: Capital funds, cite: para 4.4.8, formula: tier1 + tier2, total: true}
    limits:
      - id: capital.holdings
        title: Holdings of other institutions' capital
        cite: para 4.4.8
        line: holdings_share
        at_most: holdings_limit.percent
        nil_base: pass
    examples:
      - name: debt beyond its limit moves to Tier 2, which is then capped
        settings: {capital: {tier1: 1000, tier2: 1100, ipdi: 250}}
        given: {kind: loan, counterparty: corporate, amount: 100}
        then: {tier1: 1150, tier2: 1150, worksheets.capital_funds.lines.tier2_over.value: 50}
      - name: what Tier 2 cannot bear of an excess of 400 falls on Tier 1
        settings: {capital: {tier1: 6000, tier2: 100}}
        given: {kind: security, counterparty: bank, amount: 1010, capital_instrument: "yes", crar: 12, scheduled: "yes"}
        then: {capital.holdings: breach, tier1: 5700, tier2: 0, worksheets.capital_funds.lines.tier2_short.value: 100}
      - name: with no capital funds, holding nothing is within the limit
        settings: {capital: {tier1: -50, tier2: 100}}
        given: {kind: loan, counterparty: corporate, amount: 100}
        then: {capital.holdings: pass, tier1: -50, tier2: 0}

  - id: capital_charges
    title: Charges against capital funds
    cite: Annex 4 Part B
    says: The charges for credit risk and market risk are added up. They are only a part of what a bank must hold.
    lines:
      - {id: credit_charge, label: Credit risk, cite: Annex 4 Part B, formula: exposures.credit_rwa, factor_pct: minimum_ratio.percent}
      - {id: hft, label: Debt held for trading, cite: paras 8.3.1 to 8.3.5, formula: exposures.hft_charge}
      - {id: afs, label: Debt available for sale, cite: para 8.3.4, formula: exposures.afs_charge}
      - {id: equity, label: Equity in the trading book, cite: para 8.4.1, formula: exposures.equity_charge}
      - {id: market_charge, label: Market risk, cite: paras 8.3.1 to 8.4.1, formula: hft + afs + equity, total: true}
      - {id: total_charge, label: Total of these charges, cite: Annex 4 Part B, formula: credit_charge + market_charge, total: true}
      - {id: surplus, label: Capital funds less these charges, cite: Annex 4 Part B, formula: capital_funds.total - total_charge}
    limits:
      - id: capital.shortfall
        title: Capital funds are less than the charges
        cite: Annex 4 Part B
        says: Enough capital for a part of the risks proves nothing, so only a shortfall is reported.
        line: surplus
        at_least: 0
        fails_as: flag
    examples:
      - name: funds that just cover the charges
        settings: {capital: {tier1: 918, tier2: 0}}
        given:
          - {kind: loan, counterparty: corporate, amount: 10000}
          - {kind: equity, counterparty: corporate, category: hft, amount: 100}
        then: {total_charge: 918, worksheets.capital_charges.lines.surplus.value: 0}
      - name: a paisa short
        settings: {capital: {tier1: 899.99, tier2: 0}}
        given: {kind: loan, counterparty: corporate, amount: 10000}
        then: {capital.shortfall: flag, checks.capital.shortfall.headroom: -0.01}
