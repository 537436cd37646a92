use crate::*;
use palifst_corpus::{AtomicFile, Progress, run_in_order, walk};
use std::cell::Cell;
use std::fs;
use std::io::Write;
use std::path::Path;

#[test]
fn a_folder_is_walked_in_order_and_its_bytes_are_counted() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["b.txt", "a/z.txt", "a/c.txt", ".git/config"] {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, "ca so").unwrap();
    }
    let files: Vec<_> = walk(folder.path()).map(Result::unwrap).collect();
    let names: Vec<_> = files.iter().map(|file| &*file.relative).collect();
    assert_eq!(names, ["a/c.txt", "a/z.txt", "b.txt"].map(Path::new));
    let progress = Progress::default();
    for file in &files {
        let source = Source::path(&file.path).with_progress(&progress);
        visit(source, &ReadOptions::default(), pali(), |s| {
            assert_eq!(s.text, "ca so")
        })
        .unwrap();
    }
    assert_eq!((progress.bytes_read(), files[0].size), (15, 5));
    assert_eq!(
        walk(&files[0].path).next().unwrap().unwrap().relative,
        Path::new("c.txt")
    );
    assert!(
        walk(folder.path().join("gone"))
            .next()
            .unwrap()
            .unwrap_err()
            .file
            .ends_with("gone")
    );
}

#[test]
fn an_output_file_appears_only_when_committed() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("new/out.tsv");
    let mut file = AtomicFile::create(&path).unwrap();
    file.write_all(b"first")
        .and_then(|()| file.flush())
        .unwrap();
    assert!(!path.exists());
    file.commit().unwrap();
    AtomicFile::create(&path)
        .unwrap()
        .write_all(b"abandoned")
        .unwrap();
    assert_eq!(fs::read(&path).unwrap(), b"first");
    assert_eq!(fs::read_dir(path.parent().unwrap()).unwrap().count(), 1);
}

#[test]
fn the_pipeline_keeps_order_and_stops_at_an_error() {
    for threads in [1, 2, 5] {
        let (taken, caller) = (Cell::new(0), std::thread::current().id());
        let mut seen = Vec::new();
        let work = |(): &mut (), item: usize| {
            assert_eq!(std::thread::current().id() == caller, threads == 1);
            (0..item % 7).for_each(|_| std::thread::yield_now());
            item
        };
        let items = (0..).inspect(|_| taken.set(taken.get() + 1));
        let result = run_in_order(
            threads,
            items,
            || (),
            work,
            |item| {
                assert!(taken.get() <= item + 4 * threads);
                seen.push(item);
                if item == 500 { Err("full") } else { Ok(()) }
            },
        );
        assert_eq!(result, Err("full"));
        assert_eq!(seen, (0..=500).collect::<Vec<_>>());
    }
}

#[test]
#[should_panic(expected = "a scoped thread panicked")]
fn a_panic_in_a_worker_reaches_the_caller() {
    run_in_order(
        2,
        0..,
        || (),
        |(), item| assert!(item < 9),
        |()| Ok::<(), ()>(()),
    )
    .ok();
}
