# The first bucket is 14 days long.
worksheets:
  - id: repo_collateral
    cite: para 12.3
    lines:
      - {id: in_repo, after: 14d}
    examples:
      - name: a repo for 15 days is a paisa more than the securities that are marked, and one for 14 has ended in time
        given:
          - {head: repos, amount: 90.01, maturity_date: +15d}
          - {head: repos, amount: 50, maturity_date: +14d}
          - {head: other_securities, amount: 90, listed: "yes", maturity_date: +5y, defeasance_days: 0, encumbered: "yes"}
          - {head: other_securities, amount: 100, listed: "yes", maturity_date: +5y, defeasance_days: 0}
        then: {sold_in_doubt: 0.01, checks.data.repo_collateral.status: flag}
