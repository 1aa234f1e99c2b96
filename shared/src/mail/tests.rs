use super::*;
use crate::alerts::{Alert, AlertKind};
use crate::testing::{at, name};

fn letterhead(name: &str) -> Letterhead {
    Letterhead {
        brand: BrandId(2),
        name: name.into(),
        origin: Some("https://pay.example.com".into()),
        has_account_page: true,
        support_url: None,
    }
}

#[test]
fn a_week_runs_from_monday_to_monday() {
    let week = at("2026-03-02")..at("2026-03-09");
    assert_eq!(last_week(at("2026-03-09")), week);
    assert_eq!(last_week(at("2026-03-15T23:59:59Z")), week);
    assert_eq!(last_week(at("2026-03-16")).start, week.end);
}

#[test]
fn no_name_can_add_a_header_or_pose_as_an_address() {
    let head = letterhead("Game\r\nBcc: \"x\" <x@example.com>");
    let news = PayerNews::trial_ends([1; 12].into(), name("ada"), name("gold"), at("2026-03-13"));
    let letter = head.to_payer(&news, Some("Gold\nX-Spam: 1"), at("2026-03-10"));
    assert_eq!(head.display_name(), "Game Bcc: x x@example.com");
    assert_eq!(
        letter.subject,
        "Game Bcc: x x@example.com: Your trial of Gold X-Spam: 1 ends on 2026-03-13"
    );
    assert!(letter.text.contains("https://pay.example.com/account/2"));
}

#[test]
fn many_alerts_make_one_short_mail() {
    let alert = Alert {
        kind: AlertKind::PaymentPending,
        brand_id: Some(BrandId(2)),
        subject: "pay_1".into(),
        message: "It waits.".into(),
        raised_at: at("2026-03-10"),
    };
    let text = letterhead("Game").of_alerts(&[&alert; 100]).unwrap().text;
    let entry = "It waits.\nhttps://pay.example.com/admin/payments/pay_1?brand=2\n\n";
    assert_eq!(text, entry.repeat(20) + "And 80 more.\n");
}

#[test]
fn nothing_is_sent_without_a_sender_and_payers_only_by_choice() {
    let sent = |policy: MailPolicy| {
        let kinds = MailKind::ALL.iter().copied();
        kinds.filter(|&it| policy.sends(it)).collect::<Vec<_>>()
    };
    assert_eq!(sent(MailPolicy::default()), []);
    let with_sender = MailPolicy {
        sender: Some(name("shop@example.com")),
        ..MailPolicy::default()
    };
    assert_eq!(
        sent(with_sender),
        [MailKind::Alert, MailKind::WeeklySummary]
    );
}

#[test]
fn an_error_is_kept_without_its_addresses() {
    assert_eq!(
        without_addresses("Error: <Ada@example.com> is not\nverified"),
        "Error: … is not verified"
    );
}
