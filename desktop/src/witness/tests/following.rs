use std::fs;

use bursar_shared::audit::Violation;

use super::*;
use crate::error::Code;
use crate::witness::{Progress, Verdict};

const CHAIN: &str = "/api/v1/admin/audit/chain";

#[tokio::test]
async fn it_follows_a_growing_log_from_where_it_left_off() {
    let mut scene = Scene::start().await;
    scene.restart();
    scene.log().grow("true", day(0));
    let earlier = scene.server.calls_to(CHAIN).len();

    assert_eq!(scene.check(day(0)).await, (Some(12), None));
    assert!(
        scene.server.calls_to(CHAIN)[earlier]
            .path
            .contains("cursor=9&")
    );
    let calls = scene.server.calls_to("/api/v1/admin");
    assert!(
        calls
            .iter()
            .all(|it| it.headers.contains_key("x-background"))
    );
}

#[tokio::test]
async fn a_history_signed_anew_with_the_true_key_is_found() {
    let scene = Scene::start().await;
    scene.log().roll_back_to(3);
    (0..3).for_each(|_| scene.log().grow("false", day(0)));
    let diverged = Violation::Diverged { seq: 9 };
    assert_eq!(scene.check(day(0)).await, (Some(9), Some(diverged.into())));
}

#[tokio::test]
async fn an_edit_behind_the_kept_checkpoint_is_found_on_arrival_or_within_a_day() {
    for (occasion, now) in [(Occasion::Arrival, day(0)), (Occasion::Routine, day(1))] {
        let scene = Scene::start().await;
        scene.log().entries[1].entry = "{}".into();
        scene.log().grow("true", day(0));
        scene.witness.check(&scene.connection, occasion, now).await;
        assert_eq!(
            scene.standing(),
            (Some(9), Some(Violation::Edited { seq: 2 }.into()))
        );
    }
}

#[tokio::test]
async fn a_warning_outlasts_a_restart_and_a_log_that_is_put_back() {
    let mut scene = Scene::start().await;
    scene.log().roll_back_to(6);
    let warned = (Some(9), Some(Violation::CutShort { seq: 9 }.into()));
    assert_eq!(scene.check(day(0)).await, warned);

    (0..2).for_each(|_| scene.log().grow("true", day(0)));
    scene.restart();
    let verdict = scene
        .witness
        .verify(&scene.connection, day(0), &|_| {})
        .await;
    assert_eq!(verdict, Ok(Verdict::Sound { entries: 12 }));
    assert_eq!(scene.standing(), warned);

    (scene
        .witness
        .accept(&scene.connection, "Restored.", day(0))
        .await)
        .unwrap();
    assert_eq!(scene.witness.status().accepted_through, None);
    assert_eq!(scene.check(day(0)).await, (Some(12), None));
}

#[tokio::test]
async fn accepting_an_altered_log_keeps_the_evidence_and_hides_nothing_later() {
    let scene = Scene::start().await;
    let evidence = scene.witness.status().kept;
    scene.log().entries[1].entry = "{}".into();
    scene.log().grow("true", day(1));
    scene.check(day(1)).await;

    let accept = async |reason| {
        scene
            .witness
            .accept(&scene.connection, reason, day(1))
            .await
    };
    assert_eq!(accept(" ").await.unwrap_err().code, Code::InvalidInput);
    accept("A test on the wrong database.").await.unwrap();
    assert_eq!(
        scene.witness.memory.read().unwrap().settled[0].kept,
        evidence
    );
    assert_eq!(scene.witness.status().accepted_through, Some(12));
    assert_eq!(accept("Again.").await.unwrap_err().code, Code::InvalidInput);

    scene.log().grow("true", day(2));
    assert_eq!(scene.check(day(2)).await, (Some(15), None));
    scene.log().entries[13].entry = "{}".into();
    let edited = Violation::Edited { seq: 14 };
    assert_eq!(scene.check(day(3)).await, (Some(15), Some(edited.into())));
}

#[tokio::test]
async fn a_log_that_cannot_be_read_is_no_finding() {
    let scene = Scene::start().await;
    let outages: [(fn() -> Reply, _); 5] = [
        (|| Reply::HANG_UP, Code::Offline),
        (|| Reply::error("forbidden"), Code::MissingScope),
        (|| Reply::error("internal"), Code::UnexpectedAnswer),
        (|| Reply::ok("<h1>Back soon</h1>"), Code::UnexpectedAnswer),
        (
            || {
                Reply::ok("")
                    .with("x-last-seq", 99)
                    .with("x-next-cursor", 10)
            },
            Code::UnexpectedAnswer,
        ),
    ];
    for (outage, code) in outages {
        scene.log().outage = Some(outage);
        assert_eq!(scene.check(day(0)).await, (Some(9), None));
        assert_eq!(scene.witness.status().obstacle.unwrap().code, code);
    }
    scene.log().outage = None;
    scene.check(day(0)).await;
    assert_eq!(scene.witness.status().obstacle, None);
}

#[tokio::test]
async fn without_the_scope_it_causes_no_refusals() {
    let scene = Scene::start().await;
    scene.log().may_view = false;
    let earlier = scene.server.calls_to("/api/v1/admin").len();
    assert_eq!(scene.check(day(0)).await, (Some(9), None));
    assert_eq!(
        scene.witness.status().obstacle.unwrap().code,
        Code::MissingScope
    );
    assert_eq!(scene.server.calls_to("/api/v1/admin").len(), earlier);
}

#[tokio::test]
async fn a_full_verification_reports_progress_and_can_be_cancelled() {
    let scene = Scene::start().await;
    scene.log().grow("true", day(0));
    let (seen, first_page) = (Mutex::new(Vec::new()), tokio::sync::Notify::new());
    let report = |Progress { done, total }| {
        lock(&seen).push((done, total));
        first_page.notify_one();
    };
    let verify = || scene.witness.verify(&scene.connection, day(0), &report);

    tokio::select! {
        biased;
        () = first_page.notified() => {}
        _ = verify() => panic!("it finished before it was cancelled"),
    }
    assert_eq!(scene.standing(), (Some(9), None));

    lock(&seen).clear();
    assert_eq!(verify().await, Ok(Verdict::Sound { entries: 12 }));
    assert_eq!(*lock(&seen), [(4, 12), (8, 12), (12, 12)]);
}

#[tokio::test]
async fn a_damaged_file_is_reported_and_left_as_it_is() {
    let mut scene = Scene::start().await;
    let path = scene.witness.memory.path.clone();
    let sound = fs::read_to_string(&path).unwrap();
    for damaged in [
        sound[..100].to_owned(),
        sound.replace("\"warning\"", "\"warming\""),
    ] {
        fs::write(&path, &damaged).unwrap();
        scene.restart();
        (scene
            .witness
            .check(&scene.connection, Occasion::Arrival, day(0)))
        .await;
        assert_eq!(
            scene.witness.status().obstacle.unwrap().code,
            Code::DamagedFile
        );
        assert_eq!(fs::read_to_string(&path).unwrap(), damaged);
    }
    fs::write(&path, sound).unwrap();
    assert_eq!(scene.check(day(0)).await, (Some(9), None));
}

#[tokio::test]
async fn the_first_version_of_the_file_still_opens() {
    let mut scene = Scene::start().await;
    let text = include_str!("../../../fixtures/witness-v1.json");
    fs::write(&scene.witness.memory.path, text).unwrap();
    scene.restart();
    assert_eq!(
        scene.standing(),
        (Some(12), Some(Violation::CutShort { seq: 12 }.into()))
    );
    assert_eq!(
        scene.witness.status().pinned_keys,
        [scene.log().keys.active_id()]
    );
}
