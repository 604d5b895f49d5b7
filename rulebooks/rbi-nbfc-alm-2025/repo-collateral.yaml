worksheets:
  - id: repo_collateral
    title: Securities given in repo
    only_with: repos
    cite: para 6(7); Annex II, B.4
    basis: assumption
    because: A repo's row does not name its collateral, which cannot be sold until the repo ends.
    says: >-
      Cash raised in repo is backed by securities of at least its amount. Where too few are marked as encumbered, some
      that the liquidity statement sells may be pledged, and its inflows are doubted. Mark the collateral under
      encumbered.
    lines:
      - id: in_repo
        label: Cash raised in repo that runs beyond the first bucket
        says: A repo that ends in the first bucket frees its collateral in time for any sale.
        when: {head: repos}
        after: 7d
      - id: marked
        label: Securities marked as encumbered
        when: {head: [mandatory_securities, other_securities, reverse_repos], encumbered: "yes"}
        of: [market_value, amount_less_provision]
      - id: sold
        label: Securities that the liquidity statement sells
        when:
          - {head: mandatory_securities, defeasance_days: {from: 0}}
          - {head: other_securities, defeasance_days: {from: 0}, listed: "yes"}
          - {head: other_securities, defeasance_days: {from: 0}, book: trading}
        unless: [{encumbered: "yes"}, {asset_class: [substandard, doubtful, loss]}]
        of: [market_value, amount_less_provision]
      - id: sold_in_doubt
        label: Securities for sale that may be in repo, though not marked as encumbered
        formula: min(max(in_repo - marked, 0), max(sold, 0))
        total: true
    limits:
      - id: data.repo_collateral
        title: Securities for sale are not in repo
        line: sold_in_doubt
        at_most: 0
        fails_as: doubt
        accounts_of: sold
    examples:
      - name: a repo for eight days is a paisa more than the securities that are marked
        given:
          - {head: repos, amount: 90.01, maturity_date: +8d}
          - {head: other_securities, amount: 90, listed: "yes", maturity_date: +5y, defeasance_days: 0, encumbered: "yes"}
          - {head: other_securities, amount: 100, listed: "yes", maturity_date: +5y, defeasance_days: 0}
          - {head: mandatory_securities, amount: 20, maturity_date: +5y, defeasance_days: 0}
          - {head: other_securities, amount: 3, listed: "no", maturity_date: +5y, defeasance_days: 0, book: trading}
        then:
          sold: 123
          sold_in_doubt: 0.01
          checks.data.repo_collateral.status: flag
          checks.data.reliable.status: not_evaluated
      - name: one for seven days has ended in time
        given:
          - {head: repos, amount: 90, maturity_date: +7d}
          - {head: other_securities, amount: 100, listed: "yes", maturity_date: +5y, defeasance_days: 0}
        then: {checks.data.repo_collateral.status: pass}
