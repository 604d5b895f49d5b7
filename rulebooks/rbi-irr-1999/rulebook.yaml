id: rbi-irr-1999
extends: rbi-irr-2010
title: Interest rate risk of banks before April 2011, by traditional gap
source: >-
  DBOD.BP.BC.8/21.04.098/99, 10 February 1999, as column 3 of Appendix I to RBI/2010-11/263 of 4 November 2010 gives it
cited_as: RBI 1999 as given in RBI 2010
lenders: banks
applies:
  from: 1999-02-10
  to: 2011-03-31
  cite: covering letter, paras 2 and 4
  says: >-
    The earlier guidelines are dated 10 February 1999, and are taken to apply from that day. The revised guidelines
    replaced them on 1 April 2011.
  examples:
    - name: its first day
      settings: {as_of: 1999-02-10}
      given: {head: cash, amount: 1}
      then: {checks.rulebook.dates.status: pass}
    - name: the day before
      settings: {as_of: 1999-02-09}
      given: {head: cash, amount: 1}
      then: {checks.rulebook.dates.status: flag}
    - name: its last day
      settings: {as_of: 2011-03-31}
      given: {head: cash, amount: 1}
      then: {checks.rulebook.dates.status: pass}
    - name: the day after
      settings: {as_of: 2011-04-01}
      given: {head: cash, amount: 1}
      then: {checks.rulebook.dates.status: flag}
caveats:
  - >-
    Only the 1999 guidelines' slotting for the traditional gap is covered, as the 2010 circular restates it. Their
    liquidity statement and limits are not, and there is no duration gap.
