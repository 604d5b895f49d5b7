governance:
  - id: within_regulation
    cite: para 12.6; covering letter, para 3
    says: The Board may tighten the limits on mismatches, and may not loosen them.
    examples:
      - name: NHB's own figures pass
        policy: {limits: {mismatch: {14d: 15, 1m: 15}, cumulative_mismatch: {1y: 15}}}
        then: {checks.policy.within_regulation.status: pass}
      - name: a looser limit is a breach
        policy: {limits: {cumulative_mismatch: {1y: 15.01}}}
        then: {checks.policy.within_regulation.status: breach}

  - id: approved
    cite: para 11.1(a); covering letter, para 4
    says: The Board approves the policy and sets its limits.

  - id: alco_chair
    cite: para 11.3
    says: The chief executive, the chairman and managing director, the chairman or an executive director heads the ALCO.
    note: The Hindi word for chairman also means president. A managing director is read as the chief executive.
    tests:
      - key: alco.chair
        what: the ALCO's chair
        one_of: [chief_executive, managing_director, chairman, executive_director]
        if_absent: not_evaluated

  - {id: behaviour_approved, cite: para 15.1}
  - {id: trading_book, cite: para 12.4}
  - {id: validation, remove: true}
