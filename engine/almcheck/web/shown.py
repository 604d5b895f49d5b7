"""The results that the screens after a run show."""

from flask import abort

from almcheck.folder.periods.latest_run import Run, latest
from almcheck.web.figures_shown import ShownResults, shown_results
from almcheck.web.saving import go
from almcheck.web.session import folder


def current() -> tuple[Run, ShownResults]:
    """Sends the reader to the run, if there has been none."""
    run = latest(folder())
    if not run:
        abort(go("running.run"))
    return run, shown_results(run)
