//! Where bytes come from: a file, standard input or any reader, decompressed if need be.

use crate::Error;
use std::fs::File;
use std::io::{self, BufReader, Cursor, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

const GZIP_MAGIC: &[u8] = b"\x1f\x8b";
const XZ_MAGIC: &[u8] = b"\xfd7zXZ\0";
/// Twice what `xz -9` needs, so that a damaged header cannot claim gigabytes.
const XZ_MEMORY_KIB: u32 = 160 * 1024;

pub(crate) type Bytes = Box<dyn Read + Send>;

/// An input that has not been opened yet.
pub struct Source {
    name: String,
    origin: Origin,
    progress: Progress,
}

enum Origin {
    Path(PathBuf),
    Stream(Bytes),
}

impl Source {
    /// A file, or standard input if the path is `-`.
    pub fn path(path: impl AsRef<Path>) -> Self {
        match path.as_ref() {
            path if path.as_os_str() == "-" => Self::stdin(),
            path => Self::new(path.display().to_string(), Origin::Path(path.to_owned())),
        }
    }

    /// Standard input.
    pub fn stdin() -> Self {
        Self::reader("standard input", io::stdin())
    }

    /// Any stream. The name appears in errors, and its extension helps to tell the format.
    pub fn reader(name: impl Into<String>, reader: impl Read + Send + 'static) -> Self {
        Self::new(name.into(), Origin::Stream(Box::new(reader)))
    }

    /// Text or bytes in memory.
    pub fn text(name: impl Into<String>, text: impl Into<Vec<u8>>) -> Self {
        Self::reader(name, Cursor::new(text.into()))
    }

    /// Adds the bytes read from this source to `progress`.
    #[must_use]
    pub fn with_progress(mut self, progress: &Progress) -> Self {
        self.progress = progress.clone();
        self
    }

    /// The path or name, as errors give it.
    pub fn name(&self) -> &str {
        &self.name
    }

    fn new(name: String, origin: Origin) -> Self {
        Self {
            name,
            origin,
            progress: Progress::default(),
        }
    }

    /// The decompressed bytes. Compression is told by its magic number, not by the name.
    pub(crate) fn open(self) -> Result<Bytes, Error> {
        let fail = |error| Error::new(&self.name, None, error);
        let inner = match self.origin {
            Origin::Path(path) => Box::new(File::open(path).map_err(fail)?),
            Origin::Stream(stream) => stream,
        };
        let mut counted = Counted {
            inner,
            progress: self.progress,
        };
        let mut head = Vec::new();
        // Reading no more than could be a magic number lets a short typed line through at once.
        while [GZIP_MAGIC, XZ_MAGIC]
            .iter()
            .any(|m| m.len() > head.len() && m.starts_with(&head))
        {
            if (&mut counted)
                .take(1)
                .read_to_end(&mut head)
                .map_err(fail)?
                == 0
            {
                return Ok(Box::new(Cursor::new(head)));
            }
        }
        let (is_gzip, is_xz) = (head == GZIP_MAGIC, head == XZ_MAGIC);
        let bytes = Cursor::new(head).chain(counted);
        Ok(if is_gzip {
            Box::new(Unpacked("gzip", flate2::read::MultiGzDecoder::new(bytes)))
        } else if is_xz {
            let xz =
                lzma_rust2::XzReader::new_mem_limit(BufReader::new(bytes), true, XZ_MEMORY_KIB);
            Box::new(Unpacked("xz", xz))
        } else {
            Box::new(bytes)
        })
    }
}

/// A count of bytes read, before decompression, that several sources and threads can share.
#[derive(Debug, Clone, Default)]
pub struct Progress(Arc<AtomicU64>);

impl Progress {
    /// The bytes read so far.
    pub fn bytes_read(&self) -> u64 {
        self.0.load(Ordering::Relaxed)
    }
}

struct Counted {
    inner: Bytes,
    progress: Progress,
}

impl Read for Counted {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = self.inner.read(buffer)?;
        self.progress.0.fetch_add(len as u64, Ordering::Relaxed);
        Ok(len)
    }
}

/// Names the compression in a decompressor's errors.
struct Unpacked<R>(&'static str, R);

impl<R: Read> Read for Unpacked<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.1.read(buffer).map_err(|error| {
            let cause = format!("the {} data is damaged or cut short ({error})", self.0);
            io::Error::new(error.kind(), cause)
        })
    }
}
