governance:
  - id: approved
    title: The Board approved the limits
    cite: para 5.1
    says: The Board or its Risk Management Committee approves the limits.
    tests:
      - {key: approved.by, what: the approver of the policy, one_of: [board, risk_committee]}
      - {key: approved.date, what: the approval}
    examples:
      - name: the risk committee may
        policy: {approved: {by: RMC, date: -6m}}
        then: {checks.policy.approved.status: pass}
      - {name: the ALCO may not, policy: {approved: {by: ALCO, date: -6m}}, then: {checks.policy.approved.status: flag}}

  - id: limits_reviewed
    title: The limits were reviewed
    cite: para 5.1
    basis: assumption
    because: The text says "periodically", and suggests a year for the studies and assumptions beside it.
    says: The Board or the ALCO reviews the limits at least once a year. Approving them counts as a review.
    tests:
      - {key: reviewed.date, or_key: approved.date, what: the last review of the limits, within: 1y}
      - {key: reviewed.by, what: the reviewer, one_of: [board, risk_committee, alco], if_absent: pass}
    examples:
      - name: a review a year old passes
        policy: {approved: {by: Board, date: -3y}, reviewed: {by: ALCO, date: -1y}}
        then: {checks.policy.limits_reviewed.status: pass}
      - name: a day older is flagged
        policy: {approved: {by: Board, date: -1y-1d}}
        then: {checks.policy.limits_reviewed.status: flag}

  - id: within_outlier
    title: The Board's limit on equity is inside the supervisory line
    cite: para 5.4
    basis: assumption
    because: The text sets no ceiling on the Board's limit.
    says: A limit that lets equity fall further than the text calls excessive would give no warning.
    no_looser_than: outlier
    examples:
      - name: 10% at 100 bp is 20% at 200 bp
        policy: {limits: {equity_fall: {shock_bp: 100, max_pct: 10}}}
        then: {checks.policy.within_outlier.status: pass}
      - name: any more is flagged
        policy: {limits: {equity_fall: {shock_bp: 100, max_pct: 10.01}}}
        then: {checks.policy.within_outlier.status: flag}

  - id: assumptions_approved
    title: The ALCO approved the assumptions
    cite: paras 5.2 and 5.3
    says: The ALCO approves yields, bucketing and other assumptions before they are used, and they are reviewed yearly.
    note: The text offers a year as an example of periodic review.
    tests:
      - {key: assumptions.approved.by, what: the approver of the assumptions, one_of: [alco]}
      - {key: assumptions.approved.date, what: their approval}
      - {key: assumptions.reviewed, or_key: assumptions.approved.date, what: their last review, within: 1y,
         only_suggested: true}
    examples:
      - name: an approval a year old passes
        policy: {assumptions: {approved: {by: ALCO, date: -1y}}}
        then: {checks.policy.assumptions_approved.status: pass}
      - name: a review a day older is flagged
        policy: {assumptions: {approved: {by: ALCO, date: -2y}, reviewed: -1y-1d}}
        then: {checks.policy.assumptions_approved.status: flag}

  - id: behaviour_approved
    title: The ALCO approved the behavioural overrides
    cite: para 5.2
    says: The ALCO approves a behavioural study before its results are used.
    of: behaviour
    tests:
      - {key: approved.by, what: the approver, one_of: [alco]}
      - {key: approved.date, what: the approval}
    examples:
      - name: an approval on the reporting date passes
        policy: {behaviour: {term_loans: {split: {3y: 100}, approved: {by: ALCO, date: +0d}}}}
        then: {checks.policy.behaviour_approved.status: pass}
      - name: one on the next day was not prior
        policy: {behaviour: {term_loans: {split: {3y: 100}, approved: {by: ALCO, date: +1d}}}}
        then: {checks.policy.behaviour_approved.status: flag}

  - id: studies
    title: Behavioural studies are long enough and fresh
    cite: para 4.2.1
    says: A behavioural study rests on at least three years of data, and is reviewed yearly.
    note: The text offers a year as an example of periodic review. The ALCO's approval of the override counts as one.
    of: behaviour
    tests:
      - {key: study, what: the study, covers: 3y}
      - {key: study.reviewed, or_key: approved.date, what: its last review, within: 1y}
    examples:
      - name: three years to the day, reviewed a year ago, pass
        policy: {behaviour: {term_loans: {split: {3y: 100}, study: {from: 2022-04-01, to: 2025-03-31, reviewed: -1y}}}}
        then: {checks.policy.studies.status: pass}
      - name: a day less is flagged
        policy: {behaviour: {term_loans: {split: {3y: 100}, study: {from: 2022-04-02, to: 2025-03-31, reviewed: -1y}}}}
        then: {checks.policy.studies.status: flag}
      - name: so is a review a day older
        policy:
          behaviour: {term_loans: {split: {3y: 100}, study: {from: 2022-04-01, to: 2025-03-31, reviewed: -1y-1d}}}
        then: {checks.policy.studies.status: flag}

  - id: validation
    title: The system was independently validated
    cite: para 5.6
    basis: assumption
    because: The text says "periodic", and names no interval.
    says: An internal or external auditor validates the whole system independently, at least once a year.
    tests:
      - {key: validation.date, what: an independent validation, within: 1y}
      - {key: validation.independent, what: the auditor's independence, if_absent: not_evaluated}
    examples:
      - name: an audit a year old passes
        policy: {validation: {by: Internal Audit, independent: yes, date: -1y}}
        then: {checks.policy.validation.status: pass}
      - name: a day older is flagged
        policy: {validation: {by: Internal Audit, independent: yes, date: -1y-1d}}
        then: {checks.policy.validation.status: flag}
