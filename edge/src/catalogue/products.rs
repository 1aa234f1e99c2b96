//! Products.

use bursar_shared::api::{ApiError, Code, Page, PageQuery};
use bursar_shared::audit::Target;
use bursar_shared::catalogue::{NewProduct, Product, ProductEdit};
use bursar_shared::id::ProductId;

use crate::brands::Brand;
use crate::commit::Commit;
use crate::http::{Change, Created, Json, Path, Query, Reply, Tenant};
use crate::storage::{FromRow, Listing, Row, Statement, insert, sql, update};
use crate::{Result, platform};

impl FromRow for Product {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

pub fn find_by_code(brand: Brand, code: &Code) -> Statement {
    sql!(
        "SELECT * FROM products WHERE brand_id = ?1 AND code = ?2",
        brand,
        code
    )
}

pub async fn list_products(
    tenant: Tenant,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Product>>> {
    let listing = Listing::new("SELECT * FROM products", "seq").with("brand_id = ?", &tenant.brand);
    Ok(Reply::new(&listing.page(&tenant.app.db, &page).await?))
}

pub async fn create_product(
    tenant: Tenant,
    Json(new): Json<NewProduct>,
) -> Result<Created<Product>> {
    let decide = async || {
        let same_code = find_by_code(tenant.brand, &new.code);
        if !tenant.app.db.query(same_code).await?.is_empty() {
            return Err(ApiError::taken("code", "is the code of another product"));
        }
        let product = Product {
            id: platform::new_id(),
            code: new.code.clone(),
            name: new.name.clone(),
            created_at: platform::now(),
        };
        let mut commit = Commit::default();
        commit.write(insert!("products" {
            id: product.id,
            brand_id: tenant.brand,
            code: product.code,
            name: product.name,
            created_at: product.created_at,
        }));
        Ok(Change::creating(
            Target::new("product", &product.id),
            commit,
            &product,
        ))
    };
    tenant.mutate(decide).await
}

pub async fn edit_product(
    tenant: Tenant,
    Path(id): Path<ProductId>,
    Json(edit): Json<ProductEdit>,
) -> Result<Reply<Product>> {
    let decide = async || {
        let query = sql!(
            "SELECT * FROM products WHERE brand_id = ?1 AND id = ?2",
            tenant.brand,
            id
        );
        let before: Product = tenant.app.db.query(query).await?.found("product")?;
        let after = Product {
            name: edit.name.clone(),
            ..before.clone()
        };
        let mut commit = Commit::default();
        commit.require(sql!(
            "SELECT 1 FROM products WHERE brand_id = ?1 AND id = ?2 AND name = ?3",
            tenant.brand,
            id,
            before.name,
        ));
        commit.write(
            update!("products" { name: after.name } where { brand_id: tenant.brand, id: id }),
        );
        Ok(Change::new(Target::new("product", &id), commit, &after).recording(&before, &after))
    };
    tenant.mutate(decide).await
}
