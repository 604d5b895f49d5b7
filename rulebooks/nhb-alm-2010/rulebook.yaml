id: nhb-alm-2010
extends: rbi-nbfc-alm-2025
title: Asset-liability management of housing finance companies
source: NHB/ND/DRS/Pol-No. 35/2010-11, 11 October 2010
cited_as: NHB 2010
lenders: housing finance companies and NBFCs
applies:
  basis: assumption
  because: The circular has no end date. It is taken to run until the 2025 Directions.
  from: 2010-10-11
  to: 2025-11-27
  cite: covering letter
  says: >-
    RBI's liquidity framework reached housing finance companies on 22 October 2020, and its Directions of 28 November
    2025 now govern them. No text was found that repeals this circular by name.
  examples:
    - name: its first day
      settings: {as_of: 2010-10-11}
      given: {head: cash, amount: 1}
      then: {checks.rulebook.dates.status: pass}
    - name: the day before
      settings: {as_of: 2010-10-10}
      given: {head: cash, amount: 1}
      then: {checks.rulebook.dates.status: flag}
    - name: its last day
      settings: {as_of: 2025-11-27}
      given: {head: cash, amount: 1}
      then: {checks.rulebook.dates.status: pass}
    - name: the day after
      settings: {as_of: 2025-11-28}
      given: {head: cash, amount: 1}
      then: {checks.rulebook.dates.status: flag}
caveats:
  - >-
    NHB's Appendix I and its forms could not be obtained. Liquidity is slotted by Annex II of RBI's 2025 Directions
    instead, with "over 5 years" read as the last bucket, and each such rule is marked as an assumption.
  - >-
    From 22 October 2020, companies that take deposits or have assets of Rs 100 crore were also bound by RBI's limits of
    10, 10 and 20% on cumulative mismatches, and from 1 December 2021 some by a liquidity coverage ratio. This rulebook
    tests neither.
