reinvestment:
  id: slr-reinvestment
  title: Reinvestment to keep up the SLR
  cite: Annex V, B.4(i)
  basis: assumption
  because: >-
    The item excludes what the SLR needs against the profile of demand and time liabilities, and gives no method. Those
    liabilities are taken to be deposits, other borrowings and payables that are not owed to banks.
  says: >-
    Approved securities are inflows only as far as they leave the SLR on the liabilities still outstanding at each
    bucket's end. The rest is put off until those liabilities fall due.
  note: >-
    Pledged securities do not count towards the SLR, nor do cash and balances with RBI, which are inflows themselves.
  when: {head: slr_securities, asset_class: standard, encumbered: "no"}
  liabilities:
    when:
      head: [current_deposits, savings_deposits, term_deposits, certificates_of_deposit, other_borrowings,
             bills_payable, interest_payable, other_liabilities]
      interbank: ["no", none]
  settled_by: held_for_slr
  marked: {when: {head: slr_securities, encumbered: "yes"}}
  least_ndtl_pct: 50
  least_slr_pct: 1
  examples:
    - name: of 200 that matures, the excess of 20 comes at once, and the rest as deposits run off
      settings: {company: {ndtl: 1000, slr_pct: 18}}
      given:
        - {head: slr_securities, amount: 200, maturity_date: +5d}
        - {head: term_deposits, amount: 100, maturity_date: +1y}
        - {head: term_deposits, amount: 900, maturity_date: +4y}
      then: {inflows.7d: 20, inflows.1y: 18, inflows.5y: 162, outflows.1y: 100, outflows.5y: 900}
    - name: nothing is put off where later securities keep up the SLR
      settings: {company: {ndtl: 1000, slr_pct: 18}}
      given:
        - {head: slr_securities, amount: 20, maturity_date: +5d}
        - {head: slr_securities, amount: 180, maturity_date: +20y}
      then: {7d: 20, last: 180}
    - name: with a paisa less of them, a paisa is
      settings: {company: {ndtl: 1000, slr_pct: 18}}
      given:
        - {head: slr_securities, amount: 20, maturity_date: +5d}
        - {head: slr_securities, amount: 179.99, maturity_date: +20y}
      then: {7d: 19.99, last: 180}
    - name: without NDTL, a limit that rests on them has no verdict
      given:
        - {head: slr_securities, amount: 100, maturity_date: +5d}
        - {head: term_deposits, amount: 100, maturity_date: +5d}
      then:
        checks.cumulative_mismatch.7d.missing: company.ndtl, company.slr_pct
        checks.cumulative_mismatch.1d.status: pass
    - name: unless the bank marks them itself
      given:
        - {head: slr_securities, amount: 100, maturity_date: +5d, held_for_slr: "no"}
        - {head: term_deposits, amount: 100, maturity_date: +5d}
      then: {checks.cumulative_mismatch.7d.status: pass}
    - name: as it may with encumbered alone
      given:
        - {head: slr_securities, amount: 100, maturity_date: +5d}
        - {head: slr_securities, amount: 18, maturity_date: +5d, encumbered: "yes"}
        - {head: term_deposits, amount: 100, maturity_date: +5d}
      then: {checks.cumulative_mismatch.7d.status: pass, checks.data.reinvestment.status: flag}
    - name: an NDTL of half the deposits, and a rate of 1%, are believed
      settings: {company: {ndtl: 50, slr_pct: 1}}
      given:
        - {head: slr_securities, amount: 100, maturity_date: +5d}
        - {head: term_deposits, amount: 100, maturity_date: +5d}
      then: {checks.data.reinvestment.status: pass}
    - name: a paisa less is doubted
      settings: {company: {ndtl: 49.99, slr_pct: 18}}
      given:
        - {head: slr_securities, amount: 100, maturity_date: +5d}
        - {head: term_deposits, amount: 100, maturity_date: +5d}
      then: {checks.data.reinvestment.grave: "yes"}
    - name: so is a rate written as a fraction
      settings: {company: {ndtl: 100, slr_pct: 0.18}}
      given:
        - {head: slr_securities, amount: 100, maturity_date: +5d}
        - {head: term_deposits, amount: 100, maturity_date: +5d}
      then: {checks.data.reinvestment.grave: "yes"}

  facility:
    id: marginal-standing-facility
    cite: Annex V, B.4(i); para 141(4)
    says: Within the SLR, securities that are given a defeasance period count up to 2% of NDTL.
    when: {defeasance_days: {from: 0}}
    ndtl_pct: 2
    examples:
      - name: of 200 offered at once, the excess of 20 and 20 under the facility count
        settings: {company: {ndtl: 1000, slr_pct: 18}}
        given: {head: slr_securities, amount: 200, maturity_date: +9y, defeasance_days: 0}
        then: {1d: 40, last: 160}
