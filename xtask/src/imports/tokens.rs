//! Finds paths where there is no syntax tree: in macros and in attributes.

use proc_macro2::{Delimiter, Literal, Span, TokenStream, TokenTree};

/// A path as it is written, except that `$crate` is `crate`.
pub struct Mention {
    pub path: Vec<String>,
    pub line: usize,
}

impl Mention {
    pub fn new(path: Vec<String>, span: Span) -> Self {
        let line = span.start().line;
        Self { path, line }
    }

    /// Leaves out a lone word in lower case, which may be a variable that is named like a module.
    pub fn in_code(path: Vec<String>, span: Span) -> Option<Self> {
        let is_lone_word = matches!(&*path, [word] if !word.starts_with(char::is_uppercase));
        (!is_lone_word).then(|| Self::new(path, span))
    }
}

pub fn in_macro(tokens: TokenStream) -> Vec<Mention> {
    scan(tokens, &[], false)
}

/// Also reads strings, since that is how serde takes a path.
pub fn in_attribute(tokens: TokenStream) -> Vec<Mention> {
    scan(tokens, &[], true)
}

/// `prefix` is what stands before the braces of a `use` group.
fn scan(tokens: TokenStream, prefix: &[String], is_attribute: bool) -> Vec<Mention> {
    use TokenTree::{Group, Ident, Literal, Punct};

    let tokens: Vec<_> = tokens.into_iter().collect();
    let mut rest = &*tokens;
    let mut found = Vec::new();
    while let [first, tail @ ..] = rest {
        rest = tail;
        match (first, tail) {
            (Punct(sign), [Ident(name), tail @ ..]) if sign.as_char() == '$' && name != "crate" => {
                rest = tail;
            }
            (Punct(sign), [Group(group), tail @ ..]) if sign.as_char() == '#' => {
                if !group.stream().to_string().starts_with("doc") {
                    found.extend(in_attribute(group.stream()));
                }
                rest = tail;
            }
            (Ident(word), [_, tail @ ..]) if word == "as" && !prefix.is_empty() => rest = tail,
            (Ident(name), _) => {
                let mut path = [prefix, &[name.to_string()]].concat();
                while let Some((next, tail)) = after_separator(rest) {
                    match next {
                        Ident(name) => path.push(name.to_string()),
                        Punct(sign) if sign.as_char() == '*' => path.push("*".to_owned()),
                        Group(group) if group.delimiter() == Delimiter::Brace => {
                            found.extend(scan(group.stream(), &path, is_attribute));
                        }
                        _ => break,
                    }
                    rest = tail;
                }
                found.extend(Mention::in_code(path, name.span()));
            }
            (Group(group), _) => found.extend(scan(group.stream(), prefix, is_attribute)),
            (Literal(literal), _) if is_attribute => found.extend(in_string(literal)),
            _ => {}
        }
    }
    found
}

/// The token after a leading `::`, and the rest.
fn after_separator(tokens: &[TokenTree]) -> Option<(&TokenTree, &[TokenTree])> {
    let is_colon = |it: &TokenTree| matches!(it, TokenTree::Punct(it) if it.as_char() == ':');
    let ([first, second, next], rest) = tokens.split_first_chunk()?;
    (is_colon(first) && is_colon(second)).then_some((next, rest))
}

fn in_string(literal: &Literal) -> Vec<Mention> {
    let code = literal.to_string().trim_matches('"').parse();
    (code.map(in_macro).unwrap_or_default().into_iter())
        // A lone word is more often a name for JSON than a type.
        .filter(|mention| mention.path.len() > 1)
        .map(|mention| Mention::new(mention.path, literal.span()))
        .collect()
}
