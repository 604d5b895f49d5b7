# General market risk by the duration method, and securities available for sale.
vertical_disallowance:
  id: vertical-disallowance
  cite: paras 8.3.7 and 8.3.9(iv)
  source: NCAF Master Circular of 1 July 2011
  says: >-
    A position's measure is its market value times its modified duration times its band's change in yield. The
    charge is the net measure of each currency, plus 5% of what is matched within each band, plus the horizontal
    disallowances.
  percent: 5
  examples:
    - name: 1,000 long and 400 short in one band
      given:
        - {kind: derivative_leg, direction: long, amount: 100000, maturity_date: +2m, modified_duration: 1}
        - {kind: derivative_leg, direction: short, amount: 40000, maturity_date: +2m, modified_duration: 1}
      then: {general_market_risk: 620}

horizontal_disallowances:
  - table: Table 18, horizontal disallowances
    each_cell:
      id: "{row}"
      cite: para 8.3.9(v), Table 18
      source: NCAF Master Circular of 1 July 2011
      says: "What is {row} bears {percent}%."
    rows:
      within-zone-1: {zones: [1],    percent: 40,  says: matched between the bands of zone 1}
      within-zone-2: {zones: [2],    percent: 30,  says: matched between the bands of zone 2}
      within-zone-3: {zones: [3],    percent: 30,  says: matched between the bands of zone 3}
      zones-1-and-2: {zones: [1, 2], percent: 40,  says: then matched between zones 1 and 2}
      zones-2-and-3: {zones: [2, 3], percent: 40,  says: then matched between zones 2 and 3}
      zones-1-and-3: {zones: [1, 3], percent: 100, says: then matched between zones 1 and 3}

    # Each example needs two rows of input, so it is written in the long form.
    cells:
      within-zone-1:
        examples:
          - name: equal and opposite charges of 100
            given:
              - {kind: derivative_leg, direction: long, amount: 10000, maturity_date: +2m, modified_duration: 1}
              - {kind: derivative_leg, direction: short, amount: 10000, maturity_date: +9m, modified_duration: 1}
            then: {general_market_risk: 40}
      within-zone-2:
        examples:
          - name: equal and opposite charges
            given:
              - {kind: derivative_leg, direction: long, amount: 7500, maturity_date: +2y, modified_duration: 1}
              - {kind: derivative_leg, direction: short, amount: 8000, maturity_date: +3y, modified_duration: 1}
            then: {general_market_risk: 18}
      within-zone-3:
        examples:
          - name: equal and opposite charges
            given:
              - {kind: derivative_leg, direction: long, amount: 10000, maturity_date: +10y, modified_duration: 1}
              - {kind: derivative_leg, direction: short, amount: 10000, maturity_date: +15y, modified_duration: 1}
            then: {general_market_risk: 18}
      zones-1-and-2:
        examples:
          - name: equal and opposite charges of 100
            given:
              - {kind: derivative_leg, direction: long, amount: 10000, maturity_date: +2m, modified_duration: 1}
              - {kind: derivative_leg, direction: short, amount: 12500, maturity_date: +2y, modified_duration: 1}
            then: {general_market_risk: 40}
      zones-2-and-3:
        examples:
          - name: equal and opposite charges
            given:
              - {kind: derivative_leg, direction: long, amount: 7500, maturity_date: +2y, modified_duration: 1}
              - {kind: derivative_leg, direction: short, amount: 10000, maturity_date: +10y, modified_duration: 1}
            then: {general_market_risk: 24}
      zones-1-and-3:
        examples:
          - name: equal and opposite charges
            given:
              - {kind: derivative_leg, direction: long, amount: 6000, maturity_date: +2m, modified_duration: 1}
              - {kind: derivative_leg, direction: short, amount: 10000, maturity_date: +10y, modified_duration: 1}
            then: {general_market_risk: 60}

derivative_legs:
  id: derivative-legs
  cite: paras 8.3.3 and 8.3.6
  basis: assumption
  because: >-
    The specific risk of derivatives is in Annex 5 of the 2007 circular, which the amendments do not reproduce.
  says: A derivative enters the ladder as long and short legs, which bear general market risk only.
  examples:
    - name: a short leg
      given: {kind: derivative_leg, direction: short, amount: 10000, maturity_date: +2m, modified_duration: 1}
      then: {market_charge: 100, specific_risk: 0}

available_for_sale:
  id: available-for-sale
  cite: para 8.3.4
  says: >-
    Debt available for sale bears the higher of (a) specific plus general market risk, as if held for trading, and
    (b) the alternative total charge, as if in the banking book.
  examples:
    - name: (a) is higher
      given: {kind: security, category: afs, counterparty: corporate, amount: 10000, maturity_date: +3y, modified_duration: 2, rating: AA}
      then: {market_charge: 330}
    - name: (b) is higher
      given: {kind: security, category: afs, counterparty: corporate, amount: 10000, maturity_date: +3y, modified_duration: 2, rating: BBB}
      then: {market_charge: 900}
