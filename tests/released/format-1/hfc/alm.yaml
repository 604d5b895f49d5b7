name: Sample Housing Finance
rulebook: rbi-nbfc-alm-2025
as_of: 2026-09-30
unit: lakh
positions:
  - funding.csv
  - file: loans.csv
    unit: rupees
    columns: {id: Loan No, amount: Balance O/S, coupon: ROI, asset_class: IRAC, maturity_date: Last EMI, instalment: EMI}
    constants: {head: term_loans, repayment: emi}
    values: {asset_class: {SS: substandard}}
    where: {Status: [Open]}
    date_format: "%d-%b-%y"
trial_balance: ledger.csv
policy: policy.yaml
net_worth: 300
net_interest_income: 42
company: {total_assets: 1450, deposit_taking: yes, public_deposits: 250, statutory_holding: 37.5}
report: {notice: All figures are invented.}
