//! What the library's calls cost. `PALIFST_BENCH_WORDS` names a file of running words, one a line;
//! without it they come from a short passage, which flatters every cache.
#![allow(missing_docs)]

use criterion::{Bencher, Criterion, criterion_group, criterion_main};
use palifst::tagger::{Tagger, Token};
use palifst::{Analyzer, pali};
use std::collections::{BTreeMap, HashSet};
use std::hint::black_box;
use std::ops::ControlFlow;
use std::sync::LazyLock;
use std::time::{Duration, Instant};

const PASSAGE: &str = "evaṃ me sutaṃ ekaṃ samayaṃ bhagavā sāvatthiyaṃ viharati jetavane \
    anāthapiṇḍikassa ārāme tatra kho bhagavā bhikkhū āmantesi bhikkhavoti bhadanteti te bhikkhū \
    bhagavato paccassosuṃ bhagavā etadavoca sabbadhammamūlapariyāyaṃ vo bhikkhave desessāmi";
const SENTENCE_WORDS: usize = 8;

static TEXT: LazyLock<String> = LazyLock::new(|| match std::env::var_os("PALIFST_BENCH_WORDS") {
    Some(path) => std::fs::read_to_string(path).expect("PALIFST_BENCH_WORDS names a UTF-8 file"),
    None => PASSAGE.to_owned(),
});

fn is_listed(word: &&str) -> bool {
    pali().readings(word).next().is_some()
}

/// One iteration is one word. They come round in an order that samples all of the text.
fn each_word<Answer>(words: &[&str], answer: impl Fn(&str) -> Answer) -> impl FnMut(&mut Bencher) {
    let blocks: Vec<_> = words.chunks(256).collect();
    let order = (0..64).flat_map(|offset| blocks.iter().skip(offset).step_by(64));
    let spread: Vec<_> = order.flat_map(|block| block.iter().copied()).collect();
    let mut words = spread.into_iter().cycle();
    move |bencher| bencher.iter(|| words.next().map(|word| answer(black_box(word))))
}

fn open(criterion: &mut Criterion) {
    let pack = pali().as_bytes();
    criterion.bench_function("open", |bencher| {
        bencher.iter(|| Analyzer::from_embedded(black_box(pack)))
    });
}

/// The same forms as UTF-8. Each leads only to a tag, so the map is as small and quick as can be.
fn bare_map() -> fst::Map<Vec<u8>> {
    let mut forms = BTreeMap::new();
    let _: ControlFlow<()> = pali().walk_forms(
        (),
        |(), _| Some(()),
        |(), form, mut readings| {
            let tag = readings.next().map_or(0, |first| first.tag.index());
            forms.insert(form.to_owned(), tag as u64);
            ControlFlow::Continue(())
        },
    );
    fst::Map::from_iter(forms).expect("the forms are in order")
}

fn lookup(criterion: &mut Criterion) {
    let words: Vec<_> = TEXT.split_whitespace().filter(is_listed).collect();
    let (pali, map) = (pali(), bare_map());
    let readings = |word: &str| pali.readings(word).map(black_box).count();
    criterion
        .bench_function("lookup/readings", each_word(&words, readings))
        .bench_function("lookup/fst", each_word(&words, |word| map.get(word)))
        .bench_function(
            "lookup/analyses",
            each_word(&words, |word| pali.lookup(word)),
        );
}

fn split(criterion: &mut Criterion) {
    let mut seen = HashSet::new();
    let distinct = TEXT.split_whitespace().filter(|word| seen.insert(*word));
    let unlisted: Vec<_> = distinct.filter(|word| !is_listed(word)).collect();
    // Twenty letters, fifty times over.
    let long = "kāyavedanācittakamma".repeat(50);
    criterion
        .bench_function(
            "split/unlisted",
            each_word(&unlisted, |word| pali().split(word)),
        )
        .bench_function("split/long", each_word(&[&long], |word| pali().split(word)));
}

fn tag(criterion: &mut Criterion) {
    let words: Vec<_> = TEXT.split_whitespace().take(200_000).collect();
    let mut tagger = Tagger::new(pali());
    let mut tagging = tagger.tag([]);
    let mut tag = |sentence: &[&str]| {
        tagger.tag_into(sentence.iter().map(|word| Token::Word(word)), &mut tagging);
        black_box(&tagging).len() as u64
    };
    words.chunks(SENTENCE_WORDS).map(&mut tag).for_each(drop);
    let mut sentences = words.chunks(SENTENCE_WORDS).cycle();
    criterion.bench_function("tag", |bencher| {
        bencher.iter_custom(|wanted| {
            let (start, mut tagged) = (Instant::now(), 0);
            while tagged < wanted {
                tagged += sentences.next().map_or(wanted, &mut tag);
            }
            start.elapsed().mul_f64(wanted as f64 / tagged as f64)
        })
    });
}

criterion_group! {
    name = library;
    config = Criterion::default()
        .sample_size(20)
        .warm_up_time(Duration::from_millis(500))
        .measurement_time(Duration::from_secs(2));
    targets = open, lookup, split, tag
}
criterion_main!(library);
