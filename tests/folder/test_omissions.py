import shutil

from almcheck.folder.omissions import omissions
from almcheck.folder.project import Folder
from almcheck.model.resources import DEMO


def test_the_written_policy_and_a_vouching_sheet_are_not_called_unused(tmp_path):
    root = shutil.copytree(DEMO / "hfc", tmp_path / "hfc")
    shutil.copy(root / "alm-policy.docx", root / "draft-policy.docx")
    assert omissions(Folder(root)).unused == ["draft-policy.docx"]
