//! A memo of bounded size: a small table for each thread, before a large one that they share.

use super::hash::hash;
use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

const SHARED_BYTES: usize = 144 << 20;
const SHARDS: usize = 32;
const OWN_SLOTS: usize = 1 << 14;
/// A thread's own table keeps nothing larger, which bounds it too.
const LARGEST_OWN_BYTES: usize = 4096;
/// What the allocator and the maps add to a value.
const OVERHEAD_BYTES: usize = 160;

/// A value that knows about how much memory it holds.
pub(super) trait Weigh {
    fn heap_bytes(&self) -> usize;
}

pub(super) struct Known<T> {
    pub key: Box<str>,
    pub value: T,
}

impl<T: Weigh> Known<T> {
    fn bytes(&self) -> usize {
        size_of::<Self>() + OVERHEAD_BYTES + self.key.len() + self.value.heap_bytes()
    }
}

/// When the young generation is full it becomes the old one, and what was not used again is lost.
struct Shard<T> {
    young: HashMap<u64, Arc<Known<T>>>,
    old: HashMap<u64, Arc<Known<T>>>,
    young_bytes: usize,
}

impl<T: Weigh> Shard<T> {
    fn find(&mut self, hash: u64) -> Option<Arc<Known<T>>> {
        if let Some(known) = self.young.get(&hash) {
            return Some(known.clone());
        }
        let known = self.old.remove(&hash)?;
        self.insert(hash, known.clone());
        Some(known)
    }

    fn insert(&mut self, hash: u64, known: Arc<Known<T>>) {
        if self.young_bytes > SHARED_BYTES / SHARDS / 2 {
            std::mem::swap(&mut self.young, &mut self.old);
            self.young.clear();
            self.young_bytes = 0;
        }
        self.young_bytes += known.bytes();
        self.young.insert(hash, known);
    }
}

pub(super) struct Memo<T> {
    shared: Arc<[Mutex<Shard<T>>; SHARDS]>,
    own: Vec<Option<Arc<Known<T>>>>,
}

impl<T: Weigh> Memo<T> {
    #[inline]
    pub fn get(&mut self, key: &str, make: impl FnOnce() -> T) -> Arc<Known<T>> {
        let hash = hash(&[key]);
        let slot = &mut self.own[hash as usize % OWN_SLOTS];
        if let Some(known) = slot.as_ref().filter(|known| *known.key == *key) {
            return known.clone();
        }
        let shard = &self.shared[(hash >> 32) as usize % SHARDS];
        let lock = || shard.lock().unwrap_or_else(PoisonError::into_inner);
        let found = lock().find(hash).filter(|known| *known.key == *key);
        let known = found.unwrap_or_else(|| {
            let (key, value) = (key.into(), make());
            let known = Arc::new(Known { key, value });
            lock().insert(hash, known.clone());
            known
        });
        if known.bytes() <= LARGEST_OWN_BYTES {
            *slot = Some(known.clone());
        }
        known
    }
}

impl<T> Default for Memo<T> {
    fn default() -> Self {
        let shard = |_| {
            Mutex::new(Shard {
                young: HashMap::new(),
                old: HashMap::new(),
                young_bytes: 0,
            })
        };
        Self {
            shared: Arc::new(std::array::from_fn(shard)),
            own: vec![None; OWN_SLOTS],
        }
    }
}

impl<T> Clone for Memo<T> {
    fn clone(&self) -> Self {
        Self {
            shared: self.shared.clone(),
            own: vec![None; OWN_SLOTS],
        }
    }
}

impl<T> std::ops::Deref for Known<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}
