import pytest

import palifst


def test_lookup_gives_the_lemma_and_grammar_of_an_irregular_aorist(pali):
    best = pali.lookup("agamāsi")[0]
    assert (best.lemma, best.upos, best.source) == ("gacchati", "VERB", "lexicon")
    assert best.features["Tense"] == "Past"
    assert best.grammar["tense"] == "aorist"
    assert "aorist" in best.description


def test_an_analysis_has_each_field_in_its_place(pali):
    best = pali.lookup("dhammassa", word_class="noun")[0]
    assert (best.prefix, best.stem, best.ending) == ("", "dhamm", "assa")
    assert (best.paradigm, best.parts, best.members, best.id) == ("a-masc", (), (), None)
    assert best.gloss
    assert pali.lookup("dhammañca")[0].parts == ("dhammaṃ", "ca")
    assert "gacchati" in {found.base for found in pali.lookup("gato")}


@pytest.mark.parametrize("word", ["धम्मानं", "dhammaana.m", "Dhammānaṁ", " dhammānaṃ\n"])
def test_scripts_and_spellings_are_read(pali, word):
    assert pali.lookup(word) == pali.lookup("dhammānaṃ")


def test_lookup_options(pali):
    assert {found.upos for found in pali.lookup("assa", word_class="noun")} <= {"NOUN", "PROPN"}
    assert pali.lookup("dhammañca", mode="lexicon")[0].source == "none"
    assert pali.lookup("dhammassa", mode="rules")[0].source == "guess"
    assert pali.lookup("uppadetva", mode="loose")[0].lemma == "uppādeti"
    assert ("tad", "PRON") in pali.lemmatize("tassa", lemma_style="ud")


@pytest.mark.parametrize("word", ["", "Ωμέγα", "\0"])
def test_what_is_not_a_word_is_an_answer(pali, word):
    assert [found.source for found in pali.lookup(word)] == ["none"]
    assert pali.split(word) == []
    assert pali.derive(word) == []


def test_lemmatize_and_stem(pali):
    assert pali.lemmatize("gantvā")[0] == ("gacchati", "VERB")
    assert pali.stem("dhammo") == pali.stem("dhammānaṃ") != pali.stem("buddho")


@pytest.mark.parametrize(
    "features",
    ["Case=Loc|Number=Plur", ["locative", "plural"], {"Case": "Loc", "Number": "Plur"}],
)
def test_generate_takes_features_in_three_shapes(pali, features):
    forms = pali.generate("deva", features)[0].forms
    assert "devesu" in map(str, forms)
    assert {(form.features["Case"], form.features["Number"]) for form in forms} == {("Loc", "Plur")}


def test_generate_guesses_for_an_unknown_lemma(pali):
    [table] = pali.generate("komputara", paradigm="a-masc")
    assert (table.lemma, table.paradigm, table.source) == ("komputara", "a-masc", "guess")
    assert "komputarena" in map(str, table.forms)


def test_split_gives_parts_with_their_rule_and_analyses(pali):
    [best] = pali.split("ajjuposatho", top=1)
    assert str(best) == "ajja + uposatho"
    assert 0.5 < best.confidence <= 1
    first, last = best.parts
    assert first.rule.rewrite.endswith(":u")
    assert (last.junction, last.rule, last.analyses[0].lemma) == (None, None, "uposatha")
    assert all(len(split.parts) == 1 for split in pali.split("ajjuposatho", depth=0))


def test_merge(pali):
    merges = {merge.text: merge for merge in pali.merge("ajja", "uposatho")}
    assert merges["ajjuposatho"].rules[0].name
    assert pali.merge("ajja uposatho", top=1) == pali.merge("ajja", "uposatho")[:1]


def test_the_bulk_methods_agree_with_the_single_ones(pali):
    words = ["dhammo", "ajjuposatho", "Ωμέγα", "ca"]
    assert pali.lookup_many(iter(words * 1100)) == [pali.lookup(word) for word in words] * 1100
    assert pali.split_many(words, top=2) == [pali.split(word, top=2) for word in words]


def test_transliterate(pali):
    assert "devanagari" in pali.scripts
    assert pali.transliterate("dhammo", "devanagari") == "धम्मो"
    assert pali.transliterate("धम्मो") == "dhammo"
    assert pali.transliterate("aa", script="velthuis") == "ā"


def test_sanskrit(sanskrit):
    assert sanskrit.language == palifst.Analyzer("Sanskrit").language == "sa"
    assert sanskrit.lookup("देवेन")[0].lemma == "deva"
    assert "rāmeṇa" in map(str, sanskrit.generate("rāma", "Case=Ins")[0].forms)
    assert sanskrit.merge("ca", "iti")[0].text == "ceti"
    assert "ca + iti" in map(str, sanskrit.split("ceti"))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda _: palifst.Analyzer("la"), "no language `la`"),
        (lambda pali: pali.lookup("ka" * 600), "at most 1024 letters"),
        (lambda pali: pali.lookup_many(["ca", "ka" * 600]), "at most 1024 letters"),
        (lambda pali: pali.lookup("\ud800"), "surrogates"),
        (lambda pali: pali.lookup("ca", word_class="thing"), "word class `thing`"),
        (lambda pali: pali.lookup("ca", mode="fast"), "full, loose, lexicon, rules"),
        (lambda pali: pali.generate("deva", "Case=Sideways"), "Sideways"),
        (lambda pali: pali.split("ca", top=0), "top must be at least 1"),
        (lambda pali: pali.split("ca", depth=-1), "depth must be at least 0"),
        (lambda pali: pali.merge("ca"), "two or more"),
        (lambda pali: pali.transliterate("ca", "runic"), "devanagari"),
        (lambda pali: pali.tag("ca", readings=0), "readings must be at least 1"),
        (lambda pali: pali.tag_as("ca", "pdf"), "conllu, tsv, json or text"),
        (lambda pali: pali.derive_root("bhū", "Person=9"), "Person=9"),
    ],
)
def test_a_bad_value_is_a_value_error(pali, call, message):
    with pytest.raises(ValueError, match=message):
        call(pali)


def test_a_bad_type_is_a_type_error(pali):
    with pytest.raises(TypeError):
        pali.lookup(float("nan"))
    with pytest.raises(TypeError, match="not one string"):
        pali.lookup_many("dhammo")
