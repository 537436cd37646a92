//! What the readers of palifst's files share. Only [`Error`] is part of the API, and the crates that
//! return it export it.

mod error;
#[doc(hidden)]
pub mod table;
#[doc(hidden)]
pub mod xml;

pub use error::Error;
#[doc(hidden)]
pub use error::{At, Place, Result};
