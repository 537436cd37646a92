//! A memo of bounded size: a small table for each thread, before a large one that they share.

use super::scoring::Scored;
use foldhash::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

/// What the shared table and its users take together, unless there are very many of those.
const ALL_BYTES: usize = 170 << 20;
/// About what a thread takes for its own table, its lattice, its heap and the text under way.
const BYTES_PER_USER: usize = 14 << 20;
const LEAST_SHARED_BYTES: usize = 32 << 20;
const FORGOTTEN_ONE_IN: usize = 8;
const SHARDS: usize = 32;
const OWN_SLOTS: usize = 1 << 13;
/// A thread's own table keeps nothing larger, which bounds it too.
const LARGEST_OWN_BYTES: usize = 4096;
/// A thread copies a token that it finds this often, so that threads do not contend for its count.
const HITS_BEFORE_COPYING: u32 = 64;

struct Kept {
    token: Arc<Scored>,
    /// When it was last asked for, by its shard's clock.
    time: u64,
}

#[derive(Default)]
struct Shard {
    tokens: HashMap<u64, Kept>,
    bytes: usize,
    clock: u64,
}

impl Shard {
    fn find(&mut self, hash: u64) -> Option<Arc<Scored>> {
        let kept = self.tokens.get_mut(&hash)?;
        self.clock += 1;
        kept.time = self.clock;
        Some(kept.token.clone())
    }

    fn insert(&mut self, hash: u64, token: Arc<Scored>, limit: usize) {
        while self.bytes > limit {
            self.forget_oldest();
        }
        self.bytes += token.bytes();
        self.clock += 1;
        let time = self.clock;
        // Two threads may have worked the same token out at once.
        let twin = self.tokens.insert(hash, Kept { token, time });
        self.bytes -= twin.map_or(0, |twin| twin.token.bytes());
    }

    /// Many at once, as that takes a pass over all.
    fn forget_oldest(&mut self) {
        let mut times: Vec<_> = self.tokens.values().map(|kept| kept.time).collect();
        let count = times.len() / FORGOTTEN_ONE_IN;
        let last = *times.select_nth_unstable(count).1;
        for (_, kept) in self.tokens.extract_if(|_, kept| kept.time <= last) {
            self.bytes -= kept.token.bytes();
        }
    }
}

#[derive(Clone, Default)]
struct Own {
    token: Option<Arc<Scored>>,
    /// Some bits of its hash, which rule out other tokens without a look at this one.
    check: u32,
    hits: u32,
}

pub(super) struct Memo {
    shared: Arc<[Mutex<Shard>; SHARDS]>,
    own: Vec<Own>,
}

impl Memo {
    #[inline]
    pub fn get(&mut self, key: &str, hash: u64, make: impl FnOnce() -> Scored) -> Arc<Scored> {
        let (own, check) = (
            &mut self.own[hash as usize % OWN_SLOTS],
            (hash >> 32) as u32,
        );
        if let Some(token) = &mut own.token
            && own.check == check
            && token.candidates.key() == key
        {
            own.hits = own.hits.saturating_add(1);
            if own.hits == HITS_BEFORE_COPYING {
                *token = Arc::new(Scored::clone(token));
            }
            return token.clone();
        }
        let shard = &self.shared[check as usize % SHARDS];
        let lock = || shard.lock().unwrap_or_else(PoisonError::into_inner);
        let found = lock().find(hash);
        let token = found.filter(|token| token.candidates.key() == key);
        let token = token.unwrap_or_else(|| {
            let token = Arc::new(make());
            let left = ALL_BYTES.saturating_sub(Arc::strong_count(&self.shared) * BYTES_PER_USER);
            lock().insert(hash, token.clone(), left.max(LEAST_SHARED_BYTES) / SHARDS);
            token
        });
        // A common token is not put out by one that passes.
        own.hits /= 2;
        if own.hits == 0 && token.bytes() <= LARGEST_OWN_BYTES {
            (own.token, own.check) = (Some(token.clone()), check);
        }
        token
    }

    fn beside(shared: Arc<[Mutex<Shard>; SHARDS]>) -> Self {
        let own = vec![Own::default(); OWN_SLOTS];
        Self { shared, own }
    }
}

impl Default for Memo {
    fn default() -> Self {
        Self::beside(Arc::default())
    }
}

impl Clone for Memo {
    fn clone(&self) -> Self {
        Self::beside(self.shared.clone())
    }
}
