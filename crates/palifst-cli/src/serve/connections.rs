//! A thread for each connection, so that a slow client blocks no one.

use std::net::{Shutdown, TcpListener, TcpStream};
use std::sync::{Arc, Weak};
use std::thread;
use std::time::Duration;

/// Past this the oldest connection is closed: turning the newest away would let idle ones block it.
const MOST_CONNECTIONS: usize = 128;
/// Accepting fails while the process is out of file descriptors.
const PAUSE_AFTER_ERROR: Duration = Duration::from_millis(50);

pub fn accept(listener: &TcpListener, serve: impl Fn(&TcpStream) + Sync) -> ! {
    let serve = &serve;
    let mut open: Vec<Weak<TcpStream>> = Vec::new();
    thread::scope(|scope| {
        loop {
            let Ok((stream, _)) = listener.accept() else {
                thread::sleep(PAUSE_AFTER_ERROR);
                continue;
            };
            open.retain(|stream| stream.strong_count() > 0);
            if open.len() >= MOST_CONNECTIONS
                && let Some(oldest) = open.remove(0).upgrade()
            {
                oldest.shutdown(Shutdown::Both).ok();
            }
            let stream = Arc::new(stream);
            open.push(Arc::downgrade(&stream));
            // If no thread can be had, the connection is dropped with the closure.
            thread::Builder::new()
                .spawn_scoped(scope, move || serve(&stream))
                .ok();
        }
    })
}
