heads:
  - {id: equity_capital, side: liability, label: Equity capital, spellings: [share capital, capital]}
  - {id: reserves, side: liability, label: Reserves and surplus}
  - {id: grants, side: liability, label: Gifts and grants}
  - {id: bonds, side: liability, label: "Notes, bonds and debentures", spellings: [debentures, NCDs, non-convertible debentures]}
  - {id: commercial_paper, side: liability, label: Commercial paper, pays_once: true}
  - {id: public_deposits, side: liability, label: Public deposits}
  - {id: inter_corporate_deposits, side: liability, label: Inter-corporate deposits, spellings: [ICDs]}
  - {id: term_borrowings, side: liability, label: Term borrowings, spellings: [term loans from banks, term loans from banks and financial institutions]}
  - {id: refinance, side: liability, label: Refinance, spellings: [NHB refinance, refinance from NHB, refinance from National Housing Bank]}
  - {id: working_capital_borrowings, side: liability, label: Working capital borrowings}
  - {id: other_borrowings, side: liability, label: Other borrowings}
  - {id: repos, side: liability, label: Repos}
  - {id: bills_rediscounted, side: liability, label: Bills rediscounted (funds raised), discounted: true}
  - {id: sundry_creditors, side: liability, label: Sundry creditors}
  - {id: expenses_payable, side: liability, label: Expenses payable}
  - {id: advance_income, side: liability, label: Advance income}
  - {id: interest_payable, side: liability, label: Interest payable}
  - {id: provisions, side: liability, label: Provisions}
  - {id: other_liabilities, side: liability, label: Other liabilities}

  - {id: cash, side: asset, label: Cash, spellings: [cash in hand]}
  - {id: remittances_in_transit, side: asset, label: Remittances in transit}
  - {id: bank_current_accounts, side: asset, label: Current accounts with banks}
  - {id: bank_minimum_balances, side: asset, label: Minimum balances with banks}
  - {id: call_lending, side: asset, label: Money at call and short notice}
  - {id: bank_placements, side: asset, label: Deposits with banks}
  - {id: mandatory_securities, side: asset, label: Mandatory securities, discounted: true}
  - {id: other_securities, side: asset, label: Other securities, discounted: true}
  - {id: equity_investments, side: asset, label: Equity investments}
  - {id: open_ended_funds, side: asset, label: Units of open-ended mutual funds, spellings: [liquid funds, overnight funds]}
  - {id: bills_purchased, side: asset, label: Bills discounted, discounted: true}
  - {id: term_loans, side: asset, label: Term loans, spellings: [housing loans, home loans]}
  - {id: leased_assets, side: asset, label: Assets on lease}
  - {id: reverse_repos, side: asset, label: Reverse repos}
  - {id: bills_rediscounted_held, side: asset, label: Bills rediscounted (funds lent), discounted: true}
  - {id: fixed_assets, side: asset, label: Fixed assets}
  - {id: intangible_assets, side: asset, label: Intangible assets}
  - {id: other_assets, side: asset, label: Other assets}

  - id: loan_commitments
    side: liability
    label: Loan commitments
    balance_sheet: false
    spellings: [loans sanctioned but not disbursed, sanctioned but undisbursed loans, undisbursed sanctions]
  - {id: guarantees, side: liability, label: Guarantees, balance_sheet: false}
  - {id: fx_swaps_sell_buy, side: liability, label: Forex swaps (sell/buy), balance_sheet: false}
  - {id: credit_lines_available, side: asset, label: Credit lines available, balance_sheet: false}
  - {id: fx_swaps_buy_sell, side: asset, label: Forex swaps (buy/sell), balance_sheet: false}
  - {id: interest_rate_swaps, side: both, label: Interest rate swaps, balance_sheet: false}
  - {id: fras, side: both, label: Forward rate agreements, balance_sheet: false}
