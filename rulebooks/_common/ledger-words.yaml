# The words by which ledgers, registers and product names hint at a head. They lead `init` to a proposal, and play no
# part in a check. Of several entries that fit a name the last wins, so the general come first.
# An entry with `balance: debit` or `credit` is used only where that side is known.
# A `vague` entry proposes nothing for a name that also has the words of a plainer entry for the other side.
ledger_words:
  - id: other-assets
    heads: [other_assets]
    words: [other asset, current asset, debtor, suspense, stationery stock, stamp]
    vague: true
  - {id: other-liabilities, heads: [other_liabilities], words: [liability, suspense, duties taxes, statutory due], vague: true}
  - {id: cash, heads: [cash], words: [cash, atm, imprest], unless_named: [cash flow, cash credit, equivalent, cash bank], vague: true}
  - id: bank-accounts
    heads: [bank_current_accounts]
    words: [bank, current account, nostro, collection account]
    unless: [deposit, fd, fds, placement, loan, other than, other bank balance]
    unless_named: [tl, guarantee]
    balance: debit
    vague: true
  - {id: minimum-balances, heads: [bank_minimum_balances], words: [minimum balance], unless_named: [charge]}

  - id: loans
    heads: [term_loans]
    words: [loan, advances, tl, tls, npa]
    unless: [from, lender, borrowing, secured loan liability]
    vague: true
  # Tally's group of this name holds every kind of advance, and an advance to a dealer may or may not be a loan.
  - {id: loans-or-other-advances, heads: [], words: [loan advances asset, advances dealer, trade advances], balance: debit, vague: true}
  - id: loan-products
    heads: [term_loans]
    words: [housing loan, home loan, gold loan, vehicle loan, personal loan, staff loan, loan to, loan given, lap, hl, laa,
      mortgage, construction finance, builder finance, project finance, top up, topup, emi receivable, principal receivable]
    unless: [from, lender, borrowing, secured loan liability, ltd, limited, national housing bank]
    unless_named: [housing finance]
  - id: running-accounts
    heads: [cash_credit, term_loans]
    words: [cash credit, overdraft, cc, od, cca, oda, kcc, wcdl, packing credit, demand loan, credit card]
    unless: [lender, borrowing, from, bank]
    vague: true
  - {id: bills, heads: [bills_purchased], words: [bill], unless: [payable], vague: true}
  - {id: leases, heads: [leased_assets], words: [leased asset, asset on lease, lease receivable]}

  - id: borrowings
    heads: [term_borrowings, other_borrowings]
    words: [borrowing, lender, loan from, ecb, external commercial, bank loan, bank tl, bank tls, fcnr loan, loan liability]
    unless_named: [co lender, loan to, loan against]
  - {id: loans-taken, heads: [term_borrowings, other_borrowings], words: [loan, tl, tls], balance: credit, vague: true}
  - {id: bank-borrowings, heads: [interbank_borrowings, term_borrowings], words: [interbank borrowing, inter bank borrowing, borrowing from bank, term money]}
  - id: working-capital
    heads: [working_capital_borrowings]
    words: [cash credit, overdraft, cc, od, wcdl, working capital]
    balance: credit
    vague: true
  - id: bank-limits
    heads: [working_capital_borrowings]
    words: [bank cash credit, bank overdraft, bank cc, bank od, bank wcdl, bank working capital, cash credit from, working capital from]
  - {id: bonds-issued, heads: [bonds, other_borrowings], words: [ncd, debenture, bond, debt security, subordinated, sub debt], balance: credit}
  - {id: debentures, heads: [bonds], words: [ncd, debenture], unless: [investment]}
  - {id: tier-2, heads: [lower_tier2_debt, bonds], words: [tier 2, tier ii, subordinated, sub debt]}
  - {id: upper-tier-2, heads: [upper_tier2_debt, bonds], words: [upper tier]}
  - {id: perpetual-debt, heads: [ipdi, bonds], words: [ipdi, perpetual debt, perpetual bond, at 1]}
  - {id: commercial-paper, heads: [commercial_paper], words: [commercial paper, cp, cps], unless_named: [investment]}
  - {id: refinance, heads: [refinance], words: [refinance, nhb, nabard, sidbi, mudra, national housing bank], unless_named: [mudra loan]}

  - id: deposits
    heads: [public_deposits, term_deposits]
    words: [deposit, fd, fds, fdr, rd, td, tda, tdr, stdr, recurring, fcnr]
    unless_named: [loan]
    vague: true
  - {id: savings, heads: [savings_deposits], words: [saving, sb, sba, sa, bsbda], vague: true}
  - {id: current-deposits, heads: [current_deposits], words: [current deposit, current account, demand deposit, ca, caa], vague: true}
  - {id: both-on-demand, heads: [], words: [casa], balance: either}
  - {id: certificates, heads: [certificates_of_deposit], words: [certificate deposit]}
  - {id: corporate-deposits, heads: [inter_corporate_deposits, term_deposits], words: [icd, corporate deposit, intercorporate]}
  - {id: deposits-placed, heads: [bank_placements], words: [fixed deposit, term deposit, fd, fds, fdr], unless_named: [public], balance: debit}
  - {id: public-deposits, heads: [public_deposits, term_deposits], words: [public deposit, public fd, fixed deposit from]}
  - id: placements
    heads: [bank_placements]
    words: [placement, deposit with bank, fd with, fds with, bank fd, bank fds, bank fdr]
    unless_named: [private placement]
  - {id: bank-deposits, heads: [bank_placements], words: [bank deposit], unless_named: [saving], balance: debit}
  - id: call-borrowed
    heads: [call_borrowings, other_borrowings]
    words: [call, notice money, msf]
    unless_named: [option, put, share, advance]
    balance: credit
  - {id: call-lent, heads: [call_lending], words: [call, notice money], unless_named: [option, put, arrear], balance: debit}
  - {id: repos, heads: [repos], words: [repo, treps], unless: [linked, loan, reverse]}
  - {id: triparty-lent, heads: [reverse_repos], words: [treps], balance: debit}
  - {id: reverse-repos, heads: [reverse_repos], words: [reverse repo, sdf]}

  - id: investments
    heads: [non_slr_securities, other_securities]
    words: [investment, ptc, pass through]
    unless_named: [investment fd, investment fixed deposit, borrowing, liability, issued]
  - id: securitised
    heads: [other_borrowings, term_borrowings]
    words: [ptc, pass through, securitisation liability, securitisation borrowing]
    unless: [investment]
    balance: credit
  - id: paper-held
    heads: [non_slr_securities, other_securities]
    words: [bond, debenture, ncd, commercial paper, cp, cps, certificate deposit]
    balance: debit
  - id: government-securities
    heads: [slr_securities, other_securities]
    words: [government security, govt security, government bond, g sec, gsec, goi, gs, sdl, state development, treasury bill, t bill, tbill]
  - {id: statutory-securities, heads: [slr_securities, mandatory_securities], words: [slr, approved security, statutory investment]}
  - {id: other-securities, heads: [non_slr_securities, other_securities], words: [non slr]}
  - {id: security-receipts, heads: [security_receipts, other_securities], words: [security receipt]}
  - {id: shares-held, heads: [equity_investments], words: [share, equity], unless_named: [capital, application, own share, our share, loan], balance: debit}
  - {id: subsidiaries, heads: [strategic_investments, equity_investments], words: [investment subsidiary, investment joint venture, investment associate]}
  - {id: fund-units, heads: [open_ended_funds, other_securities], words: [mutual fund, liquid fund, overnight fund, mf]}
  - {id: central-bank, heads: [rbi_balances], words: [rbi, reserve bank, crr], unless_named: [repo, sdf, deaf, bond]}
  # The security for a loan says nothing of its head.
  - {id: loans-against, heads: [term_loans], words: [loan against, advances against, advance against deposit], unless: [from, bank]}
  - {id: overdrafts-against, heads: [cash_credit, term_loans], words: [overdraft against, od against], unless: [from, bank], balance: debit}
  - {id: overdrafts-taken, heads: [working_capital_borrowings], words: [overdraft against, od against], balance: credit}
  # Money that is not free is no cash or current account, and only its owner knows when it comes back.
  - id: restricted
    heads: []
    words: [cash collateral, margin, escrow, earmarked, restricted, dividend account, redemption account, unspent, dsra, credit enhancement, cash loss]
    balance: debit
  # Accounts through which money only passes are named after what it is for.
  - {id: passing-through, heads: [], words: [disbursement, unadjusted, unapplied, unallocated, unidentified, clearing, stale cheque], balance: either}
  - {id: margin-deposits, heads: [bank_placements], words: [margin deposit bank, margin fd, margin fixed deposit], balance: debit}

  - id: fixed-assets
    heads: [fixed_assets]
    words: [premises, building, land, furniture, fixture, computer, equipment, vehicle, motor car, plant, leasehold, work progress, cwip]
    unless: [loan, advances, finance, advance, sale]
  - {id: property-held, heads: [], words: [investment property, repossessed], balance: debit}
  - id: fixed-asset-groups
    heads: [fixed_assets]
    adjusts: [fixed_assets, intangible_assets]
    words: [fixed asset, property plant]
    unless: [sale]
    balance: either
    whole_group: true
  - {id: intangibles, heads: [intangible_assets, other_assets], words: [software, goodwill, intangible]}

  - id: capital
    heads: [equity_capital]
    words: [share capital, equity capital, paid capital, capital account, equity share]
    unless: [working capital, work progress, loan, bond, ltd, limited]
  - id: reserves
    heads: [reserves]
    words: [reserve, surplus, share premium, securities premium, retained, other equity, profit loss, p l, esop,
      comprehensive income, oci, share based payment, stock option, share option]
    unless: [reserve bank]
    unless_named: [cash reserve ratio, cash reserve with, crr, reserve account bank, debt service, investment in, fvoci, fvtoci, through]
    balance: either
  - {id: valuation-reserves, heads: [reserves], words: [fvoci reserve, fvtoci reserve, fair value reserve], balance: either}
  - {id: preference-shares, heads: [], words: [preference, share application, ccps], balance: credit}
  - {id: grants, heads: [grants], words: [grant, donation]}
  - {id: provisions, heads: [provisions], words: [provision, gratuity, leave encashment]}
  - {id: creditors, heads: [sundry_creditors, other_liabilities], words: [creditor, vendor]}

  # The year's income and expenses are part of reserves. With a balance on the wrong side, one may be owed instead.
  - id: subjects-of-income-and-expenses
    heads: [reserves]
    words: [interest, dividend, salary, wage, rent, electricity, travel, travelling, conveyance, printing, postage, telephone,
      advertisement, maintenance, insurance, welfare]
    unless_named: [interest free, funded interest, fixed interest loan, floating interest loan, advance]
    balance: either
    vague: true
  - id: income-and-expenses
    heads: [reserves]
    words: [income, revenue, interest on, interest paid, interest earned, interest received, fee, commission, charge,
      brokerage, dividend on, rent paid, office rent, repair, profit, gain, loss on, expense, expenditure, exp, cost, remuneration,
      written off, write off, bad debt, discount earned, remeasurement]
    unless: [fixed interest loan, floating interest loan, interest free, funded interest, monthly income, quarterly income, low cost, low income]
    unless_named: [deposit scheme, at cost, amortised cost, through, dividend account, insurance ltd, insurance limited]
    balance: either
  - id: costs-in-credit
    heads: []
    words: [expense, expenditure, salary, wage, electricity, insurance, welfare, remuneration, proposed dividend, interest due, interest capitalised, collected,
      excess, subsidy, income tax]
    unless: [income from, insurance income, commission, recovered, recovery, written back, excess interest spread]
    balance: credit
  - {id: income-in-debit, heads: [], words: [subsidy, subvention, claim, interest due, overdue interest, income tax], unless: [expense], balance: debit}
  - {id: discount-charged, heads: [reserves], words: [discount on], balance: debit}
  - id: charges-of-the-year
    heads: [reserves]
    words: [provision, depreciation, amortisation, impairment, contribution, gratuity, current tax, ecl,
            expected credit loss]
    unless: [plan asset, fund balance]
    balance: debit
  - id: income-and-expense-groups
    heads: [reserves]
    words: [income, revenue, expense, expenditure, finance cost, sales account, purchase account]
    unless: [comprehensive, advance, accrued, receivable, payable, prepaid, deferred, reserve, income tax, outstanding]
    balance: either
    whole_group: true
  # The lines under these are the names of firms, whose words say nothing of a head.
  - {id: creditor-groups, heads: [sundry_creditors, other_liabilities], words: [sundry creditor], unless_named: [written], whole_group: true}
  - {id: debtor-groups, heads: [other_assets], words: [sundry debtor], unless_named: [written], whole_group: true}

  - {id: depreciation-held, heads: [fixed_assets], words: [depreciation], unless: [investment], balance: credit}
  - id: amortisation-held
    heads: [intangible_assets, other_assets]
    words: [accumulated amortisation, depreciation software, depreciation intangible]
    unless_named: [rou, right use]
    balance: credit
  - {id: tax-provisions, heads: [provisions], words: [provision], unless: [depreciation, written back, reversal], balance: credit}
  # Some lenders hold their provisions on loans under this name, and others a true reserve.
  - {id: reserves-for-bad-debts, heads: [], words: [doubtful debt reserve, bddr], balance: credit}
  # Non-performing rows are net of their part of these, so only the rest is a liability.
  - id: loan-provisions
    heads: [loan_provisions]
    words: [provision npa, provision non performing, provision stage 3, provision substandard, provision sub standard, provision doubtful,
      provision loss asset, ecl, expected credit loss, impairment allowance, impairment loss allowance, provision loan, expected loss,
      loss allowance, provision standard, provision stage, provision restructured, floating provision, provision advances, management overlay]
    unless: [written back, reversal, reserve]
    unless_named: [investment, receivable, undrawn, commitment, derivative, tax, provision interest]
    balance: credit
  - id: receivables
    heads: [other_assets]
    words: [receivable, recoverable, refund, prepaid, accrued, advance tax, tax asset, mat credit, capital advance,
            capital advances, held sale, tds, input, gst, security deposit, rent deposit, rental deposit, lease deposit,
            advance to, advance supplier, advance vendor, staff advance, salary advance, advances supplier,
            advances vendor, advance employee, advance expense, travel advance, electricity deposit, telephone deposit,
            unamortised, eis, interest only strip, excess interest spread]
    unless: [loan receivable, principal receivable, lease receivable, emi receivable]
    unless_named: [gst expense]
    balance: debit
  - {id: interest-receivable, heads: [interest_receivable, other_assets], words: [interest accrued, interest receivable], balance: debit}
  - id: payables
    heads: [other_liabilities]
    words: [payable, unclaimed, unpaid, matured, refundable, tds, gst, tax liability, security deposit, rent deposit, sundry deposit, lease liability,
      interest suspense, overdue interest reserve, book overdraft]
    balance: credit
  - {id: trade-payables, heads: [sundry_creditors, other_liabilities], words: [trade payable, account payable]}
  - id: expenses-payable
    heads: [expenses_payable, other_liabilities]
    words: [expense payable, expense outstanding, expense accrued, salary payable, rent payable, fee payable]
  - {id: interest-payable, heads: [interest_payable, other_liabilities], words: [interest accrued, interest payable], balance: credit}
  - id: advance-income
    heads: [advance_income, other_liabilities]
    words: [received advance, advances from customer, advance emi, unearned, deferred income]
    balance: credit
  - {id: bills-payable, heads: [bills_payable, other_liabilities], words: [bill payable, draft payable, dd payable, pay order, banker cheque]}
  - {id: in-transit, heads: [remittances_in_transit, other_assets], words: [transit, cheque hand]}
  - {id: offices-debit, heads: [inter_office_assets, other_assets], words: [inter office, inter branch, branch adjustment], balance: debit}
  - {id: offices-credit, heads: [inter_office_liabilities, other_liabilities], words: [inter office, inter branch, branch adjustment], balance: credit}

  # Lines of books under Ind AS that will never be paid or received. Leases and gratuity are paid, so they are not here.
  - id: fees-spread-over-loans
    heads: [term_loans]
    adjusts: [bonds, term_borrowings, refinance, commercial_paper, public_deposits, other_securities, non_slr_securities]
    words: [unamortised, eir, effective interest, deferred processing fee, deferred fee]
    unless_named: [interest income, eir income, amortisation, expense, grant]
    balance: credit
    due: non_cash
  - id: costs-spread-over-borrowings
    heads: [other_assets]
    adjusts: [bonds, term_borrowings, refinance, commercial_paper, public_deposits, other_securities, non_slr_securities]
    words: [unamortised, eir, effective interest, unexpired discount, prepaid discount, deferred borrowing cost]
    unless_named: [interest expense, interest income, eir expense, amortisation, finance cost]
    balance: debit
    due: non_cash
  # A fee that the lender has received is a credit, so one in debit was paid to raise a borrowing.
  - id: fees-spread-over-borrowings
    heads: [term_borrowings, other_borrowings]
    adjusts: [bonds, refinance, commercial_paper, public_deposits]
    words: [unamortised processing fee, unamortised upfront fee, unamortised arranger]
    unless: [asset, housing loan, home loan]
    unless_named: [income, amortisation]
    balance: debit
    due: non_cash
  - id: costs-spread-over-loans
    heads: [term_loans]
    words: [unamortised dsa, unamortised sourcing, unamortised origination, unamortised acquisition, deferred dsa, deferred acquisition,
      deferred origination]
    unless_named: [amortisation]
    balance: debit
    due: non_cash
  - id: derivative-assets
    heads: [other_assets]
    words: [derivative, mtm swap, mtm forward, fair value swap, fair value forward, mtm asset]
    unless_named: [loss, gain, expense, cost, charge, margin, collateral, premium, interest receivable, accrued, settlement]
    balance: debit
    due: non_cash
  - id: derivative-liabilities
    heads: [other_liabilities]
    words: [derivative, mtm swap, mtm forward, fair value swap, fair value forward, mtm liability]
    unless_named: [loss, gain, income, margin, collateral, premium, payable, accrued, settlement]
    balance: credit
    due: non_cash
  # A gain or a loss on marking to market is the year's income or expense, unless it is named as a balance.
  - id: unrealised-gains
    heads: [other_assets]
    words: [mtm receivable, mark market receivable, unrealised gain derivative receivable]
    unless_named: [margin, collateral, premium, accrued, settlement, settled, realised]
    balance: debit
    due: non_cash
  - id: unrealised-losses
    heads: [other_liabilities]
    words: [mtm payable, mark market payable, unrealised loss derivative payable, mtm loss liability, provision mtm derivative,
      provision mtm swap, provision mtm forward]
    unless_named: [margin, collateral, premium, accrued, settlement, settled, realised, written back, reversal]
    balance: credit
    due: non_cash
  - id: hedge-reserves
    heads: [reserves]
    words: [hedge reserve, hedging reserve, cash flow hedge]
    unless_named: [derivative]
    balance: either
    due: non_cash
  - {id: rights-of-use, heads: [fixed_assets], words: [right use, rou], unless_named: [depreciation, amortisation, interest], balance: debit, due: non_cash}
  - {id: rights-of-use-written-down, heads: [fixed_assets], words: [right use accumulated, rou accumulated], balance: credit, due: non_cash}
  - {id: deferred-tax-assets, heads: [other_assets], words: [deferred tax, dta], balance: debit, due: non_cash}
  - {id: deferred-tax-liabilities, heads: [other_liabilities], words: [deferred tax, dtl], balance: credit, due: non_cash}
  - id: deferred-tax-of-the-year
    heads: [reserves]
    words: [deferred tax expense, deferred tax charge, deferred tax credit, deferred tax income]
    unless: [asset, liability]
    balance: either
  # The spread on assigned loans is received month by month. Only a change in its value is no cash.
  - id: spread-revalued
    heads: [other_assets]
    words: [eis fair value, eis unrealised, servicing asset]
    unless_named: [loss, gain]
    balance: debit
    due: non_cash
  - {id: servicing-liabilities, heads: [other_liabilities], words: [servicing liability], balance: credit, due: non_cash}

  - id: lines-to-draw
    heads: [credit_lines_available]
    words: [bank line, credit line, undrawn line, undrawn limit, undrawn sanction, undrawn facility, unutilised line, unutilised limit,
      unavailed line, unavailed sanction, sanctioned line, committed line]
    unless: [customer, borrower, loan, commitment]
    undrawn: true

  # Contra entries stand on both sides of a ledger and are no part of the balance sheet.
  - {id: contras, heads: [off_balance_sheet], words: [contra, bill collection, constituent liability], balance: either}
