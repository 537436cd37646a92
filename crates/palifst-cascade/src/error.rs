//! Where a rule or a root was written, for the mistakes that show only when it is run.

pub use palifst_source::Error;

#[derive(Clone, Debug)]
pub(crate) struct Origin {
    file: String,
    line: usize,
}

impl Origin {
    pub fn of(place: palifst_source::Place<'_>) -> Self {
        let (file, line) = (place.file.to_owned(), place.line);
        Self { file, line }
    }

    pub fn error(&self, cause: impl ToString) -> Error {
        Error::new(&self.file, Some(self.line as u64), cause)
    }
}
