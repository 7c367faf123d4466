//! There is one way through from bytes to report: a module imports only from those above it in `src/lib.rs`.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use crate::support::{ROOT, sources};

#[test]
fn no_import_points_down() {
    let root = Path::new(ROOT).join("src");
    let library = std::fs::read_to_string(root.join("lib.rs")).unwrap();
    let modules: Vec<&str> = library
        .lines()
        .filter_map(|line| line.trim_start_matches("pub ").strip_circumfix("mod ", ';'))
        .collect();
    assert!(modules.len() > 10);
    for (level, module) in modules.iter().enumerate() {
        for path in sources(&root.join(module)) {
            let text = std::fs::read_to_string(&path).unwrap();
            // The code of a macro is not parsed, so the text is searched too.
            let imported = imports_of(&path, &root);
            for lower in &modules[level + 1..] {
                let is_lower =
                    |file: &PathBuf| file.with_extension("").starts_with(root.join(lower));
                assert!(
                    !text.contains(&format!("crate::{lower}::")) && !imported.iter().any(is_lower),
                    "{} imports {lower}",
                    path.display()
                );
            }
        }
    }
    // This file names `Prepared` only as `crate::Prepared`.
    assert!(
        imports_of(&root.join("pages/prepare/review.rs"), &root)
            .contains(&root.join("prepare/result.rs"))
    );
}

/// Only `platform.rs` is linted for Windows, so code elsewhere must compile on any system.
#[test]
fn only_the_platform_module_has_system_specific_code() {
    let markers = [
        "cfg(unix",
        "cfg(windows",
        "cfg(not(unix",
        "cfg(not(windows",
        "cfg_select!",
        "target_os",
        "::os::",
        "signal::",
    ];
    let is_system_specific = |path: &PathBuf| {
        let source = std::fs::read_to_string(path).unwrap();
        markers.iter().any(|marker| source.contains(marker))
    };
    let root = Path::new(ROOT).join("src");
    let found = BTreeSet::from_iter(sources(&root).into_iter().filter(is_system_specific));
    // `main.rs` only selects the allocator.
    assert_eq!(
        found,
        ["main.rs", "platform.rs"]
            .map(|name| root.join(name))
            .into()
    );
}

/// The other files that define what a file names, also through the re-exports of the crate's root.
fn imports_of(file: &Path, root: &Path) -> Vec<PathBuf> {
    let resolve = |path: Vec<String>| match path.split_first()? {
        (start, rest) if start == "crate" => defining_file(root, rest),
        (start, rest) if start == "super" => defining_file(file.parent()?, rest),
        _ => None,
    };
    let paths = named_paths(&std::fs::read_to_string(file).unwrap());
    paths
        .into_iter()
        .filter_map(resolve)
        .filter(|other| other != file)
        .collect()
}

/// Each path that a file's `use` lines name, and each `crate::` or `super::` path in its code.
fn named_paths(source: &str) -> Vec<Vec<String>> {
    struct Paths(Vec<Vec<String>>);
    fn flatten(tree: &syn::UseTree, mut start: Vec<String>, found: &mut Vec<Vec<String>>) {
        match tree {
            syn::UseTree::Path(path) => {
                start.push(path.ident.to_string());
                flatten(&path.tree, start, found);
            }
            syn::UseTree::Group(group) => group
                .items
                .iter()
                .for_each(|item| flatten(item, start.clone(), found)),
            syn::UseTree::Name(syn::UseName { ident })
            | syn::UseTree::Rename(syn::UseRename { ident, .. }) => {
                start.push(ident.to_string());
                found.push(start);
            }
            syn::UseTree::Glob(_) => {}
        }
    }
    impl syn::visit::Visit<'_> for Paths {
        fn visit_item_use(&mut self, item: &syn::ItemUse) {
            flatten(&item.tree, Vec::new(), &mut self.0);
        }
        fn visit_path(&mut self, path: &syn::Path) {
            self.0.push(
                path.segments
                    .iter()
                    .map(|segment| segment.ident.to_string())
                    .collect(),
            );
        }
        // A unit test may use anything.
        fn visit_item_mod(&mut self, _: &syn::ItemMod) {}
    }
    let mut paths = Paths(Vec::new());
    syn::visit::visit_file(&mut paths, &syn::parse_file(source).unwrap());
    paths.0
}

/// The file that defines what `path` names, following the re-exports of `mod.rs` and `lib.rs`.
fn defining_file(folder: &Path, path: &[String]) -> Option<PathBuf> {
    let (first, rest) = path.split_first()?;
    let file = folder.join(first).with_extension("rs");
    // `crate::check` is a function as well as a module.
    if folder.join(first).is_dir() && !rest.is_empty() {
        return defining_file(&folder.join(first), rest);
    } else if file.exists() {
        return Some(file);
    }
    let index = ["mod.rs", "lib.rs"]
        .iter()
        .find_map(|name| std::fs::read_to_string(folder.join(name)).ok())?;
    let export = named_paths(&index)
        .into_iter()
        .find(|export| export.len() > 1 && export.last() == Some(first))?;
    defining_file(folder, &export)
}

#[test]
fn no_files_import_each_other() {
    let root = Path::new(ROOT).join("src");
    let mut imports = BTreeMap::new();
    for file in sources(&root) {
        imports.insert(file.clone(), imports_of(&file, &root));
    }
    assert!(imports[&root.join("check/finding.rs")].contains(&root.join("record/field.rs")));
    // What is left after taking away, again and again, the files at either end of a chain is a cycle.
    loop {
        let before = imports.clone();
        imports.retain(|file, imported| {
            imported.iter().any(|other| before.contains_key(other))
                && before.values().flatten().any(|other| other == file)
        });
        if imports.len() == before.len() {
            break;
        }
    }
    for (file, imported) in &imports {
        let in_cycle = imported
            .iter()
            .filter(|other| imports.contains_key(*other))
            .filter_map(|other| other.file_name());
        eprintln!(
            "{} imports {:?}",
            file.display(),
            in_cycle.collect::<BTreeSet<_>>()
        );
    }
    assert!(imports.is_empty());
}
