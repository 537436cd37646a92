//! A memo of bounded size: a small table for each thread, before a large one that they share.

use super::scoring::Scored;
use foldhash::HashMap;
use std::hint::black_box;
use std::sync::{Arc, Mutex, PoisonError};

const SHARED_BYTES: usize = 112 << 20;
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

    fn insert(&mut self, hash: u64, token: Arc<Scored>) {
        let limit = SHARED_BYTES / SHARDS;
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
    /// Reads from what [`get`](Self::get) will find for these hashes, in loops with so few branches
    /// that the processor waits for all of it at once.
    #[inline]
    pub fn fetch(&self, hashes: &[u64]) {
        let owns = hashes.iter().map(|&hash| &self.own[hash as usize % OWN_SLOTS]);
        black_box(owns.clone().fold(0, |all, own| all ^ own.check));
        let tokens = owns.filter_map(|own| own.token.as_deref());
        black_box(tokens.clone().fold(0, |all, token| all ^ token.sample_head()));
        black_box(tokens.fold(0, |all, token| all ^ token.sample_lists()));
    }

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
        black_box(found.as_deref().map(Scored::sample_lists));
        let token = found.filter(|token| token.candidates.key() == key);
        let token = token.unwrap_or_else(|| {
            let token = Arc::new(make());
            lock().insert(hash, token.clone());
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
