"""What becomes of a file that is added to a folder. Its columns and contents decide, and its name only breaks a tie.

arrivals   takes a drop in, and calls the rest
archives   unpacks a zip
shapes     what a table looks like: its headings, its unit and its account numbers
slots      each table that the settings read, and what it looked like last
matching   pairs new tables with slots
awaited    the files that the settings name and the folder lacks
versions   asks whether a file is another version of one in use
replacing  reads a new file in place of an old one. `moves` points the entries at it, `entries` and `head_tables`
           bring them up to date with what `drafts` proposes, and `notices` words what changed
siblings   reads one branch's file as another's is read
listing    all that the first step shows
memory     what is kept between requests
"""
