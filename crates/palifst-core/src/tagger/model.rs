//! The tagger's section of a pack: weights found by the hash of their names, read in place.

use super::context::bits;
use super::hash::hash;
use super::profile::Handle;
use super::shape::FACETS;
use super::tables::TABLE_CELLS;
use std::collections::BTreeMap;
use std::hint::select_unpredictable;
use zerocopy::little_endian::{I16, U32, U64};
use zerocopy::{FromBytes, FromZeros, Immutable, IntoBytes, KnownLayout};

/// Weights are stored in hundredths.
pub const UNIT: f32 = 0.01;

type Row = [I16; FACETS.len()];

static NO_WEIGHTS: Row = [I16::ZERO; FACETS.len()];

#[derive(FromBytes, IntoBytes, KnownLayout, Immutable)]
#[repr(C)]
struct Header {
    /// A power of two.
    records: U32,
    rows: U32,
    tables: [I16; TABLE_CELLS],
}

/// A place in an open-addressed hash table.
#[derive(Clone, Copy, FromBytes, IntoBytes, KnownLayout, Immutable)]
#[repr(C)]
struct Record {
    /// Zero if the place is empty.
    key: U64,
    /// The bits of the slots that have a row. If none does, `value` is a weight and not a row.
    slots: U32,
    value: U32,
}

/// A view of the section. An empty one has no weights.
#[derive(Debug, Clone, Copy)]
pub struct Model<'a> {
    tables: &'a [I16; TABLE_CELLS],
    records: &'a [[u8; size_of::<Record>()]],
    rows: &'a [Row],
    /// The text of the constraints that are among the weights, for training to start from.
    pub constraints: &'a [u8],
}

impl Default for Model<'_> {
    fn default() -> Self {
        static NO_CELLS: [I16; TABLE_CELLS] = [I16::ZERO; TABLE_CELLS];
        Self {
            tables: &NO_CELLS,
            records: &[],
            rows: &[],
            constraints: &[],
        }
    }
}

impl<'a> Model<'a> {
    /// Reads only the header.
    #[inline]
    pub fn open(section: &'a [u8]) -> Self {
        let open = || {
            let (header, rest) = Header::ref_from_prefix(section).ok()?;
            let (records, rows) = (header.records.get() as usize, header.rows.get() as usize);
            let (records, rest) = FromBytes::ref_from_prefix_with_elems(rest, records).ok()?;
            let (rows, constraints) = FromBytes::ref_from_prefix_with_elems(rest, rows).ok()?;
            Some(Self {
                tables: &header.tables,
                records,
                rows,
                constraints,
            })
        };
        open().unwrap_or_default()
    }

    fn records(&self) -> impl Iterator<Item = Record> + use<'a> {
        self.records
            .iter()
            .map(|&bytes| zerocopy::transmute!(bytes))
    }

    #[inline]
    fn find(&self, name: &[&str]) -> Option<Record> {
        let (key, count) = (hash(name), self.records.len());
        let place = |probe| (key as usize).wrapping_add(probe) & (count - 1);
        (0..count)
            .map(|probe| -> Record { zerocopy::transmute!(self.records[place(probe)]) })
            .take_while(|record| record.key != 0)
            .find(|record| record.key == key)
    }

    /// The handle of an attribute. It is zero if the model has no weights for it.
    #[inline]
    pub fn attribute(&self, name: &[&str]) -> Handle {
        let handle = |r: Record| u64::from(r.value.get()) << 32 | u64::from(r.slots.get());
        self.find(name).map_or(0, handle)
    }

    /// The weights of each facet for an attribute in a slot.
    #[inline(always)]
    pub fn row(&self, attribute: Handle, slot: usize) -> &'a Row {
        let slots = attribute as u32;
        let before = (slots & ((1 << slot) - 1)).count_ones() as usize;
        let row = self.rows.get((attribute >> 32) as usize + before);
        // A branch here would be mispredicted, and keep the loads of rows from overlapping.
        select_unpredictable(
            slots >> slot & 1 == 1,
            row.unwrap_or(&NO_WEIGHTS),
            &NO_WEIGHTS,
        )
    }

    /// The weight of a feature that has only one.
    #[inline]
    pub fn scalar(&self, name: &[&str]) -> i16 {
        let record = self.find(name).filter(|record| record.slots == 0);
        record.map_or(0, |record| record.value.get() as i16)
    }

    /// The weight of a table's cell.
    #[inline]
    pub fn cell(&self, cell: usize) -> i32 {
        self.tables[cell].get().into()
    }
}

/// Rows added up.
#[derive(Clone, Copy, Default)]
pub(super) struct FacetSums([i16; FACETS.len()]);

impl FacetSums {
    #[inline(always)]
    pub fn add(&mut self, row: &Row) {
        for (sum, weight) in self.0.iter_mut().zip(row) {
            *sum = sum.saturating_add(weight.get());
        }
    }

    /// The total of the facets whose bits are set. Masks make this vector code.
    #[inline(always)]
    pub fn of(&self, facets: u32) -> i32 {
        let mut sums = [0_i16; 8];
        for (weights, byte) in self.0.as_chunks::<8>().0.iter().zip(facets.to_le_bytes()) {
            let mask = &MASKS[usize::from(byte)];
            sums =
                std::array::from_fn(|lane| sums[lane].saturating_add(weights[lane] & mask[lane]));
        }
        sums.into_iter().map(i32::from).sum()
    }
}

/// Each bit of a byte, spread over a lane.
static MASKS: [[i16; 8]; 256] = {
    let (mut masks, mut index) = ([[0; 8]; 256], 0);
    while index < 256 * 8 {
        masks[index / 8][index % 8] = -(((index / 8) >> (index % 8) & 1) as i16);
        index += 1;
    }
    masks
};

#[derive(Debug, Default)]
struct Weights {
    scalar: i16,
    rows: BTreeMap<usize, Row>,
}

/// Adds up weights, in hundredths, and writes the section.
#[derive(Debug)]
pub struct ModelBuilder {
    tables: Vec<i16>,
    named: BTreeMap<u64, Weights>,
}

impl ModelBuilder {
    /// Starts from the weights of a model, which may be empty.
    pub fn new(base: Model<'_>) -> Self {
        let weights = |record: Record| {
            let (slots, value) = (record.slots.get(), record.value.get());
            let rows = base.rows.iter().copied().skip(value as usize);
            let weights = Weights {
                scalar: if slots == 0 { value as i16 } else { 0 },
                rows: bits(slots).zip(rows).collect(),
            };
            (record.key.get(), weights)
        };
        Self {
            tables: (0..TABLE_CELLS).map(|at| base.cell(at) as i16).collect(),
            named: base.records().filter(|r| r.key != 0).map(weights).collect(),
        }
    }

    /// Adds to a table's cell.
    pub fn add_cell(&mut self, cell: usize, weight: i16) {
        self.tables[cell] = self.tables[cell].saturating_add(weight);
    }

    /// Adds to a feature that has one weight.
    pub fn add_scalar(&mut self, name: &[&str], weight: i16) {
        let scalar = &mut self.named.entry(hash(name)).or_default().scalar;
        *scalar = scalar.saturating_add(weight);
    }

    /// Adds to some facets of an attribute in a slot.
    pub fn add_row(&mut self, name: &[&str], slot: usize, facets: &[(usize, i16)]) {
        let rows = &mut self.named.entry(hash(name)).or_default().rows;
        let row = rows.entry(slot).or_insert_with(Row::new_zeroed);
        for &(facet, weight) in facets {
            row[facet] = row[facet].get().saturating_add(weight).into();
        }
    }

    /// The section.
    pub fn finish(self, constraints: &[u8]) -> Vec<u8> {
        let count = (self.named.len() * 3 / 2 + 1).next_power_of_two();
        let mut records = vec![Record::new_zeroed(); count];
        let mut rows: Vec<Row> = Vec::new();
        for (key, weights) in self.named {
            let slots: u32 = weights.rows.keys().map(|slot| 1 << slot).sum();
            let value = match slots {
                0 => weights.scalar as u32,
                _ => rows.len() as u32,
            };
            rows.extend(weights.rows.values());
            let mut place = key as usize % count;
            while records[place].key != 0 {
                place = (place + 1) % count;
            }
            let (key, slots, value) = (key.into(), slots.into(), value.into());
            records[place] = Record { key, slots, value };
        }
        let header = Header {
            records: (count as u32).into(),
            rows: (rows.len() as u32).into(),
            tables: std::array::from_fn(|cell| self.tables[cell].into()),
        };
        let (records, rows) = (records.as_bytes(), rows.as_bytes());
        [header.as_bytes(), records, rows, constraints].concat()
    }
}
