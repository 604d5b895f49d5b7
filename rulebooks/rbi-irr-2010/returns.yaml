returns:
  - id: rate_sensitivity
    title: Interest rate sensitivity by duration gap (Appendices II and IIA)
    cite: para 4.2.6
    says: >-
      The return is monthly, and due within 15 days. From June 2011 to March 2012 it was quarterly, and due within 21
      days.
    frequency: monthly
    within_days: 15
    from: 2011-06-30
    at_first: {to: 2012-03-31, frequency: quarterly, within_days: 21}
    examples:
      - name: September's is due on 15 October
        policy: {approved: {by: Board}}
        then: {returns.rate_sensitivity.due: "2026-10-15"}
      - name: none is due before June 2011
        settings: {as_of: 2011-06-29}
        policy: {approved: {by: Board}}
        then: {returns: ""}
      - name: the first is for June 2011
        settings: {as_of: 2011-06-30}
        policy: {approved: {by: Board}}
        then: {returns.rate_sensitivity.due: "2011-07-21"}
      - name: the last quarterly one is for March 2012
        settings: {as_of: 2012-03-31}
        policy: {approved: {by: Board}}
        then: {returns.rate_sensitivity.due: "2012-04-21"}
      - name: the next day belongs to the first monthly one
        settings: {as_of: 2012-04-01}
        policy: {approved: {by: Board}}
        then: {returns.rate_sensitivity.due: "2012-05-15"}
