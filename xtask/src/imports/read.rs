//! Reads a crate as the compiler does, from `lib.rs` down, leaving out what only tests compile.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result, anyhow, ensure};
use proc_macro2::{Ident, TokenStream};
use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::{Attribute, ImplItem, Item, ItemMod, ItemUse, Meta, Token, TraitItem, UseTree};

use super::Sources;
use super::tokens::{self, Mention};

/// Each of Rust's modules, at any depth, by its path from the crate's root.
pub type Modules = BTreeMap<Vec<String>, Module>;

#[derive(Default)]
pub struct Module {
    pub file: String,
    /// The names that it defines.
    pub items: BTreeSet<String>,
    pub uses: Vec<Use>,
    /// The paths in its code, attributes and macros.
    pub mentions: Vec<Mention>,
}

/// One leaf of a `use` tree.
pub struct Use {
    /// What it is called here, or `*`.
    pub name: String,
    pub target: Mention,
    /// A `#[doc(hidden)] pub use`, which only keeps a released path working.
    pub is_for_compatibility: bool,
}

pub fn modules(sources: &Sources, folder: &str) -> Result<Modules> {
    let mut reader = Reader {
        sources,
        folder,
        at: Vec::new(),
        modules: Modules::new(),
        failure: None,
    };
    reader.read_file(&format!("{folder}/lib.rs"))?;
    reader.failure.map_or(Ok(reader.modules), Err)
}

struct Reader<'a> {
    sources: &'a Sources,
    folder: &'a str,
    at: Vec<String>,
    modules: Modules,
    /// A visitor's methods cannot return it.
    failure: Option<anyhow::Error>,
}

impl Reader<'_> {
    fn here(&mut self) -> &mut Module {
        self.modules.entry(self.at.clone()).or_default()
    }

    fn read_file(&mut self, path: &str) -> Result<()> {
        let text = (self.sources.get(path)).with_context(|| format!("{path} is missing"))?;
        let file = syn::parse_file(text)
            .map_err(|error| anyhow!("{path}:{}: {error}", error.span().start().line))?;
        if !is_for_tests(&file.attrs) {
            self.here().file = path.to_owned();
            self.visit_file(&file);
        }
        Ok(())
    }

    /// `at` is already the module's own path.
    fn read_module(&mut self, item: &ItemMod, declared_in: String) -> Result<()> {
        for name in ["path", "macro_use"] {
            ensure!(
                !has(&item.attrs, name),
                "{declared_in}: #[{name}] on `{}` would hide imports from this check",
                item.ident
            );
        }
        if item.content.is_some() {
            self.here().file = declared_in;
            visit::visit_item_mod(self, item);
            return Ok(());
        }
        let stem = format!("{}/{}", self.folder, self.at.join("/"));
        let single = format!("{stem}.rs");
        if self.sources.contains_key(&single) {
            self.read_file(&single)
        } else {
            self.read_file(&format!("{stem}/mod.rs"))
        }
    }

    fn add_use(&mut self, name: String, target: Mention, is_for_compatibility: bool) {
        self.here().uses.push(Use {
            name,
            target,
            is_for_compatibility,
        });
    }

    fn read_use(&mut self, tree: &UseTree, prefix: &[String], is_hidden: bool) {
        let extended = |last: String| [prefix, &[last]].concat();
        let (last, rename, span) = match tree {
            UseTree::Path(it) => {
                return self.read_use(&it.tree, &extended(it.ident.to_string()), is_hidden);
            }
            UseTree::Group(it) => {
                return (it.items.iter()).for_each(|tree| self.read_use(tree, prefix, is_hidden));
            }
            UseTree::Name(it) => (it.ident.to_string(), None, it.ident.span()),
            UseTree::Rename(it) => (it.ident.to_string(), Some(&it.rename), it.ident.span()),
            UseTree::Glob(it) => ("*".to_owned(), None, it.star_token.span),
        };
        let mut path = extended(last);
        path.pop_if(|last| last == "self" && !prefix.is_empty());
        let name = rename.map_or_else(|| path[path.len() - 1].clone(), Ident::to_string);
        self.add_use(name, Mention::new(path, span), is_hidden);
    }

    /// `#[macro_export]` is a re-export at the crate's root.
    fn export_macro(&mut self, name: &Ident) {
        let path = [&["crate".to_owned()], &*self.at, &[name.to_string()]].concat();
        let at = std::mem::take(&mut self.at);
        self.add_use(name.to_string(), Mention::new(path, name.span()), false);
        self.at = at;
    }
}

impl Visit<'_> for Reader<'_> {
    fn visit_item(&mut self, item: &Item) {
        let (attributes, name) = attributes_and_name(item);
        if is_for_tests(attributes) {
            return;
        }
        if let Some(name) = name {
            self.here().items.insert(name.to_string());
            if has(attributes, "macro_export") {
                self.export_macro(name);
            }
        }
        visit::visit_item(self, item);
    }

    fn visit_impl_item(&mut self, item: &ImplItem) {
        let attributes: &[Attribute] = match item {
            ImplItem::Const(it) => &it.attrs,
            ImplItem::Fn(it) => &it.attrs,
            ImplItem::Macro(it) => &it.attrs,
            ImplItem::Type(it) => &it.attrs,
            _ => &[],
        };
        if !is_for_tests(attributes) {
            visit::visit_impl_item(self, item);
        }
    }

    fn visit_trait_item(&mut self, item: &TraitItem) {
        if !matches!(item, TraitItem::Fn(it) if is_for_tests(&it.attrs)) {
            visit::visit_trait_item(self, item);
        }
    }

    fn visit_item_mod(&mut self, item: &ItemMod) {
        let declared_in = self.here().file.clone();
        self.at.push(item.ident.to_string());
        if let Err(failure) = self.read_module(item, declared_in) {
            self.failure.get_or_insert(failure);
        }
        self.at.pop();
    }

    fn visit_item_use(&mut self, item: &ItemUse) {
        let is_hidden = matches!(item.vis, syn::Visibility::Public(_))
            && arguments(&item.attrs, "doc").any(|it| it.to_string() == "hidden");
        if item.leading_colon.is_none() {
            self.read_use(&item.tree, &[], is_hidden);
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if let (None, Some(first)) = (&path.leading_colon, path.segments.first()) {
            let names = path.segments.iter().map(|it| it.ident.to_string());
            let mention = Mention::in_code(names.collect(), first.ident.span());
            self.here().mentions.extend(mention);
        }
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        let mentions = tokens::in_macro(call.tokens.clone());
        self.here().mentions.extend(mentions);
        visit::visit_macro(self, call);
    }

    fn visit_meta_list(&mut self, list: &syn::MetaList) {
        let mentions = tokens::in_attribute(list.tokens.clone());
        self.here().mentions.extend(mentions);
        visit::visit_meta_list(self, list);
    }

    /// `pub(in crate::money)` imports nothing.
    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}

fn attributes_and_name(item: &Item) -> (&[Attribute], Option<&Ident>) {
    match item {
        Item::Const(it) => (&it.attrs, Some(&it.ident)),
        Item::Enum(it) => (&it.attrs, Some(&it.ident)),
        Item::Fn(it) => (&it.attrs, Some(&it.sig.ident)),
        Item::ForeignMod(it) => (&it.attrs, None),
        Item::Impl(it) => (&it.attrs, None),
        Item::Macro(it) => (&it.attrs, it.ident.as_ref()),
        Item::Mod(it) => (&it.attrs, None),
        Item::Static(it) => (&it.attrs, Some(&it.ident)),
        Item::Struct(it) => (&it.attrs, Some(&it.ident)),
        Item::Trait(it) => (&it.attrs, Some(&it.ident)),
        Item::Type(it) => (&it.attrs, Some(&it.ident)),
        Item::Union(it) => (&it.attrs, Some(&it.ident)),
        Item::Use(it) => (&it.attrs, None),
        _ => (&[], None),
    }
}

fn has(attributes: &[Attribute], name: &str) -> bool {
    attributes.iter().any(|it| it.path().is_ident(name))
}

/// What stands in the parentheses of each `#[name(…)]`.
fn arguments(attributes: &[Attribute], name: &str) -> impl Iterator<Item = TokenStream> {
    (attributes.iter())
        .filter(move |it| it.path().is_ident(name))
        .filter_map(|it| Some(it.meta.require_list().ok()?.tokens.clone()))
}

fn is_for_tests(attributes: &[Attribute]) -> bool {
    arguments(attributes, "cfg").any(|it| syn::parse2(it).is_ok_and(|it| needs_test(&it)))
}

fn needs_test(condition: &Meta) -> bool {
    match condition {
        Meta::List(list) if list.path.is_ident("all") => list
            .parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated)
            .is_ok_and(|conditions| conditions.iter().any(needs_test)),
        _ => condition.path().is_ident("test"),
    }
}
