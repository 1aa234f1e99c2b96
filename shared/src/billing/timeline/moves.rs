//! Time that leaves its lane: for another player or tier, or because it is revoked. Only what is
//! left of it moves.

use super::Timeline;
use super::lanes::Piece;
use crate::api::Code;
use crate::billing::TimeSource;
use crate::billing::entries::Moment;
use crate::billing::story::Happening;
use crate::id::PlayerId;
use crate::time::Timestamp;

pub(super) struct Move<'a> {
    moment: Moment,
    from: usize,
    /// The subscription that has the time afterwards.
    into: usize,
    player: &'a PlayerId,
}

impl Move<'_> {
    /// Those of one transfer or merge go together, so that their pieces stay in order.
    pub fn goes_with(&self, others: &[Self]) -> bool {
        (others.iter()).all(|it| {
            (it.moment.time, it.player) == (self.moment.time, self.player)
                && it.from != self.from
                && it.into != self.from
        })
    }
}

impl<'a> Timeline<'a> {
    pub(super) fn as_move(
        &self,
        from: usize,
        moment: Moment,
        happening: &Happening<'a>,
    ) -> Option<Move<'a>> {
        let (into, player) = match *happening {
            Happening::Transfer(player) => (from, player),
            Happening::GiveAway(Some(grant)) => {
                let into = (self.stories.iter()).position(|it| it.history.reference == grant)?;
                (into, self.stories[into].first_player)
            }
            _ => return None,
        };
        Some(Move {
            moment,
            from,
            into,
            player,
        })
    }

    pub(super) fn relocate(&mut self, moves: &[Move<'a>]) {
        let Some(moment) = moves.last().map(|it| it.moment) else {
            return;
        };
        let leaving: Vec<_> = moves.iter().map(|it| it.from).collect();
        let mut pieces = self.withdraw(&leaving, moment);
        for &Move {
            from, into, player, ..
        } in moves
        {
            self.holdings[into].player = player.clone();
            if from != into {
                let [giver, grant] = [from, into].map(|it| self.stories[it].history.reference);
                // The thing goes with its time, and the giver's next payment is for another.
                let thing = self.holdings[from].thing.replace(format!("after {grant}"));
                self.holdings[into].thing = Some(thing.unwrap_or_else(|| giver.to_owned()));
                self.note_end(from, moment.time);
                self.note_end(into, moment.time);
                for piece in pieces.iter_mut().filter(|it| it.owner == from) {
                    piece.owner = into;
                }
            }
            if self.holdings[into].has_had_trial {
                self.note_trial(into);
            }
            self.tangled_at[from] = Some(moment.time);
            self.tangled_at[into] = Some(moment.time);
        }
        self.deposit(pieces, moment);
    }

    pub(super) fn change_plan(&mut self, story: usize, moment: Moment, plan: &Code) {
        if self.holdings[story].plan == *plan {
            return;
        }
        let old = self.lane_of(story);
        self.holdings[story].plan = plan.clone();
        self.tangled_at[story] = Some(moment.time);
        if self.lane_of(story) != old {
            let pieces = self.withdraw(&[story], moment);
            self.deposit(pieces, moment);
        }
    }

    pub(super) fn bring_time(
        &mut self,
        story: usize,
        moment: Moment,
        source: TimeSource,
        until: Timestamp,
    ) {
        self.deposit(vec![Piece::dated(story, moment, source, until)], moment);
    }

    pub(super) fn end_at(&mut self, story: usize, moment: Moment) {
        let has_time_left = !self.withdraw(&[story], moment).is_empty();
        if has_time_left {
            self.note_end(story, moment.time);
        }
    }

    fn note_end(&mut self, story: usize, time: Timestamp) {
        let paid_through = &mut self.holdings[story].paid_through;
        *paid_through = Some(time).max(*paid_through);
    }

    fn withdraw(&mut self, stories: &[usize], moment: Moment) -> Vec<Piece<'a>> {
        for &story in stories {
            let holding = &self.holdings[story];
            self.has_reached_folded_time |=
                holding.paid_through.max(holding.trial_ends_at) > Some(moment.time);
        }
        let pieces = (self.lanes).take(moment.time, |piece, _| stories.contains(&piece.owner));
        self.note_disturbed(&pieces, moment);
        pieces
    }

    fn deposit(&mut self, pieces: Vec<Piece<'a>>, moment: Moment) {
        let time = moment.time;
        let mut displaced = Vec::new();
        for piece in pieces {
            let lane = self.lane_of(piece.owner);
            // Time that is running until a date keeps that date, so what was paid for follows it.
            if let Some(key) = lane
                .as_ref()
                .filter(|_| piece.slot.until.is_some() && piece.start <= time)
            {
                self.has_reached_folded_time |= self.lanes.is_folded_beyond(key, time);
                displaced.extend((self.lanes).take(time, |it, its_lane| {
                    it.slot.until.is_none() && its_lane == Some(key)
                }));
                let mut dated = Piece::dated(piece.owner, moment, piece.source, piece.end());
                (dated.origin, dated.born) = (piece.origin, piece.born);
                self.lanes.append(lane, dated);
            } else {
                self.lanes.resume(lane, piece, time);
            }
        }
        self.note_disturbed(&displaced, moment);
        for piece in displaced {
            self.lanes.resume(self.lane_of(piece.owner), piece, time);
        }
    }

    fn note_disturbed(&mut self, pieces: &[Piece], moment: Moment) {
        (self.disturbed).extend(pieces.iter().map(|it| (it.owner, it.born, moment)));
    }
}
