//! Logos and the images of plans and banners, kept in R2 and served to anyone.

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::images::{Image, UploadOptions, UploadedImage};
use bursar_shared::imports::file_of;
use worker::{Env, Method, Request, Response};

use crate::Result;
use crate::identity::brands::BRAND;
use crate::kernel::app::FILES;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Created, FileBody, Query, Tenant, routes};
use crate::kernel::registry::Module;

/// Room for the largest image in base64.
const BODY_MEBIBYTES: usize = 2;

const HEADERS: [(&str, &str); 4] = [
    // Its address follows from its content.
    ("cache-control", "public, max-age=31536000, immutable"),
    ("content-security-policy", "default-src 'none'; sandbox"),
    ("cross-origin-resource-policy", "cross-origin"),
    ("x-content-type-options", "nosniff"),
];

routes! {
    /// Stores a PNG, JPEG, GIF or WebP of up to 1 MiB, and gives its address. It needs an R2 bucket.
    POST "/api/v1/admin/images" as "image.upload"
        [BrandsManage | PoliciesWrite | ContentManage] => upload, taking_mebibytes BODY_MEBIBYTES;
}

pub fn module() -> Module {
    Module::default().offer_all(routes())
}

async fn upload(
    tenant: Tenant,
    Query(options): Query<UploadOptions>,
    FileBody(body): FileBody,
) -> Result<Created<UploadedImage>> {
    let bytes = file_of(body, options.base64)?;
    let Image {
        path,
        width,
        height,
    } = Image::read(tenant.brand(), &bytes)?;
    let bucket = tenant.app.files().ok_or_else(|| {
        ApiError::conflict(format!(
            "Uploads need an R2 bucket, bound as {FILES}. Without one, give the address of an image that is kept elsewhere."
        ))
    })?;
    bucket.put(&path, bytes).execute().await.map_err(|cause| {
        tenant.app.log.error("R2 failed.", &cause);
        ApiError::new(
            ErrorCode::StorageUnavailable,
            "R2 did not take the image. Try again.",
        )
    })?;
    let image = UploadedImage {
        url: format!("{}/{path}", tenant.origin()),
        width,
        height,
    };
    let decide = async || {
        Ok(Change::creating(
            BRAND.of(&tenant.brand()),
            Commit::default(),
            &image,
        ))
    };
    tenant.mutate(decide).await
}

/// `None` for a request that is not for an image that is there.
pub async fn serve(env: &Env, request: &Request, path: &str) -> worker::Result<Option<Response>> {
    let key = path.trim_start_matches('/');
    let Some(content_type) =
        Image::content_type_at(key).filter(|_| request.method() == Method::Get)
    else {
        return Ok(None);
    };
    let object = match env.bucket(FILES) {
        Ok(bucket) => bucket.get(key).execute().await?,
        Err(_) => None,
    };
    let Some(body) = object.as_ref().and_then(|it| it.body()) else {
        return Ok(None);
    };
    let response = Response::from_body(body.response_body()?)?;
    for (name, value) in HEADERS
        .into_iter()
        .chain([("content-type", &*content_type)])
    {
        response.headers().set(name, value)?;
    }
    Ok(Some(response))
}
