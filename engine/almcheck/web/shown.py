"""The results that the screens after a run show."""

from flask import abort, request

from almcheck.folder.alco.paper import built
from almcheck.folder.periods.latest_run import Run, latest
from almcheck.folder.project import SETTINGS
from almcheck.web.figures_shown import ShownResults, shown_results
from almcheck.web.paper_shown import traced_paper
from almcheck.web.saving import go
from almcheck.web.session import folder
from almcheck.web.words import language


def current() -> tuple[Run, ShownResults]:
    """Sends the reader to the run, if there has been none. The ALCO's paper is traced in its own results."""
    if "paper" in request.args:
        paper = built(folder(), language()) or abort(go("alco.paper"))
        changed = [] if paper.has_its_files else [SETTINGS]
        return Run(paper.meeting.results, paper.sha256, changed, has_new_responses=False), traced_paper(paper).shown
    run = latest(folder())
    if not run:
        abort(go("running.run"))
    return run, shown_results(run)
