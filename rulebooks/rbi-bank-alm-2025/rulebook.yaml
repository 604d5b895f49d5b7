id: rbi-bank-alm-2025
extends: rbi-irr-2010
title: Asset-liability management of commercial banks
source: RBI/DOR/2025-26/163, DOR.LRG.No.82/13-10-001/2025-26, 28 November 2025
cited_as: RBI Bank ALM Directions 2025
lenders: banks
applies:
  from: 2025-11-28
  to: null
  cite: paras 2 and 3
  says: >-
    The Directions took effect when they were issued, on 28 November 2025. They do not apply to small finance, payments
    or local area banks.
  examples:
    - name: its first day
      settings: {as_of: 2025-11-28}
      given: {head: cash, amount: 1}
      then: {checks.rulebook.dates.status: pass}
    - name: the day before
      settings: {as_of: 2025-11-27}
      given: {head: cash, amount: 1}
      then: {checks.rulebook.dates.status: flag}
caveats:
  - >-
    Every row is taken to be of the bank's own Indian operations. The limits on liquidity gaps are tested on rupee rows
    alone (Part A1), so forex swaps and forwards must be given at their rupee leg.
