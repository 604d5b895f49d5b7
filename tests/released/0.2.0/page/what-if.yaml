# Deals tried against the limits. Amounts are rupees. No check reads this file.
deals:
  - kind: new
    through: bank_current_accounts
    amount: 15000000
    head: term_borrowings
    term: 5y
    coupon: 8.75
    facts:
      repayment: equal_principal
      secured_funding: yes
  - kind: close
    through: bank_current_accounts
    amount: 3000000
    id: CP/01
    price: 2900000
