import pytest

import palifst


def test_a_pack_opens_from_a_file(sanskrit, tmp_path):
    (tmp_path / "sa.pack").write_bytes(sanskrit.to_bytes())
    opened = palifst.Analyzer.open(tmp_path / "sa.pack")
    assert (opened.language, opened.notice) == ("sa", sanskrit.notice)
    assert opened.lookup("devena") == sanskrit.lookup("devena")


def test_a_missing_pack_is_an_os_error(tmp_path):
    with pytest.raises(FileNotFoundError, match=r"none\.pack"):
        palifst.Analyzer.open(tmp_path / "none.pack")


def test_a_damaged_pack_is_a_value_error(pali):
    pack = bytearray(pali.to_bytes())
    with pytest.raises(ValueError, match="truncated"):
        palifst.Analyzer.from_bytes(pack[:-1])
    pack[len(pack) // 2] ^= 1
    with pytest.raises(ValueError, match="damaged"):
        palifst.Analyzer.from_bytes(pack)
