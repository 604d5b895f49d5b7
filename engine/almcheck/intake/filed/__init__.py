"""Reads what a lender has filed or published, laid out as the lender chose. `checks` then re-casts and judges it.

Every kind of table goes through the same three steps.

1. Text is parsed: a cell by `cells`, a title by `titles`, a line's name by `names`, a bucket's heading by `spans`.
2. The cells are sorted into title, headings and rows. `bucket_table` does this where time buckets run across,
   `turned_table` where they run down, and `weighted_table` where the columns are amounts before and after a factor.
3. The rows are matched with the rulebook's lines, by `statement_reader` for a liquidity or rate statement, `worksheet`
   for a table such as the LCR, and `maturities` for the maturity table of an annual report.

`workflows.filed_reading` chooses the reader of step 3 for each entry under `filed` in alm.yaml.
"""
