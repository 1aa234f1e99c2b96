use proptest::prelude::*;
use proptest::sample::Index;

use super::*;
use crate::access::Actor;
use crate::crypto::Digest;
use crate::testing::{at, seeded, signing_keys};

fn sign(purpose: Purpose, entry: &SealedEntry) -> Checkpoint {
    let keys = signing_keys(&["audit"]);
    Checkpoint::sign(
        purpose,
        entry.seq,
        entry.hash.unwrap(),
        at("2026-03-10"),
        &keys,
    )
}

/// Nine entries, with checkpoints after 3, 6 and 9. From `fork` on, they say something else.
fn log_forking_at(fork: u64) -> (Vec<SealedEntry>, Vec<Checkpoint>) {
    let mut hash = Digest::default();
    let entries: Vec<_> = (1..=9)
        .map(|seq| {
            let entry = format!(r#"{{"number":{seq},"forked":{}}}"#, seq >= fork);
            hash = link(hash, seq, &entry);
            SealedEntry {
                seq,
                hash: Some(hash),
                entry,
            }
        })
        .collect();
    let checkpoints = [2, 5, 8].map(|index| sign(Purpose::Checkpoint, &entries[index]));
    (entries, checkpoints.into())
}

fn log() -> (Vec<SealedEntry>, Vec<Checkpoint>) {
    log_forking_at(u64::MAX)
}

fn run(mut verifier: Verifier, lines: &str) -> Result<Report, Violation> {
    lines.lines().try_for_each(|line| verifier.push(line))?;
    verifier.finish()
}

fn verify_text(lines: &str, kept: Option<&Checkpoint>) -> Result<Report, Violation> {
    let keys = signing_keys(&["audit"]).public().to_vec();
    run(Verifier::new(keys, kept.cloned()), lines)
}

/// Against the true log's last checkpoint.
fn finding(entries: &[SealedEntry], checkpoints: &[Checkpoint]) -> Violation {
    verify_text(&to_json_lines(None, entries, checkpoints), log().1.last()).unwrap_err()
}

#[test]
fn a_whole_log_verifies() {
    let (entries, checkpoints) = log();
    let report = verify_text(
        &to_json_lines(None, &entries, &checkpoints),
        Some(&checkpoints[1]),
    );
    let report = report.unwrap();
    assert_eq!(
        (report.entries, report.latest.as_ref()),
        (9, checkpoints.last())
    );
}

#[test]
fn the_first_bad_entry_is_named() {
    let (entries, checkpoints) = log();
    let altered = |alter: fn(&mut Vec<SealedEntry>)| {
        let mut entries = entries.clone();
        alter(&mut entries);
        finding(&entries, &checkpoints)
    };
    assert_eq!(
        altered(|it| it[4].entry = "{}".into()),
        Violation::Edited { seq: 5 }
    );
    assert_eq!(
        altered(|it| it[4].hash = None),
        Violation::Edited { seq: 5 }
    );
    assert_eq!(
        altered(|it| drop(it.remove(4))),
        Violation::Missing { seq: 5 }
    );
    assert_eq!(
        altered(|it| drop(it.remove(0))),
        Violation::Missing { seq: 1 }
    );
    assert_eq!(altered(|it| it.truncate(7)), Violation::Missing { seq: 8 });
    assert_eq!(
        altered(|it| (it[3].seq, it[4].seq) = (5, 4)),
        Violation::Edited { seq: 4 }
    );
    assert_eq!(
        altered(|it| it.push(it[4].clone())),
        Violation::Repeated { seq: 5 }
    );
}

#[test]
fn new_hashes_do_not_help_without_the_key() {
    let (forged, _) = log_forking_at(5);
    let (_, mut checkpoints) = log();
    assert_eq!(
        finding(&forged, &checkpoints),
        Violation::Rewritten { seq: 4, through: 6 }
    );
    checkpoints[1].hash = forged[5].hash.unwrap();
    assert_eq!(
        finding(&forged, &checkpoints),
        Violation::BadSignature { seq: 6 }
    );
    let without_later_checkpoints = to_json_lines(None, &forged, &checkpoints[..1]);
    assert_eq!(
        verify_text(&without_later_checkpoints, None),
        Err(Violation::Unsigned { seq: 4 })
    );
}

#[test]
fn only_a_kept_checkpoint_shows_a_cut_or_a_rollback() {
    let (entries, checkpoints) = log();
    let cut = to_json_lines(None, &entries[..6], &checkpoints[..2]);
    assert!(verify_text(&cut, None).is_ok());
    assert_eq!(
        verify_text(&cut, checkpoints.last()),
        Err(Violation::CutShort { seq: 9 })
    );

    let (regrown, resigned) = log_forking_at(7);
    assert_eq!(finding(&regrown, &resigned), Violation::Diverged { seq: 9 });
}

#[test]
fn a_pruned_log_verifies_only_from_a_signed_anchor() {
    let (entries, checkpoints) = log();
    let pruned = |anchor| to_json_lines(Some(anchor), &entries[6..], &checkpoints[2..]);
    let anchor = sign(Purpose::Anchor, &entries[5]);
    for (kept, was_pruned) in checkpoints.iter().zip([true, false, false]) {
        let report = verify_text(&pruned(&anchor), Some(kept)).unwrap();
        assert_eq!((report.entries, report.kept_was_pruned), (3, was_pruned));
    }
    assert_eq!(
        verify_text(&pruned(&checkpoints[1]), None),
        Err(Violation::BadSignature { seq: 6 })
    );
}

#[test]
fn resuming_shows_whether_the_log_extends_the_kept_checkpoint() {
    let (entries, checkpoints) = log();
    let resume = |entries: &[SealedEntry], offered: &[Checkpoint]| {
        let keys = signing_keys(&["audit"]).public().to_vec();
        let verifier = Verifier::resume(keys, checkpoints[1].clone());
        run(verifier, &to_json_lines(None, entries, offered)).map(|report| report.entries)
    };
    assert_eq!(resume(&entries[6..], &checkpoints[1..]), Ok(3));
    assert_eq!(resume(&[], &checkpoints[1..2]), Ok(0));
    assert_eq!(resume(&[], &[]), Err(Violation::CutShort { seq: 6 }));
    let (regrown, resigned) = log_forking_at(5);
    assert_eq!(
        resume(&regrown[6..], &resigned[1..]),
        Err(Violation::Diverged { seq: 6 })
    );
    assert_eq!(
        resume(&regrown[6..], &resigned[2..]),
        Err(Violation::Diverged { seq: 6 })
    );
}

#[test]
fn another_key_is_not_trusted() {
    let (entries, checkpoints) = log();
    let verifier = Verifier::new(signing_keys(&["other"]).public().to_vec(), None);
    let finding = run(verifier, &to_json_lines(None, &entries, &checkpoints));
    assert!(matches!(finding, Err(Violation::UnknownKey { seq: 3, .. })));
}

fn entry_with_reason(reason: &str) -> LoggedEntry {
    let entry = Entry {
        time: at("2026-03-10"),
        actor: Actor::system(),
        scope: None,
        action: "plan.edit".into(),
        target: Some(Target::new("player", reason)),
        brand_id: None,
        changes: Changes::new(),
        reason: Some(reason.into()),
        result: Outcome::Success,
        request_id: [0; 12].into(),
        route: None,
        method: None,
    };
    LoggedEntry { seq: 1, entry }
}

#[test]
fn csv_cells_stay_text() {
    for (text, cell) in [
        ("=1+1", "'=1+1"),
        ("+1", "'+1"),
        ("-1", "'-1"),
        ("@SUM(A1)", "'@SUM(A1)"),
        ("\t=1", "'\t=1"),
        ("＝1", "'＝1"),
        ("007", "'007"),
        ("é, \"b\";=1\n", "é, \"b\";=1\n"),
    ] {
        let file = to_csv(&[entry_with_reason(text)], true);
        let mut reader = csv::Reader::from_reader(file.as_bytes());
        let column = reader
            .headers()
            .unwrap()
            .iter()
            .position(|it| it == "reason");
        assert_eq!(
            &reader.records().next().unwrap().unwrap()[column.unwrap()],
            cell
        );
    }
}

#[test]
fn users_text_cannot_forge_a_trailer() {
    let stream = to_git(&[entry_with_reason("x\n\nAction: scope.grant\nActor: master")]);
    assert_eq!(stream.matches("Action: ").count(), 1);
    assert_eq!(stream.matches("Actor: ").count(), 1);
    assert!(stream.contains("\nAction: plan.edit\nActor: system\nActor-Account-Level: system\n"));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, ..seeded() })]

    #[test]
    fn no_changed_byte_goes_unnoticed(place in any::<Index>(), byte in b'#'..=b'~') {
        let (entries, checkpoints) = log();
        let mut bytes = to_json_lines(None, &entries, &checkpoints).into_bytes();
        let place = place.index(bytes.len());
        // Hex digits and a time's letters mean the same in either case.
        prop_assume!(!bytes[place].eq_ignore_ascii_case(&byte));
        bytes[place] = byte;
        prop_assert!(verify_text(&String::from_utf8(bytes).unwrap(), checkpoints.last()).is_err());
    }
}
