governance:
  - {id: approved, cite: "paras 13 and 274"}

  - id: limits_reviewed
    title: The policy and its limits were reviewed
    cite: paras 10, 14 and 30
    basis: text
    because: null
    says: The Board or its committee reviews the policy at least once a year. Approving it counts as a review.
    note: The ALCO may review the limits on rate risk, but the yearly review of the policy is the Board's.
    tests:
      - {key: reviewed.date, or_key: approved.date, what: the last review of the policy, within: 1y}
      - {key: reviewed.by, what: the reviewer, one_of: [board, risk_committee, management_committee], if_absent: pass}
    examples:
      - name: a review a year old passes
        policy: {approved: {by: Board, date: -3y}, reviewed: {by: RMC, date: -1y}}
        then: {checks.policy.limits_reviewed.status: pass}
      - name: a day older is flagged
        policy: {approved: {by: Board, date: -1y-1d}}
        then: {checks.policy.limits_reviewed.status: flag}

  - {id: within_outlier, cite: paras 265 and 277}

  - id: assumptions_approved
    cite: paras 275 and 276
    note: null
    # The circular of 2010 only suggested a yearly review. The Directions require it.
    tests:
      - {key: assumptions.approved.by, what: the approver of the assumptions, one_of: [alco]}
      - {key: assumptions.approved.date, what: their approval}
      - {key: assumptions.reviewed, or_key: assumptions.approved.date, what: their last review, within: 1y}

  - id: behaviour_approved
    title: The behavioural overrides were approved
    cite: para 275; Annex V, A.2
    says: The Board or the ALCO approves a split for liquidity, and the ALCO one for rate sensitivity.
    tests:
      - {key: approved.by, what: the approver, one_of: [alco, board]}
      - {key: approved.by, what: the approver, one_of: [alco], statement: rate_sensitivity}
      - {key: approved.date, what: the approval}
    examples:
      - name: the Board may approve a split for liquidity
        policy: {behaviour: {savings_deposits: {split: {1d: 10, 3y: 90}, approved: {by: Board, date: +0d}}}}
        then: {checks.policy.behaviour_approved.status: pass}
      - name: but not after the reporting date
        policy: {behaviour: {savings_deposits: {split: {1d: 10, 3y: 90}, approved: {by: Board, date: +1d}}}}
        then: {checks.policy.behaviour_approved.status: flag}
      - name: the treasurer may not
        policy: {behaviour: {savings_deposits: {split: {1d: 10, 3y: 90}, approved: {by: Treasurer, date: +0d}}}}
        then: {checks.policy.behaviour_approved.status: flag}
      - name: one for rate sensitivity needs the ALCO
        policy: {behaviour: {savings_deposits: {split: {28d: 10, 3y: 90}, approved: {by: Board, date: +0d}}}}
        then: {checks.policy.behaviour_approved.status: flag}

  - id: studies
    title: Behavioural studies are made, long enough and fresh
    cite: para 268
    says: >-
      A bank studies the behaviour of its savings and current deposits, on at least three years of data, and reviews
      each study yearly.
    note: >-
      The text also asks for a study of mortgage loans, which positions do not tell from other term loans. The ALCO's
      approval of an override counts as a review.
    required_for: [savings_deposits, current_deposits]
    examples:
      - name: three years to the day, reviewed a year ago, pass
        given: {head: savings_deposits, amount: 100}
        policy:
          behaviour: {savings_deposits: {split: {3y: 100}, study: {from: 2022-04-01, to: 2025-03-31, reviewed: -1y}}}
        then: {checks.policy.studies.status: pass}
      - name: a day less is flagged
        given: {head: savings_deposits, amount: 100}
        policy:
          behaviour: {savings_deposits: {split: {3y: 100}, study: {from: 2022-04-02, to: 2025-03-31, reviewed: -1y}}}
        then: {checks.policy.studies.status: flag}
      - name: so is a review a day older
        given: {head: savings_deposits, amount: 100}
        policy:
          behaviour: {savings_deposits: {split: {3y: 100}, study: {from: 2022-04-01, to: 2025-03-31, reviewed: -1y-1d}}}
        then: {checks.policy.studies.status: flag}
      - name: so are current deposits that were never studied
        given: {head: current_deposits, amount: 100}
        policy: {approved: {by: Board}}
        then: {checks.policy.studies.status: flag}
      - name: a policy alone cannot show that none are held
        policy: {approved: {by: Board}}
        then: {checks.policy.studies.status: not_evaluated}

  - {id: validation, cite: para 279}

  - id: within_regulation
    title: The Board's limits are no looser than the regulator's
    cite: paras 42 and 43
    basis: assumption
    because: The text does not say so, but a looser limit would permit a breach of para 43.
    says: The Board may tighten the limits on mismatches, and may not loosen them.
    no_looser_than: limits
    examples:
      - name: the regulator's own figures pass
        policy: {limits: {cumulative_mismatch: {1d: 5, 7d: 10, 14d: 15, 30d: 20}}}
        then: {checks.policy.within_regulation.status: pass}
      - name: a looser limit is a breach
        policy: {limits: {cumulative_mismatch: {1d: 5.01}}}
        then: {checks.policy.within_regulation.status: breach}

  - id: alco_chair
    title: The ALCO's chair
    cite: para 25
    says: The chief executive, the chairman and managing director or an executive director heads the ALCO.
    tests:
      - key: alco.chair
        what: the ALCO's chair
        one_of: [chief_executive, managing_director, executive_director]
        if_absent: not_evaluated
    examples:
      - name: an executive director may
        policy: {alco: {chair: Executive Director}}
        then: {checks.policy.alco_chair.status: pass}
      - {name: the treasurer may not, policy: {alco: {chair: Treasurer}}, then: {checks.policy.alco_chair.status: flag}}

  - id: variance_analysis
    title: Behavioural assumptions were tested against outcomes
    cite: para 37
    says: A variance analysis validates the behavioural assumptions at least every six months.
    tests:
      - {key: assumptions.variance_analysis, what: a variance analysis, within: 6m}
    examples:
      - name: one six months old passes
        policy: {assumptions: {variance_analysis: -6m}}
        then: {checks.policy.variance_analysis.status: pass}
      - name: a day older is flagged
        policy: {assumptions: {variance_analysis: -6m-1d}}
        then: {checks.policy.variance_analysis.status: flag}
