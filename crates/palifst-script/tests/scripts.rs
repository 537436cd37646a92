//! Real words in every script, round trips, detection, and damaged tables.

use palifst_script::{Scripts, compile};
use std::sync::LazyLock;

const PALI_TABLE: &str = include_str!("../../../grammar/pali/scripts.tsv");
const SANSKRIT_TABLE: &str = include_str!("../../../grammar/sanskrit/scripts.tsv");
static PALI: LazyLock<Vec<u8>> = LazyLock::new(|| compile(PALI_TABLE).unwrap());
static SANSKRIT: LazyLock<Vec<u8>> = LazyLock::new(|| compile(SANSKRIT_TABLE).unwrap());

fn pali() -> Scripts<'static> {
    Scripts::open(&PALI).unwrap()
}

fn sanskrit() -> Scripts<'static> {
    Scripts::open(&SANSKRIT).unwrap()
}

fn assert_spelled(scripts: Scripts, name: &str, roman: &str, written: &str) {
    let script = scripts.get(name).unwrap();
    assert_eq!(script.from_roman(roman), written);
    assert_eq!(script.to_roman(written), roman);
    assert_eq!(scripts.detect(written).name(), name, "{written}");
}

#[test]
fn pali_is_read_written_and_detected_as_printed() {
    for (script, roman, written) in [
        (
            "velthuis",
            "paññā saṅghaṃ ṭhānaṃ",
            "pa~n~naa sa\"ngha.m .thaana.m",
        ),
        ("devanagari", "evaṃ me sutaṃ. 1.2 ...", "एवं मे सुतं। १.२ ..."),
        ("devanagari", "karaṇīyan”ti", "करणीयन्”ति"),
        ("sinhala", "vineyya brahmā", "විනෙය්\u{200d}ය බ්\u{200d}රහ්මා"),
        ("burmese", "maggo bahiddhā vā dvāraṃ", "မဂ္ဂေါ ဗဟိဒ္ဓါ ဝါ ဒွါရံ"),
        (
            "burmese",
            "paññā tassa saṅkhārā sikkhā",
            "ပညာ တဿ သင်္ခါရာ သိက္ခာ",
        ),
        ("burmese", "vineyya brahmā tumhe", "ဝိနေယျ ဗြဟ္မာ တုမှေ"),
        ("thai", "kāyasmiṃ eko dve iṃ", "กายสฺมึ เอโก ทฺเว อึ"),
        ("khmer", "kāyasmiṃ ekāyano", "កាយស្មឹ ឯកាយនោ"),
    ] {
        assert_spelled(pali(), script, roman, written);
    }
}

#[test]
fn other_pali_spellings_are_read() {
    for (written, roman) in [
        (
            "Evaṁ SUTAŊ n\u{303}a\u{304}n\u{323}am\u{307}",
            "evaṃ sutaṃ ñāṇaṃ",
        ),
        ("\"na kara.niiya\"nti", "\"na karaṇīya\"nti"),
        ("पञ्\u{200d}ञा", "paññā"),
        ("ලෝකේ ධම\u{200d}්ම", "loke dhamma"),
        ("ලෙ\u{dcf}\u{dca}කෙ\u{dca}", "loke"),
        ("ကိဥ္စိ", "kiñci"),
        ("เทฺว ตุเมฺห", "dve tumhe"),
    ] {
        assert_eq!(pali().detect(written).to_roman(written), roman);
    }
}

#[test]
fn sanskrit_is_read_written_and_detected() {
    let roman = "dharmakṣetre kṛṣṇaḥ śṛṇoti so'pi ca |";
    for (script, written) in [
        ("iast", roman),
        ("devanagari", "धर्मक्षेत्रे कृष्णः शृणोति सोऽपि च ।"),
        ("hk", "dharmakSetre kRSNaH zRNoti so'pi ca |"),
        ("slp1", "Darmakzetre kfzRaH SfRoti so'pi ca ."),
        ("itrans", "dharmakShetre kRRiShNaH shRRiNoti so.api cha |"),
    ] {
        assert_spelled(sanskrit(), script, roman, written);
    }
    assert_eq!(sanskrit().get("Roman").unwrap().name(), "iast");
}

#[test]
fn plain_words_are_roman() {
    for text in [
        "",
        "dhammassa",
        "Tathaiva",
        "DHARMA",
        "ca...tena",
        "paṭiicchati",
        "“Bhavati",
    ] {
        assert!(pali().detect(text).is_roman(), "{text}");
        assert!(sanskrit().detect(text).is_roman(), "{text}");
    }
}

fn assert_round_trips(scripts: Scripts, consonants: &str, vowels: &str, endings: &[&str]) {
    let consonants: Vec<_> = consonants.split(' ').collect();
    let vowels: Vec<_> = vowels.split(' ').collect();
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..3000 {
        let mut word = String::new();
        for syllable in 0..rng.usize(1..5) {
            for _ in 0..rng.usize(syllable.min(1)..4) {
                word += rng.choice(&consonants).unwrap();
            }
            word += rng.choice(&vowels).unwrap();
            word += rng.choice(endings).unwrap();
        }
        for script in scripts.iter() {
            let ambiguous: &[&str] = match script.name() {
                "hk" => &["lṛ", "lṝ"],
                "burmese" => &["ññc", "ññj", "yr"],
                _ => &[],
            };
            if !ambiguous.iter().any(|letters| word.contains(letters)) {
                assert_eq!(
                    script.to_roman(&script.from_roman(&word)),
                    word,
                    "{script:?}"
                );
            }
        }
    }
}

#[test]
fn random_words_survive_every_script() {
    let shared = "k kh g gh ṅ c ch j jh ñ ṭ ṭh ḍ ḍh ṇ t th d dh n p ph b bh m y r l v s h";
    let endings = ["", "", "", "ṃ", " ", "-", "n’", ", 12 "];
    assert_round_trips(pali(), &format!("{shared} ḷ"), "a ā i ī u ū e o", &endings);
    let vowels = "a ā i ī u ū ṛ ṝ ḷ e ai o au";
    assert_round_trips(
        sanskrit(),
        &format!("{shared} ś ṣ"),
        vowels,
        &["", "", "ṃ", "ḥ", "t "],
    );
}

#[test]
fn legacy_fonts_are_named() {
    let cause = |text| pali().legacy_font(text).unwrap_or("none");
    assert!(cause("Eva½ me suta½ eka½ samaya½ bhagav±").contains("VriRomanPali"));
    assert!(cause("Evaü me sutaü ekaü samayaü bhagavà").contains("CSX"));
    assert!(cause("Evaá¹ƒ me sutaá¹ƒ bhagavÄ\u{81}").contains("Windows-1252"));
    assert_eq!(cause("Evaṃ me sutaṃ² ekaṃ samayaṃ³ paññā"), "none");
    assert_eq!(cause("ပညာ တဿ သင်္ခါရာ"), "none");
}

#[test]
fn faults_in_a_table_name_their_line() {
    for (table, line, cause) in [
        ("# note\nvowel\ta", 2, "first row"),
        ("script\troman\tx\nvowel\ta", 2, "takes 2 cells"),
        (
            "script\troman\tx\nvowel\ta\tq\nvowel\ti\tq",
            3,
            "already stands for `a`",
        ),
        ("script\troman\n\nvowl\ta", 3, "not a kind of row"),
        ("script\troman\nclue\tgreek\ta", 2, "`greek` is not"),
        ("script\troman\nvowel\t<D800>", 2, "code point"),
    ] {
        let error = compile(table).unwrap_err();
        assert!(error.line == line && error.cause.contains(cause), "{error}");
    }
    assert_eq!(
        compile(&format!("\u{feff}{}", PALI_TABLE.replace('\n', "\r\n"))).unwrap(),
        *PALI
    );
}

#[test]
fn damaged_bytes_are_refused_or_read_without_a_panic() {
    assert!(
        (0..PALI.len())
            .step_by(7)
            .all(|len| Scripts::open(&PALI[..len]).is_err())
    );
    let text = "Evaṃ aya.m धम्मो เทฺว သင်္ခါရာ ½";
    let mut rng = fastrand::Rng::with_seed(2);
    let mut opened = 0;
    for _ in 0..300 {
        let mut bytes = PALI.clone();
        for _ in 0..200 {
            bytes[rng.usize(..PALI.len())] = rng.u8(..);
        }
        if let Ok(scripts) = Scripts::open(&bytes) {
            opened += 1;
            scripts.legacy_font(text);
            scripts
                .iter()
                .for_each(|script| drop(scripts.detect(text).convert(text, script)));
        }
    }
    assert!(opened > 200);
}
