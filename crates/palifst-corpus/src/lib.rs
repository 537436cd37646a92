//! Reads texts as they are published, in constant memory, and cuts them into sentences and tokens.
//!
//! A [`Reader`] yields [`Batch`]es on one thread; a [`Tokenizer`] on any thread turns a batch into
//! [`Sentence`]s; [`run_in_order`] joins the two. A [`TextTagger`] gives [`TaggedSentence`]s, which
//! a [`Writer`] prints.
//!
//! ```
//! use palifst_corpus::{ReadOptions, Reader, Source, TokenKind, Tokenizer};
//! use palifst_script::{Scripts, compile};
//!
//! let tables = compile(include_str!("../../../grammar/pali/scripts.tsv"))?;
//! let scripts = Scripts::open(&tables)?;
//! let source = Source::text("example", "<p>एवं मे <b>सु</b>तं।</p>");
//! let mut tokenizer = Tokenizer::new(scripts);
//! let mut words = Vec::new();
//! for batch in Reader::open(source, &ReadOptions::default(), scripts)? {
//!     let batch = batch?;
//!     let mut sentences = tokenizer.sentences(&batch);
//!     while let Some(sentence) = sentences.next_sentence() {
//!         let tokens = sentence.tokens().filter(|token| token.kind == TokenKind::Word);
//!         words.extend(tokens.map(|token| token.roman.to_owned()));
//!     }
//! }
//! assert_eq!(words, ["evaṃ", "me", "sutaṃ"]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod atomic;
mod batch;
pub mod conllu;
mod encoding;
mod error;
mod formats;
mod input;
mod lines;
mod pipeline;
mod reader;
mod sentence;
mod source;
mod tagged;
mod text_tagger;
mod tokenize;
mod walk;
mod write;

pub use atomic::AtomicFile;
pub use batch::Batch;
pub use encoding::Encoding;
pub use error::UnknownName;
pub use formats::Format;
pub use lines::LineReader;
pub use palifst_source::Error;
pub use pipeline::run_in_order;
pub use reader::{ReadOptions, Reader};
pub use sentence::{Label, Sentence, Token, TokenKind};
pub use source::{Progress, Source};
pub use tagged::{TaggedSentence, TaggedToken};
pub use text_tagger::TextTagger;
pub use tokenize::{Sentences, Tokenizer};
pub use walk::{InputFile, walk};
pub use write::{OutputFormat, Writer};
