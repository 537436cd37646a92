//! Character references: `&amp;`, `&#257;`, `&ntilde;`. No other entity is ever expanded.

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::LazyLock;

/// Longer than any of HTML's names.
pub const MAX_LEN: usize = 40;

static NAMED: LazyLock<HashMap<&str, &str>> = LazyLock::new(|| {
    let table = include_str!(concat!(env!("OUT_DIR"), "/references"));
    let rows = table.split('\0').filter_map(|row| row.split_once(' '));
    rows.collect()
});

/// The reference that `text` begins with, up to and with its semicolon if it has one.
pub fn reference_at(text: &str) -> &str {
    let is_part = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'#';
    let len = 1 + text
        .bytes()
        .skip(1)
        .take(MAX_LEN - 2)
        .take_while(is_part)
        .count();
    &text[..len + usize::from(text[len..].starts_with(';'))]
}

/// The text that a reference stands for.
pub fn resolve(reference: &str) -> Option<Cow<'static, str>> {
    let Some(number) = reference.trim_end_matches(';').strip_prefix("&#") else {
        return NAMED.get(reference).map(|&text| text.into());
    };
    let code = match number.strip_prefix(['x', 'X']) {
        Some(hex) => u32::from_str_radix(hex, 16).ok()?,
        None => number.parse().ok()?,
    };
    Some(match code {
        // Old pages number their quotes and dashes as Windows did, and browsers follow them.
        0x80..=0x9f => encoding_rs::WINDOWS_1252
            .decode(&[code as u8])
            .0
            .into_owned()
            .into(),
        _ => char::from_u32(code)?.to_string().into(),
    })
}
