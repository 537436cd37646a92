//! The page's files, which are part of the binary.

use super::response::Response;

macro_rules! assets {
    ($($content_type:literal: $($name:literal)+,)+) => {
        pub fn get(path: &str) -> Option<Response> {
            Some(match if path == "/" { "/index.html" } else { path } {
                $($(concat!("/", $name) => {
                    Response::new($content_type, include_bytes!(concat!("../../assets/", $name)))
                })+)+
                _ => return None,
            })
        }
    };
}

assets! {
    "text/html; charset=utf-8": "index.html",
    "text/css; charset=utf-8": "base.css" "passage.css" "details.css",
    "text/javascript; charset=utf-8":
        "main.js" "api.js" "corrections.js" "derivation.js" "dom.js" "examples.js" "grammar.js"
        "interlinear.js" "keys.js" "panel.js" "passage.js" "reader.js" "settings.js" "tables.js" "tools.js",
    "image/svg+xml": "icon.svg",
    "font/woff2": "fonts/gentium-latin.woff2" "fonts/gentium-latin-ext.woff2",
    "text/plain; charset=utf-8": "fonts/OFL.txt",
}
