//! The web reader's server. It keeps nothing between requests. docs/reader.md describes its API.

mod api;
mod assets;
mod connections;
mod csv;
mod derive;
mod http;
mod passage;
mod reading;
mod response;
mod sandhi;
mod tables;

use api::Api;
use http::Request;
use palifst::Analyzer;
use response::{Refusal, Response, Status};
use std::net::TcpListener;

pub fn run(listener: &TcpListener, analyzers: &[Analyzer]) -> ! {
    let api = Api::new(analyzers);
    connections::accept(listener, |stream| {
        http::exchange(stream, |request| route(&api, request));
    })
}

fn route(api: &Api<'_>, request: &Request) -> Result<Response, Refusal> {
    let expect = |allowed: &'static str| match allowed.split(", ").any(|m| m == request.method) {
        true => Ok(()),
        false => Err(Refusal::new(
            Status::MethodNotAllowed(allowed),
            format!("this address takes {allowed}"),
        )),
    };
    let not_found = || Refusal::new(Status::NotFound, format!("nothing is at {}", request.path));
    match request.path.strip_prefix("/api/") {
        Some("languages") => expect("GET, HEAD").map(|()| api.languages()),
        Some(name) => {
            let endpoint = api::endpoint(name).ok_or_else(not_found)?;
            expect("POST")?;
            api.call(endpoint, &request.body)
        }
        None => {
            let asset = assets::get(&request.path).ok_or_else(not_found)?;
            expect("GET, HEAD").map(|()| asset)
        }
    }
}
