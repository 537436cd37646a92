def test_bhavati_by_paninis_rules(sanskrit):
    derivation = next(found for found in sanskrit.derive("भवति") if found.root == "bhū")
    assert (derivation.form, derivation.root_class) == ("bhavati", "1")
    assert derivation.features["Person"] == "3"
    applied = iter(step.rule for step in derivation.steps if step.outcome == "applied")
    assert all(rule in applied for rule in ["3.2.123", "3.4.78", "3.1.68", "7.3.84", "6.1.78"])
    last = derivation.steps[-1]
    assert last.state.replace(" + ", "") == "bhavati"
    assert "".join(sound.letter for sound in last.sounds if sound.active) == "bhavati"


def test_blocking_and_look_ahead_are_in_the_trace(sanskrit):
    steps = [step for found in sanskrit.derive_root("√gam") for step in found.steps]
    assert any(step.outcome == "blocked" and step.blocked_by for step in steps)
    assert any(step.rule == "7.2.67" and step.dropped for step in steps)


def test_a_root_runs_forwards(pali):
    assert "bhū" in pali.roots()
    features = {"Mood": "Ind", "Tense": "Pres", "Person": 3, "Number": "Sing"}
    assert "bhavati" in {found.form for found in pali.derive_root("bhū", features)}
    assert pali.derive_root("komput") == []


def test_a_derivation_prints_in_three_ways(sanskrit):
    derivation = sanskrit.derive("bhavati")[0]
    assert "7.3.84" in str(derivation)
    assert "<table" in derivation._repr_html_()
    assert r"\begin{tabular}" in derivation.latex
