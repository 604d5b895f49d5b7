# Structural liquidity in foreign currency, and in all currencies together. Neither has a limit. "The text" is the
# Directions that rulebook.yaml names.
#
# Swaps and forwards
#   Each row is one leg. Its head gives the direction, in whatever currency: fx_swaps_buy_sell is a leg that is paid,
#   and fx_swaps_sell_buy a leg that is received. A bank may list only the rupee legs. So rupees to be received imply an
#   equal foreign outflow, less the foreign legs paid that it does list, and likewise for inflows. That is the `plus` of
#   the lines below. It is almcheck's choice and not the text's, which `basis: assumption` and `because` record.
#
# How to read a worksheet
#   prepared_as       It is drawn up only if alm.yaml lists this word under `prepare`. One word turns on both.
#   periods           Its columns are the buckets of this view, and a total.
#   by_currency       A copy is made for each foreign currency with at least `foreign_from_pct` of all liabilities. At
#                     0, that is every one. Its `id` names this provision, and the copies are foreign_liquidity_USD etc.
#
# How to read a line
#   view              It takes its rows in the buckets of that statement: `structural_liquidity` has the rupee rows,
#                     and `foreign_liquidity`, which is declared under `views`, has the others.
#   when              The rows that it takes. `side` and `balance_sheet` follow from a row's head.
#   flows: both       Principal and interest. Without it, principal only.
#   cumulative        Its formula is worked on running totals, up to the end of each bucket.
#   working           It is only a step, and is not on the form.
#   total, charted    It is printed as a total; it is drawn in the chart.
#   The other keys are explained at the top of liquidity-coverage.yaml.
#
# How to read an example
#   It is a test: the rows under `given` must yield the figures under `then`. +1d is a day after the reporting date.
#   `by_period.0` is the first bucket. A line's bare id, such as `gap`, is its total over all buckets.

views:
  - {id: foreign_liquidity, of: structural_liquidity, foreign_only: true}

worksheets:
  - id: foreign_liquidity
    prepared_as: foreign_liquidity
    title: Structural liquidity in foreign currency
    cite: paras 35(2) and 44; Annex I, Part A2
    basis: assumption
    because: A forward that is given by its rupee leg shows neither the other currency nor its amount.
    says: >-
      Rows in other currencies are slotted by the rules of the rupee statement. Amounts are rupee equivalents. A swap or
      forward in rupees has a foreign leg of the same amount on the other side, as far as no foreign row gives it.
    note: >-
      The form's own sub-lines, such as FCNR(B) and EEFC, and its details of the aggregate gap limit, are not drawn up.
      Legs are matched within each bucket, and again in the total, which may therefore differ from the buckets' sum.
    periods: foreign_liquidity
    by_currency:
      id: liquidity-by-currency
      says: >-
        The liquidity statement for a single foreign currency. It leaves out the foreign leg of any swap or forward that
        is given only by its rupee leg.
      foreign_from_pct: 0
    lines:
      - id: off_out
        number: "1"
        label: "Outflows: off the balance sheet"
        when: {side: liability, balance_sheet: "no"}
        plus: max(rupee_legs_in - foreign_legs_out, 0)
        view: foreign_liquidity
        flows: both

      - id: on_out
        number: "2"
        label: "Outflows: on the balance sheet"
        when: {side: liability, balance_sheet: "yes"}
        view: foreign_liquidity
        flows: both

      - id: outflows
        number: "3"
        label: Total outflows
        formula: off_out + on_out
        total: true

      - id: off_in
        number: "1"
        label: "Inflows: off the balance sheet"
        when: {side: asset, balance_sheet: "no"}
        plus: max(rupee_legs_out - foreign_legs_in, 0)
        view: foreign_liquidity
        flows: both

      - id: on_in
        number: "2"
        label: "Inflows: on the balance sheet"
        when: {side: asset, balance_sheet: "yes"}
        view: foreign_liquidity
        flows: both

      - id: inflows
        number: "3"
        label: Total inflows
        formula: off_in + on_in
        total: true

      - id: gap
        label: Gap
        formula: inflows - outflows
        total: true
        charted: true

      - id: rupee_legs_out
        label: "Swaps and forwards: rupee legs paid"
        when: {head: fx_swaps_buy_sell}
        view: structural_liquidity
        working: true

      - id: rupee_legs_in
        label: "Swaps and forwards: rupee legs received"
        when: {head: fx_swaps_sell_buy}
        view: structural_liquidity
        working: true

      - id: foreign_legs_out
        label: "Swaps and forwards: foreign legs paid"
        when: {head: fx_swaps_buy_sell}
        view: foreign_liquidity
        working: true

      - id: foreign_legs_in
        label: "Swaps and forwards: foreign legs received"
        when: {head: fx_swaps_sell_buy}
        view: foreign_liquidity
        working: true
    examples:
      - name: rupees to be received on a forward are paid for in foreign currency, which is not counted twice
        given:
          - {head: fx_swaps_sell_buy, amount: 1000, maturity_date: +7d}
          - {head: fx_swaps_buy_sell, amount: 300, maturity_date: +1d}
          - {head: fx_swaps_sell_buy, amount: 3, currency: USD, maturity_date: +1d}
        settings: {fx: {USD: 100}}
        then:
          worksheets.foreign_liquidity.lines.gap.by_period.0.value: 300
          worksheets.foreign_liquidity.lines.gap.by_period.1.value: -1000
          worksheets.combined_liquidity.lines.outflows.value: 1380
          worksheets.combined_liquidity.lines.inflows.value: 1276
      - name: a dollar deposit counts, and a rupee one does not
        given:
          - {head: term_deposits, amount: 10, currency: USD, maturity_date: +1d}
          - {head: term_loans, amount: 20, currency: USD, maturity_date: +7d}
          - {head: term_deposits, amount: 500, maturity_date: +1d}
        settings: {fx: {USD: 100}}
        then:
          gap: 1000
          worksheets.foreign_liquidity_USD.lines.gap.by_period.0.value: -1000
          worksheets.foreign_liquidity_USD.lines.gap.by_period.1.value: 2000

  - id: combined_liquidity
    prepared_as: foreign_liquidity
    title: Structural liquidity in all currencies
    cite: para 35(3); Annex I, Part A3
    says: >-
      Foreign outflows are scaled up by 8%, and foreign inflows down by 8%. The text sets no limit on this statement.
    periods: foreign_liquidity
    lines:
      - id: rupee_out
        number: A
        label: Total rupee outflows
        when: {side: liability}
        view: structural_liquidity
        flows: both

      - id: foreign_out
        number: C
        label: Total outflows of foreign currencies
        when: {side: liability}
        plus: max(rupee_legs_in - foreign_legs_out, 0)
        view: foreign_liquidity
        flows: both

      - id: adjusted_out
        number: D
        label: Adjusted outflows of foreign currencies
        formula: foreign_out * 1.08

      - id: outflows
        number: E
        label: Consolidated outflows
        formula: rupee_out + adjusted_out
        total: true

      - id: cumulative_outflows
        number: F
        label: Consolidated cumulative outflows
        formula: outflows
        cumulative: true

      - id: rupee_in
        number: G
        label: Total rupee inflows
        when: {side: asset}
        view: structural_liquidity
        flows: both

      - id: foreign_in
        number: I
        label: Total inflows of foreign currencies
        when: {side: asset}
        plus: max(rupee_legs_out - foreign_legs_in, 0)
        view: foreign_liquidity
        flows: both

      - id: adjusted_in
        number: J
        label: Adjusted inflows of foreign currencies
        formula: foreign_in * 0.92

      - id: inflows
        number: K
        label: Consolidated inflows
        formula: rupee_in + adjusted_in
        total: true

      - id: mismatch
        number: L
        label: Total mismatch
        formula: inflows - outflows
        total: true
        charted: true

      - id: mismatch_pct
        number: M
        label: Mismatch as % of outflows
        kind: per_cent
        formula: 100 * mismatch / outflows

      - id: cumulative_mismatch
        number: "N"
        label: Cumulative mismatch
        formula: mismatch
        cumulative: true
        total: true

      - id: cumulative_pct
        number: O
        label: Cumulative mismatch as % of cumulative outflows
        kind: per_cent
        formula: 100 * mismatch / outflows
        cumulative: true

      - id: rupee_legs_out
        label: "Swaps and forwards: rupee legs paid"
        when: {head: fx_swaps_buy_sell}
        view: structural_liquidity
        working: true

      - id: rupee_legs_in
        label: "Swaps and forwards: rupee legs received"
        when: {head: fx_swaps_sell_buy}
        view: structural_liquidity
        working: true

      - id: foreign_legs_out
        label: "Swaps and forwards: foreign legs paid"
        when: {head: fx_swaps_buy_sell}
        view: foreign_liquidity
        working: true

      - id: foreign_legs_in
        label: "Swaps and forwards: foreign legs received"
        when: {head: fx_swaps_sell_buy}
        view: foreign_liquidity
        working: true
    examples:
      - name: 1,000 out becomes 1,080, and 2,000 in becomes 1,840
        given:
          - {head: term_deposits, amount: 10, currency: USD, maturity_date: +1d}
          - {head: term_loans, amount: 20, currency: USD, maturity_date: +7d}
          - {head: term_deposits, amount: 500, maturity_date: +1d}
        settings: {fx: {USD: 100}}
        then:
          outflows: 1580
          inflows: 1840
          worksheets.combined_liquidity.lines.cumulative_mismatch.by_period.1.value: 260
