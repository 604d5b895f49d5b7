# The words by which ledgers, registers and product names hint at a head. They lead `init` to a proposal, and play no
# part in a check. Of several entries that fit a name the last wins, so the general come first.
# An entry with `balance: debit` or `credit` is used only where that side is known.
ledger_words:
  - {id: other-assets, heads: [other_assets], words: [other asset, current asset, debtor, suspense, stationery stock, stamp]}
  - {id: other-liabilities, heads: [other_liabilities], words: [liability, suspense, duties taxes, statutory due]}
  - {id: cash, heads: [cash], words: [cash, atm, imprest]}
  - id: bank-accounts
    heads: [bank_current_accounts]
    words: [bank, current account, nostro, escrow, collection account]
    unless: [deposit, fd, placement, loan]
    balance: debit

  - id: loans
    heads: [term_loans]
    words: [loan, advances, lap, hl, tl, laa, mortgage, construction finance, builder finance, project finance, top up, topup, npa,
      emi receivable, principal receivable]
    unless: [loan from, lender, borrowing, secured loan liability]
  - {id: running-accounts, heads: [cash_credit, term_loans], words: [cash credit, overdraft, cc, od, cca, oda, kcc, wcdl, packing credit, demand loan, credit card], unless: [lender, borrowing]}
  - {id: bills, heads: [bills_purchased], words: [bill], unless: [payable]}
  - {id: leases, heads: [leased_assets], words: [leased asset, asset on lease, lease receivable]}

  - {id: borrowings, heads: [term_borrowings, other_borrowings], words: [borrowing, lender, loan from, ecb, external commercial]}
  - {id: loans-taken, heads: [term_borrowings, other_borrowings], words: [loan, tl], balance: credit}
  - {id: bank-borrowings, heads: [interbank_borrowings, term_borrowings], words: [interbank borrowing, inter bank borrowing, borrowing from bank, term money]}
  - {id: working-capital, heads: [working_capital_borrowings], words: [cash credit, overdraft, cc, od, wcdl, working capital], balance: credit}
  - {id: bonds-issued, heads: [bonds, other_borrowings], words: [ncd, debenture, bond, debt security, subordinated, sub debt], balance: credit}
  - {id: debentures, heads: [bonds], words: [ncd, debenture], unless: [investment]}
  - {id: tier-2, heads: [lower_tier2_debt, bonds], words: [tier 2, tier ii, subordinated, sub debt]}
  - {id: upper-tier-2, heads: [upper_tier2_debt, bonds], words: [upper tier]}
  - {id: perpetual-debt, heads: [ipdi, bonds], words: [ipdi, perpetual debt, perpetual bond, at 1]}
  - {id: commercial-paper, heads: [commercial_paper], words: [commercial paper, cp]}
  - {id: refinance, heads: [refinance], words: [refinance, nhb, nabard, sidbi, mudra, national housing bank]}

  - {id: deposits, heads: [public_deposits, term_deposits], words: [deposit, fd, fdr, rd, td, tda, tdr, stdr, recurring, fcnr]}
  - {id: savings, heads: [savings_deposits], words: [saving, sb, sba, sa, bsbda]}
  - {id: current-deposits, heads: [current_deposits], words: [current deposit, current account, demand deposit, ca, caa]}
  - {id: both-on-demand, heads: [], words: [casa], balance: either}
  - {id: certificates, heads: [certificates_of_deposit], words: [certificate deposit]}
  - {id: corporate-deposits, heads: [inter_corporate_deposits, term_deposits], words: [icd, corporate deposit, intercorporate]}
  - {id: deposits-placed, heads: [bank_placements], words: [fixed deposit, term deposit, fd, fdr], balance: debit}
  - {id: placements, heads: [bank_placements], words: [placement, deposit with bank, fd with, margin money]}
  - {id: call-borrowed, heads: [call_borrowings, other_borrowings], words: [call, notice money, msf], balance: credit}
  - {id: call-lent, heads: [call_lending], words: [call, notice money], balance: debit}
  - {id: repos, heads: [repos], words: [repo, treps], unless: [linked, loan, reverse]}
  - {id: triparty-lent, heads: [reverse_repos], words: [treps], balance: debit}
  - {id: reverse-repos, heads: [reverse_repos], words: [reverse repo, sdf]}

  - {id: investments, heads: [non_slr_securities, other_securities], words: [investment, ptc, pass through]}
  - {id: paper-held, heads: [non_slr_securities, other_securities], words: [bond, debenture, ncd, commercial paper, cp, certificate deposit], balance: debit}
  - id: government-securities
    heads: [slr_securities, other_securities]
    words: [government security, govt security, government bond, g sec, gsec, goi, gs, sdl, state development, treasury bill, t bill, tbill]
  - {id: statutory-securities, heads: [slr_securities, mandatory_securities], words: [slr, approved security, statutory investment]}
  - {id: other-securities, heads: [non_slr_securities, other_securities], words: [non slr]}
  - {id: security-receipts, heads: [security_receipts, other_securities], words: [security receipt]}
  - {id: shares-held, heads: [equity_investments], words: [share, equity], balance: debit}
  - {id: subsidiaries, heads: [strategic_investments, equity_investments], words: [investment subsidiary, investment joint venture, investment associate]}
  - {id: fund-units, heads: [open_ended_funds, other_securities], words: [mutual fund, liquid fund, overnight fund, mf]}
  - {id: central-bank, heads: [rbi_balances], words: [rbi, reserve bank, crr]}

  - id: fixed-assets
    heads: [fixed_assets]
    words: [premises, building, land, furniture, fixture, computer, equipment, vehicle, motor car, plant, leasehold, right use, work progress]
    unless: [loan, advances, finance]
  - {id: fixed-asset-groups, heads: [fixed_assets], words: [fixed asset, property plant], unless: [sale], balance: either, whole_group: true}
  - {id: intangibles, heads: [intangible_assets, other_assets], words: [software, goodwill, intangible]}

  - {id: capital, heads: [equity_capital], words: [capital, equity share], unless: [working capital, work progress, loan, bond]}
  - id: reserves
    heads: [reserves]
    words: [reserve, surplus, share premium, securities premium, retained, other equity, profit loss, p l, esop]
    unless: [reserve bank, cash reserve]
    balance: either
  - {id: preference-shares, heads: [], words: [preference], balance: credit}
  - {id: grants, heads: [grants], words: [grant, donation]}
  - {id: provisions, heads: [provisions], words: [provision, gratuity, leave encashment]}
  - {id: creditors, heads: [sundry_creditors, other_liabilities], words: [creditor, vendor]}

  # The year's income and expenses are part of reserves.
  - id: income-and-expenses
    heads: [reserves]
    words: [income, revenue, interest, int on, int paid, fee, commission, charge, brokerage, dividend, profit, gain, loss on,
      expense, expenditure, exp, cost, salary, wage, rent, electricity, travel, travelling, conveyance, printing, postage, telephone,
      advertisement, repair, maintenance, insurance, welfare, remuneration, written off, write off, bad debt, discount earned]
    unless: [fixed interest loan, floating interest loan, interest free, funded interest, monthly income, quarterly income, low cost, low income]
    balance: either
  - {id: charges-of-the-year, heads: [reserves], words: [provision, depreciation, amortisation, impairment, contribution, gratuity, current tax], balance: debit}
  - id: income-and-expense-groups
    heads: [reserves]
    words: [income, revenue, expense, expenditure, finance cost, sales account, purchase account]
    unless: [advance, accrued, receivable, payable, prepaid, deferred, reserve, income tax, outstanding]
    balance: either
    whole_group: true

  - {id: depreciation-held, heads: [fixed_assets], words: [depreciation], unless: [investment], balance: credit}
  - {id: amortisation-held, heads: [intangible_assets, other_assets], words: [accumulated amortisation], balance: credit}
  - {id: tax-provisions, heads: [provisions], words: [provision], unless: [depreciation, written back, reversal], balance: credit}
  # Non-performing rows are net of their part of these, so only the rest is a liability.
  - id: loan-provisions
    heads: [loan_provisions]
    words: [provision npa, provision non performing, provision stage 3, provision substandard, provision sub standard, provision doubtful,
      provision loss asset, ecl, expected credit loss, impairment allowance, impairment loss allowance, provision loan]
    unless: [written back, reversal, reserve]
    balance: credit
  - id: receivables
    heads: [other_assets]
    words: [receivable, recoverable, refund, prepaid, accrued, advance tax, deferred tax, tds, input, gst, security deposit, rent deposit,
      rental deposit, advance supplier, advance vendor, staff advance, salary advance, unamortised]
    unless: [loan receivable, principal receivable, lease receivable, emi receivable]
    balance: debit
  - {id: interest-receivable, heads: [interest_receivable, other_assets], words: [interest accrued, interest receivable, int accrued, int receivable], balance: debit}
  - id: payables
    heads: [other_liabilities]
    words: [payable, unclaimed, unpaid, matured, tds, gst, deferred tax, security deposit, sundry deposit, lease liability,
      interest suspense, overdue interest reserve, book overdraft]
    balance: credit
  - {id: trade-payables, heads: [sundry_creditors, other_liabilities], words: [trade payable, account payable]}
  - id: expenses-payable
    heads: [expenses_payable, other_liabilities]
    words: [expense payable, expense outstanding, expense accrued, salary payable, rent payable, fee payable]
  - {id: interest-payable, heads: [interest_payable, other_liabilities], words: [interest accrued, interest payable, int accrued, int payable], balance: credit}
  - {id: advance-income, heads: [advance_income, other_liabilities], words: [received advance, advance emi, unearned, deferred income, unamortised], balance: credit}
  - {id: bills-payable, heads: [bills_payable, other_liabilities], words: [bill payable, draft payable, dd payable, pay order, banker cheque]}
  - {id: in-transit, heads: [remittances_in_transit, other_assets], words: [transit, cheque hand]}
  - {id: offices-debit, heads: [inter_office_assets, other_assets], words: [inter office, inter branch, branch adjustment], balance: debit}
  - {id: offices-credit, heads: [inter_office_liabilities, other_liabilities], words: [inter office, inter branch, branch adjustment], balance: credit}
  # Contra entries stand on both sides of a ledger and are no part of the balance sheet.
  - {id: contras, heads: [off_balance_sheet], words: [contra, bill collection, constituent liability], balance: either}
