//! The state of a derivation, and the operations on it: adding attributes,
//! augmenting and substituting.

use crate::alphabet::{Alphabet, BOUNDARY, END, FIRST_SOUND, Letter, START};
use crate::attributes::Attributes;
use crate::conditions::Site;
use crate::grammar::{MorphemeId, Root};

/// A position in the word. It lasts when one morpheme replaces another.
pub(crate) type Slot = usize;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Sound {
    pub letter: Letter,
    pub slot: Slot,
    /// `None` for a sound of the root.
    pub morpheme: Option<MorphemeId>,
    pub attributes: Attributes,
    /// A replaced sound stays, but no pattern sees it.
    pub active: bool,
}

/// A morpheme that still has sounds: its stretch of the view, and every
/// attribute that one of them carries.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Part {
    pub slot: Slot,
    pub start: usize,
    pub end: usize,
    pub attributes: Attributes,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct State {
    pub sounds: Vec<Sound>,
    /// What patterns read: the active sounds, as in `^#bho#a#ti#$`.
    pub view: Vec<Letter>,
    pub parts: Vec<Part>,
    /// The attributes of all the parts.
    pub attributes: Attributes,
    /// For each symbol of the view, its sound or else the place just after
    /// the last active sound before it.
    positions: Vec<usize>,
    last_slot: Slot,
}

impl State {
    pub fn new(root: &Root) -> Self {
        let mut state = Self::default();
        state.insert(0, &root.sounds, 0, None, root.attributes);
        state
    }

    pub fn has_had(&self, morpheme: MorphemeId) -> bool {
        (self.sounds.iter()).any(|sound| sound.morpheme == Some(morpheme))
    }

    pub fn index_of(&self, slot: Slot) -> Option<usize> {
        self.parts.iter().position(|part| part.slot == slot)
    }

    /// Where the morpheme's sounds start, replaced ones included.
    pub fn start_of(&self, part: Part) -> usize {
        let first = self.sounds.iter().position(|s| s.slot == part.slot);
        first.unwrap_or(0)
    }

    /// Where the morpheme's sounds end, replaced ones included.
    pub fn end_of(&self, part: Part) -> usize {
        let last = self.sounds.iter().rposition(|s| s.slot == part.slot);
        last.map_or(0, |last| last + 1)
    }

    pub fn form(&self, alphabet: &Alphabet) -> String {
        let letters = self.view.iter().filter(|&&letter| letter >= FIRST_SOUND);
        letters.map(|&letter| alphabet.spell(letter)).collect()
    }

    /// Gives attributes to every active sound of a morpheme.
    pub fn add(&mut self, part: Part, attributes: Attributes) {
        self.mark(part, attributes);
        self.refresh();
    }

    /// Brings in a new morpheme before the sound at `position`.
    pub fn attach(
        &mut self,
        position: usize,
        morpheme: MorphemeId,
        letters: &[Letter],
        attributes: Attributes,
    ) {
        self.last_slot += 1;
        let slot = self.last_slot;
        self.insert(position, letters, slot, Some(morpheme), attributes);
    }

    /// Makes the sounds of the site inactive and puts `letters` after them.
    ///
    /// A substitute takes over the attributes of what it replaces, and an
    /// augment those that its whole morpheme has. `add` goes to the new
    /// sounds or, after a deletion, to what is left of the morpheme.
    pub fn substitute(
        &mut self,
        site: &Site,
        morpheme: Option<MorphemeId>,
        letters: &[Letter],
        add: Attributes,
    ) {
        let Site { part, span } = site;
        if letters.is_empty() {
            self.mark(*part, add);
        }
        let own = &self.positions[part.start..part.end];
        let mut inherited = (own.iter()).fold(part.attributes, |shared, &position| {
            shared & self.sounds[position].attributes
        });
        let nearest = self.positions[span.start.min(part.end - 1)];
        let morpheme = morpheme.or(self.sounds[nearest].morpheme);
        let mut after = self.positions[span.start];
        for symbol in span.clone() {
            if self.view[symbol] >= FIRST_SOUND {
                let position = self.positions[symbol];
                let sound = &mut self.sounds[position];
                sound.active = false;
                if sound.slot == part.slot {
                    inherited = inherited | sound.attributes;
                    after = position + 1;
                }
            }
        }
        self.insert(after, letters, part.slot, morpheme, inherited | add);
    }

    fn mark(&mut self, part: Part, attributes: Attributes) {
        for &position in &self.positions[part.start..part.end] {
            let sound = &mut self.sounds[position];
            sound.attributes = sound.attributes | attributes;
        }
    }

    fn insert(
        &mut self,
        position: usize,
        letters: &[Letter],
        slot: Slot,
        morpheme: Option<MorphemeId>,
        attributes: Attributes,
    ) {
        let sounds = letters.iter().map(|&letter| Sound {
            letter,
            slot,
            morpheme,
            attributes,
            active: true,
        });
        self.sounds.splice(position..position, sounds);
        self.refresh();
    }

    fn refresh(&mut self) {
        self.view.clear();
        self.positions.clear();
        self.parts.clear();
        self.attributes = Attributes::default();
        self.show(START, 0);
        let mut after_last = 0;
        for position in 0..self.sounds.len() {
            let sound = self.sounds[position];
            if !sound.active {
                continue;
            }
            match self.parts.last_mut() {
                Some(part) if part.slot == sound.slot => {
                    part.end += 1;
                    part.attributes = part.attributes | sound.attributes;
                }
                _ => {
                    self.show(BOUNDARY, after_last);
                    self.parts.push(Part {
                        slot: sound.slot,
                        start: self.view.len(),
                        end: self.view.len() + 1,
                        attributes: sound.attributes,
                    });
                }
            }
            self.show(sound.letter, position);
            self.attributes = self.attributes | sound.attributes;
            after_last = position + 1;
        }
        self.show(BOUNDARY, after_last);
        self.show(END, after_last);
    }

    fn show(&mut self, symbol: Letter, position: usize) {
        self.view.push(symbol);
        self.positions.push(position);
    }
}
