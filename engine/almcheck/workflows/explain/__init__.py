"""`almcheck explain`: how an account, a cell or a verdict came about.

`command` is the way in. An account is explained by `position`, a statement's cell by `cell`, a worksheet's line by
`line`, and a check by `verdict`. Under a capital rulebook, `exposure` explains both accounts and cells. `figure`
explains any other figure of the report, and `accounts` lists every account behind a figure.
"""
