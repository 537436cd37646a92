//! What the elements of TEI and HTML mean for the text.

use super::tag::Tag;

#[rustfmt::skip]
const BLOCKS: &[&str] = &[
    "p", "div", "head", "trailer", "l", "lg", "ab", "item", "list", "cell", "row", "body", "text",
    "br", "hr", "li", "ul", "ol", "dl", "dt", "dd", "h1", "h2", "h3", "h4", "h5", "h6", "table",
    "tr", "td", "th", "caption", "blockquote", "pre", "center", "section", "article", "header",
    "footer", "main", "aside", "address", "figure", "figcaption", "html",
];

/// `j` marks where a line of verse may be broken in Bilara.
#[rustfmt::skip]
const OTHERS: &[&str] = &[
    "a", "b", "i", "u", "j", "em", "strong", "span", "sup", "sub", "font", "hi", "meta", "link",
    "title", "style", "script", "nav",
];

/// Whether the element ends a sentence where it opens and where it closes.
pub fn is_block(name: &str) -> bool {
    BLOCKS.contains(&name)
}

/// Whether this is an element that a piece of HTML is likely to hold.
pub fn is_known(name: &str) -> bool {
    OTHERS.contains(&name) || is_block(name)
}

/// Whether the element's content is not markup, and ends only at its closing tag.
pub fn is_raw_html(name: &str) -> bool {
    matches!(name, "script" | "style" | "title" | "textarea")
}

/// Whether the element holds something other than the text: a note, a number, a header or a menu.
pub fn is_apparatus(tag: &Tag, in_html: bool) -> bool {
    let is_marked = |attribute| {
        let kinds = tag
            .attribute(attribute)
            .unwrap_or_default()
            .split_ascii_whitespace();
        kinds
            .into_iter()
            .any(|kind| matches!(kind, "paranum" | "dot" | "note" | "ref"))
    };
    match tag.name.as_str() {
        "note" | "teiheader" | "rdg" | "script" | "style" => true,
        "hi" => is_marked("rend"),
        "nav" | "template" | "noscript" | "svg" | "select" | "button" => in_html,
        "span" | "a" | "sup" => is_marked("class"),
        _ => false,
    }
}
