# In these examples a row with `until` stands for one each day, or `every` so often.
run_off:
  id: run-off
  source: almcheck
  cite: convention on run-off
  basis: assumption
  because: The texts ask for studies of past data, and give no statistic and no test of the data.
  says: >-
    From each start date, the run-off is the fall to the lowest balance within a bucket's upper edge, as a share of the
    starting balance. The 95th percentile of these counts, by nearest rank; for an asset, the 5th. The history must
    cover a year without gaps and end within six months of the reporting date. A horizon must fit into it twice, and
    have 20 start dates. A file of working days may leave out four days in a row, and its Day 1 is the next working day.
    Its length counts from the first balance above nil, or the first after more than six months of nil. A monthly dump
    of accounts is not relied on if more than 10% of it left early, or is absent and comes back.
  percentile: 95
  least_history: 1y
  least_starts: 20
  least_horizons: 2
  ends_within: 6m
  closed_days: 4
  most_gone_pct: 10
  examples:
    - name: of 100 start dates, the six worst fall by 60, 50, 40, 30, 20 and 10%, and the 95th is the least of these
      given: {head: cash, amount: 1}
      settings:
        history:
          balances:
            - {date: 2026-03-23, head: other_liabilities, amount: 1500}
            - {date: 2026-03-24, head: other_liabilities, amount: 1200}
            - {date: 2026-03-25, head: other_liabilities, amount: 1000}
            - {date: 2026-03-26, head: other_liabilities, amount: 857.14}
            - {date: 2026-03-27, head: other_liabilities, amount: 750}
            - {date: 2026-03-28, head: other_liabilities, amount: 666.67}
            - {date: 2026-03-29, until: +0d, head: other_liabilities, amount: 600}
      then:
        history.balances.other_liabilities.run_off.3m.starts: 100
        history.balances.other_liabilities.run_off.3m.observed_pct: 10
        history.balances.other_liabilities.run_off.3m.worst_pct: 60
    - name: a year that ends six months ago is enough, and holds six months twice
      given: {head: cash, amount: 1}
      settings: {history: {balances: [{date: 2025-04-01, until: 2026-03-31, head: other_liabilities, amount: 1}]}}
      then:
        history.balances.other_liabilities.missing: ""
        history.balances.other_liabilities.run_off.6m.missing: ""
    - name: a day less is too short and too old, and does not hold six months twice
      given: {head: cash, amount: 1}
      settings: {history: {balances: [{date: 2025-04-01, until: 2026-03-30, head: other_liabilities, amount: 1}]}}
      then:
        history.balances.other_liabilities.missing.0: 1 year of history (it runs from 1 April 2025 to 30 March 2026)
        history.balances.other_liabilities.missing.1: >-
          history within 6 months of the reporting date (it ends on 30 March 2026)
        history.balances.other_liabilities.run_off.6m.missing: a history 2 times as long as the horizon of 6 months
    - name: 23 month-ends give 20 start dates for three months, and 17 for six
      given: {head: cash, amount: 1}
      settings: {history: {balances: [{date: -22m, until: +0d, every: 1m, head: other_liabilities, amount: 1}]}}
      then:
        history.balances.other_liabilities.run_off.3m.missing: ""
        history.balances.other_liabilities.run_off.6m.missing: 20 start dates with a balance (the history has 17)
    - name: among working days, four in a row may be missing but not five
      given: {head: cash, amount: 1}
      settings:
        history:
          balances:
            - {date: 2026-09-07, until: 2026-09-11, head: other_liabilities, amount: 1}
            - {date: 2026-09-16, until: 2026-09-18, head: other_liabilities, amount: 1}
            - {date: 2026-09-24, until: 2026-09-25, head: other_liabilities, amount: 1}
      then: {history.balances.other_liabilities.gaps.0.after: "2026-09-18"}
    - name: a tenth of the loans may be prepaid in a month
      given: {head: cash, amount: 1}
      settings:
        history:
          loans:
            - {date: -3y, until: +0d, every: 1m, id: A, head: term_loans, amount: 9000, repayment: bullet, maturity_date: +5y}
            - {date: -1m, id: B, head: term_loans, amount: 1000, repayment: bullet, maturity_date: +5y}
      then: {history.loans.term_loans.missing: ""}
    - name: more than that puts the dump in doubt
      given: {head: cash, amount: 1}
      settings:
        history:
          loans:
            - {date: -3y, until: +0d, every: 1m, id: A, head: term_loans, amount: 9000, repayment: bullet, maturity_date: +5y}
            - {date: -1m, id: B, head: term_loans, amount: 1010, repayment: bullet, maturity_date: +5y}
      then:
        history.loans.term_loans.missing: >-
          a whole dump for 30 September 2026 (10.09% left early in one month, as if accounts were cut off or sold)

jumps:
  id: period-end-jumps
  source: almcheck
  cite: convention on period ends
  basis: assumption
  because: Limits hold on every day, and no text says how to tell a figure that was dressed for a reporting date.
  says: >-
    A figure is said to jump when two things happen. First, at a period's end it moves by at least a tenth of its limit,
    or by enough to change its verdict. Second, the next run reverses half of that move or more. The period's end is the
    last run dated in the period's last five days, and the move may begin on any of those days. If the next runs fall on
    a weekend, the reversal may come as late as the first run after that weekend.
  least_pct: 10
  reversal_pct: 50
  within_days: 5
  examples:
    - name: the results carry these figures, for a trend to read
      given: {head: cash, amount: 1}
      then: {over_time.jump_pct: 10, over_time.reversal_pct: 50, over_time.within_days: 5}

# Each text's rulebook gives the paragraph.
income_simulation:
  id: income-simulation
  basis: assumption
  because: The text names simulation, and gives neither a method nor paths.
  says: >-
    Whatever matures is replaced by its like, at its old rate plus the move in rates by then. It reprices again after
    its original term or, if it floats, after the policy's lag; failing those, after the time that it has left today. A
    deposit that reprices because it can be withdrawn does so every month once its lock-in is over. Instalments fall in
    the middle of their month, and undated amounts at their bucket's mid-point. Non-performing assets earn nothing, a
    rate that the rulebook fixes does not move, and no rate has a floor.
  paths:
    - {id: rise-200, title: Up 200 bp at once, shift_bp: {0d: 200}}
    - {id: fall-200, title: Down 200 bp at once, shift_bp: {0d: -200}}
    - {id: ramp-up-200, title: Up 200 bp over a year, shift_bp: {1y: 200}}
    - {id: ramp-down-200, title: Down 200 bp over a year, shift_bp: {1y: -200}}
  examples:
    - name: 10,000 lent at 12% for six months is lent again at the rate of that day, half-way up a ramp
      given: {head: term_loans, amount: 10000, coupon: 12, maturity_date: +6m}
      settings: {income_simulation: {years: 2}}
      then:
        income_simulation.monthly: 100
        income_simulation.paths.rise-200.change_by_year.0: 100
        income_simulation.paths.fall-200.change_by_year.0: -100
        income_simulation.paths.ramp-up-200.change_by_year.0: 50
        income_simulation.paths.ramp-down-200.change_by_year.0: -50
        income_simulation.paths.ramp-up-200.change_by_year.1: 200
