columns:
  - {id: charged, kind: choice, values: ["yes", "no"], says: Whether assets are charged for the debt.}
inputs:
  - {id: tangible_worth, kind: money, says: "Net worth less intangibles, as clause 1 defines it."}

worksheets:
  - id: covenant
    title: Covenant of the refinance agreement
    source: Refinance agreement 12/2025
    cite: clause 9
    says: Unsecured debt is at most twice the tangible net worth, and one and a half times from April 2026.
    lines:
      - {id: unsecured, label: Unsecured debt, when: {head: [refinance, other_borrowings], charged: "no"}}
      - {id: gearing, label: Unsecured debt to net worth, kind: per_cent, formula: 100 * unsecured / tangible_worth}
    limits:
      - id: covenant.gearing
        title: Unsecured debt
        line: gearing
        at_most: [{value: 200}, {since: 2026-04-01, value: 150}]
        accounts_of: unsecured
    examples:
      - name: one and a half times the net worth passes, and secured debt is left out
        given:
          - {head: refinance, amount: 150, maturity_date: +2y, charged: "no"}
          - {head: refinance, amount: 500, maturity_date: +2y, charged: "yes"}
        settings: {company: {tangible_worth: 100}}
        then: {unsecured: 150, gearing: 150, checks.covenant.gearing.status: pass}
      - name: a paisa more is a breach
        given: {head: refinance, amount: 150.01, maturity_date: +2y, charged: "no"}
        settings: {company: {tangible_worth: 100}}
        then: {checks.covenant.gearing.status: breach}
