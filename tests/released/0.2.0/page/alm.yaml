# Settings for `almcheck check`. Replace each TODO, and confirm each line marked CHECK.
# Take the # off a line to use it. Paths start from this folder.
name: Example Home Finance Limited           # the lender, as the report shows it
rulebook: rbi-nbfc-alm-2025                  # RBI NBFC ALM Directions 2025
as_of: 2026-09-30                            # the reporting date, such as 2026-09-30
unit: rupees                                 # of amounts here and in the files: or thousand, lakh, million, crore

positions:
  - file: borrowings-2.csv
    unit: lakh
    lookups:
      - file: borrowings_heads.csv
        key: Facility
        proposed: Proposal                   # clear a cell there once you agree with its row
    columns:
      id: Ref
      head: ALM head
      amount: Outstanding
      maturity_date: Maturity Date
      coupon: ROI
      option_date: Put Date
      secured_funding: ALM secured_funding
    constants:
      interest_frequency: quarterly
    # constants:
      # repayment: emi                       # without this line, each row is repaid in one sum at maturity
  - file: loans-2.csv
    lookups:
      - file: loans_heads.csv
        key: Product
        proposed: Proposal                   # clear a cell there once you agree with its row
    columns:
      id: Loan No
      head: ALM head
      amount: Principal Outstanding
      maturity_date: Maturity Date
      repayment: ALM repayment
      coupon: ROI
      asset_class: Asset Class
      npa_date: NPA Date
      provision: Provision
      housing: ALM housing
    where:
      Status: [Live]
    # constants:
      # rate_type: floating                  # without this line, every rate is fixed
    # where: {Status: [Live, Closed]}        # every row counts unless you list only the live ones

trial_balance:
  file: trial_balance-2.csv
  lookups:
    - file: trial_balance_heads.csv
      key: GL Code
      proposed: Proposal                     # clear a cell there once you agree with its row
  columns:
    id: GL Code
    head: ALM head
  fills: true                                # heads that no other file has are taken from the ledger

# fx: {USD: 88.70}                           # rupees for one unit
policy: policy.yaml                          # the Board's limits and assumptions
prepare: [hfc_limits]  # returns to work out; take out any that you do not want
# net_worth: 13,50,00,000                    # for limits on equity
# net_interest_income: 5,20,00,000           # a year's, for the limit on earnings at risk
company:                                     # what the positions do not show
  housing_finance_company: yes
  net_owned_fund: 26000000
  total_assets: 85000000
  deposit_taking: no
  # total_assets: TODO                       # as last audited; these three decide which rules apply
  # deposit_taking: TODO                     # yes or no
  # public_deposits: TODO                    # as last audited
  # net_owned_fund: TODO                     # As audited on the last 31 March, with any later capital that the auditor has certified.
  # liquid_assets_base: TODO                 # Public deposits at the close of the last working day of the second preceding quarter.
responses: responses.yaml
net_worth: 26500000
net_interest_income: 3200000
accept:
  data.trial_balance: A repayment of the term loan on the last day reached the ledger a day late.
  data.balance: The cash for that repayment is still in the ledger.
accepted_as:
  data.trial_balance: sha-5a06d943a1bf
  data.balance: sha-18c1de26df2b
# cash_flows: cash_flows.csv                 # loans with their own schedule: id, date, principal
# filed: {structural_liquidity: return.xlsx} # a return to reconcile
# history: {balances: balances.csv}          # past balances, to test the policy's splits: date, head, amount
# income_simulation: {years: 1}              # net interest income month by month, as rates move
# responses: responses.yaml                  # management's answer to each finding

# Assets: cash, remittances_in_transit, bank_current_accounts, bank_minimum_balances, call_lending,
#   bank_placements, mandatory_securities, other_securities, equity_investments, open_ended_funds,
#   bills_purchased, term_loans, leased_assets, reverse_repos, bills_rediscounted_held, fixed_assets,
#   intangible_assets, other_assets, credit_lines_available, fx_swaps_buy_sell
# Liabilities: equity_capital, reserves, grants, bonds, commercial_paper, public_deposits,
#   inter_corporate_deposits, term_borrowings, refinance, working_capital_borrowings, other_borrowings, repos,
#   bills_rediscounted, sundry_creditors, expenses_payable, advance_income, interest_payable, provisions,
#   other_liabilities, loan_commitments, guarantees, fx_swaps_sell_buy
# Derivatives: interest_rate_swaps, fras

# This rulebook also reads these columns of the positions. Name a heading under `columns`, or a value under `constants`.
# - housing (individual, other, no): Whether a loan is housing finance, and if so whether it is to
#   individuals. A loan against property is not.
# - secured_funding (yes, no): Whether a borrowing is secured.
