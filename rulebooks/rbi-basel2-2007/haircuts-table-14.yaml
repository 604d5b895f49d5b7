# Table 14: haircuts in per cent, for ten business days. Fund units take that of the fund's worst permitted holding.
# The figures of Table 14 are lost from the amendment as converted. Annex 4 confirms 2, 6, 8 and 12.
haircuts:
  # The circular prints these columns one below another. Its item B(iii) covers the last two.
  - table: Table 14, domestic securities
    each_cell:
      id: haircut-{column}-{row}
      cite: para 7.3.7, Table 14, {column}
      source: NCAF Master Circular of 1 July 2011
      says: "{column}, {row}: {percent}%."
    columns:
      government:
        cite: item A
        says: A security issued or guaranteed by the central government, or issued by a state
        when: {collateral: [government_security, gilt_fund_units]}
      domestic-aa:
        cite: item B(ii)
        says: Other domestic debt rated AAA to AA, or in the first short-term grade
        when:
          collateral: [debt_security, bank_security, state_guaranteed_security, fund_units]
          collateral_rating: [AAA, AA, A1+, A1]
      domestic-bbb:
        cite: item B(iii)
        says: Other domestic debt rated A to BBB, or in the second or third short-term grade
        when:
          collateral: [debt_security, bank_security, state_guaranteed_security, fund_units]
          collateral_rating: [A, BBB, A2, A3]
      unrated-bank:
        cite: item B(iii)
        says: Unrated, listed, senior debt of a bank
        when: {collateral: bank_security, collateral_rating: none}
    rows:
      1y:     {says: with up to a year to run,             when: {collateral_months: {up_to: 12}}}
      5y:     {says: with over 1 and up to 5 years to run, when: {collateral_months: {over: 12, up_to: 60}}}
      longer: {says: with over 5 years to run,             when: {collateral_months: {over: 60}}}

    grid_gives: percent
    grid:
      - [maturity, government, domestic-aa, domestic-bbb, unrated-bank]
      - [1y,       0.5,        1,           2,            2]
      - [5y,       2,          4,           6,            6]
      - [longer,   4,          8,           12,           12]

    examples:
      given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral_amount: 10000}
      cases:
        - [cell,                        name,                 collateral,                collateral_rating, collateral_maturity_date, then]
        - [haircut-government-1y,       one year,             government_security,       ~,                 +1y,                      {credit_rwa: 50}]
        - [haircut-government-5y,       a year and a day,     gilt_fund_units,           ~,                 2027-10-01,               {credit_rwa: 200}]
        - [haircut-government-5y,       five years,           gilt_fund_units,           ~,                 +5y,                      {credit_rwa: 200}]
        - [haircut-government-longer,   five years and a day, government_security,       ~,                 2031-10-01,               {credit_rwa: 400}]
        - [haircut-domestic-aa-1y,      one year,             debt_security,             AAA,               +1y,                      {credit_rwa: 100}]
        - [haircut-domestic-aa-5y,      a year and a day,     bank_security,             AA,                2027-10-01,               {credit_rwa: 400}]
        - [haircut-domestic-aa-5y,      five years,           bank_security,             AA,                +5y,                      {credit_rwa: 400}]
        - [haircut-domestic-aa-longer,  five years and a day, state_guaranteed_security, A1+,               2031-10-01,               {credit_rwa: 800}]
        - [haircut-domestic-bbb-1y,     one year,             debt_security,             A,                 +1y,                      {credit_rwa: 200}]
        - [haircut-domestic-bbb-5y,     a year and a day,     bank_security,             BBB,               2027-10-01,               {credit_rwa: 600}]
        - [haircut-domestic-bbb-5y,     five years,           bank_security,             BBB,               +5y,                      {credit_rwa: 600}]
        - [haircut-domestic-bbb-longer, five years and a day, state_guaranteed_security, A2,                2031-10-01,               {credit_rwa: 1200}]
        - [haircut-unrated-bank-1y,     one year,             bank_security,             ~,                 +1y,                      {credit_rwa: 200}]
        - [haircut-unrated-bank-5y,     a year and a day,     bank_security,             ~,                 2027-10-01,               {credit_rwa: 600}]
        - [haircut-unrated-bank-5y,     five years,           bank_security,             ~,                 +5y,                      {credit_rwa: 600}]
        - [haircut-unrated-bank-longer, five years and a day, bank_security,             ~,                 2031-10-01,               {credit_rwa: 1200}]

  - id: haircut-cash
    cite: para 7.3.7, Table 14, item C
    says: "Cash: nil."
    when: {collateral: cash}
    percent: 0
    examples:
      - name: cash in the same currency
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: cash, collateral_amount: 10000}
        then: {credit_rwa: 0}

  - id: haircut-gold
    cite: para 7.3.7, Table 14, item D
    source: NCAF Master Circular of 1 July 2011
    says: "Gold, as bullion or as jewellery valued at full purity: 15%."
    when: {collateral: gold}
    percent: 15
    examples:
      - name: gold
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: gold, collateral_amount: 10000}
        then: {credit_rwa: 1500}

  - id: haircut-nil
    cite: para 7.3.7(v)
    says: >-
      National Savings Certificates, Kisan Vikas Patras, the surrender value of insurance policies and the bank's own
      deposits: nil.
    when: {collateral: [nsc, kvp, insurance_policy, own_deposit]}
    percent: 0
    examples:
      - name: savings certificates
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: nsc, collateral_amount: 10000}
        then: {credit_rwa: 0}
