//! Images that operators upload. Only raster ones are taken, since an SVG can hold a script.

use imagesize::ImageType;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{ApiError, ErrorCode};
use crate::crypto::Digest;
use crate::id::BrandId;

const MOST_BYTES: usize = 1 << 20;
const MOST_PIXELS_ACROSS: usize = 4096;

#[derive(Debug, Deserialize, JsonSchema)]
pub struct UploadOptions {
    /// The body is the file in base64, from a client that can send only text.
    pub base64: Option<bool>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct UploadedImage {
    /// Anyone can read it there. Give it as a `logo_url` or an `image_url`.
    pub url: String,
    pub width: usize,
    pub height: usize,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Image {
    /// Its key in the bucket, and its path on the worker. It follows from the content.
    pub path: String,
    pub width: usize,
    pub height: usize,
}

impl Image {
    /// Goes by the content alone, whatever the file was called.
    pub fn read(brand: BrandId, bytes: &[u8]) -> Result<Self, ApiError> {
        let refuse =
            |problem: &str| ApiError::new(ErrorCode::BadRequest, format!("The image {problem}."));
        if bytes.len() > MOST_BYTES {
            return Err(ApiError::new(
                ErrorCode::BodyTooLarge,
                "The image must be at most 1 MiB.",
            ));
        }
        let extension = match imagesize::image_type(bytes) {
            Ok(ImageType::Png) => "png",
            Ok(ImageType::Jpeg) => "jpeg",
            Ok(ImageType::Gif) => "gif",
            Ok(ImageType::Webp) => "webp",
            _ => return Err(refuse("must be a PNG, JPEG, GIF or WebP")),
        };
        let size = imagesize::blob_size(bytes).map_err(|_| refuse("is damaged or cut short"))?;
        let (width, height) = (size.width, size.height);
        if ![width, height]
            .iter()
            .all(|it| (1..=MOST_PIXELS_ACROSS).contains(it))
        {
            return Err(refuse(&format!(
                "must be at most {MOST_PIXELS_ACROSS} pixels each way, and is {width} by {height}"
            )));
        }
        Ok(Self {
            path: format!("images/{brand}/{}.{extension}", Digest::of(bytes)),
            width,
            height,
        })
    }

    /// `None` for any path that an upload could not have, so nothing else in the bucket is served.
    pub fn content_type_at(path: &str) -> Option<String> {
        let (brand, file) = path.strip_prefix("images/")?.split_once('/')?;
        let (digest, extension) = file.split_once('.')?;
        brand.parse::<u32>().ok().and(Digest::from_hex(digest))?;
        ["png", "jpeg", "gif", "webp"]
            .contains(&extension)
            .then(|| format!("image/{extension}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn gif(width: u16, height: u16) -> Vec<u8> {
        [
            &b"GIF89a"[..],
            &width.to_le_bytes(),
            &height.to_le_bytes(),
            &[0; 8],
        ]
        .concat()
    }

    #[test]
    fn an_image_is_served_as_what_its_content_is() {
        let image = Image::read(BrandId(2), &gif(40, 30)).unwrap();
        assert_eq!((image.width, image.height), (40, 30));
        assert_eq!(Image::content_type_at(&image.path).unwrap(), "image/gif");
        for path in [
            image.path.replace(".gif", ".svg"),
            "images/2/../events/1.png".into(),
            "events/1".into(),
        ] {
            assert_eq!(Image::content_type_at(&path), None);
        }
    }

    #[test]
    fn a_refusal_names_its_cause() {
        for (bytes, cause) in [
            (
                b"<svg xmlns='http://www.w3.org/2000/svg'/>".to_vec(),
                "must be a PNG",
            ),
            (Vec::new(), "must be a PNG"),
            (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR".to_vec(), "cut short"),
            (gif(5000, 1), "is 5000 by 1"),
            (gif(0, 0), "is 0 by 0"),
            ([gif(1, 1), vec![0; MOST_BYTES]].concat(), "1 MiB"),
        ] {
            let error = Image::read(BrandId(1), &bytes).unwrap_err();
            assert!(error.message.contains(cause), "{error}");
        }
    }
}
