//! Time zones, from the runtime's `Intl`. It keeps their rules up to date, and adds nothing to the wasm.

use std::cell::RefCell;

use bursar_shared::books::TimeZone;
use bursar_shared::time::Timestamp;
use js_sys::{Array, Function, JSON, Reflect};
use serde_json::json;
use wasm_bindgen::{JsCast, JsValue};

thread_local! {
    /// Making one is slow, and an export asks for the same zone with each row.
    static LAST_USED: RefCell<Option<(TimeZone, Function)>> = const { RefCell::new(None) };
}

pub(super) fn exists(zone: &TimeZone) -> bool {
    offset(zone, Timestamp::from_millis(0)).is_some()
}

/// For a zone that `exists`.
pub(super) fn offset_in(zone: &TimeZone, at: Timestamp) -> i32 {
    offset(zone, at).unwrap_or_default()
}

fn offset(zone: &TimeZone, at: Timestamp) -> Option<i32> {
    if **zone == *"UTC" {
        return Some(0);
    }
    let format = LAST_USED.with_borrow_mut(|last| {
        if last.as_ref().is_none_or(|(it, _)| it != zone) {
            *last = Some((zone.clone(), formatter(zone).ok()?));
        }
        last.as_ref().map(|(_, format)| format.clone())
    })?;
    let text = (format
        .call1(&JsValue::NULL, &(at.millis() as f64).into())
        .ok()?)
    .as_string()?;
    // Such as `3/10/2026, GMT-03:30`. With no offset it may end at `GMT`.
    let (_, written) = text.rsplit_once("GMT")?;
    let digits = written.trim_start_matches(|it: char| !it.is_ascii_digit());
    let mut seconds = 0;
    for (part, unit) in digits.split_terminator(':').zip([3600, 60, 1]) {
        seconds += part.parse::<i32>().ok()? * unit;
    }
    Some(if written.starts_with('+') {
        seconds
    } else {
        -seconds
    })
}

/// Made through `Reflect`, which catches the error that an unknown zone throws.
fn formatter(zone: &TimeZone) -> Result<Function, JsValue> {
    let field = |of: &JsValue, name: &str| Reflect::get(of, &name.into());
    let class = field(&field(&js_sys::global(), "Intl")?, "DateTimeFormat")?;
    let options = json!({ "timeZone": zone, "timeZoneName": "longOffset" });
    let arguments = Array::of2(&"en-US".into(), &JSON::parse(&options.to_string())?);
    field(
        &Reflect::construct(class.unchecked_ref::<Function>(), &arguments)?,
        "format",
    )?
    .dyn_into()
}
