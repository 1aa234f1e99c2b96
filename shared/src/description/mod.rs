//! What is done with the API's OpenAPI description once the routes have written it.

mod app_part;
mod messages;
mod portable;
mod reference;

#[cfg(test)]
mod tests;

use serde_json::Value;

pub use app_part::app_part;
pub use messages::webhooks;
pub use portable::make_portable;
pub use reference::reference_page;

const SCHEMAS: &str = "#/components/schemas/";

fn fields(object: &Value) -> impl Iterator<Item = (&String, &Value)> {
    object.as_object().into_iter().flatten()
}

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

/// The name of the schema that this one refers to.
fn referred_name(schema: &Value) -> Option<&str> {
    schema["$ref"].as_str()?.strip_prefix(SCHEMAS)
}
