//! A damaged pack is refused.

use crate::grammar::ANALYZER;
use palifst_core::Analyzer;
use palifst_core::internal::{Section, assemble};

/// The header and the directory, which edits would seldom hit by chance.
const HEAD_BYTES: usize = 256;

/// Opens `data` as a pack, then as edits to a sound pack, then as edits to one section.
pub fn open_pack(data: &[u8]) {
    Analyzer::from_bytes(data.to_vec()).ok();

    let sound = ANALYZER.as_bytes();
    let damaged = edit(sound, data);
    let is_same = damaged == sound;
    assert_eq!(Analyzer::from_bytes(damaged).is_ok(), is_same);

    // With the checksum made again, the damage reaches the code that opens each section.
    if let Some((&choice, edits)) = data.split_first() {
        let mut sections = Section::ALL.map(|section| (section, ANALYZER.section(section).to_vec()));
        let (_, bytes) = &mut sections[usize::from(choice) % Section::ALL.len()];
        *bytes = edit(bytes, edits);
        Analyzer::from_bytes(assemble(&sections).expect("the pack is small")).ok();
    }
}

/// Each four bytes of `edits` are an operation, a place and a value.
fn edit(sound: &[u8], edits: &[u8]) -> Vec<u8> {
    let mut bytes = sound.to_vec();
    for &[operation, high, low, value] in edits.as_chunks().0 {
        let reach = if operation < 128 {
            HEAD_BYTES
        } else {
            usize::MAX
        };
        let at = usize::from(u16::from_be_bytes([high, low])) % reach % (bytes.len() + 1);
        match operation % 4 {
            0 => bytes.truncate(at),
            1 => bytes.insert(at, value),
            _ if at == bytes.len() => {}
            2 => drop(bytes.remove(at)),
            _ => bytes[at] = value,
        }
    }
    bytes
}
