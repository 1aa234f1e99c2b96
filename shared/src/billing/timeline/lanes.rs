//! Queues of time. What a player has at one tier of a product is one lane, in which each piece
//! starts where the one before it ends.

use serde::{Deserialize, Serialize};

use super::TimeSource;
use crate::api::{Code, Reference};
use crate::billing::entries::Moment;
use crate::billing::length::{Length, Run};
use crate::billing::story::Slot;
use crate::id::PlayerId;
use crate::time::{Span, Timestamp};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(in crate::billing) struct LaneKey {
    pub player: PlayerId,
    pub product: Code,
    pub tier: Code,
    /// Set where time adds up for a thing, and not for the whole tier.
    pub thing: Option<String>,
}

struct Lane {
    key: LaneKey,
    /// The end of the pieces that are folded, and so cannot be moved.
    folded: Option<Run>,
    held: Option<Run>,
}

#[derive(Clone)]
pub(super) struct Piece<'a> {
    pub owner: usize,
    /// The subscription that first had it.
    pub origin: usize,
    pub born: Moment,
    pub source: TimeSource,
    pub payment: Option<&'a Reference>,
    pub slot: Slot,
    lane: Option<usize>,
    pub start: Timestamp,
    run: Run,
}

impl<'a> Piece<'a> {
    pub fn new(owner: usize, born: Moment, source: TimeSource, slot: Slot) -> Self {
        Self {
            owner,
            origin: owner,
            born,
            source,
            payment: None,
            slot,
            lane: None,
            start: slot.from.end(),
            run: (slot.until).map_or(slot.from.plus(slot.length), Run::at),
        }
    }

    pub fn dated(owner: usize, born: Moment, source: TimeSource, until: Timestamp) -> Self {
        Self::new(owner, born, source, Slot::dated(born.time, until))
    }

    pub fn end(&self) -> Timestamp {
        self.run.end()
    }

    /// What is left of it at `time`. One that has barely begun is still a month, or a year, less
    /// those hours.
    fn rest(&self, time: Timestamp) -> Self {
        let start = self.start.max(time);
        let length = match self.slot.until.is_none() && start - self.start < Span::days(1) {
            true => self.slot.length.and(Length::exactly(self.start - start)),
            false => Length::exactly(self.end() - start),
        };
        let from = self.slot.from.or_later(Run::at(time));
        Self {
            slot: Slot {
                from,
                length,
                ..self.slot
            },
            start,
            ..self.clone()
        }
    }
}

#[derive(Default)]
pub(super) struct Lanes<'a> {
    lanes: Vec<Lane>,
    pub pieces: Vec<Piece<'a>>,
}

impl<'a> Lanes<'a> {
    pub fn carry_on(&mut self, key: LaneKey, end: Run) {
        self.lanes.push(Lane {
            key,
            folded: Some(end),
            held: Some(end),
        });
    }

    pub fn ends(&self) -> impl Iterator<Item = (&LaneKey, Run)> {
        (self.lanes.iter()).filter_map(|lane| Some((&lane.key, lane.held?)))
    }

    pub fn end_of(&self, key: &LaneKey) -> Option<Timestamp> {
        self.ends()
            .find(|(it, _)| *it == key)
            .map(|(_, run)| run.end())
    }

    pub fn is_folded_beyond(&self, key: &LaneKey, time: Timestamp) -> bool {
        (self.lanes.iter())
            .any(|it| it.key == *key && it.folded.is_some_and(|run| run.end() > time))
    }

    /// Puts a piece at the end of its lane, and says whether what was there had any effect on it.
    /// One that has no lane, as it never ends, runs beside all else.
    pub fn append(&mut self, key: Option<LaneKey>, mut piece: Piece<'a>) -> bool {
        piece.lane = key.map(|key| self.lane(key));
        let alone = (piece.start, piece.end());
        if let Some(lane) = piece.lane {
            lay(&mut self.lanes[lane].held, &mut piece);
        }
        let has_moved = alone != (piece.start, piece.end());
        self.pieces.push(piece);
        has_moved
    }

    /// The same for what [`Self::take`] gave. One that was running keeps its dates in a free lane.
    pub fn resume(&mut self, key: Option<LaneKey>, mut piece: Piece<'a>, time: Timestamp) {
        let is_free = (key.as_ref()).is_none_or(|key| self.end_of(key) <= Some(time));
        if is_free && piece.start <= time {
            piece.lane = key.map(|key| self.lane(key));
            if let Some(lane) = piece.lane {
                self.lanes[lane].held = Some(piece.run);
            }
            self.pieces.push(piece);
        } else {
            self.append(key, piece);
        }
    }

    /// Takes out what is left at `time` of the pieces that are `wanted`, and closes the gaps.
    pub fn take(
        &mut self,
        time: Timestamp,
        wanted: impl Fn(&Piece, Option<&LaneKey>) -> bool,
    ) -> Vec<Piece<'a>> {
        let (mut taken, lanes) = (Vec::new(), &self.lanes);
        self.pieces.retain_mut(|piece| {
            if piece.end() <= time || !wanted(piece, piece.lane.map(|it| &lanes[it].key)) {
                return true;
            }
            taken.push(piece.rest(time));
            (piece.run, piece.slot.until) = (Run::at(time), None);
            piece.start < time
        });
        for lane in 0..self.lanes.len() {
            if taken.iter().any(|it| it.lane == Some(lane)) {
                self.close_gaps(lane, time);
            }
        }
        taken
    }

    fn close_gaps(&mut self, lane: usize, time: Timestamp) {
        let mut held = self.lanes[lane].folded;
        for piece in self.pieces.iter_mut().filter(|it| it.lane == Some(lane)) {
            if piece.start > time {
                piece.slot.from = piece.slot.from.or_later(Run::at(time));
                lay(&mut held, piece);
            } else {
                held = Some(held.map_or(piece.run, |it| piece.run.or_later(it)));
            }
        }
        self.lanes[lane].held = held;
    }

    fn lane(&mut self, key: LaneKey) -> usize {
        (self.lanes.iter().position(|it| it.key == key)).unwrap_or_else(|| {
            self.lanes.push(Lane {
                key,
                folded: None,
                held: None,
            });
            self.lanes.len() - 1
        })
    }
}

fn lay(held: &mut Option<Run>, piece: &mut Piece) {
    let Slot {
        from,
        length,
        until,
    } = piece.slot;
    let before = held.filter(|it| it.end() >= from.end()).unwrap_or(from);
    // Months differ in length, and a renewal must still last until the provider bills again.
    let laid = from.plus(length).or_later(before.plus(length));
    piece.run = match until {
        Some(until) if length == Length::default() => Run::at(until),
        Some(until) => laid.or_later(Run::at(until)),
        None => laid,
    };
    piece.start = before.end().min(piece.end());
    *held = Some(held.map_or(piece.run, |it| piece.run.or_later(it)));
}
