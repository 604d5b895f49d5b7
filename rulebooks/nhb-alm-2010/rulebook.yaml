id: nhb-alm-2010
extends: rbi-nbfc-alm-2025
title: Asset-liability management of housing finance companies
source: NHB/ND/DRS/Pol-No. 35/2010-11, 11 October 2010
cited_as: NHB 2010
lenders: housing finance companies
applies:
  basis: assumption
  because: The circular has no end date. It is taken to run until RBI's own limits reached these companies.
  from: 2010-10-11
  to: 2020-10-21
  cite: covering letter
  says: >-
    It was overtaken on 22 October 2020, when RBI's liquidity framework superseded NHB's rules on the same matters
    (RBI/2020-21/60, para 2 and Annex, para 7(h)). No text was found that repeals it by name.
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
      settings: {as_of: 2020-10-21}
      given: {head: cash, amount: 1}
      then: {checks.rulebook.dates.status: pass}
    - name: the day after
      settings: {as_of: 2020-10-22}
      given: {head: cash, amount: 1}
      then: {checks.rulebook.dates.status: flag}
caveats:
  - >-
    NHB's Appendix I and its forms could not be obtained. Liquidity is slotted by Annex II of RBI's 2025 Directions
    instead, with "over 5 years" read as the last bucket, and each such rule is marked as an assumption.
  - >-
    From 22 October 2020, companies that take deposits or have assets of Rs 100 crore or more were also bound by RBI's
    limits of 10, 10 and 20% on cumulative mismatches. From 1 December 2021, some companies also had to keep a liquidity
    coverage ratio. This rulebook tests neither those limits nor that ratio.
