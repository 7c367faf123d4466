//! French and Spanish are complete, and change nothing that a program reads.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use listv::{Field, Rule};

use crate::server::Server;
use crate::support::{Folder, ROOT, sources};

/// Its variables, and the options and commands that it names.
fn parts(pattern: &Pattern<&str>, found: &mut BTreeSet<String>) {
    for element in &pattern.elements {
        match element {
            PatternElement::TextElement { value } => {
                let words = value
                    .split(|character: char| !character.is_ascii_alphabetic() && character != '-');
                found.extend(words.filter(|word| word.starts_with("--")).map(Into::into));
            }
            PatternElement::Placeable {
                expression: Expression::Inline(InlineExpression::VariableReference { id }),
            } => _ = found.insert(id.name.into()),
            PatternElement::Placeable {
                expression:
                    Expression::Select {
                        selector: InlineExpression::VariableReference { id },
                        variants,
                    },
            } => {
                found.insert(id.name.into());
                variants
                    .iter()
                    .for_each(|variant| parts(&variant.value, found));
            }
            PatternElement::Placeable { .. } => {}
        }
    }
}

pub fn wordings(language: &str) -> BTreeMap<String, BTreeSet<String>> {
    let mut all = BTreeMap::new();
    for path in std::fs::read_dir(format!("{ROOT}/grammar/messages/{language}"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
    {
        let text = std::fs::read_to_string(&path).unwrap();
        for entry in fluent_syntax::parser::parse(text.as_str()).unwrap().body {
            let Entry::Message(message) = entry else {
                continue;
            };
            let attributes = message
                .attributes
                .iter()
                .map(|attribute| (attribute.id.name, &attribute.value));
            for (attribute, pattern) in attributes.chain([("", message.value.as_ref().unwrap())]) {
                let mut found = BTreeSet::new();
                parts(pattern, &mut found);
                let name = format!("{}.{attribute}", message.id.name);
                assert!(
                    all.insert(name.clone(), found).is_none(),
                    "{language} has {name} twice"
                );
            }
        }
    }
    all
}

#[test]
fn each_language_has_every_message_and_argument_and_no_other() {
    let english = wordings("en");
    for language in languages() {
        let own = wordings(&language);
        let differing: BTreeSet<&String> = english
            .keys()
            .chain(own.keys())
            .filter(|name| english.get(*name) != own.get(*name))
            .collect();
        assert!(differing.is_empty(), "{language}: {differing:?}");
    }
}

/// Each string in the code, with the code before it.
fn strings(path: &Path) -> Vec<(String, String)> {
    let text = std::fs::read_to_string(path).unwrap();
    let lines = text
        .split("#[cfg(test)]")
        .next()
        .unwrap()
        .lines()
        .filter(|line| !line.trim_start().starts_with("//"));
    let code = lines
        .collect::<String>()
        .replace("\\\\", "")
        .replace("\\\"", "")
        .replace("'\"'", "");
    let pieces: Vec<&str> = code.split('"').collect();
    let (pairs, _) = pieces.as_chunks();
    pairs
        .iter()
        .map(|&[before, text]| (before.trim_end().into(), text.into()))
        .collect()
}

/// The texts whose English stands in the code or in a table.
fn terms() -> BTreeSet<String> {
    let fixed_words = "added,modified,suppressed,unchanged,withdrawn,repeated,held_back,other_administration,merged,renamed,reflagged,new-mmsi,new-call-sign,\
        erase,migrate,tables,unreadable,skipped,partly-applied,yes,no,in-use,never-listed,invalid,unconfirmed,eligible,waiting,in use,load,ingest,publish,undo,published,applied,rejected,undone,error,old,new,any,no zero,one zero,two zeros,three zeros,\
        over 80 %,changed (restricted),country,protocol,\
        Why held back,Why rejected,Ship key,Fields,Codes,Code,Content,Length,Marks,How to fill it in,Example,mandatory,search and rescue,restricted,\
        What you can do,Ships in the list,all coast stations,group,coast,port,pilot,ais repeater,ais base,fixed wing,helicopter,physical,virtual,mobile";
    let mut terms: BTreeSet<String> = fixed_words.split(',').map(Into::into).collect();
    terms.extend(
        Rule::all()
            .flat_map(|rule| [rule.what, rule.why])
            .map(Into::into),
    );
    let symbols = csv::Reader::from_path(format!("{ROOT}/grammar/tables/symbols.csv")).unwrap();
    terms.extend(
        symbols
            .into_records()
            .map(|row| row.unwrap()[1].split(" (").next().unwrap().into()),
    );
    let folder = Folder::new();
    for field in Field::all() {
        let explained = folder.run(&format!("explain {field} --format json")).json();
        let codes = explained["codes"]
            .as_array()
            .unwrap()
            .iter()
            .filter(|_| ![Field::ADMINISTRATION, Field::AREA].contains(&field));
        let texts = codes
            .map(|code| &code["meaning"])
            .chain([&explained["name"], &explained["description"]]);
        terms.extend(texts.map(|text| text.as_str().unwrap().into()));
    }
    for path in sources(&Path::new(ROOT).join("src")) {
        let has_labels = (path.parent().unwrap().ends_with("report")
            && !path.ends_with("explain.rs")
            && !path.ends_with("html.rs"))
            || path.ends_with("web/pages/log.rs")
            || path.ends_with("web/pages/receipt.rs");
        for (before, text) in strings(&path) {
            let is_label = has_labels
                && (text.starts_with(|first: char| first.is_ascii_uppercase())
                    || text.starts_with("90 "))
                && !text.contains('{');
            let is_protocol =
                path.ends_with("beacon.rs") && text.contains(' ') && !text.starts_with("ABC");
            if is_label
                || is_protocol
                || before.ends_with("translated(")
                || before.ends_with(" term(")
                || before.ends_with(":term(")
            {
                terms.insert(text);
            }
        }
    }
    terms
}

fn languages() -> Vec<String> {
    let folders = std::fs::read_dir(format!("{ROOT}/grammar/messages")).unwrap();
    folders
        .map(|folder| folder.unwrap().file_name().into_string().unwrap())
        .collect()
}

/// The text of each, by its name.
fn catalogue_terms(language: &str) -> BTreeMap<String, String> {
    let mut all = BTreeMap::new();
    for file in std::fs::read_dir(format!("{ROOT}/grammar/messages/{language}")).unwrap() {
        for line in std::fs::read_to_string(file.unwrap().path())
            .unwrap()
            .lines()
            .filter(|line| line.starts_with('-'))
        {
            let (name, text) = line.split_once(" = ").unwrap();
            assert!(
                all.insert(name.into(), text.into()).is_none(),
                "{language} has {name} twice"
            );
        }
    }
    all
}

#[test]
fn each_language_has_every_term_and_no_other() {
    let english = catalogue_terms("en");
    let texts: BTreeSet<String> = english.values().cloned().collect();
    assert_eq!(texts.len(), english.len());
    assert_eq!(
        Vec::from_iter(terms().symmetric_difference(&texts)),
        [""; 0]
    );
    for language in languages() {
        assert!(listv::Language::named(&language).is_some());
        assert!(
            catalogue_terms(&language).keys().eq(english.keys()),
            "{language}"
        );
    }
}

#[test]
fn countries_and_kinds_of_identity_are_in_the_language() {
    let folder = Folder::new();
    for (language, words) in [
        ("fr", ["Pays-Bas", "portuaire"]),
        ("es", ["Países Bajos", "portuaria"]),
    ] {
        let said = folder.run(&format!("identify 002442000 --language {language}"));
        said.says(words[0]).says(words[1]).hides("Netherlands");
        folder
            .run(&format!("check samples/faulty.txt --language {language}"))
            .says(words[0])
            .hides("Netherlands");
    }
}

#[test]
fn a_workbook_of_any_language_is_read_back_in_any_other() {
    use calamine::Reader;
    let folder = Folder::new();
    folder.write(
        "a.csv",
        "ID,Name,Call sign,Flag,GT,Home port\n7,TERN,PD2345,HOL,big,Urk\n",
    );
    for (language, sheet, name) in [
        ("en", "Records", "1 ship name"),
        ("fr", "Fiches", "1 nom du navire"),
        ("es", "Fichas", "1 nombre del barco"),
    ] {
        for command in [
            "check a.csv --restricted -o",
            "convert a.csv -o",
            "prepare a.csv --key ID -o none.txt --held-back",
        ] {
            let path = format!("{}-{language}.xlsx", &command[..4]);
            folder.run(&format!("{command} {path} --language {language}"));
            let mut workbook = calamine::open_workbook_auto(folder.path(&path)).unwrap();
            assert_eq!(workbook.worksheet_range(sheet).unwrap()[(0, 1)], name);
            let mut xml = String::new();
            let mut archive =
                zip::ZipArchive::new(std::fs::File::open(folder.path(&path)).unwrap()).unwrap();
            std::io::Read::read_to_string(
                &mut archive.by_name("xl/worksheets/sheet1.xml").unwrap(),
                &mut xml,
            )
            .unwrap();
            assert!(xml.contains("<autoFilter") && xml.contains(r#"xSplit="2" ySplit="1""#));
            let back = folder.run(&format!(
                "prepare {path} --omit-faulty 25 -o back.txt --format json"
            ));
            assert_eq!(
                back.expect(0).json()["source"]["warnings"],
                serde_json::json!([]),
                "{path}"
            );
            assert_eq!(
                folder.read("back.txt"),
                crate::support::file(&["A;TERN;PD2345;;;;;HOL;…"])
            );
        }
        // Every field, and not only those of a small table.
        folder
            .run(&format!(
                "convert samples/circular.txt -o all.xlsx --language {language}"
            ))
            .expect(0);
        assert_eq!(
            folder.run("convert all.xlsx --to notifications").output,
            folder
                .run("convert samples/circular.txt --to notifications")
                .output
        );
        folder
            .run(&format!(
                "template -o {language}.xlsx --language {language}"
            ))
            .expect(0);
    }
}

#[test]
fn a_language_changes_the_words_and_nothing_that_a_program_reads() {
    let folder = Folder::new();
    let english = folder.run("check samples/faulty.txt --format json").json();
    let server = Server::start(&folder, "");
    for (language, call_sign) in [("fr", "indicatif d'appel"), ("es", "distintivo de llamada")] {
        let own = folder
            .run(&format!(
                "check samples/faulty.txt --format json --language {language}"
            ))
            .json();
        assert_eq!(own["summary"], english["summary"]);
        for (finding, in_english) in own["findings"]
            .as_array()
            .unwrap()
            .iter()
            .zip(english["findings"].as_array().unwrap())
        {
            assert_eq!(
                [&finding["rule"], &finding["severity"], &finding["value"]],
                [
                    &in_english["rule"],
                    &in_english["severity"],
                    &in_english["value"]
                ]
            );
            assert_ne!(finding["message"], in_english["message"]);
        }
        for command in [
            "fix samples/fleet.csv --to csv",
            "convert samples/clean.txt --to csv",
        ] {
            assert_eq!(
                folder
                    .run(&format!("{command} --language {language}"))
                    .output,
                folder.run(command).output
            );
        }
        folder
            .run(&format!(
                "check samples/faulty.txt -o {language}.xlsx --restricted --language {language}"
            ))
            .expect(1);
        folder
            .run(&format!("check {language}.xlsx"))
            .hides("may hold ships");
        let browser = format!("Accept-Language: {language}");
        assert!(
            server
                .get(&format!("/api/identify?q=PD2345&language={language}"), None)
                .body
                .contains(call_sign)
        );
        assert!(
            server
                .get("/api/identify?q=PD2345", Some(&browser))
                .body
                .contains("call sign")
        );
        assert!(
            server
                .get("/identify?q=PD2345", Some(&browser))
                .body
                .contains(call_sign)
        );
        assert!(
            server
                .get("/form?language=en", Some(&browser))
                .cookie
                .unwrap()
                .starts_with("listv_language=en")
        );
    }
}
