import gzip
import json

import pytest

import palifst

TEXT = "Evaṃ me sutaṃ. Ekaṃ samayaṃ bhagavā sāvatthiyaṃ viharati.\n12 Ωμέγα dhammañca …pe…"


def tokens(sentences):
    return [token for sentence in sentences for token in sentence.tokens]


def test_a_string_is_cut_into_sentences_of_tagged_tokens(pali):
    first, second, third = pali.tag(TEXT)
    assert (first.file, first.id, first.text) == (None, "1.1", "Evaṃ me sutaṃ.")
    assert [token.lemma for token in first.tokens] == ["evaṃ", "ahaṃ", "suta", "."]
    assert (second.tokens[2].lemma, second.tokens[2].upos) == ("bhagavant", "NOUN")
    assert "Case=Nom" in second.tokens[2].feats
    assert [token.kind for token in third.tokens] == ["number", "foreign", "word", "omission"]
    assert [word.lemma for word in third.tokens[2].words] == ["dhamma", "ca"]


@pytest.mark.parametrize("text", [TEXT, "एवं मे सुतं। 😀 ते", "\ufeffevaṃ  me\r\nsutaṃ"])
def test_offsets_index_the_string(pali, text):
    found = tokens(pali.tag(text))
    assert len(found) >= 3
    assert [text[token.start : token.end] for token in found] == [token.form for token in found]


def test_nothing_of_the_text_is_lost(pali):
    assert "".join(token.form + token.space_after for token in tokens(pali.tag(TEXT))) == TEXT
    assert pali.tag("") == []


def test_other_readings_come_on_request(pali):
    assert tokens(pali.tag("assa"))[0].alternatives == ()
    [token] = tokens(pali.tag("assa", readings=3))
    assert len({reading.words for reading in (token, *token.alternatives)}) == 3
    assert 0 < sum(reading.probability for reading in (token, *token.alternatives)) < 1.001


def test_records_agree_with_the_json_of_the_command(pali):
    def from_record(word):
        members = [from_record(member) for member in word.members]
        return (word.form, word.lemma, word.upos, word.feats, word.gloss, word.grammar, members)

    def from_json(word):
        members = [from_json(member) for member in word.get("members", [])]
        keys = ("form", "lemma", "upos", "feats", "gloss")
        grammar = {name: "" if value is True else value for name, value in word["grammar"].items()}
        return (*(word[key] for key in keys), grammar, members)

    text = TEXT + " sabbarasaṃ assa assa sabbarasaṃ"
    options = {"readings": 20, "lemma_style": "ud"}
    lines = pali.tag_as(text, "json", **options).splitlines()
    assert [
        [[from_record(word) for word in reading.words] for reading in (token, *token.alternatives)]
        for token in tokens(pali.tag(text, **options))
    ] == [
        [[from_json(word) for word in reading["words"]] for reading in token["readings"]]
        for line in lines
        for token in json.loads(line)["tokens"]
    ]


def test_markup_is_read_when_it_is_named(pali):
    [sentence] = pali.tag("<p>evaṃ me <b>su</b>taṃ</p>", format="html")
    assert sentence.text == "evaṃ me sutaṃ"


def test_sanskrit(sanskrit):
    assert [token.lemma for token in tokens(sanskrit.tag("रामो वनं गच्छति"))] == [
        "rāma",
        "vana",
        "gam",
    ]


def test_a_folder_is_read_in_order_whatever_its_formats(pali, tmp_path):
    (tmp_path / "a.json").write_text('{"mn1:1.1": "Evaṁ me sutaṁ"}', encoding="utf-8")
    (tmp_path / "b.txt").write_text("एवं मे सुतं", encoding="utf-16")
    (tmp_path / "c.txt.gz").write_bytes(gzip.compress("evaṃ me sutaṃ".encode()))
    sentences = list(pali.tag_files(tmp_path))
    assert [sentence.file for sentence in sentences] == sorted(map(str, tmp_path.iterdir()))
    assert sentences[0].id == "mn1:1.1"
    assert [token.lemma for token in tokens(sentences)] == ["evaṃ", "ahaṃ", "suta"] * 3
    assert (sentences[2].tokens[1].start, sentences[2].tokens[1].end) == (7, 9)
    assert list(pali.tag_files(sorted(tmp_path.iterdir()))) == sentences


def test_a_file_is_read_only_as_far_as_is_asked(pali, tmp_path):
    path = tmp_path / "long.txt"
    path.write_bytes(("evaṃ me sutaṃ." + " " * 100 + "\n").encode() * 5000 + b"\xff\xff")
    sentences = pali.tag_files(path)
    assert next(sentences).text == "evaṃ me sutaṃ."
    with pytest.raises(ValueError, match=r"long\.txt:5001"):
        sum(1 for _ in sentences)


def test_an_iterator_outlives_its_analyser(pali, tmp_path):
    (tmp_path / "a.txt").write_text("dhammo", encoding="utf-8")
    sentences = palifst.Analyzer.from_bytes(pali.to_bytes()).tag_files(tmp_path)
    assert [token.lemma for token in tokens(sentences)] == ["dhamma"]


def test_a_missing_file_fails_where_it_is_named(pali, tmp_path):
    with pytest.raises(FileNotFoundError) as raised:
        pali.tag_files(tmp_path / "none.txt")
    assert raised.value.filename == str(tmp_path / "none.txt")


def test_bad_files_can_be_passed_over_with_a_warning(pali, tmp_path):
    (tmp_path / "a.txt").write_bytes(b"eva\xf1 me")
    (tmp_path / "b.txt").write_text("dhammo", encoding="utf-8")
    with pytest.warns(UserWarning, match=r"(none|a)\.txt") as warnings:
        sentences = list(pali.tag_files([tmp_path / "none.txt", tmp_path], errors="warn"))
    assert len(warnings) == 2
    assert [sentence.text for sentence in sentences] == ["dhammo"]


def test_files_as_conllu_have_distinct_sentence_ids(pali, tmp_path):
    for name in ("a.txt", "b.txt"):
        (tmp_path / name).write_text("dhammo", encoding="utf-8")
    lines = "".join(pali.tag_files_as(tmp_path, "conllu")).splitlines()
    assert len({line for line in lines if line.startswith("# sent_id")}) == 2
    assert sum(line.startswith("1\tdhammo\tdhamma\tNOUN") for line in lines) == 2
