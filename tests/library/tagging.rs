//! Choosing readings in context.

use palifst::Analyzer;
use palifst::tagger::{Decoding, Tagger, Tagging, Token};
use palifst_compile::with_weights;

fn tag(tagger: &mut Tagger, sentence: &str) -> Tagging {
    tagger.tag(sentence.split(' ').map(Token::Word))
}

/// Asserts `word Feature=Value` of a sentence.
fn assert_reads(tagger: &mut Tagger, sentence: &str, claim: &str) {
    let (word, feature) = claim.split_once(' ').unwrap();
    let at = sentence.split(' ').position(|w| w == word).unwrap();
    let tagging = tag(tagger, sentence);
    let mut words = tagging.chosen(at).unwrap().words();
    let found = words.any(|word| word.feats().contains(feature));
    assert!(
        found,
        "{sentence}: wanted {claim}, got {:?}",
        tagging.readings(at)
    );
}

fn assert_examples(analyzer: &Analyzer, constraints: &str) {
    let mut tagger = Tagger::new(&with_weights(analyzer, "none", "").unwrap());
    let examples: Vec<_> = constraints
        .lines()
        .filter_map(|l| l.strip_prefix("> "))
        .collect();
    assert!(examples.len() > 3);
    for example in examples {
        let (sentence, claim) = example.split_once(" : ").unwrap();
        assert_reads(&mut tagger, sentence, claim);
    }
}

#[test]
fn the_constraints_alone_get_their_examples_right() {
    assert_examples(
        palifst::pali(),
        include_str!("../../grammar/pali/constraints.txt"),
    );
}

#[test]
fn one_form_is_read_differently_in_different_sentences() {
    for decoding in [Decoding::BestReading, Decoding::BestPath] {
        let mut tagger = Tagger::new(palifst::pali()).with_decoding(decoding);
        for (sentence, claim) in [
            ("tassa cittaṃ samādhiyati", "cittaṃ Case=Nom"),
            ("bhikkhu cittaṃ paggaṇhāti", "cittaṃ Case=Acc"),
            ("te bhikkhū bhagavato paccassosuṃ", "bhikkhū Case=Nom"),
            ("bhagavā bhikkhū āmantesi", "bhikkhū Case=Acc"),
            ("te bhikkhū bhagavato paccassosuṃ", "te Case=Nom"),
            ("dhammaṃ te desessāmi", "te Person=2"),
            ("so bhagavantaṃ etadavoca", "etadavoca Case=Acc"),
            ("so bhagavantaṃ etadavoca", "etadavoca Tense=Past"),
        ] {
            assert_reads(&mut tagger, sentence, claim);
        }
    }
}

#[test]
fn readings_are_ranked_and_another_can_be_chosen() {
    let mut tagging = tag(&mut Tagger::new(palifst::pali()), "bhikkhū āmantesi");
    let ranked: Vec<_> = tagging
        .readings(0)
        .iter()
        .map(|r| r.probability())
        .collect();
    assert!(ranked.len() > 1 && ranked.is_sorted_by(|a, b| a >= b));
    assert!((ranked.iter().sum::<f32>() - 1.0).abs() < 1e-3);
    assert!(tagging.choose(0, 1));
    assert_eq!(tagging.chosen(0).unwrap().probability(), ranked[1]);
    assert!(!tagging.choose(0, ranked.len()) && !tagging.choose(2, 0));
}

#[test]
fn a_compound_has_its_own_lemma_and_its_members() {
    let tagging = tag(&mut Tagger::new(palifst::pali()), "sabbarasañca");
    let reading = tagging.chosen(0).unwrap();
    let words: Vec<_> = reading.words().map(|word| word.lemma()).collect();
    let parts: Vec<_> = reading.parts().map(|part| part.lemma()).collect();
    assert_eq!(
        (words, parts),
        (vec!["sabbarasa", "ca"], vec!["sabba", "rasa", "ca"])
    );
}

#[test]
fn sandhi_is_undone_across_a_space() {
    let tagging = tag(&mut Tagger::new(palifst::pali()), "gacchatī ti");
    let verb = tagging.chosen(0).unwrap().words().next().unwrap();
    assert_eq!((verb.form(), verb.lemma()), ("gacchati", "gacchati"));
}

#[test]
fn no_answer_depends_on_what_was_tagged_before() {
    let sentences = ["dhammā ti vuccanti", "kusalā dhammā", "ti dhammā", "kusalā"];
    let mut used = Tagger::new(palifst::pali());
    for sentence in sentences.iter().chain(&sentences) {
        let fresh = tag(&mut Tagger::new(palifst::pali()), sentence);
        assert_eq!(
            format!("{fresh:?}"),
            format!("{:?}", tag(&mut used, sentence))
        );
    }
}

#[test]
fn weights_are_read_by_name_and_a_mistake_names_its_line() {
    let with = |weights| with_weights(palifst::pali(), "mine.tsv", weights);
    let mut tagger = Tagger::new(&with("base\tnothing\nlemma ca\tword-after\tAcc=20\n").unwrap());
    assert_reads(&mut tagger, "cittaṃ ca", "cittaṃ Case=Acc");
    let mut tagger = Tagger::new(&with("base\tpack\nlemma ca\tword-after\tNom=20\n").unwrap());
    assert_reads(&mut tagger, "cittaṃ ca", "cittaṃ Case=Nom");
    for wrong in [
        "#\nlemma ca\tsideways\tAcc=1",
        "#\nlemma ca\town\tErg=1",
        "#\nagreement nothing\t1",
        "#\ncost analysis\tNaN",
        "#\nno tab",
    ] {
        let error = with(wrong).unwrap_err().to_string();
        assert!(error.starts_with("mine.tsv:2: "), "{error}");
    }
}

#[cfg(feature = "sanskrit")]
#[test]
fn sanskrit_is_tagged_by_the_same_engine() {
    let sanskrit = palifst::sanskrit();
    assert_examples(
        sanskrit,
        include_str!("../../grammar/sanskrit/constraints.txt"),
    );
    let mut tagger = Tagger::new(sanskrit);
    assert_reads(&mut tagger, "sa vanaṃ gacchati", "vanaṃ Case=Acc");
    assert_reads(&mut tagger, "śabda iva śrūyate", "śabda Case=Nom");
    let tagging = tag(&mut tagger, "devo gacchati");
    assert_eq!(
        tagging.chosen(0).unwrap().words().next().unwrap().form(),
        "devaḥ"
    );
}

#[test]
fn the_opening_of_a_sutta_is_read_as_heard() {
    let mut tagger = Tagger::new(palifst::pali());
    assert_reads(&mut tagger, "evaṃ me sutaṃ", "sutaṃ VerbForm=Part");
}

#[test]
fn weights_for_another_language_are_refused() {
    let error = with_weights(palifst::pali(), "sa.tsv", "language\tsa\n").unwrap_err();
    assert_eq!(
        error.to_string(),
        "sa.tsv:1: the weights are for `sa`, not `pi`"
    );
}

#[test]
fn a_tagger_that_has_had_to_forget_gives_the_same_answers() {
    let mut tagger = Tagger::new(palifst::pali());
    // Each clone takes from the room of the memo, down to its least.
    let clones = vec![tagger.clone(); 16];
    let before = format!("{:?}", tag(&mut tagger, "kusalā dhammā"));
    let digits = "7".repeat(4000);
    for number in 0..12_000 {
        let long = format!("{number}{digits}");
        let tagging = tagger.tag([Token::Number(&long)]);
        let word = tagging.chosen(0).unwrap().words().next().unwrap();
        assert_eq!(word.lemma(), long);
    }
    for mut tagger in clones {
        assert_eq!(format!("{:?}", tag(&mut tagger, "kusalā dhammā")), before);
    }
}

#[test]
fn capitals_change_no_reading() {
    let mut tagger = Tagger::new(palifst::pali());
    let plain = format!("{:?}", tag(&mut tagger, "bhagavā street āmantesi"));
    for typed in ["Bhagavā Street Āmantesi", "BHAGAVĀ STREET ĀMANTESI"] {
        assert_eq!(format!("{:?}", tag(&mut tagger, typed)), plain);
    }
}
