//! A memo of bounded size: a small table for each thread, before a large one that they share.

use super::scoring::Scored;
use foldhash::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

/// What the shared table and its users take together, unless there are very many of those.
const ALL_BYTES: usize = 160 << 20;
/// About what a thread takes for its own table, its lattice and the text under way.
const BYTES_PER_USER: usize = 11 << 20;
const LEAST_SHARED_BYTES: usize = 32 << 20;
const SHARDS: usize = 32;
const OWN_SLOTS: usize = 1 << 13;
/// A thread's own table keeps nothing larger, which bounds it too.
const LARGEST_OWN_BYTES: usize = 4096;
/// A thread copies a token that it finds this often, so that threads do not contend for its count.
const HITS_BEFORE_COPYING: u32 = 64;

struct Kept {
    token: Arc<Scored>,
    /// Whether it was asked for again since the last clearance.
    is_wanted: bool,
}

#[derive(Default)]
struct Shard {
    tokens: HashMap<u64, Kept>,
    bytes: usize,
}

impl Shard {
    fn find(&mut self, hash: u64) -> Option<Arc<Scored>> {
        let kept = self.tokens.get_mut(&hash)?;
        kept.is_wanted = true;
        Some(kept.token.clone())
    }

    fn insert(&mut self, hash: u64, token: Arc<Scored>, limit: usize) {
        if self.bytes > limit {
            while self.bytes > limit / 4 * 3 {
                (self.tokens).retain(|_, kept| std::mem::take(&mut kept.is_wanted));
                self.bytes = self.tokens.values().map(|kept| kept.token.bytes()).sum();
            }
        }
        self.bytes += token.bytes();
        let is_wanted = false;
        self.tokens.insert(hash, Kept { token, is_wanted });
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
