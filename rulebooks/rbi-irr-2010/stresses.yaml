shared:
  # For the examples.
  a_loan_in_every_bucket: &a_loan_in_every_bucket
    - {head: term_loans, amount: 10000, maturity_date: +28d, modified_duration: 1}
    - {head: term_loans, amount: 10000, maturity_date: +3m, modified_duration: 1}
    - {head: term_loans, amount: 10000, maturity_date: +6m, modified_duration: 1}
    - {head: term_loans, amount: 10000, maturity_date: +1y, modified_duration: 1}
    - {head: term_loans, amount: 10000, maturity_date: +3y, modified_duration: 1}
    - {head: term_loans, amount: 10000, maturity_date: +5y, modified_duration: 1}
    - {head: term_loans, amount: 10000, maturity_date: +7y, modified_duration: 1}
    - {head: term_loans, amount: 10000, maturity_date: +10y, modified_duration: 1}
    - {head: term_loans, amount: 10000, maturity_date: +15y, modified_duration: 1}
    - {head: term_loans, amount: 10000, maturity_date: +20y, modified_duration: 1}

books:
  id: books
  cite: para 5.4
  says: Interest rate risk is assessed for the bank as a whole, and for the banking and trading books apart.

stresses:
  - id: rise-200
    title: All rates rise by 200 bp
    cite: para 5.5
    says: The general level of rates changes by 200 basis points.
    shock_bp: 200
    examples:
      - name: on 10,000 that reprices in 3 to 6 months
        given: {head: term_loans, amount: 10000, maturity_date: +6m, coupon: 0}
        then: {challenge.stresses.rise-200.earnings_change: 125}
  - id: fall-200
    title: All rates fall by 200 bp
    cite: para 5.5
    says: The general level of rates changes by 200 basis points.
    shock_bp: -200
    examples:
      - name: on 10,000 that reprices in 3 to 6 months
        given: {head: term_loans, amount: 10000, maturity_date: +6m, coupon: 0}
        then: {challenge.stresses.fall-200.earnings_change: -125}
  - id: rise-300
    title: All rates rise by 300 bp
    cite: para 5.5
    says: The general level of rates changes by 300 basis points.
    shock_bp: 300
    examples:
      - name: on 10,000 that reprices in 3 to 6 months
        given: {head: term_loans, amount: 10000, maturity_date: +6m, coupon: 0}
        then: {challenge.stresses.rise-300.earnings_change: 187.5}
  - id: fall-300
    title: All rates fall by 300 bp
    cite: para 5.5
    says: The general level of rates changes by 300 basis points.
    shock_bp: -300
    examples:
      - name: on 10,000 that reprices in 3 to 6 months
        given: {head: term_loans, amount: 10000, maturity_date: +6m, coupon: 0}
        then: {challenge.stresses.fall-300.earnings_change: -187.5}
  - id: short-rates-rise
    title: Short rates rise most
    cite: para 5.5
    basis: assumption
    because: The paragraph asks for different changes in different time bands, and gives no figures.
    says: Rates rise by 300 bp up to a year, by 200 bp up to five years and by 100 bp beyond.
    shock_bp: {first: 300, 3m: 300, 6m: 300, 1y: 300, 3y: 200, 5y: 200, 7y: 100, 10y: 100, 15y: 100, last: 100}
    examples:
      - name: 10,000 of duration 1 in each bucket loses 4 × 300 + 2 × 200 + 4 × 100
        given: *a_loan_in_every_bucket
        then: {challenge.stresses.short-rates-rise.equity_change: -2000}
  - id: long-rates-rise
    title: Long rates rise most
    cite: para 5.5
    basis: assumption
    because: The paragraph asks for different changes in different time bands, and gives no figures.
    says: Rates rise by 100 bp up to a year, by 200 bp up to five years and by 300 bp beyond.
    shock_bp: {first: 100, 3m: 100, 6m: 100, 1y: 100, 3y: 200, 5y: 200, 7y: 300, 10y: 300, 15y: 300, last: 300}
    examples:
      - name: the same book loses 4 × 100 + 2 × 200 + 4 × 300
        given: *a_loan_in_every_bucket
        then: {challenge.stresses.long-rates-rise.equity_change: -2000}
  - id: core-deposits-at-once
    title: Core current and savings deposits leave at once, as rates rise by 200 bp
    cite: para 5.5
    says: The core of current and savings deposits moves to the first bucket.
    note: The paragraph names no shock for this case, so the standard one of para 5.4 is used.
    shock_bp: 200
    moves:
      - {when: {head: [current_deposits, savings_deposits]}, after: first, share_pct: 100, to: first}
    examples:
      - name: all 10,000 pays 2% more for 351 days
        given: {head: savings_deposits, amount: 10000}
        then:
          challenge.stresses.core-deposits-at-once.moved.rate_sensitivity: 9000
          challenge.stresses.core-deposits-at-once.earnings_change: -192.33
  - id: core-deposits-in-six-months
    title: Core current and savings deposits leave in 3 to 6 months, as rates rise by 200 bp
    cite: para 5.5
    says: The core of current and savings deposits moves to the bucket of three to six months.
    note: The paragraph names no shock for this case, so the standard one of para 5.4 is used.
    shock_bp: 200
    moves:
      - {when: {head: [current_deposits, savings_deposits]}, after: 6m, share_pct: 100, to: 6m}
    examples:
      - name: 1,000 pays 2% more for 351 days, and 9,000 for 7.5 months
        policy: {behaviour: {savings_deposits: {split: {28d: 10, 1y: 20, 3y: 70}}}}
        given: {head: savings_deposits, amount: 10000}
        then:
          challenge.stresses.core-deposits-in-six-months.moved.rate_sensitivity: 9000
          challenge.stresses.core-deposits-in-six-months.earnings_change: -131.73
