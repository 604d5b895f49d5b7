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
  - id: fall-200
    title: All rates fall by 200 bp
    cite: para 5.5
    says: The general level of rates changes by 200 basis points.
    shock_bp: -200
  - id: rise-300
    title: All rates rise by 300 bp
    cite: para 5.5
    says: The general level of rates changes by 300 basis points.
    shock_bp: 300
  - id: fall-300
    title: All rates fall by 300 bp
    cite: para 5.5
    says: The general level of rates changes by 300 basis points.
    shock_bp: -300
  - id: short-rates-rise
    title: Short rates rise most
    cite: para 5.5
    basis: assumption
    because: The paragraph asks for different changes in different time bands, and gives no figures.
    says: Rates rise by 300 bp up to a year, by 200 bp up to five years and by 100 bp beyond.
    shock_bp: {first: 300, 3m: 300, 6m: 300, 1y: 300, 3y: 200, 5y: 200, 7y: 100, 10y: 100, 15y: 100, last: 100}
  - id: long-rates-rise
    title: Long rates rise most
    cite: para 5.5
    basis: assumption
    because: The paragraph asks for different changes in different time bands, and gives no figures.
    says: Rates rise by 100 bp up to a year, by 200 bp up to five years and by 300 bp beyond.
    shock_bp: {first: 100, 3m: 100, 6m: 100, 1y: 100, 3y: 200, 5y: 200, 7y: 300, 10y: 300, 15y: 300, last: 300}
  - id: core-deposits-at-once
    title: Core current and savings deposits leave at once, as rates rise by 200 bp
    cite: para 5.5
    says: The core of current and savings deposits moves to the first bucket.
    note: The paragraph names no shock for this case, so the standard one of para 5.4 is used.
    shock_bp: 200
    moves:
      - {when: {head: [current_deposits, savings_deposits]}, after: first, share_pct: 100, to: first}
  - id: core-deposits-in-six-months
    title: Core current and savings deposits leave in 3 to 6 months, as rates rise by 200 bp
    cite: para 5.5
    says: The core of current and savings deposits moves to the bucket of three to six months.
    note: The paragraph names no shock for this case, so the standard one of para 5.4 is used.
    shock_bp: 200
    moves:
      - {when: {head: [current_deposits, savings_deposits]}, after: 6m, share_pct: 100, to: 6m}
