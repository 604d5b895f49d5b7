# What a source of the contingency funding plan may select from the book.
plan_fundable:
  - id: plan-securities
    cite: para 29
    basis: assumption
    because: The text asks for each source's amount and lead time, and does not say how a security is valued.
    says: >-
      A security is sold for the lower of its market value and its book value net of provisions, less the plan's
      haircut. What the statement has brought in by then is not raised again, and the later inflows of what is sold
      are given up.
    kind: securities
    when:
      head: [mandatory_securities, other_securities, equity_investments, open_ended_funds]
    examples:
      - name: each at the lower of its two values, less a tenth
        settings: {prepare: [survival]}
        policy:
          contingency_funding:
            - {id: plan, when: {head: other_securities}, haircut_pct: 10, days_to_draw: 2}
        given:
          - {head: other_securities, amount: 100, maturity_date: +5y, market_value: 90}
          - {head: other_securities, amount: 200, maturity_date: +5y, market_value: 250, provision: 20}
        then:
          survival.base.sources.plan.amount: 270
          survival.base.sources.plan.brings: 243
      - name: one has matured by that day, and the other would have within the year
        settings: {prepare: [survival]}
        policy:
          contingency_funding:
            - {id: plan, when: {head: other_securities}, haircut_pct: 0, days_to_draw: 2}
        given:
          - {head: other_securities, amount: 100, maturity_date: +2d}
          - {head: other_securities, amount: 40, maturity_date: +3d}
        then:
          survival.base.sources.plan.brings: 40
          survival.base.sources.plan.gives_up: 40

  - id: plan-lines
    cite: para 29; Annex II, C(c)
    basis: assumption
    because: The text asks for each source's amount and lead time, and does not say which lines may be counted.
    says: >-
      A line of credit can be drawn up to the day on which it expires. One that the statement shows as an inflow is
      only brought forward, and is taken to be open until that day if it has no expiry.
    kind: line
    when: {head: credit_lines_available}
    examples:
      - name: on its last day, and not the day after
        settings: {prepare: [survival]}
        policy:
          contingency_funding:
            - {id: plan, when: {head: credit_lines_available}, haircut_pct: 0, days_to_draw: 7}
        given:
          - {head: credit_lines_available, amount: 100, available_until: +7d}
          - {head: credit_lines_available, amount: 40, available_until: +6d}
        then:
          survival.base.sources.plan.at_most: 100
          survival.base.sources.plan.gives_up: 0
      - name: brought forward from two months
        settings: {prepare: [survival]}
        policy:
          contingency_funding:
            - {id: plan, when: {head: credit_lines_available}, haircut_pct: 0, days_to_draw: 7}
        given:
          - {head: credit_lines_available, amount: 100, maturity_date: +2m}
        then:
          survival.base.sources.plan.brings: 100
          survival.base.sources.plan.gives_up: 100

plan_not_free:
  - id: plan-pledged
    cite: paras 6(7) and 27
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
            - {id: plan, when: {head: other_securities}, haircut_pct: 0, days_to_draw: 2}
        given:
          - {head: other_securities, amount: 100, maturity_date: +5y, encumbered: "yes"}
          - {head: other_securities, amount: 50, maturity_date: +5y, encumbered_until: +1d}
          - {head: other_securities, amount: 7, maturity_date: +5y}
        then:
          survival.base.sources.plan.at_most: 7

  - id: plan-non-performing
    cite: para 29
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
            - {id: plan, when: {head: other_securities}, haircut_pct: 0, days_to_draw: 2}
        given:
          - {head: other_securities, amount: 100, maturity_date: +5y, asset_class: substandard}
          - {head: other_securities, amount: 50, maturity_date: +5y, asset_class: doubtful}
          - {head: other_securities, amount: 20, maturity_date: +5y, asset_class: loss}
          - {head: other_securities, amount: 7, maturity_date: +5y}
        then:
          survival.base.sources.plan.at_most: 7

  - id: plan-expired
    cite: para 29
    basis: assumption
    because: The text is silent on them, and a line that has expired brings no cash.
    says: A line that has expired brings nothing.
    label: expired
    when: {available_until: past}
    examples:
      - name: only the last row is drawn
        settings: {prepare: [survival]}
        policy:
          contingency_funding:
            - {id: plan, when: {head: credit_lines_available}, haircut_pct: 0, days_to_draw: 2}
        given:
          - {head: credit_lines_available, amount: 100, available_until: +0d}
          - {head: credit_lines_available, amount: 7, available_until: +2d}
        then:
          survival.base.sources.plan.at_most: 7

  - id: plan-not-started
    cite: para 29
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
            - {id: plan, when: {head: [credit_lines_available, other_securities]}, haircut_pct: 0, days_to_draw: 7}
        given:
          - {head: credit_lines_available, amount: 100, start_date: +3m, available_until: +1y}
          - {head: other_securities, amount: 50, start_date: +1d, maturity_date: +5y}
          - {head: other_securities, amount: 7, start_date: +0d, maturity_date: +5y}
        then:
          survival.base.sources.plan.at_most: 7

  - id: plan-past-its-date
    cite: para 29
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
            - {id: plan, when: {head: other_securities}, haircut_pct: 0, days_to_draw: 2}
        given:
          - {head: other_securities, amount: 100, maturity_date: -40d}
          - {head: other_securities, amount: 7, maturity_date: +5y}
        then:
          survival.base.sources.plan.at_most: 7

  - id: plan-in-arrears
    cite: para 29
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
            - {id: plan, when: {head: other_securities}, haircut_pct: 0, days_to_draw: 2}
        given:
          - {head: other_securities, amount: 100, maturity_date: +5y, overdue_amount: 10, overdue_days: 20}
          - {head: other_securities, amount: 7, maturity_date: +5y}
        then:
          survival.base.sources.plan.at_most: 7

  - id: plan-locked-in
    cite: para 29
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
            - {id: plan, when: {head: [open_ended_funds, other_securities]}, haircut_pct: 0, days_to_draw: 2}
        given:
          - {head: open_ended_funds, amount: 100, lock_in_date: +10m}
          - {head: other_securities, amount: 7, maturity_date: +5y}
        then:
          survival.base.sources.plan.at_most: 7

  - id: plan-shares
    cite: Annex II, B.4(c) and B.4(e)
    basis: assumption
    because: Outside the trading book, the statement counts on no sale of unlisted shares, and nor can a plan.
    says: Unlisted shares are not sold under the plan.
    label: unlisted shares
    when: {head: equity_investments, listed: "no"}
    examples:
      - name: only the last row is drawn
        settings: {prepare: [survival]}
        policy:
          contingency_funding:
            - {id: plan, when: {head: equity_investments}, haircut_pct: 0, days_to_draw: 2}
        given:
          - {head: equity_investments, amount: 100}
          - {head: equity_investments, amount: 7, listed: "yes"}
        then:
          survival.base.sources.plan.at_most: 7

plan_reserve:
  id: plan-reserve
  cite: paras 33(2) and 71
  basis: assumption
  because: >-
    The text lets a part of the required holding count towards liquidity coverage, and does not say that it may be
    sold.
  says: Of mandatory securities, only what is above the holding that the law requires is sold.
  when: {head: mandatory_securities}
  figure: company.statutory_holding
  examples:
    - name: the surplus of 30
      settings: {prepare: [survival], company: {statutory_holding: 100}}
      policy:
        contingency_funding:
          - {id: plan, when: {head: mandatory_securities}, haircut_pct: 0, days_to_draw: 2}
      given:
        - {head: mandatory_securities, amount: 130, maturity_date: +9y}
      then:
        survival.base.sources.plan.at_most: 30
    - name: a range if the requirement is not given
      settings: {prepare: [survival]}
      policy:
        contingency_funding:
          - {id: plan, when: {head: mandatory_securities}, haircut_pct: 0, days_to_draw: 2}
      given:
        - {head: mandatory_securities, amount: 130, maturity_date: +9y}
      then:
        survival.base.sources.plan.brings: 0
        survival.base.sources.plan.at_most: 130

plan_repos:
  id: plan-repos
  cite: paras 6(7) and 27
  basis: assumption
  because: A repo's row does not name its collateral, which cannot be sold until the repo ends.
  says: >-
    Where running repos exceed the securities that are marked as pledged, the difference may be among those that
    the plan sells, or that the statement counts on. What they bring to the survival horizon is then a range.
  when: {head: repos}
  marked:
    when:
      head: [mandatory_securities, other_securities, reverse_repos]
      encumbered: "yes"
  securities:
    when: {head: [mandatory_securities, other_securities]}
  settled_by: encumbered
  examples:
    - name: of 50 in repo, 20 are marked
      settings: {prepare: [survival]}
      policy:
        contingency_funding:
          - {id: plan, when: {head: other_securities}, haircut_pct: 0, days_to_draw: 2}
      given:
        - {head: repos, amount: 50, maturity_date: +2d}
        - {head: other_securities, amount: 20, maturity_date: +5y, encumbered: "yes"}
        - {head: other_securities, amount: 100, maturity_date: +5y}
      then:
        survival.base.sources.plan.brings: 70
        survival.base.sources.plan.at_most: 100
    - name: a repo that has ended holds nothing
      settings: {prepare: [survival]}
      policy:
        contingency_funding:
          - {id: plan, when: {head: other_securities}, haircut_pct: 0, days_to_draw: 2}
      given:
        - {head: repos, amount: 50, maturity_date: +1d}
        - {head: other_securities, amount: 100, maturity_date: +5y}
      then:
        survival.base.sources.plan.brings: 100
