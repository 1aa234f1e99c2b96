//! Products.

use bursar_shared::api::{ApiError, Code, Page, PageQuery};
use bursar_shared::catalogue::{NewProduct, Product, ProductEdit};
use bursar_shared::id::ProductId;

use super::PRODUCT;
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Created, Json, Path, Query, Reply, Tenant};
use crate::kernel::offers::Search;
use crate::kernel::platform;
use crate::kernel::storage::{FromRow, Listing, Row, Statement, insert, sql, update};

impl FromRow for Product {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

pub fn find_by_code(code: &Code) -> Statement {
    sql!(
        "SELECT * FROM products WHERE brand_id = :brand AND code = ?1",
        code
    )
}

pub async fn list_products(
    tenant: Tenant,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Product>>> {
    let listing = Listing::new(&tenant.db, "SELECT * FROM products", "seq");
    Ok(Reply::new(&listing.page(&page).await?))
}

pub async fn create_product(
    tenant: Tenant,
    Json(new): Json<NewProduct>,
) -> Result<Created<Product>> {
    let decide = async || {
        let same_code = find_by_code(&new.code);
        if !tenant.db.query(same_code).await?.is_empty() {
            return Err(ApiError::taken("code", "is the code of another product"));
        }
        let product = Product {
            id: platform::new_id(),
            code: new.code.clone(),
            name: new.name.clone(),
            created_at: platform::now(),
        };
        let mut commit = Commit::default();
        commit.contests("products.code").write(insert!("products" {
            id: product.id,
            code: product.code,
            name: product.name,
            created_at: product.created_at,
        }));
        Ok(Change::creating(PRODUCT.of(&product.id), commit, &product))
    };
    tenant.mutate(decide).await
}

pub async fn edit_product(
    tenant: Tenant,
    Path(id): Path<ProductId>,
    Json(edit): Json<ProductEdit>,
) -> Result<Committed<Product>> {
    let decide = async || {
        let query = sql!(
            "SELECT * FROM products WHERE brand_id = :brand AND id = ?1",
            id
        );
        let before: Product = tenant.db.query(query).await?.found("product")?;
        let after = Product {
            name: edit.name.clone(),
            ..before.clone()
        };
        let mut commit = Commit::default();
        commit.require(sql!(
            "SELECT 1 FROM products WHERE brand_id = :brand AND id = ?1 AND name = ?2",
            id,
            before.name,
        ));
        commit.write(update!("products" { name: after.name } where { id: id }));
        Ok(Change::new(PRODUCT.of(&id), commit, &after).recording(&before, &after))
    };
    tenant.mutate(decide).await
}

pub(super) fn search(search: &Search) -> Statement {
    sql!(
        "SELECT 'product' AS kind, id, code AS title, name AS detail FROM products
         WHERE brand_id = :brand AND (id = ?1 OR code = ?1) LIMIT ?2",
        search.text,
        search.limit,
    )
}
