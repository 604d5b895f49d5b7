"""What becomes of a file that is added to a folder. Its columns and contents decide, and its name only breaks a tie.

taking in      `arrivals` handles one drop: `archives` unpacks it, and `placing` names each file
recognising    `shapes` of tables are set against the `slots` that the settings read, by `matching` and `names`
asking         `versions` finds second copies, and `listing` is all that the first step shows
next period    `awaited` files, their `descriptions`, and the `next_files` that arrive for them
replacing      `replacing` directs it, for a drop or a change made `by_hand`. `moves` and `row_ranges` point the
               entries at the new file. `entries`, `renaming`, `head_tables`, `head_rows` and `guesses` bring them
               up to date in one of the `drafts`, and `notices` words what changed
branches       `siblings` reads one file as another is read
remembering    `memory`
"""
