financial_year:
  id: financial-year
  source: almcheck
  cite: convention on the financial year
  basis: assumption
  because: >-
    The text does not define the year or its halves. Where the texts date a balance sheet or a net worth, they date it
    31 March.
  says: The financial year ends on 31 March, and its first half on 30 September.
  ends_in: March
