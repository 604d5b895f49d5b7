currencies: {cite: paras 252 and 273}
earnings: {cite: para 255}
books: {cite: paras 264 and 265}
long_overdue:
  cite: Annex VII, assets 5 and 6
  because: The annex parts performing from non-performing advances, and leaves the 90-day test to other directions.

duration:
  cite: paras 260, 261 and 263; Annex III, section B, Part B
  rates_cite: Annex III, section C
  note: The illustration rounds the gap to 0.687 and prints 18.58%; unrounded, it is 18.57%.
  excessive:
    id: equity-excessive
    cite: paras 264 and 277
    says: A fall in equity of more than 20% under a shock of 200 basis points to the whole balance sheet is excessive.
    note: Para 265 spares the whole balance sheet the outlier test, so crossing this line is a flag and not a breach.
    shock_bp: 200
    max_pct: 20
    examples:
      - name: a fall of exactly 20% passes
        settings: {net_worth: 100}
        given:
          - {head: term_loans, amount: 1000, maturity_date: +1y, modified_duration: 1}
        then: {checks.equity_excessive.status: pass, checks.equity_excessive.value: 20}
      - name: a little more is flagged
        settings: {net_worth: 100}
        given:
          - {head: term_loans, amount: 1001, maturity_date: +1y, modified_duration: 1}
        then: {checks.equity_excessive.status: flag}
      - name: the trading book counts
        settings: {net_worth: 100}
        given: {head: slr_securities, book: trading, amount: 1001, maturity_date: +1y, modified_duration: 1}
        then: {checks.equity_excessive.status: flag}

outlier:
  cite: para 265
  says: A bank is an outlier if its banking book loses more than 20% of equity under a shock of 200 basis points.
  note: The paragraph calls for supervisory attention and sets no limit, so crossing it is a flag and not a breach.
  book: banking
  examples:
    - name: a fall of exactly 20% passes
      settings: {net_worth: 100}
      given:
        - {head: term_loans, amount: 1000, maturity_date: +1y, modified_duration: 1}
        - {head: slr_securities, book: trading, amount: 500, maturity_date: +1y, modified_duration: 1}
      then: {checks.equity_outlier.status: pass, checks.equity_outlier.value: 20}
    - name: a little more is flagged
      settings: {net_worth: 100}
      given:
        - {head: term_loans, amount: 1001, maturity_date: +1y, modified_duration: 1}
        - {head: slr_securities, book: trading, amount: 500, maturity_date: +1y, modified_duration: 1}
      then: {checks.equity_outlier.status: flag}

conventions:
  - {id: earnings-formula, cite: para 255}
  - {id: mid-point-bond, cite: para 263(3)}
  - {id: own-durations, cite: "Annex VII, assets 4"}
  - id: item-durations
    cite: para 270
    because: The text requires the duration of each item of a bank that can compute it, and leaves the method open.
  - {id: curves, cite: para 263(5)}
  - {id: foreign-curves, cite: para 273}
