//! What users stored with a release still opens. The fixtures are never made again.

use crate::{readings, tovi};
use palifst_core::tagger::{Tagger, Token};
use palifst_core::{Analyzer, Error};

const FORMAT_1: &[u8] = include_bytes!("../format-1/tovi.pack");

#[test]
fn a_pack_and_sources_of_format_1_open_whole() {
    let mut sources = tovi(&[]);
    let more = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/format-1/more");
    sources.add_path(more).unwrap();
    for pack in [FORMAT_1.to_vec(), sources.compile().unwrap()] {
        let tovi = Analyzer::from_bytes(pack).unwrap();
        assert_eq!(readings(&tovi, "talan"), ["tala Case=Acc|Number=Sing"]);
        assert_eq!(tovi.entries_for("isha")[0].gloss(), "fish");
        assert_eq!(
            tovi.split("taleshampe").unwrap()[0].to_string(),
            "tala + ishan + pe"
        );
        assert_eq!(tovi.merge(&["tala", "isha"]).unwrap()[0].text, "talesha");
        assert_eq!(tovi.lookup("movikishi").unwrap()[0].lemma, "movika");
        assert_eq!(tovi.generate("movika").unwrap()[0].forms.len(), 5);
        assert_eq!(readings(&tovi, "men"), ["mi Case=Acc|Number=Sing"]);
        assert_eq!(tovi.lookup("talam").unwrap()[0].lemma, "tala");

        let derived = tovi.derivations().unwrap().of_word("talan").unwrap();
        assert_eq!(derived[0].steps[0].state.to_string(), "tala + n");

        let case = |words: &[&str]| {
            let tagging = Tagger::new(&tovi).tag(words.iter().map(|word| Token::Word(word)));
            let word = tagging.chosen(0).unwrap().words().next().unwrap();
            word.tag().feature("Case").unwrap().to_owned()
        };
        assert_eq!(case(&["talishi"]), "Nom");
        assert_eq!(case(&["ishishi"]), "Acc", "by the weights");
        assert_eq!(case(&["ishishi", "pe"]), "Nom", "by the constraint");
    }
}

#[test]
fn any_altered_byte_and_any_cut_is_refused() {
    let is_refused =
        |bytes: Vec<u8>| matches!(Analyzer::from_bytes(bytes), Err(Error::BadPack { .. }));
    for at in (0..300).chain((300..FORMAT_1.len()).step_by(97)) {
        let mut altered = FORMAT_1.to_vec();
        altered[at] ^= 1;
        assert!(
            is_refused(altered) && is_refused(FORMAT_1[..at].to_vec()),
            "byte {at}"
        );
    }
}
