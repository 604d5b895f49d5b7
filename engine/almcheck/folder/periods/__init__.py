"""The periods of a folder, and what each remembers of its own past.

where they lie   `listing` finds them, and `standing` says how far each has come
one period       its `latest_run`, its `outputs`, its `earlier_runs` and its `sign_off`
another period   `next_period` starts one, and `later_files` tells when new files call for one. `earlier_date` keeps
                 the last run when the date changes, up to the `parting` of the two. `removed_periods` removes one
moving them      `belongings` says which files move, `shelving` says where, and `rearranging` moves all or none
undo             `undoing` records each change in the `journal`, and `versions` keeps the files as they were
"""
