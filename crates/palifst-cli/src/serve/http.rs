//! One HTTP/1.1 request and its response, within limits of size and time.

use super::response::{Refusal, Response, Status};
use std::io::{self, BufRead, BufReader, ErrorKind, Read, Write};
use std::net::{Shutdown, TcpStream};
use std::time::{Duration, Instant};

const MOST_BODY_BYTES: usize = 1 << 20;
/// Browsers send every cookie that any program on localhost has set.
const MOST_HEAD_BYTES: u64 = 64 << 10;
const MOST_HEADERS: usize = 100;
/// For all of a request, and for each write of the response.
const PATIENCE: Duration = Duration::from_secs(30);
const LINGER: Duration = Duration::from_secs(2);
const LOCAL_HOSTS: [&str; 3] = ["127.0.0.1", "localhost", "[::1]"];

pub struct Request {
    pub method: String,
    /// Without the query.
    pub path: String,
    pub body: Vec<u8>,
}

pub fn exchange(mut stream: &TcpStream, answer: impl Fn(&Request) -> Result<Response, Refusal>) {
    stream.set_write_timeout(Some(PATIENCE)).ok();
    stream.set_nodelay(true).ok();
    let request = read_request(stream);
    let wants_body = !matches!(&request, Ok(request) if request.method == "HEAD");
    let response = request.and_then(|request| answer(&request));
    response
        .unwrap_or_else(Response::from)
        .write(&mut stream, wants_body)
        .ok();
    // Closing with bytes unread resets the connection, and the client would never see a refusal.
    stream.shutdown(Shutdown::Write).ok();
    io::copy(&mut Hurried::new(stream, LINGER), &mut io::sink()).ok();
}

fn read_request(mut stream: &TcpStream) -> Result<Request, Refusal> {
    let mut input = BufReader::new(Hurried::new(stream, PATIENCE));
    let bytes = read_head(&mut input)?;
    let mut headers = [httparse::EMPTY_HEADER; MOST_HEADERS];
    let mut head = httparse::Request::new(&mut headers);
    let parsed = head.parse(&bytes);
    let (Ok(httparse::Status::Complete(_)), Some(method), Some(target)) =
        (parsed, head.method, head.path)
    else {
        return Err(Refusal::bad("this is not an HTTP request"));
    };
    let headers = Headers(head.headers);
    headers.check_origin()?;
    let mut body = vec![0; headers.body_length()?];
    if headers.get("Expect")?.is_some() {
        stream.write_all(b"HTTP/1.1 100 Continue\r\n\r\n").ok();
    }
    input.read_exact(&mut body).map_err(unfinished)?;
    Ok(Request {
        method: method.to_owned(),
        path: target.split('?').next().unwrap_or_default().to_owned(),
        body,
    })
}

/// The lines up to the first empty one.
fn read_head(input: impl BufRead) -> Result<Vec<u8>, Refusal> {
    let (mut input, mut head) = (input.take(MOST_HEAD_BYTES), Vec::new());
    while !head.ends_with(b"\n\r\n") && !head.ends_with(b"\n\n") {
        if input.read_until(b'\n', &mut head).map_err(unfinished)? == 0 {
            return Err(match input.limit() {
                0 => Refusal::new(Status::HeadTooLarge, "the headers may have at most 64 KiB"),
                _ => unfinished(ErrorKind::UnexpectedEof.into()),
            });
        }
    }
    Ok(head)
}

fn unfinished(error: io::Error) -> Refusal {
    match error.kind() {
        ErrorKind::TimedOut | ErrorKind::WouldBlock => {
            Refusal::new(Status::Timeout, "the request took too long to arrive")
        }
        _ => Refusal::bad("the request is cut short"),
    }
}

struct Headers<'h>(&'h [httparse::Header<'h>]);

impl Headers<'_> {
    fn get(&self, name: &str) -> Result<Option<&str>, Refusal> {
        let mut found = self.0.iter().filter(|h| h.name.eq_ignore_ascii_case(name));
        match (found.next().map(|h| str::from_utf8(h.value)), found.next()) {
            (None, _) => Ok(None),
            (Some(Ok(value)), None) => Ok(Some(value)),
            _ => Err(Refusal::bad(format!(
                "the {name} header is repeated, or is not text"
            ))),
        }
    }

    /// Keeps out pages of other sites, even if their name is made to resolve to this computer.
    /// Any port passes, as it may be forwarded.
    fn check_origin(&self) -> Result<(), Refusal> {
        let host = self.get("Host")?.unwrap_or_default();
        let name = match host.rsplit_once(':') {
            Some((name, port)) if port.parse::<u16>().is_ok() => name,
            _ => host,
        };
        if !LOCAL_HOSTS
            .iter()
            .any(|local| local.eq_ignore_ascii_case(name))
        {
            return Err(Refusal::new(
                Status::Forbidden,
                "the Host header must name 127.0.0.1 or localhost",
            ));
        }
        match self.get("Origin")? {
            Some(origin) if origin.strip_prefix("http://") != Some(host) => Err(Refusal::new(
                Status::Forbidden,
                "pages of other sites may not use this server",
            )),
            _ => Ok(()),
        }
    }

    fn body_length(&self) -> Result<usize, Refusal> {
        if self.get("Transfer-Encoding")?.is_some() {
            return Err(Refusal::new(
                Status::LengthRequired,
                "send the body whole, with a Content-Length",
            ));
        }
        match self.get("Content-Length")?.unwrap_or("0").parse::<u64>() {
            Ok(length) if length <= MOST_BODY_BYTES as u64 => Ok(length as usize),
            Ok(_) => Err(Refusal::new(
                Status::BodyTooLarge,
                "a request may have at most 1 MiB; `palifst tag` takes texts of any length",
            )),
            Err(_) => Err(Refusal::bad("the Content-Length is not a number")),
        }
    }
}

/// A stream with one deadline for all its reads, which a trickle of bytes does not put off.
struct Hurried<'s> {
    stream: &'s TcpStream,
    deadline: Instant,
}

impl<'s> Hurried<'s> {
    fn new(stream: &'s TcpStream, time: Duration) -> Self {
        let deadline = Instant::now() + time;
        Self { stream, deadline }
    }
}

impl Read for Hurried<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let left = self.deadline.saturating_duration_since(Instant::now());
        if left.is_zero() {
            return Err(ErrorKind::TimedOut.into());
        }
        self.stream.set_read_timeout(Some(left))?;
        self.stream.read(buffer)
    }
}
