//! The things that a handler can take as arguments.

use bursar_shared::api::{ApiError, ErrorCode, is_cheap_to_parse, parse_fields, shorten};
use bursar_shared::id::BrandId;
use schemars::JsonSchema;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::openapi::Operation;
use super::{BrandUse, Call, Install, Tenant, query};
use crate::kernel::error::{Result, internal_error};
use crate::kernel::storage::Rows;

pub trait Extract: Sized {
    const BRAND: BrandUse = BrandUse::None;

    fn extract(call: &Call) -> Result<Self>;

    fn query_names() -> Vec<String> {
        Vec::new()
    }

    fn describe(_operation: &mut Operation) {}
}

impl Extract for Call {
    fn extract(call: &Call) -> Result<Self> {
        Ok(call.clone())
    }
}

impl Extract for Tenant {
    const BRAND: BrandUse = BrandUse::Required;

    fn extract(call: &Call) -> Result<Self> {
        Ok(Self {
            call: call.clone(),
            db: call
                .install_db
                .in_brand(call.brand.ok_or_else(internal_error)?),
        })
    }
}

impl Extract for Install {
    fn extract(call: &Call) -> Result<Self> {
        Ok(Self {
            call: call.clone(),
            db: call.install_db.clone(),
        })
    }
}

/// The brand that narrows what a route shows. A caller who is limited to some always has one.
pub struct ChosenBrand(pub Option<BrandId>);

impl Extract for ChosenBrand {
    const BRAND: BrandUse = BrandUse::Optional;

    fn extract(call: &Call) -> Result<Self> {
        Ok(Self(call.brand))
    }
}

/// The rows of the route's preload.
pub struct Preloaded(pub Rows);

impl Extract for Preloaded {
    fn extract(call: &Call) -> Result<Self> {
        Ok(Self(call.preloaded.take()))
    }
}

/// The path's one parameter, or a tuple of its several.
pub struct Path<T>(pub T);

impl<T: DeserializeOwned + JsonSchema> Extract for Path<T> {
    fn extract(call: &Call) -> Result<Self> {
        let values = match call.request.parameters.as_slice() {
            [(_, only)] => json!(only),
            several => several.iter().map(|(_, value)| json!(value)).collect(),
        };
        T::deserialize(&values).map(Self).map_err(|cause| {
            let message = format!("The path names nothing: {}.", shorten(&cause));
            ApiError::new(ErrorCode::NotFound, message)
        })
    }

    fn describe(operation: &mut Operation) {
        operation.path::<T>();
    }
}

pub struct Query<T>(pub T);

impl<T: DeserializeOwned + JsonSchema> Extract for Query<T> {
    fn extract(call: &Call) -> Result<Self> {
        let pairs = serde_urlencoded::Deserializer::new(call.request.url.query_pairs());
        parse_fields(pairs).map(Self)
    }

    fn query_names() -> Vec<String> {
        query::names_in(T::json_schema)
    }

    fn describe(operation: &mut Operation) {
        operation.query::<T>();
    }
}

/// Two queries in the place of one argument.
impl<A, B> Extract for (Query<A>, Query<B>)
where
    Query<A>: Extract,
    Query<B>: Extract,
{
    fn extract(call: &Call) -> Result<Self> {
        Ok((Query::<A>::extract(call)?, Query::<B>::extract(call)?))
    }

    fn query_names() -> Vec<String> {
        [Query::<A>::query_names(), Query::<B>::query_names()].concat()
    }

    fn describe(operation: &mut Operation) {
        Query::<A>::describe(operation);
        Query::<B>::describe(operation);
    }
}

/// A JSON object. No body at all reads as `{}`.
pub struct Json<T>(pub T);

impl<T: DeserializeOwned> Json<T> {
    pub fn parse(body: &[u8]) -> Result<Self> {
        parse_fields(&parse_object(body)?).map(Self)
    }
}

impl<T: DeserializeOwned + JsonSchema> Extract for Json<T> {
    fn extract(call: &Call) -> Result<Self> {
        // Anyone can have a player's account.
        let is_from_a_stranger = call.route.rule.is_public() || call.membership().is_some();
        if is_from_a_stranger && !is_cheap_to_parse(&call.body) {
            return Err(ApiError::new(
                ErrorCode::BadRequest,
                "The body has too many values, or is nested too deeply.",
            ));
        }
        Self::parse(&call.body)
    }

    fn describe(operation: &mut Operation) {
        operation.json_body::<T>();
    }
}

/// The body's exact bytes, for checking a signature.
pub struct RawBody(pub Vec<u8>);

impl Extract for RawBody {
    fn extract(call: &Call) -> Result<Self> {
        Ok(Self(call.body.clone()))
    }

    fn describe(operation: &mut Operation) {
        operation.json_body::<Value>();
    }
}

/// A body that is not JSON, or need not be.
pub struct FileBody(pub Vec<u8>);

impl Extract for FileBody {
    fn extract(call: &Call) -> Result<Self> {
        Ok(Self(call.body.clone()))
    }

    fn describe(operation: &mut Operation) {
        operation.any_body();
    }
}

fn parse_object(body: &[u8]) -> Result<Value> {
    let refuse =
        |problem: &str| ApiError::new(ErrorCode::BadRequest, format!("The body {problem}."));
    let text = std::str::from_utf8(body)
        .ok()
        .filter(|text| !text.contains('\0'))
        .ok_or_else(|| refuse("must be JSON in UTF-8, and is in another encoding"))?;
    // Windows tools start a file with a byte-order mark.
    match text.trim_start_matches('\u{feff}').trim() {
        "" => Ok(json!({})),
        text => match serde_json::from_str(text) {
            Ok(object @ Value::Object(_)) => Ok(object),
            Ok(_) => Err(refuse("must be a JSON object")),
            Err(cause) => Err(refuse(&format!("is not JSON: {cause}"))),
        },
    }
}
