//! The engine on small grammars, and the built-in grammars on real words.

mod engine;
mod errors;
mod grammars;
mod output;
mod pali;
mod sanskrit;
mod stored;
mod vidyut;
