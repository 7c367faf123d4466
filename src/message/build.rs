//! The build script. It turns each English message into a struct with a field for each of its variables, so that
//! the compiler refuses an unknown message, a missing argument, and text where a count is needed.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs};

use fluent_syntax::ast::{
    Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey,
};

const CATALOGUE: &str = "grammar/messages";

/// Each variable's name, and the Rust type that it needs.
type Variables<'a> = BTreeMap<&'a str, &'static str>;

fn collect<'a>(pattern: &Pattern<&'a str>, variables: &mut Variables<'a>) {
    for element in &pattern.elements {
        let PatternElement::Placeable { expression } = element else {
            continue;
        };
        match expression {
            Expression::Inline(InlineExpression::VariableReference { id }) => {
                variables.entry(id.name).or_insert("Argument");
            }
            Expression::Select {
                selector: InlineExpression::VariableReference { id },
                variants,
            } => {
                let is_switch = matches!(variants[0].key, VariantKey::Identifier { name: "yes" });
                variables.insert(id.name, if is_switch { "bool" } else { "Count" });
                for variant in variants {
                    collect(&variant.value, variables);
                }
            }
            _ => {}
        }
    }
}

/// A language's `.ftl` files as one text.
fn catalogue(language: &str) -> Result<String, Box<dyn std::error::Error>> {
    let mut paths = fs::read_dir(format!("{CATALOGUE}/{language}"))?
        .map(|entry| Ok(entry?.path()))
        .collect::<std::io::Result<Vec<_>>>()?;
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "ftl"));
    paths.sort();
    let mut whole = String::new();
    for path in paths {
        let text = fs::read_to_string(&path)?;
        fluent_syntax::parser::parse(text.as_str())
            .map_err(|(_, errors)| format!("{}: {errors:?}", path.display()))?;
        whole += &text;
        whole += "\n";
    }
    Ok(whole)
}

/// The text of each Fluent term, by its name.
fn terms(catalogue: &str) -> BTreeMap<&str, String> {
    let text = |element: &PatternElement<&str>| match element {
        PatternElement::TextElement { value }
        | PatternElement::Placeable {
            expression: Expression::Inline(InlineExpression::StringLiteral { value }),
        } => value.to_string(),
        PatternElement::Placeable { .. } => String::new(),
    };
    let entries = fluent_syntax::parser::parse(catalogue).map_or(Vec::new(), |parsed| parsed.body);
    let term = |entry| match entry {
        Entry::Term(term) => Some((term.id.name, term.value.elements.iter().map(text).collect())),
        _ => None,
    };
    entries.into_iter().filter_map(term).collect()
}

/// Each folder as Rust: its language, its messages, and its terms in the order of their English.
fn languages(english: &str) -> Result<String, Box<dyn std::error::Error>> {
    let english = terms(english);
    let mut folders = fs::read_dir(CATALOGUE)?.collect::<std::io::Result<Vec<_>>>()?;
    folders.sort_by_key(fs::DirEntry::file_name);
    let mut all = String::new();
    for folder in folders.iter().filter(|folder| folder.path().is_dir()) {
        let language = folder.file_name().to_string_lossy().into_owned();
        let text = catalogue(&language)?;
        let mut pairs: Vec<(&String, String)> = terms(&text)
            .into_iter()
            .filter_map(|(name, own)| Some((english.get(name)?, own)))
            .filter(|(english, own)| *english != own)
            .collect();
        pairs.sort();
        // Terms are one line each, and need not be parsed again at every start.
        let messages: Vec<&str> = text.lines().filter(|line| !line.starts_with('-')).collect();
        let messages = messages.join("\n");
        write!(
            all,
            "Folder {{ language: {language:?}, messages: {messages:?}, terms: &{pairs:?} }},"
        )?;
    }
    Ok(format!("&[{all}]"))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed={CATALOGUE}");
    let folder = PathBuf::from(env::var("OUT_DIR")?);
    let english = catalogue("en")?;
    fs::write(folder.join("languages.rs"), languages(&english)?)?;
    let resource = fluent_syntax::parser::parse(english.as_str())
        .map_err(|(_, errors)| format!("{errors:?}"))?;
    let mut kinds = String::new();
    let mut signatures = BTreeMap::new();
    for entry in &resource.body {
        let Entry::Message(message) = entry else {
            continue;
        };
        let mut variables = Variables::new();
        for pattern in message
            .value
            .iter()
            .chain(message.attributes.iter().map(|attribute| &attribute.value))
        {
            collect(pattern, &mut variables);
        }
        signatures.insert(message.id.name, Vec::from_iter(variables.keys().copied()));
        let fields: Vec<String> = variables
            .iter()
            .map(|(name, kind)| format!("{name}: {kind}"))
            .collect();
        writeln!(
            kinds,
            "kind!({} {{ {} }});",
            message.id.name,
            fields.join(", ")
        )?;
    }
    // Each message's name and variables, by name, for reading a stored one.
    let signatures: String = signatures
        .iter()
        .map(|(name, variables)| format!("({name:?}, &{variables:?}),"))
        .collect();
    writeln!(
        kinds,
        r#"#[cfg(feature = "register")] pub(super) const SIGNATURES: &[(&str, &[&str])] = &[{signatures}];"#
    )?;
    Ok(fs::write(folder.join("kinds.rs"), kinds)?)
}
