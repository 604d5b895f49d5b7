# How figures are worked out where the text is silent. A run lists those that it used.
conventions:
  - id: capital-rounding
    cite: Annex 4
    says: >-
      Nothing is rounded on the way. Each total is rounded once, to the paisa, so its parts may differ from it by a
      paisa. Rows are rounded so that they add up to their total.
    because: The text has no rule, and its repo example rounds a haircut.
  - id: capital-maturity
    cite: paras 7.3.7 and 8.3.5
    used_for: [collateral, trading]
    says: >-
      Maturities are calendar months, with a share of a month for odd days. From a month-end they land on month-ends.
    because: The text gives no day count, and its examples treat a bond of five calendar years as exactly five.
  - id: capital-open-repo
    cite: para 7.3.8
    used_for: [open_repo]
    says: A repo with no maturity date is taken to end before its security matures.
    because: The repo example gives no term and finds no mismatch.
  - id: capital-ladder
    cite: para 8.3.3
    used_for: [trading]
    says: >-
      A position goes to the band of its residual maturity, or of an earlier reset, with upper edges inclusive. Each
      currency has its own ladder. Zones are offset in the order 1 and 2, 2 and 3, 1 and 3.
    because: Tables 17 and 18 fix neither the edges nor the order, and the relief for minor currencies is optional.
  - id: capital-available-for-sale
    cite: para 8.3.4
    used_for: [available_for_sale]
    says: >-
      The two charges are compared for the category as a whole, on a ladder apart from positions held for trading. A
      security that either part of Table 16 deducts is deducted, and bears neither charge.
    because: >-
      The paragraph speaks of one total charge for securities that are available for sale. It does not say how those
      securities are combined with the rest of the trading book.
  - id: capital-duration
    cite: Annex 4 Part B
    used_for: [computed_duration]
    says: >-
      Where a row gives no modified duration, it is that of a bullet bond to maturity or an earlier reset, on 30E/360,
      from the row's coupon and yield.
    because: The example takes its duration as given.
  - id: capital-own-weight
    cite: items 1 to 19
    used_for: [own_weight]
    says: >-
      A row that the text does not cover takes the lender's own risk weight. In the trading book, the specific risk
      charge is that weight times the minimum capital ratio.
    because: The amendments are only part of the framework.
  - id: capital-holdings
    cite: para 4.4.8
    used_for: [holdings]
    says: >-
      The limit is measured on capital funds after securitised debt is deducted. An excess is spread over all holdings
      in proportion to their amounts, and only the rest of each is weighted or charged.
    because: The text does not say which holdings make up the excess.
  - id: capital-ipdi-base
    cite: para 4.3.5
    used_for: [no_previous_tier1]
    says: With no previous_tier1, innovative perpetual debt is measured against today's Tier 1 without that debt.
    because: >-
      The amendment names no date. Para 4.2.4(i) of the 2011 master circular uses Tier 1 on the previous 31 March, which
      was not given.
  - id: capital-tier2-short
    cite: para 4.4.8
    used_for: [tier2_short]
    says: What Tier 2 cannot bear of its share of a deduction falls on Tier 1.
    because: The text is silent, and a tier cannot be less than nothing.
