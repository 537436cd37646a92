//! A lexicon hit allocates nothing.

use std::hint::black_box;

#[test]
fn a_hit_through_readings_allocates_nothing() {
    let pali = palifst::pali();
    for word in ["dhammassa", "Bhagavā", "agama\u{304}si", "evaṁ"] {
        let mut readings = 0;
        let made = allocation_counter::measure(|| {
            for reading in pali.readings(black_box(word)) {
                black_box((
                    reading.entry.lemma(),
                    reading.tag.upos(),
                    reading.tag.feats(),
                ));
                readings += 1;
            }
        });
        assert!(readings > 0, "{word}");
        assert_eq!(made.count_total, 0, "{word}");
    }
    let owned = allocation_counter::measure(|| drop(black_box(pali.lookup("dhammassa"))));
    assert!(owned.count_total > 0, "the counter sees allocations");
}
