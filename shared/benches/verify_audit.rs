//! Times the verifier on exported logs in files, and prints JSON for `cargo xtask bench`.

use std::error::Error;
use std::fs::File;
use std::io::{BufRead, BufReader, BufWriter, Seek, Write};
use std::time::Instant;

use bursar_shared::audit::{Checkpoint, Purpose, SealedEntry, Verifier, link, to_json_lines};
use bursar_shared::crypto::{Digest, KeyRing, SigningKeys};
use peak_alloc::PeakAlloc;
use serde_json::{Value, json};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

const TURNS: usize = 5;
const TIME: &str = "2026-03-10T12:00:00.000Z";

fn main() -> Result<()> {
    let keys = SigningKeys::new(&KeyRing::parse(&Digest::of("a benchmark").to_string())?);
    let measure =
        |entries, a_checkpoint| time(&write(entries, a_checkpoint, &keys)?, entries, &keys);
    let figures = json!({
        "long": measure(1_000_000, 500)?,
        "short": measure(100_000, 500)?,
        "all_signed": measure(50_000, 1)?,
    });
    println!("{figures}");
    Ok(())
}

/// About as long as an operator's edit of a player.
fn entry(seq: u64) -> String {
    let entry = json!({
        "action": "player.edit",
        "actor": { "id": format!("usr_{:024x}", seq % 7), "level": "staff", "name": "support@example.com", "type": "user" },
        "brand_id": 1,
        "changes": { "level": { "after": "gold", "before": "bronze" }, "tags": { "after": ["vip"], "before": [] } },
        "method": "PATCH",
        "reason": "Asked for by the player.",
        "request_id": format!("req_{seq:024x}"),
        "result": "success",
        "route": "/api/v1/admin/players/{player}",
        "scope": "admin.players.view",
        "target": { "id": format!("player-{seq}"), "type": "player" },
        "time": TIME,
    });
    entry.to_string()
}

fn write(entries: u64, entries_a_checkpoint: u64, keys: &SigningKeys) -> Result<File> {
    let mut file = BufWriter::new(tempfile::tempfile()?);
    let mut hash = Digest::default();
    for seq in 1..=entries {
        let entry = entry(seq);
        hash = link(hash, seq, &entry);
        let time = serde_json::from_value(TIME.into())?;
        let checkpoint = (seq % entries_a_checkpoint == 0)
            .then(|| Checkpoint::sign(Purpose::Checkpoint, seq, hash, time, keys));
        let sealed = SealedEntry {
            seq,
            hash: Some(hash),
            entry,
        };
        file.write_all(to_json_lines(None, &[sealed], checkpoint.as_slice()).as_bytes())?;
    }
    Ok(file.into_inner()?)
}

fn time(mut file: &File, entries: u64, keys: &SigningKeys) -> Result<Value> {
    let mut rates = Vec::with_capacity(TURNS);
    let before = HEAP.current_usage();
    HEAP.reset_peak_usage();
    for _ in 0..TURNS {
        file.rewind()?;
        let start = Instant::now();
        let mut verifier = Verifier::new(keys.public().to_vec(), None);
        for line in BufReader::new(file).lines() {
            verifier.push(&line?)?;
        }
        assert_eq!(verifier.finish()?.entries, entries);
        rates.push(entries as f64 / start.elapsed().as_secs_f64());
    }
    let peak_heap_bytes = HEAP.peak_usage() - before;
    rates.sort_by(f64::total_cmp);
    Ok(json!({ "entries_per_second": rates[TURNS / 2], "peak_heap_bytes": peak_heap_bytes }))
}
