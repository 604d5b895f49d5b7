# The circular asks for contingency plans, and says no more of them.
plan_fundable:
  - id: plan-securities
    cite: para 11.5
    because: The text asks for contingency plans, and does not say how a security is valued.
  - id: plan-lines
    cite: para 11.5
    because: The text asks for contingency plans, and does not say which lines may be counted.

plan_not_free:
  - id: plan-pledged
    cite: para 11.5
    because: The text is silent on pledged securities, which cannot be sold. A release to come is not counted on.
  - {id: plan-non-performing, cite: para 11.5}
  - {id: plan-expired, cite: para 11.5}
  - {id: plan-not-started, cite: para 11.5}
  - {id: plan-past-its-date, cite: para 11.5}
  - {id: plan-in-arrears, cite: para 11.5}
  - {id: plan-locked-in, cite: para 11.5}
  - {id: plan-shares, cite: para 12.3}

plan_reserve:
  cite: para 12.3
  because: The paragraph slots mandatory securities, and does not say that a plan may sell what the law requires.

plan_repos:
  cite: para 12.3
