//! Writes the expanded rules as two maps: forwards for merging, reversed for splitting.

use super::{Rewrite, Rule};
use crate::alphabet::Letters;
use crate::build::writer::{Writer, cost, narrow};
use crate::counts::Counts;
use palifst_core::JunctionKind;
use palifst_core::internal::{
    EDGE, FORBIDDEN, RewriteRecord, RuleRecord, Section, U32, rewrite_flag,
};
use palifst_source::Result;
use std::collections::HashMap;

/// How many sightings of a junction outweigh the rules' own weights.
const PRIOR_STRENGTH: f64 = 4.0;
/// Counts say which change is likely once two words are joined. The weight also says how seldom
/// they are joined at all, so this power of it stays in the cost.
const WEIGHT_POWER: f64 = 0.3;

struct Reversed<'r> {
    rewrite: &'r Rewrite,
    record: RewriteRecord,
}

impl Reversed<'_> {
    /// What the junction leaves in the word, with one unchanged letter on each side if it has one.
    fn key(&self) -> &[u8] {
        let (kept_left, kept_right) = (
            usize::from(self.record.kept_left),
            usize::from(self.record.kept_right),
        );
        let result = &self.rewrite.result;
        &result[kept_left.saturating_sub(1)..result.len() - kept_right.saturating_sub(1)]
    }

    fn sides(&self) -> Vec<u8> {
        [&self.rewrite.left[..], &[EDGE], &self.rewrite.right].concat()
    }
}

pub(crate) fn write(
    rules: &[Rule<'_>],
    letters: &Letters<'_>,
    counts: &Counts,
    writer: &mut Writer,
) -> Result<()> {
    let seen = |rule, rewrite: &Rewrite, kind| counts.junction(kind, &rewrite.spell(rule, letters));
    let mut chances: HashMap<_, f64> = HashMap::new();
    for rule in rules {
        for (rewrite, &kind) in rule
            .rewrites
            .iter()
            .flat_map(|rewrite| rule.kinds.iter().map(move |kind| (rewrite, kind)))
        {
            *chances
                .entry((kind, &rewrite.left, &rewrite.right, rewrite.whole))
                .or_default() += seen(rule, rewrite, kind);
        }
    }
    let (mut rule_records, mut reversed) = (Vec::new(), Vec::new());
    for rule in rules {
        for rewrite in &rule.rewrites {
            let mut record = record(rewrite, writer)?;
            record.rule = narrow::<u16>(rule_records.len(), "sandhi rules")?.into();
            record.conditions = rule.conditions;
            for (slot, kind) in record.costs.iter_mut().zip(JunctionKind::ALL) {
                let chances = chances.get(&(*kind, &rewrite.left, &rewrite.right, rewrite.whole));
                *slot = chances.filter(|_| rule.kinds.contains(kind)).map_or(
                    FORBIDDEN.into(),
                    |chances| {
                        let prior = PRIOR_STRENGTH * rule.weight.powf(1.0 - WEIGHT_POWER);
                        cost(
                            (seen(rule, rewrite, *kind) + prior) / (chances + PRIOR_STRENGTH)
                                * rule.weight.powf(WEIGHT_POWER),
                        )
                    },
                );
            }
            reversed.push(Reversed { rewrite, record });
        }
        rule_records.push(RuleRecord {
            name: writer.text(rule.name)?,
            citation: writer.text(rule.citation)?,
        });
    }
    reversed.sort_by(|a, b| a.key().cmp(b.key()));
    let mut by_sides: Vec<_> = reversed
        .iter()
        .zip(0..)
        .map(|(rewrite, number)| (rewrite.sides(), number))
        .collect();
    by_sides.sort();
    writer.ranges(Section::Reversed, reversed.iter().map(Reversed::key))?;
    writer.ranges(
        Section::Forward,
        by_sides.iter().map(|(sides, _)| &sides[..]),
    )?;
    writer.records(
        Section::BySides,
        &by_sides
            .iter()
            .map(|&(_, number)| U32::new(number))
            .collect::<Vec<_>>(),
    );
    writer.records(
        Section::Rewrites,
        &reversed
            .iter()
            .map(|rewrite| rewrite.record)
            .collect::<Vec<_>>(),
    );
    writer.records(Section::Rules, &rule_records);
    Ok(())
}

fn record(rewrite: &Rewrite, writer: &mut Writer) -> Result<RewriteRecord> {
    let Rewrite {
        left,
        right,
        result,
        whole,
        mark,
    } = rewrite;
    let (before, after) = mark.map_or((&result[..], &result[..]), |(_, at)| result.split_at(at));
    let kept_left = left.iter().zip(before).take_while(|(a, b)| a == b).count();
    let kept_right = right
        .iter()
        .rev()
        .zip(after.iter().rev())
        .take_while(|(a, b)| a == b)
        .count();
    Ok(RewriteRecord {
        letters: writer.bytes(&[&left[..], right, result].concat())?.start,
        left_len: left.len() as u8,
        right_len: right.len() as u8,
        result_len: result.len() as u8,
        kept_left: kept_left as u8,
        kept_right: kept_right.min(result.len() - kept_left) as u8,
        flags: u8::from(whole[0]) * rewrite_flag::WHOLE_LEFT
            + u8::from(whole[1]) * rewrite_flag::WHOLE_RIGHT,
        mark: mark.map_or(0, |(mark, _)| mark as u8),
        mark_at: mark.map_or(0, |(_, at)| at as u8),
        ..RewriteRecord::default()
    })
}
