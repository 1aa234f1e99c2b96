//! A log that the tests can rewrite, even with the server's own key, and a witness of it.

mod exported;
mod following;
mod keys;
mod pruning;

use std::sync::{Arc, Mutex, MutexGuard};

use bursar_shared::audit::{Checkpoint, Purpose, SealedEntry, link, to_json_lines};
use bursar_shared::crypto::{Digest, KeyRing, SigningKeys};
use bursar_shared::time::{Span, Timestamp};
use serde_json::json;
use tempfile::TempDir;

use super::record::Cause;
use super::{Occasion, Witness};
use crate::connection::Connection;
use crate::lock;
use crate::testing::{Call, Reply, Server};

/// Fewer than the witness asks for, so that even a short log has several.
const PAGE_LENGTH: usize = 4;

fn day(number: u32) -> Timestamp {
    Timestamp::parse("2026-01-01T00:00:00Z").unwrap() + Span::days(number)
}

/// The first one signs.
fn signing_keys(names: &[&str]) -> SigningKeys {
    let seeds: Vec<_> = names.iter().map(|it| Digest::of(it).to_string()).collect();
    SigningKeys::new(&KeyRing::parse(&seeds.join(",")).unwrap())
}

struct ServedLog {
    keys: SigningKeys,
    anchor: Option<Checkpoint>,
    entries: Vec<SealedEntry>,
    checkpoints: Vec<Checkpoint>,
    may_view: bool,
    /// Given in place of each page.
    outage: Option<fn() -> Reply>,
}

impl ServedLog {
    /// Three more entries, and a checkpoint after them.
    fn grow(&mut self, text: &str, time: Timestamp) {
        let last = self.checkpoints.last();
        let (mut seq, mut hash) = last.map_or((0, Digest::default()), |it| (it.seq, it.hash));
        for _ in 0..3 {
            let entry = json!({ "text": text }).to_string();
            seq += 1;
            hash = link(hash, seq, &entry);
            let hash = Some(hash);
            self.entries.push(SealedEntry { seq, hash, entry });
        }
        let checkpoint = Checkpoint::sign(Purpose::Checkpoint, seq, hash, time, &self.keys);
        self.checkpoints.push(checkpoint);
    }

    fn roll_back_to(&mut self, seq: u64) {
        self.entries.retain(|it| it.seq <= seq);
        self.checkpoints.retain(|it| it.seq <= seq);
    }

    fn prune(&mut self, seq: u64, claimed_time: Timestamp) {
        self.entries.retain(|it| it.seq > seq);
        self.checkpoints.retain(|it| it.seq >= seq);
        let hash = self.checkpoints[0].hash;
        self.anchor = Some(Checkpoint::sign(
            Purpose::Anchor,
            seq,
            hash,
            claimed_time,
            &self.keys,
        ));
    }

    fn export(&self) -> String {
        to_json_lines(self.anchor.as_ref(), &self.entries, &self.checkpoints)
    }

    fn answer(&self, call: &Call) -> Reply {
        match &*call.path {
            "/api/v1/auth/me" if self.may_view => Reply::ok(json!({ "refused_actions": {} })),
            "/api/v1/auth/me" => Reply::ok(json!({ "refused_actions": { "audit.chain": {} } })),
            "/api/v1/admin/audit/keys" => Reply::ok(json!(self.keys.jwks())),
            path => {
                let cursor = path.split(['=', '&']).nth(1).unwrap().parse().unwrap();
                self.outage
                    .map_or_else(|| self.page(cursor), |reply| reply())
            }
        }
    }

    fn page(&self, after: u64) -> Reply {
        let last_seq = self.checkpoints.last().map_or(0, |it| it.seq);
        let entries = self.entries.iter().filter(|it| it.seq > after);
        let entries: Vec<_> = entries.take(PAGE_LENGTH).cloned().collect();
        let end = entries.last().map_or(last_seq, |it| it.seq);
        let mut checkpoints = self.checkpoints.clone();
        checkpoints.retain(|it| (after..=end).contains(&it.seq));
        let anchor = self.anchor.as_ref().filter(|it| it.seq > after);
        let reply = Reply::ok(to_json_lines(anchor, &entries, &checkpoints));
        match reply.with("x-last-seq", last_seq) {
            reply if end < last_seq => reply.with("x-next-cursor", end),
            reply => reply,
        }
    }
}

struct Scene {
    log: Arc<Mutex<ServedLog>>,
    server: Server,
    connection: Connection,
    folder: TempDir,
    witness: Witness,
}

impl Scene {
    /// Nine entries of day 0, which the witness has verified that day.
    async fn start() -> Self {
        let log = Arc::new(Mutex::new(ServedLog {
            keys: signing_keys(&["first"]),
            anchor: None,
            entries: Vec::new(),
            checkpoints: Vec::new(),
            may_view: true,
            outage: None,
        }));
        (0..3).for_each(|_| lock(&log).grow("true", day(0)));
        let served = log.clone();
        let server = Server::start(move |call| lock(&served).answer(call)).await;
        let folder = tempfile::tempdir().unwrap();
        let scene = Self {
            log,
            connection: server.signed_in(),
            witness: Witness::new(folder.path(), &server.address),
            server,
            folder,
        };
        assert_eq!(scene.check(day(0)).await, (Some(9), None));
        scene
    }

    fn log(&self) -> MutexGuard<'_, ServedLog> {
        lock(&self.log)
    }

    fn restart(&mut self) {
        self.witness = Witness::new(self.folder.path(), &self.server.address);
    }

    async fn check(&self, now: Timestamp) -> (Option<u64>, Option<Cause>) {
        (self.witness.check(&self.connection, Occasion::Routine, now)).await;
        self.standing()
    }

    /// Where the kept checkpoint is, and what the warning is about.
    fn standing(&self) -> (Option<u64>, Option<Cause>) {
        let record = self.witness.memory.read().unwrap();
        (
            record.kept.map(|it| it.seq),
            record.warning.map(|it| it.cause),
        )
    }
}
