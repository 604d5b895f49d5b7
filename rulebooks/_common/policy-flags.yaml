# What deserves a look in any policy, though it breaks no limit. Each becomes the check `policy.<id>`, where a policy is
# given. One that has the id of an entry under `governance` adds its tests to that entry's.
policy_flags:
  - id: duties
    title: The written policy meets its duties
    source: almcheck
    cite: convention on the policy's duties
    basis: assumption
    because: Limits and dates can be typed in, but only a reader can tell whether a policy does all that is asked.
    says: The written policy must be shown to meet each duty that binds the lender.
    examines: duties
    examples:
      - name: a policy that nobody has examined is flagged
        policy: {approved: {by: Board, date: -6m}}
        then: {checks.policy.duties.status: flag}

  - id: limits_bind
    title: The Board's limits are tight enough to bind
    source: almcheck
    cite: convention on wide limits
    basis: assumption
    because: The text leaves the figures to the Board, but a limit that could hardly be broken gives no warning.
    says: >-
      A limit should be reached before the lender is in trouble. The reference gives the width from which each kind is
      flagged.
    examines: width

  - id: validation
    title: The reviewer stands apart from those who run ALM
    source: almcheck
    cite: convention on independence
    basis: assumption
    because: No text says who is not independent. Those who take the positions, or who steer them, are taken not to be.
    says: A review by the treasury, the finance function, ALCO or its head is not independent, whatever it is called.
    tests:
      - key: validation.by
        what: the reviewer
        if_absent: pass
        not_naming: [treasur*, cfo, chief financ*, finance, alco, alm, asset liabilit*, asset and liabilit*, dealer,
                     dealing, front office, back office, resources, ceo, chief executive, md, cmd, managing director, self,
                     ट्रेजरी, राजकोष, कोषागार, वित्त, आस्ति देयता]
    examples:
      - name: the treasury is not independent, though the policy says that it is
        policy: {validation: {by: Head of Treasury, independent: yes, date: -1m}}
        then: {checks.policy.validation.status: flag}
      - name: internal audit is
        policy: {validation: {by: Internal Audit, independent: yes, date: -1m}}
        then: {checks.policy.validation.status: pass}
