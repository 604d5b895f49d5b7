# The comprehensive approach, and repos.
mitigation:
  id: mitigation
  cite: para 7.3.4 and Annex 4 Part A
  says: >-
    The weight applies to max(0, E x (1 + He) - C x (1 - Hc - Hfx)). A loan takes no haircut of its own. A basket
    takes the weighted haircut of its parts, by para 7.3.7(viii).
  note: >-
    Annex 4 garbles the currencies of cases 3 and 4, read as a dollar loan on rupee collateral and the reverse, and
    uses ten-day haircuts where para 7.3.7(ix) asks for twenty.
  examples:
    - name: Annex 4, case 1
      given: {kind: loan, counterparty: corporate, amount: 100, maturity_date: +2y, holding_days: 10,
              collateral: government_security, collateral_amount: 100, rating: BB, collateral_maturity_date: +2y}
      then: {credit_rwa: 3}
    - name: a basket of gold and cash
      given:
        - {id: L1, kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: gold, collateral_amount: 4000}
        - {kind: collateral, secures: L1, amount: 0, collateral: cash, collateral_amount: 5000}
      then: {credit_rwa: 1600}

currency_haircut:
  id: haircut-currency
  cite: para 7.3.7(vi)
  says: Collateral in another currency than the exposure takes a further haircut of 8%, for ten business days.
  percent: 8
  examples:
    - name: dollars against a rupee loan
      settings: {fx: {USD: 40}}
      given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10,
              collateral: cash, collateral_amount: 250, collateral_currency: USD}
      then: {credit_rwa: 800}

ineligible_haircut:
  id: haircut-ineligible-lent
  cite: para 7.3.7(vii)
  says: A security that the bank lends, and that is not eligible collateral, takes a haircut of 25%.
  percent: 25
  examples:
    - name: a BB bond is lent
      given: {kind: repo_borrowing, counterparty: bank, crar: 12, scheduled: "yes", amount: 1000,
              collateral: debt_security, collateral_amount: 1000,
              collateral_maturity_date: +5y, category: elsewhere, collateral_rating: BB, holding_days: 10}
      then: {credit_rwa: 50}

scaling:
  id: haircut-scaling
  cite: para 7.3.7(x) and (xi)
  says: A haircut is multiplied by the square root of (days between re-margining + holding days - 1) / 10.
  table_days: 10
  examples:
    - name: "re-margined every 21 days and held for 20: twice the haircut"
      given: {kind: loan, counterparty: corporate, amount: 10000, collateral: gold, collateral_amount: 10000, remargin_days: 21}
      then: {credit_rwa: 3000}

holding_periods:
  - id: holding-repo
    cite: para 7.3.7(ix)
    says: The collateral of a repo is held for at least 5 business days.
    when: {kind: [repo_borrowing, repo_lending]}
    days: 5
    examples:
      - name: 2% becomes 1.414%
        given: {kind: repo_lending, counterparty: bank, crar: 12, scheduled: "yes", amount: 100000,
                collateral: government_security, collateral_amount: 100000, collateral_maturity_date: +5y}
        then: {credit_rwa: 282.84}

  - id: holding-capital-market
    cite: para 7.3.7(ix)
    says: The collateral of another capital market transaction is held for at least 10 business days.
    when: {kind: derivative}
    days: 10
    examples:
      - name: 15% stands
        given: {kind: derivative, counterparty: corporate, amount: 10000, collateral: gold, collateral_amount: 10000}
        then: {credit_rwa: 1500}

  - id: holding-secured-lending
    cite: para 7.3.7(ix)
    says: The collateral of secured lending is held for at least 20 business days.
    when: {kind: [loan, security, equity]}
    days: 20
    examples:
      - name: 15% becomes 21.21%
        given: {kind: loan, counterparty: corporate, amount: 10000, collateral: gold, collateral_amount: 10000}
        then: {credit_rwa: 2121.32}

repo_borrowing:
  id: repo-borrowing
  cite: para 7.3.8 A
  says: >-
    The borrower of funds is exposed for the market value of the security, raised by its haircut and converted at
    100%, less the cash received. The security keeps its own credit or market risk charge.
  note: Annex 4 Part B rounds the haircut to 1.4% and prints 34.23. Unrounded, the total is 34.24.
  percent: 100
  examples:
    - name: Annex 4 Part B, the borrower
      given: {kind: repo_borrowing, counterparty: bank, crar: 12, scheduled: "yes", amount: 1000,
              collateral: government_security, collateral_amount: 1050, collateral_maturity_date: +5y, category: hft, modified_duration: 4.5}
      then: {credit_rwa: 12.97, credit_charge: 1.17, total_charge: 34.24}

repo_lending:
  id: repo-lending
  cite: para 7.3.8 B
  says: >-
    The lender of funds is exposed for the cash, less the security after its haircut, and holds no capital for the
    security.
  examples:
    - name: Annex 4 Part B, the lender
      given: {kind: repo_lending, counterparty: bank, crar: 12, scheduled: "yes", amount: 1000,
              collateral: government_security, collateral_amount: 1050, collateral_maturity_date: +5y}
      then: {total_charge: 0}
