import pytest

import palifst


@pytest.fixture
def pali():
    return palifst.Analyzer("pi")


@pytest.fixture
def sanskrit():
    return palifst.Analyzer("sa")
