reverse_stresses:
  - id: run-on-deposits
    title: A run on deposits
    cite: paras 67 and 68
    basis: assumption
    because: These paragraphs leave the scenarios to the bank, and name no reverse one. Its policy can replace this.
    says: A share of the current, savings and term deposits that were to stay beyond seven days leaves in 2-7 days.
    when: {head: [current_deposits, savings_deposits, term_deposits]}
    after: 7d
    to: 7d
    examples:
      - name: 180 of cash covers 90% of 200, which is a fifth of the deposits
        settings: {prepare: [survival]}
        given:
          - {head: cash, amount: 180}
          - {head: term_deposits, amount: 100, maturity_date: +10d}
          - {head: term_deposits, amount: 900, maturity_date: +6m}
        then:
          challenge.reverse.run-on-deposits.exposed: 1000
          challenge.reverse.run-on-deposits.limits.cumulative_mismatch.7d.share_pct: 20.01
          challenge.reverse.run-on-deposits.limits.cumulative_mismatch.7d.amount: 200.10
      - name: the core of current and savings deposits can run, and what is due on day 1 has gone already
        settings: {prepare: [survival]}
        given:
          - {head: current_deposits, amount: 1000}
          - {head: savings_deposits, amount: 1000}
          - {head: term_deposits, amount: 500, maturity_date: +1d}
        then: {challenge.reverse.run-on-deposits.exposed: 1750}
      - name: it leaves in 2-7 days, where 170 covers 85% of 200
        settings: {prepare: [survival]}
        policy: {limits: {mismatch: {7d: 15}}}
        given:
          - {head: term_loans, amount: 170, maturity_date: +7d}
          - {head: term_deposits, amount: 1000, maturity_date: +6m}
        then: {challenge.reverse.run-on-deposits.limits.board.mismatch.7d.share_pct: 20.01}
  - id: shortfall-in-collections
    title: A shortfall in collections
    cite: paras 67 and 68
    basis: assumption
    because: These paragraphs leave the scenarios to the bank, and name no reverse one. Its policy can replace this.
    says: A share of what is due within a year on standard advances comes in one to three years instead.
    when: {head: [term_loans, cash_credit, bills_purchased, leased_assets], asset_class: standard}
    up_to: 1y
    to: 3y
    examples:
      - name: 1,250 is due, and 850 of it is needed against 1,000
        settings: {prepare: [survival]}
        policy: {limits: {cumulative_mismatch: {1y: 15}}}
        given:
          - {head: term_loans, amount: 1100, maturity_date: +1y}
          - {head: bills_purchased, amount: 150, maturity_date: +3m}
          - {head: term_deposits, amount: 1000, maturity_date: +1y}
        then:
          challenge.reverse.shortfall-in-collections.exposed: 1250
          challenge.reverse.shortfall-in-collections.limits.board.cumulative_mismatch.1y.share_pct: 32.01
      - name: what comes late is there within three years
        settings: {prepare: [survival]}
        policy: {limits: {mismatch: {3y: 15}}}
        given:
          - {head: term_loans, amount: 1000, maturity_date: +1y}
          - {head: term_loans, amount: 900, maturity_date: +3y}
          - {head: term_deposits, amount: 1000, maturity_date: +3y}
        then:
          challenge.reverse.shortfall-in-collections.exposed: 1000
          challenge.reverse.shortfall-in-collections.limits.board.mismatch.3y.outcome: holds
