//! What about disputes needs a person.

use bursar_shared::disputes::WARNING_TIME;
use bursar_shared::time::Timestamp;

use super::cases::IS_ANSWERED;
use crate::kernel::storage::{InstallStatement, joined, sql};

pub(super) fn due(now: Timestamp) -> InstallStatement {
    sql!(
        across(ALERTS),
        joined!(
            "SELECT d.brand_id, d.reference AS subject,
               'The dispute ' || d.reference || ' is lost unless it is answered by ' ||
               replace(substr(d.details ->> 'respond_by', 1, 16), 'T', ' ') || ' UTC.' AS message
             FROM disputes d INDEXED BY disputes_open CROSS JOIN payments p
             WHERE d.state = 'open' AND d.details ->> 'respond_by' <= ?1
               AND coalesce(d.details ->> 'waiting_for', 'seller') = 'seller'
               AND p.brand_id = d.brand_id AND p.reference = d.payment_reference AND NOT",
            IS_ANSWERED
        ),
        now + WARNING_TIME,
    )
}

pub(super) fn not_cancelled(_: Timestamp) -> InstallStatement {
    sql!(
        across(ALERTS),
        "SELECT brand_id, reference AS subject,
           'The dispute ' || reference || ' was lost, and its subscription still renews. ' ||
           cancel_problem AS message
         FROM disputes INDEXED BY disputes_to_cancel
         WHERE cancel_at IS NOT NULL AND cancel_problem IS NOT NULL"
    )
}
