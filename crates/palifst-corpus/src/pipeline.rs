//! Work on several threads, with results in input order.

use std::collections::VecDeque;
use std::sync::Mutex;
use std::sync::mpsc::{Receiver, SyncSender, channel, sync_channel};
use std::thread;

/// Besides one for each worker: enough that they stay busy while a slow item holds up the output.
const SPARE_ITEMS: usize = 6;

type Job<Item, Output> = (Item, SyncSender<Output>);

/// Runs `work` on every item and gives the outputs to `sink` in the order of the items.
///
/// Each of `threads` workers keeps a state made by `new_state`. The iterator and the sink run on
/// the calling thread, as does everything if `threads` is 0 or 1. Only a few more items than workers
/// are under way at a time. The first error from the sink stops the run, and is returned.
///
/// ```
/// let mut squares = Vec::new();
/// palifst_corpus::run_in_order(2, 1..=4, || (), |(), n| n * n, |square| {
///     squares.push(square);
///     Ok::<(), std::io::Error>(())
/// })?;
/// assert_eq!(squares, [1, 4, 9, 16]);
/// # Ok::<(), std::io::Error>(())
/// ```
pub fn run_in_order<Item: Send, State, Output: Send, E>(
    threads: usize,
    items: impl IntoIterator<Item = Item>,
    new_state: impl Fn() -> State + Sync,
    work: impl Fn(&mut State, Item) -> Output + Sync,
    mut sink: impl FnMut(Output) -> Result<(), E>,
) -> Result<(), E> {
    let (jobs, queue) = channel::<Job<Item, Output>>();
    let queue = Mutex::new(queue);
    let worker = || {
        // Made after a job is taken, so that a panic here drops the job and wakes the caller.
        let mut state = None;
        while let Some((item, reply)) = queue.lock().ok().and_then(|queue| queue.recv().ok()) {
            // The output is unwanted if the sink has failed.
            reply
                .send(work(state.get_or_insert_with(&new_state), item))
                .ok();
        }
    };
    thread::scope(|scope| {
        let jobs = jobs;
        let wanted = if threads > 1 { threads } else { 0 };
        let spawn = |_| thread::Builder::new().spawn_scoped(scope, worker).ok();
        let workers = (0..wanted).map_while(spawn).count();
        let mut items = items.into_iter().fuse();
        if workers == 0 {
            let mut state = new_state();
            return items.try_for_each(|item| sink(work(&mut state, item)));
        }
        let mut under_way: VecDeque<Receiver<Output>> = VecDeque::new();
        loop {
            for item in items.by_ref().take(workers + SPARE_ITEMS - under_way.len()) {
                let (reply, output) = sync_channel(1);
                under_way.push_back(output);
                jobs.send((item, reply)).ok();
            }
            // A reply that never comes means a worker panicked, which the scope then passes on.
            match under_way.pop_front().and_then(|output| output.recv().ok()) {
                Some(output) => sink(output)?,
                None => return Ok(()),
            }
        }
    })
}
