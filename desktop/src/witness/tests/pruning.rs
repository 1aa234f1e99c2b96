use super::*;

#[tokio::test]
async fn old_entries_may_be_pruned_even_past_the_kept_checkpoint() {
    let scene = Scene::start().await;
    scene.log().grow("true", day(1));
    scene.log().grow("true", day(31));
    scene.log().prune(12, day(1));
    assert_eq!(scene.check(day(31)).await, (Some(15), None));
}

#[tokio::test]
async fn young_entries_may_not_even_behind_the_kept_checkpoint() {
    let scene = Scene::start().await;
    scene.log().prune(3, day(0));
    let early = Cause::PrunedEarly { seq: 3 };
    assert_eq!(scene.check(day(0)).await, (Some(9), Some(early)));

    (scene
        .witness
        .accept(&scene.connection, "Agreed.", day(0))
        .await)
        .unwrap();
    assert_eq!(scene.check(day(1)).await, (Some(9), None));
    scene.log().prune(6, day(0));
    assert_eq!(
        scene.check(day(1)).await.1,
        Some(Cause::PrunedEarly { seq: 6 })
    );
}

#[tokio::test]
async fn a_back_dated_anchor_is_found_by_when_the_witness_saw_the_entries() {
    let scene = Scene::start().await;
    scene.check(day(100)).await;
    (0..2).for_each(|_| scene.log().grow("true", day(101)));
    scene.check(day(101)).await;

    scene.log().prune(9, day(0));
    assert_eq!(scene.check(day(102)).await, (Some(15), None));
    scene.log().prune(12, day(0));
    let early = Cause::PrunedEarly { seq: 12 };
    assert_eq!(scene.check(day(102)).await, (Some(15), Some(early)));
}
