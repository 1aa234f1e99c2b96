//! The routes, with who may call each.

use super::{catalogue, settings};
use crate::kernel::http::routes;

routes! {
    /// Lists the brands that the caller can reach.
    GET "/api/v1/admin/brands" as "brand.list"
        [Staff] => catalogue::list;
    /// Creates a brand.
    POST "/api/v1/admin/brands" as "brand.create"
        [BrandsManage] => catalogue::create;
    /// Renames, disables or enables a brand, or maps its domains.
    PATCH "/api/v1/admin/brands/{brand}" as "brand.edit"
        [BrandsManage] => catalogue::edit;
    /// Shows the install's settings, which brands inherit from.
    GET "/api/v1/admin/global-settings" as "global_settings.view"
        [Staff] => settings::show_global;
    /// Changes some of them.
    PATCH "/api/v1/admin/global-settings" as "global_settings.edit"
        [BrandsManage] => settings::edit_global;
    /// The JSON Schema of a brand's settings.
    GET "/api/v1/brands/config/schema" as "settings.schema"
        [Authenticated] => settings::schema;
    /// Shows a brand's settings.
    GET "/api/v1/brands/{brand}/config" as "settings.view"
        [Staff | CatalogueRead] => settings::show;
    /// Changes some of a brand's settings.
    PATCH "/api/v1/brands/{brand}/config" as "settings.edit"
        [BrandsManage] => settings::edit;
    /// Gives a brand's settings as an import takes them.
    GET "/api/v1/brands/{brand}/config/export" as "settings.export"
        [Staff | CatalogueRead] => settings::export;
    /// Imports settings: all of them, or none if one is wrong.
    POST "/api/v1/brands/{brand}/config/import" as "settings.import"
        [BrandsManage] => settings::import;
    /// Lists the providers that a brand may sell through.
    GET "/api/v1/brands/{brand}/providers" as "allowed_provider.list"
        [Staff | CatalogueRead] => settings::list_providers;
    /// Allows or stops one. The brand then inherits no more.
    PATCH "/api/v1/brands/{brand}/providers/{provider}" as "allowed_provider.switch"
        [BrandsManage] => settings::switch_provider;
    /// Has the brand inherit the install's providers again.
    DELETE "/api/v1/brands/{brand}/providers" as "allowed_provider.inherit"
        [BrandsManage] => settings::inherit_providers;
    /// What anyone may know of a brand's settings.
    GET "/api/v1/public/config" as "public.config"
        [Public] => settings::show_public;
}
