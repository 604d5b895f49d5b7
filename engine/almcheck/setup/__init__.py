"""What `almcheck init` writes: commented settings, blank input files, and a mapping for existing extracts.

An extract is a table from the lender's own systems. It is a register (a row for each contract), a ledger (a trial
balance) or a schedule (a row for each payment). `project` runs these steps:

1. `extracts` finds each table and its kind, and `matching` finds the heading of each of our columns.
2. `contents` adds the table up by product code or ledger code.
3. `joins` finds the tables that only add columns to another.
4. `ledger` and `registers` propose a head for each code, and `ledger_evidence` tests the registers against the ledger.
5. `mapping` and `settings_text` write alm.yaml, and `code_tables` writes the proposed heads.

The English in this package goes into users' files, as comments and headings, and so is not translated.
"""
