//! Responses, and the errors that become them.

use crate::failure::Failure;
use serde_json::json;
use std::borrow::Cow;
use std::io::{self, Write};

/// The policy lets the page load nothing from elsewhere, and run no script but its own files.
const COMMON_HEADERS: &str = "Connection: close\r\n\
    Cache-Control: no-cache\r\n\
    X-Content-Type-Options: nosniff\r\n\
    Content-Security-Policy: default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'\r\n";

#[derive(Clone, Copy)]
pub enum Status {
    Ok,
    BadRequest,
    Forbidden,
    NotFound,
    /// With the methods that are.
    MethodNotAllowed(&'static str),
    Timeout,
    LengthRequired,
    BodyTooLarge,
    HeadTooLarge,
}

impl Status {
    fn line(self) -> &'static str {
        match self {
            Self::Ok => "200 OK",
            Self::BadRequest => "400 Bad Request",
            Self::Forbidden => "403 Forbidden",
            Self::NotFound => "404 Not Found",
            Self::MethodNotAllowed(_) => "405 Method Not Allowed",
            Self::Timeout => "408 Request Timeout",
            Self::LengthRequired => "411 Length Required",
            Self::BodyTooLarge => "413 Content Too Large",
            Self::HeadTooLarge => "431 Request Header Fields Too Large",
        }
    }
}

pub struct Response {
    status: Status,
    content_type: &'static str,
    body: Cow<'static, [u8]>,
}

impl Response {
    pub fn new(content_type: &'static str, body: impl Into<Cow<'static, [u8]>>) -> Self {
        Self {
            status: Status::Ok,
            content_type,
            body: body.into(),
        }
    }

    pub fn json(body: impl ToString) -> Self {
        Self::new("application/json", body.to_string().into_bytes())
    }

    pub fn write(&self, out: &mut impl Write, with_body: bool) -> io::Result<()> {
        let (status, kind, length) = (self.status.line(), self.content_type, self.body.len());
        let mut head = format!(
            "HTTP/1.1 {status}\r\nContent-Type: {kind}\r\nContent-Length: {length}\r\n{COMMON_HEADERS}"
        );
        if let Status::MethodNotAllowed(allowed) = self.status {
            head += &format!("Allow: {allowed}\r\n");
        }
        out.write_all((head + "\r\n").as_bytes())?;
        out.write_all(if with_body { &self.body } else { &[] })
    }
}

/// Why a request gets no answer.
pub struct Refusal {
    status: Status,
    message: String,
}

impl Refusal {
    pub fn new(status: Status, message: impl ToString) -> Self {
        let message = message.to_string();
        Self { status, message }
    }

    pub fn bad(message: impl ToString) -> Self {
        Self::new(Status::BadRequest, message)
    }
}

impl<E: Into<Failure>> From<E> for Refusal {
    fn from(error: E) -> Self {
        Self::bad(error.into())
    }
}

impl From<Refusal> for Response {
    fn from(Refusal { status, message }: Refusal) -> Self {
        Self {
            status,
            ..Self::json(json!({"error": message}))
        }
    }
}
