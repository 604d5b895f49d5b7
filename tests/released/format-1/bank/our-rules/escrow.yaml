heads:
  - {id: escrow_deposits, side: liability, label: Escrow deposits}

rules:
  - id: escrow-deposits
    source: ALCO minute 7/2026
    cite: item 3
    basis: assumption
    because: The circular does not name escrow accounts.
    says: Two-fifths leaves within 28 days, and the rest in six months to a year.
    when: {head: escrow_deposits}
    line: other_deposits
    slot: {split: {28d: 40, 1y: 60}}
    coupon: {fixed: 0}
    yield: {curve: term_deposit}
    examples:
      - name: a hundred rupees split forty and sixty
        given: {amount: 100}
        then: {28d: 40, 1y: 60, coupon: 0}
