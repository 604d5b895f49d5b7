"""Reads a trial balance. Start with `trial_balance`.

trial_balance   gives the accounts, and the balance of each head
headings        finds the columns of closing balances (`column_kinds` reads each heading)
lines           tells the accounts from titles and totals, and checks that debits equal credits
groups          finds by arithmetic which lines are the totals of groups
miscast         finds the totals of groups that do not add up
other_columns   raises a doubt where the columns that were read may hold movements
"""
