# The liquidity coverage ratio, in the order of form BLR-1: liquid assets, outflows, inflows and the ratio. Then come
# the workings for repo collateral, the public table, the limits, the examples, and the classes that only it uses.
#
# Blanks and ranges
#   The book is the bank's own data. Some of its columns have no default, such as `digital`, `relationship`,
#   `insured_amount` and `coupon`. A test of a blank in one may or may not hold, so the line becomes a range, from the
#   least to the most that it could be. The limit passes only if the whole range does. The word `none`, as in
#   `{rating: none}`, tests for the blank itself, and so leaves no range.
#
# How to read a line
#   A line either adds up rows of the book, or works a `formula` on other lines and on figures of the company.
#   number       Its item on the form. A line with `working: true` is only a step, and is not on the form.
#   when         The rows that it takes. All the tests in { } must hold; of a list in [ ], any one is enough.
#   unless       But not these rows.
#   is: NAME     In a condition, the tests that have this name under `conditions` below. `is: A and B` needs both.
#   of           What is added up: the first of these that a row has. Without it, the row's amount.
#   within       Only as much of each row as this column gives, such as its insured amount.
#   beyond       Only the rest. A row that meets `whole_if` is taken whole.
#   up_to        Only what is due by then; `after` is only what is due later. That is by the row's own dates where the
#                line has `dates: contract`, and otherwise as the liquidity statement's rules place the row, with
#                the lender's policy ignored. `on_demand` and `open_ended` below come before either.
#   flows        Principal, unless it says `interest` or `both`.
#   plus, less   A formula that is added to the rows, or comes off them, before the factor. A negative `less` is
#                ignored, and no `less` takes a line below nil. `LINE.gross` is a line's rows alone, before its factor.
#   factor_pct   The per cent that counts. A list gives it by date.
#   stricter     Which way is the safe one for that factor. If a user's own rulebook moves it the other way, the report
#                raises a doubt.
#   basis        `assumption` marks a choice that the text leaves open, and `because` gives the reason.
#   <<: *NAME    The line also has the keys that have this name under `shared` below.
#   The keys heading, spellings, total, charted and itemised affect only how a line is shown, or found in a filed
#   return.
#
# How to read an example
#   It is a test. It runs the rows under `given`, and expects the figures under `then`. `notes` is a count of the notes
#   that are printed, and +30d is 30 days after the reporting date.
#
# What a condition tests
#   A test is of a column of the book, or of a class. A class is worked out for each row, from the first of its `cases`
#   that the row meets. There `is` gives the word that the row gets. If it meets no case, it gets the word `otherwise`.
#   facts-for-ratios.yaml has the columns and the company's figures that this ratio adds, and these classes:
#     level              Which kind of liquid asset a security is, or `illiquid`.
#     collateral_level   The level of a repo's collateral, or of an encumbered security.
#     pledged            Whether an asset is encumbered, or locked in.
#     funder, borrower   Who provides a deposit or borrowing, and who owes a loan.
#     is_operational     Whether a deposit is held for clearing, custody or cash management.
#     can_be_withdrawn   Whether a term deposit or borrowing can be taken out at once.
#     wrong_side         An overdrawn deposit, or a running account in credit.
#   Some of their words:
#     funder: nobody           The row is no deposit or borrowing.
#     funder or level: public  The public sector. (Ids that begin with `public_` are of the public table instead.)
#     wrong_side: owed         A running account on which the bank owes money.
#     collateral: margin       A margin loan, on collateral that is not liquid.
#     nature: commodity        A commodity, such as gold. `trade_date` is what is due for a sale not yet settled.
#     adjustment               Marks a ledger line that is in no register, such as a receivable, or one that is no cash.
#     defeasance_days          The days needed to sell a security.
#     face_amount              The whole undrawn amount of a commitment. Its `amount` is only the expected drawing.
#     small_business_funding   All that the row's customer has placed with the bank.
#   The classes at the foot of this file are pledged_from_april, held_for_a_loan, state_margin, brings_inflow and client.

conditions:
  # Assets. "Free" is unencumbered.
  free_and_performing: {pledged: "no", asset_class: standard}
  free_government_security: {level: government, pledged: "no"}
  loan_or_placement:
    head: [call_lending, bank_placements, bills_purchased, term_loans, leased_assets, bills_rediscounted_held]
  illiquid_security: {head: [slr_securities, non_slr_securities, recapitalisation_bonds], level: illiquid}

  # Funding.
  deposit: {head: [current_deposits, savings_deposits, term_deposits]}
  deposit_held_for_a_loan: {is: deposit, held_for_a_loan: "yes"}
  operational_deposit: {is: deposit, is_operational: "yes"}
  non_operational_deposit: {is: deposit, is_operational: "no"}
  # From anyone but a person or a small business.
  from_wholesale_customer: {funder: [corporate, public, central_bank, development_bank, financial]}
  from_corporate_or_public_body: {funder: [corporate, public, central_bank]}
  # All funding but deposits and repos.
  unsecured_debt:
    head: [certificates_of_deposit, call_borrowings, interbank_borrowings, refinance, other_borrowings,
           bills_rediscounted, ipdi, perpetual_noncumulative_preference, perpetual_cumulative_preference,
           redeemable_cumulative_preference, redeemable_noncumulative_preference, upper_tier2_debt, lower_tier2_debt]
  rupee_repo_with_central_bank: {head: repos, counterparty: central_bank, currency: INR}

  # Off the balance sheet.
  commitment: {head: [loan_commitments, unavailed_limits, credit_lines_committed]}

shared:
  due_in_30_days: &due_in_30_days {up_to: 30d, dates: contract}
  runs_off_in_30_days: &runs_off_in_30_days {up_to: 30d, stricter: higher}

worksheets:
  - id: lcr
    # It is worked out only if alm.yaml lists `lcr` under `prepare`.
    prepared_as: lcr
    title: Liquidity coverage ratio (BLR-1)
    cite: Annex II, BLR-1
    basis: assumption
    # "Terms that an extract leaves out" are those of a contract that the bank's file does not give, such as whether a
    # deposit can be withdrawn early.
    because: The text has no rule for terms that an extract leaves out, and RBI's margins are in another circular.
    says: >-
      High quality liquid assets must at least equal the net outflows of 30 days of stress. Current and savings deposits
      run off at once, and so does any term deposit that is not marked non_callable. Flows are contractual, and no
      policy changes them. Where a deposit or loan has a blank coupon, its interest is a range, from nothing up to the
      highest plausible rate. Give a coupon of zero where there is truly none.
    note: >-
      Give balances under the Standing Deposit Facility as rbi_excess_balances. A liability with a negative amount
      lessens no outflow. Interest payable counts beside projected interest, which may count some of it twice. The
      public table is for this one day; a quarter's is the average of its days.
    dated_notes:
      - id: forex-risk-reserve
        since: 2026-10-10
        cite: para 127
        basis: assumption
        because: RBI's circulars of October 2026 on the reserve do not say how the ratios treat it.
        says: >-
          Any foreign exchange risk reserve with RBI is encumbered until its contract ends. Give it as rbi_balances,
          with that day as encumbered_until, and not as rbi_excess_balances, which are counted as liquid.
        examples:
          - name: not before 10 October 2026
            given: {head: cash, amount: 1}
            settings: {as_of: 2026-10-09}
            then: {notes: 1}
          - {name: from that day, given: {head: cash, amount: 1}, settings: {as_of: 2026-10-10}, then: {notes: 2}}
      - id: public-table-liq1
        since: 2027-04-01
        cite: para 204
        says: >-
          From 1 April 2027 the public table is LIQ1 of the Capital Adequacy Directions, with 23 rows. The table here is
          the earlier one, and must not be published as it stands.
        examples:
          - {name: not in March 2027, given: {head: cash, amount: 1}, settings: {as_of: 2027-03-31}, then: {notes: 2}}
          - {name: from April, given: {head: cash, amount: 1}, settings: {as_of: 2027-04-01}, then: {notes: 3}}
    # Rows whose principal is due at once, whatever their dates and whatever the liquidity statement does with them.
    on_demand:
      - {head: [current_deposits, savings_deposits, bills_payable]}
      - {can_be_withdrawn: "yes"}
      - {head: term_deposits, pledged_from_april: "yes"}
      - {head: [cash, rbi_excess_balances, call_lending, bank_current_accounts], maturity_date: none}
    # Rows whose principal is never due.
    open_ended: {head: [non_slr_securities, recapitalisation_bonds, provisions, other_assets], maturity_date: none}
    # Rows that no line takes. What is no cash is neither a flow nor a liquid asset, and what is yet to be received
    # cannot be sold.
    leaves_out:
      - {adjustment: non_cash}
      - adjustment: receivable
        head: [cash, rbi_excess_balances, slr_securities, non_slr_securities, recapitalisation_bonds,
               equity_investments, reverse_repos]
      # Para 157 applies run-off to what the bank owes. A negative liability is not owed, and must not lessen outflows.
      - {side: liability, balance_sheet: "yes", negative_amount: "yes", adjustment: none}
      # Paras 130 and 131 keep out of the stock what cannot be sold within the 30 days.
      - level: [government, foreign_sovereign, public, high_bonds, high_paper, weaker_sovereign, index_shares,
                lower_debt]
        pledged: "no"
        defeasance_days: {over: 30}
    by_currency:
      id: lcr-by-currency
      title: Liquidity coverage ratio by significant currency (BLR-4)
      cite: paras 200 and 201; Annex II, BLR-4
      says: >-
        The ratio is watched, with no floor, in each foreign currency of 5% or more of liabilities. Amounts are rupee
        equivalents.
      foreign_from_pct: 5
      # Each currency's table shows the totals, and not every line.
      totals_only: true
      examples:
        - name: dollars of 5% of liabilities are watched, and euros of 4.9% are not
          given:
            - {head: call_borrowings, amount: 901, maturity_date: +1d}
            - {head: call_borrowings, amount: 0.5, maturity_date: +1d, currency: USD}
            - {head: call_borrowings, amount: 0.49, maturity_date: +1d, currency: EUR}
          settings: {prepare: [lcr], fx: {USD: 100, EUR: 100}}
          then: {worksheets.lcr_USD.lines.outflows.value: 50, by_currency: lcr_USD}
    lines:
      # Liquid assets: Level 1 (items 1 to 10).
      - id: cash
        heading: Level 1 assets
        number: "1"
        label: Cash in hand
        cite: para 141(1)
        when: {is: free_and_performing, head: cash}
        unless: {nature: commodity}
        up_to: 1d
        dates: contract
        factor_pct: 100
        stricter: lower

      - id: excess_crr
        number: "2"
        label: Excess CRR balance
        cite: para 141(1) and (2)
        says: >-
          A balance that is placed for longer than overnight is no liquid asset. It is an inflow if it is due within 30
          days.
        when: {is: free_and_performing, head: rbi_excess_balances}
        up_to: 1d
        dates: contract
        factor_pct: 100
        stricter: lower

      # Workings for items 3, 4 and 6. Government securities bear a margin by their residual maturity. What is left is
      # then split into the part above the SLR, and the parts within it that the MSF and the FALLCR allow.
      - id: government_1y
        label: "Government securities: due within 1 year"
        cite: para 140
        basis: assumption
        because: >-
          The Directions do not print the margins, and refer to a circular of 6 June 2018. The margins used here are
          those that the circular sets for central government securities.
        says: >-
          From 1 April 2026 government securities bear margins of 0.5, 1, 2, 3 and 4% by residual maturity, before the
          SLR is set against them.
        when: {is: free_government_security}
        of: [market_value, amount_less_provision]
        up_to: 1y
        dates: contract
        factor_pct: [{value: 100}, {since: 2026-04-01, value: 99.5}]
        stricter: lower
        working: true

      - id: government_5y
        label: "Government securities: 1 to 5 years"
        cite: para 140
        when: {is: free_government_security}
        of: [market_value, amount_less_provision]
        after: 1y
        up_to: 5y
        dates: contract
        factor_pct: [{value: 100}, {since: 2026-04-01, value: 99}]
        stricter: lower
        working: true

      - id: government_10y
        label: "Government securities: 5 to 10 years"
        cite: para 140
        when: {is: free_government_security}
        of: [market_value, amount_less_provision]
        after: 5y
        up_to: 10y
        dates: contract
        factor_pct: [{value: 100}, {since: 2026-04-01, value: 98}]
        stricter: lower
        working: true

      - id: government_15y
        label: "Government securities: 10 to 15 years"
        cite: para 140
        when: {is: free_government_security}
        of: [market_value, amount_less_provision]
        after: 10y
        up_to: 15y
        dates: contract
        factor_pct: [{value: 100}, {since: 2026-04-01, value: 97}]
        stricter: lower
        working: true

      - id: government_longer
        label: "Government securities: over 15 years"
        cite: para 140
        when: {is: free_government_security}
        of: [market_value, amount_less_provision]
        after: 15y
        dates: contract
        factor_pct: [{value: 100}, {since: 2026-04-01, value: 96}]
        stricter: lower
        working: true

      - id: government_received
        label: "Government securities: taken in reverse repo"
        cite: para 128
        says: Securities taken in reverse repo count unless they have been used again, which `encumbered` shows.
        when: {is: free_and_performing, head: reverse_repos, collateral: level_1, maturity_date: future}
        of: [collateral_value, amount]
        working: true

      - id: rated_state_loans
        label: Further margin on rated state loans
        cite: para 140
        says: >-
          Under the circular that sets the margins, a state government's securities bear a higher margin than the
          central government's: one percentage point more if they are rated, and two points more if they are not.
        when: {is: free_government_security, state_margin: rated}
        of: [market_value, amount_less_provision]
        factor_pct: [{value: 0}, {since: 2026-04-01, value: 1}]
        stricter: higher
        working: true

      - id: unrated_state_loans
        label: Further margin on unrated state loans
        cite: para 140
        when: {is: free_government_security, state_margin: unrated}
        of: [market_value, amount_less_provision]
        factor_pct: [{value: 0}, {since: 2026-04-01, value: 2}]
        stricter: higher
        working: true

      - id: government_not_marked
        label: Government securities not marked as encumbered, after margins
        cite: para 140
        formula: >-
          government_1y + government_5y + government_10y + government_15y + government_longer + government_received
          - rated_state_loans - unrated_state_loans
        working: true

      - id: government
        label: Unencumbered government securities, after margins
        cite: paras 127 and 140
        formula: max(government_not_marked - unmarked_1, 0)
        working: true

      - id: slr
        label: Minimum SLR
        cite: para 141(3)
        formula: ndtl * slr_pct / 100
        working: true

      - id: within_slr
        label: Government securities within the SLR
        cite: para 141(4)
        formula: min(government, slr)
        working: true

      - id: above_slr
        number: "3"
        label: Government securities in excess of the minimum SLR
        cite: para 141(3)
        formula: max(government - slr, 0)
        factor_pct: 100
        stricter: lower

      - id: msf_limit
        label: Allowed under the MSF
        cite: para 141(4)
        formula: ndtl
        factor_pct: 2
        stricter: lower
        working: true

      - id: msf
        number: "4"
        label: Government securities within the SLR, as allowed under the MSF
        cite: para 141(4)
        formula: min(within_slr, msf_limit)
        factor_pct: 100
        stricter: lower

      # Level 1 repo collateral that is not marked as encumbered (see `unmarked_1`) comes off the government securities
      # first. `less` takes whatever is left of it off this line.
      - id: foreign_sovereign
        number: "5"
        label: Securities of foreign sovereigns with zero risk weight
        cite: para 141(5)
        when: {level: foreign_sovereign, pledged: "no"}
        of: [market_value, amount_less_provision]
        less: unmarked_1 - government_not_marked
        factor_pct: 100
        stricter: lower

      - id: fallcr_limit
        label: Allowed under the FALLCR
        cite: para 141(4)
        formula: ndtl
        factor_pct: 16
        stricter: lower
        working: true

      - id: fallcr
        number: "6"
        label: Facility to Avail Liquidity for Liquidity Coverage Ratio
        spellings: [FALLCR]
        cite: para 141(4)
        formula: min(max(within_slr - msf_limit, 0), fallcr_limit)
        factor_pct: 100
        stricter: lower

      - id: level_1
        number: "7"
        label: Total Level 1 assets
        formula: cash + excess_crr + above_slr + msf + foreign_sovereign + fallcr
        total: true
        charted: true

      # Items 8 to 10 unwind the repos that end within 30 days. The adjusted totals serve only to work out the caps.
      - id: cash_lent
        number: "8"
        label: Add amount lent under reverse repo in non-Level 1 assets
        cite: para 149
        note: Para 150 unwinds only repos on liquid assets. Para 149 and the form unwind all, and are followed.
        when:
          head: reverse_repos
          collateral: [level_2a, level_2b, other]
          maturity_date: future
          asset_class: standard
        <<: *due_in_30_days
        factor_pct: 100

      - id: cash_borrowed
        number: "9"
        label: Deduct amount borrowed under repo in non-Level 1 assets
        cite: para 149
        when: {head: repos, collateral: [level_2a, level_2b, other, margin]}
        <<: *due_in_30_days
        factor_pct: 100

      - id: adjusted_1
        number: "10"
        label: Total adjusted Level 1 assets
        cite: paras 149 and 150
        formula: level_1 + cash_lent - cash_borrowed
        total: true

      # Liquid assets: Level 2A (items 11 to 17). Unmarked repo collateral comes off item 11, then 12, then 13.
      - id: public
        heading: Level 2 assets
        number: "11"
        label: Securities of sovereigns, PSEs and MDBs with a 20% risk weight
        cite: para 143(2)(i)
        when: {level: public, pledged: "no"}
        of: [market_value, amount_less_provision]
        less: unmarked_2a
        factor_pct: 85
        stricter: lower

      - id: high_bonds
        number: "12"
        label: Corporate bonds rated AA- or above
        cite: paras 128 and 143(2)(ii)
        says: Level 2A securities taken in reverse repo, and not used again, are shown here.
        when:
          - {level: high_bonds, pledged: "no"}
          - {is: free_and_performing, head: reverse_repos, collateral: level_2a, maturity_date: future}
        of: [collateral_value, market_value, amount_less_provision]
        less: unmarked_2a - public.gross
        factor_pct: 85
        stricter: lower

      - id: high_paper
        number: "13"
        label: Commercial papers of equivalent rating
        cite: para 143(2)(iii)
        when: {level: high_paper, pledged: "no"}
        of: [market_value, amount_less_provision]
        less: unmarked_2a - public.gross - high_bonds.gross
        factor_pct: 85
        stricter: lower

      - id: level_2a
        number: "14"
        label: Total Level 2A assets
        formula: public + high_bonds + high_paper
        total: true
        charted: true

      - id: placed_2a
        number: "15"
        label: Add Level 2A securities placed as collateral under repo
        cite: para 151
        when: {head: repos, collateral: level_2a}
        of: [collateral_value, amount]
        <<: *due_in_30_days
        factor_pct: 85

      - id: taken_2a
        number: "16"
        label: Deduct Level 2A securities acquired as collateral under reverse repo
        cite: para 151
        when: {is: free_and_performing, head: reverse_repos, collateral: level_2a, maturity_date: future}
        of: [collateral_value, amount]
        <<: *due_in_30_days
        factor_pct: 85

      - id: adjusted_2a
        number: "17"
        label: Total adjusted Level 2A assets
        cite: paras 151 and 152
        formula: level_2a + placed_2a - taken_2a
        total: true

      # Liquid assets: Level 2B (items 18 to 23). Unmarked repo collateral comes off item 19A, then 18, then 19.
      - id: weaker_sovereign
        number: "18"
        label: Securities of sovereigns with risk weights higher than 20% and up to 50%
        cite: para 144(2)(i)
        when: {level: weaker_sovereign, pledged: "no"}
        of: [market_value, amount_less_provision]
        less: unmarked_2b - lower_debt.gross
        factor_pct: 50
        stricter: lower

      - id: index_shares
        number: "19"
        label: Common equity shares in the Nifty or Sensex
        cite: para 144(2)(ii)
        when: {level: index_shares, pledged: "no"}
        of: [market_value, amount_less_provision]
        less: unmarked_2b - lower_debt.gross - weaker_sovereign.gross
        factor_pct: 50
        stricter: lower

      - id: lower_debt
        number: 19A
        label: Corporate debt securities rated A+ to BBB-
        cite: paras 128 and 144(2)(iii)
        says: Level 2B securities taken in reverse repo, and not used again, are shown here.
        when:
          - {level: lower_debt, pledged: "no"}
          - {is: free_and_performing, head: reverse_repos, collateral: level_2b, maturity_date: future}
        of: [collateral_value, market_value, amount_less_provision]
        less: unmarked_2b
        factor_pct: 50
        stricter: lower

      - id: level_2b
        number: "20"
        label: Total Level 2B assets
        formula: weaker_sovereign + index_shares + lower_debt
        total: true
        charted: true

      - id: placed_2b
        number: "21"
        label: Add Level 2B securities placed as collateral under repo
        cite: para 153
        when: {head: repos, collateral: level_2b}
        of: [collateral_value, amount]
        <<: *due_in_30_days
        factor_pct: 50

      - id: taken_2b
        number: "22"
        label: Deduct Level 2B securities acquired as collateral under reverse repo
        cite: para 153
        when: {is: free_and_performing, head: reverse_repos, collateral: level_2b, maturity_date: future}
        of: [collateral_value, amount]
        <<: *due_in_30_days
        factor_pct: 50

      - id: adjusted_2b
        number: "23"
        label: Total adjusted Level 2B assets
        cite: paras 153 and 154
        formula: level_2b + placed_2b - taken_2b
        total: true

      # The caps on Level 2 assets, and the stock (items 24 to 26).
      - id: cap_15
        label: Adjustment for the 15% cap
        cite: paras 148 and 155
        formula: max(adjusted_2b - 15 / 85 * (adjusted_1 + adjusted_2a), adjusted_2b - 15 / 60 * adjusted_1, 0)

      - id: cap_40
        label: Adjustment for the 40% cap
        cite: paras 148 and 155
        formula: max(adjusted_2a + adjusted_2b - cap_15 - 2 / 3 * adjusted_1, 0)

      # This equals the three levels less cap_15 and cap_40. It is written as one `max` because, where the lines are
      # ranges, taking off the two caps separately would count the same uncertainty twice.
      - id: capped
        number: "24"
        label: Total stock of HQLA
        cite: para 148
        says: >-
          The stock is the sum of the three levels of liquid assets, less the adjustments for the two caps. The two
          adjustments are worked out in one step, as the greater of the adjustment for the first cap and the whole
          excess over the 40% cap. The result is the same, and its range is narrower when some inputs are uncertain.
        formula: >-
          level_1 + level_2a + level_2b - max(adjusted_2b - 15 / 85 * (adjusted_1 + adjusted_2a), adjusted_2b
          - 15 / 60 * adjusted_1, adjusted_2a + adjusted_2b - 2 / 3 * adjusted_1, 0)
        total: true

      - id: untransferable
        number: "25"
        label: Adjustment for liquidity transfer restrictions
        cite: paras 108 and 113
        formula: untransferable_liquid_assets

      - id: stock
        number: "26"
        label: Consolidated total stock of HQLA
        formula: capped - untransferable
        total: true
        charted: true

      # Cash outflows. As on the form, a subtotal stands above its parts. A deposit is stable as far as it is insured,
      # if it is also a relationship account. IMB is internet and mobile banking, which the column `digital` gives.
      - id: retail
        heading: Cash outflows
        number: "1"
        label: Retail deposits
        formula: all_retail_stable + all_retail_less_stable
        charted: true

      - id: all_retail_stable
        number: 1(i)
        label: Stable deposits
        cite: para 163
        formula: retail_stable_digital + retail_stable

      - id: retail_stable_digital
        number: 1(i)a
        label: "Retail stable deposits: with IMB"
        cite: paras 162, 163 and 168
        when: {funder: retail, is: deposit, relationship: "yes", digital: "yes"}
        unless: {is: deposit_held_for_a_loan}
        within: insured_amount
        <<: *runs_off_in_30_days
        factor_pct: [{value: 5}, {since: 2026-04-01, value: 7.5}]

      - id: retail_stable
        number: 1(i)b
        label: "Retail stable deposits: without IMB"
        cite: paras 162 and 163
        when: {funder: retail, is: deposit, relationship: "yes", digital: "no"}
        unless: {is: deposit_held_for_a_loan}
        within: insured_amount
        <<: *runs_off_in_30_days
        factor_pct: 5

      - id: all_retail_less_stable
        number: 1(ii)
        label: Less stable deposits
        cite: para 164
        formula: retail_less_stable_digital + retail_less_stable

      - id: retail_less_stable_digital
        number: 1(ii)a
        label: "Retail less stable deposits: with IMB"
        cite: paras 162, 164 and 168
        when: {funder: retail, is: deposit, digital: "yes"}
        unless: {is: deposit_held_for_a_loan}
        beyond: insured_amount
        whole_if: {relationship: "no"}
        <<: *runs_off_in_30_days
        factor_pct: [{value: 10}, {since: 2026-04-01, value: 12.5}]

      - id: retail_less_stable
        number: 1(ii)b
        label: "Retail less stable deposits: without IMB"
        cite: paras 162 and 164
        when: {funder: retail, is: deposit, digital: "no"}
        unless: {is: deposit_held_for_a_loan}
        beyond: insured_amount
        whole_if: {relationship: "no"}
        <<: *runs_off_in_30_days
        factor_pct: 10

      - id: wholesale
        number: "2"
        label: Unsecured wholesale funding
        formula: small_business + operational + corporate + other_entities
        charted: true

      - id: small_business
        number: 2(i)
        label: Demand and term deposits of small business customers
        cite: para 167
        formula: all_small_stable + all_small_less_stable

      - id: all_small_stable
        number: 2(i)a
        label: Stable deposits
        cite: para 167
        formula: small_stable_digital + small_stable

      - id: small_stable_digital
        number: 2(i)a i
        label: "Small business stable deposits: with IMB"
        cite: paras 167 and 168
        when: {funder: small_business, is: deposit, relationship: "yes", digital: "yes"}
        unless: {is: deposit_held_for_a_loan}
        within: insured_amount
        <<: *runs_off_in_30_days
        factor_pct: retail_stable_digital.factor_pct

      - id: small_stable
        number: 2(i)a ii
        label: "Small business stable deposits: without IMB"
        cite: para 167
        when: {funder: small_business, is: deposit, relationship: "yes", digital: "no"}
        unless: {is: deposit_held_for_a_loan}
        within: insured_amount
        <<: *runs_off_in_30_days
        factor_pct: retail_stable.factor_pct

      - id: all_small_less_stable
        number: 2(i)b
        label: Less stable deposits
        cite: para 167
        formula: small_less_stable_digital + small_less_stable

      - id: small_less_stable_digital
        number: 2(i)b i
        label: "Small business less stable deposits: with IMB"
        cite: paras 167 and 168
        when: {funder: small_business, is: deposit, digital: "yes"}
        unless: {is: deposit_held_for_a_loan}
        beyond: insured_amount
        whole_if: {relationship: "no"}
        <<: *runs_off_in_30_days
        factor_pct: retail_less_stable_digital.factor_pct

      - id: small_less_stable
        number: 2(i)b ii
        label: "Small business less stable deposits: without IMB"
        cite: para 167
        when: {funder: small_business, is: deposit, digital: "no"}
        unless: {is: deposit_held_for_a_loan}
        beyond: insured_amount
        whole_if: {relationship: "no"}
        <<: *runs_off_in_30_days
        factor_pct: retail_less_stable.factor_pct

      - id: operational
        number: 2(ii)
        label: Operational deposits
        cite: para 170
        formula: operational_insured + operational_uninsured

      - id: operational_insured
        number: 2(ii)a
        label: "Operational deposits: covered by deposit insurance"
        cite: para 170
        when: {is: from_wholesale_customer and operational_deposit}
        unless: {is: deposit_held_for_a_loan}
        within: insured_amount
        <<: *runs_off_in_30_days
        factor_pct: 5

      - id: operational_uninsured
        number: 2(ii)b
        label: "Operational deposits: not covered by deposit insurance"
        cite: para 170
        when: {is: from_wholesale_customer and operational_deposit}
        unless: {is: deposit_held_for_a_loan}
        beyond: insured_amount
        <<: *runs_off_in_30_days
        factor_pct: 25

      - id: corporate
        number: 2(iii)
        label: Non-financial corporates, sovereigns, central banks, MDBs and PSEs
        cite: paras 166 and 169(1)
        when: {is: from_corporate_or_public_body}
        unless: [{head: repos}, {is: deposit_held_for_a_loan}, {is: operational_deposit}]
        <<: *runs_off_in_30_days
        factor_pct: 40

      - id: other_entities
        number: 2(iv)
        label: Funding from other legal entity customers
        cite: paras 166 and 169
        basis: assumption
        because: The form has no line for paper and borrowings that persons or small businesses hold.
        says: Funding from persons and small businesses, other than deposits, runs off in full when it falls due.
        when:
          - {funder: [financial, development_bank]}
          - {funder: [retail, small_business], is: unsecured_debt}
        unless: [{head: repos}, {is: deposit_held_for_a_loan}, {is: operational_deposit}]
        <<: *runs_off_in_30_days
        factor_pct: 100

      - id: secured
        number: "3"
        label: Secured funding
        cite: para 171
        formula: secured_1 + secured_2a + secured_2b + secured_other
        charted: true

      - id: secured_1
        number: 3(i)
        label: "Secured funding: with a central bank, or backed by Level 1 assets"
        cite: para 172
        when: [{head: repos, collateral: level_1}, {is: rupee_repo_with_central_bank}]
        <<: *runs_off_in_30_days
        factor_pct: 0

      - id: secured_2a
        number: 3(ii)
        label: "Secured funding: backed by Level 2A assets"
        cite: para 172
        when: {head: repos, collateral: level_2a}
        unless: {is: rupee_repo_with_central_bank}
        <<: *runs_off_in_30_days
        factor_pct: 15

      - id: secured_2b
        number: 3(iii)
        label: "Secured funding: backed by Level 2B assets"
        cite: para 172
        when: {head: repos, collateral: level_2b}
        unless: {is: rupee_repo_with_central_bank}
        <<: *runs_off_in_30_days
        factor_pct: 50

      - id: secured_other
        number: 3(iv)
        label: Any other secured funding
        cite: para 172
        when: {head: repos, collateral: [other, margin]}
        unless: {is: rupee_repo_with_central_bank}
        <<: *runs_off_in_30_days
        factor_pct: 100

      - id: additional
        number: "4"
        label: Additional requirements
        formula: collateral_needs + structured + undrawn + contingent + other_outflows
        charted: true

      - id: derivatives_out
        number: 4(i)
        label: Net derivative cash outflows
        cite: para 173
        formula: derivative_outflows
        factor_pct: 100
        stricter: higher

      - id: downgrade
        number: 4(ii)
        label: Liquidity needs on downgrade triggers
        cite: para 174
        formula: downgrade_calls
        factor_pct: 100
        stricter: higher

      - id: look_back
        number: 4(iii)
        label: Market valuation changes on derivatives, by look-back
        cite: para 176
        formula: collateral_look_back
        factor_pct: 100
        stricter: higher

      - id: posted
        number: 4(iv)
        label: Valuation changes on non-Level 1 posted collateral
        cite: para 175
        formula: collateral_posted
        factor_pct: 20
        stricter: higher

      - id: recallable
        number: 4(v)
        label: Excess non-segregated collateral that could be called
        cite: para 178
        formula: collateral_excess
        factor_pct: 100
        stricter: higher

      - id: uncalled
        number: 4(vi)
        label: Contractually required collateral not yet demanded
        cite: para 179
        formula: collateral_due
        factor_pct: 100
        stricter: higher

      - id: substitutable
        number: 4(vii)
        label: Collateral substitution to non-HQLA assets
        cite: para 180
        formula: collateral_substitutable
        factor_pct: 100
        stricter: higher

      - id: structured
        number: 4(viii)
        label: Loss of funding on structured financing instruments
        spellings: ["ABCP, SIVs, SPVs etc. maturing within the 30 days period"]
        cite: para 177
        formula: conduits + asset_backed

      - id: conduits
        number: 4(viii)a
        label: Liabilities from maturing ABCP, SIVs and SPVs
        cite: para 177
        formula: conduit_paper_due
        factor_pct: 100
        stricter: higher

      - id: asset_backed
        number: 4(viii)b
        label: Maturing asset backed securities
        cite: para 177
        formula: asset_backed_due
        factor_pct: 100
        stricter: higher

      - id: undrawn
        number: 4(ix)
        label: Undrawn committed credit and liquidity facilities
        cite: paras 181 and 182
        formula: >-
          undrawn_retail + undrawn_credit + undrawn_liquidity + undrawn_banks + undrawn_financial_credit
          + undrawn_financial_liquidity + undrawn_other

      - id: undrawn_retail
        number: 4(ix)a
        label: "Undrawn facilities: retail and small business clients"
        cite: paras 181 and 182
        when: {is: commitment, facility: [credit, liquidity], client: retail}
        of: face_amount
        factor_pct: 5
        stricter: higher

      - id: undrawn_credit
        number: 4(ix)b
        label: "Undrawn facilities: non-financial corporates and public bodies, credit"
        cite: paras 181 and 182
        when: {is: commitment, facility: credit, client: corporate}
        of: face_amount
        factor_pct: 10
        stricter: higher

      - id: undrawn_liquidity
        number: 4(ix)c
        label: "Undrawn facilities: non-financial corporates and public bodies, liquidity"
        cite: paras 181 and 182
        when: {is: commitment, facility: liquidity, client: corporate}
        of: face_amount
        factor_pct: 30
        stricter: higher

      - id: undrawn_banks
        number: 4(ix)d
        label: "Undrawn facilities: banks"
        cite: paras 181 and 182
        when: {is: commitment, facility: [credit, liquidity], counterparty: bank}
        of: face_amount
        factor_pct: 40
        stricter: higher

      - id: undrawn_financial_credit
        number: 4(ix)e
        label: "Undrawn facilities: other financial institutions, credit"
        cite: paras 181 and 182
        when: {is: commitment, facility: credit, counterparty: [other_financial, development_bank]}
        of: face_amount
        factor_pct: 40
        stricter: higher

      - id: undrawn_financial_liquidity
        number: 4(ix)f
        label: "Undrawn facilities: other financial institutions, liquidity"
        cite: paras 181 and 182
        when: {is: commitment, facility: liquidity, counterparty: [other_financial, development_bank]}
        of: face_amount
        factor_pct: 100
        stricter: higher

      - id: undrawn_other
        number: 4(ix)g
        label: "Undrawn facilities: other legal entity customers"
        cite: paras 181 and 182
        when: {is: commitment, facility: [credit, liquidity], client: other_entity}
        of: face_amount
        factor_pct: 100
        stricter: higher

      - id: contingent
        number: 4(x)
        label: Other contingent funding liabilities
        formula: guarantees + revocable + other_contingent

      - id: guarantees
        number: 4(x)a
        label: Guarantees, letters of credit and trade finance
        when: {head: guarantees}
        of: face_amount
        factor_pct: 3
        stricter: higher

      - id: revocable
        number: 4(x)b
        label: Revocable credit and liquidity facilities
        when: {is: commitment, facility: revocable}
        of: face_amount
        factor_pct: 5
        stricter: higher

      - id: other_contingent
        number: 4(x)c
        label: Any other contingent funding
        formula: non_contractual_obligations
        factor_pct: 5
        stricter: higher

      # Workings for item 4(xi). A payable with no date makes this first line a range, from none of it to all of it.
      - id: payables
        label: Other liabilities that fall due
        cite: para 185
        says: A payable with no date may or may not fall due within 30 days. A provision with none does not.
        when: {side: liability, funder: nobody}
        unless:
          head: [equity_capital, reserves, advance_income, guarantees, loan_commitments, unavailed_limits,
                 credit_lines_committed, fx_swaps_buy_sell]
        <<: *due_in_30_days
        working: true

      - id: interest_due
        label: Interest that falls due
        cite: para 185
        when: {side: liability, balance_sheet: "yes"}
        unless: {funder: nobody}
        <<: *due_in_30_days
        flows: interest
        working: true

      - id: from_clients
        label: Half of the inflows from retail and non-financial corporate clients
        cite: para 183
        when:
          is: loan_or_placement
          counterparty: [person, small_business, corporate, trust_or_firm]
          borrower: [retail, wholesale]
          brings_inflow: "yes"
        <<: *due_in_30_days
        flows: both
        factor_pct: 50
        stricter: lower
        working: true

      # `event_outflows`, in the note, is a head of the book.
      - id: to_lend
        label: Obligations to lend beyond the inflows that count
        cite: para 183
        note: What is promised to any other client counts in full (para 185). Give it as event_outflows, with its date.
        formula: max(obligations_to_lend - from_clients, 0)
        working: true

      - id: in_credit
        label: Running accounts on which the bank owes
        cite: para 185
        when: {wrong_side: owed}
        working: true

      - id: owed_on_accounts
        label: What the bank owes on them
        cite: para 185
        formula: max(0 - in_credit, 0)
        working: true

      - id: other_outflows
        number: 4(xi)
        label: Any other contractual outflows
        cite: para 185
        formula: payables + interest_due + to_lend + owed_on_accounts
        factor_pct: 100
        stricter: higher

      - id: collateral_needs
        label: Derivatives and collateral
        formula: derivatives_out + downgrade + look_back + posted + recallable + uncalled + substitutable
        working: true

      - id: outflows
        number: B
        label: Total cash outflows
        cite: para 157
        formula: retail + wholesale + secured + additional
        total: true

      # Cash inflows.
      - id: lent
        heading: Cash inflows
        number: "1"
        label: Maturing secured lending transactions
        cite: para 193
        formula: lent_1 + lent_2a + lent_2b

      - id: lent_1
        number: 1(i)
        label: "Maturing secured lending: with Level 1 assets"
        cite: para 193(1)
        when: {head: reverse_repos, collateral: level_1}
        unless: {brings_inflow: "no"}
        <<: *due_in_30_days
        flows: both
        factor_pct: 0
        stricter: lower

      - id: lent_2a
        number: 1(ii)
        label: "Maturing secured lending: with Level 2A assets"
        cite: para 193(2)
        when: {head: reverse_repos, collateral: level_2a}
        unless: {brings_inflow: "no"}
        <<: *due_in_30_days
        flows: both
        factor_pct: 15
        stricter: lower

      - id: lent_2b
        number: 1(iii)
        label: "Maturing secured lending: with Level 2B assets"
        cite: para 193(2)
        when: {head: reverse_repos, collateral: level_2b}
        unless: {brings_inflow: "no"}
        <<: *due_in_30_days
        flows: both
        factor_pct: 50
        stricter: lower

      - id: margin_loans
        number: "2"
        label: Margin lending backed by all other collateral
        cite: para 193(4)
        when: {head: reverse_repos, collateral: margin}
        unless: {brings_inflow: "no"}
        <<: *due_in_30_days
        flows: both
        factor_pct: 50
        stricter: lower

      - id: lent_other
        number: "3"
        label: Secured lending on all other assets
        spellings: [All other assets]
        cite: para 193(3)
        when: {head: reverse_repos, collateral: other}
        unless: {brings_inflow: "no"}
        <<: *due_in_30_days
        flows: both
        factor_pct: 100
        stricter: lower

      - id: credit_lines
        number: "4"
        label: Lines of credit that the bank holds
        when: {head: [credit_lines_available, export_refinance_available]}
        factor_pct: 0
        stricter: lower

      - id: by_counterparty
        number: "5"
        label: Other inflows by counterparty
        cite: paras 186 to 189
        formula: from_retail + from_wholesale + from_financial

      - id: from_retail
        number: 5(i)
        label: Inflows from retail and small business counterparties
        cite: paras 186 to 189
        when: {borrower: retail, is: loan_or_placement}
        unless: {brings_inflow: "no"}
        <<: *due_in_30_days
        flows: both
        factor_pct: 50
        stricter: lower

      - id: from_wholesale
        number: 5(ii)
        label: Inflows from non-financial wholesale counterparties
        cite: paras 186 to 189
        when: {borrower: wholesale, is: loan_or_placement}
        unless: {brings_inflow: "no"}
        <<: *due_in_30_days
        flows: both
        factor_pct: 50
        stricter: lower

      - id: from_financial
        number: 5(iii)
        label: Inflows from financial institutions and central banks
        cite: paras 141(1), 170(2)(vii), 186 and 191
        says: >-
          Term balances with RBI, and securities that are not liquid assets, count here as they fall due. Operational
          deposits do not.
        when:
          - {borrower: [financial, central_bank, development_bank], is: loan_or_placement, is_operational: "no"}
          - {head: bank_current_accounts, wrong_side: "no", is_operational: "no"}
          - {is: illiquid_security}
        unless: {brings_inflow: "no"}
        <<: *due_in_30_days
        flows: both
        plus: from_rbi
        less: min(unmarked_other, securities_due)
        factor_pct: 100
        stricter: lower

      - id: from_rbi
        label: Of which term balances with RBI
        cite: para 141(1)
        when: {head: rbi_excess_balances, maturity_date: future}
        unless: {brings_inflow: "no"}
        <<: *due_in_30_days
        after: 1d
        flows: both
        stricter: lower
        working: true

      - id: securities_due
        label: Of which securities, before any that were given in repo
        cite: para 191
        when: {is: illiquid_security}
        unless: {brings_inflow: "no"}
        <<: *due_in_30_days
        flows: both
        stricter: lower
        working: true

      - id: derivatives_in
        number: "6"
        label: Net derivatives cash inflows
        cite: para 192
        formula: derivative_inflows
        factor_pct: 100
        stricter: lower

      - id: other_inflows
        number: "7"
        label: Other contractual cash inflows
        cite: para 190
        when: {head: other_assets, nature: [receivable, trade_date]}
        unless: {brings_inflow: "no"}
        <<: *due_in_30_days
        flows: both
        factor_pct: 50
        stricter: lower

      - id: inflows
        number: D
        label: Total cash inflows
        cite: para 158
        formula: lent + margin_loans + lent_other + credit_lines + by_counterparty + derivatives_in + other_inflows
        total: true
        charted: true

      # Net outflows, and the ratio.
      - id: difference
        number: E
        label: Total cash outflows less total cash inflows
        formula: outflows - inflows
        total: true

      - id: floor
        number: F
        label: 25% of total cash outflows
        cite: para 159
        formula: outflows
        factor_pct: 25
        stricter: higher
        total: true

      - id: net_outflows
        number: G
        label: Total net cash outflows
        cite: para 159
        formula: max(difference, floor)
        total: true
        charted: true

      - id: ratio
        label: Liquidity coverage ratio
        spellings: [LCR]
        cite: paras 101 and 102
        kind: per_cent
        formula: 100 * stock / net_outflows
        total: true

      # Workings for repo collateral. For each level, what was given in repo is set against the securities that the book
      # marks as encumbered. Any shortfall is `unmarked`, and the lines above take it off the free securities.
      # The first two lines are shown for information, and no formula uses them. The `marked_` lines need no test of
      # encumbrance, since an asset has a `collateral_level` only if it is marked as encumbered.
      - id: given_in_repo
        label: Cash raised in repo
        cite: para 127
        when: {head: repos}
        working: true

      - id: marked
        label: Securities marked as encumbered
        cite: para 127
        when:
          head: [slr_securities, non_slr_securities, recapitalisation_bonds, equity_investments, reverse_repos]
          pledged: "yes"
        of: [collateral_value, market_value, amount_less_provision]
        working: true

      - id: given_1
        label: "Collateral given in repo: Level 1"
        cite: para 127
        when: {head: repos, collateral_level: level_1}
        of: [collateral_value, amount]
        working: true

      - id: marked_1
        label: "Securities marked as encumbered: Level 1"
        cite: para 127
        when: {side: asset, collateral_level: level_1}
        of: [collateral_value, market_value, amount_less_provision]
        working: true

      - id: unmarked_1
        label: "Collateral that no marked security covers: Level 1"
        cite: para 127
        formula: max(given_1 - marked_1, 0)
        working: true

      - id: given_2a
        label: "Collateral given in repo: Level 2A"
        cite: para 127
        when: {head: repos, collateral_level: level_2a}
        of: [collateral_value, amount]
        working: true

      - id: marked_2a
        label: "Securities marked as encumbered: Level 2A"
        cite: para 127
        when: {side: asset, collateral_level: level_2a}
        of: [collateral_value, market_value, amount_less_provision]
        working: true

      - id: unmarked_2a
        label: "Collateral that no marked security covers: Level 2A"
        cite: para 127
        formula: max(given_2a - marked_2a, 0)
        working: true

      - id: given_2b
        label: "Collateral given in repo: Level 2B"
        cite: para 127
        when: {head: repos, collateral_level: level_2b}
        of: [collateral_value, amount]
        working: true

      - id: marked_2b
        label: "Securities marked as encumbered: Level 2B"
        cite: para 127
        when: {side: asset, collateral_level: level_2b}
        of: [collateral_value, market_value, amount_less_provision]
        working: true

      - id: unmarked_2b
        label: "Collateral that no marked security covers: Level 2B"
        cite: para 127
        formula: max(given_2b - marked_2b, 0)
        working: true

      - id: given_other
        label: "Collateral given in repo: other"
        cite: para 127
        when: {head: repos, collateral_level: other}
        of: [collateral_value, amount]
        working: true

      - id: marked_other
        label: "Securities marked as encumbered: other"
        cite: para 127
        when: {side: asset, collateral_level: other}
        of: [collateral_value, market_value, amount_less_provision]
        working: true

      - id: unmarked_other
        label: "Collateral that no marked security covers: other"
        cite: para 127
        formula: max(given_other - marked_other, 0)
        working: true

      - id: unmarked
        label: Collateral that no marked security covers
        cite: para 127
        basis: assumption
        because: A book may list its repos without marking the securities that were given for them.
        says: >-
          Collateral given in a repo counts at collateral_value, or at the cash raised if that column is blank. It is
          matched with securities of the same level that are marked as encumbered. Any unmatched collateral is deducted
          from the unencumbered securities of that level or, if it is not a liquid asset, from the inflows on securities
          that are not liquid assets.
        formula: unmarked_1 + unmarked_2a + unmarked_2b + unmarked_other
        working: true

      # The public table, which regroups the figures above. `form` starts a new table, and `averaged` says that a bank
      # publishes it as an average over a period.
      - id: public_liquid
        form: Public disclosure of the liquidity coverage ratio
        averaged: true
        itemised: true
        number: "1"
        label: Total high quality liquid assets (HQLA)
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(ii)
        formula: level_1 + level_2a + level_2b

      - id: public_retail
        number: "2"
        label: Retail deposits and deposits from small business customers
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(ii)
        formula: public_stable + public_less_stable

      - id: public_stable
        number: (i)
        label: Stable deposits
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(ii)
        formula: all_retail_stable + all_small_stable

      - id: public_less_stable
        number: (ii)
        label: Less stable deposits
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(ii)
        formula: all_retail_less_stable + all_small_less_stable

      - id: public_wholesale
        number: "3"
        label: Unsecured wholesale funding
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(ii)
        formula: public_operational + public_non_operational + public_debt

      - id: public_operational
        number: (i)
        label: Operational deposits (all counterparties)
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(ii)
        formula: operational

      - id: corporate_deposits
        label: "Non-operational deposits: non-financial"
        when: {is: from_corporate_or_public_body and non_operational_deposit}
        unless: {is: deposit_held_for_a_loan}
        <<: *runs_off_in_30_days
        factor_pct: corporate.factor_pct
        working: true

      - id: financial_deposits
        label: "Non-operational deposits: financial"
        when: {funder: [financial, development_bank], is: non_operational_deposit}
        unless: {is: deposit_held_for_a_loan}
        <<: *runs_off_in_30_days
        factor_pct: other_entities.factor_pct
        working: true

      - id: public_non_operational
        number: (ii)
        label: Non-operational deposits (all counterparties)
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(ii)
        formula: corporate_deposits + financial_deposits

      - id: corporate_debt
        label: "Unsecured debt: non-financial"
        when: {is: from_corporate_or_public_body and unsecured_debt}
        unless: {is: deposit_held_for_a_loan}
        <<: *runs_off_in_30_days
        factor_pct: corporate.factor_pct
        working: true

      - id: other_debt
        label: "Unsecured debt: other"
        when: {funder: [financial, development_bank, retail, small_business], is: unsecured_debt}
        unless: {is: deposit_held_for_a_loan}
        <<: *runs_off_in_30_days
        factor_pct: other_entities.factor_pct
        working: true

      - id: public_debt
        number: (iii)
        label: Unsecured debt
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(ii)
        formula: corporate_debt + other_debt

      - id: public_secured
        number: "4"
        label: Secured wholesale funding
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(ii)
        formula: secured

      - id: public_additional
        number: "5"
        label: Additional requirements
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(ii)
        formula: public_derivatives + public_debt_products + public_facilities

      - id: public_derivatives
        number: (i)
        label: Outflows related to derivative exposures and other collateral requirements
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(ii)
        formula: collateral_needs

      - id: public_debt_products
        number: (ii)
        label: Outflows related to loss of funding on debt products
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(ii)
        formula: structured

      - id: public_facilities
        number: (iii)
        label: Credit and liquidity facilities
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(ii)
        formula: undrawn

      - id: public_contractual
        number: "6"
        label: Other contractual funding obligations
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(ii)
        formula: other_outflows

      - id: public_contingent
        number: "7"
        label: Other contingent funding obligations
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(ii)
        formula: contingent

      - id: public_outflows
        number: "8"
        label: Total cash outflows
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(ii)
        formula: >-
          public_retail + public_wholesale + public_secured + public_additional + public_contractual + public_contingent
        total: true

      - id: public_lent
        number: "9"
        label: Secured lending (e.g. reverse repos)
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(ii)
        formula: lent + margin_loans + lent_other

      - id: public_performing
        number: "10"
        label: Inflows from fully performing exposures
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(ii)
        formula: by_counterparty

      - id: public_other_inflows
        number: "11"
        label: Other cash inflows
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(ii)
        formula: credit_lines + derivatives_in + other_inflows

      - id: public_inflows
        number: "12"
        label: Total cash inflows
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(ii)
        formula: public_lent + public_performing + public_other_inflows
        total: true

      - id: public_stock
        number: "13"
        label: Total HQLA
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(ii)
        formula: public_liquid - max(level_1 + level_2a + level_2b - stock, 0)
        total: true

      - id: public_net
        number: "14"
        label: Total net cash outflows
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(ii)
        formula: max(public_outflows - public_inflows, public_outflows * floor.factor_pct / 100)
        total: true

      - id: public_ratio
        number: "15"
        label: Liquidity coverage ratio (%)
        spellings: [LCR]
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(ii)
        kind: per_cent
        formula: 100 * public_stock / public_net
        # Where only the public table is filed, the limit on `ratio` is tested on this line.
        restates: ratio
        total: true

    limits:
      - id: lcr
        title: Liquidity coverage ratio
        cite: para 102
        line: ratio
        at_least: 100
        # With no net outflows there is no ratio. The limit then passes, unless the stock is negative.
        nil_base: pass
        # A breach says how much more of these would cure it.
        cured_by: "level 1 assets"

      - id: lcr.repo_collateral
        title: Securities given in repo are not counted as liquid
        cite: para 127
        line: unmarked
        at_most: 0
        # Going past this limit is a warning, and not a breach.
        fails_as: flag

    examples:
      - name: each kind of liquid asset, and 30-day repos unwound
        given:
          - {head: cash, amount: 1000}
          - {head: rbi_excess_balances, amount: 100}
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: sovereign_0}
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: public_20}
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: corporate, rating: AA-}
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: corporate, rating: A1+}
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: sovereign_50}
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: corporate, rating: A+}
          - {head: equity_investments, amount: 100, issuer: index_equity, listed: "yes"}
          - {head: repos, amount: 100, maturity_date: +30d, counterparty: bank, collateral: level_1}
          - {head: repos, amount: 100, maturity_date: +30d, counterparty: bank, collateral: level_2a}
          - {head: repos, amount: 100, maturity_date: +30d, counterparty: bank, collateral: level_2b}
          - {head: repos, amount: 100, maturity_date: +30d, counterparty: bank, collateral: other}
          - {head: repos, amount: 100, maturity_date: +31d, counterparty: bank, collateral: other}
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: government, encumbered: "yes"}
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: public_20, encumbered: "yes"}
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: sovereign_50, encumbered: "yes"}
          - {head: reverse_repos, amount: 200, maturity_date: +30d, counterparty: bank, collateral: level_1}
          - {head: reverse_repos, amount: 200, maturity_date: +30d, counterparty: bank, collateral: level_2a}
          - {head: reverse_repos, amount: 200, maturity_date: +30d, counterparty: bank, collateral: level_2b}
          - {head: reverse_repos, amount: 200, maturity_date: +30d, counterparty: bank, collateral: other}
          - {head: reverse_repos, amount: 200, maturity_date: +31d, counterparty: bank, collateral: other}
          - {head: reverse_repos, amount: 200, maturity_date: +30d, counterparty: bank, collateral: margin}
        settings: {company: {ndtl: 1000, slr_pct: 19}}
        then:
          above_slr: 10
          msf: 20
          fallcr: 160
          level_1: 1390
          adjusted_1: 1690
          level_2a: 425
          adjusted_2a: 340
          level_2b: 250
          adjusted_2b: 200
          stock: 2065
          secured: 165
          inflows: 430
          net_outflows: 41.25
      - name: both caps bind
        given:
          - {head: cash, amount: 100}
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: public_20}
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: sovereign_50}
        settings: {company: {ndtl: 100, slr_pct: 18}}
        then: {cap_15: 25, cap_40: 43.33, stock: 166.67}
      - name: government securities count in full until March 2026
        given:
          - {head: slr_securities, amount: 100, issuer: government, maturity_date: 2026-12-31}
          - {head: slr_securities, amount: 100, issuer: government, maturity_date: 2029-12-31}
          - {head: slr_securities, amount: 100, issuer: government, maturity_date: 2033-12-31}
          - {head: slr_securities, amount: 100, issuer: government, maturity_date: 2038-12-31}
          - {head: slr_securities, amount: 100, issuer: government, maturity_date: 2050-12-31}
        settings: {as_of: 2026-03-31}
        then: {government: 500}
      - name: and bear margins from April, by the last day of each band and the day after
        given:
          - {head: slr_securities, amount: 100, issuer: government, maturity_date: 2027-04-01}
          - {head: slr_securities, amount: 100, issuer: government, maturity_date: 2027-04-02}
          - {head: slr_securities, amount: 100, issuer: government, maturity_date: 2031-04-01}
          - {head: slr_securities, amount: 100, issuer: government, maturity_date: 2031-04-02}
          - {head: slr_securities, amount: 100, issuer: government, maturity_date: 2036-04-01}
          - {head: slr_securities, amount: 100, issuer: government, maturity_date: 2036-04-02}
          - {head: slr_securities, amount: 100, issuer: government, maturity_date: 2041-04-01}
          - {head: slr_securities, amount: 100, issuer: government, maturity_date: 2041-04-02}
        settings: {as_of: 2026-04-01}
        then: {government: 783.5}
      - name: a state's loans bear no margin in March 2026
        given:
          - {head: slr_securities, amount: 100, issuer: government, maturity_date: 2029-12-31, state_loan: "yes", rating: AAA}
          - {head: slr_securities, amount: 200, issuer: government, maturity_date: 2029-12-31, state_loan: "yes"}
        settings: {as_of: 2026-03-31}
        then: {government: 300}
      - name: and from April 2% at three years if they are rated, and else 3%
        given:
          - {head: slr_securities, amount: 100, issuer: government, maturity_date: 2029-12-31, state_loan: "yes", rating: AAA}
          - {head: slr_securities, amount: 200, issuer: government, maturity_date: 2029-12-31, state_loan: "yes"}
        settings: {as_of: 2026-04-01}
        then: {government: 292}
      - name: a balance with RBI is liquid overnight, an inflow up to 30 days, and then neither
        given:
          - {head: rbi_excess_balances, amount: 100, maturity_date: +1d}
          - {head: rbi_excess_balances, amount: 200, maturity_date: +2d}
          - {head: rbi_excess_balances, amount: 400, maturity_date: +31d}
          - {head: cash, amount: 1000, maturity_date: +1d}
          - {head: cash, amount: 2000, maturity_date: +2d}
          - {head: bank_current_accounts, amount: 4000, maturity_date: +31d, operational: "no"}
        settings: {company: {ndtl: 100, slr_pct: 18}}
        then: {level_1: 1100, inflows: 200}
      - name: a bond that takes more than 30 days to sell is not in the stock
        given:
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: sovereign_0, defeasance_days: 30}
          - {head: non_slr_securities, amount: 200, maturity_date: +2y, issuer: sovereign_0, defeasance_days: 31}
        then: {foreign_sovereign: 100}
      - name: only half of what retail and corporate clients repay is set against obligations to lend
        given:
          - {head: term_loans, amount: 100, maturity_date: +30d, counterparty: corporate}
          - {head: term_loans, amount: 400, maturity_date: +30d, counterparty: sovereign}
        settings: {company: {obligations_to_lend: 200}}
        then: {other_outflows: 150}
      - name: retail deposits run off at 5 and 10% until March 2026
        given:
          - {head: savings_deposits, amount: 300, insured_amount: 100, counterparty: person, relationship: "yes", digital: "yes"}
          - {head: savings_deposits, amount: 300, insured_amount: 100, counterparty: person, relationship: "yes", digital: "no"}
        settings: {as_of: 2026-03-31}
        then: {retail_stable_digital: 5, retail_stable: 5, retail_less_stable_digital: 20, retail_less_stable: 20}
      - name: and at 2.5 points more from April, if they can be moved by internet or mobile
        given:
          - {head: savings_deposits, amount: 300, insured_amount: 100, counterparty: person, relationship: "yes", digital: "yes"}
          - {head: savings_deposits, amount: 300, insured_amount: 100, counterparty: person, relationship: "yes", digital: "no"}
        settings: {as_of: 2026-04-01}
        then: {retail_stable_digital: 7.5, retail_stable: 5, retail_less_stable_digital: 25, retail_less_stable: 20}
      - name: a deposit that cannot be withdrawn counts on its thirtieth day, and not after
        given:
          - {head: term_deposits, amount: 300, insured_amount: 100, counterparty: person, relationship: "yes",
             non_callable: "yes", digital: "no", maturity_date: +30d}
          - {head: term_deposits, amount: 300, insured_amount: 100, counterparty: person, relationship: "yes",
             non_callable: "yes", digital: "no", maturity_date: +31d}
        then: {retail_stable: 5}
      - name: wholesale funding, commitments and loans of each kind
        given:
          - {head: current_deposits, amount: 300, insured_amount: 100, counterparty: corporate, operational: "yes"}
          - {head: current_deposits, amount: 100, counterparty: corporate}
          - {head: call_borrowings, amount: 100, maturity_date: +1d}
          - {head: loan_commitments, amount: 1, face_amount: 100, facility: credit, counterparty: person}
          - {head: loan_commitments, amount: 1, face_amount: 100, facility: credit, counterparty: corporate}
          - {head: loan_commitments, amount: 1, face_amount: 100, facility: liquidity, counterparty: corporate}
          - {head: loan_commitments, amount: 1, face_amount: 100, facility: credit, counterparty: bank}
          - {head: loan_commitments, amount: 1, face_amount: 100, facility: credit, counterparty: other_financial}
          - {head: loan_commitments, amount: 1, face_amount: 100, facility: liquidity, counterparty: other_financial}
          - {head: loan_commitments, amount: 1, face_amount: 100, facility: revocable, counterparty: corporate}
          - {head: guarantees, amount: 1, face_amount: 100, maturity_date: +1y}
          - {head: bills_payable, amount: 100}
          - {head: credit_lines_available, amount: 100}
          - {head: term_loans, amount: 100, maturity_date: +30d, counterparty: person}
          - {head: term_loans, amount: 100, maturity_date: +30d, counterparty: corporate}
          - {head: term_loans, amount: 100, maturity_date: +30d, counterparty: other_financial}
          - {head: term_loans, amount: 100, maturity_date: +30d, counterparty: corporate, overdue_days: 1}
          - {head: other_assets, amount: 100, maturity_date: +30d, nature: receivable}
          - {head: other_assets, amount: 100, maturity_date: +30d}
        then:
          operational: 55
          wholesale: 195
          undrawn: 225
          contingent: 8
          other_outflows: 100
          outflows: 528
          inflows: 250
          public_outflows: 528
          public_inflows: 250
      - name: what derivatives and conduits may call for is given for the bank as a whole
        given: {head: cash, amount: 1000}
        settings:
          company: {derivative_outflows: 100, derivative_inflows: 100, downgrade_calls: 100, collateral_look_back: 100,
                    collateral_posted: 100, collateral_excess: 100, collateral_due: 100, collateral_substitutable: 100,
                    conduit_paper_due: 100, asset_backed_due: 100, non_contractual_obligations: 100,
                    obligations_to_lend: 100, untransferable_liquid_assets: 100, ndtl: 100, slr_pct: 18}
        then:
          collateral_needs: 620
          structured: 200
          other_contingent: 5
          other_outflows: 100
          inflows: 100
          stock: 900
      - name: a repo with too little marked as encumbered is flagged
        given:
          - {head: repos, amount: 100, maturity_date: +30d, counterparty: bank, collateral: level_1}
          - {head: slr_securities, amount: 99.5, issuer: government, maturity_date: +1y, encumbered: "yes"}
        then: {checks.lcr.repo_collateral.status: flag}
      - name: collateral that is not marked comes off the free securities of its level
        given:
          - {head: repos, amount: 100, maturity_date: +30d, counterparty: bank, collateral: level_1, collateral_value: 150}
          - {head: repos, amount: 100, maturity_date: +30d, counterparty: bank, collateral: level_2a, collateral_value: 140}
          - {head: repos, amount: 100, maturity_date: +30d, counterparty: bank, collateral: level_2b, collateral_value: 120}
          - {head: repos, amount: 100, maturity_date: +30d, counterparty: bank, collateral: other, collateral_value: 110}
          - {head: slr_securities, amount: 100, issuer: government, maturity_date: +2y}
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: sovereign_0}
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: public_20}
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: corporate, rating: AAA}
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: corporate, rating: A}
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: sovereign_50}
          - {head: non_slr_securities, amount: 100, maturity_date: +30d, issuer: financial}
          - {head: call_lending, amount: 70}
        settings: {company: {ndtl: 100, slr_pct: 18}}
        then: {level_1: 49, level_2a: 51, level_2b: 40, inflows: 70, unmarked: 520}
      - name: exactly 100% passes
        given:
          - {head: cash, amount: 1000}
          - {head: call_borrowings, amount: 1000, maturity_date: +1d}
        settings: {company: {ndtl: 100, slr_pct: 18}}
        then: {checks.lcr.status: pass, checks.lcr.repo_collateral.status: pass, public_ratio: 100}
      - name: and a rupee less is a breach
        given:
          - {head: cash, amount: 999}
          - {head: call_borrowings, amount: 1000, maturity_date: +1d}
        settings: {company: {ndtl: 100, slr_pct: 18}}
        then: {checks.lcr.status: breach}

classes:
  - id: pledged_from_april
    cite: para 165(3)
    says: From 1 April 2026 a deposit that is pledged for a facility is callable.
    otherwise: "no"
    cases:
      - {id: pledged-deposit, is: "yes", since: 2026-04-01, when: [{lien: [loan, undrawn_limit]}, {encumbered: "yes"}]}
    examples:
      - name: a non-callable deposit against an undrawn limit stays out until March 2026
        given: {head: term_deposits, amount: 100, maturity_date: +2y, counterparty: corporate, non_callable: "yes",
                lien: undrawn_limit}
        settings: {as_of: 2026-03-31}
        then: {worksheets.lcr.lines.outflows.value: 0}
      - name: and runs off from April
        given: {head: term_deposits, amount: 100, maturity_date: +2y, counterparty: corporate, non_callable: "yes",
                lien: undrawn_limit}
        settings: {as_of: 2026-04-01}
        then: {worksheets.lcr.lines.outflows.value: 40}

  - id: held_for_a_loan
    cite: para 165(1)
    says: A deposit that is pledged for a loan does not run off, unless it is released within 30 days.
    otherwise: "no"
    cases:
      - {id: lien-ends-soon, is: "no", when: {days_to_encumbered_until: {up_to: 30}}, unless: {encumbered_until: none}}
      - {id: lien-for-a-loan, is: "yes", when: {lien: loan}}
    examples:
      - name: released on the thirtieth day, on the next, and on no stated day
        given:
          - {head: term_deposits, amount: 100, maturity_date: +2y, counterparty: bank, lien: loan, encumbered_until: +30d}
          - {head: term_deposits, amount: 200, maturity_date: +2y, counterparty: bank, lien: loan, encumbered_until: +31d}
          - {head: term_deposits, amount: 400, maturity_date: +2y, counterparty: bank, lien: loan}
        then: {worksheets.lcr.lines.other_entities.value: 100}

  - id: state_margin
    cite: para 140
    says: A state's loan is rated if it has an agency's investment grade. With any other rating, or none, it is unrated.
    otherwise: unrated
    cases:
      - {id: not-a-state-loan, is: central, when: {state_loan: "no"}}
      - id: state-loan-rated
        is: rated
        when: {rating: [AAA, AA+, AA, AA-, A+, A, A-, BBB+, BBB, BBB-]}
        unless: {rating: none}
    examples:
      - name: a state loan of twelve years with no rating bears 5%
        given: {head: slr_securities, amount: 100, maturity_date: +12y, issuer: government, state_loan: "yes"}
        then: {worksheets.lcr.lines.government.value: 95}

  - id: brings_inflow
    cite: paras 186 and 187
    basis: assumption
    because: The text counts fully performing exposures, and is silent on those that are pledged.
    says: >-
      A row that is non-performing or in default, has anything overdue, or is encumbered or locked in brings no inflow.
    otherwise: "yes"
    cases:
      - id: inflow-in-doubt
        is: "no"
        when:
          - {asset_class: [substandard, doubtful, loss]}
          - {in_default: "yes"}
          - {maturity_date: past}
          - {overdue_amount: given}
          - {overdue_days: {over: 0}}
          - {pledged: ["yes", locked]}
    examples:
      - name: only the loan that is neither late nor pledged
        given:
          - {head: term_loans, amount: 100, maturity_date: +10d, coupon: 0, counterparty: bank}
          - {head: term_loans, amount: 200, maturity_date: +10d, coupon: 0, counterparty: bank, overdue_days: 1}
          - {head: term_loans, amount: 400, maturity_date: +10d, coupon: 0, counterparty: bank, encumbered: "yes"}
        then: {worksheets.lcr.lines.inflows.value: 100}

  # Whom a facility is for. A vehicle, such as a fund or a conduit, is an "other legal entity" on every date.
  - id: client
    cite: paras 167, 169 and 182; Annex II, BLR-1, A.4(ix)
    basis: assumption
    because: Para 169 speaks of funding from trusts and firms, and not of facilities to them.
    says: >-
      A facility granted to a trust or firm counts under "other legal entities" until the end of March 2026, and as a
      facility to a corporate after that. A facility to a vehicle, such as a conduit or special purpose entity, always
      counts under "other legal entities". A facility to a small business that has placed more than Rs 7.5 crore with
      the bank counts as a facility to a corporate.
    otherwise: neither
    cases:
      - id: client-retail
        is: retail
        cite: para 167
        when: [{counterparty: person}, {counterparty: small_business, small_business_funding: {up_to: 75000000}}]
      - id: client-corporate
        is: corporate
        when: {counterparty: [small_business, corporate, sovereign, central_bank, mdb, pse]}
      - {id: client-firm, is: corporate, since: 2026-04-01, when: {counterparty: trust_or_firm}}
      - {id: client-other-entity, is: other_entity, when: {counterparty: [trust_or_firm, vehicle]}}
    examples:
      - name: 5% to a customer with Rs 7.5 crore or with nothing, and 10% to one with a rupee more
        given:
          - {head: current_deposits, amount: 75000000, counterparty: small_business, customer: A}
          - {head: current_deposits, amount: 75000001, counterparty: small_business, customer: B}
          - {head: loan_commitments, amount: 1, face_amount: 100, facility: credit, counterparty: small_business, customer: A}
          - {head: loan_commitments, amount: 1, face_amount: 200, facility: credit, counterparty: small_business, customer: B}
          - {head: loan_commitments, amount: 1, face_amount: 400, facility: credit, counterparty: small_business, customer: C}
        then: {worksheets.lcr.lines.undrawn.value: 45}
      - name: a vehicle draws all of a credit facility
        given: {head: loan_commitments, amount: 1, face_amount: 100, facility: credit, counterparty: vehicle}
        then: {worksheets.lcr.lines.undrawn_other.value: 100}
      - name: in full until March 2026
        given: {head: loan_commitments, amount: 1, face_amount: 100, counterparty: trust_or_firm, facility: credit}
        settings: {as_of: 2026-03-31}
        then: {worksheets.lcr.lines.outflows.value: 100}
      - name: a tenth from April
        given: {head: loan_commitments, amount: 1, face_amount: 100, counterparty: trust_or_firm, facility: credit}
        settings: {as_of: 2026-04-01}
        then: {worksheets.lcr.lines.outflows.value: 10}
