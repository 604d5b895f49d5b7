currencies:
  id: currencies
  cite: paras 1 and 4.2.4
  says: >-
    A currency whose assets or liabilities are 5% or more of the bank's assets or liabilities has a statement of its
    own. The others are added together.
  share_pct: 5
  examples:
    - name: exactly 5% stands alone
      settings: {fx: {USD: 1}}
      given:
        - {head: cash, amount: 95}
        - {head: cash, amount: 5, currency: USD}
      then: {balance_sheet.currencies.1.statement: USD}
    - name: a paisa less is residual
      settings: {fx: {USD: 1}}
      given:
        - {head: cash, amount: 95.01}
        - {head: cash, amount: 4.99, currency: USD}
      then: {balance_sheet.currencies.1.statement: RESIDUAL}

earnings:
  id: earnings-at-risk
  cite: para 3
  basis: assumption
  because: The paragraph asks for earnings at risk over a year, and gives neither a formula nor the shocks.
  says: >-
    Earnings change by each gap within the year × the shock × the time from the bucket's mid-point to the year's end.
  horizon: 1y
  shocks_bp: [100, 200, 300]
  examples:
    - name: 10,000 that reprices in 3 to 6 months earns the new rate for 7.5 months
      given: {head: term_loans, amount: 10000, maturity_date: +6m, coupon: 0}
      then: {earnings_at_risk.100: 62.5, earnings_at_risk.200: 125, earnings_at_risk.300: 187.5}

duration:
  id: duration-gap
  title: Modified Duration Gap and Change in the Market Value of Equity
  rates_title: Average Coupons and Yields
  rates_cite: Appendix IIA
  cite: paras 4.1 and 4.3; Appendix II, Part B
  says: The gap is MDA − MDL × RSL ÷ RSA, and equity changes by minus the gap × RSA × the shock.
  note: >-
    The Hindi text divides by RSA twice; the English formula is used. The illustration rounds the gap to 0.687 and
    prints 18.58%; unrounded, it is 18.57%.
  labels:
    rsl: [A., Aggregate rate-sensitive liabilities (RSL)]
    rsa: [B., Aggregate rate-sensitive assets (RSA)]
    rupees: [(i), In rupees]
    other_currencies: [(ii), Rupee equivalent of other currencies]
    mdl: [C., Weighted average modified duration of RSL (MDL)]
    mda: [D., Weighted average modified duration of RSA (MDA)]
    mdg: [E., Modified duration gap (MDA − MDL × RSL / RSA)]
    equity_change: [F., Change in the market value of equity]
  shocks_bp: [100, 200, 300]
  frequency: 2
  spread_prefix: spread_
  fallback_curve: gsec
  examples:
    - name: the text's illustration, unrounded
      settings: {unit: crore, net_worth: 1350}
      given:
        - {head: term_loans, amount: 18251, maturity_date: +2y, modified_duration: 1.96}
        - {head: term_deposits, amount: 18590, maturity_date: +2y, modified_duration: 1.25}
      then:
        duration_gap.mdg: 0.687
        duration_gap.equity_change_pct.100: -9.28
        duration_gap.equity_change_pct.200: -18.57
        duration_gap.equity_change_pct.300: -27.85
    - name: a group compounds half-yearly (2 ÷ 1.05)
      given: {head: term_loans, amount: 100, maturity_date: +3y, coupon: 0, yield: 10}
      then: {duration_gap.mda: 1.9048}

outlier:
  id: equity-outlier
  cite: para 5.4; covering letter, para 8
  says: A fall in equity of more than 20% under a shock of 200 basis points is treated as excessive.
  note: The covering letter sets no such line for the whole balance sheet, so crossing it is a flag and not a breach.
  shock_bp: 200
  max_pct: 20
  examples:
    - name: a fall of exactly 20% passes
      settings: {net_worth: 100}
      given:
        - {head: term_loans, amount: 1000, maturity_date: +1y, modified_duration: 1}
      then: {checks.equity_outlier.status: pass, checks.equity_outlier.value: 20}
    - name: a little more is flagged
      settings: {net_worth: 100}
      given:
        - {head: term_loans, amount: 1001, maturity_date: +1y, modified_duration: 1}
      then: {checks.equity_outlier.status: flag}

board_limits:
  - id: earnings_at_risk
    cite: para 5.1
    says: The Board or its risk committee approves a limit on earnings at risk.
  - id: equity_fall
    cite: para 5.1
    says: The Board or its risk committee approves a limit on the change in the market value of equity.
  - id: rate_gap
    cite: para 5.4
    says: >-
      The bank compares the rate gap in each bucket with its own limit for that gap, and corrects its position where
      needed.
    required: false

long_overdue:
  id: long-overdue
  cite: Appendix I, assets 5 and 6
  basis: assumption
  because: The appendix parts performing from non-performing advances, and leaves the 90-day test to other circulars.
  says: A standard loan more than 90 days overdue may belong with the non-performing ones.
  when: {head: [bills_purchased, cash_credit, term_loans, leased_assets]}
  days: 90
  examples:
    - name: 90 days
      given: {head: term_loans, amount: 100, maturity_date: +2y, overdue_amount: 10, overdue_days: 90}
      then: {checks.data.long_overdue.status: pass}
    - name: 91 days
      given: {head: term_loans, amount: 100, maturity_date: +2y, overdue_amount: 10, overdue_days: 91}
      then: {checks.data.long_overdue.status: flag}
