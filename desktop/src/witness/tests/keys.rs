use bursar_shared::audit::Violation;

use super::*;

fn rotate(scene: &Scene) -> String {
    scene.log().keys = signing_keys(&["second", "first"]);
    scene.log().keys.active_id().to_owned()
}

#[tokio::test]
async fn a_new_key_counts_only_once_it_is_trusted_by_its_fingerprint() {
    let mut scene = Scene::start().await;
    let key_id = rotate(&scene);
    scene.log().grow("true", day(0));
    let unknown = Violation::UnknownKey {
        seq: 12,
        key_id: key_id.clone(),
    };
    assert_eq!(scene.check(day(0)).await, (Some(9), Some(unknown.into())));
    scene.restart();
    assert_eq!(
        scene.witness.status().warning.unwrap().new_key,
        Some(key_id.clone())
    );

    let witness = &scene.witness;
    assert!(
        witness
            .accept(&scene.connection, "Never mind.", day(0))
            .await
            .is_err()
    );
    for wrong in ["", &key_id[..8], signing_keys(&["third"]).active_id()] {
        assert!(witness.trust_key(wrong, day(0)).await.is_err());
    }
    assert_eq!(witness.status().pinned_keys.len(), 1);

    witness
        .trust_key(&key_id.to_uppercase(), day(0))
        .await
        .unwrap();
    assert_eq!(scene.check(day(0)).await, (Some(12), None));
}

#[tokio::test]
async fn a_trusted_key_still_cannot_sign_another_history() {
    let scene = Scene::start().await;
    let key_id = rotate(&scene);
    scene.log().roll_back_to(6);
    scene.log().grow("false", day(0));
    scene.check(day(0)).await;
    scene.witness.trust_key(&key_id, day(0)).await.unwrap();
    let diverged = Violation::Diverged { seq: 9 };
    assert_eq!(scene.check(day(0)).await, (Some(9), Some(diverged.into())));
}

#[tokio::test]
async fn trusting_a_key_settles_no_other_warning() {
    let scene = Scene::start().await;
    let key_id = rotate(&scene);
    scene.log().roll_back_to(6);
    let warned = scene.check(day(0)).await;
    assert!(warned.1.is_some());
    scene.witness.trust_key(&key_id, day(0)).await.unwrap();
    assert_eq!(scene.standing(), warned);
}

#[tokio::test]
async fn a_key_that_the_server_drops_stays_pinned() {
    let scene = Scene::start().await;
    scene.log().keys = signing_keys(&["second"]);
    assert_eq!(scene.check(day(1)).await, (Some(9), None));
    assert_eq!(
        scene.witness.status().offered_keys,
        [scene.log().keys.active_id()]
    );
}
