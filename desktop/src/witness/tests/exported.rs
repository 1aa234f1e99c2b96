use std::fs;

use super::*;
use crate::error::{Code, Result};
use crate::witness::{Comparison, FileVerdict, Trust};

async fn verify(scene: &Scene, trust: &Trust, text: &str) -> Result<FileVerdict> {
    let path = scene.folder.path().join("audit.jsonl");
    fs::write(&path, text).unwrap();
    trust.verify(&path, day(60), &|_| {}).await
}

/// Of the log as it now is: its comparison if it is sound, or else what is wrong.
async fn judge(scene: &Scene, trust: &Trust) -> Result<Comparison, String> {
    let text = scene.log().export();
    match verify(scene, trust, &text).await.unwrap() {
        FileVerdict::Sound { comparison, .. } => Ok(comparison),
        FileVerdict::Altered { message } => Err(message),
    }
}

#[tokio::test]
async fn an_export_is_compared_with_the_kept_checkpoint_and_no_server_is_asked() {
    let scene = Scene::start().await;
    let (trust, calls) = (
        scene.witness.trust().unwrap(),
        scene.server.calls_to("/").len(),
    );

    scene.log().grow("true", day(0));
    assert_eq!(judge(&scene, &trust).await, Ok(Comparison::Matches));
    scene.log().roll_back_to(6);
    assert_eq!(judge(&scene, &trust).await, Ok(Comparison::EndsEarlier));
    scene.log().grow("false", day(0));
    assert!(
        judge(&scene, &trust)
            .await
            .unwrap_err()
            .contains("up to entry 9")
    );
    scene.log().entries[1].entry = "{}".into();
    assert!(
        judge(&scene, &trust)
            .await
            .unwrap_err()
            .starts_with("Entry 2 was edited")
    );

    assert_eq!(scene.standing(), (Some(9), None));
    assert_eq!(scene.server.calls_to("/").len(), calls);
}

#[tokio::test]
async fn a_pruned_export_says_so() {
    let scene = Scene::start().await;
    let trust = scene.witness.trust().unwrap();
    scene.log().grow("true", day(1));
    scene.log().prune(12, day(1));
    assert_eq!(judge(&scene, &trust).await, Ok(Comparison::StartsLater));
    scene.log().prune(12, day(59));
    assert!(
        judge(&scene, &trust)
            .await
            .unwrap_err()
            .contains("were pruned")
    );
}

#[tokio::test]
async fn a_file_of_keys_can_stand_in_for_the_pins() {
    let scene = Scene::start().await;
    let path = scene.folder.path().join("keys.json");
    let trust = |text: String| {
        fs::write(&path, text).unwrap();
        Trust::of_keys_file(&path)
    };
    let keys = |name| trust(json!(signing_keys(&[name]).jwks()).to_string()).unwrap();

    assert_eq!(
        judge(&scene, &keys("first")).await,
        Ok(Comparison::NothingKept)
    );
    assert!(
        judge(&scene, &keys("second"))
            .await
            .unwrap_err()
            .contains("not trusted")
    );
    assert!(trust(r#"{"keys":[]}"#.into()).is_err());
}

#[tokio::test]
async fn other_kinds_of_file_are_neither_sound_nor_forged() {
    let scene = Scene::start().await;
    let trust = scene.witness.trust().unwrap();
    for text in ["", "seq,time\r\n", "{\"seq\":4,\"entry\":{}}\n"] {
        let refusal = verify(&scene, &trust, text).await.unwrap_err();
        assert_eq!(refusal.code, Code::NotVerifiable, "{text}");
    }
}
