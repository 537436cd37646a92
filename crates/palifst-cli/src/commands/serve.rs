//! `palifst serve`

use crate::failure::{Failure, Result};
use crate::language::Language;
use crate::serve;
use std::io::{self, ErrorKind, Write};
use std::net::{Ipv4Addr, TcpListener};

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  palifst serve\n  palifst serve --lang sa --port 9000")]
pub struct Args {
    /// The port on 127.0.0.1, or 0 for any that is free
    #[arg(long, default_value = "8484")]
    port: u16,
}

impl Args {
    pub fn run(&self, language: &Language) -> Result {
        let mut analyzers = vec![language.analyzer()?];
        for other in ["pi", "sa"].into_iter().filter_map(palifst::language) {
            if other.language() != analyzers[0].language() {
                analyzers.push(other.clone());
            }
        }
        let listener = self.listen()?;
        let (name, address) = (analyzers[0].language_name(), listener.local_addr()?);
        writeln!(
            io::stdout(),
            "The {name} reader is at http://{address}/ (Ctrl-C stops it)"
        )?;
        serve::run(&listener, &analyzers)
    }

    fn listen(&self) -> Result<TcpListener> {
        let port = self.port;
        TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map_err(|error| {
            let cause = match error.kind() {
                ErrorKind::AddrInUse => format!("port {port} is in use"),
                _ => format!("cannot listen on port {port}: {error}"),
            };
            Failure::Data(format!(
                "{cause}; choose another with --port, or any free one with --port 0"
            ))
        })
    }
}
