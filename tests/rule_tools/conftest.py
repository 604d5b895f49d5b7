import textwrap

import pytest


@pytest.fixture
def own(tmp_path):
    """Writes a user's rulebook on top of a shipped one, and returns its folder."""

    def write(changes, extends="rbi-irr-2010", front=""):
        folder = tmp_path / "own"
        folder.mkdir(exist_ok=True)
        (folder / "rulebook.yaml").write_text(f"id: own\nextends: {extends}\n{front}", encoding="utf-8")
        (folder / "changes.yaml").write_text(textwrap.dedent(changes).lstrip("\n"), encoding="utf-8")
        return folder

    return write


@pytest.fixture
def rules(command):
    """Runs `almcheck rules`, and returns its exit code and all that it printed."""

    def run(*arguments):
        done = command("rules", *arguments)
        return done.returncode, done.stdout + done.stderr

    return run
