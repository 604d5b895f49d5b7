id: rbi-irr-2010
extends: _common
title: Interest rate risk of banks, by traditional and duration gap
source: RBI/2010-11/263, DBOD.No.BP.BC.59/21.04.098/2010-11, 4 November 2010
cited_as: RBI 2010
lenders: banks
applies:
  from: 2011-04-01
  to: 2025-11-27
  cite: covering letter, para 4
  says: The guidelines took effect on 1 April 2011, and the Directions of 28 November 2025 restate them.
  examples:
    - name: its first day
      settings: {as_of: 2011-04-01}
      given: {head: cash, amount: 1}
      then: {checks.rulebook.dates.status: pass}
    - name: the day before
      settings: {as_of: 2011-03-31}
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
