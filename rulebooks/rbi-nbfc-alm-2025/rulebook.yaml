id: rbi-nbfc-alm-2025
extends: _common
title: Asset-liability management of NBFCs and housing finance companies
source: RBI/DoR/2025-26/355, DoR.LRG.REC.No.274/13-10-004/2025-26, 28 November 2025, as updated on 1 July 2026
cited_as: RBI NBFC ALM Directions 2025
lenders: housing finance companies and NBFCs
applies:
  from: 2025-11-28
  cite: paras 2 and 3
  says: The Directions took effect when they were issued, on 28 November 2025, and cover housing finance companies.
  examples:
    - name: its first day
      settings: {as_of: 2025-11-28}
      given: {head: cash, amount: 1}
      then: {checks.rulebook.dates.status: pass}
    - name: the day before
      settings: {as_of: 2025-11-27}
      given: {head: cash, amount: 1}
      then: {checks.rulebook.dates.status: flag}
