governance:
  - id: within_regulation
    title: The Board's limits are no looser than the regulator's
    cite: paras 39 and 62
    says: The Board may tighten the limits on mismatches and on liquidity coverage, and may not loosen them.
    no_looser_than: limits
    examples:
      - name: the regulator's own figures pass
        policy: {limits: {cumulative_mismatch: {7d: 10, 14d: 10, 1m: 20}, lcr: {min_pct: 100}}}
        then: {checks.policy.within_regulation.status: pass}
      - name: a looser limit is a breach
        policy: {limits: {cumulative_mismatch: {1m: 20.01}}}
        then: {checks.policy.within_regulation.status: breach}

  - id: approved
    title: The Board approved the policy
    cite: paras 9, 10 and 40
    says: The Board frames the liquidity framework and approves its limits.
    tests:
      - {key: approved.by, what: the approver of the policy, one_of: [board]}
      - {key: approved.date, what: the approval}
    examples:
      - name: the Board's approval passes
        policy: {approved: {by: Board of Directors, date: -6m}}
        then: {checks.policy.approved.status: pass}
      - name: the ALCO's is not enough
        policy: {approved: {by: ALCO, date: -6m}}
        then: {checks.policy.approved.status: flag}

  - id: alco_chair
    title: The ALCO's chair
    cite: paras 8 and 17
    says: The chief executive, the managing director or an executive director heads the ALCO.
    tests:
      - key: alco.chair
        what: the ALCO's chair
        one_of: [chief_executive, managing_director, executive_director]
        if_absent: not_evaluated
    examples:
      - name: the managing director may
        policy: {alco: {chair: MD & CEO}}
        then: {checks.policy.alco_chair.status: pass}
      - {name: the finance chief may not, policy: {alco: {chair: CFO}}, then: {checks.policy.alco_chair.status: flag}}
      - name: silence is no verdict
        policy: {approved: {by: Board}}
        then: {checks.policy.alco_chair.missing: alco.chair}

  - id: behaviour_approved
    title: Behavioural overrides are studied and approved
    cite: para 54
    says: A company may slot by behaviour on the strength of past data, with the approval of the ALCO or the Board.
    of: behaviour
    tests:
      - {key: approved.by, what: the approver, one_of: [alco, board]}
      - {key: approved.date, what: the approval}
      - {key: study, what: the study}
    examples:
      - name: a studied split that the ALCO approved passes
        policy:
          behaviour:
            public_deposits: {split: {1y: 100}, study: {from: -2y, to: -1y}, approved: {by: ALCO, date: -6m}}
        then: {checks.policy.behaviour_approved.status: pass}
      - name: one that nobody approved is flagged
        policy: {behaviour: {public_deposits: {split: {1y: 100}, study: {from: -2y, to: -1y}}}}
        then: {checks.policy.behaviour_approved.status: flag}

  - id: trading_book
    title: The trading book's terms
    cite: paras 37 and 38
    says: >-
      A trading book has a set composition, volume, longest maturity, cut-loss limit and defeasance periods, approved by
      the Board or the ALCO, and holds nothing for more than 90 days.
    of: trading_book
    tests:
      - {key: holding_days, what: the holding period, at_most: 90, if_absent: not_evaluated}
      - {key: composition, what: the composition}
      - {key: max_amount, what: the volume}
      - {key: max_maturity, what: the longest maturity}
      - {key: cut_loss_pct, what: the cut-loss limit}
      - {key: defeasance_days, what: the list of defeasance periods}
      - {key: approved.by, what: the approver, one_of: [board, alco]}
    examples:
      - name: 90 days pass
        policy:
          trading_book:
            holding_days: 90
            composition: Government securities
            max_amount: 100
            max_maturity: 5y
            cut_loss_pct: 2
            defeasance_days: {Government securities: 7}
            approved: {by: ALCO}
        then: {checks.policy.trading_book.status: pass}
      - name: 91 days are flagged
        policy:
          trading_book:
            holding_days: 91
            composition: Government securities
            max_amount: 100
            max_maturity: 5y
            cut_loss_pct: 2
            defeasance_days: {Government securities: 7}
            approved: {by: ALCO}
        then: {checks.policy.trading_book.status: flag}

  - id: validation
    title: An independent party reviews the process
    cite: para 19
    basis: assumption
    because: The text says "regularly", and names no interval.
    says: An independent party reviews the management of liquidity risk, at least once a year.
    tests:
      - {key: validation.date, what: an independent review, within: 1y}
      - {key: validation.independent, what: the reviewer's independence, if_absent: not_evaluated}
    examples:
      - name: a review a year old passes
        policy: {validation: {by: Internal Audit, independent: yes, date: -1y}}
        then: {checks.policy.validation.status: pass}
      - name: a day older is flagged
        policy: {validation: {by: Internal Audit, independent: yes, date: -1y-1d}}
        then: {checks.policy.validation.status: flag}
