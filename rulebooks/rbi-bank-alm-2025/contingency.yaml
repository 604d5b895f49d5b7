# What a source of the contingency funding plan may select from the book.
plan_fundable:
  - id: plan-securities
    cite: para 70
    basis: assumption
    because: The text asks for each source's amount and lead time, and does not say how a security is valued.
    says: >-
      A security is sold for the lower of its market value and its book value net of provisions, less the plan's
      haircut. What the statement has brought in by then is not raised again, and the later inflows of what is sold
      are given up.
    kind: securities
    when:
      head: [slr_securities, non_slr_securities, recapitalisation_bonds, equity_investments, open_ended_funds]
    examples:
      - name: each at the lower of its two values, less a tenth
        settings: {prepare: [survival]}
        policy:
          contingency_funding:
            - {id: plan, when: {head: non_slr_securities}, haircut_pct: 10, days_to_draw: 2}
        given:
          - {head: non_slr_securities, amount: 100, maturity_date: +5y, market_value: 90}
          - {head: non_slr_securities, amount: 200, maturity_date: +5y, market_value: 250, provision: 20}
        then:
          survival.base.sources.plan.amount: 270
          survival.base.sources.plan.brings: 243
      - name: one has matured by that day, and the other would have within the year
        settings: {prepare: [survival]}
        policy:
          contingency_funding:
            - {id: plan, when: {head: non_slr_securities}, haircut_pct: 0, days_to_draw: 2}
        given:
          - {head: non_slr_securities, amount: 100, maturity_date: +2d}
          - {head: non_slr_securities, amount: 40, maturity_date: +3d}
        then:
          survival.base.sources.plan.brings: 40
          survival.base.sources.plan.gives_up: 40

  - id: plan-lines
    cite: para 71; Annex V, C.1(i) and C.1(iii)
    basis: assumption
    because: The text lets a plan rest on lines from other banks. The statement has such lines on Day 1 already.
    says: >-
      A line of credit or of refinance in the book adds nothing to the plan, since the statement has drawn it.
    kind: line
    when: {head: [credit_lines_available, export_refinance_available]}
    examples:
      - name: it is not counted again
        settings: {prepare: [survival]}
        policy:
          contingency_funding:
            - {id: plan, when: {head: credit_lines_available}, haircut_pct: 0, days_to_draw: 2}
        given:
          - {head: credit_lines_available, amount: 100, available_until: +6m}
        then:
          survival.base.sources.plan.at_most: 0

plan_not_free:
  - id: plan-pledged
    cite: paras 4(15) and 60
    basis: assumption
    because: The text wants pledged assets told apart. A release that is still to come is not counted on.
    says: A pledged security is not sold, even if its lien ends before the day of sale.
    label: pledged or under lien
    when: {encumbered: "yes"}
    examples:
      - name: only the last row is drawn
        settings: {prepare: [survival]}
        policy:
          contingency_funding:
            - {id: plan, when: {head: non_slr_securities}, haircut_pct: 0, days_to_draw: 2}
        given:
          - {head: non_slr_securities, amount: 100, maturity_date: +5y, encumbered: "yes"}
          - {head: non_slr_securities, amount: 50, maturity_date: +5y, encumbered_until: +1d}
          - {head: non_slr_securities, amount: 7, maturity_date: +5y}
        then:
          survival.base.sources.plan.at_most: 7

  - id: plan-non-performing
    cite: para 70
    basis: assumption
    because: The text is silent on them, and no buyer can be counted on in a crisis.
    says: A non-performing security is not sold.
    label: non-performing
    when: {asset_class: [substandard, doubtful, loss]}
    examples:
      - name: only the last row is drawn
        settings: {prepare: [survival]}
        policy:
          contingency_funding:
            - {id: plan, when: {head: non_slr_securities}, haircut_pct: 0, days_to_draw: 2}
        given:
          - {head: non_slr_securities, amount: 100, maturity_date: +5y, asset_class: substandard}
          - {head: non_slr_securities, amount: 50, maturity_date: +5y, asset_class: doubtful}
          - {head: non_slr_securities, amount: 20, maturity_date: +5y, asset_class: loss}
          - {head: non_slr_securities, amount: 7, maturity_date: +5y}
        then:
          survival.base.sources.plan.at_most: 7

  - id: plan-expired
    cite: para 70
    basis: assumption
    because: The text is silent on them, and a line that has expired brings no cash.
    says: A line that has expired brings nothing.
    label: expired
    when: {available_until: past}
    examples:
      - name: it expired on the reporting date
        settings: {prepare: [survival]}
        policy:
          contingency_funding:
            - {id: plan, when: {head: credit_lines_available}, haircut_pct: 0, days_to_draw: 2}
        given:
          - {head: credit_lines_available, amount: 100, available_until: +0d}
        then:
          survival.base.sources.plan.at_most: 0

  - id: plan-not-started
    cite: para 70
    basis: assumption
    because: The text is silent on them, and a contract that is still to begin may not begin in a crisis.
    says: A line or a security that has not started by the reporting date brings nothing.
    label: not yet started
    when: {start_date: future}
    examples:
      - name: only the last row is drawn
        settings: {prepare: [survival]}
        policy:
          contingency_funding:
            - {id: plan, when: {head: [credit_lines_available, non_slr_securities]}, haircut_pct: 0, days_to_draw: 7}
        given:
          - {head: credit_lines_available, amount: 100, start_date: +3m, available_until: +1y}
          - {head: non_slr_securities, amount: 50, start_date: +1d, maturity_date: +5y}
          - {head: non_slr_securities, amount: 7, start_date: +0d, maturity_date: +5y}
        then:
          survival.base.sources.plan.at_most: 7

  - id: plan-past-its-date
    cite: para 70
    basis: assumption
    because: The text is silent on them. Such a security is in default, and such a line has lapsed.
    says: A security or a line whose date has passed brings nothing.
    label: past its date
    when: {maturity_date: past}
    examples:
      - name: only the last row is drawn
        settings: {prepare: [survival]}
        policy:
          contingency_funding:
            - {id: plan, when: {head: non_slr_securities}, haircut_pct: 0, days_to_draw: 2}
        given:
          - {head: non_slr_securities, amount: 100, maturity_date: -40d}
          - {head: non_slr_securities, amount: 7, maturity_date: +5y}
        then:
          survival.base.sources.plan.at_most: 7

  - id: plan-in-arrears
    cite: para 70
    basis: assumption
    because: The text is silent on them, and no buyer can be counted on in a crisis.
    says: A security on which something is overdue is not sold.
    label: in arrears
    when: {overdue_amount: given}
    examples:
      - name: only the last row is drawn
        settings: {prepare: [survival]}
        policy:
          contingency_funding:
            - {id: plan, when: {head: non_slr_securities}, haircut_pct: 0, days_to_draw: 2}
        given:
          - {head: non_slr_securities, amount: 100, maturity_date: +5y, overdue_amount: 10, overdue_days: 20}
          - {head: non_slr_securities, amount: 7, maturity_date: +5y}
        then:
          survival.base.sources.plan.at_most: 7

  - id: plan-locked-in
    cite: para 70
    basis: assumption
    because: The text is silent on holdings that cannot yet be redeemed.
    says: A holding that is locked in on the reporting date is not sold.
    label: locked in
    when: {lock_in_date: future}
    examples:
      - name: only the last row is drawn
        settings: {prepare: [survival]}
        policy:
          contingency_funding:
            - {id: plan, when: {head: [open_ended_funds, non_slr_securities]}, haircut_pct: 0, days_to_draw: 2}
        given:
          - {head: open_ended_funds, amount: 100, lock_in_date: +10m}
          - {head: non_slr_securities, amount: 7, maturity_date: +5y}
        then:
          survival.base.sources.plan.at_most: 7

  - id: plan-shares
    cite: Annex V, B.4(iii)
    basis: assumption
    because: >-
      The statement sells listed shares in its first week, at a haircut of a half, and counts on no sale of others.
    says: Shares are not sold under the plan.
    label: shares that the statement sells already, or that have no market
    when: {head: equity_investments}
    examples:
      - name: only the last row is drawn
        settings: {prepare: [survival]}
        policy:
          contingency_funding:
            - {id: plan, when: {head: [equity_investments, non_slr_securities]}, haircut_pct: 0, days_to_draw: 2}
        given:
          - {head: equity_investments, amount: 100, listed: "yes"}
          - {head: equity_investments, amount: 50}
          - {head: non_slr_securities, amount: 7, maturity_date: +5y}
        then:
          survival.base.sources.plan.at_most: 7

  - id: plan-foreign-currency
    cite: para 72
    basis: assumption
    because: >-
      The text warns of limits on moving funds across borders, and the days are counted on the rupee statement.
    says: A security or a line in a foreign currency brings no rupees.
    label: in a foreign currency
    when: {}
    unless:
      - when: {currency: INR}
    examples:
      - name: only the last row is drawn
        settings: {prepare: [survival], fx: {USD: 83}}
        policy:
          contingency_funding:
            - {id: plan, when: {head: non_slr_securities}, haircut_pct: 0, days_to_draw: 2}
        given:
          - {head: non_slr_securities, amount: 100, maturity_date: +5y, currency: USD}
          - {head: non_slr_securities, amount: 7, maturity_date: +5y}
        then:
          survival.base.sources.plan.at_most: 7

plan_reserve:
  id: plan-reserve
  cite: Annex V, B.4(i); para 141(4)
  basis: assumption
  because: >-
    The text does not say how much of the SLR a plan may count on. It is read as the statement reads it.
  says: >-
    Of approved securities, only the excess over the SLR and the room under the marginal standing facility are
    free, less what the statement has counted of them. Without NDTL, only those marked as not held for the SLR are
    sure.
  when: {head: slr_securities}
  examples:
    - name: the excess of 120, and 20 under the facility
      settings: {prepare: [survival], company: {ndtl: 1000, slr_pct: 18}}
      policy:
        contingency_funding:
          - {id: plan, when: {head: slr_securities}, haircut_pct: 0, days_to_draw: 2}
      given:
        - {head: slr_securities, amount: 300, maturity_date: +9y}
      then:
        survival.base.sources.plan.brings: 140
    - name: less 100 that the statement has on Day 1
      settings: {prepare: [survival], company: {ndtl: 1000, slr_pct: 18}}
      policy:
        contingency_funding:
          - {id: plan, when: {head: slr_securities}, haircut_pct: 0, days_to_draw: 2}
      given:
        - {head: slr_securities, amount: 200, maturity_date: +9y}
        - {head: slr_securities, amount: 100, maturity_date: +9y, defeasance_days: 1}
      then:
        survival.base.sources.plan.brings: 40
    - name: a range without NDTL
      settings: {prepare: [survival]}
      policy:
        contingency_funding:
          - {id: plan, when: {head: slr_securities}, haircut_pct: 0, days_to_draw: 2}
      given:
        - {head: slr_securities, amount: 300, maturity_date: +9y}
        - {head: slr_securities, amount: 7, maturity_date: +9y, held_for_slr: "no"}
      then:
        survival.base.sources.plan.brings: 7
        survival.base.sources.plan.at_most: 307

plan_repos:
  id: plan-repos
  cite: paras 4(15) and 60
  basis: assumption
  because: A repo's row does not name its collateral, which cannot be sold until the repo ends.
  says: >-
    Where running repos exceed the securities that are marked as pledged, the difference may be among those that
    the plan sells. What the plan brings is then a range.
  when: {head: repos}
  marked:
    when:
      head: [slr_securities, non_slr_securities, recapitalisation_bonds, equity_investments, reverse_repos]
      encumbered: "yes"
  securities:
    when: {head: [slr_securities, non_slr_securities, recapitalisation_bonds, equity_investments]}
  settled_by: encumbered
  examples:
    - name: of 50 in repo, 20 are marked
      settings: {prepare: [survival]}
      policy:
        contingency_funding:
          - {id: plan, when: {head: non_slr_securities}, haircut_pct: 0, days_to_draw: 2}
      given:
        - {head: repos, amount: 50, maturity_date: +2d}
        - {head: non_slr_securities, amount: 20, maturity_date: +5y, encumbered: "yes"}
        - {head: non_slr_securities, amount: 100, maturity_date: +5y}
      then:
        survival.base.sources.plan.brings: 70
        survival.base.sources.plan.at_most: 100
    - name: a repo that has ended holds nothing
      settings: {prepare: [survival]}
      policy:
        contingency_funding:
          - {id: plan, when: {head: non_slr_securities}, haircut_pct: 0, days_to_draw: 2}
      given:
        - {head: repos, amount: 50, maturity_date: +1d}
        - {head: non_slr_securities, amount: 100, maturity_date: +5y}
      then:
        survival.base.sources.plan.brings: 100
