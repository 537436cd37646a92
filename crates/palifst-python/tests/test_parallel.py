import multiprocessing
import os
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import palifst

LINES = ["evaṃ me sutaṃ", "bhagavā etadavoca", "sabbarasaṃ dhammaraso jināti"]


def test_a_built_in_analyser_pickles_as_its_name(sanskrit):
    pickled = pickle.dumps(sanskrit)
    assert len(pickled) < 100
    assert repr(pickle.loads(pickled)) == "Analyzer('sa')"


def test_every_answer_pickles_and_hashes(pali):
    answers = [
        *pali.lookup("dhammañca"),
        *pali.generate("deva"),
        *pali.split("ajjuposatho"),
        *pali.merge("ajja", "uposatho"),
        *pali.tag(LINES[2], readings=3),
        *pali.derive("bhavati"),
    ]
    assert len({type(answer) for answer in answers}) == 6
    assert set(pickle.loads(pickle.dumps(answers))) == set(answers)


def test_processes_carry_an_analyser_and_a_pack_whose_file_is_gone(pali, tmp_path):
    path = tmp_path / "pi.pack"
    path.write_bytes(pali.to_bytes())
    pickled = pickle.dumps(palifst.Analyzer.open(path))
    path.unlink()
    with multiprocessing.get_context("spawn").Pool(2) as pool:
        for analyzer in (pali, pickle.loads(pickled)):
            assert pool.map(analyzer.tag, LINES) == [pali.tag(line) for line in LINES]


def test_threads_share_an_analyser_and_an_iterator(pali, tmp_path):
    (tmp_path / "a.txt").write_text((" " * 100 + "\n").join(LINES * 1000), encoding="utf-8")
    sentences = pali.tag_files(tmp_path)
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(pali.tag, LINES * 20)) == [pali.tag(line) for line in LINES] * 20
        shares = pool.map(lambda _: [sentence.id for sentence in sentences], range(4))
        ids = [name for share in shares for name in share]
    assert len(ids) == len(set(ids)) == 3000


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs a named pipe")
def test_the_gil_is_released_while_a_file_is_tagged(tmp_path):
    # The text is more than a pipe holds, so the two threads can only finish by taking turns.
    script = """
import pathlib, sys, threading, palifst
pipe = pathlib.Path(sys.argv[1])
threading.Thread(target=pipe.write_text, args=[("dhammo." + " " * 100 + "\\n") * 5000]).start()
print(sum(1 for _ in palifst.Analyzer().tag_files(pipe)))
"""
    os.mkfifo(tmp_path / "pipe")
    command = [sys.executable, "-c", script, tmp_path / "pipe"]
    assert subprocess.check_output(command, text=True, timeout=300) == "5000\n"
