import json
import re

import pytest

from gnviz.cli import main
from tests.corpus import ROOT

WORKSHOP = str(ROOT / "sample_models" / "workshop.lp")


def content_of(page):
    return json.loads(re.search(r'application/json">(.*?)</script>', page.read_text("utf-8"))[1])


def test_the_default_kit_is_small_and_keeps_the_solutions_to_the_answer_sheet(tmp_path):
    kit, answers = tmp_path / "kit.html", tmp_path / "answers.html"
    assert main(["kit", "-o", str(kit), "--answers", str(answers)]) == 0
    assert kit.stat().st_size <= 2_000_000
    asked, answered = content_of(kit)["exercises"], content_of(answers)["exercises"]
    assert [one["matrix"] for one in asked] == [one["matrix"] for one in answered] != []
    assert all("solution" in one for one in answered) and "solution" not in json.dumps(asked)


def test_the_teachers_matrices_come_first_with_every_replay(tmp_path):
    (tmp_path / "week3.tex").write_text(r"\begin{pmatrix} 1 & 2 \\ 3 & 4 \\ 5 & 0 \end{pmatrix}")
    kit, flags = tmp_path / "kit.html", ["--exercises", "2", "--seed", "5"]
    assert main(["kit", WORKSHOP, str(tmp_path / "week3.tex"), "-o", str(kit), *flags]) == 0
    content = content_of(kit)
    own = list(content["studies"].values())[:2]
    assert [study["title"] for study in own] == ["workshop", "week3"]
    assert all(study["replays"].keys() == content["algorithms"].keys() for study in own)
    assert len(content["exercises"]) == 2


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ([str(ROOT / "sample_models" / "power-grid.lp")], "power-grid.lp: .* 243 × 321"),
        (["missing.tex"], "cannot read missing.tex"),
        (["--answers", "kit.html"], "a file of their own"),
        (["--answers", "answers.pdf"], "must end in .html"),
        (["--answers", "nowhere/answers.html"], "no folder"),
        (["--answers", "answers.html", "--exercises", "0"], "no answers to write"),
        (["--exercises", "100000"], "from 0 to"),
    ],
)
def test_a_refusal_names_its_cause_and_writes_nothing(words, cause, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(["kit", "-o", "kit.html", *words]) == 2
    assert re.search(cause, capsys.readouterr().err) and not list(tmp_path.iterdir())
